using Ogive.Numerics;

namespace Ogive.Curves;

internal sealed class GompertzCurve() : Curve("gompertz")
{
    internal override Retention At(in Dual score, in Dual shape) => Retention.Gompertz(score);

    internal override double ScoreAt(double retention, double shape) => -Math.Log(-Math.Log(retention));
}
