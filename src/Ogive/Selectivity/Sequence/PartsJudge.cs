using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Sequence;

/// <summary>Says whether the data part the two steps of a curve, or show only the whole gear's.</summary>
internal static class PartsJudge
{
    /// <summary>Another optimum this near in deviance is not ruled out.</summary>
    private const double Rivalry = 6;

    /// <summary>The 95% point of χ² on the three parameters that a second step adds.</summary>
    private const double LeastGain = 7.815;

    /// <summary>A range whose limits are further apart than this factor is not known.</summary>
    private const double WidestRange = 6;

    /// <summary>Judges the parts, and tests whether every fish meets the device.</summary>
    /// <param name="model">The fit, whose estimates are in the findings.</param>
    /// <param name="design">Its design.</param>
    /// <param name="oneStep">The same trial with one logistic curve; null where each step has a compartment.</param>
    /// <param name="findings">Receives the test and the warnings.</param>
    public static void Judge(FittedModel model, SequenceDesign design, Design? oneStep, Findings findings)
    {
        var steps = design.Steps;
        if (steps.Kind != TwoStepCurve.Dual)
        {
            TestFullContact(model, findings);
        }

        var parts = steps.Parts;
        var (isFirstKnown, isSecondKnown) = (IsKnown(model, parts[1], parts[2]), IsKnown(model, parts[3], parts[4]));
        if (oneStep is null)
        {
            // A device that does not sort has a warning of its own.
            isFirstKnown |= !GridDesign.SortsBySize(model.Sample);
            findings.Warn(
                isFirstKnown && isSecondKnown ? [] : [SequenceWarnings.PartUnseen(isFirstKnown, isSecondKnown)]
            );
        }
        else if (steps.Kind != TwoStepCurve.Pass && GainOver(oneStep, model) < LeastGain)
        {
            findings.Warn(SequenceWarnings.OneStepIsEnough);
        }
        else if (!isFirstKnown || !isSecondKnown || MayChangePlaces(model, steps, findings))
        {
            findings.Warn(SequenceWarnings.PartsUnclear);
        }
    }

    /// <summary>The hypothesis lies on the edge of what is possible, which halves the p-value.</summary>
    private static void TestFullContact(FittedModel model, Findings findings)
    {
        var (solution, likelihood) = (model.Solution, model.Solution.Likelihood);
        if (solution.Theta[TwoSteps.Share] == 1)
        {
            findings.Add(SequenceTerms.FullContactRatio, 0);
            findings.Add(SequenceTerms.FullContactPValue, 1);
            findings.Warn(model.Uncertainty is BootstrapUncertainty ? [] : [SequenceWarnings.FullContact]);
            return;
        }

        Bounds[] bounds = [.. likelihood.Design.Bounds];
        bounds[TwoSteps.Share] = new(1, 1);
        var (optimiser, best) = (new Optimiser(likelihood, bounds), double.NegativeInfinity);
        foreach (var start in likelihood.Design.Starts().Take(8).Prepend([.. solution.Theta]))
        {
            optimiser.Maximise(start, 1e-7);
            best = optimiser.Value > best ? optimiser.Value : best;
        }

        var ratio = Math.Max(0, 2 * (solution.Best.Value - best));
        findings.Add(SequenceTerms.FullContactRatio, ratio);
        findings.Add(SequenceTerms.FullContactPValue, Tails.ChiSquared(ratio, 1) / 2);
    }

    /// <summary>
    /// Whether the fish show where one logistic lies and how steep it is. The jackknife's limits are no guide, as few
    /// hauls make them wide for any curve.
    /// </summary>
    private static bool IsKnown(FittedModel model, Quantity l50, Quantity range)
    {
        var axis = model.Sample.Axis;
        var uncertainty =
            model.Uncertainty as BootstrapUncertainty
            ?? (Uncertainty)new DeltaUncertainty(model.Theta, model.Solution.Covariance, model.Options.Level);
        return uncertainty.Of(l50) is { Lower: { } least, Upper: { } most }
            && uncertainty.Of(range) is { Value: { } width, Lower: { } narrowest, Upper: { } widest }
            && axis.Covers(least)
            && axis.Covers(most)
            && width >= axis.ClassWidth
            && widest < WidestRange * narrowest;
    }

    /// <summary>The deviance that the second step saves, discounted for hauls that differ.</summary>
    private static double GainOver(Design oneStep, FittedModel model)
    {
        var simple = Solution.Find(new(oneStep, model.Solution.Likelihood.Layout), false, model.Options.Cancellation);
        return simple is null
            ? double.PositiveInfinity
            : 2 * (model.Solution.Best.Value - simple.Best.Value) / DispersionOf(model);
    }

    /// <summary>
    /// Whether a rival optimum puts the first step elsewhere. Full contact is one: the two logistics of an escape gear
    /// are then simply multiplied, and either could be the device.
    /// </summary>
    private static bool MayChangePlaces(FittedModel model, TwoSteps steps, Findings findings)
    {
        var (solution, l50, near) = (model.Solution, steps.Parts[1].Value, Rivalry * DispersionOf(model));
        var (value, error) = (l50(solution.Theta), solution.StandardError(l50));
        return (steps.Kind == TwoStepCurve.Escape && findings.ValueOf(SequenceTerms.FullContactRatio) < near)
            || solution.Optima.Any(other =>
                2 * (solution.Best.Value - other.Value) < near && Math.Abs(l50(other.Theta) - value) > 3 * error
            );
    }

    private static double DispersionOf(FittedModel model) =>
        model.Goodness.Dispersion > 1 ? model.Goodness.Dispersion : 1;
}
