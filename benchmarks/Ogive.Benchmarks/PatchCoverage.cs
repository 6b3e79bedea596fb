using MathNet.Numerics.Statistics;
using Ogive.Patches;
using Ogive.Resampling;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class PatchCoverage()
    : Benchmark("patch-coverage", "how often the patch model's 95% intervals hold the truth, on beds of single animals")
{
    private const string Efficiency = "efficiency";
    private const string Overall = "efficiency_overall";

    /// <summary>
    /// Each bed with the estimate that must cover on it. Those with none show where the model gives way.
    /// </summary>
    private static readonly (string Name, SimulatedBed Bed, string? Target)[] Beds =
    [
        ("even", new(), Efficiency),
        ("sparse", new() { Density = 0.08 }, Efficiency),
        ("clumps of 20", new() { Clump = 20 }, Efficiency),
        ("clumps of 5, efficiency 0.3", new() { Efficiency = 0.3, Clump = 5 }, Efficiency),
        ("clumps of 5, efficiency 0.85", new() { Efficiency = 0.85, Clump = 5 }, Efficiency),
        ("clumps of 5, 50 tows", new() { Tows = 50, Clump = 5 }, Efficiency),
        (
            "clumps of 5, 12 tows on a plot 10 m wide",
            new()
            {
                Tows = 12,
                PlotWidth = 10,
                Clump = 5,
            },
            Efficiency
        ),
        ("efficiency varying between tows", new() { TowSd = 0.3 }, Overall),
        (
            "clumps of 20, 7 tows on a plot 6 m wide",
            new()
            {
                Tows = 7,
                PlotWidth = 6,
                Clump = 20,
            },
            null
        ),
        ("position error 1 m", new() { PositionError = 1 }, null),
        ("position error 3 m", new() { PositionError = 3 }, null),
    ];

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (var (name, bed, target) in Beds)
        {
            var trials = new Trial[runs];
            Replicates.Run(runs, new(), () => (run, random) => trials[run] = Try(bed, random));
            double ShareOf(Func<Trial, bool> holds) => (double)trials.Count(holds) / runs;
            var median = trials.Select(trial => trial.Estimates.GetValueOrDefault(Efficiency)?.Value).Median();
            double Covers(string estimate) => ShareOf(trial => trial.Holds(estimate, bed.Efficiency));
            var ofGround = ShareOf(trial => trial.Holds("density", trial.SweptDensity));
            Console.WriteLine(
                $"  {name}: median efficiency "
                    + $"{median:0.000}; "
                    + $"covered {Covers(Efficiency):0.0%}, overall {Covers(Overall):0.0%}; "
                    + $"density of the swept ground {ofGround:0.0%}, "
                    + $"of the bed {ShareOf(trial => trial.Holds("density", bed.Density)):0.0%}; "
                    + $"not ok {ShareOf(trial => trial.Status != FitStatus.Ok):0.0%}; "
                    + $"a tow called odd {ShareOf(trial => trial.HasOddTow):0.0%}"
            );
            if (target is not null)
            {
                bench.Target(
                    $"{target} covers {Covers(target):0.0%} (92 to 98%)",
                    Covers(target) is >= 0.92 and <= 0.98
                );
            }
        }
    }

    private static Trial Try(SimulatedBed bed, SeededRandom random)
    {
        var dredged = bed.Dredge(random);
        var fit = PatchModel.Fit(
            dredged.Tows,
            new() { GearWidth = bed.GearWidth, PositionError = bed.PositionError > 0 ? bed.PositionError : null }
        );
        return new(
            fit.Estimates,
            dredged.AnimalsMet / fit.Findings.ValueOf(PatchTerms.Ground),
            fit.Status,
            fit.Warnings.Any(warning => warning.Code is "odd-haul" or "odd-position")
        );
    }

    private sealed record Trial(
        IReadOnlyDictionary<string, Estimate> Estimates,
        double SweptDensity,
        FitStatus Status,
        bool HasOddTow
    )
    {
        public bool Holds(string name, double truth) =>
            Estimates.GetValueOrDefault(name) is { } estimate && estimate.Lower <= truth && !(estimate.Upper < truth);
    }
}
