using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Tests.Resampling;

public class SamplerTests
{
    [Theory]
    [InlineData(5, 0.3)]
    [InlineData(400, 0.02)]
    [InlineData(21, 0.5)]
    [InlineData(400, 0.9)]
    [InlineData(20000, 0.37)]
    public void Binomial_draws_follow_the_exact_distribution(int trials, double probability)
    {
        const int Draws = 100_000;
        var (sampler, random, seen) = (new BinomialSampler(probability), new SeededRandom(trials), new int[trials + 1]);
        for (var i = 0; i < Draws; i++)
        {
            seen[(int)sampler.Draw(trials, random)]++;
        }

        var cells = seen.Select((count, k) => (Count: count, Expected: Draws * Binomial.PMF(probability, trials, k)))
            .Where(cell => cell.Expected > 5)
            .ToList();
        Assert.InRange(
            Tails.ChiSquared(
                cells.Sum(cell => Math.Pow(cell.Count - cell.Expected, 2) / cell.Expected),
                cells.Count - 1
            ),
            0.001,
            0.999
        );
    }

    [Fact]
    public void A_multinomial_draw_places_every_fish_and_none_in_an_empty_cell()
    {
        var counts = new double[5];
        new MultinomialSampler([0, 1, 0, 3, 0]).Add(1e6, new SeededRandom(1), counts);

        Assert.Equal([0, counts[1], 0, 1e6 - counts[1], 0], counts);
        Assert.Equal(250_000, counts[1], 1500.0);
    }

    [Fact]
    public void Quantiles_are_those_of_Rs_type_6()
    {
        var random = new SeededRandom(2);
        for (var size = 1; size < 60; size++)
        {
            var values = Enumerable.Range(0, size).Select(_ => (double)random.Next(20)).ToArray();
            Assert.All((double[])[0.001, 0.025, 0.5, 0.77, 0.999], p =>
                Assert.Equal(values.QuantileCustom(p, QuantileDefinition.R6), Percentiles.Quantile(values, p), 1e-9)
            );
        }
    }

    /// <summary>In R: pnorm(sqrt(12 / 11) * qt(0.025, 11)).</summary>
    [Fact]
    public void The_expanded_tail_matches_R() => Assert.Equal(0.01075661, Percentiles.ExpandedTail(0.95, 12), 1e-8);

    [Fact]
    public void A_replicate_allocates_nothing()
    {
        var sample = new Sample(Trials.Simulated(1), 2);
        var design = new CoveredDesign(new(Ogive.Curves.Curve.Richards, sample.Axis));
        var refitter = new Refitter(
            Solution.Find(
                new(design, new(sample, Subsampling.Offset, byHaul: false)),
                cancellation: TestContext.Current.CancellationToken
            )!,
            Refitting.Quick
        );
        var (resampler, random) = (new HaulResampler(sample), new SeededRandom(1));
        var (times, counts, theta) = (new int[sample.Hauls.Count], new double[sample.Counts.Length], new double[3]);
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            resampler.Draw(random, times, counts);
            refitter.Fit(counts, theta);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated() + Allocated());
    }

    [Theory]
    [InlineData("1 2 3", "1 2 3")]
    [InlineData("1 2 3", "2 3 4 5")]
    [InlineData("1 2 3", "4 5 6 7")]
    public void Groups_draw_the_hauls_that_they_share_at_once_and_otherwise_keep_their_own_numbers(
        string first,
        string second
    )
    {
        string[][] names = [first.Split(' '), second.Split(' ')];
        var resampler = new SharedResampler(
            Array.ConvertAll(names, own => new Ogive.Counts.Sample(
                own.Select(name => new Ogive.Selectivity.Haul(name, [new(20, [3, 4])])),
                2
            ))
        );
        var shared = names[0].Intersect(names[1]).ToList();

        var draws = Enumerable
            .Range(0, 30)
            .Select(seed => resampler.Draw(new(seed)).Select(each => each.Times).ToList())
            .ToList();

        Assert.All(shared, name =>
            Assert.All(draws, times => Assert.Equal(times[0][names[0].IndexOf(name)], times[1][names[1].IndexOf(name)]))
        );
        var keepsItsNumber = draws.TrueForAll(times => times[0].Sum() == 3);
        Assert.Equal(shared.Count is 0 or 3, keepsItsNumber);
    }
}
