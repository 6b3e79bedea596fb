using MathNet.Numerics.Statistics;
using Ogive.Comparison;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Benchmarks;

internal sealed class ComparePower()
    : Benchmark("compare-power", "the power of compare against a paired t test, and its intervals for small fish")
{
    private static readonly double[] Small = [18, 20, 22, 24];

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (
            var (pairs, inequality) in ((int, double)[])[(4, 0.4), (6, 0.4), (9, 0.4), (10, 0.4), (12, 0.4), (12, 1.2)]
        )
        {
            var (none, loss) = (Found(1, pairs, inequality, runs), Found(0.7, pairs, inequality, runs));
            bench.Target(
                $"{pairs} pairs, log sd of size {inequality}: differ in {none[0]:0.0%} if equal (3 to 7%); a "
                    + $"30% loss found "
                    + $"in {loss[0]:0.0%}, by t on logs in {loss[1]:0.0%}, by t on counts in {loss[2]:0.0%} "
                    + $"(within 5 points)",
                none[0] is >= 0.03 and <= 0.07 && loss[0] >= Math.Max(loss[1], loss[2]) - 0.05
            );
        }

        SmallFish(bench, runs / 5);
    }

    private static void SmallFish(Bench bench, int runs)
    {
        (string Name, Func<double, double> Ratio)[] truths =
        [
            ("half as many under 23", length => 0.5 + (0.5 * HaulMaker.Logistic(length, 23, 2))),
            ("L50 of 26 for 21", length => HaulMaker.Logistic(length, 26, 6) / HaulMaker.Logistic(length, 21, 6)),
        ];
        foreach (var (name, ratio) in truths)
        {
            foreach (var (sd, fish) in ((double, int)[])[(0.3, 500), (0.1, 2000)])
            {
                var shares = HaulMaker.Shares(runs, 1, random =>
                {
                    var fit = CatchComparison.Fit(
                        (VaryingGears.Twin(ratio, sd) with { Hauls = 12, Fish = fish, Inequality = 0.4 }).Draw(random),
                        new()
                        {
                            Permutations = 200,
                            Uncertainty = new()
                            {
                                Bootstrap = 200,
                                Seed = random.Next(),
                                Threads = 1,
                            },
                        }
                    );
                    return
                    [
                        fit.GearsDiffer == true ? 1 : 0,
                        .. Small.Select(length =>
                            fit.RatioAt(length) is var own && own.Lower <= ratio(length) && own.Upper >= ratio(length)
                                ? 1.0
                                : 0
                        ),
                    ];
                });
                bench.Target(
                    $"{name}, pairs of {fish} varying by {sd}: differ in {shares[0]:0%};"
                        + $" the ratios at {string.Join(", ", Small)} are held in"
                        + $" {string.Join(", ", shares[1..].Select(share => $"{share:0%}"))} (90%)",
                    shares[1..].Min() >= 0.9
                );
            }
        }
    }

    /// <summary>The verdict depends on neither the curve nor its intervals, so both are the quickest.</summary>
    private static double[] Found(double ratio, int pairs, double inequality, int runs) =>
        HaulMaker.Shares(runs, pairs, random =>
        {
            var hauls = (VaryingGears.Twin(_ => ratio, 0.3) with { Hauls = pairs, Inequality = inequality }).Draw(
                random
            );
            var fit = CatchComparison.Fit(
                hauls,
                new()
                {
                    Curve = ComparisonCurve.Polynomial,
                    Uncertainty = new()
                    {
                        Bootstrap = 0,
                        Seed = random.Next(),
                        Threads = 1,
                    },
                }
            );
            return
            [
                fit.GearsDiffer == true ? 1 : 0,
                PairedT(hauls, (test, control) => Math.Log((test + 0.5) / (control + 0.5))),
                PairedT(hauls, (test, control) => test - control),
            ];
        });

    private static double PairedT(List<Haul> hauls, Func<double, double, double> difference)
    {
        var (mean, variance) = hauls
            .Select(haul => difference(haul.Classes.Sum(c => c.Counts[0]), haul.Classes.Sum(c => c.Counts[1])))
            .MeanVariance();
        return Math.Abs(mean) > Tails.T(0.95, hauls.Count - 1) * Math.Sqrt(variance / hauls.Count) ? 1 : 0;
    }
}
