using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Comparison;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

internal sealed class CompareAnalysis() : TableAnalysis("compare", Topic.TowedGear, 3)
{
    public override AnalysisText About => CompareText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Test,
            CatchSettings.Control,
            Curve,
            Degree,
            SelectionSettings.MinSize,
            FitSettings.At,
            CatchSettings.Efforts,
            CatchSettings.Unpaired,
            .. CatchSettings.Common,
            DifferenceOutcome.CompareGroups,
            FitSettings.Subsampling,
            Permutations,
            .. FitSettings.Resampling,
            FitSettings.Intervals,
            FitSettings.Information,
            FitSettings.Overdispersion,
        ];

    public override IReadOnlyList<Example> Examples =>
        [new("simulated-twin", CompareText.Example, "simulated-twin.csv", ("min-size", "30"))];

    private static Setting<ComparisonCurve?> Curve =>
        Setting.Choice<ComparisonCurve?>(
            "curve",
            CompareText.Curve,
            ("spline", ComparisonCurve.Spline),
            ("polynomial", ComparisonCurve.Polynomial),
            ("averaged", ComparisonCurve.Averaged),
            (FitSettings.AllCurves, null)
        );

    private static Setting<int?> Degree =>
        Setting.Integer("degree", CompareText.Degree, 0, ComparisonOptions.HighestDegree) with
        {
            IsAdvanced = true,
        };

    private static Setting<int?> Permutations =>
        Setting.Integer(
            "permutations",
            CompareText.Permutations,
            ComparisonOptions.FewestPermutations,
            UncertaintyOptions.MostReplicates
        ) with
        {
            Default = "1000",
            IsAdvanced = true,
        };

    protected override IEnumerable<Outcome> Analyse(Job job) => DifferenceOutcome.AddTo(base.Analyse(job), job);

    protected override IEnumerable<NamedEstimate> Headline(Findings findings) => findings.Estimates.Take(1);

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var catches = SelectionSettings.ReadGears(data);
        var hauls = catches.Hauls;
        var options = new ComparisonOptions
        {
            MinimumSize = CatchSettings.InLengthUnit(job, SelectionSettings.MinSize, catches.Unit),
            Permutations = job.Require(Permutations),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = FitSettings.Uncertainty(job),
        };
        var curve = job.Has(Degree) && !job.Has(Curve) ? ComparisonCurve.Polynomial : job.Get(Curve);
        options =
            curve is ComparisonCurve.Polynomial or null && job.Get(Degree) is { } degree
                ? options with
                {
                    Degree = degree,
                }
                : options;
        if (curve is { } only)
        {
            return [Describe(job, catches, options, CatchComparison.Fit(hauls, options with { Curve = only }))];
        }

        var ranked = Ranking.ByAic(
            Enum.GetValues<ComparisonCurve>().Select(each => CatchComparison.Fit(hauls, options with { Curve = each }))
        );
        return FitTables.Ranked(
            ranked,
            [],
            [FitTerms.Parameters],
            fit => Describe(job, catches, options, fit),
            () => Overlay(ranked, catches.Unit),
            SplineBasis.Name
        );
    }

    private static Outcome Describe(Job job, Catches catches, ComparisonOptions options, ComparisonFit fit)
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = catches.Unit, Level = options.Uncertainty.Level };
        if (fit.Fitted is not { } model)
        {
            return outcome;
        }

        outcome = FitSettings.WithEstimatesAt(job, outcome, fit.Sample.Axis, model.Uncertainty, fit.Share, fit.Ratio);
        var share = new BandedCurve(fit.Share, model.Uncertainty, fit.Sample.Axis.Grid());
        var ratio = new BandedCurve(fit.Ratio, model.Uncertainty, fit.Sample.Axis.Grid());
        return outcome with
        {
            Curve = new(fit.Share, [], model.Uncertainty, fit.Sample.Axis) { Source = model },
            Summary = new CompareVerdict(fit, outcome, ratio).Summary(),
            Method = Text.Join(
                CompareText.Method(fit.Model, options.Degree),
                fit.GearsDiffer is null
                    ? null
                    : CompareText.Tests(fit.Findings.ValueOf(CompareTerms.Permutations) > 0, fit.Sample.IsUnpaired),
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null,
                model.Uncertainty.Description
            ),
            Tables =
            [
                FitTables.Fitted(model, catches.Compartments),
                FitTables.Hauls(catches, fit.Sample),
                share.Table(),
                ratio.Table(CompareLabels.RatioTable),
            ],
            Figures = () => Draw(fit, model, catches, share.Points, ratio.Points, options),
        };
    }

    private static Figure Overlay(List<ComparisonFit> ranked, string? unit) =>
        new(
            "curves",
            FitText.AllCurvesCaption,
            new Panel(
                FitFigures.Lengths(ranked[0].Sample.Axis, unit),
                new(CompareText.RatioAxis) { IsLog = true },
                [
                    new Rule(1),
                    .. ranked.Select(
                        (fit, place) =>
                            FitFigures.Centre(fit.Band()) with
                            {
                                Name = ChoiceNames.Of(fit.Model),
                                Colour = place,
                                IsDashed = place % 2 == 1,
                            }
                    ),
                ]
            )
        );

    private static IEnumerable<Figure> Draw(
        ComparisonFit fit,
        FittedModel model,
        Catches catches,
        IReadOnlyList<BandPoint> share,
        IReadOnlyList<BandPoint> ratio,
        ComparisonOptions options
    )
    {
        var (lengths, level) = (FitFigures.Lengths(fit.Sample.Axis, catches.Unit), options.Uncertainty.Level);
        Layer[] size = options.MinimumSize is { } minimum ? [new Rule(minimum, IsUpright: true)] : [];

        // Where fish are few the bands run far out, and would flatten the curve.
        var scale = new Axis(
            CompareText.RatioAxis,
            Math.Max(ratio.Min(p => Math.Min(p.Value, 1)) / 2.5, 0.01),
            Math.Min(ratio.Max(p => Math.Max(p.Value, 1)) * 2.5, 100)
        )
        {
            IsLog = true,
        };
        yield return new(
            "ratio",
            Text.Join(CompareText.RatioCaption, FitText.BandCaption),
            new Panel(lengths, scale, [new Rule(1), .. size, .. FitFigures.Banded(ratio, level)])
        );
        yield return new(
            "share",
            Text.Join(SelectionText.ShareCaption, FitText.PointCaption),
            new Panel(
                lengths,
                Axis.Share(SelectionText.ShareAxis),
                [new Rule(0.5), .. size, .. FitFigures.Banded(share, level), FitFigures.Observed(model)]
            )
        );
        yield return FitFigures.Frequencies(catches, fit.Sample.Axis, model.Subsampling != Subsampling.Ignore);
        yield return FitFigures.Residuals(model, catches.Unit);
        if (fit.Sample is { IsUnpaired: false, Hauls.Count: > 1 })
        {
            yield return FitFigures.Hauls(model, catches.Unit, SelectionText.ShortShareAxis, _ => fit.Share);
        }
    }
}
