using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Inference;

/// <summary>Profile-likelihood limits. Standard errors and bands stay those of the delta method.</summary>
internal sealed class ProfileUncertainty : DeltaUncertainty
{
    private readonly Profiler profiler;
    private readonly double level;
    private readonly double rise;

    public ProfileUncertainty(double[] theta, double[]? covariance, double level, double dispersion, Profiler profiler)
        : base(theta, covariance, level, dispersion)
    {
        this.profiler = profiler;
        this.level = level;
        rise = dispersion * Math.Pow(Tails.Z(level), 2);
    }

    public override Text Description => Text.Join(IntervalText.ProfileIntervals(level), Widening);

    public override Estimate Of(Quantity quantity)
    {
        var delta = base.Of(quantity);
        if (delta is not { Value: { } value, StandardError: { } error })
        {
            return delta;
        }

        // The profiler has one work space, and a fit may be read from several threads.
        lock (profiler)
        {
            var stride =
                Math.Min(error, Math.Abs(value) > 0 && quantity.Scale != Scale.Linear ? Math.Abs(value) : error) / 2;
            return new(
                value,
                error,
                profiler.Limit(quantity.Value, -stride, rise),
                profiler.Limit(quantity.Value, stride, rise)
            );
        }
    }
}
