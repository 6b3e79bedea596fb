using MathNet.Numerics.Distributions;
using Ogive.Impact;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Benchmarks;

internal sealed class SpeciesCoverage()
    : Benchmark(
        "species-coverage",
        "how often 95% intervals hold a species' true share, when hauls differ in size and in share"
    )
{
    public override void Run(Bench bench)
    {
        var runs = bench.Runs(2000);
        foreach (var share in (double[])[0.3, 0.05])
        {
            foreach (var hauls in (int[])[3, 5, 12])
            {
                var holds = new bool[runs];
                Replicates.Run(runs, new() { Seed = hauls }, () =>
                    (run, random) =>
                        holds[run] =
                            SpeciesSeparation.Share([.. Enumerable.Range(0, hauls).Select(_ => Draw(share, random))], 0)
                                is var found
                            && found.Lower <= share
                            && share <= found.Upper
                );
                var coverage = holds.Count(held => held) / (double)runs;
                bench.Target($"share {share}, {hauls} hauls: {coverage:0.0%} (at least 92%)", coverage >= 0.92);
            }
        }
    }

    private static Haul Draw(double share, SeededRandom random)
    {
        var fish = Math.Ceiling(LogNormal.Sample(random, Math.Log(100), 0.8));
        var upper = new BinomialSampler(Beta.Sample(random, 25 * share, 25 * (1 - share))).Draw(fish, random);
        return new("", [new(0, [upper, fish - upper])]);
    }
}
