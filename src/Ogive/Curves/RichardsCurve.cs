using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Curves;

/// <summary>
/// In the published form a, b and s run off together as s nears zero or infinity. So the score is rescaled to keep L50
/// and SR where the logistic has them, whatever s is, and the working parameter is ln s.
/// </summary>
internal sealed class RichardsCurve() : Curve("richards")
{
    [ThreadStatic]
    private static RecentShapes? recent;

    internal override CurveEntry Entry => new("logistic^(1/*s*)", "The curve leans either way");

    internal override Shape Shape { get; } =
        new(FitTerms.Asymmetry, new(Math.Log(1e-4), Math.Log(100)), [0, -2, 1.5], Logistic: 0, Math.Exp, Scale.Log);

    internal override Retention At(in Dual score, in Dual shape)
    {
        var logKept = LogKept(score, shape, out var eta);
        return new(logKept, eta.Value > 50 ? -eta - shape : Dual.LogComplement(logKept));
    }

    internal override Dual LogKept(in Dual score, in Dual shape) => LogKept(score, shape, out _);

    internal override double ScoreAt(double retention, double shape)
    {
        var s = Math.Exp(shape);
        return (EtaAt(retention, s).Value - EtaAt(0.5, s).Value) / Stretch(s).Value;
    }

    internal override double Eta(double score, double shape) => Rescale(score, Math.Exp(shape)).Value;

    private static Dual LogKept(in Dual score, in Dual shape, out Dual eta)
    {
        ref readonly var known = ref (recent ??= new()).For(shape.Value);
        eta = shape.Apply(known.Centre, known.CentreSlope) + (score * shape.Apply(known.Stretch, known.StretchSlope));
        return Retention.Logistic(eta).LogKept / shape.Apply(known.S, known.S);
    }

    private static Dual Rescale(in Dual score, in Dual s) => EtaAt(0.5, s) + (score * Stretch(s));

    private static Dual Stretch(in Dual s) => (EtaAt(0.75, s) - EtaAt(0.25, s)) / Math.Log(9);

    private static Dual EtaAt(double retention, in Dual s)
    {
        var logPower = s * Math.Log(retention);
        return logPower - Dual.LogComplement(logPower);
    }

    /// <summary>What depends on the shape alone, with its slopes by the shape.</summary>
    private readonly record struct Rescaling(
        double S,
        double Centre,
        double CentreSlope,
        double Stretch,
        double StretchSlope
    );

    /// <summary>
    /// The rescaling costs more than the curve, and is the same at every length. So a thread keeps the last few, as a
    /// design may take several curves in turn.
    /// </summary>
    private sealed class RecentShapes
    {
        private readonly double[] shapes = [double.NaN, double.NaN, double.NaN, double.NaN];
        private readonly Rescaling[] known = new Rescaling[4];
        private int latest;

        public ref readonly Rescaling For(double shape)
        {
            for (var i = 0; i < shapes.Length; i++)
            {
                if (shapes[i] == shape)
                {
                    return ref known[i];
                }
            }

            var s = Dual.Exp(Dual.Variable(shape, 0));
            var (centre, stretch) = (EtaAt(0.5, s), Stretch(s));
            latest = (latest + 1) % shapes.Length;
            (shapes[latest], known[latest]) = (shape, new(s.Value, centre.Value, centre[0], stretch.Value, stretch[0]));
            return ref known[latest];
        }
    }
}
