using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Ogive.Depletion;
using Ogive.Resampling;

namespace Ogive.Benchmarks;

internal sealed class DepletionCoverage()
    : Benchmark("depletion-coverage", "how often 95% intervals hold the true stock, in simulated removals")
{
    private const int Stock = 1000;
    private const int Periods = 8;
    private const double Q = 0.15;

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(1000);
        foreach (var sd in (double[])[0, 0.2])
        {
            Console.WriteLine(
                $"  {Stock} animals, {Periods} periods, q {Q} varying between periods with a log sd of {sd}"
            );
            foreach (var method in Enum.GetValues<DepletionMethod>())
            {
                var fits = new DepletionFit[runs];
                Replicates.Run(runs, new(), () =>
                    (run, random) =>
                        fits[run] = StockDepletion.Fit(Draw(sd, random), new() { Method = method, Midpoint = true })
                );
                var covered = fits.Count(fit =>
                    fit.InitialStock is { } stock && stock.Lower <= Stock && !(stock.Upper < Stock)
                );
                var bends = fits.Count(fit => fit.Statistics.GetValueOrDefault("curvature_p_value") < 0.05);
                Console.WriteLine(
                    $"    {method}: median {fits.Select(fit => fit.InitialStock?.Value).Median():0}, covers "
                        + $"{(double)covered / runs:0.0%}, false bends {(double)bends / runs:0.0%}"
                );
            }
        }
    }

    private static IEnumerable<FishingPeriod> Draw(double sd, SeededRandom random)
    {
        for (var (period, left) = (0, Stock); period < Periods; period++)
        {
            var caught = Binomial.Sample(
                random,
                1 - Math.Exp(-Q * Math.Exp(sd * (random.NextNormal() - (sd / 2)))),
                left
            );
            left -= caught;
            yield return new(caught);
        }
    }
}
