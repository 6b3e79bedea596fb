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
                $"I want to know whether two gears catch differently, or to calibrate one against the other",
                $"Je veux savoir si deux engins pêchent différemment, ou étalonner l’un sur l’autre"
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

    public static Text Method(string curve, int degree) =>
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
                        $"as a penalised cubic spline, smoothed less than REML would have it.",
                        $"par une spline cubique pénalisée, moins lissée que ne le voudrait le REML."
                    )
                : curve == "averaged"
                    ? new(
                        $"as the AIC-weighted mean of the polynomials up to degree 4.",
                        $"par la moyenne, pondérée par l’AIC, des polynômes jusqu’au degré 4."
                    )
                : new($"as a polynomial of degree {degree}.", $"par un polynôme de degré {degree}.")
        );

    public static Text Tests(bool arePermuted, bool unpaired) =>
        Text.Join(
            new Text(
                $"The verdict joins a test of the overall catch with one of its lengths, both over hauls.",
                $"""
                Le verdict réunit un test de la capture globale et un test de ses longueurs, tous deux sur les traits.
                """
            ),
            !arePermuted ? new($"With so few hauls, they are t tests.", $"Avec si peu de traits, ce sont des tests t.")
                : unpaired ? new($"It permutes the gears among the hauls.", $"Il permute les engins entre les traits.")
                : new($"It permutes the gears within pairs.", $"Il permute les engins au sein des paires.")
        );

    public static Text Fewer(Text[] lengths) =>
        new($"fewer fish at lengths {lengths}", $"moins de poissons aux longueurs {lengths}");

    public static Text More(Text[] lengths) =>
        new($"more fish at lengths {lengths}", $"plus de poissons aux longueurs {lengths}");

    public static Text Both(Text first, Text second) => new($"{first}, and {second}", $"{first}, et {second}");

    public static Text PValue(double p) => p < 0.001 ? new($"p < 0.001", $"p < 0,001") : Text.Neutral($"p = {p:0.000}");

    public static Text DifferAt(Text evidence, Text where) =>
        new(
            $"The gears differ ({evidence}): the test gear catches {where}.",
            $"Les engins diffèrent ({evidence}) : l’engin d’essai capture {where}."
        );

    public static Text Differ(Text evidence) =>
        new($"The gears differ ({evidence}).", $"Les engins diffèrent ({evidence}).");

    public static Text ChangesWithLength(Text evidence) =>
        new(
            $"Their catch ratio changes with length ({evidence}).",
            $"Le rapport de leurs captures varie avec la longueur ({evidence})."
        );

    public static Text NoDifference(Text evidence) =>
        new(
            $"These hauls show no clear difference between the gears ({evidence}), which does not prove them equal.",
            $"""
            Ces traits ne montrent pas de différence nette entre les engins ({evidence}), ce qui ne prouve pas leur
            égalité.
            """
        );

    public static Text Borderline(Text evidence, Text[] hints) =>
        new(
            $"""
            These hauls hint at a difference between the gears, in {hints}. With several things looked at, that could
            still be chance ({evidence} in all): more hauls would settle it.
            """,
            $"""
            Ces traits laissent entrevoir une différence entre les engins, dans {hints}. Comme plusieurs choses sont
            examinées, ce peut encore être le hasard ({evidence} en tout) : plus de traits trancheraient.
            """
        );

    public static Text HintOfLevel => new($"the overall catch", $"la capture globale");
    public static Text HintBelow => new($"the undersized catch", $"la capture sous la taille");
    public static Text HintAbove => new($"the legal catch", $"la capture de taille légale");
    public static Text HintAtLengths => new($"the catch at some lengths", $"la capture à certaines longueurs");

    public static Text HintOfLength(Text evidence) =>
        new($"the effect of length ({evidence})", $"l’effet de la longueur ({evidence})");

    public static Text InAll(Text ratio) =>
        new($"The ratio of their total catches is {ratio}.", $"Le rapport de leurs captures totales est de {ratio}.");

    public static Text InTypicalHaul(Text ratio) =>
        new(
            $"In a typical haul, the test gear’s catch over the control’s is {ratio}.",
            $"Dans un trait typique, la capture de l’engin d’essai divisée par celle du témoin vaut {ratio}."
        );

    public static Text BySize(Text below, Text above) =>
        new(
            $"With the test gear, the undersized catch changes by {below}, and the legal catch by {above}.",
            $"""
            Avec l’engin d’essai, la capture sous la taille varie de {below}, et la capture de taille légale de {above}.
            """
        );

    public static Text Change(double percent) => new($"{percent:+0;−0;0}%", $"{percent:+0;−0;0} %");

    public static Text ChangeWithin(double percent, double lower, double upper, double level) =>
        new(
            $"{Change(percent)} ({level:%} interval {Change(lower)} to {Change(upper)})",
            $"{Change(percent)} (intervalle à {level:%} : {Change(lower)} à {Change(upper)})"
        );

    public static Text TooFew =>
        new(
            $"""
            There are too few independent hauls to tell a difference between the gears from a difference between hauls:
            that takes two pairs, or three unpaired hauls.
            """,
            $"""
            Il y a trop peu de traits indépendants pour distinguer une différence entre engins d’une différence entre
            traits : il faut deux paires, ou trois traits non appariés.
            """
        );
}
