using Ogive.Analyses.Declarations;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Patch;

/// <summary>What a reader should know about the input of <c>patch</c>.</summary>
internal static class PatchNotices
{
    public static FitWarning Reordered(string column) =>
        new(
            "rows-reordered",
            Ok,
            new(
                $"""
                The tows were put in order of “{column}”, which is not their order in the file. Which tow came first
                over any ground decides the efficiency.
                """,
                $"""
                Les traits ont été triés selon « {column} », qui n’est pas leur ordre dans le fichier. L’efficacité
                dépend du trait passé le premier sur chaque fond.
                """
            )
        )
        {
            Remedies = [new("order", Role.None)],
        };
}
