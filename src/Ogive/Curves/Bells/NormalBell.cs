using Ogive.Numerics;

namespace Ogive.Curves.Bells;

/// <summary>A normal curve in length ÷ mesh.</summary>
internal sealed class NormalBell() : OneBell("normal")
{
    protected override Dual Distance(double size, double ratio, in Dual centre) => HalfSquare((size / ratio * centre) - 1);
}
