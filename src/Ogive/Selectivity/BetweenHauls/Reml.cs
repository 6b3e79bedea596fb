using MathNet.Numerics.LinearAlgebra;
using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>One haul's own estimate of two numbers, its covariance, and the predictors of its mean.</summary>
internal sealed record Observation(Vector<double> Value, Matrix<double> Covariance, double[] Predictors)
{
    /// <summary>
    /// Each predictor acts on both numbers: the coefficients are all the first's, then all the second's.
    /// </summary>
    public Matrix<double> Design { get; } =
        CreateMatrix.DenseIdentity<double>(2).KroneckerProduct(CreateMatrix.DenseOfRowArrays(Predictors));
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

    public Vector<double> Coefficients { get; private set; } = CreateVector.Dense<double>(1);

    public Matrix<double> CoefficientCovariance { get; private set; } = CreateMatrix.Dense<double>(1, 1);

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
        return residual
            * (
                haul.Covariance + Spread(Between) + (haul.Design * CoefficientCovariance * haul.Design.Transpose())
            ).Solve(residual);
    }

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        var between = Spread(theta);
        var weights = hauls.Select(haul => (haul.Covariance + between).Inverse()).ToList();
        var weighted = hauls.Select((haul, i) => weights[i] * haul.Design).ToList();
        var precision = hauls
            .Select((haul, i) => haul.Design.TransposeThisAndMultiply(weighted[i]))
            .Aggregate((a, b) => a + b);
        CoefficientCovariance = precision.Inverse();
        Coefficients =
            CoefficientCovariance
            * hauls.Select((haul, i) => weighted[i].TransposeThisAndMultiply(haul.Value)).Aggregate((a, b) => a + b);

        var (first, second, correlation) = (theta[0], theta[1], theta[2]);
        Matrix<double>[] slopes =
        [
            Symmetric(2 * first, correlation * second, 0),
            Symmetric(0, correlation * first, 2 * second),
            Symmetric(0, first * second, 0),
        ];
        var value = -precision.LU().U.Diagonal().Sum(pivot => Math.Log(Math.Abs(pivot)));
        score.Clear();
        information.Clear();
        for (var i = 0; i < hauls.Count; i++)
        {
            var residual = hauls[i].Value - (hauls[i].Design * Coefficients);
            var pull = weights[i] * residual;
            var excess =
                pull.OuterProduct(pull)
                - weights[i]
                + (weighted[i] * CoefficientCovariance).TransposeAndMultiply(weighted[i]);
            var turned = Array.ConvertAll(slopes, slope => weights[i] * slope);
            value += Math.Log(weights[i].Determinant()) - (residual * pull);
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

    private static Matrix<double> Spread(ReadOnlySpan<double> theta) =>
        Symmetric(theta[0] * theta[0], theta[0] * theta[1] * theta[2], theta[1] * theta[1]);

    private static Matrix<double> Symmetric(double first, double shared, double second) =>
        CreateMatrix.Dense(2, 2, [first, shared, shared, second]);

    private static double TraceOfProduct(Matrix<double> a, Matrix<double> b) =>
        (a[0, 0] * b[0, 0]) + (a[0, 1] * b[1, 0]) + (a[1, 0] * b[0, 1]) + (a[1, 1] * b[1, 1]);
}
