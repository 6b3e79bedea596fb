using Ogive.Numerics;

namespace Ogive.Curves;

internal sealed class GompertzCurve() : Curve("gompertz")
{
    internal override CurveEntry Entry => new("exp(−e^−η)", "Full retention is approached slowly");

    internal override Retention At(in Dual score, in Dual shape) => Retention.Gompertz(score);

    internal override double ScoreAt(double retention, double shape) => -Math.Log(-Math.Log(retention));
}
