using Ogive.Analyses.Direct;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Counts;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.Girth;

/// <summary>Describes a curve predicted from girths as an outcome.</summary>
internal static class GirthOutcome
{
    /// <summary>There are no fish when the lines were given.</summary>
    public static Outcome Describe(
        Job job,
        GirthFit fit,
        IReadOnlyList<MeasuredFish> fish,
        double? target,
        string? unit,
        string? girthUnit
    )
    {
        var level = fish.Count > 0 ? job.Require(FitSettings.Level) : 0.95;
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = unit, Level = level };
        if (fit.Uncertainty is not { } uncertainty)
        {
            return outcome with { Figures = () => fish.Count > 0 ? [Lines(fish, [], unit, girthUnit)] : [] };
        }

        outcome = FitSettings.WithEstimatesAt(job, outcome, null, uncertainty, fit.Retention);
        var (curve, mode) = (GirthCurve.Of(uncertainty.Theta), fit.Findings.ValueOf(StaticTerms.BestSize));
        var reach =
            fit.Findings.ValueOf(StaticTerms.RangeHigh) is var high && double.IsFinite(high)
                ? 1.7 * (high - mode)
                : mode;
        var grid = new LengthAxis([Math.Max(0, mode - reach), mode + reach], [1, 1]).Grid();
        var band = new BandedCurve(fit.Retention, uncertainty, grid);
        double[] ends =
        [
            fish.Select(each => each.Length).Append(grid[0]).Min(),
            fish.Select(each => each.Length).Append(grid[^1]).Max(),
        ];
        Layer[] lines =
        [
            new Rule(2 * fit.Mesh) { Name = GirthText.Perimeter },
            Line.Of(ends, curve.Head.At) with
            {
                Name = StaticTerms.Head.Label,
            },
            Line.Of(ends, curve.Max.At) with
            {
                Name = StaticTerms.Max.Label,
                Colour = 1,
            },
        ];
        return outcome with
        {
            Summary = Text.Join(
                target is { } length
                    ? GirthText.ChooseMesh(
                        length,
                        FitText.Quote(fit.Estimates[StaticTerms.TargetMesh.Name], level, girthUnit)
                    )
                    : null,
                DirectOutcome.Summarise(fit, level, unit, fit.Mesh)
            ),
            Method = Text.Join(GirthText.GirthMethod, fish.Count > 0 ? GirthText.GirthIntervals(level) : null),
            Tables = [band.Table(height: FitTerms.Retention)],
            Selectivities = [band.Selectivity()],
            Figures = () =>
                [
                    new(
                        "curve",
                        GirthText.GirthCurveCaption(fit.Mesh),
                        new Panel(
                            new(FitText.LengthAxis(unit)),
                            Axis.Share(FitText.RetentionAxis),
                            [
                                new Rule(curve.RuleOfThumbLength(fit.Mesh), IsUpright: true),
                                .. FitFigures.Banded(band.Points, level),
                            ]
                        )
                    ),
                    Lines(fish, lines, unit, girthUnit),
                ],
        };
    }

    /// <summary>Describes what the greatest girth alone can say.</summary>
    public static Outcome DescribeRule(
        Outcome outcome,
        List<MeasuredFish> fish,
        double? mesh,
        double? target,
        string? girthUnit
    )
    {
        var findings = outcome.Findings;
        Text Quote(Term term, string? unit) =>
            FitText.Quote(findings.EstimateOf(term) ?? new(null), outcome.Level, unit);
        double Of(Term term) => findings.ValueOf(term.Of(StaticTerms.Max));
        Figure Draw() =>
            new(
                "girths",
                GirthText.OneGirthCaption,
                new Panel(
                    new(FitText.LengthAxis(outcome.Unit)),
                    new(ResultText.WithUnit(GirthText.GirthAxis, girthUnit)),
                    [
                        new Points(fish.Select(each => new Mark(each.Length, each.MaxGirth))),
                        Line.Of([fish.Min(each => each.Length), fish.Max(each => each.Length)], length =>
                            Of(StaticTerms.Intercept) + (Of(StaticTerms.Slope) * length)
                        ),
                        new Rule(target ?? findings.ValueOf(StaticTerms.RuleLength), IsUpright: true),
                    ]
                )
            );
        return findings.Failed
            ? outcome
            : outcome with
            {
                Summary = Text.Join(
                    mesh is { } size ? GirthText.RuleLength(size, Quote(StaticTerms.RuleLength, outcome.Unit)) : null,
                    target is { } length ? GirthText.ChooseMesh(length, Quote(StaticTerms.RuleMesh, girthUnit)) : null,
                    GirthText.NoHeadGirth
                ),
                Method = GirthText.RuleMethod(outcome.Level),
                Figures = () => [Draw()],
            };
    }

    private static Figure Lines(IReadOnlyList<MeasuredFish> fish, Layer[] lines, string? unit, string? girthUnit) =>
        new(
            "girths",
            GirthText.GirthLinesCaption,
            new Panel(
                new(FitText.LengthAxis(unit)),
                new(ResultText.WithUnit(GirthText.GirthAxis, girthUnit)),
                [
                    new Points(fish.Select(each => new Mark(each.Length, each.HeadGirth))),
                    new Points(fish.Select(each => new Mark(each.Length, each.MaxGirth))) { Colour = 1 },
                    .. lines,
                ]
            )
        );
}
