using static Ogive.FitStatus;

namespace Ogive.Analyses.Species;

/// <summary>What a reader should know about the input of <c>species</c>.</summary>
internal static class SpeciesNotices
{
    public static FitWarning ColumnsUnused(string[] columns) =>
        new(
            "columns-unused",
            Ok,
            new(
                $"""
                These columns of numbers were not taken as compartments: {columns}. If any is one, name all the
                compartments.
                """,
                $"""
                Ces colonnes de nombres n’ont pas été prises pour des compartiments : {columns}. Si l’une en est un,
                nommez tous les compartiments.
                """
            )
        )
        {
            Remedies = [new("compartments")],
        };
}
