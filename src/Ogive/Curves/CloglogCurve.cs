using Ogive.Numerics;

namespace Ogive.Curves;

internal sealed class CloglogCurve() : Curve("cloglog")
{
    internal override CurveEntry Entry => new("1 − exp(−e^η)", "Retention starts slowly");

    internal override Retention At(in Dual score, in Dual shape) => Retention.Gompertz(-score).Complement();

    internal override double ScoreAt(double retention, double shape) => Math.Log(-Math.Log(1 - retention));
}
