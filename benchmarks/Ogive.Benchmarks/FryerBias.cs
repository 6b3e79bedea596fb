using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Tests.Support;

namespace Ogive.Benchmarks;

internal sealed class FryerBias()
    : Benchmark("fryer-bias", "the bias and the false effects of Fryer's method with small hauls, and when it warns")
{
    private static readonly SelectionOptions ModelBased = new() { Uncertainty = new() { Bootstrap = 0 } };

    private static readonly Dictionary<string, Func<Haul, double>> CatchSize = new()
    {
        ["size"] = haul => Math.Log(haul.Classes.Sum(fish => fish.Total)),
    };

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        Console.WriteLine("  15 covered hauls of unequal size, with the log of that size as a covariate of no effect");
        foreach (var fish in (int[])[50, 100, 200, 400, 800, 1600])
        {
            var trial = new VaryingTrial(15, fish) { LogSizeSd = 0.8 };
            var meanRange = VaryingTrial.SR * Math.Exp(trial.LogRangeSd * trial.LogRangeSd / 2);
            var (fryer, mixed) = (new Verdict?[runs], new Verdict?[runs]);
            Replicates.Run(runs, new() { Seed = fish }, () => (run, random) =>
                {
                    var hauls = trial.Draw(random);
                    var mean = TowedGear.MeanSelection(hauls, haul => TowedGear.Covered([haul], ModelBased), CatchSize);
                    fryer[run] = Judge(mean, meanRange, "SR:size");
                    mixed[run] = Judge(TowedGear.CoveredMixed(hauls, null, CatchSize), VaryingTrial.SR, "logSR:size");
                });
            Console.WriteLine($"  {fish} fish a haul\n    fryer: {Summary(fryer)}\n    mixed: {Summary(mixed)}");
        }
    }

    private static Verdict? Judge(Fit fit, double truth, string effect) =>
        fit.Estimates.GetValueOrDefault("SR") is { Value: { } value } range
            ? new(
                fit.Status == FitStatus.Ok,
                (value / truth) - 1,
                range.Lower > truth || range.Upper < truth,
                fit.Estimates[effect] is { Lower: > 0 } or { Upper: < 0 }
            )
            : null;

    private static string Summary(Verdict?[] verdicts)
    {
        var all = verdicts.OfType<Verdict>().ToList();
        string Share(Func<Verdict, bool> counts) => $"{all.Count(counts) / (double)all.Count:0%}";
        return $"SR off by {all.Average(each => each.Error):+0.0%;-0.0%}; weak {Share(each => !each.IsOk)}; "
            + $"misses SR {Share(each => each.Misses)} ({Share(each => each.Misses && each.IsOk)} unwarned); "
            + $"false effect {Share(each => each.Finds)} ({Share(each => each.Finds && each.IsOk)} unwarned)";
    }

    private sealed record Verdict(bool IsOk, double Error, bool Misses, bool Finds);
}
