using MathNet.Numerics.Distributions;
using Ogive.Comparison;

namespace Ogive.Tests.Comparison;

/// <summary>One class of nine fish, whose ten outcomes can be summed over.</summary>
public class PairLikelihoodTests
{
    private const int Fish = 9;
    private const double Offset = 0.3;

    private static readonly double[] Terms = [1, 0.6];

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.4)]
    public void Its_value_and_widening_are_the_beta_binomials(double clumping)
    {
        var share = 1 / (1 + Math.Exp(-(Offset + 0.5 - (0.6 * 1.5) + 0.2)));
        var truth = new BetaBinomial(Fish, share / clumping, (1 - share) / clumping);

        Assert.All(Outcomes(clumping), (outcome, test) => Assert.Equal(truth.ProbabilityLn(test), outcome.Value, 1e-9));
        Assert.Equal(truth.Variance, Fish * share * (1 - share) * ClassOf(0).Widening(clumping), 1e-9);
    }

    [Fact]
    public void Near_the_binomial_its_information_is_the_variance_of_its_score()
    {
        var outcomes = Outcomes(clumping: 1e-4);

        Assert.All(outcomes[0].Information, (cell, at) =>
            Assert.Equal(
                outcomes.Sum(each => Math.Exp(each.Value) * each.Score[at / 4] * each.Score[at % 4]),
                cell,
                0.005 + (0.002 * Math.Abs(cell))
            )
        );
    }

    [Fact]
    public void A_residual_is_in_standard_deviations() =>
        Assert.Equal(1.5, new MixedClass(30, Test: 13, Control: 7, Expected: 10, Variance: 4).Residual);

    private static PairClass ClassOf(int test) => new(30, test, Fish - test, Offset, Terms);

    private static List<(double Value, double[] Score, double[] Information)> Outcomes(double clumping) =>
        [
            .. Enumerable
                .Range(0, Fish + 1)
                .Select(test =>
                {
                    var (score, information) = (new double[4], new double[16]);
                    var value = new PairLikelihood([ClassOf(test)], null).Evaluate(
                        [0.5, -1.5, clumping, 0.2],
                        score,
                        information
                    );
                    return (value, score, information);
                }),
        ];
}
