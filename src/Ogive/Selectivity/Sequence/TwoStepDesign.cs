using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Sequence;

/// <summary>
/// A covered or paired trial of a gear that sorts twice. Only the whole gear's curve is seen, so its steps can change
/// places, and there are many optima.
/// </summary>
internal sealed class TwoStepDesign : SequenceDesign
{
    private readonly SplitFactor? split;
    private readonly double? mesh;

    /// <summary>Places the curve in a trial.</summary>
    /// <param name="steps">The curve.</param>
    /// <param name="split">The split of a paired trial; null for a covered one.</param>
    /// <param name="sample">The fish.</param>
    /// <param name="mesh">The mesh, for the selection factor.</param>
    public TwoStepDesign(TwoSteps steps, Split? split, Sample sample, double? mesh = null)
        : base(steps)
    {
        (this.split, this.mesh) = (split is null ? null : new(split, sample, TwoSteps.Size), mesh);
        Bounds = [.. steps.Bounds, .. this.split?.Bounds ?? []];
    }

    public override Bounds[] Bounds { get; }

    public override bool DiffersByHaul => split?.IsPerHaul == true;

    public override int SplitsByHaul => split?.ByHaul ?? 0;

    public override bool AssumesPower => split?.Size == 0;

    public override double[] PopulationParts => split is null ? Population.AllCompartments : Population.Control;

    public override IEnumerable<Quantity> Quantities =>
        [.. Steps.Whole(mesh), .. Steps.Parts, .. split?.Quantities ?? []];

    protected override int PlacesNear => 9;

    public override Trace Share(int? haul) =>
        split is null
            ? Retention
            : new(
                TowedTerms.Share,
                (length, theta) => split.Logit(haul, theta) + Steps.At(length, theta).LogKept.Value,
                Scale.Logit
            );

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        var retention = Steps.At(length, theta);
        Apply(retention.LogKept, 0, weights);
        if (split is null)
        {
            Apply(retention.LogLost, 1, weights);
        }
        else
        {
            split.ApplyOdds(0, haul, theta, weights);
        }
    }

    public override IEnumerable<double[]> Starts()
    {
        var axis = Steps.Axis;
        double[] places = [.. ((double[])[0.7, 0.3, 0.5, 0.93, 0.07]).Select(axis.Quantile)];
        return from share in (double[])[0.6, 0.25]
            from device in places
            from codend in places
            where device != codend
            let start = Steps.Place(device, 0.4 * axis.Spread, codend, 0.5 * axis.Spread, share)
            select (double[])
                [.. start, .. split?.Start(length => Math.Exp(Steps.At(length, start).LogKept.Value)) ?? []];
    }

    public override bool IsUsable(ReadOnlySpan<double> theta) => base.IsUsable(theta) && split?.RanAway(theta) != true;

    public override void Forget(ReadOnlySpan<int> timesDrawn, Span<double> theta) => split?.Forget(timesDrawn, theta);

    public override IEnumerable<FitWarning> Inspect(Sample sample) =>
        split is null ? CoveredDesign.InspectCompartments(sample)
        : Steps.Kind == TwoStepCurve.Pass && split.Size > 0 ? [SequenceWarnings.PassNeedsSplit]
        : PairedDesign.InspectGears(sample);

    public override IEnumerable<FitWarning> Judge(Solution solution) =>
        split?.RanAway(solution.Theta) == true
            ? split.Judge(solution)
            : [.. split?.Judge(solution) ?? [], .. base.Judge(solution)];
}
