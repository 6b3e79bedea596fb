using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Describes a fitted selection curve, of any design, as an outcome.</summary>
/// <param name="job">The run.</param>
/// <param name="catches">The data.</param>
/// <param name="design">A sentence on the design and how it was fitted.</param>
internal sealed class SelectionOutcome(Job job, Catches catches, Text design)
{
    private readonly double level = job.Require(FitSettings.Level);

    /// <summary>Fits the named curve, or all of them.</summary>
    public IEnumerable<Outcome> Fit(
        string curve,
        Func<SelectionOptions, SelectionFit> fit,
        Func<SelectionFit, Outcome, Outcome>? extend = null
    )
    {
        Outcome Extended(SelectionFit each) => extend?.Invoke(each, Describe(each)) ?? Describe(each);
        var options = SelectionSettings.Options(job, catches);
        if (curve != FitSettings.AllCurves)
        {
            return [Extended(fit(options with { Curve = SelectionSettings.CurveNamed(curve) }))];
        }

        var ranked = Ranking.ByAic(Curve.All.Select(each => fit(options with { Curve = each })));
        return FitTables.Ranked(
            ranked,
            Curve.Nestings,
            [FitTerms.L50, FitTerms.SR],
            Extended,
            () => Overlay(ranked),
            Curve.Logistic.Name
        );
    }

    public Outcome Describe(SelectionFit fit)
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = catches.Unit, Level = level };
        var raise = job.Get(FitSettings.Subsampling) != Subsampling.Ignore;
        if (fit is not { Fitted: { } model, Retention: { } retention })
        {
            // The counts often show at a glance why nothing could be fitted.
            return outcome with
            {
                Figures = () => fit.Sample.Fish > 0 ? [FitFigures.Frequencies(catches, fit.Sample.Axis, raise)] : [],
            };
        }

        outcome = FitSettings.WithEstimatesAt(job, outcome, fit.Sample.Axis, model.Uncertainty, retention);
        var band = new BandedCurve(retention.Worded(catches), model.Uncertainty, fit.Sample.Axis.Grid());
        return outcome with
        {
            Curve = fit.Curve,
            Overlay = band.Overlay(catches.RetentionAxis()),
            Summary = Summarise(fit.Findings, level, catches),
            Method = Text.Join(
                design,
                FitText.CurveUsed(fit.Model),
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null,
                model.Uncertainty.Description
            ),
            Tables =
            [
                FitTables.Fitted(model, catches.Compartments),
                FitTables.Hauls(catches, fit.Sample),
                band.Table(),
            ],
            Selectivities = [band.Selectivity()],
            Figures = () => Draw(fit, model, band.Points, raise),
        };
    }

    public static Text? Summarise(Findings findings, double level, Catches catches)
    {
        Text? Quote(Term term) =>
            findings.EstimateOf(term) is { } estimate ? FitText.Quote(estimate, level, catches.Unit) : null;
        if (Quote(SequenceTerms.PeakLength) is { } length)
        {
            return SelectionText.PeakAt(length, findings.ValueOf(SequenceTerms.Peak));
        }

        return Quote(FitTerms.L50) is { } l50
            ? Text.Join(
                catches.IsGrid ? GridWordsText.HalfStopped(l50) : SelectionText.HalfKept(l50),
                Quote(FitTerms.SR) is { } range ? SelectionText.RangeIs(range) : null,
                Quote(FitTerms.InTheseHauls(FitTerms.L50)) is { } own
                    ? FitText.InTheseHauls(FitTerms.L50.Name, own)
                    : null
            )
            : null;
    }

    private IEnumerable<Figure> Draw(SelectionFit fit, FittedModel model, IReadOnlyList<BandPoint> band, bool raise)
    {
        var sample = fit.Sample;
        var lengths = FitFigures.Lengths(sample.Axis, catches.Unit);
        var isDirect = fit.Share(null).Term.Name == FitTerms.Retention.Name;
        Layer[] marks = fit.L50?.Value is { } l50 ? [new Rule(0.5), new Rule(l50, IsUpright: true)] : [];
        yield return new(
            "curve",
            Text.Join(
                SelectionText.CurveCaption(fit.Model),
                marks.Length > 0 ? SelectionText.L50Caption : null,
                FitText.BandCaption,
                isDirect
                    ? Text.Join(FitText.PointCaption, FitText.Corrected(catches.IsSubsampled, model.Subsampling))
                    : null
            ),
            new Panel(
                lengths,
                Axis.Share(catches.RetentionAxis()),
                [
                    .. marks,
                    .. FitFigures.Banded(band, level),
                    .. isDirect ? [FitFigures.Observed(model)] : Array.Empty<Layer>(),
                ]
            )
        );
        if (!isDirect)
        {
            yield return new(
                "share",
                Text.Join(
                    SelectionText.ShareCaption,
                    FitText.PointCaption,
                    FitText.Corrected(catches.IsSubsampled, model.Subsampling)
                ),
                new Panel(
                    lengths,
                    Axis.Share(SelectionText.ShareAxis),
                    [
                        .. FitFigures.Banded(model.Uncertainty.Band(fit.Share(null), sample.Axis.Grid()), level),
                        FitFigures.Observed(model),
                    ]
                )
            );
        }

        yield return FitFigures.Frequencies(catches, sample.Axis, raise);
        yield return FitFigures.Residuals(model, catches.Unit);
        if (sample.Hauls.Count > 1 && !sample.IsUnpaired)
        {
            yield return FitFigures.Hauls(
                model,
                catches.Unit,
                isDirect ? catches.RetentionAxis() : SelectionText.ShortShareAxis,
                haul => fit.Share(haul)
            );
        }
    }

    private Figure Overlay(List<SelectionFit> ranked) =>
        new(
            "curves",
            FitText.AllCurvesCaption,
            new Panel(
                FitFigures.Lengths(ranked[0].Sample.Axis, catches.Unit),
                Axis.Share(catches.RetentionAxis()),
                [
                    .. ranked.SelectMany(
                        (fit, place) =>
                            fit is { Fitted: { } model, Retention: { } retention }
                                ?
                                [
                                    Line.Of(fit.Sample.Axis.Grid(), length =>
                                        retention.At(length).Value(model.Theta)
                                    ) with
                                    {
                                        Name = ChoiceNames.Of(fit.Model),
                                        Colour = place,
                                        IsDashed = place % 2 == 1,
                                    },
                                ]
                                : Array.Empty<Layer>()
                    ),
                ]
            )
        );
}
