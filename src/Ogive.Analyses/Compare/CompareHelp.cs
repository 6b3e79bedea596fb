using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>The help for the options of <c>compare</c>.</summary>
internal static class CompareHelp
{
    public static Help Efforts =>
        new(
            new($"efforts", $"efforts"),
            new(
                $"""
                How hard each gear fished in a haul, such as its minutes towed: a number or a column for each, in order.
                """,
                $"""
                L’effort de chaque engin dans un trait, par exemple ses minutes de chalutage : un nombre ou une colonne
                pour chacun, dans l’ordre.
                """
            )
        );

    public static Text AnEffort =>
        new(
            $"an effort must be above 0. Correct it, or leave the haul out with --exclude-hauls.",
            $"un effort doit dépasser 0. Corrigez-le, ou écartez le trait avec --exclude-hauls."
        );
}
