using Ogive.Resampling;
using Ogive.StaticGear;

namespace Ogive.Benchmarks;

internal sealed class StaticCoverage()
    : Benchmark("static-coverage", "how often 95% intervals hold the true mode, in simulated gillnet surveys")
{
    private const double Mode = 25;
    private const int Resamples = 400;

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(300);
        var trial = new GangTrial((length, ratio) => Math.Exp(-Math.Pow(Math.Log(length / ratio / Mode) / 0.12, 2) / 2))
        {
            Abundance = 8,
        };
        var varying = trial with { Sets = 10, Variation = 0.03 };
        var (single, resampled) = (Coverage(trial, runs, 0), Coverage(varying, runs, Resamples));
        bench.Target($"one set, model-based: {single:0.0%} (92 to 98%)", single is >= 0.92 and <= 0.98);
        bench.Target($"10 sets that differ, bootstrap: {resampled:0.0%} (92 to 98%)", resampled is >= 0.92 and <= 0.98);
        Console.WriteLine($"         the same with --bootstrap 0: {Coverage(varying, runs, 0):0.0%}");
    }

    private static double Coverage(GangTrial trial, int runs, int bootstrap)
    {
        var holds = new bool[runs];
        Replicates.Run(runs, new() { Seed = trial.Sets }, () => (run, random) =>
            {
                var options = new GillnetOptions
                {
                    Curve = BellCurve.Lognormal,
                    Uncertainty = new()
                    {
                        Bootstrap = bootstrap,
                        Seed = run,
                        Threads = 1,
                    },
                };
                holds[run] =
                    Gillnets.Fit(trial.Draw(random), trial.Gang, options).ModeOf(trial.Gang.Meshes[0])
                        is { Lower: <= Mode, Upper: >= Mode };
            });
        return holds.Count(held => held) / (double)runs;
    }
}
