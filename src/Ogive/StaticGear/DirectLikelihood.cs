using MathNet.Numerics;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>What the numbers of a population are.</summary>
internal enum PopulationKind
{
    /// <summary>Known without error, or in proportion to the truth. The catch is Poisson.</summary>
    Exact,

    /// <summary>
    /// Whole numbers that may be a sample's. The fit is the same, but its errors allow for their own.
    /// </summary>
    Counted,

    /// <summary>A sample's counts. The catch is a binomial share of itself and the sample together.</summary>
    Sample,

    /// <summary>Every fish, the catch included, which is a binomial share of them.</summary>
    Census,
}

/// <summary>Catches whose ratio to the population is peak × bell. The third parameter is the log of the peak.</summary>
internal sealed class DirectLikelihood(IReadOnlyList<ExposedClass> classes, BellFamily family, PopulationKind kind)
    : IObjective
{
    public const int Peak = 2;
    public const int Size = 3;

    public IReadOnlyList<ExposedClass> Classes { get; } = classes;

    public BellFamily Family { get; } = family;

    public PopulationKind Kind => kind;

    /// <summary>
    /// A census cannot catch more than all of a class. Its bound stops just short, where the variance is still above 0.
    /// </summary>
    public Bounds[] Bounds { get; } =
    [.. OneBell.Bounds, kind == PopulationKind.Census ? new(double.NegativeInfinity, -1e-9) : Numerics.Bounds.None];

    /// <summary>The same model of other classes.</summary>
    public DirectLikelihood Of(IReadOnlyList<ExposedClass> others) => new(others, Family, kind);

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        score.Clear();
        information.Clear();
        var value = 0.0;
        foreach (var c in Classes)
        {
            var logRate = LogRate(c, theta);
            var (expected, missed) = (Expected(c, logRate.Value), Missed(c, logRate.Value));
            var (pull, weight) =
                kind == PopulationKind.Census ? (1 / missed, expected / missed) : (1, expected * missed);
            value +=
                (c.Caught * logRate.Value)
                + (kind is PopulationKind.Exact or PopulationKind.Counted ? -expected : 0)
                + ((kind == PopulationKind.Census ? c.Population - c.Caught : Trials(c)) * Math.Log(missed));
            for (var i = 0; i < Size; i++)
            {
                score[i] += (c.Caught - expected) * pull * logRate[i];
                for (var k = 0; k < Size; k++)
                {
                    information[(i * Size) + k] += weight * logRate[i] * logRate[k];
                }
            }
        }

        return value;
    }

    /// <summary>The log-likelihood, but for <see cref="Constant"/>.</summary>
    public double At(double[] theta) => Evaluate(theta, new double[Size], new double[Size * Size]);

    /// <summary>The terms of the log-likelihood that hold no parameter.</summary>
    public double Constant() =>
        Classes.Sum(c =>
            -SpecialFunctions.GammaLn(c.Caught + 1)
            + (
                Trials(c) > 0
                    ? SpecialFunctions.GammaLn(Trials(c) + 1) - SpecialFunctions.GammaLn(Trials(c) - c.Caught + 1)
                    : 0
            )
            + (
                kind == PopulationKind.Census
                    ? 0
                    : c.Caught * Math.Log(kind == PopulationKind.Sample ? c.Raising : c.Population)
            )
        );

    public double Expected(ExposedClass c, ReadOnlySpan<double> theta) => Expected(c, LogRate(c, theta).Value);

    /// <summary>
    /// The variance of a catch about what is expected of it, with the population's own where that is counted.
    /// </summary>
    public double Variance(ExposedClass c, ReadOnlySpan<double> theta)
    {
        var logRate = LogRate(c, theta).Value;
        return Expected(c, logRate) * (kind == PopulationKind.Counted ? 1 + Odds(c, logRate) : Missed(c, logRate));
    }

    public double Pearson(ExposedClass c, ReadOnlySpan<double> theta) =>
        Math.Pow(c.Caught - Expected(c, theta), 2)
        / Math.Max(Expected(c, theta) * Missed(c, LogRate(c, theta).Value), 1e-300);

    /// <summary>The deviance residual.</summary>
    public double Residual(ExposedClass c, ReadOnlySpan<double> theta)
    {
        var expected = Expected(c, theta);
        var fit = new ClassFit(c.Size, [], [c.Caught, Trials(c) - c.Caught], [expected, Trials(c) - expected], [], []);
        return Trials(c) > 0 ? fit.Residual() : fit.CellResidual(0);
    }

    /// <summary>Adds to the model's covariance what the counting of the population passes to the estimates.</summary>
    public double[]? WithPopulation(double[]? covariance, double[] theta)
    {
        if (kind != PopulationKind.Counted || covariance is null)
        {
            return covariance;
        }

        double[] widened = [.. covariance];
        foreach (var c in Classes)
        {
            var logRate = LogRate(c, theta);
            double[] pulls =
            [
                .. covariance.Chunk(Size).Select(row => row.Select((cell, k) => cell * logRate[k]).Sum()),
            ];
            for (var pair = 0; pair < widened.Length; pair++)
            {
                widened[pair] +=
                    Expected(c, logRate.Value) * Odds(c, logRate.Value) * pulls[pair / Size] * pulls[pair % Size];
            }
        }

        return widened;
    }

    /// <summary>The fish caught for each one measured in the population.</summary>
    private static double Odds(ExposedClass c, double logRate) => c.Raising * Math.Exp(logRate);

    private Dual LogRate(ExposedClass c, ReadOnlySpan<double> theta) =>
        Family.LogHeight(c.Size, 1, theta) + Dual.Variable(theta[Peak], Peak);

    /// <summary>The fish of which the catch is a binomial share; 0 when it is Poisson.</summary>
    private double Trials(ExposedClass c) =>
        kind switch
        {
            PopulationKind.Census => c.Population,
            PopulationKind.Sample => c.Caught + c.Sampled,
            _ => 0,
        };

    private double Expected(ExposedClass c, double logRate) =>
        kind == PopulationKind.Sample
            ? Trials(c) * Odds(c, logRate) * Missed(c, logRate)
            : c.Population * Math.Exp(logRate);

    /// <summary>The variance of a catch over its mean, in the likelihood.</summary>
    private double Missed(ExposedClass c, double logRate) =>
        kind switch
        {
            PopulationKind.Census => -Precise.ExpM1(logRate),
            PopulationKind.Sample => 1 / (1 + Odds(c, logRate)),
            _ => 1,
        };
}
