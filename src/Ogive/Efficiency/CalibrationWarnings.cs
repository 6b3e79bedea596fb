using static Ogive.FitStatus;

namespace Ogive.Efficiency;

/// <summary>What can be wrong with applying a catch ratio to a survey.</summary>
internal static class CalibrationWarnings
{
    public static FitWarning Beyond(double share, double smallest, double largest, FitStatus status) =>
        new(
            "beyond-calibration",
            status,
            new(
                $"""
                {share:%} of the stock comes from the old gear’s catch outside the lengths on which the ratio was
                measured ({smallest} to {largest}). Nothing is known of the ratio there: it was held at its value at the
                nearest end. Check the unit of length, or keep to those lengths.
                """,
                $"""
                {share:%} du stock vient de la capture de l’ancien engin hors des longueurs où le rapport a été mesuré
                ({smallest} à {largest}). On n’y sait rien du rapport : il a été maintenu à sa valeur à l’extrémité la
                plus proche. Vérifiez l’unité de longueur, ou tenez-vous-en à ces longueurs.
                """
            )
        )
        {
            Remedies = [new("range", FormattableString.Invariant($"{smallest:G9}:{largest:G9}")), new("length-unit")],
        };

    public static FitWarning TakenAsExact =>
        new(
            "calibration-exact",
            Ok,
            new(
                $"""
                The ratio between the gears has no error, so the intervals leave it out and are too narrow. Give its
                standard error, or a saved result that has errors.
                """,
                $"""
                Le rapport entre les engins n’a pas d’erreur : les intervalles n’en tiennent pas compte et sont trop
                étroits. Donnez son erreur type, ou un résultat enregistré qui a des erreurs.
                """
            )
        )
        {
            Remedies = [new("calibration-se")],
        };

    public static FitWarning Doubtful(string[] codes, FitStatus status) =>
        new(
            "doubtful-calibration",
            status,
            new(
                $"""
                The ratio between the gears came with warnings ({codes}), so the stock is less sure than its interval
                says. Deal with them, and save the comparison again.
                """,
                $"""
                Le rapport entre les engins était assorti d’avertissements ({codes}) : le stock est moins sûr que ne le
                dit son intervalle. Traitez-les, puis enregistrez de nouveau la comparaison.
                """
            )
        );

    public static FitWarning InAll =>
        new(
            "ratio-in-all",
            Ok,
            new(
                $"""
                The saved ratio changes with length, but its one value for the whole catch was applied. That is right
                only for a catch in numbers, with the same sizes as in the calibration trial. Calibrate by length if the
                survey has lengths.
                """,
                $"""
                Le rapport enregistré varie avec la longueur, mais c’est sa valeur unique pour toute la capture qui a
                été appliquée. Ce n’est juste que pour une capture en nombre, ayant les mêmes tailles que dans l’essai
                d’étalonnage. Étalonnez par longueur si le relevé a des longueurs.
                """
            )
        )
        {
            Remedies = [new("calibrate", "by-length")],
        };

    public static FitWarning WeakSurveys(string[] surveys) =>
        new(
            "weak-surveys",
            Weak,
            new(
                $"The series rests on surveys that are weak: {surveys}. Their own warnings say why.",
                $"La série repose sur des relevés fragiles : {surveys}. Leurs propres avertissements disent pourquoi."
            )
        );
}
