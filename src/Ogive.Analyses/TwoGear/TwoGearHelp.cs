using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.TwoGear;

/// <summary>The help for the options of <c>two-gear</c>.</summary>
internal static class TwoGearHelp
{
    public static Help GearCurve =>
        new(
            new($"curve", $"courbe"),
            new($"The shape of each gear’s selection curve.", $"La forme de la courbe de sélection de chaque engin.")
        );

    public static Help Gears =>
        new(
            new($"gears", $"engins"),
            new(
                $"""
                For more than two gears, their columns (or with --gear their codes) in place of --test and --control.
                """,
                $"""
                Pour plus de deux engins, leurs colonnes (ou, avec --gear, leurs codes) à la place de --test et
                --control.
                """
            )
        );

    public static Text GearList => new($"from 2 to 12 different gears", $"de 2 à 12 engins différents");
    public static Text SplitNeedsTwo =>
        new(
            $"--split shares the fish between two gears. For more, give --efforts.",
            $"--split partage les poissons entre deux engins. Pour davantage, donnez --efforts."
        );
}
