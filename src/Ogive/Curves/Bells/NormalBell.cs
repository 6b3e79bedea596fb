using Ogive.Numerics;

namespace Ogive.Curves.Bells;

/// <summary>A normal curve in length ÷ mesh.</summary>
internal sealed class NormalBell() : OneBell("normal")
{
    internal override CurveEntry Entry => new("A normal bell in length ÷ ρ", "Nothing speaks against it");

    protected override Dual Distance(double size, double ratio, in Dual centre) =>
        HalfSquare((size / ratio * centre) - 1);
}
