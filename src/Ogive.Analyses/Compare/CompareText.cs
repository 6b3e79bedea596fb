using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>The words of catch comparison.</summary>
internal static class CompareText
{
    public static AnalysisText About =>
        new(
            new($"Catch comparison", $"Comparaison des captures"),
            new(
                $"The catch of one gear relative to another, by length, and whether they differ.",
                $"La capture d’un engin par rapport à un autre, selon la longueur, et s’ils diffèrent."
            ),
            new(
                $"I want to know whether two gears catch differently",
                $"Je veux savoir si deux engins pêchent différemment"
            )
        );

    public static ExampleText Example =>
        new(
            new($"Simulated twin trawl with two codends, 14 hauls", $"Chaluts jumeaux simulés à deux culs, 14 traits"),
            new(
                $"""
                Simulated data: the true L50 is 32 cm in the test codend and 26 cm in the control, and the true SR is 6
                cm in both.
                """,
                $"""
                Données simulées : la vraie L50 est de 32 cm dans le cul d’essai et de 26 cm dans le témoin, et la vraie
                SR de 6 cm dans les deux.
                """
            )
        );

    public static Help Curve =>
        new(
            new($"curve", $"courbe"),
            new(
                $"The form of the catch ratio. averaged weights the polynomials up to degree 4 by AIC.",
                $"La forme du rapport des captures. averaged pondère par l’AIC les polynômes jusqu’au degré 4."
            )
        );

    public static Help Degree =>
        new(
            new($"degree of the polynomial", $"degré du polynôme"),
            new(
                $"The degree of the polynomial: 3 by default. Giving it chooses that curve.",
                $"Le degré du polynôme : 3 par défaut. Le donner choisit cette courbe."
            )
        );

    public static Help Permutations =>
        new(
            new($"permutations", $"permutations"),
            new($"The number of permutations in each test.", $"Le nombre de permutations de chaque test.")
        );
    public static Text RatioAxis => new($"Catch ratio, test ÷ control", $"Rapport des captures, essai ÷ témoin");
    public static Text RatioCaption =>
        new(
            $"""
            The test gear’s catch over the control’s, on a log scale. The gears catch the same at the level dashed line;
            an upright one marks the minimum size.
            """,
            $"""
            La capture de l’engin d’essai divisée par celle du témoin, en échelle logarithmique. Les captures sont
            égales sur les tirets horizontaux ; des tirets verticaux marquent la taille minimale.
            """
        );

    public static Text Method(string curve, int degree, bool unpaired) =>
        Text.Join(
            new Text(
                $"The logit of the test gear’s share of each length class was fitted by binomial maximum likelihood,",
                $"""
                Le logit de la part de l’engin d’essai dans chaque classe de longueur a été ajusté par maximum de
                vraisemblance binomiale,
                """
            ),
            curve == "spline"
                    ? new(
                        $"as a penalised cubic spline smoothed by REML.",
                        $"par une spline cubique pénalisée, lissée par REML."
                    )
                : curve == "averaged"
                    ? new(
                        $"as the AIC-weighted mean of the polynomials up to degree 4.",
                        $"par la moyenne, pondérée par l’AIC, des polynômes jusqu’au degré 4."
                    )
                : new($"as a polynomial of degree {degree}.", $"par un polynôme de degré {degree}."),
            unpaired
                ? new(
                    $"The tests permute the gears among the hauls.",
                    $"Les tests permutent les engins entre les traits."
                )
                : new(
                    $"The tests permute the gears within pairs.",
                    $"Les tests permutent les engins au sein des paires."
                )
        );

    public static Text Fewer(Text[] lengths) =>
        new($"fewer fish at lengths {lengths}", $"moins de poissons aux longueurs {lengths}");

    public static Text More(Text[] lengths) =>
        new($"more fish at lengths {lengths}", $"plus de poissons aux longueurs {lengths}");

    public static Text Both(Text first, Text second) => new($"{first}, and {second}", $"{first}, et {second}");

    public static Text ByPermutation(double p) =>
        p < 0.001 ? new($"p < 0.001", $"p < 0,001") : Text.Neutral($"p = {p:0.000}");

    public static Text DifferAt(Text evidence, Text where) =>
        new(
            $"The gears differ ({evidence}): the test gear catches {where}.",
            $"Les engins diffèrent ({evidence}) : l’engin d’essai capture {where}."
        );

    public static Text DifferSomewhere(Text evidence) =>
        new(
            $"The gears differ ({evidence}), but the data do not show at which lengths.",
            $"Les engins diffèrent ({evidence}), mais les données ne montrent pas à quelles longueurs."
        );

    public static Text NoDifference(Text evidence, Text ratio) =>
        new(
            $"""
            These hauls show no clear difference between the gears ({evidence}), which does not prove them equal: the
            ratio of their total catches is {ratio}.
            """,
            $"""
            Ces traits ne montrent pas de différence nette entre les engins ({evidence}), ce qui ne prouve pas leur
            égalité : le rapport de leurs captures totales est de {ratio}.
            """
        );

    public static Text TooFew =>
        new(
            $"""
            There are too few independent hauls to tell a difference between the gears from a difference between hauls:
            at 95% that takes six pairs, or four hauls of each gear.
            """,
            $"""
            Il y a trop peu de traits indépendants pour distinguer une différence entre engins d’une différence entre
            traits : à 95 %, il faut six paires, ou quatre traits de chaque engin.
            """
        );
}
