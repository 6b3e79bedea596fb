using Ogive.Analyses.Depletion;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of depletion.</summary>
internal static class DepletionPairs
{
    private const string Steady = "100 62 35 22";
    private const string Poisson = "--method poisson";

    public static Pair[] All =>
        [
            Pair.Of(
                    "columns-assumed",
                    Ok,
                    Columns("catch", Steady),
                    Columns("catch,effort", Steady, "1 1 1 1"),
                    table => On(table, "depletion")
                )
                .From(nameof(DepletionNotices.EqualEfforts))
                .Offering("effort=none"),
            Pair.Of("subsampling-unused", Ok, "1 0.5 1 1", "1 1 1 1", shares =>
                    On(Columns("catch,effort,fraction", Steady, "1 1 1 1", shares), "depletion")
                )
                .From(nameof(AccountWarnings.CatchesNotRaised))
                .Naming("fraction"),
            Pair.Of("columns-assumed", Ok, "soak", "effort", header =>
                    On(Columns($"catch,{header}", Steady, "10 11 10 12"), "depletion")
                )
                .From(nameof(DepletionNotices.EffortInferred))
                .Offering("effort=soak", "effort=none"),
            Pair.Of("date-order", Ok, "1/7/24", "13/7/24", last =>
                    On(Columns("date,catch,effort", $"1/6/24 2/6/24 3/6/24 {last}", Steady, "1 1 1 1"), "depletion")
                )
                .Offering("date-order=dmy"),
            Pair.Of("empty-passes", Ok, 5, 4, last =>
                    On(Columns("pass,catch,effort", $"1 2 3 {last}", "200 40 8 0", "1 1 1 1"), $"depletion {Poisson}")
                )
                .From(nameof(DepletionNotices.PassesFilled))
                .Naming("4"),
            Pair.Of("empty-passes", Weak, 4, 3, last =>
                    On(Columns("pass,catch,effort", $"1 2 {last}", "30 6 1", "1 1 2"), $"depletion {Poisson}")
                )
                .From(nameof(DepletionNotices.PassesUnknown))
                .Naming("3"),
            Pair.Of("groups-pooled", Weak, "200 110", "30 21", second =>
                    On(Columns("trial,catch,effort", "a a a b b", $"100 62 45 {second}", "1 1 1 1 3"), "depletion")
                )
                .From(nameof(DepletionNotices.StocksPooled))
                .Offering("by=trial", "site=none"),
            Pair.Of("rows-reordered", Ok, "1 3 2 4", "1 2 3 4", days =>
                    On(Columns("day,catch,effort", days, "100 50 52 22", "1 1 1 1"), "depletion")
                )
                .Naming("day"),
            Pair.Of("no-fish", Failed, 0, 1, first => Removals($"{first} 0 0"))
                .From(nameof(DepletionWarnings.NothingCaught))
                .Offering("catch", "where"),
            Pair.Of("not-identified", Failed, "100 50", "100 50 26", catches => Removals(catches))
                .From(nameof(DepletionWarnings.TooFewPeriods))
                .Offering("method=poisson"),
            Pair.Of("too-large", Failed, 159, 158, Sites).From(nameof(DepletionWarnings.TooManyPeriods)).Offering("by"),
            Pair.Of("zero-catch", Failed, 0, 1, last => Removals($"40 12 4 {last}", "--method delury"))
                .From(nameof(DepletionWarnings.ZeroCatch))
                .Offering("method=poisson"),
            Pair.Of("no-depletion", Failed, 50, 49, last => Removals($"50 50 {last}"))
                .From(nameof(DepletionWarnings.NoDecline)),
            Pair.Of("no-depletion", Weak, "100 70 80 50", "100 78 66 50", catches => Removals(catches))
                .From(nameof(DepletionWarnings.UnclearDecline)),
            Pair.Of("at-boundary", Failed, 0, 1, second => Removals($"50 {second} 0", Poisson))
                .From(nameof(DepletionWarnings.AllAtOnce)),
            Pair.Of("poor-fit", Ok, 700, 660, second => Removals($"1000 {second} 360 216 130", Poisson))
                .From(nameof(DepletionWarnings.PoorFit)),
            Pair.Of("no-scatter", Ok, 25, 26, last => Removals($"100 50 {last}")).Offering("method=poisson"),
            Pair.Of("at-boundary", Weak, "100 20 6 1", "100 90 80 73", catches => Removals(catches, "--method delury"))
                .From(nameof(DepletionWarnings.BelowCatch))
                .Naming("127")
                .Offering("midpoint=true", "method=poisson"),
            Pair.Of(
                "changing-catchability",
                Ok,
                "900 480 290 200 160 141 128 121",
                "900 700 520 410 300 240 175 140",
                catches => Removals(catches)
            ),
            Pair.Of("extrapolated", Ok, "10000 9501 9025 8574", "10000 9401 8836 8306", catches => Removals(catches))
                .From(nameof(DepletionWarnings.LittleTaken)),
            Pair.Of("not-counts", Ok, 22.5, 22, last => Removals($"100 62 35 {last}", Poisson))
                .From(nameof(DepletionWarnings.NotCounts))
                .Offering("method=leslie", "method=delury"),
            Pair.Of("rows-skipped", Ok, 0, 1, caught =>
                    On(
                        Columns("site,catch,effort", "A A A Pool Pool Pool", $"100 62 35 {caught} 0 0", "1 1 1 1 1 1"),
                        $"depletion --site site {Poisson}"
                    )
                )
                .From(nameof(DepletionWarnings.EmptySites))
                .Naming("Pool"),
            Pair.Of("tow-pattern", Ok, "1000 931 865 804", "1000 951 903 857", catches =>
                    Removals(catches, "--area 1ha --swept-area 0.2ha")
                )
                .Offering("tows=random", "tows=systematic"),
            Pair.Of("tow-pattern", Weak, "", "--tows random", tows =>
                    Removals(Steady, $"--area 1ha --swept-area 1ha {tows}")
                )
                .Naming("at random")
                .Offering("tows=random", "tows=systematic"),
            Pair.Of("at-boundary", Weak, 4, 1, effort =>
                    On(
                        Columns("catch,effort", $"100 52 {24 * effort}", $"1 1 {effort}"),
                        "depletion --area 1ha --swept-area 1ha --tows random"
                    )
                )
                .From(nameof(DepletionWarnings.NothingLeft)),
            Pair.Of("efficiency-above-one", Weak, 2.6, 2.4, area =>
                    Removals(Steady, $"--area {area}ha --swept-area 1ha")
                )
                .Offering("area", "swept-area"),
        ];

    private static Attempt Removals(string catches, string options = "") =>
        On(
            Columns("catch,effort", catches, string.Join(' ', catches.Split(' ').Select(_ => 1))),
            $"depletion {options}"
        );

    /// <summary>So many sites of two passes each. The Poisson fit takes no time, as nothing declines.</summary>
    private static Attempt Sites(int count) =>
        On(
            "site,catch,effort\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"S{i},5,1\nS{i},5,1\n")),
            $"depletion --site site {Poisson}"
        );
}
