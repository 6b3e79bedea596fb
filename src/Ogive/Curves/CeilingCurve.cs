using Ogive.Numerics;

namespace Ogive.Curves;

internal sealed class CeilingCurve() : Curve("ceiling")
{
    internal override CurveEntry Entry => new("*c*·logistic", "Some of the largest fish still get out");

    internal override Shape Shape { get; } = Shape.Share(FitTerms.Ceiling);

    internal override bool HasInnerCurve => true;

    /// <summary>The logistic times a share.</summary>
    internal static Retention Capped(in Dual score, in Dual share)
    {
        // With a share of 1 the slope by the share is e^score, whose square must stay finite.
        var inner = Retention.Logistic(score.Value > 200 ? 200 : score);
        return new(Dual.Log(share) + inner.LogKept, Dual.Log(1 - share + (share * Dual.Exp(inner.LogLost))));
    }

    internal override Retention At(in Dual score, in Dual shape) => Capped(score, shape);

    internal override double ScoreAt(double retention, double shape) => Precise.Logit(retention / shape);
}
