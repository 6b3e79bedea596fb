using Ogive.Numerics;

namespace Ogive.Inference;

/// <summary>
/// Follows the profile likelihood of any quantity, with no need to make it a parameter. A spring pulls the quantity
/// towards a target; wherever the fit comes to rest, it is the best fit with that value, and so a point of the profile.
/// </summary>
internal sealed class Profiler : IObjective
{
    private const int MostStrides = 40;

    private readonly IObjective likelihood;
    private readonly Optimiser optimiser;
    private readonly double[] best;
    private readonly double maximum;
    private readonly double[] gradient;
    private Formula formula = _ => 0;
    private double target;
    private double stiffness;

    public Profiler(IObjective likelihood, Bounds[] bounds, double[] best)
    {
        this.likelihood = likelihood;
        this.best = best;
        optimiser = new(this, bounds);
        gradient = new double[best.Length];
        maximum = likelihood.Evaluate(best, gradient, new double[best.Length * best.Length]);
    }

    /// <summary>Where the deviance has risen by <paramref name="rise"/>; NaN when it never does.</summary>
    /// <param name="quantity">What to profile.</param>
    /// <param name="stride">About one standard error, negative for the lower limit.</param>
    /// <param name="rise">The chi-squared critical value.</param>
    /// <param name="within">How far from the estimate to look.</param>
    public double Limit(Formula quantity, double stride, double rise, double within = double.PositiveInfinity)
    {
        formula = quantity;
        var estimate = quantity(best);
        var inside = new Point(best, estimate, estimate, 0);
        for (var count = 0; count < MostStrides && Math.Abs(inside.Value - estimate) < within; count++, stride *= 1.3)
        {
            stiffness = 100 / (stride * stride);
            var next = Rest(inside, inside.Value + stride);
            if (next.Rise >= rise)
            {
                var limit = Narrow(inside, next, rise);
                return Math.Abs(limit - estimate) <= within ? limit : double.NaN;
            }

            if (!(Math.Abs(next.Value - inside.Value) > 1e-4 * Math.Abs(stride)))
            {
                // The quantity can go no further, as a share cannot pass 1.
                return next.Value;
            }

            inside = next;
        }

        return double.NaN;
    }

    /// <summary>
    /// How far the deviance rises when a quantity is held near a value, searching from some other place than the
    /// estimate.
    /// </summary>
    /// <param name="quantity">What to hold.</param>
    /// <param name="value">Where.</param>
    /// <param name="scale">A difference in the quantity that is too small to matter.</param>
    /// <param name="start">Where to search from.</param>
    public double RiseAt(Formula quantity, double value, double scale, double[] start)
    {
        (formula, stiffness) = (quantity, 100 / (scale * scale));
        return Rest(new(start, value, value, 0), value).Rise;
    }

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        var value = likelihood.Evaluate(theta, score, information);
        var stretch = formula(theta) - target;
        Quantity.Differentiate(formula, theta, gradient);
        for (var i = 0; i < gradient.Length; i++)
        {
            score[i] -= stiffness * stretch * gradient[i];
            for (var k = 0; k < gradient.Length; k++)
            {
                information[(i * gradient.Length) + k] += stiffness * gradient[i] * gradient[k];
            }
        }

        return value - (stiffness * stretch * stretch / 2);
    }

    private Point Rest(Point from, double towards)
    {
        target = towards;
        var theta = (double[])from.Theta.Clone();
        optimiser.Maximise(theta, 1e-9);
        var value = formula(theta);
        return new(
            theta,
            towards,
            value,
            (2 * (maximum - optimiser.Value)) - (stiffness * (value - target) * (value - target))
        );
    }

    /// <summary>Halves the bracket, then interpolates the root of the rise, which is nearly straight.</summary>
    private double Narrow(Point inside, Point outside, double rise)
    {
        inside = inside with { Target = inside.Value };
        for (var count = 0; count < 8; count++)
        {
            var middle = Rest(inside, (inside.Target + outside.Target) / 2);
            (inside, outside) = middle.Rise < rise ? (middle, outside) : (inside, middle);
        }

        var (near, far) = (Math.Sqrt(Math.Max(inside.Rise, 0)), Math.Sqrt(outside.Rise));
        return inside.Value + ((outside.Value - inside.Value) * (Math.Sqrt(rise) - near) / (far - near));
    }

    private sealed record Point(double[] Theta, double Target, double Value, double Rise);
}
