using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>What escapes is caught too: the codend has r, and the cover 1 − r.</summary>
internal sealed class CoveredDesign(SelectionCurve curve, double? mesh = null) : SelectionDesign(curve, mesh)
{
    public override Bounds[] Bounds { get; } = curve.Bounds;

    public override Trace Share(int? haul) => Curve.Retention;

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        var retention = Curve.At(length, theta);
        Curve.Apply(retention.LogKept, 0, weights);
        Curve.Apply(retention.LogLost, 1, weights);
    }

    /// <summary>With two parameters this is a binomial regression, which has one optimum.</summary>
    public override IEnumerable<double[]> Starts() =>
        Curve.Curve.Shape is null ? Curve.Starts().Take(1) : Curve.Starts();

    public override IEnumerable<FitWarning> Inspect(Sample sample) => InspectCompartments(sample);

    public static IEnumerable<FitWarning> InspectCompartments(Sample sample) =>
        sample.Measured[0] == 0 ? [TowedWarnings.NothingKept]
        : sample.Measured[1] == 0 ? [TowedWarnings.NothingEscaped]
        : [];
}
