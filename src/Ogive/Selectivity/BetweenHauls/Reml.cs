using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>One haul's own estimate of two numbers, its covariance, and the predictors of its mean.</summary>
internal sealed record Observation(SmallMatrix Value, SmallMatrix Covariance, double[] Predictors)
{
    /// <summary>
    /// Each predictor acts on both numbers: the coefficients are all the first's, then all the second's.
    /// </summary>
    public SmallMatrix Design { get; } =
        new(2, 2 * Predictors.Length, [.. Predictors, .. new double[2 * Predictors.Length], .. Predictors]);
}

/// <summary>
/// The model in which each haul's pair of numbers is normal about a regression, with its own covariance plus one
/// between hauls, D. The working parameters of D are two standard deviations and a correlation, so that it can end on
/// its boundary.
/// </summary>
internal sealed class Reml : IObjective
{
    private static readonly Bounds[] Range =
    [
        new(0, double.PositiveInfinity),
        new(0, double.PositiveInfinity),
        new(-1, 1),
    ];

    private readonly IReadOnlyList<Observation> hauls;

    private Reml(IReadOnlyList<Observation> hauls) => this.hauls = hauls;

    /// <summary>The two standard deviations and the correlation.</summary>
    public double[] Between { get; private set; } = [];

    public SmallMatrix Coefficients { get; private set; }

    public SmallMatrix CoefficientCovariance { get; private set; }

    /// <summary>
    /// Maximises the restricted likelihood. The numbers should be scaled so that 1 is a large spread. Null when no
    /// search converges.
    /// </summary>
    public static Reml? Fit(IReadOnlyList<Observation> hauls, double[]? near = null)
    {
        var model = new Reml(hauls);
        var optimiser = new Optimiser(model, Range);
        double Spread(int i) =>
            MathNet.Numerics.Statistics.Statistics.StandardDeviation(hauls.Select(haul => haul.Value[i])) + 1e-3;
        double[][] starts = near is not null
            ?
            [
                [near[0] + 1e-3, near[1] + 1e-3, 0.9 * near[2]],
            ]
            :
            [
                .. from shrink in (double[])[0.7, 0.15]
                from correlation in (double[])[0, 0.8, -0.8]
                select new[] { shrink * Spread(0), shrink * Spread(1), correlation },
            ];
        var best = double.NegativeInfinity;
        foreach (var theta in starts)
        {
            if (optimiser.Maximise(theta) && optimiser.Value > best + 1e-9)
            {
                (best, model.Between) = (optimiser.Value, theta);
            }
        }

        if (model.Between.Length == 0)
        {
            return null;
        }

        model.Evaluate(model.Between, new double[3], new double[9]);
        return model;
    }

    /// <summary>The squared Mahalanobis distance from its prediction of a haul that was not in the fit.</summary>
    public double Surprise(Observation haul)
    {
        var residual = haul.Value - (haul.Design * Coefficients);
        var spread = haul.Covariance + Spread(Between) + (haul.Design * CoefficientCovariance * haul.Design.Transposed);
        return residual.Dot(Invert(spread) * residual);
    }

    /// <summary>
    /// The bias to expect in each coefficient. A haul whose second number came out small has a small variance too, and
    /// so gets more weight than it should.
    /// </summary>
    /// <param name="power">The power of that number to which its variance is proportional.</param>
    public SmallMatrix Bias(double power)
    {
        var (between, pull) = (Spread(Between), new SmallMatrix(Coefficients.Rows, 1));
        foreach (var haul in hauls)
        {
            var drift = -power * haul.Covariance[1, 1] / haul.Value[1];
            pull.Add(1, haul.Design.Transposed * Invert(haul.Covariance + between) * SmallMatrix.Column([0, drift]));
        }

        return CoefficientCovariance * pull;
    }

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        var between = Spread(theta);
        var size = hauls[0].Design.Columns;
        var (weights, weighted) = (new SmallMatrix[hauls.Count], new SmallMatrix[hauls.Count]);
        var (precision, total) = (new SmallMatrix(size, size), new SmallMatrix(size, 1));
        for (var i = 0; i < hauls.Count; i++)
        {
            weights[i] = Invert(hauls[i].Covariance + between);
            weighted[i] = weights[i] * hauls[i].Design;
            precision.Add(1, hauls[i].Design.Transposed * weighted[i]);
            total.Add(1, weighted[i].Transposed * hauls[i].Value);
        }

        CoefficientCovariance = Invert(precision);
        Coefficients = CoefficientCovariance * total;

        var (first, second, correlation) = (theta[0], theta[1], theta[2]);
        SmallMatrix[] slopes =
        [
            Symmetric(2 * first, correlation * second, 0),
            Symmetric(0, correlation * first, 2 * second),
            Symmetric(0, first * second, 0),
        ];
        var value = -precision.LogDeterminant();
        score.Clear();
        information.Clear();
        for (var i = 0; i < hauls.Count; i++)
        {
            var residual = hauls[i].Value - (hauls[i].Design * Coefficients);
            var pull = weights[i] * residual;
            var excess =
                (pull * pull.Transposed) - weights[i] + (weighted[i] * CoefficientCovariance * weighted[i].Transposed);
            var turned = Array.ConvertAll(slopes, slope => weights[i] * slope);
            value += weights[i].LogDeterminant() - residual.Dot(pull);
            for (var a = 0; a < 3; a++)
            {
                score[a] += TraceOfProduct(excess, slopes[a]) / 2;
                for (var b = 0; b < 3; b++)
                {
                    // This is the information of the unrestricted likelihood, which is near enough to steer by.
                    information[(3 * a) + b] += TraceOfProduct(turned[a], turned[b]) / 2;
                }
            }
        }

        return value / 2;
    }

    private static SmallMatrix Spread(ReadOnlySpan<double> theta) =>
        Symmetric(theta[0] * theta[0], theta[0] * theta[1] * theta[2], theta[1] * theta[1]);

    private static SmallMatrix Symmetric(double first, double shared, double second) =>
        new(2, 2, [first, shared, shared, second]);

    /// <summary>A singular matrix gives NaN throughout, from which the search turns back.</summary>
    private static SmallMatrix Invert(SmallMatrix matrix) => matrix.Inverse() ?? double.NaN * matrix;

    private static double TraceOfProduct(SmallMatrix a, SmallMatrix b) =>
        (a[0, 0] * b[0, 0]) + (a[0, 1] * b[1, 0]) + (a[1, 0] * b[0, 1]) + (a[1, 1] * b[1, 1]);
}
