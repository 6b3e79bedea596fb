using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The help for the options of the mixed model.</summary>
internal static class MixedHelp
{
    public static Help Random =>
        new(
            new($"what varies between hauls", $"ce qui varie entre les traits"),
            new(
                $"With --method mixed, any of L50, SR and split. By default all that are estimated vary.",
                $"Avec --method mixed, au choix L50, SR et split. Par défaut, tous ceux qui sont estimés varient."
            )
        );

    public static Text WhatMayVary =>
        new($"one or more of L50, SR and split, as in L50,SR", $"un ou plusieurs de L50, SR et split, comme L50,SR");

    public static Text RandomNeedsMixed =>
        new(
            $"--random works with --method mixed. Add that.",
            $"--random s’utilise avec --method mixed. Ajoutez cette option."
        );

    public static Text CoveredHasNoSplit =>
        new(
            $"A covered trial has no split to vary. Give --random L50, SR or both.",
            $"Un essai avec housse n’a pas de partage à faire varier. Donnez à --random L50, SR ou les deux."
        );

    public static Text SplitMustVary =>
        new(
            $"""
            --split per-haul lets the split vary, and --random does not name it. Add split to --random, or drop --split.
            """,
            $"""
            --split per-haul fait varier le partage, que --random ne nomme pas. Ajoutez split à --random, ou retirez
            --split.
            """
        );

    public static Text SigmoidCurves(string[] names) =>
        new(
            $"With --method mixed a curve must have an L50 and an SR that can vary. Choose among: {names}.",
            $"""
            Avec --method mixed, la courbe doit avoir une L50 et une SR qui puissent varier. Choisissez parmi : {names}.
            """
        );
}
