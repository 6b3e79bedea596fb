using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>The words of the two comparisons that surveys calibrate with: totals, and the mixed model.</summary>
internal static class RatioText
{
    public static ExampleText MixedExample =>
        new(
            new(
                $"Simulated calibration of a new survey vessel, 30 pairs",
                $"Étalonnage simulé d’un nouveau navire de relevé, 30 paires"
            ),
            new(
                $"""
                Simulated data: the new vessel’s true ratio to the old is 1.2 for large fish, and rises to 2.4 for the
                smallest.
                """,
                $"""
                Données simulées : le vrai rapport du nouveau navire à l’ancien est de 1,2 pour les gros poissons, et
                monte à 2,4 pour les plus petits.
                """
            )
        );

    public static ExampleText TotalsExample =>
        new(
            new(
                $"Simulated calibration by weight alone, 24 pairs",
                $"Étalonnage simulé sur les seuls poids, 24 paires"
            ),
            new($"Simulated data: the true ratio is 1.4.", $"Données simulées : le vrai rapport est de 1,4.")
        );

    public static Help Method =>
        new(
            new($"method", $"méthode"),
            new(
                $"""
                likelihood pools the hauls. mixed gives each pair a level of its own, and checks its curve against
                narrow bands of length.
                """,
                $"""
                likelihood réunit les traits. mixed donne à chaque paire son propre niveau, et confronte sa courbe à des
                tranches de longueur étroites.
                """
            )
        );

    public static Text RowAPair =>
        new(
            $"Each row is one pair’s whole catch, and is named by its line.",
            $"Chaque ligne est la capture totale d’une paire, et porte son numéro de ligne."
        );

    public static Text Direction(string test, string control) =>
        new(
            $"With no lengths, this compares whole catches: “{test}” ÷ “{control}”.",
            $"Faute de longueurs, ce sont les captures totales qui sont comparées : « {test} » ÷ « {control} »."
        );

    public static Text TotalsDiffer => new($"The gears differ.", $"Les engins diffèrent.");

    public static Text TotalsAlike =>
        new(
            $"These hauls show no clear difference between the gears, which does not prove them equal.",
            $"Ces traits ne montrent pas de différence nette entre les engins, ce qui ne prouve pas leur égalité."
        );

    public static Text TotalsMethod =>
        new(
            $"The test gear’s catches were summed over the hauls and divided by the control’s, for equal effort.",
            $"""
            Les captures de l’engin d’essai ont été additionnées sur les traits et divisées par celles du témoin, à
            effort égal.
            """
        );

    public static Text CatchAxis => new($"Catch", $"Capture");
    public static Text TestAxis => new($"Catch of the test gear", $"Capture de l’engin d’essai");
    public static Text ControlAxis => new($"Catch of the control", $"Capture du témoin");
    public static Text GearAxis => new($"Gear", $"Engin");
    public static Text MeanAxis => new($"Mean catch of the pair", $"Capture moyenne de la paire");
    public static Text Equal => new($"Equal catches", $"Captures égales");

    public static Text PairsCaption =>
        new(
            $"Each pair’s catches, for equal effort. The slope of the solid line is the ratio of the sums.",
            $"Les captures de chaque paire, à effort égal. La pente de la ligne pleine est le rapport des sommes."
        );

    public static Text UnpairedCaption =>
        new($"Each haul’s catch, for equal effort.", $"La capture de chaque trait, à effort égal.");

    public static Text TrendCaption =>
        new(
            $"""
            The ratio in each pair where both gears caught something, on log scales, about the ratio of the sums. If it
            rises or falls with the catch, one ratio does not suit all tows.
            """,
            $"""
            Le rapport de chaque paire où les deux engins ont pêché quelque chose, en échelles logarithmiques, autour du
            rapport des sommes. S’il monte ou descend avec la capture, un seul rapport ne convient pas à tous les
            traits.
            """
        );

    public static Text MixedMethod(bool isSpline, int degree)
    {
        Text curve = isSpline
            ? new(
                $"a lightly penalised cubic spline in length",
                $"une spline cubique de la longueur, légèrement pénalisée"
            )
            : new($"a polynomial of degree {degree} in length", $"un polynôme de degré {degree} de la longueur");
        return new(
            $"""
            The test gear’s count in each length class was taken as beta-binomial. The logit of its share is {curve},
            plus a normal level for each pair (Miller 2013), fitted by Laplace’s approximation. The curve is that of a
            pair of level 0. It was held against narrow bands of length, each fitted alone in the same way.
            """,
            $"""
            L’effectif de l’engin d’essai dans chaque classe de longueur est supposé bêta-binomial. Le logit de sa part
            est {curve}, plus un niveau normal pour chaque paire (Miller 2013), ajusté par l’approximation de Laplace.
            La courbe est celle d’une paire de niveau 0. Elle a été confrontée à des tranches de longueur étroites,
            ajustées séparément de la même façon.
            """
        );
    }

    public static Text BandsAgree(int bands) =>
        new(
            $"None of {bands} bands of length contradicts the curve.",
            $"Aucune des {bands} tranches de longueur ne contredit la courbe."
        );

    public static Text BandsDisagree =>
        new(
            $"The fish contradict the curve, so do not read ratios from it.",
            $"Les poissons contredisent la courbe : n’y lisez donc pas de rapports."
        );

    public static Text BandAlone => new($"A band alone", $"Une tranche seule");
    public static Text BandSums => new($"A band’s summed catches", $"Captures additionnées d’une tranche");
    public static Text BandAgainst => new($"A band that disagrees", $"Une tranche en désaccord");

    public static Text BandsCaption(double level) =>
        new(
            $"""
            Each solid point is the ratio of a typical pair from one band of lengths alone, with its {level:%} interval.
            A hollow one is the ratio of that band’s summed catches. The curve should run through them.
            """,
            $"""
            Chaque point plein est le rapport d’une paire typique d’après une seule tranche de longueur, avec son
            intervalle à {level:%}. Un point creux est le rapport des captures additionnées de cette tranche. La courbe
            doit passer parmi eux.
            """
        );

    public static Text LevelAxis => new($"Level of the pair", $"Niveau de la paire");

    public static Text LevelsCaption =>
        new(
            $"""
            How far each pair’s log ratio stands from the curve, against the size of its fish. The model holds only if
            the points show no trend.
            """,
            $"""
            L’écart entre le log du rapport de chaque paire et la courbe, selon la taille de ses poissons. Le modèle ne
            tient que si les points ne montrent aucune tendance.
            """
        );
}
