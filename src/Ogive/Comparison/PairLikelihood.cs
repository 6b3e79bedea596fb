using MathNet.Numerics;
using Ogive.Numerics;

namespace Ogive.Comparison;

/// <summary>The fish of one length class in one pair.</summary>
/// <param name="Length">The class.</param>
/// <param name="Test">Those measured in the test gear.</param>
/// <param name="Control">Those measured in the control.</param>
/// <param name="Offset">The logit of the test gear's share that effort and subsampling alone would give.</param>
/// <param name="Terms">What multiplies each coefficient of the curve here.</param>
internal sealed record PairClass(double Length, double Test, double Control, double Offset, double[] Terms)
{
    /// <summary>The two catches, raised and for equal effort.</summary>
    public (double Test, double Control) Whole { get; init; }

    public double Fish => Test + Control;

    /// <summary>The logit of the test gear's share in a pair of level 0.</summary>
    public double Logit(ReadOnlySpan<double> theta)
    {
        var sum = Offset;
        for (var i = 0; i < Terms.Length; i++)
        {
            sum += Terms[i] * theta[i];
        }

        return sum;
    }

    /// <summary>The variance of the test gear's count over a binomial's.</summary>
    public double Widening(double clumping) => 1 + (Math.Max(0, Fish - 1) * clumping / (1 + clumping));
}

/// <summary>
/// The beta-binomial log-likelihood of one pair. Its parameters are the curve's coefficients, then the clumping (the
/// inverse of the beta's precision, so that 0 is the binomial), then the pair's level.
/// </summary>
/// <param name="classes">The pair's fish.</param>
/// <param name="penalty">Its part of the curve's penalty, if there is one.</param>
internal sealed class PairLikelihood(PairClass[] classes, double[]? penalty) : IObjective
{
    private const double WildestLogit = 30;

    /// <summary>Classes of one fish say nothing of clumping, and would leave the information singular.</summary>
    private const double LeastInformation = 1e-3;

    private readonly double orderings = classes.Sum(c =>
        SpecialFunctions.GammaLn(c.Fish + 1)
        - SpecialFunctions.GammaLn(c.Test + 1)
        - SpecialFunctions.GammaLn(c.Control + 1)
    );

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        score.Clear();
        information.Clear();
        var value = orderings + Penalise(theta, score, information);
        foreach (var c in classes)
        {
            value += Add(c, theta, score, information);
        }

        information[(theta.Length - 2) * (theta.Length + 1)] += LeastInformation;
        return value;
    }

    /// <summary>The beta-binomial's information has no closed form. That of its moments stands in.</summary>
    private static double Add(PairClass c, ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        var (size, clumpingAt, levelAt) = (theta.Length, theta.Length - 2, theta.Length - 1);
        var (clumping, precision) = (theta[clumpingAt], 1 / theta[clumpingAt]);
        var odds = Math.Exp(Math.Clamp(c.Logit(theta) + theta[levelAt], -WildestLogit, WildestLogit));
        var (p, q) = (odds / (1 + odds), 1 / (1 + odds));
        var (test, control, all) = (
            RisingFactorial.Of(p * precision, c.Test),
            RisingFactorial.Of(q * precision, c.Control),
            RisingFactorial.Of(precision, c.Fish)
        );
        var (slope, widening) = (precision * p * q * (test.Slope - control.Slope), c.Widening(clumping));
        var weight = c.Fish * p * q / widening;
        score[clumpingAt] -= precision * precision * ((p * test.Slope) + (q * control.Slope) - all.Slope);
        information[clumpingAt * (size + 1)] +=
            c.Fish * Math.Max(0, c.Fish - 1) / 2 / Math.Pow(widening * (1 + clumping), 2) / (1 + clumping);
        score[levelAt] += slope;
        information[levelAt * (size + 1)] += weight;
        for (var i = 0; i < c.Terms.Length; i++)
        {
            if (c.Terms[i] is var term and not 0)
            {
                score[i] += slope * term;
                information[(levelAt * size) + i] = information[(i * size) + levelAt] += weight * term;
                for (var k = 0; k < c.Terms.Length; k++)
                {
                    information[(i * size) + k] += weight * term * c.Terms[k];
                }
            }
        }

        return test.Log + control.Log - all.Log;
    }

    private double Penalise(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        var (terms, value) = (theta.Length - 2, 0.0);
        for (var cell = 0; cell < penalty?.Length; cell++)
        {
            var (i, k) = Math.DivRem(cell, terms);
            value -= theta[i] * penalty[cell] * theta[k] / 2;
            score[i] -= penalty[cell] * theta[k];
            information[(i * theta.Length) + k] += penalty[cell];
        }

        return value;
    }
}
