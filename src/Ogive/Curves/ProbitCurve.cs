using MathNet.Numerics.Distributions;
using Ogive.Numerics;

namespace Ogive.Curves;

internal sealed class ProbitCurve() : Curve("probit")
{
    internal override CurveEntry Entry => new("Φ(η)", "The tails are shorter");

    internal override Retention At(in Dual score, in Dual shape) => new(LogCdf(score), LogCdf(-score));

    internal override double ScoreAt(double retention, double shape) => Normal.InvCDF(0, 1, retention);

    private static Dual LogCdf(in Dual z)
    {
        var value = Precise.LogNormalCdf(z.Value);
        return z.Apply(value, Math.Exp(Precise.LogNormalDensity(z.Value) - value));
    }
}
