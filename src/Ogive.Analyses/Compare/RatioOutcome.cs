using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Comparison;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>Describes a catch ratio by length, pooled or mixed.</summary>
internal sealed class RatioOutcome(Job job, Catches catches, ComparisonOptions options, ComparisonFit fit)
{
    private readonly double level = options.Uncertainty.Level;
    private readonly bool raises = options.Subsampling != Subsampling.Ignore;
    private readonly MixedRatioParts? mixed = fit.Mixed is null ? null : new(fit.Mixed, fit.Sample, catches);

    private Axis Lengths => FitFigures.Lengths(fit.Sample.Axis, catches.Unit);

    private Layer[] MinimumSize => options.MinimumSize is { } minimum ? [new Rule(minimum, IsUpright: true)] : [];

    public Outcome Describe()
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = catches.Unit, Level = level };
        if (fit.Curve is not { } curve)
        {
            return outcome;
        }

        var (axis, uncertainty) = (fit.Sample.Axis, curve.Uncertainty);
        outcome = FitSettings.WithEstimatesAt(job, outcome, axis, uncertainty, curve.Share, curve.Ratio);
        var share = new BandedCurve(curve.Share, uncertainty, axis.Grid());
        var ratio = new BandedCurve(curve.Ratio, uncertainty, axis.Grid());
        return outcome with
        {
            Curve = new(curve.Share, [], uncertainty, axis) { Source = fit.Fitted },
            Summary = new CompareVerdict(fit, outcome, ratio).Summary(),
            Method = Method(curve),
            Tables =
            [
                .. mixed?.Tables() ?? [FitTables.Fitted(fit.Fitted!, catches.Compartments)],
                FitTables.Hauls(catches, fit.Sample),
                share.Table(),
                ratio.Table(CompareLabels.RatioTable),
                ErrorParts(curve),
            ],
            Figures = () =>
                [
                    Ratio(ratio.Points),
                    .. mixed is null ? Pooled(fit.Fitted!, curve, share.Points) : [mixed.Levels(), Frequencies()],
                ],
        };
    }

    private Text Method(RatioCurve curve) =>
        Text.Join(
            mixed is null
                ? CompareText.Method(fit.Model, options.Degree)
                : RatioText.MixedMethod(options.Curve == ComparisonCurve.Spline, options.Degree),
            fit.GearsDiffer is null
                ? null
                : CompareText.Tests(fit.Findings.ValueOf(CompareTerms.Permutations) > 0, fit.Sample.IsUnpaired),
            catches.IsSubsampled ? FitText.Treatment(options.Subsampling) : null,
            curve.Uncertainty.Description
        );

    /// <summary>They let <c>abundance</c> know how the errors at different lengths go together.</summary>
    private ResultTable ErrorParts(RatioCurve curve) =>
        ResultTable
            .Later(CompareLabels.ErrorTable, () => curve.ErrorParts(fit.Sample.Axis.Grid()), Prominence.Export)
            .Numbers(InputLabels.Length, row => row.Length)
            .Numbers(Enumerable.Range(1, curve.Basis.Size).Select(CompareLabels.Part), (row, i) => row.Parts[i]);

    private Figure Frequencies() => FitFigures.Frequencies(catches, fit.Sample.Axis, raises);

    /// <summary>
    /// Where fish are few the bands run far out, and would flatten the curve, so they do not set the scale.
    /// </summary>
    private Figure Ratio(IReadOnlyList<BandPoint> ratio)
    {
        double[] heights =
        [
            1,
            .. ratio.Select(point => point.Value),
            .. fit.Mixed?.Bands.SelectMany(band => new[] { band.Ratio.Value ?? 1, band.Sums }) ?? [],
        ];
        var scale = new Axis(
            CompareText.RatioAxis,
            Math.Max(heights.Min() / 2.5, 0.01),
            Math.Min(heights.Max() * 2.5, 100)
        )
        {
            IsLog = true,
        };
        return new(
            "ratio",
            Text.Join(
                CompareText.RatioCaption,
                FitText.BandCaption,
                fit.Mixed?.Bands.Count > 0 ? RatioText.BandsCaption(level) : null
            ),
            new Panel(
                Lengths,
                scale,
                [new Rule(1), .. MinimumSize, .. FitFigures.Banded(ratio, level), .. mixed?.BandLayers ?? []]
            )
        );
    }

    private IEnumerable<Figure> Pooled(FittedModel model, RatioCurve curve, IReadOnlyList<BandPoint> share)
    {
        yield return new(
            "share",
            Text.Join(
                SelectionText.ShareCaption,
                FitText.PointCaption,
                FitText.Corrected(catches.IsSubsampled, options.Subsampling)
            ),
            new Panel(
                Lengths,
                Axis.Share(SelectionText.ShareAxis),
                [new Rule(0.5), .. MinimumSize, .. FitFigures.Banded(share, level), FitFigures.Observed(model)]
            )
        );
        yield return Frequencies();
        yield return FitFigures.Residuals(model, catches.Unit);
        if (fit.Sample is { IsUnpaired: false, Hauls.Count: > 1 })
        {
            yield return FitFigures.Hauls(model, catches.Unit, SelectionText.ShortShareAxis, _ => curve.Share);
        }
    }
}
