using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.StaticGear;

namespace Ogive.Curves.Bells;

/// <summary>A bell curve placed on real lengths and meshes.</summary>
/// <param name="Curve">Its shape.</param>
/// <param name="Fish">Where the catch lies, with each length scaled to the smallest mesh.</param>
/// <param name="SmallestMesh">The mesh that the parameters describe.</param>
internal sealed record BellFamily(BellCurve Curve, LengthAxis Fish, double SmallestMesh = 1)
{
    public const int Terms = 7;

    /// <summary>The selection range ends where a curve falls to this share of its peak.</summary>
    public const double RangeEdge = 0.05;

    /// <summary>Intervals are made on the log, and cannot pass the peak.</summary>
    public static Scale UpToPeak { get; } = new(Math.Log, log => Math.Exp(Math.Min(log, 0)));

    /// <summary>The typical length, by which lengths are divided.</summary>
    public double Unit => Fish.Centre;

    public Dual LogHeight(double length, double mesh, ReadOnlySpan<double> theta)
    {
        Span<Dual> terms = stackalloc Dual[Terms];
        Curve.Prepare(theta, terms);
        return Curve.LogHeight(length / Unit, mesh / SmallestMesh, terms);
    }

    public double Height(double length, double mesh, ReadOnlySpan<double> theta) =>
        Math.Exp(LogHeight(length, mesh, theta).Value);

    public Trace Retention(double mesh) =>
        new(BellTerms.Retention, (length, theta) => LogHeight(length, mesh, theta).Value, UpToPeak);

    /// <summary>The mode of the main bell for any mesh, and its sd or, for one that may have none, its width.</summary>
    public (Quantity Mode, Quantity Sd) Of(double mesh, double[] best)
    {
        var (own, ratio) = (Curve.Quantities(Fish, best).ToList(), mesh / SmallestMesh);
        return (
            own[0] with
            {
                Value = theta => ratio * own[0].Value(theta),
            },
            own[1] with
            {
                Value = theta => (Curve.ScalesWithMesh ? ratio : 1) * own[1].Value(theta),
            }
        );
    }

    /// <summary>
    /// One end of the selection range of a curve with one mode; NaN when the curve does not fall that far.
    /// </summary>
    public static double RangeEnd(Func<double, double> logHeight, double mode, bool isUpper)
    {
        var edge = logHeight(mode) + Math.Log(RangeEdge);
        var far = isUpper ? 2 * mode : 0;
        while (isUpper && logHeight(far) > edge && far < 1e4 * mode)
        {
            far *= 2;
        }

        return Roots.Between(size => Math.Max(logHeight(size) - edge, -50), mode, far);
    }

    /// <summary>Whether every bell is wider, at half its height, than a length class.</summary>
    public bool IsResolved(ReadOnlySpan<double> theta, double classWidth)
    {
        for (var bell = 0; bell < Curve.Bells; bell++)
        {
            if (2.355 * Unit * Math.Exp(theta[2 * bell] + theta[(2 * bell) + 1]) < classWidth)
            {
                return false;
            }
        }

        return true;
    }
}
