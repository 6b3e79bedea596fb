using Ogive.Selectivity.Keeping;
using Ogive.Selectivity.Sequence;
using Ogive.StaticGear;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of grids, curves of two steps, floors and indicators.</summary>
internal static class SequencePairs
{
    private const string Out = "70 68 62 50 35 20 8 2 0";
    private const string Cover = "28 26 20 12 6 2 1 0 0";
    private const string Codend = "2 6 18 38 59 78 91 98 100";
    private const string None = "0 0 0 0 0 0 0 0 0";

    public static Pair[] All =>
        [
            Pair.Of("empty-compartment", Failed, None, Out, device => Grid(device, Cover, Codend))
                .From(nameof(SequenceWarnings.EmptyDevice))
                .Offering("device"),
            Pair.Of("empty-compartment", Failed, None, Cover, cover => Grid(Out, cover, Codend))
                .From(nameof(SequenceWarnings.EmptyCover))
                .Offering("cover"),
            Pair.Of("not-identified", Failed, true, false, swap =>
                    swap ? Grid(Out, Codend, Cover) : Grid(Out, Cover, Codend)
                )
                .From(nameof(SequenceWarnings.CoverHoldsLarge))
                .Offering("codend", "cover"),
            Pair.Of("wrong-kind", Failed, "pass", "escape", kind => Grid(Out, Cover, Codend, $"--kind {kind}"))
                .Naming("small ones")
                .Offering("kind=escape"),
            Pair.Of("wrong-kind", Failed, "escape", "pass", kind => Made("grid --kind pass", $"grid --kind {kind}"))
                .Naming("large ones")
                .Offering("kind=pass"),
            Pair.Of("not-identified", Failed, "--device-l50 75", "", truth => Made($"grid {truth}", "grid"))
                .From(nameof(SequenceWarnings.NeverHalf))
                .Naming("keeps only 30."),
            Pair.Of("parts-unclear", Weak, "--device-l50 4", "", truth => Made($"grid {truth}", "grid"))
                .From(nameof(SequenceWarnings.PartUnseen))
                .Naming("the grid or panel sorts"),
            Pair.Of("parts-unclear", Weak, "--l50 8 --mean-length 40 --length-sd 6 --device-l50 39", "", truth =>
                    Made($"grid --sr 6 {truth}", "grid")
                )
                .From(nameof(SequenceWarnings.PartUnseen))
                .Naming("the codend sorts"),
            Pair.Of("parts-unclear", Weak, "logistic", "dual", curve =>
                    Made($"covered --curve {curve}", "covered --curve dual")
                )
                .From(nameof(SequenceWarnings.OneStepIsEnough))
                .Offering("curve=logistic"),
            Pair.Of("parts-unclear", Weak, "--contact 1 --device-l50 30 --device-sr 12 --sr 3", "", truth =>
                    Made($"covered --curve sequential {truth}", "covered --curve sequential")
                )
                .From(nameof(SequenceWarnings.PartsUnclear)),
            Pair.Of("at-boundary", Ok, "0 1 3 8 10 6 2 1 0", Cover, cover =>
                    Grid("100 99 95 80 50 20 5 1 0", cover, "0 0 2 12 40 74 93 98 100")
                )
                .From(nameof(SequenceWarnings.FullContact))
                .Offering("bootstrap=1000"),
            Pair.Of("not-identified", Failed, "", "--split 0.5", split =>
                    Made("paired --curve sequential --kind pass", $"paired --kind pass {split}")
                )
                .From(nameof(SequenceWarnings.PassNeedsSplit))
                .Offering("split=0.5"),
            Pair.Of("extrapolated", Weak, "--range :32", "", range => Made("grid --kind pass", $"grid {range}"))
                .From(nameof(SequenceWarnings.NoPeak))
                .Offering("at"),
            Pair.Of("parts-unclear", Weak, "30 30 30 30 30 30 30 30 30", Out, device =>
                    Grid(device, "68 62 50 35 20 8 2 0 0", "2 8 20 35 50 62 68 70 70")
                )
                .From(nameof(SequenceWarnings.NoSorting)),
            Pair.Of("odd-haul", Weak, None, Cover, ThreeHauls)
                .From(nameof(SequenceWarnings.Emptied))
                .Naming("cover", "H3")
                .Offering("exclude-hauls=H3"),
            Pair.Of("one-sided-hauls", Ok, None.Replace("0", "NA"), Cover, ThreeHauls)
                .From(nameof(SequenceWarnings.NotCounted))
                .Naming("cover", "H3")
                .Offering("exclude-hauls=H3"),
            Pair.Of("device-left-out", Ok, "grid", "depth", header =>
                    On(Classes($"{header},cover,codend", Out, Cover, Codend), "covered")
                )
                .Naming("grid"),
            Pair.Of("at-boundary", Ok, "", "--tangling 0.1", floor =>
                    Made($"gillnet --length-sd 4 {floor}", "gillnet --tangling")
                )
                .From(nameof(StaticWarnings.NoTangling)),
            Pair.Of("check-units", Ok, 20, 20.5, size => On(Logistic(25), $"covered --min-size {size}"))
                .Naming("(20 to 30)")
                .Offering("min-size", "population"),
            Pair.Of("extrapolated", Ok, 6, 5, far => Applied($"17,{far}\n22,{100 - far}\n23,0.01\n27,99\n28,1"))
                .From(nameof(KeepingWarnings.BeyondTrial))
                .Naming("undersized fish, 6%"),
            Pair.Of("extrapolated", Weak, 32, 31, far => Applied($"22,100\n23,1\n27,40\n{far},60"))
                .From(nameof(KeepingWarnings.BeyondTrial))
                .Naming("legal fish, 60%"),
            Pair.Of("coarse-classes", Ok, "22.5,5\n27.5,5", "23.5,5\n24.5,5\n25.5,5", Applied).Naming("5 wide"),
        ];

    private static Attempt Grid(string device, string cover, string codend, string options = "") =>
        On(Classes("device,cover,codend", device, cover, codend), $"grid {options}");

    private static Attempt ThreeHauls(string lastCover)
    {
        const string Header = "grid cover,codend cover,codend";
        var (first, second) = (
            Classes(Header, Out, Cover, Codend),
            Classes(Header, Out, Cover, Codend.Replace("59", "55"))
        );
        return On(
            Hauls(first, second, Classes(Header, Out.Replace("35", "39"), lastCover, Codend)),
            "grid --bootstrap 0"
        );
    }

    private static Attempt Made(string simulate, string analyse)
    {
        var steady = simulate.StartsWith("gillnet", StringComparison.Ordinal) ? "" : "--l50-sd 0";
        return On(Simulated($"{simulate} --hauls 1 --fish 30000 {steady}"), analyse);
    }

    private static Attempt Applied(string rows) =>
        On(Logistic(25), "covered --min-size 25 --population fish.csv").With("fish.csv", $"length,number\n{rows}\n");
}
