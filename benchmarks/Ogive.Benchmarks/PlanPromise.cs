using MathNet.Numerics.Statistics;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Benchmarks;

internal sealed class PlanPromise()
    : Benchmark("plan-promise", "whether trials of the size that plan advises give what it promised")
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(200);
        (string Name, TrawlTrial Trial, double Wanted)[] cases =
        [
            ("covered, the defaults", new(), 1),
            ("covered, a modest goal", new(), 2),
            ("covered, 60 fish a haul", new() { Fish = 60 }, 1),
            (
                "covered, small fish and a varying range",
                new()
                {
                    MeanLength = 22,
                    LengthSd = 5,
                    SRSd = 1.5,
                },
                1
            ),
            ("paired, the defaults", new() { Split = 0.5 }, 1.5),
            ("paired, 150 fish a haul", new() { Split = 0.5, Fish = 150 }, 3),
        ];
        foreach (var (name, trial, wanted) in cases)
        {
            var plan = TrialPlanner.Before(trial, PlanGoal.Precision(wanted));
            var (hauls, cautious) = (plan.Hauls ?? 0, (int)(plan.Estimates["hauls_cautious"].Value ?? 0));
            var reached = Each(runs, random => HalfWidth(trial, hauls, random)).Median();
            var enough = Each(runs, random => HalfWidth(trial, cautious, random) <= wanted ? 1 : 0).Mean();
            bench.Target(
                $"{name}: {hauls} hauls, promised ±{plan.Precision:0.00}, median ±{reached:0.00} (within 15%); "
                    + $"{cautious} hauls reach ±{wanted} in {enough:0%}",
                Math.Abs((reached / plan.Precision ?? 0) - 1) <= 0.15
            );
        }

        AtSea(bench, runs, new(), 3, 1);
        AtSea(bench, runs, new() { L50Sd = 2.5 }, 6, 1.25);
        Power(bench, 2 * runs, new(), 2);
    }

    /// <summary>
    /// Plans from the first hauls, makes the rest, and sets the interval at the end against the promise.
    /// </summary>
    private static void AtSea(Bench bench, int runs, TrawlTrial trial, int first, double wanted)
    {
        var ratio = Each(runs, random =>
            {
                var made = (trial with { Hauls = first }).Draw(random);
                var plan = TrialPlanner.During(Fit(trial, made, random), PlanGoal.Precision(wanted));
                var rest = plan.Hauls > first ? (trial with { Hauls = plan.Hauls.Value - first }).Draw(random) : [];
                return HalfWidth(
                        Fit(
                            trial,
                            [.. made, .. rest.Select(haul => new Haul("later " + haul.Name, haul.Classes))],
                            random
                        )
                    ) / plan.Precision
                    ?? double.MaxValue;
            })
            .Median();
        bench.Target(
            $"at sea after {first} hauls, L50 varying with sd {trial.L50Sd}: the median trial ends at "
                + $"{ratio:0.00} times the promise (within 15%)",
            Math.Abs(ratio - 1) <= 0.15
        );
    }

    private static void Power(Bench bench, int runs, TrawlTrial trial, double difference)
    {
        var plan = TrialPlanner.Before(trial, PlanGoal.Difference(difference));
        var (hauls, promised) = (plan.Hauls ?? 0, plan.Estimates["power"].Value ?? 0);
        var shown = Each(runs, random =>
            {
                var gears = Array.ConvertAll([0, difference], shift =>
                    Fit(trial, (trial with { Hauls = hauls, L50 = trial.L50 + shift }).Draw(random), random).L50
                );
                var error = Math.Sqrt(
                    gears.Sum(l50 => l50?.StandardError * l50?.StandardError ?? double.NaN) * hauls / (hauls - 1)
                );
                return gears[1]?.Value - gears[0]?.Value > Tails.T(0.95, 2 * (hauls - 1)) * error ? 1 : 0;
            })
            .Mean();
        bench.Target(
            $"a difference of {difference}: {hauls} hauls of each gear, promised power {promised:0%}, shown in "
                + $"{shown:0%} (within 15%)",
            Math.Abs((shown / promised) - 1) <= 0.15
        );
    }

    private static double HalfWidth(TrawlTrial trial, int hauls, SeededRandom random) =>
        HalfWidth(Fit(trial, (trial with { Hauls = hauls }).Draw(random), random));

    /// <summary>A trial with no interval counts as the widest.</summary>
    private static double HalfWidth(SelectionFit fit) => (fit.L50?.Upper - fit.L50?.Lower) / 2 ?? 1e9;

    private static SelectionFit Fit(TrawlTrial trial, List<Haul> hauls, SeededRandom random)
    {
        var options = new SelectionOptions
        {
            Uncertainty = new() { Seed = random.Next(), Threads = 1 },
        };
        return trial.Split is null ? TowedGear.Covered(hauls, options) : TowedGear.Paired(hauls, options: options);
    }

    private static double[] Each(int runs, Func<SeededRandom, double> measure)
    {
        var values = new double[runs];
        Replicates.Run(runs, new() { Seed = 1995 }, () => (run, random) => values[run] = measure(random));
        return values;
    }
}
