using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class TowedCoverage() : Benchmark("towed-coverage", "how often 95% intervals hold the true L50, in simulated trials whose hauls differ")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (var hauls in (int[])[3, 5, 10, 20])
        {
            var covered = Coverage(new() { Hauls = hauls }, runs, bootstrap: null);
            var line = $"covered, {hauls} hauls: {covered:0.0%} by default, {Coverage(new() { Hauls = hauls }, runs, bootstrap: 0):0.0%} with --bootstrap 0";
            if (hauls < 5)
            {
                Console.WriteLine($"         {line}");
            }
            else
            {
                bench.Target($"{line} (92 to 98%)", covered is >= 0.92 and <= 0.98);
            }
        }

        var paired = Coverage(new() { Hauls = 10, Split = 0.5 }, runs, bootstrap: null);
        bench.Target($"paired with the split estimated, 10 hauls: {paired:0.0%} (92 to 98%)", paired is >= 0.92 and <= 0.98);
    }

    /// <summary>A trial with no interval counts as a miss.</summary>
    private static double Coverage(TrawlTrial trial, int runs, int? bootstrap)
    {
        var holds = new bool[runs];
        Replicates.Run(runs, new() { Seed = trial.Hauls }, () => (run, random) =>
        {
            var options = new SelectionOptions { Uncertainty = new() { Bootstrap = bootstrap, Seed = run, Threads = 1 } };
            var fit = trial.Split is null ? TowedGear.Covered(trial.Draw(random), options) : TowedGear.Paired(trial.Draw(random), options: options);
            holds[run] = fit.L50?.Lower <= trial.L50 && trial.L50 <= fit.L50?.Upper;
        });
        return holds.Count(held => held) / (double)runs;
    }
}
