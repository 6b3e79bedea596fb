using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Wording;
using static Ogive.Selectivity.Sequence.GridDesign;

namespace Ogive.Analyses.Grids;

/// <summary>Describes a fitted grid or panel and its codend.</summary>
internal sealed class GridOutcome(Job job, Catches catches)
{
    private readonly double level = job.Require(FitSettings.Level);
    private readonly bool raise = job.Get(FitSettings.Subsampling) != Subsampling.Ignore;

    public Outcome Describe(SelectionFit fit, bool isKindGiven)
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = catches.Unit, Level = level };
        if (fit.Fitted is not { Solution.Likelihood.Design: GridDesign { Steps: var steps } } model)
        {
            return outcome with
            {
                Figures = () => fit.Sample.Fish > 0 ? [FitFigures.Frequencies(catches, fit.Sample.Axis, raise)] : [],
            };
        }

        BandedCurve Band(Trace curve) => new(curve, model.Uncertainty, steps.Axis.Grid());
        var (whole, device, codend) = (Band(steps.Retention), Band(steps.Reaching), Band(steps.CodendRetention));
        Trace[] curves = [steps.Retention, steps.Reaching, steps.CodendRetention];
        return FitSettings.WithEstimatesAt(job, outcome, steps.Axis, model.Uncertainty, curves) with
        {
            Curve = fit.Curve,
            Overlay = whole.Overlay(GridText.WholeAxis),
            Summary = Text.Join(
                SelectionOutcome.Summarise(fit.Findings, level, catches),
                fit.Status == FitStatus.Ok ? Parts(fit.Findings) : null,
                isKindGiven || !SortsBySize(fit.Sample) ? null : GridText.KindSeen(steps.Kind)
            ),
            Method = Text.Join(
                GridText.Method,
                StepText.Model(steps.Kind),
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null,
                model.Uncertainty.Description
            ),
            Tables =
            [
                Fitted(model),
                FitTables.Hauls(catches, fit.Sample),
                whole.Table(),
                device.Table(SelectionLabels.CurveOf(SequenceTerms.Device)),
                codend.Table(SelectionLabels.CurveOf(SequenceTerms.Codend)),
            ],
            Selectivities =
            [
                whole.Selectivity(),
                device.Selectivity(SequenceTerms.Device.Name),
                codend.Selectivity(SequenceTerms.Codend.Name),
            ],
            Figures = () => Draw(model, steps, whole, device, codend),
        };
    }

    private static IEnumerable<ClassFit> Complete(FittedModel model) =>
        model.Goodness.Classes.Where(c => !c.Fished.Contains(false));

    /// <summary>The observed share of some compartments among others, in each class that has such fish.</summary>
    private static Points Observed(FittedModel model, int[] some, int[] among) =>
        new(
            from c in Complete(model)
            let fish = among.Sum(j => c.Observed[j])
            where fish > 0
            select FitFigures.Share(
                c.Length,
                some.Sum(j => c.ObservedShares[j]) / among.Sum(j => c.ObservedShares[j]),
                fish
            )
        )
        {
            Name = FitText.Observed,
            Colour = Layer.Grey,
        };

    private Text Parts(Findings findings) =>
        GridText.Parts(
            findings.ValueOf(SequenceTerms.Contact),
            Length(findings, SequenceTerms.Device),
            Length(findings, SequenceTerms.Codend)
        );

    private Text Length(Findings findings, Term part) =>
        FitText.Quote(
            findings.EstimateOf(SequenceTerms.L50Of(part)) is { } l50 ? new(l50.Value, l50.StandardError) : new(null),
            level,
            catches.Unit
        );

    /// <summary>The counts of each class, with the observed and fitted share that the whole gear kept.</summary>
    private ResultTable Fitted(FittedModel model) =>
        ResultTable
            .Of(FitLabels.FittedTable, Complete(model))
            .Numbers(InputLabels.Length, c => c.Length)
            .Numbers(catches.Compartments, (c, j) => c.Observed[j])
            .Numbers(FitLabels.Observed, c => c.ObservedShares[Codend])
            .Numbers(FitLabels.Fitted, c => c.FittedShares[Codend])
            .Numbers(FitLabels.Residual, c => c.ResidualOfWhole(Codend));

    private IEnumerable<Figure> Draw(
        FittedModel model,
        TwoSteps steps,
        BandedCurve whole,
        BandedCurve device,
        BandedCurve codend
    )
    {
        int[] all = [Codend, Cover, Device];
        Figure Curve(string name, Text caption, Text axis, BandedCurve curve, Points points) =>
            new(
                name,
                Text.Join(
                    caption,
                    FitText.BandCaption,
                    FitText.PointCaption,
                    FitText.Corrected(catches.IsSubsampled, model.Subsampling)
                ),
                new Panel(
                    FitFigures.Lengths(steps.Axis, catches.Unit),
                    Axis.Share(axis),
                    [.. FitFigures.Banded(curve.Points, level), points]
                )
            );
        Panel Residuals(Text title, Func<ClassFit, double> residual) =>
            FitFigures.ResidualPanel(model, catches.Unit, residual) with
            {
                Title = title,
            };

        yield return Curve("curve", GridText.WholeCaption, GridText.WholeAxis, whole, Observed(model, [Codend], all));
        yield return StepOutcome.Parts(model, steps, catches.Unit);
        yield return Curve(
            "device",
            GridText.DeviceCaption,
            GridText.DeviceAxis,
            device,
            Observed(model, [Codend, Cover], all)
        );
        yield return Curve(
            "codend",
            GridText.CodendCaption,
            GridText.CodendAxis,
            codend,
            Observed(model, [Codend], [Codend, Cover])
        );
        yield return FitFigures.Frequencies(catches, steps.Axis, raise);
        yield return new(
            "residuals",
            FitText.ResidualCaption,
            Residuals(SequenceTerms.Device.Label, c => -c.ResidualOfWhole(Device)),
            Residuals(SequenceTerms.Codend.Label, c => c.Residual(Codend, Cover))
        );
        if (model.Sample.Hauls.Count > 1)
        {
            double Kept(int haul, double length) => steps.Retention.At(length).Value(model.Theta);
            yield return FitFigures.Hauls(model.Sample, catches.Unit, raise, FitText.RetentionAxis, Kept, all);
        }
    }
}
