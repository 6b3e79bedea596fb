using Ogive.Counts;
using Ogive.Selectivity.BetweenHauls;

namespace Ogive.Selectivity;

/// <summary>
/// The selection curve of a typical haul, from a mixed model. A covariate's effects are among the estimates, as in
/// <c>L50:mesh</c> and <c>logSR:mesh</c>, and so is the variation between hauls, as in <c>L50_between_sd</c>.
/// </summary>
public sealed class MixedSelectionFit : Fit
{
    internal const string Name = "mixed";

    internal MixedSelectionFit(string model, Findings findings, Sample sample, MixedCurve? curve = null)
        : base(model, findings) => (Sample, Curve) = (sample, findings.Failed ? null : curve);

    /// <summary>The length at which half the fish are kept; <see langword="null"/> when the fit failed.</summary>
    public Estimate? L50 => Estimates.GetValueOrDefault("L50");

    /// <summary>
    /// The distance between the lengths of 25% and 75% retention; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? SelectionRange => Estimates.GetValueOrDefault("SR");

    internal Sample Sample { get; }

    internal MixedCurve? Curve { get; }

    /// <summary>The share of the fish of one length that a typical haul keeps.</summary>
    /// <param name="length">The length.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RetentionAt(double length) =>
        Curve is null ? new(null) : Curve.Uncertainty.Of(Curve.At([]).Retention.At(length));

    /// <summary>One haul's own curve, which is drawn towards the mean the fewer fish it has.</summary>
    /// <param name="haul">The haul's name.</param>
    /// <returns>Its estimates by name, such as <c>L50</c>; none when the fit failed or had no such haul.</returns>
    public IReadOnlyDictionary<string, Estimate> EstimatesOf(string haul) =>
        Curve is not null && Sample.Hauls.ToList().FindIndex(each => each.Name == haul) is var place and >= 0
            ? Curve.Of(place).Estimates
            : new Dictionary<string, Estimate>();
}
