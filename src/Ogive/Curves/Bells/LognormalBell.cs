using Ogive.Numerics;

namespace Ogive.Curves.Bells;

/// <summary>A normal curve in the log of length ÷ mesh.</summary>
internal sealed class LognormalBell() : OneBell("lognormal")
{
    internal override CurveEntry Entry => new("A lognormal bell in length ÷ ρ", "That tail is much longer");

    internal override double Spread(double width) =>
        Math.Exp(1.5 * width * width) * Math.Sqrt(Precise.ExpM1(width * width));

    protected override Dual Centre(in Dual logMode) => logMode;

    protected override Dual Distance(double size, double ratio, in Dual centre) =>
        HalfSquare(Math.Log(Positive(size / ratio)) - centre);
}
