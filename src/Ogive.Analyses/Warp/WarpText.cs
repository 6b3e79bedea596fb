using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Warp;

/// <summary>What <c>warp</c> says of its results.</summary>
internal static class WarpText
{
    public static AnalysisText About =>
        new(
            new($"Warp offset", $"Décalage des funes"),
            new(
                $"Works out how much catch a survey could have lost to warps of unequal length.",
                $"Calcule la capture qu’un relevé a pu perdre à cause de funes de longueurs inégales."
            ),
            new(
                $"My trawl’s warps were unequal, and I need to know what that could have cost",
                $"Les funes de mon chalut étaient inégales, et je veux savoir ce que cela a pu coûter"
            )
        );

    public static ExampleText Example =>
        new(
            new($"Simulated survey with mismarked warps, 40 tows", $"Relevé simulé aux funes mal marquées, 40 traits"),
            new(
                $"Simulated data: the true offset is 0.0134 times the depth.",
                $"Données simulées : le vrai décalage vaut 0,0134 fois la profondeur."
            )
        );

    public static Text Gives(Text effect, Text multiplier) =>
        new(
            $"If {effect}, equal warps would have caught {multiplier} times as much.",
            $"Si {effect}, des funes égales auraient capturé {multiplier} fois autant."
        );

    public static Text Needs(Text multiplier, Text effect) =>
        new(
            $"For equal warps to have caught {multiplier} times as much, the loss must have had {effect}.",
            $"Pour que des funes égales aient capturé {multiplier} fois autant, il faut une perte avec {effect}."
        );

    public static Text Rests(int tows, double revised, double observed) =>
        new(
            $"The {tows} deepest tows make {revised:%} of the revised total, against {observed:%} of the observed.",
            $"""
            Les {tows} traits les plus profonds font {revised:%} du total révisé, contre {observed:%} du total observé.
            """
        );

    public static Text LineSummary(Text slope) =>
        new(
            $"For each metre of depth, the offset in metres grows by {slope}.",
            $"Pour chaque mètre de profondeur, le décalage en mètres croît de {slope}."
        );

    public static Text Method(bool isLinear, double slope, double maxOffset) =>
        new(
            $"""
            Each catch was divided by 1 − {Loss(isLinear)}, with x = {slope} × depth ÷ {maxOffset} m, as for the NEFSC
            trawl survey. The loss is an assumption: these catches do not measure it.
            """,
            $"""
            Chaque capture a été divisée par 1 − {Loss(isLinear)}, avec x = {slope} × profondeur ÷ {maxOffset} m, comme
            pour le relevé au chalut du NEFSC. La perte est une hypothèse : ces captures ne la mesurent pas.
            """
        );

    public static Text LineMethod =>
        new(
            $"The slope was fitted to the measured offsets by least squares through the origin.",
            $"La pente a été ajustée aux décalages mesurés par moindres carrés, en passant par l’origine."
        );

    public static Text SlopeIntervals =>
        new($"Intervals carry its uncertainty alone.", $"Les intervalles ne reflètent que son incertitude.");
    public static Text DepthAxis => new($"Depth (m)", $"Profondeur (m)");
    public static Text OffsetAxis => new($"Offset (m)", $"Décalage (m)");
    public static Text EfficiencyAxis => new($"Relative efficiency", $"Efficacité relative");
    public static Text DeepestAxis =>
        new($"Number of tows, deepest first", $"Nombre de traits, du plus profond au moins profond");
    public static Text ShareAxis => new($"Share of the total", $"Part du total");
    public static Text ThisRun => new($"this run", $"ce calcul");

    public static Text LineCaption =>
        new(
            $"Measured offsets against depth, and the line through the origin.",
            $"Décalages mesurés selon la profondeur, et droite passant par l’origine."
        );

    public static Text CatchCaption(int shown, int tows) =>
        new(
            $"Observed and revised catch against depth, for {shown} of the {tows} tows.",
            $"Captures observées et révisées selon la profondeur, pour {shown} des {tows} traits."
        );

    public static Text ModelCaption =>
        new(
            $"""
            Efficiency, and the factor that raises a catch, against depth for several θ. θ = 1 is also the linear model
            at its most.
            """,
            $"""
            Efficacité et facteur de correction d’une capture selon la profondeur, pour plusieurs θ. θ = 1 est aussi le
            modèle linéaire à son maximum.
            """
        );

    public static Text DeepestCaption =>
        new(
            $"""
            The share of the total that rests on the deepest tows. A steep start means that a few tows decide the
            result.
            """,
            $"""
            La part du total qui repose sur les traits les plus profonds. Un départ abrupt signifie que quelques traits
            décident du résultat.
            """
        );

    private static string Loss(bool isLinear) => isLinear ? "H·x" : "x^θ";

    public static Text Weighted(int strata) =>
        new(
            $"""
            Each tow is weighted by its stratum’s area over its number of tows, in {strata} strata. The totals are
            weighted too.
            """,
            $"""
            Chaque trait est pondéré par la surface de sa strate divisée par son nombre de traits, dans {strata}
            strates. Les totaux le sont aussi.
            """
        );

    public static Text AsAreas =>
        new($"the strata’s areas, to weight the tows by", $"les surfaces des strates, pour pondérer les traits");

    public static Text InMetres(string column) =>
        new($"“{column}” is taken to be in metres.", $"« {column} » est supposée en mètres.");
}
