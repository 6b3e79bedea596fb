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

    private const int UsualFunctions = 10;
    private const int LooseFunctions = 15;

    /// <summary>What the penalty of a loose spline is divided by.</summary>
    private const double Loosening = 20;

    /// <summary>Below this penalty, classes with a fish or two would throw the ends of the curve about.</summary>
    private const double Slackest = 0.1;

    /// <summary>
    /// A spline that had become a straight line would have a line's narrow bands, far out among lengths with hardly a
    /// fish.
    /// </summary>
    private const double FewestParameters = 3;

    public SplineBasis(LengthAxis axis, int functions, double smoothing)
        : base(axis, functions)
    {
        Penalty = new double[functions * functions];
        ReadOnlySpan<double> difference = [1, -2, 1];
        for (var first = 0; first + 2 < functions; first++)
        {
            for (var pair = 0; pair < 9; pair++)
            {
                Penalty[((first + (pair / 3)) * functions) + first + (pair % 3)] +=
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
    /// <param name="sample">The fish.</param>
    /// <param name="subsampling">The treatment of fractions.</param>
    /// <param name="isLoose">Whether to give it more knots and less smoothing. The smoothing that predicts best
    /// flattens a real effect on a few small fish by more than its interval allows for.</param>
    public static SplineBasis For(Sample sample, Subsampling subsampling, bool isLoose = false)
    {
        var functions = isLoose ? LooseFunctions : UsualFunctions;
        var layout = new Layout(sample, subsampling, byHaul: false);
        var theta = new double[functions];
        var fits = new List<(double Smoothing, double Value, double LogDeterminant)>();
        var scatter = 1.0;
        for (var power = 6.0; power >= -2 && !sample.Measured.Contains(0); power -= isLoose ? 0.5 : 0.25)
        {
            var smoothing = Math.Pow(10, power);
            var basis = new SplineBasis(sample.Axis, functions, smoothing);
            var likelihood = new Likelihood(new SmoothDesign(basis), layout);
            var optimiser = new Optimiser(likelihood, likelihood.Design.Bounds);
            if (!optimiser.Maximise(theta, 1e-6) || optimiser.Covariance(theta) is not { } covariance)
            {
                continue;
            }

            var parameters = functions - covariance.Zip(basis.Penalty, (a, b) => a * b).Sum();
            if (power == 0 && new Goodness(likelihood, theta, parameters) is { Df: >= 3 } loose)
            {
                scatter = Math.Max(1, Math.Min(loose.Pearson, loose.Deviance) / loose.Df);
            }

            if (parameters >= FewestParameters && Cholesky.Factor(covariance, functions))
            {
                fits.Add(
                    (
                        smoothing,
                        optimiser.Value,
                        -2 * Enumerable.Range(0, functions).Sum(i => Math.Log(covariance[i * (functions + 1)]))
                    )
                );
            }
        }

        var best =
            fits.Count == 0
                ? 1
                : fits.MaxBy(fit =>
                    (2 * fit.Value / scatter) + ((functions - 2) * Math.Log(fit.Smoothing)) - fit.LogDeterminant
                ).Smoothing;
        return new(sample.Axis, functions, isLoose ? Math.Max(best / Loosening, Math.Min(best, Slackest)) : best);
    }

    public override void At(double length, Span<double> terms)
    {
        var spans = Size - 3;
        var place = Place(length) * spans;
        var inside = Math.Clamp(place, 0, spans);
        var span = Math.Min((int)inside, spans - 1);
        var (t, beyond) = (inside - span, place - inside);
        var u = 1 - t;
        terms.Clear();
        terms[span] = (u * u * u / 6) - (beyond * u * u / 2);
        terms[span + 1] = (2.0 / 3) - (t * t * (1 - (t / 2))) + (beyond * t * ((1.5 * t) - 2));
        terms[span + 2] = (2.0 / 3) - (u * u * (1 - (u / 2))) - (beyond * u * ((1.5 * u) - 2));
        terms[span + 3] = (t * t * t / 6) + (beyond * t * t / 2);
    }
}
