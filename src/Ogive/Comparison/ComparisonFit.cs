using Ogive.Counts;
using Ogive.Fitting;

namespace Ogive.Comparison;

/// <summary>The catch of a test gear relative to another, by length.</summary>
public sealed class ComparisonFit : Fit, IContestant
{
    private readonly Lazy<BandPoint[]> band;

    internal ComparisonFit(string model, Findings findings, Sample sample, RatioCurve? curve = null)
        : base(model, findings)
    {
        (Sample, Curve) = (sample, curve);
        band = new(() => curve?.Uncertainty.Band(curve.Ratio, sample.Axis.Grid()) ?? []);
    }

    /// <summary>
    /// Whether the hauls show that the gears catch differently; <see langword="null"/> when they are too few to tell.
    /// </summary>
    public bool? GearsDiffer { get; internal init; }

    internal Sample Sample { get; }

    /// <summary>Null when the fit failed.</summary>
    internal RatioCurve? Curve { get; }

    /// <summary>The fit of the pooled fish, when that was the method.</summary>
    internal FittedModel? Fitted { get; init; }

    /// <summary>The mixed model, when that was.</summary>
    internal MixedRatio? Mixed { get; init; }

    UnitLikelihoods? IContestant.Likelihoods => Fitted is null ? null : UnitLikelihoods.Of(Fitted.Solution);

    /// <summary>The test gear's catch over the other's at one length, for equal effort.</summary>
    /// <param name="length">The length.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RatioAt(double length) => Curve?.Uncertainty.Of(Curve.Ratio.At(length)) ?? new(null);

    /// <summary>The catch ratio and its confidence bands, from the smallest fish to the largest.</summary>
    /// <returns>Evenly spaced points; none when the fit failed.</returns>
    public IReadOnlyList<BandPoint> Band() => band.Value;
}
