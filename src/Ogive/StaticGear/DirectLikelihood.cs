using MathNet.Numerics;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>
/// Catches that are Poisson, or binomial in a census, with mean population × peak × bell. The third parameter is the
/// log of the peak.
/// </summary>
internal sealed class DirectLikelihood(IReadOnlyList<ExposedClass> classes, BellFamily family, bool isCensus)
    : IObjective
{
    public const int Peak = 2;
    private const int Size = 3;

    public IReadOnlyList<ExposedClass> Classes { get; } = classes;

    public BellFamily Family { get; } = family;

    /// <summary>
    /// A census cannot catch more than all of a class. Its bound stops just short, where the variance is still above 0.
    /// </summary>
    public Bounds[] Bounds { get; } =
    [.. OneBell.Bounds, isCensus ? new(double.NegativeInfinity, -1e-9) : Numerics.Bounds.None];

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        score.Clear();
        information.Clear();
        var value = 0.0;
        foreach (var c in Classes)
        {
            var logRate = LogRate(c, theta);
            var (expected, missed) = (c.Population * Math.Exp(logRate.Value), Missed(logRate.Value));
            value += (c.Caught * logRate.Value) + (isCensus ? (c.Population - c.Caught) * Math.Log(missed) : -expected);
            for (var i = 0; i < Size; i++)
            {
                score[i] += (c.Caught - expected) / missed * logRate[i];
                for (var k = 0; k < Size; k++)
                {
                    information[(i * Size) + k] += expected / missed * logRate[i] * logRate[k];
                }
            }
        }

        return value;
    }

    /// <summary>The terms of the log-likelihood that hold no parameter.</summary>
    public double Constant() =>
        Classes.Sum(c =>
            -SpecialFunctions.GammaLn(c.Caught + 1)
            + (
                isCensus
                    ? SpecialFunctions.GammaLn(c.Population + 1) - SpecialFunctions.GammaLn(c.Population - c.Caught + 1)
                    : c.Caught * Math.Log(c.Population)
            )
        );

    public double Expected(ExposedClass c, ReadOnlySpan<double> theta) =>
        c.Population * Math.Exp(LogRate(c, theta).Value);

    public double Pearson(ExposedClass c, ReadOnlySpan<double> theta) =>
        Math.Pow(c.Caught - Expected(c, theta), 2)
        / Math.Max(Expected(c, theta) * Missed(LogRate(c, theta).Value), 1e-300);

    /// <summary>The deviance residual.</summary>
    public double Residual(ExposedClass c, ReadOnlySpan<double> theta)
    {
        var expected = Expected(c, theta);
        var fit = new ClassFit(
            c.Size,
            [],
            [c.Caught, c.Population - c.Caught],
            [expected, c.Population - expected],
            [],
            []
        );
        return isCensus ? fit.Residual() : fit.CellResidual(0);
    }

    private Dual LogRate(ExposedClass c, ReadOnlySpan<double> theta) =>
        Family.LogHeight(c.Size, 1, theta) + Dual.Variable(theta[Peak], Peak);

    /// <summary>The variance of a catch over its mean.</summary>
    private double Missed(double logRate) => isCensus ? -Precise.ExpM1(logRate) : 1;
}
