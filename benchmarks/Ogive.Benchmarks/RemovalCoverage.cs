using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Ogive.Depletion;
using Ogive.Resampling;

namespace Ogive.Benchmarks;

internal sealed class RemovalCoverage()
    : Benchmark("removal-coverage", "how often 95% intervals hold the true stock, from a few equal passes")
{
    private static readonly (int Stock, double P, int Passes)[] Sites =
    [
        (30, 0.5, 3),
        (100, 0.3, 3),
        (100, 0.5, 2),
        (100, 0.5, 3),
        (100, 0.7, 3),
        (100, 0.4, 5),
        (500, 0.3, 3),
        (500, 0.6, 4),
    ];

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(20_000);
        foreach (var (stock, p, passes) in Sites)
        {
            Console.WriteLine($"  {stock} animals, {passes} passes that each take {p}");
            foreach (
                var method in Enum.GetValues<RemovalMethod>().Where(each => passes > 2 || each != RemovalMethod.Schnute)
            )
            {
                var fits = new Estimate?[runs];
                Replicates.Run(runs, new(), () =>
                    (run, random) =>
                        fits[run] = Removals.Fit(Draw(stock, p, passes, random), new() { Method = method }).InitialStock
                );
                var bounded = fits.OfType<Estimate>().Where(fit => fit.Upper is not null).ToList();
                var covered = (double)bounded.Count(fit => fit.Lower <= stock && stock <= fit.Upper) / bounded.Count;
                var figure =
                    $"{method}: median {fits.Select(fit => fit?.Value).Median():0.0}, an upper limit in "
                    + $"{(double)bounded.Count / runs:0.0%}, of which {covered:0.0%} cover";
                if (method == RemovalMethod.Moran)
                {
                    bench.Target($"{figure} (92 to 98%)", covered is >= 0.92 and <= 0.98);
                }
                else
                {
                    Console.WriteLine($"         {figure}");
                }
            }
        }
    }

    public static IEnumerable<int> Draw(int stock, double p, int passes, SeededRandom random)
    {
        for (var pass = 0; pass < passes; pass++)
        {
            var caught = Binomial.Sample(random, p, stock);
            stock -= caught;
            yield return caught;
        }
    }
}
