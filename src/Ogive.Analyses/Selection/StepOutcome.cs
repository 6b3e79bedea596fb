using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Runs the curves of two steps in a covered or paired trial, and describes their parts.</summary>
internal static class StepOutcome
{
    public static Setting<TwoStepCurve?> Kind { get; } =
        Setting.Choice<TwoStepCurve?>(
            "kind",
            StepText.Kind,
            (SequenceFit.Escape, TwoStepCurve.Escape),
            (SequenceFit.Pass, TwoStepCurve.Pass)
        ) with
        {
            Default = null,
        };

    /// <summary>
    /// The curve that the options ask for, if it has two steps. A kind alone asks for the sequential.
    /// </summary>
    public static TwoStepCurve? Chosen(Job job, Setting<string> curve) =>
        job.Given(curve)?.Trim().ToLowerInvariant() switch
        {
            null when job.Has(Kind) => job.Get(Kind),
            SequenceFit.Sequential when job.Get(curve) is not null => job.Get(Kind) ?? TwoStepCurve.Escape,
            SequenceFit.Dual when job.Get(curve) is not null => TwoStepCurve.Dual,
            _ => job.Has(Kind) ? throw new InputException(StepText.KindNeedsSequential) : null,
        };

    public static Outcome Fit(Job job, Catches catches, TwoStepCurve curve, Split? split, Text design)
    {
        var options = SelectionSettings.Options(job, catches);
        var fit = split is null
            ? TowedGear.CoveredTwoStep(catches.Hauls, curve, options)
            : TowedGear.PairedTwoStep(catches.Hauls, curve, split, options);
        var outcome = new SelectionOutcome(job, catches, Text.Join(design, StepText.Model(curve))).Describe(fit);
        outcome = PooledNote.AddTo(outcome, fit, job, catches, split);
        return
            fit.Fitted is { Solution.Likelihood.Design: SequenceDesign { Steps: var steps } } model
            && curve != TwoStepCurve.Dual
            ? outcome with
            {
                Figures = () => [.. outcome.Figures(), Parts(model, steps, catches.Unit)],
            }
            : outcome;
    }

    /// <summary>What gets beyond the device, what the codend keeps of it, and the whole gear.</summary>
    public static Figure Parts(FittedModel model, TwoSteps steps, string? unit)
    {
        Layer[] Draw(Inference.Trace curve, Text name, int colour) =>
            FitFigures.OneOfSeveral(model.Uncertainty.Band(curve, steps.Axis.Grid()), name, colour);
        return new(
            "parts",
            StepText.PartsCaption,
            new Panel(
                FitFigures.Lengths(steps.Axis, unit),
                Axis.Share(FitText.RetentionAxis),
                [
                    .. Draw(steps.Retention, DesignTerms.WholeGear.Label, 0),
                    .. Draw(steps.Reaching, StepText.DeviceAlone, 1),
                    .. Draw(steps.CodendRetention, SequenceTerms.Codend.Label, 2),
                ]
            )
        );
    }
}
