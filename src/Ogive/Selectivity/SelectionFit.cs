using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Selectivity;

/// <summary>A fitted selection curve.</summary>
public sealed class SelectionFit : Fit, IContestant
{
    internal SelectionFit(string model, Findings findings, Sample sample, FittedModel? fitted, SelectionOptions options)
        : base(model, findings.Warn(options.IsMeshUnitKnown ? [] : CurveJudge.MeshUnit(findings))) =>
        (Sample, Fitted) = (sample, fitted);

    /// <summary>The length at which half the fish are kept; <see langword="null"/> when the fit failed.</summary>
    public Estimate? L50 => Estimates.GetValueOrDefault("L50");

    /// <summary>
    /// The distance between the lengths of 25% and 75% retention; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? SelectionRange => Estimates.GetValueOrDefault("SR");

    internal Sample Sample { get; }

    internal FittedModel? Fitted { get; }

    UnitLikelihoods? IContestant.Likelihoods => Fitted is null ? null : UnitLikelihoods.Of(Fitted.Solution);

    internal Trace? Retention => Design?.Retention;

    internal EstimatedCurve? Curve =>
        Fitted is null || Retention is null
            ? null
            : new(Retention, [.. Fitted.Solution.Likelihood.Design.Quantities], Fitted.Uncertainty, Sample.Axis)
            {
                Source = Fitted,
            };

    private ISelectionDesign? Design => Fitted?.Solution.Likelihood.Design as ISelectionDesign;

    /// <summary>The share of the fish of one length that is kept.</summary>
    /// <param name="length">The length.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RetentionAt(double length) =>
        Fitted is null || Retention is null ? new(null) : Fitted.Uncertainty.Of(Retention.At(length));

    /// <summary>The curve and its confidence bands, from the smallest fish to the largest.</summary>
    /// <returns>Evenly spaced points; none when the fit failed.</returns>
    public IReadOnlyList<BandPoint> Band() =>
        Fitted is null || Retention is null ? [] : Fitted.Uncertainty.Band(Retention, Sample.Axis.Grid());

    internal static SelectionFit Of(string model, Sample sample, SelectionOptions options, Func<Design> createDesign)
    {
        var findings = new Findings();
        return new(
            model,
            findings,
            sample,
            FittedModel.Fit(sample, createDesign, options.Subsampling, options.Uncertainty, findings),
            options
        );
    }

    /// <summary>Fits the chosen curve in a design that takes any, and tries whether another fits far better.</summary>
    internal static SelectionFit Of(Sample sample, SelectionOptions options, Func<Curves.Curve, Design> designWith)
    {
        var findings = new Findings();
        var fitted = FittedModel.Fit(
            sample,
            () => designWith(options.Curve),
            options.Subsampling,
            options.Uncertainty,
            findings
        );
        if (fitted is not null)
        {
            Rival.Challenge(fitted, RivalsOf(options.Curve, designWith), findings);
        }

        return new(options.Curve.Name, findings, sample, fitted, options);
    }

    internal static IEnumerable<Rival> RivalsOf(Curves.Curve chosen, Func<Curves.Curve, Design> designWith) =>
        Curves.Curve.All.Where(curve => curve != chosen).Select(curve => new Rival(curve.Name, designWith(curve)));

    /// <inheritdoc cref="ISelectionDesign.Share"/>
    internal Trace Share(int? haul) => Design?.Share(haul) ?? throw new InvalidOperationException("The fit failed.");
}
