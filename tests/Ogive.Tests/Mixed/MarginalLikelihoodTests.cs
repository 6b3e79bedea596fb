using Ogive.Counts;
using Ogive.Curves;
using Ogive.Mixed;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;

namespace Ogive.Tests.Mixed;

public class MarginalLikelihoodTests
{
    private static readonly HaulParameter Level = new(Bounds.None) { Variation = new(Family: 0, Usual: 0.3, Most: 9) };

    public static TheoryData<string, bool> Cases =>
        [.. from curve in Curve.All from observed in (bool[])[true, false] select (curve.Name, observed)];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_slope_is_that_of_the_value(string name, bool observed)
    {
        var sample = new Sample(new VaryingTrial(4, 300) { IsPaired = true }.Draw(new SeededRandom(1)), 2);
        var design = new PairedDesign(new(Curve.All.Single(c => c.Name == name), sample.Axis), Split.Estimated, sample);
        var varying = new VaryingCurve(design, design.Curve, falls: false);
        var parameters = varying.Parameters(Varying.L50 | Varying.SelectionRange);
        parameters[^1] = Level with { Variation = new(Family: 1, Usual: 0.3, Most: 4) };
        var structure = new MixedStructure(
            parameters,
            [
                [1, -1],
                [1, 0.5],
                [1, 0],
                [1, 0.5],
            ]
        );
        var hauls = HaulLikelihood.Of(sample, design, Subsampling.Offset, varying.ToDesign);
        var likelihood = new MarginalLikelihood(structure, hauls, observed, Cancellation);
        double[] mean = design.Curve.Size > 2 ? [-0.3, 0, 0.85, 0] : [-0.3, 0, 0];
        var working = Array.ConvertAll(structure.Start(mean, 0.6), value => value + 0.03);

        var point = likelihood.At(working, null)!;

        for (var i = 0; i < working.Length; i++)
        {
            double Beside(double step) =>
                likelihood.At([.. working.Select((value, k) => k == i ? value + step : value)], point)!.Value;
            var slope = (Beside(1e-3) - Beside(-1e-3)) / 2e-3;
            Assert.Equal(slope, point.Score[i], 2e-3 * (1 + Math.Abs(slope)));
        }
    }

    [Fact]
    public void Normal_hauls_give_the_textbook_mean_variance_and_t_interval()
    {
        // The mean is 3 and the sum of squares 14, so the variance is 14/4 of which 0.25 is within hauls.
        var solution = Fit([1, 2, 3, 6], [0.25, 0.25, 0.25, 0.25]);

        var mean = MixedUncertainty.Of(solution, [], 0.95).Of(new(FitTerms.L50, theta => theta[0]));

        Assert.Equal(Math.Sqrt(3.25), solution.Sd(0), 1e-3);
        Assert.Equal(3, mean.Value!.Value, 1e-3);
        Assert.Equal(3 + (3.182446 * Math.Sqrt(14.0 / 3 / 4)), mean.Upper!.Value, 2e-3);
    }

    [Fact]
    public void Blocks_give_the_t_interval_of_their_means()
    {
        // The blocks' means are 1, 2 and 6, whose variance is 7.
        var solution = Fit([0.9, 1.1, 1.8, 2.2, 5.9, 6.1], [.. Enumerable.Repeat(0.25, 6)]);

        var mean = MixedUncertainty
            .Of(
                solution,
                [
                    [0, 1],
                    [2, 3],
                    [4, 5],
                ],
                0.95
            )
            .Of(new(FitTerms.L50, t => t[0]));

        Assert.Equal(3 + (4.302653 * Math.Sqrt(7.0 / 3)), mean.Upper!.Value, 2e-3);
    }

    [Fact]
    public void Blocks_that_agree_leave_the_error_of_independent_hauls()
    {
        var solution = Fit([1, 5, 2, 4, 0, 6], [.. Enumerable.Repeat(0.25, 6)]);

        var blocked = MixedUncertainty.Of(
            solution,
            [
                [0, 1],
                [2, 3],
                [4, 5],
            ],
            0.95
        );

        Assert.Equal(28.0 / 5 / 6, blocked.Matrix!.Value[0], 1e-3);
    }

    [Fact]
    public void Hauls_that_agree_have_no_variance_and_count_for_what_they_weigh()
    {
        // The weights are 100, 100 and eight times 1, so (Σw)²/Σw² is 2.2.
        var solution = Fit([.. Enumerable.Repeat(2.0, 10)], [0.01, 0.01, .. Enumerable.Repeat(1.0, 8)]);

        var uncertainty = MixedUncertainty.Of(solution, [], 0.95);

        Assert.Equal(0, solution.Sd(0));
        Assert.Equal(1, uncertainty.Df);
        Assert.Equal(10.0 / 9 / 208, uncertainty.Matrix!.Value[0], 1e-6);
    }

    private static MixedSolution Fit(double[] values, double[] variances) =>
        MixedSolution.Find(
            new([Level], [.. values.Select(double[] (_) => [1])]),
            [.. values.Zip(variances, (value, variance) => new NormalHaul(value, variance))],
            [
                [0],
            ],
            Cancellation
        )!;

    /// <summary>A likelihood for which Laplace's method is exact.</summary>
    private sealed record NormalHaul(double Value, double Variance) : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
        {
            (score[0], information[0]) = ((Value - theta[0]) / Variance, 1 / Variance);
            return -score[0] * score[0] * Variance / 2;
        }
    }
}
