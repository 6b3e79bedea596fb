using Ogive.Comparison;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class DesignErrors()
    : Benchmark(
        "designs-errors",
        "how often compare, two-gear and mean selection mislead, in simulated trials whose hauls differ"
    )
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(2000);
        foreach (
            var trial in (TwinTrial[])
                [
                    new() { Hauls = 8 },
                    new() { Hauls = 12 },
                    new() { Hauls = 20 },
                    new() { Hauls = 20, IsUnpaired = true },
                ]
        )
        {
            var rates = Rates(runs, random =>
                Compare(trial, random, bootstrap: 0) is var fit
                    ? [fit.GearsDiffer == true, fit.Statistics["no_length_effect_p_value"] < 0.05]
                    : []
            );
            var hauls = $"{trial.Hauls} {(trial.IsUnpaired ? "unpaired hauls" : "pairs")}";
            bench.Target(
                $"identical gears, {hauls}: differ in {rates[0]:0.0%} (3 to 7%); length effect in {rates[1]:0.0%}",
                rates[0] is >= 0.03 and <= 0.07
            );
        }

        foreach (var hauls in (int[])[5, 12])
        {
            var holds = Rates(runs / 4, random =>
                [
                    Compare(new() { Hauls = hauls }, random, null)
                        .Band()
                        .All(p => p.SimultaneousLower <= 1 && p.SimultaneousUpper >= 1),
                ]
            );
            Console.WriteLine(
                $"  identical gears, {hauls} pairs: the simultaneous band holds the whole truth in {holds[0]:0.0%}"
            );
        }

        var power = Rates(runs / 4, random =>
            [Compare(new() { Hauls = 12, L50 = [31, 28] }, random, 0).GearsDiffer == true]
        );
        Console.WriteLine($"  L50s 3 cm apart, 12 pairs: differ in {power[0]:0.0%}");

        var alike = Rates(runs / 10, random => [
                TowedGear
                    .WithoutControl(
                        new TwinTrial
                        {
                            Hauls = 1,
                            Fish = 5000,
                            Variation = 0,
                        }.Draw(random),
                        ["a", "b"]
                    )
                    .Status == FitStatus.Ok,
            ]);
        Console.WriteLine($"  two-gear, identical gears in one haul: status ok in {alike[0]:0.0%}");

        foreach (var ratio in (double[])[1, 1.1])
        {
            var unequal = Rates(runs / 20, random =>
            {
                var hauls = new HaulMaker(_ =>
                    length => [ratio * HaulMaker.Logistic(length, 34, 6), HaulMaker.Logistic(length, 28, 6)]
                )
                {
                    Hauls = 1,
                    Fish = 10_000,
                }.Draw(random);
                var fit = TowedGear.WithoutControl(hauls, ["a", "b"]);
                return
                [
                    fit.Status == FitStatus.Ok,
                    fit.Status == FitStatus.Ok && fit.Estimates["a_L50"] is not { Lower: <= 34, Upper: >= 34 },
                ];
            });
            Console.WriteLine(
                $"  two-gear, L50s 34 and 28, powers {ratio} to 1: ok in {unequal[0]:0%}; ok and wrong in "
                    + $"{unequal[1]:0%}"
            );
        }

        var mean = Rates(runs / 4, random =>
            TowedGear
                .MeanSelection(new TrawlTrial { Hauls = 8 }.Draw(random), haul => TowedGear.Covered([haul]))
                .Estimates.GetValueOrDefault("L50")
                is var l50
                ? [l50?.Lower <= 30 && l50?.Upper >= 30]
                : []
        );
        Console.WriteLine($"  mean selection, 8 hauls: the interval holds L50 in {mean[0]:0.0%}");
    }

    /// <summary>
    /// The verdict of the permutation test does not depend on the bootstrap, which can then be left out.
    /// </summary>
    private static ComparisonFit Compare(TwinTrial trial, SeededRandom random, int? bootstrap) =>
        CatchComparison.Fit(
            trial.Draw(random),
            new()
            {
                Uncertainty = new()
                {
                    Bootstrap = bootstrap,
                    Seed = random.Next(),
                    Threads = 1,
                },
            }
        );

    private static double[] Rates(int runs, Func<SeededRandom, bool[]> trial)
    {
        var outcomes = new bool[runs][];
        Replicates.Run(runs, new(), () => (run, random) => outcomes[run] = trial(random));
        return [.. outcomes[0].Select((_, i) => outcomes.Count(outcome => outcome[i]) / (double)runs)];
    }
}
