using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Tests.Support;

namespace Ogive.Benchmarks;

internal sealed class UnequalHauls()
    : Benchmark("unequal-hauls", "when the default fit points to the mixed model, and what that then gains")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (var sizes in (double[])[0, 0.5, 1.3])
        {
            var trial = new VaryingTrial(15, 400) { LogSizeSd = sizes };
            var results = new Errors[runs];
            Replicates.Run(runs, new(), () => (run, random) => results[run] = Measure(trial.Draw(random)));
            var noted = Array.FindAll(results, result => result.IsNoted);
            bench.Target(
                $"15 hauls, sd of log size {sizes}: noted in {noted.Length / (double)runs:0%}; error of L50 "
                    + $"{Describe(results)}"
                    + (noted.Length > 0 ? $", and where noted {Describe(noted)}" : ""),
                sizes > 1 ? Gain(noted) >= 1.5 : 20 * noted.Length < runs
            );
        }
    }

    private static Errors Measure(List<Haul> hauls)
    {
        var (options, findings) = (new SelectionOptions { Uncertainty = new() { Threads = 1 } }, new Findings());
        var pooled = TowedGear.Covered(hauls, options);
        TwoCurves.AddTypical(pooled, null, options, findings);
        return new(
            findings.Warnings.Count > 0,
            pooled.L50?.Value - VaryingTrial.L50,
            TowedGear.CoveredMixed(hauls).L50?.Value - VaryingTrial.L50
        );
    }

    /// <summary>What the note claims to be at least 1.5.</summary>
    private static double Gain(Errors[] results) =>
        RootMeanSquare(results.Select(each => each.Pooled)) / RootMeanSquare(results.Select(each => each.Mixed));

    private static string Describe(Errors[] results) =>
        $"{RootMeanSquare(results.Select(each => each.Pooled)):0.00} pooled and "
        + $"{RootMeanSquare(results.Select(each => each.Mixed)):0.00} mixed";

    private static double RootMeanSquare(IEnumerable<double?> errors) =>
        Math.Sqrt(errors.Average(error => error * error) ?? double.NaN);

    private sealed record Errors(bool IsNoted, double? Pooled, double? Mixed);
}
