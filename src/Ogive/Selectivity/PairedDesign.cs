using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>A test gear beside a control that keeps everything: the test has p·r, and the control 1 − p.</summary>
internal sealed class PairedDesign : SelectionDesign
{
    public PairedDesign(SelectionCurve curve, Split split, Sample sample, double? mesh = null)
        : base(curve, mesh)
    {
        Split = new(split, sample, curve.Size);
        Bounds = [.. curve.Bounds, .. Split.Bounds];
    }

    public SplitFactor Split { get; }

    public override Bounds[] Bounds { get; }

    public override bool DiffersByHaul => Split.IsPerHaul;

    public override int SplitsByHaul => Split.ByHaul;

    public override bool AssumesPower => Split.Size == 0;

    public override int Compartments => 2;

    public override double[] PopulationParts => Population.Control;

    protected override IEnumerable<Quantity> OwnQuantities => Split.Quantities;

    /// <summary>What is wrong with the catches of a test gear and a control, whatever is then fitted to them.</summary>
    public static IEnumerable<FitWarning> InspectGears(Sample sample)
    {
        if (sample.Measured[0] == 0 || sample.Measured[1] == 0)
        {
            return [sample.Measured[0] == 0 ? TowedWarnings.EmptyTest : TowedWarnings.EmptyControl];
        }

        if (sample.IsUnpaired)
        {
            return [TowedWarnings.Unpaired(sample.HaulsOf(0), sample.HaulsOf(1))];
        }

        string[] oneSided =
        [
            .. sample
                .Hauls.Where(haul => haul.Classes.All(c => c.Counts[0] == 0) || haul.Classes.All(c => c.Counts[1] == 0))
                .Select(haul => haul.Name),
        ];
        return oneSided.Length > 0 ? [TowedWarnings.OneSidedHauls(oneSided)] : [];
    }

    public override Trace Share(int? haul) =>
        new(
            TowedTerms.Share,
            (length, theta) => Split.Logit(haul, theta) + Curve.At(length, theta).LogKept.Value,
            Scale.Logit
        );

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        Curve.Apply(Curve.At(length, theta).LogKept, 0, weights);
        Split.ApplyOdds(0, haul, theta, weights);
    }

    public override IEnumerable<double[]> Starts() =>
        Curve
            .Starts()
            .Select(
                double[] (start) =>
                    [.. start, .. Split.Start(length => Math.Exp(Curve.At(length, start).LogKept.Value))]
            );

    public override bool IsUsable(ReadOnlySpan<double> theta) => base.IsUsable(theta) && !Split.RanAway(theta);

    public override void Forget(ReadOnlySpan<int> timesDrawn, Span<double> theta) => Split.Forget(timesDrawn, theta);

    public override IEnumerable<FitWarning> Inspect(Sample sample) =>
        Curve.Curve == Curves.Curve.Ceiling && Split.Size > 0
            ? [TowedWarnings.CeilingNeedsFixedSplit]
            : InspectGears(sample);

    public override IEnumerable<FitWarning> Judge(Solution solution)
    {
        var curve = CurveJudge.Judge(Curve, solution);
        return curve.Exists(warning => warning.Status == FitStatus.Failed)
            ? curve
            : [.. Split.Judge(solution), .. curve];
    }
}
