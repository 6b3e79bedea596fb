using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>The catch of a test gear relative to another, by length.</summary>
public sealed class ComparisonFit : Fit, IContestant
{
    private readonly Lazy<BandPoint[]> band;

    internal ComparisonFit(string model, Findings findings, Sample sample, FittedModel? fitted)
        : base(model, findings)
    {
        (Sample, Fitted) = (sample, fitted);
        band = new(() => Fitted?.Uncertainty.Band(Ratio, sample.Axis.Grid()) ?? []);
    }

    /// <summary>
    /// Whether the hauls show that the gears catch differently; <see langword="null"/> when they are too few to tell.
    /// </summary>
    public bool? GearsDiffer { get; internal init; }

    internal Sample Sample { get; }

    internal FittedModel? Fitted { get; }

    UnitLikelihoods? IContestant.Likelihoods => Fitted is null ? null : UnitLikelihoods.Of(Fitted.Solution);

    internal Trace Share => new(TowedTerms.Share, Basis.Sum, Scale.Logit);

    internal Trace Ratio => new(CompareTerms.Ratio, Basis.Sum, Scale.Log);

    private Basis Basis =>
        (Fitted?.Solution.Likelihood.Design as SmoothDesign)?.Basis
        ?? throw new InvalidOperationException("The fit failed.");

    /// <summary>The test gear's catch over the other's at one length, for equal effort.</summary>
    /// <param name="length">The length.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RatioAt(double length) => Fitted?.Uncertainty.Of(Ratio.At(length)) ?? new(null);

    /// <summary>The catch ratio and its confidence bands, from the smallest fish to the largest.</summary>
    /// <returns>Evenly spaced points; none when the fit failed.</returns>
    public IReadOnlyList<BandPoint> Band() => band.Value;
}
