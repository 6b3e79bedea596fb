using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Sequence;

/// <summary>A design whose subject is a curve in two steps. Its parameters start with those of the steps.</summary>
internal abstract class SequenceDesign(TwoSteps steps) : Design, ISelectionDesign
{
    public TwoSteps Steps { get; } = steps;

    public Trace Retention => Steps.Retention;

    public virtual double[] PopulationParts => Population.AllCompartments;

    public override IEnumerable<int> Shapes => [TwoSteps.Share];

    public abstract Trace Share(int? haul);

    /// <summary>A search that loses both steps, or the middle of the whole curve, has found no selection.</summary>
    public override bool IsUsable(ReadOnlySpan<double> theta)
    {
        var axis = Steps.Axis;
        var isNear =
            Steps.Kind == TwoStepCurve.Pass
            || Math.Abs(Steps.LengthAt(0.5, theta) - axis.Centre) < 2 * (axis.Largest - axis.Smallest);
        return isNear && (CurveJudge.IsUsable(Steps.Device, theta) || CurveJudge.IsUsable(Steps.Codend, theta));
    }

    /// <summary>Judges the whole gear's curve. <see cref="PartsJudge"/> has the parts.</summary>
    public override IEnumerable<FitWarning> Judge(Solution solution)
    {
        var (theta, axis) = (solution.Theta, Steps.Axis);
        if (!IsUsable(theta))
        {
            var keptOfLargest = Math.Exp(Steps.At(axis.Largest, theta).LogKept.Value);
            var levelsOffLow = keptOfLargest < 0.5 && CurveJudge.IsUsable(Steps.Codend, theta);
            return [levelsOffLow ? SequenceWarnings.NeverHalf(keptOfLargest) : FitWarnings.NoSelection];
        }

        if (Steps.Kind == TwoStepCurve.Pass)
        {
            return axis.Covers(Steps.PeakLength(theta)) ? [] : [SequenceWarnings.NoPeak(axis.Smallest, axis.Largest)];
        }

        double L50(ReadOnlySpan<double> at) => Steps.LengthAt(0.5, at);
        double[] quartiles = [Steps.LengthAt(0.25, theta), Steps.LengthAt(0.75, theta)];
        var range = quartiles[1] - quartiles[0];
        var isUnbounded =
            solution.Covariance is not null
            && axis.Covers(L50(theta))
            && !(solution.Excludes(L50, axis.Largest) && solution.Excludes(L50, axis.Smallest));
        FitWarning[] doubts =
            range < axis.ClassWidth ? [FitWarnings.RangeUnderOneClass(range, axis.ClassWidth)]
            : isUnbounded ? [FitWarnings.L50Unbounded(axis.Smallest, axis.Largest)]
            : [];
        return [.. doubts, .. CurveJudge.Reach(L50(theta), quartiles, axis.Smallest, axis.Largest)];
    }

    /// <summary>Either step may have missed its place while the other found its own.</summary>
    public override IEnumerable<double[]> StartsNear(double[] best) =>
        from length in Steps.Axis.Grid(PlacesNear)
        from range in (double[])[0.15, 0.6]
        let step = Steps.Step(length, range * Steps.Axis.Spread)
        let share = Math.Clamp(best[TwoSteps.Share], 0.1, 0.9)
        from start in (double[][])
            [
                [.. step, .. best[2..4], share],
                [.. best[..2], .. step, share],
            ]
        select (double[])[.. start, .. best[TwoSteps.Size..]];

    /// <summary>At how many lengths each step is tried again.</summary>
    protected abstract int PlacesNear { get; }

    /// <summary>Multiplies a compartment's weight by a factor of the steps.</summary>
    protected static void Apply(in Dual logFactor, int compartment, Weights weights) =>
        weights.Add(compartment, logFactor, 0, TwoSteps.Size);
}
