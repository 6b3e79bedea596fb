using static Ogive.FitStatus;

namespace Ogive.Analyses.Direct;

/// <summary>What a reader should know about the input of <c>direct</c>.</summary>
internal static class DirectNotices
{
    public static FitWarning SetsPooled(int sets) =>
        new(
            "model-based",
            Ok,
            new(
                $"""
                The {sets} sets were added up, so the intervals leave out variation between them and are probably too
                narrow. Fit the sets as groups to compare them.
                """,
                $"""
                Les {sets} calées ont été additionnées : les intervalles omettent la variation entre elles et sont sans
                doute trop étroits. Ajustez les calées par groupes pour les comparer.
                """
            )
        )
        {
            Remedies = [new("by")],
        };

    public static FitWarning ClassesLeftOut(double[] sizes) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"These size classes have no population, or a count marked as missing, and were left out: {sizes}.",
                $"""
                Ces classes de taille n’ont pas de population, ou ont un effectif marqué manquant, et ont été écartées :
                {sizes}.
                """
            )
        );
}
