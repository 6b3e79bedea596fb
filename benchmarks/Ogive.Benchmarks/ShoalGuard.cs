using Ogive.Comparison;
using Ogive.Resampling;
using Ogive.Tests.Support;

namespace Ogive.Benchmarks;

internal sealed class ShoalGuard()
    : Benchmark(
        "calibration-shoals",
        "whether the mixed catch ratio ends weak or right when shoals drive the pairs' levels"
    )
{
    private static readonly double[] Lengths = [17, 29, 45];

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(200);
        (string Name, CalibrationTrial Trial)[] cases =
        [
            ("no shoals", new()),
            ("shoals that one gear may meet and the other miss", new() { Nurseries = 0.5, Shoaling = 1 }),
            ("nurseries where the new gear takes half as much", new() { Nurseries = 0.4, OnNursery = 0.5 }),
            (
                "both",
                new()
                {
                    Nurseries = 0.4,
                    Shoaling = 0.7,
                    OnNursery = 0.5,
                }
            ),
        ];
        foreach (var (name, trial) in cases)
        {
            var ends = new (bool IsWeak, int Held, string? Why)[runs];
            Replicates.Run(runs, new() { Seed = 1 }, () => (run, random) =>
                {
                    var fit = CatchComparison.Fit(
                        trial.DrawPairs(random),
                        new()
                        {
                            IsMixed = true,
                            Permutations = 100,
                            Uncertainty = new() { Threads = 1 },
                        }
                    );
                    bool Holds(double length) =>
                        fit.RatioAt(length) is var ratio
                        && ratio.Lower <= trial.TrueRatio(length)
                        && trial.TrueRatio(length) <= ratio.Upper;
                    ends[run] = (
                        fit.Status != FitStatus.Ok,
                        Lengths.Count(Holds),
                        fit.Status == FitStatus.Ok ? null : fit.Warnings[0].Code
                    );
                });
            var guarded = ends.Average(end => end.IsWeak ? 1 : (double)end.Held / Lengths.Length);
            bench.Target(
                $"{name}: weak {ends.Average(end => end.IsWeak ? 1 : 0):0.0%}, right "
                    + $"{ends.Average(end => end.Held) / Lengths.Length:0.0%}, "
                    + $"weak or right {guarded:0.0%} (92% or more)",
                guarded >= 0.92
            );
            var reasons = ends.Select(end => end.Why).OfType<string>().CountBy(code => code);
            Console.WriteLine($"         first warnings: {string.Join(", ", reasons)}");
        }
    }
}
