using MathNet.Numerics.Statistics;
using Ogive.Depletion;
using Ogive.Resampling;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class FleetRecovery()
    : Benchmark("vms-recovery", "bias and coverage of the efficiency over simulated openings")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(100);
        Measure(bench, "a fleet that chases the beds", new(), runs);
        Measure(bench, "the same with 8 trips, fully sampled", new() { Trips = 8, SampledShare = 1 }, runs);
        Measure(bench, "the same with 24 trips, at 0.25", new() { Efficiency = 0.25 }, runs);
        Measure(bench, "a fleet that fishes evenly", new() { Chases = false }, runs);
    }

    /// <summary>A fleet with no estimate counts as a miss.</summary>
    private static void Measure(Bench bench, string name, SimulatedFleet fleet, int runs)
    {
        var (truth, fits) = (
            fleet.Efficiency,
            new (Estimate? Corrected, Estimate? Plain, double? Whole, bool RegionsDiffer)[runs]
        );
        Replicates.Run(runs, new(), () => (run, _) =>
            {
                var season = fleet with { Seed = run + 1 };
                var fit = SpatialDeLury.Fit(
                    season.Pings,
                    season.Tows,
                    season.Options with
                    {
                        EffortRuns = 0,
                        Uncertainty = new() { Threads = 1 },
                    }
                );
                fits[run] = (
                    fit.CorrectedEfficiency,
                    fit.Efficiency,
                    fit.Statistics.GetValueOrDefault("whole_area_efficiency"),
                    fit.Statistics.GetValueOrDefault("regions_p_value") < 0.05
                );
            });

        string Describe(IEnumerable<Estimate?> estimates) =>
            $"mean {estimates.Average(each => each?.Value):0.000}, sd "
            + $"{estimates.Select(each => each?.Value).StandardDeviation():0.000}, "
            + $"95% interval covers {estimates.Count(each => each?.Lower <= truth && truth <= each?.Upper)} of {runs}";
        Console.WriteLine($"  {name}: truth {truth}, {fits.Count(fit => fit.Plain is null)} with no estimate");
        bench.Target(
            $"corrected: {Describe(fits.Select(fit => fit.Corrected))} (mean within 0.02)",
            Math.Abs(fits.Average(fit => fit.Corrected?.Value) - truth ?? 1) <= 0.02
        );
        Console.WriteLine($"         uncorrected: {Describe(fits.Select(fit => fit.Plain))}");
        Console.WriteLine(
            $"         whole area: mean {fits.Average(fit => fit.Whole):0.000}; regions said to differ in "
                + $"{fits.Count(fit => fit.RegionsDiffer)}"
        );
    }
}
