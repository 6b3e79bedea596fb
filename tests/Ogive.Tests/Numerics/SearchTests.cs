using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Tests.Numerics;

/// <summary>
/// Searches of known surfaces: where they end, and that they get there in few steps, as the bootstrap needs.
/// </summary>
public class SearchTests
{
    private static readonly Bounds[] Free = [Bounds.None, Bounds.None];

    [Fact]
    public void A_bowl_is_climbed_in_one_step_and_gives_its_covariance()
    {
        var (bowl, theta) = (Bowl(), new double[] { 0, 1 });
        var optimiser = new Optimiser(bowl, Free);

        Assert.True(optimiser.Maximise(theta));

        Assert.Equal(2, bowl.Evaluations);
        Assert.Equal([1, 2], theta, Close);
        Assert.Equal([1, -1, -1, 2], optimiser.Covariance(theta)!, Close);
        Assert.Equal([1, -1, -1, 2], optimiser.Covariance(theta, fromObserved: true)!, Close);
    }

    [Theory]
    [InlineData(-5, 0.5, 0.5)]
    [InlineData(1.5, 5, 1.5)]
    public void A_parameter_stops_on_its_bound_and_the_other_makes_up_for_it(double lower, double upper, double end)
    {
        var (bowl, theta) = (Bowl(), new double[] { 0, 0 });
        var optimiser = new Optimiser(bowl, [new(lower, upper), Bounds.None]);

        Assert.True(optimiser.Maximise(theta));

        Assert.InRange(bowl.Evaluations, 2, 5);
        Assert.Equal([end, 3 - end], theta, Close);
        Assert.Equal([0, 0, 0, 1], optimiser.Covariance(theta, fromObserved: true)!, Close);
    }

    [Fact]
    public void Rosenbrocks_valley_is_followed_to_its_end()
    {
        var valley = new Squares(x => [(10 * (x[1] - (x[0] * x[0])), -20 * x[0], 10), (1 - x[0], -1, 0)]);
        double[] theta = [-1.2, 1];

        Assert.True(new Optimiser(valley, Free).Maximise(theta));

        Assert.Equal([1, 1], theta, Close);
        Assert.InRange(valley.Evaluations, 5, 50);
    }

    /// <summary>With residuals this large, each step of scoring gains only 2% of the way.</summary>
    [Fact]
    public void Newtons_method_takes_over_where_scoring_crawls()
    {
        var crawl = new Squares(x =>
            [(x[0] + 1, 1, 0), ((0.98 * x[0] * x[0]) + x[0] - 1, (1.96 * x[0]) + 1, 0), (x[1], 0, 1)]
        );
        double[] theta = [1, 1];

        Assert.True(new Optimiser(crawl, Free).Maximise(theta));

        Assert.Equal([0, 0], theta, Close);
        Assert.InRange(crawl.Evaluations, 15, 45);
    }

    [Fact]
    public void A_parameter_that_does_nothing_stays_put_and_has_no_covariance()
    {
        var optimiser = new Optimiser(new Squares(x => [(x[0] - 1, 1, 0)]), Free);
        double[] theta = [0, 7];

        Assert.True(optimiser.Maximise(theta));

        Assert.Equal([1, 7], theta, Close);
        Assert.Null(optimiser.Covariance(theta));
    }

    [Fact]
    public void A_surface_with_no_value_or_a_false_slope_has_no_maximum()
    {
        Assert.False(new Optimiser(new Squares(_ => [(double.NaN, 1, 0)]), Free).Maximise(new double[2]));
        Assert.False(new Optimiser(new Squares(x => [(x[0] + 1, -1, 0), (x[1], 0, 1)]), Free).Maximise(new double[2]));
    }

    /// <summary>
    /// The second parameter has a variance of 2, and the deviance of a bowl is the square of the distance in errors.
    /// </summary>
    [Fact]
    public void The_profile_of_a_bowl_gives_the_normal_limits_in_few_steps()
    {
        var bowl = Bowl();
        var profiler = new Profiler(bowl, Free, [1, 2]);

        Assert.Equal(2 + (2 * Math.Sqrt(2)), profiler.Limit(theta => theta[1], 0.7, rise: 4), 1e-6);
        Assert.InRange(bowl.Evaluations, 5, 30);
        Assert.Equal(2 - (3 * Math.Sqrt(2)), profiler.Limit(theta => theta[1], -0.7, rise: 9), 1e-6);
        Assert.Equal(double.NaN, profiler.Limit(theta => theta[1], 0.7, rise: 4, within: 2.8));
        Assert.Equal(4.5, profiler.RiseAt(theta => theta[1], 5, 0.01, [0, 0]), 1e-3);
    }

    [Fact]
    public void A_profile_ends_at_a_bound_that_it_cannot_pass() =>
        Assert.Equal(
            1.5,
            new Profiler(Bowl(), [new(0, 1.5), Bounds.None], [1, 2]).Limit(theta => theta[0], 0.2, rise: 4),
            1e-9
        );

    private static bool Close(double expected, double actual) => Math.Abs(expected - actual) < 1e-5;

    /// <summary>Its top is at 1 and 2.</summary>
    private static Squares Bowl() => new(x => [(x[0] - 1, 1, 0), (x[0] + x[1] - 3, 1, 1)]);

    /// <summary>Minus half a sum of squares, from each residual and its slopes by two parameters.</summary>
    private sealed class Squares(Func<double[], (double Value, double ByFirst, double BySecond)[]> residuals)
        : IObjective
    {
        public int Evaluations { get; private set; }

        public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
        {
            Evaluations++;
            var all = residuals(theta.ToArray());
            (score[0], score[1]) = (-all.Sum(r => r.Value * r.ByFirst), -all.Sum(r => r.Value * r.BySecond));
            (information[0], information[3]) = (
                all.Sum(r => r.ByFirst * r.ByFirst),
                all.Sum(r => r.BySecond * r.BySecond)
            );
            information[1] = information[2] = all.Sum(r => r.ByFirst * r.BySecond);
            return -all.Sum(r => r.Value * r.Value) / 2;
        }
    }
}
