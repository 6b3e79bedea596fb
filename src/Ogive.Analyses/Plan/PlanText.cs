using Ogive.Analyses.Declarations;
using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Plan;

/// <summary>The words of <c>plan</c>.</summary>
internal static class PlanText
{
    public static AnalysisText About =>
        new(
            new($"Size of the trial", $"Taille de l’essai"),
            new(
                $"How many hauls and fish a trial needs: from assumptions, or from the hauls so far.",
                $"Combien de traits et de poissons il faut : d’après des hypothèses, ou d’après les traits déjà faits."
            ),
            new($"I want to know how many hauls I need", $"Je veux savoir combien de traits il me faut")
        );

    public static Help Design =>
        new(
            new($"design", $"dispositif"),
            new(
                $"The kind of trial. With a data file it is known from the columns; without one it is covered.",
                $"Le type d’essai. Avec un fichier de données, il se déduit des colonnes ; sans fichier, c’est covered."
            )
        );

    public static Help Precision =>
        new(
            new($"wanted precision of L50 (±)", $"précision voulue de L50 (±)"),
            new(
                $"""
                How far the interval of L50 may reach to either side, in the unit of the lengths. By default about 3% of
                L50.
                """,
                $"""
                Jusqu’où l’intervalle de L50 peut s’étendre de chaque côté, dans l’unité des longueurs. Par défaut
                environ 3 % de L50.
                """
            )
        );

    public static Help Difference =>
        new(
            new($"difference to detect", $"différence à déceler"),
            new(
                $"Plans instead to detect this difference in L50 between two gears, each tried in hauls of its own.",
                $"""
                Vise plutôt à déceler cette différence de L50 entre deux engins, chacun essayé dans ses propres traits.
                """
            )
        );

    public static Help Power =>
        new(
            new($"power", $"puissance"),
            new($"The wanted chance of detecting that difference.", $"La chance voulue de déceler cette différence.")
        );

    public static Text Needs(int hauls, double fish, bool twoGears) =>
        twoGears
            ? new(
                $"Plan on about {hauls} hauls with each gear, measuring {fish} fish in each haul.",
                $"Prévoyez environ {hauls} traits par engin, en mesurant {fish} poissons par trait."
            )
            : new(
                $"Plan on about {hauls} hauls, measuring {fish} fish in each.",
                $"Prévoyez environ {hauls} traits, en mesurant {fish} poissons par trait."
            );

    public static Text NeedsMore(int more, int hauls, double fish) =>
        more switch
        {
            0 => new($"The {hauls} hauls so far are enough.", $"Les {hauls} traits déjà faits suffisent."),
            1 => new(
                $"Make about one more haul ({hauls} in all), measuring {fish} fish.",
                $"Faites encore environ un trait ({hauls} en tout), en mesurant {fish} poissons."
            ),
            _ => new(
                $"Make about {more} more hauls ({hauls} in all), measuring {fish} fish in each.",
                $"Faites encore environ {more} traits ({hauls} en tout), en mesurant {fish} poissons par trait."
            ),
        };

    public static Text OtherGearToo =>
        new($"The other gear needs as many in all.", $"Il en faut autant en tout pour l’autre engin.");
    public static Text OfEachGear =>
        new(
            $"The hauls are unpaired, so one haul here means one with each gear.",
            $"Les traits n’étant pas appariés, un trait désigne ici un trait avec chaque engin."
        );

    public static Text Gives(double halfWidth, double wanted, string unit, double level) =>
        new(
            $"That typically gives L50 to ±{halfWidth}{unit} ({level:%} interval), against the ±{wanted}{unit} wanted.",
            $"Cela donne d’ordinaire L50 à ±{halfWidth}{unit} (intervalle à {level:%}), pour ±{wanted}{unit} voulu."
        );

    public static Text Detects(double power, double difference, string unit) =>
        new(
            $"That has a chance of {power:%} of showing a true difference of {difference}{unit} in L50.",
            $"Cela donne {power:%} de chances de montrer une vraie différence de L50 de {difference}{unit}."
        );

    public static Text ToBeSafe(int hauls) =>
        new(
            $"To allow for bad luck, leave time for {hauls}.",
            $"Pour parer à la malchance, gardez le temps d’en faire {hauls}."
        );

    public static Text FromAssumptions(int rehearsals) =>
        new(
            $"""
            The variance of L50 between and within hauls was measured on simulated hauls, and turned into the width of
            the default interval for each size of trial. That width was calibrated on {rehearsals} simulated
            trials, analysed in full.
            """,
            $"""
            La variance de L50 entre traits et dans un trait a été mesurée sur des traits simulés, puis convertie en
            largeur de l’intervalle par défaut pour chaque taille d’essai. Cette largeur a été étalonnée sur
            {rehearsals} essais simulés, analysés en entier.
            """
        );

    public static Text FromHauls =>
        new(
            $"""
            The variance of L50 between and within hauls was estimated from each haul’s influence on the pooled curve,
            and turned into the width of the default interval for each size of trial. The hauls to come are
            taken to be like those so far.
            """,
            $"""
            La variance de L50 entre traits et dans un trait a été estimée d’après l’influence de chaque trait sur la
            courbe commune, puis convertie en largeur de l’intervalle par défaut pour chaque taille d’essai.
            Les traits à venir sont supposés semblables aux précédents.
            """
        );

    public static Text HaulAxis => new($"Hauls in all", $"Traits en tout");
    public static Text PrecisionAxis => new($"Half-width of L50’s interval", $"Demi-largeur de l’intervalle de L50");
    public static Text PowerAxis => new($"Power", $"Puissance");

    public static Text FishEach(double fish) => new($"{fish} fish", $"{fish} poissons");

    public static Text Caption =>
        new(
            $"""
            What more hauls buy, for several numbers of fish measured in each. Dashed grey lines mark the goal and the
            advice.
            """,
            $"""
            Ce qu’apportent des traits de plus, selon le nombre de poissons mesurés par trait. Les tirets gris marquent
            le but et le conseil.
            """
        );

    public static FitWarning Assumed(Text[] values, string[] settings) =>
        new(
            "assumed-values",
            Ok,
            new(
                $"""
                The advice rests on values that you did not give: {values}. Give your own, above all the spread of L50
                between hauls, and plan again at sea with the first hauls.
                """,
                $"""
                Le conseil repose sur des valeurs que vous n’avez pas données : {values}. Donnez les vôtres, surtout
                l’écart type de L50 entre traits, et refaites le plan en mer avec les premiers traits.
                """
            )
        )
        {
            Remedies = [.. settings.Select(name => new Remedy(name))],
        };
}
