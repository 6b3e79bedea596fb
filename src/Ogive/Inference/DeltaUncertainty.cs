using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Wording;

namespace Ogive.Inference;

/// <summary>Model-based errors by the delta method.</summary>
/// <param name="theta">The estimate.</param>
/// <param name="covariance">Its covariance, row by row; null when singular, which leaves every error undefined.</param>
/// <param name="level">The confidence level.</param>
/// <param name="dispersion">The factor by which variances are widened.</param>
/// <param name="df">The degrees of freedom of the covariance, when it was itself estimated from few units.</param>
internal class DeltaUncertainty(
    double[] theta,
    double[]? covariance,
    double level,
    double dispersion = 1,
    double df = double.PositiveInfinity
) : Uncertainty(theta)
{
    private const int SimulatedCurves = 2000;

    public double Df => df;

    public override bool AllowsForHauls => double.IsFinite(df);

    /// <summary>The factor by which variances were widened.</summary>
    public double Dispersion => dispersion;

    public override Text Description => Text.Join(IntervalText.DeltaIntervals(level), Widening);

    protected Text? Widening => dispersion > 1 ? IntervalText.Widened(Math.Sqrt(dispersion)) : null;

    private double Critical => double.IsFinite(df) ? Tails.T(level, df) : Tails.Z(level);

    public override Estimate Of(Quantity quantity)
    {
        var value = quantity.Value(Theta);
        var error = Math.Sqrt(Covariance(quantity.Value, quantity.Value));
        if (!double.IsFinite(value) || !(error > 0))
        {
            return new(value);
        }

        Formula scaled = parameters => quantity.Scale.To(quantity.Value(parameters));
        var reach = Critical * Math.Sqrt(Covariance(scaled, scaled));
        return double.IsFinite(reach)
            ? new(value, error, quantity.Scale.From(scaled(Theta) - reach), quantity.Scale.From(scaled(Theta) + reach))
            : new(value, error);
    }

    public override double Covariance(Formula first, Formula second)
    {
        if (covariance is null)
        {
            return double.NaN;
        }

        var (a, b) = (Gradient(first), Gradient(second));
        var sum = 0.0;
        for (var i = 0; i < covariance.Length; i++)
        {
            sum += covariance[i] == 0 ? 0 : a[i / a.Length] * covariance[i] * b[i % a.Length];
        }

        return dispersion * sum;
    }

    /// <summary>
    /// A curve's error at each length, and the factor by which a band must widen to hold it at all of them at once.
    /// </summary>
    public (double[] Errors, double Widening) ErrorsAlong(Trace trace, IReadOnlyList<double> lengths)
    {
        var errors = new double[lengths.Count];
        var slopes = new double[lengths.Count][];
        for (var i = 0; i < errors.Length; i++)
        {
            var length = lengths[i];
            Formula height = parameters => trace.Height(length, parameters);
            (errors[i], slopes[i]) = (Math.Sqrt(Covariance(height, height)), Gradient(height));
        }

        return (errors, Math.Max(1, LargestDeparture(slopes, errors) / Tails.Z(level)));
    }

    public override BandPoint[] Band(Trace trace, IReadOnlyList<double> lengths)
    {
        var (errors, widening) = ErrorsAlong(trace, lengths);
        var (pointwise, simultaneous) = (Critical, Critical * widening);
        var band = new BandPoint[errors.Length];
        for (var i = 0; i < band.Length; i++)
        {
            var (height, error, from) = (trace.Height(lengths[i], Theta), errors[i], trace.Scale.From);
            band[i] = new(
                lengths[i],
                from(height),
                from(height - (pointwise * error)),
                from(height + (pointwise * error)),
                from(height - (simultaneous * error)),
                from(height + (simultaneous * error))
            );
        }

        return band;
    }

    private double[] Gradient(Formula formula)
    {
        var gradient = new double[Theta.Length];
        Quantity.Differentiate(formula, Theta, gradient);
        return gradient;
    }

    /// <summary>
    /// How many standard errors hold the stated share of whole curves, drawn from the parameters' normal distribution.
    /// </summary>
    private double LargestDeparture(double[][] slopes, double[] errors)
    {
        var size = Theta.Length;
        var factor = covariance is null ? [] : (double[])covariance.Clone();
        var held = new bool[size];
        for (var i = 0; i < size && covariance is not null; i++)
        {
            held[i] = covariance[(i * size) + i] == 0;
        }

        Cholesky.Hold(factor, size, held);
        if (covariance is null || !Cholesky.Factor(factor, size))
        {
            return double.NaN;
        }

        var random = new SeededRandom(1);
        var departures = new double[SimulatedCurves];
        var shift = new double[size];
        for (var curve = 0; curve < departures.Length; curve++)
        {
            Array.Clear(shift);
            for (var k = 0; k < size; k++)
            {
                var normal = held[k] ? 0 : Math.Sqrt(dispersion) * random.NextNormal();
                for (var i = k; i < size; i++)
                {
                    shift[i] += factor[(i * size) + k] * normal;
                }
            }

            for (var at = 0; at < errors.Length; at++)
            {
                var change = 0.0;
                for (var i = 0; i < size; i++)
                {
                    change += slopes[at][i] * shift[i];
                }

                departures[curve] =
                    Math.Abs(change) > departures[curve] * errors[at] && errors[at] > 0
                        ? Math.Abs(change) / errors[at]
                        : departures[curve];
            }
        }

        return Percentiles.Quantile(departures, level);
    }
}
