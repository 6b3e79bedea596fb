using Ogive.Analyses.Direct;
using Ogive.Analyses.Gillnet;
using Ogive.StaticGear;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of gillnet, direct and girth.</summary>
internal static class StaticGearPairs
{
    private const string Small = "30 60 80 60 30 10 3 1";
    private const string Large = "1 3 10 30 60 80 60 30";
    private const string Bell = "1 12 50 80 50 12 1";
    private const string Holt = "--method holt";
    private const string Lines = "girth --mesh 8.6 --head-line 0.38,0.21,0.7";

    public static Pair[] All =>
        [
            Pair.Of("not-identified", Failed, 0, 1, count => Gillnet(Small, $"0 0 0 0 0 {count} 0 0"))
                .From(nameof(StaticWarnings.OneMesh)),
            Pair.Of("empty-mesh", Ok, 0, 1, count => ThreeNets($"0 0 0 0 0 0 0 {count}")).Naming("64"),
            Pair.Of("columns-unused", Ok, "depth at 10 am", "depth", header =>
                    ThreeNets("1 1 1 1 1 1 1 1", header: header)
                )
                .From(nameof(GillnetHelp.ColumnsUnused))
                .Naming("depth at 10 am")
                .Offering("meshes"),
            Pair.Of("not-identified", Failed, (Large, Small), (Small, Large), nets => Gillnet(nets.Item1, nets.Item2))
                .From(nameof(StaticWarnings.NoMeshEffect))
                .Offering("curve=all")
                .Outlasting("curve"),
            Pair.Of("not-identified", Weak, ("9 1 0 0", "0 1 1 3"), ("9 7 6 5", "5 6 7 9"), nets =>
                    Gillnet(nets.Item1, nets.Item2)
                )
                .From(nameof(StaticWarnings.BellUnderOneClass)),
            Pair.Of("not-identified", Weak, "9 9 10 10 10 11 11 11", "3 5 7 9 11 13 15 17", large =>
                    Gillnet("10 10 10 10 10 10 10 10", large)
                )
                .From(nameof(StaticWarnings.BellUnsure)),
            Pair.Of("not-identified", Weak, "94 96 98 100 100 102 104 106", Large, large =>
                    Gillnet("99 99 99 99 99 99 99 99", large, Holt)
                )
                .From(nameof(StaticWarnings.BellWiderThanCatch)),
            Pair.Of("not-identified", Weak, "simulated-gillnet-sets.csv", "sockeye-gillnets.csv", file =>
                    new($"gillnet {file} --curve bi-lognormal --bootstrap 0")
                )
                .From(nameof(StaticWarnings.SecondBellUnsure)),
            Pair.Of("extrapolated", Ok, "bi-lognormal", "lognormal", curve =>
                    new($"gillnet sockeye-gillnets.csv --curve {curve}")
                )
                .From(nameof(StaticWarnings.SecondModeUnbounded)),
            Pair.Of("extrapolated", Ok, 57.5, 57, mesh => Gillnet(Small, Large, $"--mesh {mesh}"))
                .From(nameof(StaticWarnings.MeshOutside))
                .Naming("57.5"),
            Pair.Of("not-identified", Failed, "0 0 0 0 30 0 0 0", "0 0 0 10 30 0 0 0", large =>
                    Gillnet(Small, large, Holt)
                )
                .From(nameof(StaticWarnings.NoPairs))
                .Offering("method=likelihood"),
            Pair.Of("pairs-left-out", Ok, 0, 10, count => ThreeNets($"0 0 0 0 0 0 {count} 30", Holt))
                .Naming("57", "64"),
            Pair.Of("not-identified", Failed, 0, 1, count => Direct($"0 {count} 50 40 0"))
                .From(nameof(StaticWarnings.TooFewSizes))
                .Offering("range"),
            Pair.Of("not-identified", Failed, "80 50 12 1 12 50 80", Bell, caught => Direct(caught))
                .From(nameof(StaticWarnings.NoBell)),
            Pair.Of("extrapolated", Weak, "2 8 22 45 70", "8 22 45 70 70", caught => Direct(caught))
                .From(nameof(StaticWarnings.ModeOutside)),
            Pair.Of("second-mode", Ok, 40, 14, bump => Direct($"1 {bump} 10 50 80 50 12 1"))
                .Naming("21", "24")
                .Offering("range"),
            Pair.Of("at-boundary", Ok, 100, 90, most => Direct($"1 15 70 {most} 70 15 1", "--census"))
                .From(nameof(StaticWarnings.CatchesAll)),
            Pair.Of("not-counts", Ok, 80.5, 80, most => Direct($"1 12 50 {most} 50 12 1"))
                .From(nameof(StaticWarnings.NotCounts)),
            Pair.Of("cut-off", Ok, 5, 3, last => Direct($"1 12 50 80 50 12 {last}", "--method moments"))
                .Naming("26")
                .Offering("method=likelihood"),
            Pair.Of("cut-off", Ok, "1 12 50 80 50", Bell, caught => Direct(caught))
                .Naming("24")
                .Offering("curve=all")
                .Outlasting("curve"),
            Pair.Of("model-based", Ok, 2, 1, sets =>
                    On(Hauls(Enumerable.Repeat(Exposed(Bell), sets)), "direct --sum-repeats --bootstrap 0")
                )
                .From(nameof(DirectNotices.SetsPooled))
                .Offering("by"),
            Pair.Of("rows-skipped", Ok, "NA", "0", caught => On(Exposed(Bell) + $"27,{caught},100\n", "direct"))
                .From(nameof(DirectNotices.ClassesLeftOut))
                .Naming("27"),
            Pair.Of("not-identified", Failed, 3, 4, count => Girths(count))
                .From(nameof(StaticWarnings.TooFewGirths))
                .Offering("head-line", "max-line"),
            Pair.Of("not-identified", Failed, 18, 18.2, last => Girths(4, $"15 16 17 {last}"))
                .From(nameof(StaticWarnings.NoGirthLines)),
            Pair.Of("not-identified", Failed, 0.1, 0.3, intercept => new($"{Lines} --max-line 0.38,{intercept},1.1"))
                .From(nameof(StaticWarnings.NoGirthCurve)),
            Pair.Of("extrapolated", Weak, 70, 48, length => new($"girth simulated-girths.csv --target {length}"))
                .From(nameof(StaticWarnings.BeyondGirths))
                .Naming("70"),
            Pair.Of("planning-aid", Ok, Girths(4), Gillnet(Small, Large), attempt => attempt),
        ];

    private static Attempt Gillnet(string small, string large, string options = "") =>
        On(Classes("M50,M57", small, large), $"gillnet {options}");

    private static Attempt ThreeNets(string third, string options = "", string header = "M64") =>
        On(Classes($"M50,M57,{header}", Small, Large, third), $"gillnet {options}");

    /// <summary>A catch from a hundred fish in each class.</summary>
    private static string Exposed(string caught) =>
        Classes("catch,population", caught, string.Join(' ', caught.Split(' ').Select(_ => 100)));

    private static Attempt Direct(string caught, string options = "") => On(Exposed(caught), $"direct {options}");

    private static Attempt Girths(int count, string heads = "15 16.5 16.8 18.2") =>
        On(
            string.Join(
                '\n',
                Columns("length,head_girth,max_girth", "40 43 46 49", heads, "18 20.4 21 23.3").Split('\n')[
                    ..(count + 1)
                ]
            ),
            "girth --target 45"
        );
}
