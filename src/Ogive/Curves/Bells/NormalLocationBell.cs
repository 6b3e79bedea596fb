using Ogive.Numerics;

namespace Ogive.Curves.Bells;

/// <summary>A normal curve that the mesh moves without widening it, as in Holt's method.</summary>
internal sealed class NormalLocationBell() : OneBell("normal-location")
{
    internal override CurveEntry Entry => new("A normal bell with its mode at ρ × `mode`", "All meshes have one sd");

    internal override bool ScalesWithMesh => false;

    protected override Dual Distance(double size, double ratio, in Dual centre) => HalfSquare((size * centre) - ratio);
}
