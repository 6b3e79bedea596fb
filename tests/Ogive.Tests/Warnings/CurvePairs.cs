using Ogive.Fitting;
using Ogive.Selectivity;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings about one fitted selection curve.</summary>
internal static class CurvePairs
{
    public static Pair[] All =>
        [
            Pair.Of("no-fish", Failed, 0, 1, count => Covered($"0 0 {count}", "0 0 0"))
                .From(nameof(FitWarnings.NoFish))
                .Offering("where", "range", "exclude-hauls"),
            Pair.Of("not-identified", Failed, 0, 1, count => Covered($"5 {count}", "5 0"))
                .From(nameof(FitWarnings.OneClass))
                .Offering("length", "bin", "range"),
            Pair.Of("not-identified", Failed, "richards", "logistic", curve =>
                    Covered("5 15", "15 5", $"--curve {curve}")
                )
                .From(nameof(FitWarnings.TooFewClasses)),
            Pair.Of("not-identified", Failed, "10 10 10", "8 10 12", kept => Covered(kept, "10 10 10"))
                .From(nameof(FitWarnings.NoSelection)),
            Pair.Of("empty-compartment", Failed, 0, 1, count => Covered($"0 {count} 0", "9 5 1"))
                .From(nameof(TowedWarnings.NothingKept))
                .Naming("codend"),
            Pair.Of("empty-compartment", Failed, 0, 1, count => Covered("1 5 9", $"0 {count} 0"))
                .From(nameof(TowedWarnings.NothingEscaped))
                .Naming("cover"),
            Pair.Of("empty-compartment", Failed, 0, 1, count => Paired($"0 {count} 0", "9 5 1"))
                .From(nameof(TowedWarnings.EmptyTest))
                .Naming("test"),
            Pair.Of("empty-compartment", Failed, 0, 1, count => Paired("1 5 9", $"0 {count} 0"))
                .From(nameof(TowedWarnings.EmptyControl))
                .Naming("control"),
            Pair.Of("separation", Failed, 0, 1, stray => Covered($"0 {stray} 9 9", $"9 9 {stray} 0"))
                .From(nameof(FitWarnings.Separation))
                .Naming("21", "22"),
            Pair.Of("not-identified", Weak, 0.9, 1.1, range => On(Logistic(25, range), "covered"))
                .From(nameof(FitWarnings.RangeUnderOneClass)),
            Pair.Of("not-identified", Weak, 1, 10, fish =>
                    Covered($"{fish} {2 * fish} {3 * fish}", $"{3 * fish} {2 * fish} {fish}")
                )
                .From(nameof(FitWarnings.L50Unbounded))
                .Naming("20", "22"),
            Pair.Of("not-identified", Weak, ("2 7 13 18 19", "1 6 2 9 8"), ("2 7 13 18 19", "3 6 2 9 3"), fish =>
                    Covered(fish.Item1, fish.Item2)
                )
                .From(nameof(FitWarnings.RangeUnsure)),
            Pair.Of(
                    "not-identified",
                    Weak,
                    ("0 1 2 0 2 7", "6 2 1 2 2 0"),
                    ("1 5 12 17 19 20", "20 20 20 20 20 20"),
                    fish => Paired(fish.Item1, fish.Item2, "--curve richards")
                )
                .From(nameof(FitWarnings.FlatLikelihood)),
            Pair.Of("extrapolated", Weak, 30.2, 29.8, l50 => On(Logistic(l50, fish: 1000), "covered"))
                .From(nameof(FitWarnings.L50Outside))
                .Naming("20", "30"),
            Pair.Of("extrapolated", Ok, 28.6, 28.4, l50 => On(Logistic(l50, fish: 1000), "covered"))
                .From(nameof(FitWarnings.QuartileOutside)),
            Pair.Of("extrapolated", Weak, 10.2, 9.8, range => On(Logistic(25, range, fish: 1000), "covered"))
                .From(nameof(FitWarnings.QuartilesOutside)),
            Pair.Of("extrapolated", Ok, 30.1, 30, length => On(Logistic(25), $"covered --at {length}"))
                .From(nameof(FitWarnings.AskedOutside))
                .Naming("30.1"),
            Pair.Of("falling-curve", Ok, -3, 3, range => On(Logistic(25, range), "covered")),
            Pair.Of("not-reached", Ok, 0.73, 0.77, ceiling =>
                    On(Logistic(24, 2, 1000, ceiling), "covered --curve ceiling")
                )
                .From(nameof(FitWarnings.NotReached))
                .Offering("at"),
            Pair.Of("at-boundary", Weak, 1, 0.98, ceiling =>
                    On(Logistic(25, 2, 100, ceiling), "covered --curve ceiling")
                )
                .From(nameof(FitWarnings.ShapeIsLogistic))
                .Naming("ceiling")
                .Offering("curve=logistic"),
            Pair.Of("at-boundary", Weak, "0 0 50 70 80 90 95", "10 25 50 70 80 90 95", kept =>
                    Covered(kept, "90 75 50 30 15 5 2", "--curve richards")
                )
                .From(nameof(FitWarnings.ShapeAtBoundary))
                .Offering("curve=all"),
            Pair.Of("better-curve", Weak, 0.9, 0.99, ceiling => On(Logistic(24, 2, 100, ceiling), "covered"))
                .Naming("ceiling", "SR")
                .Offering("curve=ceiling", "curve=all"),
            Pair.Of("poor-fit", Weak, 0.9, 0.99, ceiling => On(Logistic(24, 2, 100, ceiling), "covered"))
                .From(nameof(CurveWarnings.PoorFit))
                .Offering("curve=all", "overdispersion=true")
                .Outlasting("overdispersion"),
            Pair.Of("check-units", Ok, 25.1, 24.9, mesh => On(Logistic(25), $"covered --mesh {mesh}"))
                .From(nameof(TowedWarnings.MeshUnit))
                .Offering("mesh", "length-unit"),
            Pair.Of("check-units", Ok, 1.66, 1.67, mesh => On(Logistic(25), $"covered --mesh {mesh}"))
                .From(nameof(TowedWarnings.MeshUnit))
                .Offering("mesh", "length-unit"),
            Pair.Of("not-identified", Failed, "estimate", "0.5", split =>
                    new($"paired trouser-trawl.csv --curve ceiling --split {split}")
                )
                .From(nameof(TowedWarnings.CeilingNeedsFixedSplit))
                .Offering("split=0.5"),
            Pair.Of("at-boundary", Weak, "32 70", "24 26", large => Paired($"2 4 8 16 {large}", "30 30 30 30 30 30"))
                .From(nameof(TowedWarnings.SplitAtBoundary))
                .Offering("split=0.5"),
            Pair.Of("unresolved-optimum", Weak, "bi-lognormal", "lognormal", curve =>
                new($"gillnet simulated-gillnet-sets.csv --curve {curve} --bootstrap 0")
            ),
            Pair.Of("unresolved-replicates", Ok, 1.2, 3, range =>
                On(Logistic(25, range, fish: 20), "covered --bootstrap 200")
            ),
            Pair.Of("hand-method", Ok, "straight-line", "likelihood", method =>
                On(Logistic(25), $"covered --method {method}")
            ),
            Pair.Of("not-identified", Failed, 0, 5, count =>
                    Covered($"0 {count} 10 20", "20 15 10 0", "--method logit-regression")
                )
                .From(nameof(DesignWarnings.NoMiddleClasses)),
            Pair.Of("not-identified", Failed, 25, 24, length =>
                    Paired(Rising, "20 20 20 20 20", $"--method straight-line --equal-above {length}")
                )
                .From(nameof(DesignWarnings.NoLargeFish))
                .Naming("25")
                .Offering("equal-above"),
            Pair.Of("not-reached", Ok, 0.7, 0.8, ceiling =>
                    On(Logistic(24, 2, 1000, ceiling), "covered --curve spline")
                )
                .From(nameof(DesignWarnings.SplineNotReached))
                .Offering("at"),
            Pair.Of("several-crossings", Ok, "700 600", "850 800", large =>
                Covered($"50 200 500 800 900 {large}", "950 800 500 200 100 200 250", "--curve spline")
            ),
            Pair.Of("separation", Failed, 0, 2, stray =>
                    Covered($"0 0 {stray} 9 9 9", $"9 9 9 {stray} 0 0", "--curve spline")
                )
                .From(nameof(DesignWarnings.NoOverlap)),
        ];

    private static Attempt Covered(string kept, string escaped, string options = "") =>
        On(Classes("codend,cover", kept, escaped), $"covered {options}");

    private static Attempt Paired(string test, string control, string options = "") =>
        On(Classes("test,control", test, control), $"paired {options}");
}
