using Ogive.Wording;

namespace Ogive.Mixed;

/// <summary>How the intervals of a mixed model were worked out.</summary>
internal static class MixedModelText
{
    public static Text Intervals(double level, double leastDf, double mostDf) =>
        new(
            $"""
            The {level:%} intervals come from the curvature of that likelihood, widened for the number of hauls, with
            {Student(leastDf, mostDf)}.
            """,
            $"""
            Les intervalles à {level:%} viennent de la courbure de cette vraisemblance, élargis selon le nombre de
            traits, avec {Student(leastDf, mostDf)}.
            """
        );

    public static Text BlockIntervals(double level, int blocks, double leastDf, double mostDf) =>
        new(
            $"""
            The {level:%} intervals come from leaving out each of the {blocks} blocks in turn, with
            {Student(leastDf, mostDf)}, and are never narrower than for independent hauls.
            """,
            $"""
            Les intervalles à {level:%} viennent du retrait tour à tour de chacun des {blocks} blocs, avec
            {Student(leastDf, mostDf)}, et ne sont jamais plus étroits que pour des traits indépendants.
            """
        );

    private static Text Student(double least, double most) =>
        least < most
            ? new(
                $"Student’s t on {least} to {most} degrees of freedom (fewer where a few hauls carry the estimate)",
                $"""
                le t de Student, de {least} à {most} degrés de liberté (moins là où peu de traits portent l’estimation)
                """
            )
        : least > 1 ? new($"Student’s t on {least} degrees of freedom", $"le t de Student à {least} degrés de liberté")
        : new($"Student’s t on one degree of freedom", $"le t de Student à un degré de liberté");
}
