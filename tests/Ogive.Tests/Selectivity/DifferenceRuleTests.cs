using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Tests.Selectivity;

/// <summary>The difference between two made-up curves, whose L50s are 30 and 26.</summary>
public class DifferenceRuleTests
{
    private static readonly Term Middle = new("L50", Text.Neutral($"L50"), IsLength: true);

    [Theory]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, 1.959964)]
    [InlineData(4, 9, 2.776445)]
    [InlineData(double.PositiveInfinity, 9, 2.262157)]
    public void Variances_add_and_the_fewer_degrees_of_freedom_hold(double first, double second, double t)
    {
        var fit = Between(Delta(30, 9, first), Delta(26, 16, second));

        var difference = fit.Estimates.Values.Single();
        Assert.Equal(4, difference.Value!.Value, 1e-9);
        Assert.Equal(5, difference.StandardError!.Value, 1e-6);
        Assert.Equal(4 + (5 * t), difference.Upper!.Value, 1e-4);
        Assert.Equal(double.IsFinite(first), fit.Warnings.Count == 0);
    }

    [Theory]
    [InlineData(2, 12.706205)]
    [InlineData(5, 2.776445)]
    [InlineData(1, 2.262157)]
    public void A_bootstrap_beside_a_formula_has_one_degree_of_freedom_less_than_its_hauls(int hauls, double t)
    {
        var resampled = new BootstrapUncertainty([30, 1], [27, 1, 30, 2, 33, 1], 0.95, hauls, Text.Neutral($"drawn"));

        var fit = Between(resampled, Delta(26, 16, 9));

        var difference = fit.Estimates.Values.Single();
        Assert.InRange(difference.StandardError!.Value, 4.5, 7);
        Assert.Equal(t, (difference.Upper!.Value - 4) / difference.StandardError.Value, 1e-4);
        Assert.Equal(hauls >= 5, fit.Warnings.Count == 0);
    }

    [Theory]
    [InlineData(0, 16, false)]
    [InlineData(9, 0, false)]
    [InlineData(0.01, 0.01, true)]
    public void A_difference_has_an_error_only_if_both_curves_have(double first, double second, bool hasError) =>
        Assert.Equal(
            hasError,
            Between(Delta(30, first, 9), Delta(26, second, 9)).Estimates.Values.Single().StandardError is not null
        );

    [Theory]
    [InlineData(39, true)]
    [InlineData(40, false)]
    public void Curves_are_compared_if_they_share_two_lengths(double smallest, bool areCompared)
    {
        var fit = Between(Delta(30, 9, 9), Delta(26, 16, 9), smallest);

        Assert.Equal(areCompared ? [39, 40] : null, fit.Curve?.Axis.Lengths.ToArray());
        Assert.Equal(areCompared, fit.Status != FitStatus.Failed);
    }

    private static DeltaUncertainty Delta(double l50, double variance, double df) =>
        new([l50, 1], variance > 0 ? [variance, 0.001, 0.001, 0.1] : null, 0.95, df: df);

    private static CurveDifference Between(Uncertainty first, Uncertainty second, double smallest = 20)
    {
        static GroupCurve Group(Uncertainty uncertainty, double from, double to) =>
            new(
                "group",
                new(
                    new(Middle, (length, theta) => (length - theta[0]) / theta[1], Scale.Linear),
                    [new(Middle, theta => theta[0])],
                    uncertainty,
                    new([from, to], [1, 1])
                ),
                FitStatus.Ok
            );

        return CurveDifference.Of(Group(first, 20, 40), Group(second, smallest, 50), 0.95);
    }
}
