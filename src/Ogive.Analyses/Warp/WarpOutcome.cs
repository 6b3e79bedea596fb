using Ogive.Analyses.Abundance;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Warp;

/// <summary>A tow goes by its label or, in a file that has none, by its line.</summary>
internal sealed record TowName(string? Label, int Line);

/// <summary>The tows, what to call each, and their weights in a stratified mean if there is one.</summary>
internal sealed record WarpSurvey(WarpTow[] Tows, TowName[] Names, double[]? Weights)
{
    /// <summary>The tows with their catches scaled so that a plain mean is the stratified one.</summary>
    public WarpTow[] Weighted { get; } =
        Weights is null
            ? Tows
            : [.. Tows.Zip(Weights, (tow, weight) => tow with { Catch = tow.Catch * weight * Tows.Length })];
}

/// <summary>Describes revised catches as an outcome.</summary>
/// <param name="offset">The model.</param>
/// <param name="survey">The tows.</param>
/// <param name="line">The regression that gave the slope, if one did.</param>
internal sealed class WarpOutcome(WarpOffset offset, WarpSurvey survey, OffsetLine? line)
{
    /// <summary>More points than this hide one another, and swell a report.</summary>
    private const int MostPoints = 1000;

    private static readonly double[] Thetas = [0.25, 0.5, 1, 2, 4];
    private static readonly double[] Effects = [0.1, 0.25, 0.5, 0.75, 1];

    private readonly WarpTow[] tows = survey.Tows;
    private readonly TowName[] names = survey.Names;

    /// <summary>The regression alone, for a file that has offsets and no catches.</summary>
    public static Outcome OfLine(OffsetLine line, double level) =>
        new("offset-line", line.Report(new()))
        {
            Level = level,
            Summary = WarpText.LineSummary(FitText.Quote(line.Slope, level)),
            Method = WarpText.LineMethod,
            Figures = () => line.IsUsable ? [LineFigure(line)] : [],
        };

    public Outcome Describe(Fit fit, int few, bool isSolved, double level)
    {
        var (findings, isLinear) = (fit.Findings, offset.Model == WarpModel.Linear);
        var outcome = new Outcome(fit.Model, findings)
        {
            Level = level,
            Method = Text.Join(
                WarpText.Method(isLinear, offset.Slope.Value ?? double.NaN, offset.MaxOffset),
                line is null ? null : Text.Join(WarpText.LineMethod, WarpText.SlopeIntervals)
            ),
        };
        if (findings.Failed)
        {
            return outcome with { Figures = () => [Models(null)] };
        }

        var effect = findings.ValueOf(offset.EffectTerm);
        var deepest = new DeepestTows(survey.Weighted, offset, effect);

        var assumed = Text.Neutral(
            $"{(isLinear ? "H" : "θ")} = {FitText.Quote(fit.Estimates[offset.EffectTerm.Name], level)}"
        );
        var multiplier = FitText.Quote(fit.Estimates[WarpTerms.Multiplier.Name], level);
        return (survey.Weights is null ? outcome : outcome.With(AddMeans)) with
        {
            Summary = Text.Join(
                isSolved ? WarpText.Needs(multiplier, assumed) : WarpText.Gives(assumed, multiplier),
                WarpText.Rests(Math.Min(few, tows.Length), deepest.RevisedShare(few), deepest.ObservedShare(few))
            ),
            Tables = [Scenarios(isLinear ? Effects : Thetas), Tows(effect)],
            Figures = () =>
                [Catches(effect), Models(effect), Shares(deepest), .. line is null ? [] : (Figure[])[LineFigure(line)]],
        };
    }

    private static IEnumerable<T> Thin<T>(IReadOnlyList<T> items) =>
        items.Where((_, i) => i % (((items.Count - 1) / MostPoints) + 1) == 0);

    private static Figure LineFigure(OffsetLine line) =>
        new(
            "offsets",
            WarpText.LineCaption,
            new Panel(
                new(WarpText.DepthAxis, 0),
                new(WarpText.OffsetAxis),
                [
                    Line.Of([0, line.Points.Max(p => p.Depth)], depth => depth * line.Slope.Value ?? 0),
                    new Points(Thin(line.Points).Select(p => new Mark(p.Depth, p.Offset))) { Colour = Layer.Grey },
                ]
            )
        );

    private void AddMeans(Findings findings)
    {
        findings.Add(WarpLabels.ObservedMean, findings.EstimateOf(WarpTerms.ObservedTotal)!.Times(1.0 / tows.Length));
        findings.Add(WarpLabels.RevisedMean, findings.EstimateOf(WarpTerms.RevisedTotal)!.Times(1.0 / tows.Length));
    }

    private ResultTable Scenarios(double[] effects) =>
        ResultTable
            .Of(WarpLabels.ScenarioTable, effects, Prominence.Main)
            .Numbers(offset.EffectTerm, effect => effect)
            .Numbers(WarpTerms.Multiplier, effect => offset.Multiplier(survey.Weighted, effect));

    private ResultTable Tows(double effect) =>
        ResultTable
            .Of(
                WarpTerms.Tows,
                tows.Select(
                    (tow, i) =>
                        (
                            Name: names[i],
                            Weight: survey.Weights?[i],
                            tow.Depth,
                            tow.Catch,
                            Efficiency: offset.EfficiencyAt(tow.Depth, effect)
                        )
                )
            )
            .If(names[0].Label is null, table => table.Numbers(InputLabels.Haul, tow => tow.Name.Line))
            .If(names[0].Label is not null, table => table.Words(InputLabels.Haul, tow => tow.Name.Label))
            .Numbers(WarpLabels.Depth, tow => tow.Depth)
            .Numbers(WarpLabels.Offset, tow => tow.Depth * offset.Slope.Value)
            .Numbers(DredgeTerms.Efficiency, tow => tow.Efficiency)
            .Numbers(WarpLabels.Raising, tow => 1 / tow.Efficiency)
            .Numbers(AbundanceLabels.Catch, tow => tow.Catch)
            .Numbers(WarpLabels.Revised, tow => tow.Catch / tow.Efficiency)
            .If(survey.Weights is not null, table => table.Numbers(WarpLabels.Weight, tow => tow.Weight));

    private Figure Catches(double effect)
    {
        var shown = Thin(tows)
            .Select(tow => (tow.Depth, tow.Catch, Revised: tow.Catch / offset.EfficiencyAt(tow.Depth, effect)))
            .ToList();
        return new(
            "catches",
            WarpText.CatchCaption(shown.Count, tows.Length),
            new Panel(
                new(WarpText.DepthAxis, 0),
                new(AbundanceLabels.Catch.Label, 0),
                [
                    new Whiskers(shown.Select(tow => new Extent(tow.Depth, tow.Catch, tow.Revised)))
                    {
                        Colour = Layer.Grey,
                    },
                    new Points(shown.Select(tow => new Mark(tow.Depth, tow.Catch)))
                    {
                        Name = FitText.Observed,
                        Colour = Layer.Grey,
                        IsHollow = true,
                    },
                    new Points(shown.Select(tow => new Mark(tow.Depth, tow.Revised)))
                    {
                        Name = WarpLabels.Revised.Label,
                    },
                ]
            )
        );
    }

    private Figure Models(double? effect)
    {
        double[] depths = [.. Enumerable.Range(0, 199).Select(step => offset.DeepestAllowed * step / 200)];
        Layer[] Curves(Func<double, double> show) =>
            [
                .. Thetas.Select(
                    (theta, i) =>
                        Line.Of(depths, depth =>
                            show(WarpModel.Power.Efficiency(offset.RelativeOffset(depth), theta))
                        ) with
                        {
                            Name = Text.Neutral($"θ = {theta}"),
                            Colour = i,
                            IsThin = true,
                        }
                ),
                .. effect is { } own
                    ?
                    [
                        Line.Of(depths, depth => show(offset.EfficiencyAt(depth, own))) with
                        {
                            Name = WarpText.ThisRun,
                            Colour = Layer.Grey,
                            IsDashed = true,
                        },
                    ]
                    : Array.Empty<Layer>(),
            ];
        var across = new Axis(WarpText.DepthAxis, 0, offset.DeepestAllowed);
        return new(
            "models",
            WarpText.ModelCaption,
            new Panel(across, Axis.Share(WarpText.EfficiencyAxis), Curves(efficiency => efficiency)) { Aspect = 0.9 },
            new Panel(across, new(WarpLabels.Raising.Label, 0, 10), Curves(efficiency => 1 / efficiency))
            {
                Aspect = 0.9,
            }
        );
    }

    private Figure Shares(DeepestTows deepest)
    {
        double[] counts =
        [
            0,
            .. Enumerable.Range(0, 301).Select(step => Math.Round(Math.Pow(tows.Length, step / 300.0))).Distinct(),
        ];
        return new(
            "deepest",
            WarpText.DeepestCaption,
            new Panel(
                new(WarpText.DeepestAxis, 0),
                Axis.Share(WarpText.ShareAxis),
                [
                    Line.Of(counts, count => deepest.ObservedShare((int)count)) with
                    {
                        Name = FitText.Observed,
                        Colour = Layer.Grey,
                        IsDashed = true,
                    },
                    Line.Of(counts, count => deepest.RevisedShare((int)count)) with
                    {
                        Name = WarpLabels.Revised.Label,
                    },
                ]
            )
            {
                Aspect = 0.5,
            }
        );
    }
}
