using Ogive.Numerics;

namespace Ogive.Curves.Bells;

/// <summary>
/// A gamma curve of shape 1 + 1/width². Its power overflows for any narrow bell, so it is only ever worked out as a
/// log.
/// </summary>
internal sealed class GammaBell() : OneBell("gamma")
{
    internal override CurveEntry Entry =>
        new("A gamma bell in length ÷ ρ", "The tail towards large fish is a little longer");

    internal override double Spread(double width) => width * Math.Sqrt(1 + (width * width));

    protected override Dual Distance(double size, double ratio, in Dual centre)
    {
        var relative = Positive(size / ratio) * centre;
        return relative - 1 - Dual.Log(relative);
    }
}
