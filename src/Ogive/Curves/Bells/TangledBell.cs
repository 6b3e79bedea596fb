using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.StaticGear;

namespace Ogive.Curves.Bells;

/// <summary>
/// A bell that, to the right of its mode, falls no lower than a floor: large fish that cannot be gilled are still
/// tangled. The logit of the floor follows the bell's parameters.
/// </summary>
internal sealed class TangledBell(BellCurve bell) : BellCurve(bell.Name)
{
    /// <summary>
    /// The corner where the bell meets the floor is rounded over this much of the log height, so that an optimum that
    /// lies on it can be reached. No height changes by more than 0.007%.
    /// </summary>
    private const double Rounding = 1e-4;

    /// <summary>The logit of a floor of about one fish in 10,000.</summary>
    private const double LowestFelt = -9;

    private const int ModeTerm = BellFamily.Terms - 2;
    private const int FloorTerm = BellFamily.Terms - 1;

    private readonly int floor = bell.Size;

    internal override CurveEntry Entry => bell.Entry;

    internal override int Bells => 1;

    internal override bool ScalesWithMesh => bell.ScalesWithMesh;

    internal override Bounds[] Limits { get; } = [.. bell.Limits, new(-12, 4)];

    internal override IEnumerable<int> Shapes => [.. bell.Shapes, floor];

    internal override void Prepare(ReadOnlySpan<double> theta, Span<Dual> terms)
    {
        bell.Prepare(theta, terms);
        terms[ModeTerm] = Math.Exp(theta[0]);
        terms[FloorTerm] = Retention.Logistic(Dual.Variable(theta[floor], floor)).LogKept;
    }

    internal override Dual LogHeight(double size, double ratio, ReadOnlySpan<Dual> terms)
    {
        var height = bell.LogHeight(size, ratio, terms);
        var lead = (height.Value - terms[FloorTerm].Value) / Rounding;
        return size <= ratio * terms[ModeTerm].Value || lead > 40 ? height
            : lead < -40 ? terms[FloorTerm]
            : Rounding * Dual.LogSum(height / Rounding, terms[FloorTerm] / Rounding);
    }

    internal override IEnumerable<double[]> Starts(LengthAxis fish) =>
        from logit in (double[])[-2, -4, -0.5, -7]
        from start in bell.Starts(fish).Take(3)
        select (double[])[.. start, logit];

    /// <summary>
    /// Each class that passes from the bell to the floor leaves a corner, and maybe an optimum beyond it.
    /// </summary>
    internal override IEnumerable<double[]> StartsNear(double[] best) =>
        best[floor] < LowestFelt ? FloorsUnder(best) : FloorsAbout(best);

    /// <summary>A floor that no class reaches gives the search no slope, so it is put in at many heights.</summary>
    private IEnumerable<double[]> FloorsUnder(double[] best) =>
        Enumerable.Range(0, 27).Select(double[] (step) => [.. best[..floor], LowestFelt + (step / 3.0)]);

    private IEnumerable<double[]> FloorsAbout(double[] best) =>
        from lift in (double[])[-3, -1.2, -0.4, -0.12, 0, 0.12, 0.4, 1.2, 3]
        from widening in (double[])[-0.08, 0, 0.08]
        select (double[])[best[0], best[1] + widening, .. best[2..floor], best[floor] + lift];

    /// <summary>A floor at the end of its range is no floor.</summary>
    internal override IEnumerable<Quantity> Quantities(LengthAxis fish, double[] best) =>
        [
            .. bell.Quantities(fish, best),
            new(
                BellTerms.Tangling,
                theta => theta[floor] <= Limits[floor].Lower ? 0 : Precise.Logistic(theta[floor]),
                Scale.Logit
            ),
        ];
}
