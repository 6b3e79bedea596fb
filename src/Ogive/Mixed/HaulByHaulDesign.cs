using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>
/// A design with each haul held at parameters of its own, so that the fitter can measure how well a mixed model matches
/// the class totals. There is nothing left in it to search for.
/// </summary>
internal sealed class HaulByHaulDesign(Design design, IReadOnlyList<double[]> thetas) : Design
{
    public override Bounds[] Bounds => design.Bounds;

    public override bool DiffersByHaul => true;

    public override int Compartments => design.Compartments;

    public override IEnumerable<Quantity> Quantities => [];

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights) =>
        design.Weigh(length, 0, thetas[haul], weights);

    public override IEnumerable<double[]> Starts() => [];

    public override IEnumerable<FitWarning> Judge(Solution solution) => [];
}
