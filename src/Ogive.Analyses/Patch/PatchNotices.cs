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

    public static FitWarning Subsampled(string column) =>
        new(
            "subsampling-unused",
            Ok,
            new(
                $"""
                “{column}” looks like subsampling, and was not used. Each catch must be the tow’s whole catch, so raise
                it first if it is not.
                """,
                $"""
                « {column} » ressemble à du sous-échantillonnage, et n’a pas servi. Chaque capture doit être celle du
                trait entier ; sinon, extrapolez-la d’abord.
                """
            )
        );
}
