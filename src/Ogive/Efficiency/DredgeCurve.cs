using MathNet.Numerics.RootFinding;
using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>
/// The curve e(l) = emax ÷ (1 + exp(−α(l − L50))) of Fifas and Berthou (1999), and how the errors of its parameters
/// reach it. Parameters always come in the order emax, α, L50.
/// </summary>
/// <param name="Parameters">The three values.</param>
/// <param name="Covariance">Their covariance, row by row; null when it is unknown.</param>
internal sealed record DredgeCurve(double[] Parameters, double[]? Covariance)
{
    public const int Size = 3;

    /// <summary>The root of x = coth(x/2). At α(l − L50) = ±x the curve is most sensitive to α.</summary>
    public const double SensitivityExtreme = 1.5434046384182085;

    /// <summary>The root of x = 1 + e^−x, where the relative sensitivity to α peaks.</summary>
    public const double ElasticityPeak = 1.2784645427610738;

    /// <summary>The pairs of parameters, in the order in which correlations are given.</summary>
    public static (int First, int Second)[] Pairs => [(0, 1), (0, 2), (1, 2)];

    public double Emax => Parameters[0];

    public double Alpha => Parameters[1];

    public double L50 => Parameters[2];

    public double[] Errors => [.. Enumerable.Range(0, Size).Select(i => Math.Sqrt(CovarianceOf(i, i)))];

    public double[] Correlations => Array.ConvertAll(Pairs, pair => CorrelationOf(pair.First, pair.Second));

    /// <summary>
    /// The correlations' signs. One that has none takes the usual sign, which is that of the paper's fit.
    /// </summary>
    private double[] Signs =>
        [
            .. Correlations.Zip([-1.0, 1, -1], (correlation, usual) =>
                Math.Abs(correlation) > 0 ? Math.Sign(correlation) : usual
            ),
        ];

    public static double Height(double length, ReadOnlySpan<double> parameters) =>
        parameters[0] * Precise.Logistic(parameters[1] * (length - parameters[2]));

    /// <summary>Whether three correlations can hold at once.</summary>
    public static bool ArePossible(IReadOnlyList<double> correlations) =>
        correlations.All(r => Math.Abs(r) <= 1)
        && 1 + (2 * correlations[0] * correlations[1] * correlations[2]) - correlations.Sum(r => r * r) > -1e-9;

    public static double[] CovarianceFrom(IReadOnlyList<double> errors, IReadOnlyList<double> correlations) =>
        [
            .. from i in Enumerable.Range(0, Size)
            from j in Enumerable.Range(0, Size)
            select errors[i] * errors[j] * (i == j ? 1 : correlations[i + j - 1]),
        ];

    public double At(double length) => Height(length, Parameters);

    public double CovarianceOf(int first, int second) => Covariance?[(first * Size) + second] ?? double.NaN;

    public double CorrelationOf(int first, int second) =>
        CovarianceOf(first, second) / Math.Sqrt(CovarianceOf(first, first) * CovarianceOf(second, second));

    /// <summary>The absolute sensitivities ∂e/∂θ.</summary>
    public double[] Sensitivities(double length) =>
        [.. LogChanges(length, [1, 1, 1]).Select(slope => slope * At(length))];

    /// <summary>The relative sensitivities (θ/e)·∂e/∂θ.</summary>
    public double[] Elasticities(double length) => LogChanges(length, Parameters);

    /// <summary>The variance of e(l) by the delta method.</summary>
    public double Variance(double length)
    {
        var slopes = Sensitivities(length);
        return Math.Max(
            0,
            Enumerable
                .Range(0, Size * Size)
                .Sum(cell => slopes[cell / Size] * CovarianceOf(cell / Size, cell % Size) * slopes[cell % Size])
        );
    }

    /// <summary>
    /// The paper's first experiment: one parameter loses its variance and covariances, and the others keep theirs.
    /// </summary>
    public DredgeCurve Holding(int parameter) =>
        this with
        {
            Covariance = Covariance
                ?.Select((value, cell) => cell / Size == parameter || cell % Size == parameter ? 0 : value)
                .ToArray(),
        };

    /// <summary>
    /// The second: all correlations take one strength and keep their signs. Some patterns of signs allow no more than
    /// 0.5.
    /// </summary>
    public DredgeCurve Correlated(double strength) =>
        this with
        {
            Covariance =
                Array.ConvertAll(Signs, sign => sign * strength) is var correlations && ArePossible(correlations)
                    ? CovarianceFrom(Errors, correlations)
                    : null,
        };

    /// <summary>The lengths at which perfectly correlated errors cancel, and leave the curve no variance.</summary>
    public IEnumerable<double> CancellingLengths()
    {
        const int Steps = 2000;
        var (errors, signs) = (Errors, Signs);
        if (!errors.All(error => error > 0) || Correlated(1).Covariance is null)
        {
            return [];
        }

        double Shift(double length) =>
            LogChanges(length, [errors[0], signs[0] * errors[1], signs[1] * errors[2]]).Sum();
        var (start, end) = (Math.Max(0, L50 - (20 / Alpha)), L50 + (20 / Alpha));
        return from step in Enumerable.Range(0, Steps)
            let low = start + ((end - start) * step / Steps)
            let high = start + ((end - start) * (step + 1) / Steps)
            where Shift(low) < 0 != Shift(high) < 0
            select Bisection.TryFindRoot(Shift, low, high, 1e-9, 200, out var root) ? root : low;
    }

    /// <summary>The slope of ln e by each parameter, times a change in that parameter.</summary>
    private double[] LogChanges(double length, double[] changes)
    {
        var rest = Precise.Logistic(-Alpha * (length - L50));
        return [changes[0] / Emax, changes[1] * (length - L50) * rest, -changes[2] * Alpha * rest];
    }
}
