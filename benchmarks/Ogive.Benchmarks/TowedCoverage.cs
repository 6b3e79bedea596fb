using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class TowedCoverage()
    : Benchmark("towed-coverage", "how often 95% intervals hold the true L50, in simulated trials whose hauls differ")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (var hauls in (int[])[5, 10, 20])
        {
            var covered = Coverage(new() { Hauls = hauls }, runs, bootstrap: null);
            bench.Target(
                $"covered, {hauls} hauls: {covered:0.0%} (92 to 98%); "
                    + $"{Coverage(new() { Hauls = hauls }, runs, 0):0.0%} with --bootstrap 0",
                covered is >= 0.92 and <= 0.98
            );
        }

        var few = new TrawlTrial { Hauls = 3 };
        Console.WriteLine(
            $"  covered, 3 hauls: {Coverage(few, runs, null):0.0%}; {Coverage(few, runs, 0):0.0%} with "
                + $"--bootstrap 0; {Coverage(few, runs, 1000):0.0%} with --bootstrap 1000"
        );
        Console.WriteLine(
            $"  paired with the split estimated, 10 hauls: {Coverage(new() { Split = 0.5 }, runs, null):0.0%}"
        );
    }

    /// <summary>A trial with no interval counts as a miss.</summary>
    private static double Coverage(TrawlTrial trial, int runs, int? bootstrap)
    {
        var holds = new bool[runs];
        Replicates.Run(runs, new() { Seed = trial.Hauls }, () => (run, random) =>
            {
                var options = new SelectionOptions
                {
                    Uncertainty = new()
                    {
                        Bootstrap = bootstrap,
                        Seed = run,
                        Threads = 1,
                    },
                };
                var fit = trial.Split is null
                    ? TowedGear.Covered(trial.Draw(random), options)
                    : TowedGear.Paired(trial.Draw(random), options: options);
                holds[run] = fit.L50?.Lower <= trial.L50 && trial.L50 <= fit.L50?.Upper;
            });
        return holds.Count(held => held) / (double)runs;
    }
}
