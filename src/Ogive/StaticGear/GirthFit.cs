using Ogive.Curves.Bells;
using Ogive.Inference;

namespace Ogive.StaticGear;

/// <summary>
/// A gillnet's curve as girths predict it. It is an aid to planning, not a measurement of selectivity.
/// </summary>
public sealed class GirthFit : Fit
{
    internal GirthFit(Findings findings, Uncertainty? uncertainty = null, double mesh = double.NaN)
        : base("girth", findings) => (Uncertainty, Mesh) = (uncertainty, mesh);

    internal Uncertainty? Uncertainty { get; }

    internal double Mesh { get; }

    internal Trace Retention =>
        new(FitTerms.Retention, (length, theta) => GirthCurve.Of(theta).LogHeight(length, Mesh), BellFamily.UpToPeak);

    /// <summary>The chance that a fish of one length that meets the net is held.</summary>
    /// <param name="length">The length.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RetentionAt(double length) => Uncertainty?.Of(Retention.At(length)) ?? new(null);
}
