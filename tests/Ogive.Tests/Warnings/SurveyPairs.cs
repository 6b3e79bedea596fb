using Ogive.Analyses.Abundance;
using Ogive.Efficiency;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of warp and abundance.</summary>
internal static class SurveyPairs
{
    private const string Tows = "stratum,stratum_area_km2,tow,area_m2,catch\nA,40,T1,400,10\nA,40,T2,400,11\n";
    private const string Known = "abundance --efficiency 0.5 --efficiency-se 0.05";
    private const string Saved = "abundance --survey-area 40km2 --efficiency saved.json";

    public static Pair[] All =>
        [
            Pair.Of("no-fish", Failed, 0, 1, caught => Warp($"{caught} 0 0 0 0 0 0"))
                .From(nameof(WarpWarnings.NoCatch))
                .Offering("catch", "where"),
            Pair.Of("target-unreachable", Failed, 1.64, 1.63, target =>
                    new($"warp simulated-warp-tows.csv --model linear --target {target}")
                )
                .Naming("1.64")
                .Offering("model=power"),
            Pair.Of("few-tows-dominate", Ok, 81, 79, caught => Warp($"25 25 25 25 10 10 {caught}", "--effect 0"))
                .From(nameof(WarpWarnings.DeepTows))
                .Offering("exclude-hauls"),
            Pair.Of("not-identified", Failed, "-1 -2 -3", "1 2 3", Offsets)
                .From(nameof(WarpWarnings.NoSlope))
                .Offering("slope"),
            Pair.Of("loose-offsets", Ok, "3 1 2", "1 2.2 2.9", Offsets),
            Pair.Of("no-fish", Failed, 0, 1, caught =>
                    On($"tow,area_m2,catch\n1,400,0\n2,400,{caught}\n", $"{Known} --survey-area 40km2")
                )
                .From(nameof(AbundanceWarnings.NoCatch))
                .Offering("catch", "where", "range"),
            Pair.Of("few-tows-dominate", Ok, 42, 40, caught =>
                    On(Tows + $"A,40,T3,400,10\nA,40,T4,400,10\nA,40,T5,400,{caught}\n", Known)
                )
                .From(nameof(AbundanceWarnings.OneTowDominates))
                .Naming("“A”"),
            Pair.Of("efficiency-exact", Ok, "", " --efficiency-se 0.001", option =>
                    On(Tows, $"abundance --efficiency 0.5{option}")
                )
                .Offering("efficiency-se"),
            Pair.Of("not-identified", Weak, "T2,400,12", "T2,400,11", tow => On(Tows.Replace("T2,400,11", tow), Known))
                .From(nameof(AbundanceWarnings.TooWide))
                .Offering("min-efficiency"),
            Pair.Of("borrowed-variance", Ok, "", "B,10,T4,400,9\n", row =>
                    On(Tows + "B,10,T3,400,8\n" + row, $"{Known} --borrow-variance")
                )
                .From(nameof(AbundanceWarnings.Borrowed))
                .Naming("B"),
            Pair.Of("borrowed-variance", Weak, "B,10,T2", "A,40,T2", tow =>
                    On(Tows.Replace("A,40,T2", tow), $"{Known} --borrow-variance")
                )
                .From(nameof(AbundanceWarnings.NoVariance)),
            Pair.Of("unsampled-strata", Ok, "North,10\n", "", row =>
                    On("stratum,tow,area_m2,catch\nA,1,400,10\nA,2,400,11\n", $"{Known} --strata strata.csv")
                        .With("strata.csv", $"stratum,area_km2\nA,40\n{row}")
                )
                .Naming("North", "20%"),
            Pair.Of("tow-in-two-strata", Weak, "T2", "T5", tow =>
                    On(Tows + $"B,10,T3,400,8\nB,10,T4,400,9\nB,10,{tow},400,7\n", Known)
                )
                .Naming("T2"),
            Pair.Of("absent-tows", Ok, "", "T3,400,cod,0\n", row =>
                    On(
                        "tow,area_m2,kind,catch\nT1,400,cod,9\nT2,400,cod,10\n"
                            + "T1,400,dab,5\nT2,400,dab,6\nT3,400,dab,7\n"
                            + row,
                        $"{Known} --survey-area 40km2 --by kind"
                    )
                )
                .Naming("T3")
                .Offering("fill-zeros=true"),
            Pair.Of("check-units", Ok, "", " --area-unit m2 --stratum-area-unit m2", units =>
                    On("stratum,stratum_area,area,catch\nA,9000,400,10\nA,9000,400,11\n", Known + units)
                )
                .From(nameof(AbundanceNotices.SameUnit))
                .Offering("area-unit", "stratum-area-unit"),
            Pair.Of("check-units", Ok, "", "_mm", unit => BySize(80, unit: unit))
                .From(nameof(AbundanceNotices.SameLengthUnit))
                .Naming("mm")
                .Offering("length-unit"),
            Pair.Of("low-efficiency", Ok, 25, 35, size => BySize(size))
                .From(nameof(AbundanceWarnings.TooLow))
                .Naming("25")
                .Offering("min-efficiency"),
            Pair.Of("low-efficiency", Failed, 0.7, 0.5, least =>
                    BySize(80).Applying(Remedy.Of("min-efficiency", least))
                )
                .From(nameof(AbundanceWarnings.AllTooLow))
                .Offering("length-unit"),
            Pair.Of("extrapolated", Ok, 3, 2, count => BySize(200, count))
                .From(nameof(AbundanceWarnings.BeyondCurve))
                .Offering("length-unit", "range"),
            Pair.Of("doubtful-efficiency", Ok, 0, 20, replicates => BySize(80, dredge: $"--bootstrap {replicates}"))
                .Naming("model-based"),
        ];

    private static Attempt Warp(string catches, string options = "") =>
        On(Columns("depth,catch", "50 60 70 80 90 100 110", catches), $"warp {options}");

    private static Attempt Offsets(string offsets) => On(Columns("depth,offset", "100 200 300", offsets), "warp");

    /// <summary>A saved curve, and two tows of 25 animals: some of one size, the rest of 90.</summary>
    private static Attempt BySize(double size, int count = 1, string unit = "_mm", string dredge = "--bootstrap 20")
    {
        var table = $"tow,area_m2,length{unit},catch\n1,400,90,25\n2,400,90,{25 - count}\n2,400,{size},{count}\n";
        return On(table, Saved).With("saved.json", Workspace.Published($"dredge simulated-dives.csv {dredge}").Output);
    }
}
