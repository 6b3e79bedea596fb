using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Trouser;

/// <summary>
/// A trouser trawl whose forepart meshes fish: the test codend has p(1 − r₁)r₂, the control (1 − p)(1 − r₁), and the
/// forepart r₁, or p·r₁ and (1 − p)r₁ when its sides were counted apart. The parameters are those of the paired design,
/// then the forepart's.
/// </summary>
internal sealed class ThreePartDesign : SelectionDesign
{
    private const int Test = 0;
    private const int Control = 1;
    private const int Meshed = 2;

    private readonly PairedDesign codends;
    private readonly SplitFactor split;
    private readonly bool hasSides;
    private readonly double[]? held;

    /// <summary>Adds a forepart to the two codends.</summary>
    /// <param name="codends">The codends' design.</param>
    /// <param name="bell">The forepart's family.</param>
    /// <param name="sample">The fish.</param>
    /// <param name="mesh">The test codend's mesh.</param>
    /// <param name="held">The codends' parameters, when they were fitted first and are to stay as they are.</param>
    public ThreePartDesign(PairedDesign codends, OneBell bell, Sample sample, double? mesh, double[]? held = null)
        : base(codends.Curve, mesh)
    {
        (this.codends, split, hasSides, this.held) = (codends, codends.Split, sample.Compartments > 3, held);
        Forepart = new(bell, sample.Axis, codends.Bounds.Length);
        Bounds = [.. held?.Select(value => new Bounds(value, value)) ?? codends.Bounds, .. Forepart.Bounds];
    }

    public Forepart Forepart { get; }

    /// <summary>What the forepart meshes, and of the rest what the test codend keeps.</summary>
    public override Trace WholeGear => new(DesignTerms.WholeRetention, WholeLogit, Scale.Logit);

    public override double[] PopulationParts => Population.Trouser;

    public override Bounds[] Bounds { get; }

    public override bool DiffersByHaul => split.IsPerHaul;

    public override int SplitsByHaul => split.ByHaul;

    protected override IEnumerable<Quantity> OwnQuantities => [.. split.Quantities, .. Forepart.Quantities];

    public override Trace Share(int? haul) => codends.Share(haul);

    public double SplitAt(ReadOnlySpan<double> theta) => Precise.Logistic(split.Logit(null, theta));

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        var meshed = Forepart.At(length, theta);
        split.Apply(Test, Control, haul, theta, weights);
        Curve.Apply(Curve.At(length, theta).LogKept, Test, weights);
        Forepart.Apply(meshed.LogLost, Test, weights);
        Forepart.Apply(meshed.LogLost, Control, weights);
        Forepart.Apply(meshed.LogKept, Meshed, weights);
        if (hasSides)
        {
            Forepart.Apply(meshed.LogKept, Meshed + 1, weights);
            split.Apply(Meshed, Meshed + 1, haul, theta, weights);
        }
    }

    public override IEnumerable<double[]> Starts() =>
        from forepart in Forepart.Starts()
        from start in held is null ? codends.Starts() : [held]
        select (double[])[.. start, .. forepart];

    public override bool IsResolved(ReadOnlySpan<double> theta) => base.IsResolved(theta) && Forepart.IsResolved(theta);

    public override bool IsUsable(ReadOnlySpan<double> theta) => codends.IsUsable(theta);

    public override void Forget(ReadOnlySpan<int> timesDrawn, Span<double> theta) => codends.Forget(timesDrawn, theta);

    public override IEnumerable<FitWarning> Inspect(Sample sample) =>
        sample.Measured.Skip(Meshed).Sum() == 0 ? [DesignWarnings.EmptyForepart]
        : held is null ? codends.Inspect(sample)
        : [];

    public override IEnumerable<FitWarning> Judge(Solution solution)
    {
        List<FitWarning> warnings = held is null ? [.. codends.Judge(solution)] : [];
        return warnings.Exists(warning => warning.Status == FitStatus.Failed)
            ? warnings
            : [.. warnings, .. Forepart.Judge(solution)];
    }

    private double WholeLogit(double length, ReadOnlySpan<double> theta)
    {
        var logLost = Forepart.At(length, theta).LogLost.Value + Curve.At(length, theta).LogLost.Value;
        return Dual.LogComplement(logLost).Value - logLost;
    }
}
