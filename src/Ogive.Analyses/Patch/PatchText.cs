using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Patch;

/// <summary>What is said of a patch experiment.</summary>
internal static class PatchText
{
    public static AnalysisText About =>
        new(
            new($"Depletion of a patch", $"Épuisement d’une parcelle"),
            new(
                $"A dredge’s efficiency and the density, from tows that crossed the same ground.",
                $"L’efficacité d’une drague et la densité, d’après des traits qui repassent sur le même fond."
            ),
            new(
                $"I dredged over the same ground, and logged where each tow went",
                $"J’ai dragué plusieurs fois le même fond, en notant la position de chaque trait"
            )
        );

    public static AnalysisText AboutSimulation =>
        new(
            new($"Simulated patch", $"Parcelle simulée"),
            new(
                $"Make up the tows of a depletion experiment on a bed with a known density.",
                $"Fabriquer les traits d’une expérience d’épuisement sur un gisement de densité connue."
            ),
            new(
                $"I want made-up dredge tows to try the patch model on",
                $"Je veux des traits de drague fictifs pour essayer le modèle de parcelle"
            )
        );

    public static ExampleText Example =>
        new(
            new($"Simulated dredge tows over one patch", $"Traits de drague simulés sur une parcelle"),
            new(
                $"Simulated animal by animal: 0.8 on each m², and a dredge of 3 m with an efficiency of 0.6.",
                $"Simulé individu par individu : 0,8 par m², et une drague de 3 m d’une efficacité de 0,6."
            )
        );

    public static Text Simulated(int tows, double efficiency, double density) =>
        new(
            $"Simulated: {tows} tows with an efficiency of {efficiency}, over {density} animals on each m².",
            $"Simulé : {tows} traits d’une efficacité de {efficiency}, sur {density} individus par m²."
        );

    public static Text DensityWas(Text density) =>
        new(
            $"On the ground swept, the density for each m² was {density}.",
            $"Sur le fond balayé, la densité par m² était de {density}."
        );

    public static Text Sensitive(double width, double efficiency) =>
        new(
            $"""
            Both take the positions as exact: errors of one gear width ({width} m) would move the efficiency to
            {efficiency:0.00}.
            """,
            $"""
            Les deux supposent les positions exactes : des erreurs d’une largeur d’engin ({width} m) porteraient
            l’efficacité à {efficiency:0.00}.
            """
        );

    public static Text Method(double level, int tries) =>
        new(
            $"""
            In the patch model, a tow’s expected catch is density × efficiency × its area, with ground that was swept n
            times before counted (1 − efficiency)ⁿ times. Catches were fitted as negative binomial, with {level:%}
            profile intervals. For each size of position error, the ends of every tow were moved at random {tries}
            times, and the model was fitted again.
            """,
            $"""
            Dans le modèle de parcelle, la capture attendue d’un trait vaut densité × efficacité × sa surface, un fond
            déjà balayé n fois comptant pour (1 − efficacité)ⁿ. Les captures ont été ajustées selon une loi binomiale
            négative, avec des intervalles de profil à {level:%}. Pour chaque taille d’erreur de position, les
            extrémités de tous les traits ont été déplacées au hasard {tries} fois, et le modèle réajusté.
            """
        );

    public static Text InDegrees =>
        new(
            $"Positions are latitudes and longitudes, and are taken as the gear’s own.",
            $"Les positions sont des latitudes et des longitudes, tenues pour celles de l’engin."
        );

    public static Text InUnit(string unit) =>
        new(
            $"Positions are in {unit}, and are taken as the gear’s own.",
            $"Les positions sont en {unit}, et tenues pour celles de l’engin."
        );

    public static Text Strips(double width, double shortest, double longest) =>
        new(
            $"The tows are {width} m wide, and from {shortest:0} to {longest:0} m long.",
            $"Les traits ont {width} m de large, et de {shortest:0} à {longest:0} m de long."
        );

    public static Text TracksSmoothed(double reach) =>
        new(
            $"Positions of a track within {reach} m of each other were averaged.",
            $"Les positions d’un tracé à moins de {reach} m les unes des autres ont été moyennées."
        );

    public static Text Rounded(double step) =>
        new(
            $"The positions are rounded to steps of about {step:0.#} m, which is an error in itself.",
            $"Les positions sont arrondies par pas d’environ {step:0.#} m, ce qui est déjà une erreur."
        );

    public static Text SetAside(string[] tows, bool hasSwept) =>
        hasSwept
            ? new(
                $"These tows still swept their ground, though their catch was left out: {tows}.",
                $"Ces traits ont quand même balayé leur fond, bien que leur capture soit écartée : {tows}."
            )
            : new(
                $"These tows were left out with their ground, as their positions cannot be used: {tows}.",
                $"Ces traits ont été écartés avec leur fond, car leurs positions sont inutilisables : {tows}."
            );

    public static Text NoPosition => new($"no position", $"aucune position");

    public static Text NoCatch =>
        new(
            $"a blank catch, though the tow still swept its ground",
            $"capture non saisie, mais le trait a quand même balayé son fond"
        );

    public static Text TowAxis => new($"Tows, in the order fished", $"Traits, dans l’ordre de la pêche");
    public static Text RateAxis => new($"Catch for each m² towed", $"Capture par m² dragué");
    public static Text AlongAxis => new($"Along the tows (m)", $"Le long des traits (m)");
    public static Text AcrossAxis => new($"Across the tows (m)", $"En travers des traits (m)");

    public static Text Times(int least, int? most) =>
        most is null ? new($"{least} times or more", $"{least} fois ou plus")
        : most == 1 ? new($"swept once", $"balayé une fois")
        : most == least ? new($"{least} times", $"{least} fois")
        : new Text($"{least} to {most} times", $"{least} à {most} fois");

    public static Text MapCaption(double bearing) =>
        new(
            $"""
            The ground, by the number of times that it was swept. Left to right is a bearing of {bearing:0}°, and the
            two axes have scales of their own.
            """,
            $"""
            Le fond, selon le nombre de balayages. De gauche à droite, le cap est de {bearing:0}°, et chaque axe a son
            échelle.
            """
        );

    public static Text DeclineCaption =>
        new(
            $"""
            The catch rate of each tow. The fit rises and falls with how much of a tow’s ground had been swept before.
            """,
            $"Le taux de capture de chaque trait. L’ajustement monte et descend selon la part de son fond déjà balayée."
        );

    public static Text ResidualCaption =>
        new(
            $"""
            Residuals should scatter evenly about zero, mostly within 2. A drift means that the efficiency changed, or
            that animals moved.
            """,
            $"""
            Les résidus doivent se répartir également autour de zéro, la plupart à moins de 2. Une dérive signale que
            l’efficacité a changé, ou que des animaux se sont déplacés.
            """
        );

    public static Text IntervalAsRecorded(double level) =>
        new(
            $"{level:%} interval with the positions as recorded",
            $"intervalle à {level:%} avec les positions enregistrées"
        );

    public static Text SensitivityCaption =>
        new(
            $"""
            The mean and range of the efficiency with errors added to the positions. Errors that are already in the
            positions tend to make the estimate itself too low.
            """,
            $"""
            La moyenne et l’étendue de l’efficacité quand des erreurs sont ajoutées aux positions. Celles qui y sont
            déjà tendent à rendre l’estimation elle-même trop basse.
            """
        );
}
