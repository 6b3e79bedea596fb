using Ogive.Selectivity;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of compare, two-gear and three-part.</summary>
internal static class DesignPairs
{
    private const string Test = "2 8 27 50 73 92 98 100 100";
    private const string Control = "100 100 100 100 100 100 100 100 100";
    private const string Bell = "3 12 35 66 80 66 35 12 3";

    public static Pair[] All =>
        [
            Pair.Of("check-units", Ok, 28.5, 28, size =>
                    On(Classes("test,control", Test, Control), $"compare --min-size {size}")
                )
                .From(nameof(DesignWarnings.SizeOutside))
                .Naming("28.5"),
            Pair.Of("check-units", Ok, 20, 20.5, size =>
                    On(Classes("test,control", Test, Control), $"compare --min-size {size}")
                )
                .From(nameof(DesignWarnings.SizeOutside)),
            Pair.Of("empty-compartment", Failed, 0, 1, count => TwoGear($"0 0 {count} 0 0", Falling))
                .From(nameof(DesignWarnings.EmptyGear))
                .Naming("test"),
            Pair.Of(
                    "not-identified",
                    Weak,
                    "90 95 98 100 100 100 100 100 100",
                    "60 80 95 100 100 100 100 100 100",
                    test => TwoGear(test, Control)
                )
                .From(nameof(DesignWarnings.GearsAlike)),
            Pair.Of("not-identified", Weak, Control, "27 50 73 92 98 100 100 100 100", control =>
                    TwoGear(Test, control)
                )
                .From(nameof(DesignWarnings.CurveUnseen))
                .Naming("control"),
            Pair.Of("unequal-power", Weak, 600, 1000, fish => TwoCurves(fish, 1))
                .From(nameof(DesignWarnings.PowerUnchecked))
                .Offering("split"),
            Pair.Of("unequal-power", Weak, 1.03, 1, power => TwoCurves(100_000, power))
                .From(nameof(DesignWarnings.PowerUnequal))
                .Offering("split=estimate", "efforts"),
            Pair.Of("empty-compartment", Failed, 0, 1, count => ThreePart($"0 0 0 0 {count} 0 0 0 0"))
                .From(nameof(DesignWarnings.EmptyForepart)),
            Pair.Of("at-boundary", Weak, "0 0 0 0 80 0 0 0 0", Bell, forepart => ThreePart(forepart))
                .From(nameof(DesignWarnings.NoForepartBell))
                .Offering("forepart-curve"),
            Pair.Of("extrapolated", Weak, "2 4 8 14 22 32 43 53 60", Bell, forepart => ThreePart(forepart))
                .From(nameof(DesignWarnings.ForepartModeOutside))
                .Offering("at"),
            Pair.Of("not-identified", Weak, "2 3 4 5 6 6 6 6 5", Bell, forepart => ThreePart(forepart))
                .From(nameof(DesignWarnings.ForepartModeUnsure))
                .Offering("at"),
            Pair.Of("two-stage", Ok, 0, 50, replicates =>
                    ThreePart(Bell, $"--method two-stage --bootstrap {replicates}")
                )
                .Offering("method=joint"),
        ];

    private static Attempt ThreePart(string forepart, string options = "") =>
        On(Classes("test,control,forepart", Test, Control, forepart), $"three-part {options}");

    /// <summary>Gears with L50s of 29 and 25, among fish that end where the first has barely levelled off.</summary>
    private static Attempt TwoCurves(double fish, double power)
    {
        string Kept(double l50, double met) =>
            string.Join(
                ' ',
                Enumerable.Range(20, 13).Select(length => Math.Round(met / (1 + Math.Exp(0.6 * (l50 - length)))))
            );
        return TwoGear(Kept(29, power * fish), Kept(25, fish));
    }

    private static Attempt TwoGear(string test, string control) =>
        On(Classes("test,control", test, control), "two-gear");
}
