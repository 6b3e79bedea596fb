using Ogive.Efficiency;
using Ogive.Selectivity;
using Ogive.StaticGear;

namespace Ogive.Benchmarks;

internal sealed class Coverage()
    : Benchmark("coverage", "how often 95% intervals hold the truth, by design, method and kind of trial, as a table")
{
    private const double Target = 0.92;

    private static readonly int[] Sizes = [2, 3, 5, 10, 20];
    private static readonly string[] Sigmoid = ["L50", "SR"];

    private static readonly Trial[] Trials =
    [
        new("400 fish", 400),
        new("40 fish", 40),
        new("400 fish, unequal", 400, 1.2),
        new("40 fish, unequal", 40, 1.2),
        new("400 fish, subsampled", 400, IsSubsampled: true),
    ];

    private static Method[] Methods =>
        [
            new("Covered", VaryingGears.Covered, Sigmoid, (hauls, how) =>
                TowedGear.Covered(hauls, new() { Uncertainty = how })
            ),
            new("Paired", VaryingGears.Paired, Sigmoid, (hauls, how) =>
                TowedGear.Paired(hauls, null, new() { Uncertainty = how })
            ),
            new("Gillnet", VaryingGears.Gillnet(), ["mode", "sd"], (sets, how) =>
                Gillnets.Fit(sets, VaryingGears.Gang, new() { Uncertainty = how })
            ),
            new("Dredge", VaryingGears.Dredge, ["emax", "L50"], (dives, how) => Dredge.Likelihood(dives, how)),
            new(
                "Covered, mixed",
                VaryingGears.Covered,
                Sigmoid,
                (hauls, _) => TowedGear.CoveredMixed(hauls),
                IsTypical: true
            ),
            new(
                "Paired, mixed",
                VaryingGears.Paired,
                Sigmoid,
                (hauls, _) => TowedGear.PairedMixed(hauls),
                IsTypical: true
            ),
        ];

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(200);
        Console.WriteLine($"| Trial | {string.Join(" | ", Sizes.Select(hauls => $"{hauls} hauls"))} |");
        Console.WriteLine($"|---|{string.Concat(Sizes.Select(_ => "---|"))}");
        var plain = Methods[0] with
        {
            Name = "Covered, model-based",
            Fit = (hauls, how) => Methods[0].Fit(hauls, how with { Bootstrap = 0 }),
        };
        Row(plain, Trials[0], runs);
        var cells = Methods.SelectMany(method => Trials.SelectMany(trial => Row(method, trial, runs))).ToList();
        var lacking = cells.Count(cell => cell.HeldOrWeak < Target);
        bench.Target(
            $"{lacking} of {cells.Count} cells hold the truth, or are weak, in under {Target:0%} of trials",
            lacking == 0
        );
    }

    private static List<Cell> Row(Method method, Trial trial, int runs)
    {
        double[] truth = method.IsTypical
            ? [VaryingGears.L50, VaryingGears.Range]
            : Array.ConvertAll(method.Headlines, name =>
                method.Fit([method.Maker.WholeCatch()], new()).Estimates[name].Value!.Value
            );
        var maker = method.Maker with
        {
            Fish = trial.Fish,
            Inequality = trial.Inequality,
            IsSubsampled = trial.IsSubsampled,
        };
        var cells = Sizes.Select(hauls => Measure(method, maker with { Hauls = hauls }, truth, runs)).ToList();
        Console.WriteLine($"| {method.Name}: {trial.Name} | {string.Join(" | ", cells)} |");
        return cells;
    }

    /// <summary>Five hauls cut their percentiles far out, so they need more replicates than the others.</summary>
    private static Cell Measure(Method method, HaulMaker maker, double[] truth, int runs)
    {
        int? replicates = maker.Hauls switch
        {
            < 5 => null,
            5 => 500,
            _ => 200,
        };
        var shares = HaulMaker.Shares(runs, maker.Hauls + maker.Fish, random =>
        {
            var fit = method.Fit(
                maker.Draw(random),
                new()
                {
                    Bootstrap = replicates,
                    Seed = random.Next(),
                    Threads = 1,
                }
            );
            double Holds(int i) =>
                fit.Status != FitStatus.Ok ? double.NaN
                : fit.Estimates[method.Headlines[i]] is var own && (own.Lower > truth[i] || own.Upper < truth[i]) ? 0
                : 1;
            return [Holds(0), Holds(1), fit.Status == FitStatus.Ok ? 0 : 1];
        });
        return new(shares[0], shares[1], shares[2]);
    }

    private sealed record Trial(string Name, int Fish, double Inequality = 0, bool IsSubsampled = false);

    /// <summary>
    /// A way to analyse a design, which claims the curve of a typical haul or else that of the whole catch.
    /// </summary>
    private sealed record Method(
        string Name,
        HaulMaker Maker,
        string[] Headlines,
        Func<List<Haul>, UncertaintyOptions, Fit> Fit,
        bool IsTypical = false
    );

    /// <summary>The coverage of two estimates among the results that were ok, and the share that were not.</summary>
    private sealed record Cell(double First, double Second, double Weak)
    {
        public double HeldOrWeak => Weak == 1 ? 1 : Weak + ((1 - Weak) * Math.Min(First, Second));

        public override string ToString() =>
            (Weak == 1 ? "–" : $"{100 * First:0}, {100 * Second:0}")
            + (Weak >= 0.05 ? $" ({100 * Weak:0})" : "")
            + (HeldOrWeak < Target ? " †" : "");
    }
}
