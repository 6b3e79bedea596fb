using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>What <c>abundance</c> says of a calibrated survey or series.</summary>
internal static class CalibrationText
{
    public static ExampleText Example =>
        new(
            new(
                $"Simulated survey that changed its vessel, 6 years",
                $"Relevé simulé qui a changé de navire, 6 années"
            ),
            new(
                $"""
                Simulated data: the true stock is 20 million in every year. The ratio was fitted to the example
                simulated-calibration.
                """,
                $"""
                Données simulées : le vrai stock est de 20 millions chaque année. Le rapport a été ajusté à l’exemple
                simulated-calibration.
                """
            )
        );

    public static Text ByNumber(string tows, double ratio, bool divides) =>
        divides
            ? new(
                $"The old gear’s catches ({tows}) were divided by {ratio}.",
                $"Les captures de l’ancien engin ({tows}) ont été divisées par {ratio}."
            )
            : new(
                $"The old gear’s catches ({tows}) were multiplied by {ratio}.",
                $"Les captures de l’ancien engin ({tows}) ont été multipliées par {ratio}."
            );

    public static Text BySaved(string tows, string current, string old, bool byLength)
    {
        Text how = byLength
            ? new($"at each length", $"à chaque longueur")
            : new($"of the whole catch", $"de toute la capture");
        return new(
            $"The old gear’s catches ({tows}) were multiplied by the ratio “{current}” ÷ “{old}” {how}.",
            $"""
            Les captures de l’ancien engin ({tows}) ont été multipliées par le rapport « {current} » ÷ « {old} » {how}.
            """
        );
    }

    public static Text VarianceShare(double share) =>
        new($"That ratio brings {share:%} of the variance.", $"Ce rapport apporte {share:%} de la variance.");

    public static Text Method =>
        new(
            $"""
            The old gear’s catches were first brought to the new gear by a catch ratio, whose interval is combined in
            the same way.
            """,
            $"""
            Les captures de l’ancien engin ont d’abord été ramenées au nouvel engin par un rapport des captures, dont
            l’intervalle est combiné de la même façon.
            """
        );

    public static Text Change(Text calibrated, Text uncalibrated) =>
        new(
            $"""
            The mean stock of the new gear’s surveys, over that of the old gear’s, is {calibrated}. Without calibration
            it would seem to be {uncalibrated}.
            """,
            $"""
            Le stock moyen des relevés du nouvel engin, divisé par celui de l’ancien, vaut {calibrated}. Sans
            étalonnage, il semblerait valoir {uncalibrated}.
            """
        );

    public static Text Shared =>
        new(
            $"The ratio’s error is one error, shared by all the old gear’s surveys: more years do not average it out.",
            $"""
            L’erreur du rapport est une seule erreur, commune à tous les relevés de l’ancien engin : ajouter des années
            ne la réduit pas.
            """
        );

    public static Text SeriesMethod =>
        new(
            $"""
            The surveys’ tows were taken as independent, and the ratio’s error as common to them. The change leaves out
            the error of the efficiency, which is taken to move all surveys alike.
            """,
            $"""
            Les traits des relevés sont supposés indépendants, et l’erreur du rapport leur est commune. La variation ne
            tient pas compte de l’erreur de l’efficacité, supposée agir de même sur tous les relevés.
            """
        );

    public static Text Calibrated => new($"Calibrated", $"Étalonné");
    public static Text Uncalibrated => new($"Without calibration", $"Sans étalonnage");
    public static Text FromRatio => new($"Error of the ratio alone", $"Erreur du seul rapport");

    public static Text SeriesCaption(double level) =>
        new(
            $"""
            The stock with and without calibration. Bars are {level:%} intervals. The shaded part is the interval from
            the ratio alone, within which the old gear’s surveys move up or down together.
            """,
            $"""
            Le stock avec et sans étalonnage. Les barres sont les intervalles à {level:%}. La zone ombrée est
            l’intervalle dû au seul rapport, dans lequel les relevés de l’ancien engin montent ou descendent ensemble.
            """
        );
}
