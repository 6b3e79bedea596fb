using MathNet.Numerics.LinearAlgebra;
using Ogive.Depletion;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Tables.Streaming;

namespace Ogive.Tests.Numerics;

/// <summary>The small pieces under every fit, each against a slower way to the same number.</summary>
public class ElementaryTests
{
    [Theory]
    [InlineData(1e-12)]
    [InlineData(9.9e-5)]
    [InlineData(-9.9e-5)]
    [InlineData(0.01)]
    [InlineData(-0.4)]
    public void Log1P_and_ExpM1_are_their_series_summed_in_decimals(double x)
    {
        decimal power = 1,
            term = 1,
            log = 0,
            exp = 0;
        for (var k = 1; k < 60; k++)
        {
            (power, term) = (power * (decimal)x, term * (decimal)x / k);
            (log, exp) = (log + (power / (k % 2 == 1 ? k : -k)), exp + term);
        }

        var within = Math.Abs(x) < 1e-4 ? 1e-15 : 1e-13;
        Near.Relative((double)log, Precise.Log1P(x), within);
        Near.Relative((double)exp, Precise.ExpM1(x), within);
    }

    [Theory]
    [InlineData(-4)]
    [InlineData(-29.9)]
    [InlineData(-30.1)]
    [InlineData(-45)]
    public void The_far_tail_of_the_normal_is_Laplaces_continued_fraction(double z)
    {
        var fraction = Enumerable.Range(1, 300).Reverse().Aggregate(-z, (rest, k) => -z + (k / rest));
        var logTail = (-z * z / 2) - Math.Log(Math.Sqrt(2 * Math.PI) * fraction);

        Assert.Equal(logTail, Precise.LogNormalCdf(z), 5e-12);
        Assert.Equal(Math.Log(1 - Math.Exp(logTail)), Precise.LogNormalCdf(-z), 1e-14);
    }

    [Fact]
    public void Tails_are_those_of_the_printed_tables_and_need_degrees_of_freedom()
    {
        Assert.Equal([1.960, 12.706, 2.228], [Tails.Z(0.95), Tails.T(0.95, 1), Tails.T(0.95, 10)], (a, b) =>
            Math.Abs(a - b) < 5e-4
        );
        Assert.Equal(0.05, Tails.ChiSquared(3.841, 1), 5e-5);
        Assert.Equal(Math.Exp(-0.25), Tails.ChiSquared(0.5, 2), 1e-12);
        Assert.Equal(1, Tails.ChiSquared(-1e-9, 3));
        Assert.All([Tails.T(0.95, 0), Tails.ChiSquared(1, 0), Tails.ChiSquared(double.NaN, 2)], tail =>
            Assert.Equal(double.NaN, tail)
        );
    }

    [Fact]
    public void Every_operation_on_duals_carries_all_six_derivatives()
    {
        static Dual Formula(Dual[] x) =>
            Dual.LogSum(x[0] * x[1], -x[2])
            + Dual.Log(x[3] / x[4])
            - Dual.Exp(x[5] / x[0])
            + Dual.LogComplement(-x[1] * x[4])
            + Dual.LogComplement(-x[2] - x[3] - x[5]);
        static double Plain(double[] x) =>
            Math.Log(Math.Exp(x[0] * x[1]) + Math.Exp(-x[2]))
            + Math.Log(x[3] / x[4])
            - Math.Exp(x[5] / x[0])
            + Math.Log(1 - Math.Exp(-x[1] * x[4]))
            + Math.Log(1 - Math.Exp(-x[2] - x[3] - x[5]));
        double[] at = [0.7, 0.2, 1.3, 2.1, 0.9, 0.4];

        var dual = Formula([.. at.Select(Dual.Variable)]);

        Assert.Equal(Plain(at), dual.Value, 1e-13);
        for (var i = 0; i < at.Length; i++)
        {
            double Moved(double by) => Plain([.. at.Select((x, k) => k == i ? x + by : x)]);
            Assert.Equal((Moved(1e-6) - Moved(-1e-6)) / 2e-6, dual[i], 1e-7);
        }
    }

    [Fact]
    public void An_inverse_is_the_librarys_and_a_held_parameter_drops_out_of_it()
    {
        var matrix = CreateMatrix.Dense(4, 4, (i, k) => (i == k ? 2.0 : 0) + (1.0 / (1 + i + k)));
        var reduced = matrix
            .RemoveRow(1)
            .RemoveColumn(1)
            .Inverse()
            .InsertRow(1, CreateVector.Dense<double>(3))
            .InsertColumn(1, CreateVector.Dense<double>(4));
        static bool Close(double a, double b) => Math.Abs(a - b) < 1e-13;

        Assert.Equal(matrix.Inverse().ToRowMajorArray(), Cholesky.Invert(matrix.ToRowMajorArray(), 4)!, Close);
        Assert.Equal(
            reduced.ToRowMajorArray(),
            Cholesky.Invert(matrix.ToRowMajorArray(), 4, [false, true, false, false])!,
            Close
        );
    }

    [Theory]
    [InlineData(1 + 1e-9, true)]
    [InlineData(1 + 1e-13, false)]
    [InlineData(0, false)]
    [InlineData(-1, false)]
    [InlineData(double.PositiveInfinity, false)]
    public void A_matrix_that_is_singular_to_working_precision_has_no_inverse_in_any_unit(
        double corner,
        bool hasInverse
    ) =>
        Assert.All([1e-8, 1, 1e8], unit =>
            Assert.Equal(hasInverse, Cholesky.Invert([unit, unit, unit, unit * corner], 2) is not null)
        );

    [Theory]
    [InlineData(2, 0, true)]
    [InlineData(1, 0, false)]
    [InlineData(95, 5, true)]
    [InlineData(94, 6, false)]
    public void Replicates_give_an_interval_from_two_values_and_with_at_most_one_in_twenty_undefined(
        int defined,
        int undefined,
        bool hasInterval
    )
    {
        double[] replicates =
        [
            .. Enumerable.Repeat(double.NaN, undefined),
            .. Enumerable.Range(1, defined).Select(value => (double)value),
        ];

        var estimate = Percentiles.Summarise(3, replicates, 0.25);

        Assert.Equal(hasInterval, estimate.Lower is not null);
        Assert.Equal(hasInterval ? Math.Sqrt(defined * (defined + 1) / 12.0) : 0, estimate.StandardError ?? 0, 1e-12);
    }

    [Fact]
    public void One_unit_has_the_plain_tail_and_two_have_that_of_t_with_one_degree_of_freedom()
    {
        Assert.Equal(0.25, Percentiles.ExpandedTail(0.5, 1));
        Assert.Equal(0.0786496, Percentiles.ExpandedTail(0.5, 2), 1e-7);
    }

    [Fact]
    public void Whole_random_numbers_fill_their_range_evenly()
    {
        var random = new SeededRandom(3);

        var counts = Enumerable.Range(0, 4000).CountBy(_ => random.Next(5, 9)).OrderBy(count => count.Key).ToList();

        Assert.Equal([5, 6, 7, 8], counts.Select(count => count.Key));
        Assert.All(counts, count => Assert.InRange(count.Value, 900, 1100));
    }

    /// <summary>Beyond 2,048 trials the factorials come from Stirling's series.</summary>
    [Theory]
    [InlineData(40, 0.3)]
    [InlineData(9000, 0.4)]
    [InlineData(30000, 0.9)]
    public void Many_binomial_draws_stay_near_the_exact_distribution_everywhere(int trials, double share)
    {
        const int Draws = 100_000;
        var (sampler, random) = (new BinomialSampler(share), new SeededRandom(2));
        var (exact, soFar) = (new MathNet.Numerics.Distributions.Binomial(share, trials), 0.0);

        foreach (
            var (successes, count) in Enumerable
                .Range(0, Draws)
                .CountBy(_ => sampler.Draw(trials, random))
                .OrderBy(count => count.Key)
        )
        {
            // Kolmogorov's limit at one in a thousand.
            Assert.Equal(exact.CumulativeDistribution(successes), (soFar += count) / Draws, 1.95 / Math.Sqrt(Draws));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Every_replicate_runs_once_and_the_progress_reaches_one(int threads)
    {
        var (runs, shares) = (new int[1000], new List<double>());
        var options = new UncertaintyOptions { Threads = threads, Progress = new Listener(shares) };

        Replicates.Run(runs.Length, options, () => (replicate, _) => Interlocked.Increment(ref runs[replicate]));

        Assert.All(runs, count => Assert.Equal(1, count));
        Assert.Equal(1, shares.Max());
        Assert.InRange(shares.Min(), 0.001, 0.1);
    }

    [Fact]
    public void A_long_sort_and_a_depletion_of_several_sites_tell_the_share_that_is_done()
    {
        List<double> sorted = [],
            fitted = [];
        ReadOnlyMemory<int> items = Enumerable.Range(0, 1 << 17).Reverse().ToArray();
        var periods =
            from site in (string[])["A", "B"]
            from caught in (double[])[400, 210, 90]
            select new FishingPeriod(caught, 1) { Site = site };

        Assert.Equal(items.Length, new DiskSort<int>(50_000, new Listener(sorted)).Sort([items]).Count());
        StockDepletion.Fit(periods, new() { Uncertainty = new() { Progress = new Listener(fitted) } });

        Assert.Equal([0.5, 1], sorted);
        Assert.Equal([0.5, 1], fitted);
    }

    private sealed class Listener(List<double> shares) : IProgress<double>
    {
        public void Report(double value)
        {
            lock (shares)
            {
                shares.Add(value);
            }
        }
    }
}
