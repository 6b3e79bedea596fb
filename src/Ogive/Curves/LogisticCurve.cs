using Ogive.Numerics;

namespace Ogive.Curves;

internal sealed class LogisticCurve() : Curve("logistic")
{
    internal override CurveEntry Entry => new("1 ÷ (1 + e^−η)", "Nothing speaks against it");

    internal override Retention At(in Dual score, in Dual shape) => Retention.Logistic(score);

    internal override double ScoreAt(double retention, double shape) => Precise.Logit(retention);
}
