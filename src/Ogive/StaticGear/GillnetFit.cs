using Ogive.Counts;
using Ogive.Fitting;

namespace Ogive.StaticGear;

/// <summary>The fitted curves of a gang of nets.</summary>
public sealed class GillnetFit : Fit, IContestant
{
    internal GillnetFit(string model, Findings findings, Gang gang, Sample sample, FittedModel? fitted)
        : base(model, findings) => (Gang, Sample, Fitted) = (gang, sample, fitted);

    /// <summary>The nets, from the smallest mesh up.</summary>
    internal Gang Gang { get; }

    internal Sample Sample { get; }

    internal FittedModel? Fitted { get; }

    UnitLikelihoods? IContestant.Likelihoods => Fitted is null ? null : UnitLikelihoods.Of(Fitted.Solution);

    internal GillnetDesign Design =>
        Fitted?.Solution.Likelihood.Design as GillnetDesign ?? throw new InvalidOperationException("The fit failed.");

    /// <summary>The length that a mesh catches best: the mode of the main bell.</summary>
    /// <param name="mesh">Any mesh, fished or not, in the unit of the gang's.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate ModeOf(double mesh)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mesh);
        return Fitted?.Uncertainty.Of(Design.Family.Of(mesh, Fitted.Theta).Mode) ?? new(null);
    }

    /// <summary>How well a mesh catches fish of one length, relative to a bell's peak.</summary>
    /// <param name="length">The length.</param>
    /// <param name="mesh">Any mesh, fished or not, in the unit of the gang's.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RetentionAt(double length, double mesh)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mesh);
        return Fitted?.Uncertainty.Of(Design.Family.Retention(mesh).At(length)) ?? new(null);
    }
}
