using Ogive.Analyses.Patch;
using Ogive.Patches;
using Ogive.Tests.Patches;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of the patch model.</summary>
internal static class PatchPairs
{
    private const string Patch = "patch --gear-width 3m";
    private const string Halving = "400 200 100 50";

    public static Pair[] All =>
        [
            Pair.Of("not-identified", Failed, "400 200 100", Halving, catches => Lanes(catches))
                .From(nameof(PatchWarnings.TooFewTows)),
            Pair.Of("too-large", Failed, 5001, 5, tows => Lanes(string.Join(' ', Enumerable.Repeat(0, tows))))
                .From(nameof(PatchWarnings.TooManyTows))
                .Offering("by"),
            Pair.Of("no-overlap", Failed, 3, 2.97, step => Lanes("400 380 390 370", step))
                .From(nameof(PatchWarnings.NoOverlap))
                .Naming("1.283 for each m²")
                .Offering("gear-width"),
            Pair.Of("no-overlap", Weak, 2.7, 2.5, step => Lanes("4000 3700 3720 3690", step))
                .From(nameof(PatchWarnings.LittleOverlap))
                .Naming("7.5%"),
            Pair.Of("no-depletion", Failed, "50 100 200 400", Halving, catches => Lanes(catches))
                .From(nameof(PatchWarnings.NoDecline)),
            Pair.Of("no-depletion", Weak, "10 9 8 7", Halving, catches => Lanes(catches))
                .From(nameof(Ogive.Depletion.DepletionWarnings.UnclearDecline)),
            Pair.Of("at-boundary", Weak, "400 150 150 150", "400 250 250 250", catches => Lanes(catches, 1.5))
                .From(nameof(PatchWarnings.TakesAll))
                .Offering("gear-width"),
            Pair.Of("not-counts", Ok, 50.5, 50, last => Lanes($"400 200 100 {last}"))
                .From(nameof(PatchWarnings.NotCounts)),
            Pair.Of("position-error", Weak, "1.5m", "0.1m", error => Changed(tow => tow, $"--position-error {error}"))
                .Naming("1.5 m"),
            Pair.Of("odd-position", Weak, 3000, 330, east =>
                    Changed(tow => tow.Name == "7" ? tow with { Track = [tow.Track[0], new(east, 0)] } : tow)
                )
                .Naming("The end of tow 7")
                .Offering("exclude-hauls=7"),
            Pair.Of("odd-haul", Ok, 4, 1.2, times =>
                    Changed(tow => tow.Name == "20" ? tow with { Catch = Math.Round(times * tow.Catch!.Value) } : tow)
                )
                .From(nameof(PatchWarnings.OddCatch))
                .Naming("Tow 20")
                .Offering("exclude-hauls=20"),
            Pair.Of("rows-reordered", Ok, "2 1 3 4", "1 2 3 4", tows =>
                    On(
                        Columns(
                            "tow,x1,y1,x2,y2,catch",
                            tows,
                            "0 0 0 0",
                            "0 0 0 0",
                            "99 99 99 99",
                            "0 0 0 0",
                            "300 290 100 50"
                        ),
                        Patch
                    )
                )
                .From(nameof(PatchNotices.Reordered))
                .Naming("“tow”")
                .Offering("order=none"),
            Pair.Of("groups-pooled", Weak, 15, 30, first =>
                    On(PatchFiles.Ends(PatchFiles.Example, "experiment", tow => tow < first ? "A" : "B"), Patch)
                )
                .Offering("by=experiment"),
        ];

    private static Attempt Lanes(string catches, double step = 0) =>
        On(PatchFiles.Ends(PatchFiles.Lanes(catches, step)), Patch);

    private static Attempt Changed(Func<PatchTow, PatchTow> change, string options = "") =>
        On(PatchFiles.Ends(PatchFiles.Example.Select(change)), $"{Patch} {options}");
}
