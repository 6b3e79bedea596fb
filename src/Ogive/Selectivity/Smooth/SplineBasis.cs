using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.Selectivity.Smooth;

/// <summary>
/// Cubic B-splines on even knots, with a penalty on the second differences of their weights (a P-spline). The heavier
/// the penalty, the nearer the curve is to a straight line; beyond the fish it goes on as one.
/// </summary>
internal sealed class SplineBasis : Basis
{
    public const string Name = "spline";

    private const int Functions = 10;

    /// <summary>
    /// A spline that had become a straight line would have a line's narrow bands, far out among lengths with hardly a
    /// fish.
    /// </summary>
    private const double FewestParameters = 3;

    private SplineBasis(LengthAxis axis, double smoothing)
        : base(axis, Functions)
    {
        Penalty = new double[Functions * Functions];
        ReadOnlySpan<double> difference = [1, -2, 1];
        for (var first = 0; first + 2 < Functions; first++)
        {
            for (var pair = 0; pair < 9; pair++)
            {
                Penalty[((first + (pair / 3)) * Functions) + first + (pair % 3)] +=
                    smoothing * difference[pair / 3] * difference[pair % 3];
            }
        }
    }

    public override double[] Penalty { get; }

    /// <summary>
    /// The spline for the first two compartments of a sample, smoothed by restricted likelihood in Laplace's
    /// approximation. Counts that scatter about even a loose curve would pass for wiggles, so the likelihood is first
    /// scaled by that scatter.
    /// </summary>
    public static SplineBasis For(Sample sample, Subsampling subsampling)
    {
        var layout = new Layout(sample, subsampling, byHaul: false);
        var theta = new double[Functions];
        var fits = new List<(double Smoothing, double Value, double LogDeterminant)>();
        var scatter = 1.0;
        for (var power = 6.0; power >= -2 && !sample.Measured.Contains(0); power -= 0.25)
        {
            var smoothing = Math.Pow(10, power);
            var basis = new SplineBasis(sample.Axis, smoothing);
            var likelihood = new Likelihood(new SmoothDesign(basis), layout);
            var optimiser = new Optimiser(likelihood, likelihood.Design.Bounds);
            if (!optimiser.Maximise(theta, 1e-6) || optimiser.Covariance(theta) is not { } covariance)
            {
                continue;
            }

            var parameters = Functions - covariance.Zip(basis.Penalty, (a, b) => a * b).Sum();
            if (power == 0 && new Goodness(likelihood, theta, parameters) is { Df: >= 3 } loose)
            {
                scatter = Math.Max(1, Math.Min(loose.Pearson, loose.Deviance) / loose.Df);
            }

            if (parameters >= FewestParameters && Cholesky.Factor(covariance, Functions))
            {
                fits.Add(
                    (
                        smoothing,
                        optimiser.Value,
                        -2 * Enumerable.Range(0, Functions).Sum(i => Math.Log(covariance[i * (Functions + 1)]))
                    )
                );
            }
        }

        return new(
            sample.Axis,
            fits.Count == 0
                ? 1
                : fits.MaxBy(fit =>
                    (2 * fit.Value / scatter) + ((Functions - 2) * Math.Log(fit.Smoothing)) - fit.LogDeterminant
                ).Smoothing
        );
    }

    public override void At(double length, Span<double> terms)
    {
        const int Spans = Functions - 3;
        var place = Place(length) * Spans;
        var inside = Math.Clamp(place, 0, Spans);
        var span = Math.Min((int)inside, Spans - 1);
        var (t, beyond) = (inside - span, place - inside);
        var u = 1 - t;
        terms.Clear();
        terms[span] = (u * u * u / 6) - (beyond * u * u / 2);
        terms[span + 1] = (2.0 / 3) - (t * t * (1 - (t / 2))) + (beyond * t * ((1.5 * t) - 2));
        terms[span + 2] = (2.0 / 3) - (u * u * (1 - (u / 2))) - (beyond * u * ((1.5 * u) - 2));
        terms[span + 3] = (t * t * t / 6) + (beyond * t * t / 2);
    }
}
