using Ogive.Efficiency;
using static Ogive.FitStatus;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of dredge.</summary>
internal static class DredgePairs
{
    private const string Squares = "--method least-squares";
    private const string Ratio = "--method ratio";
    private const string Given = "dredge --parameters 0.646,0.088,58.62 --errors 0.02,0.005,1";

    public static Pair[] All =>
        [
            Pair.Of("empty-compartment", Failed, 0, 1, count => Dredge($"0 0 {count} 0 0", Falling))
                .From(nameof(DredgeWarnings.NothingCaught))
                .Offering("caught"),
            Pair.Of("empty-compartment", Failed, 0, 1, count => Dredge(Rising, $"0 0 {count} 0 0"))
                .From(nameof(DredgeWarnings.NothingMissed))
                .Offering("missed"),
            Pair.Of("not-identified", Failed, Falling, Rising, caught => Dredge(caught, "20 20 20 20 20"))
                .From(nameof(DredgeWarnings.NoRise))
                .Offering("method=ratio"),
            Pair.Of("separation", Failed, "0 0 0 20 20 20", "0 2 6 16 20 20", caught =>
                    Dredge(caught, "20 20 20 20 20 20")
                )
                .From(nameof(DredgeWarnings.Step))
                .Offering("method=ratio", "groups"),
            Pair.Of("at-boundary", Weak, 0, 3, missed => Dredge("1 5 10 15 19 20", $"19 15 10 5 {missed} {missed}"))
                .From(nameof(DredgeWarnings.EmaxAtLimit))
                .Offering("at"),
            Pair.Of("extrapolated", Ok, 27.2, 26.8, l50 => On(Dives(1, l50), "dredge"))
                .From(nameof(DredgeWarnings.NoPlateau))
                .Naming("30")
                .Offering("at"),
            Pair.Of("extrapolated", Weak, 28.7, 26.8, l50 => On(Dives(1, l50), "dredge"))
                .From(nameof(DredgeWarnings.NoPlateau))
                .Offering("at"),
            Pair.Of("not-identified", Failed, 25, 26, end => On(Dives(1), $"dredge {Squares} --range 23:{end}"))
                .From(nameof(DredgeWarnings.TooFewLeft))
                .Offering("min-count", "range"),
            Pair.Of("smoothed-errors", Ok, 2, 1.9, window => On(Dives(1), $"dredge {Squares} --smooth {window}"))
                .Offering("bootstrap=1000", "method=likelihood"),
            Pair.Of("model-based", Ok, 2, 1, dives => On(Dives(dives), $"dredge {Squares}"))
                .From(nameof(DredgeWarnings.DivesPooled))
                .Offering("intervals=jackknife", "method=likelihood"),
            Pair.Of("no-correlations", Ok, "", " --correlations 0,0,0", option => new(Given + option))
                .Offering("correlations"),
            Pair.Of("few-hauls", Weak, 1, 2, dives => On(Dives(dives), $"dredge {Ratio}"))
                .From(nameof(DredgeWarnings.OneDive))
                .Offering("haul", "method=likelihood"),
            Pair.Of("few-hauls", Ok, 4, 5, dives => On(Dives(dives), $"dredge {Ratio}"))
                .From(nameof(DredgeWarnings.FewDives)),
            Pair.Of("few-hauls", Ok, "", "H2,35,5,5\n", row =>
                    On(Dives(5) + "H1,35,6,4\n" + row, $"dredge {Ratio} --groups 33")
                )
                .From(nameof(DredgeWarnings.NoSpread))
                .Naming("33"),
        ];

    private static Attempt Dredge(string caught, string missed, string options = "") =>
        On(Classes("caught,missed", caught, missed), $"dredge {options}");

    /// <summary>Dives behind a dredge whose curve has an L50 near 24 and a range of 3.</summary>
    private static string Dives(int count, double l50 = 24, double emax = 0.6) =>
        Hauls(Enumerable.Range(0, count).Select(i => Logistic(l50 + (0.3 * i), 3, 1000, emax)))
            .Replace("codend,cover", "caught,missed");
}
