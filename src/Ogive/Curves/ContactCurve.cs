using Ogive.Numerics;

namespace Ogive.Curves;

/// <summary>Escape, not retention, has the ceiling here.</summary>
internal sealed class ContactCurve() : Curve("contact")
{
    internal override CurveEntry Entry =>
        new("1 − *C* + *C*·logistic", "Some small fish never meet the meshes or grid");

    internal override Shape Shape { get; } = Shape.Share(FitTerms.Contact);

    internal override bool HasInnerCurve => true;

    internal override Retention At(in Dual score, in Dual shape) => CeilingCurve.Capped(-score, shape).Complement();

    internal override double ScoreAt(double retention, double shape) => -Precise.Logit((1 - retention) / shape);
}
