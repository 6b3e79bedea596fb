using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Smooth;

/// <summary>
/// Two compartments whose log ratio is a flexible curve. It is a binomial regression, with one optimum.
/// </summary>
internal class SmoothDesign(Basis basis) : Design
{
    public Basis Basis { get; } = basis;

    public override Bounds[] Bounds { get; } = [.. Enumerable.Repeat(new Bounds(-1e4, 1e4), basis.Size)];

    public override double[]? Penalty => Basis.Penalty;

    public override IEnumerable<Quantity> Quantities => [];

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        Span<double> terms = stackalloc double[Basis.Size];
        Basis.At(length, terms);
        weights.AddLinear(0, terms, 0, theta);
    }

    public override IEnumerable<double[]> Starts() => [new double[Basis.Size]];

    public override IEnumerable<FitWarning> Inspect(Sample sample) => PairedDesign.InspectGears(sample);

    /// <summary>Where no class holds fish on both sides, the curve runs off to a step.</summary>
    public override bool IsUsable(ReadOnlySpan<double> theta)
    {
        var mixed = 0;
        foreach (var length in Basis.Axis.Lengths)
        {
            mixed += Math.Abs(Basis.Sum(length, theta)) < 9 ? 1 : 0;
        }

        return mixed > 1;
    }

    public override IEnumerable<FitWarning> Judge(Solution solution) =>
        IsUsable(solution.Theta) ? [] : [DesignWarnings.NoOverlap];
}
