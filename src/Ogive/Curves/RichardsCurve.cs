using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Curves;

/// <summary>
/// In the published form a, b and s run off together as s nears zero or infinity. So the score is rescaled to keep L50
/// and SR where the logistic has them, whatever s is, and the working parameter is ln s.
/// </summary>
internal sealed class RichardsCurve() : Curve("richards")
{
    internal override CurveEntry Entry => new("logistic^(1/*s*)", "The curve leans either way");

    internal override Shape Shape { get; } =
        new(FitTerms.Asymmetry, new(Math.Log(1e-4), Math.Log(100)), [0, -2, 1.5], Logistic: 0, Math.Exp, Scale.Log);

    internal override Retention At(in Dual score, in Dual shape)
    {
        var s = Dual.Exp(shape);
        var eta = Rescale(score, s);
        var logKept = Retention.Logistic(eta).LogKept / s;
        return new(logKept, eta.Value > 50 ? -eta - shape : Dual.LogComplement(logKept));
    }

    internal override double ScoreAt(double retention, double shape)
    {
        var s = Math.Exp(shape);
        return (EtaAt(retention, s).Value - EtaAt(0.5, s).Value) / Stretch(s).Value;
    }

    internal override double Eta(double score, double shape) => Rescale(score, Math.Exp(shape)).Value;

    private static Dual Rescale(in Dual score, in Dual s) => EtaAt(0.5, s) + (score * Stretch(s));

    private static Dual Stretch(in Dual s) => (EtaAt(0.75, s) - EtaAt(0.25, s)) / Math.Log(9);

    private static Dual EtaAt(double retention, in Dual s)
    {
        var logPower = s * Math.Log(retention);
        return logPower - Dual.LogComplement(logPower);
    }
}
