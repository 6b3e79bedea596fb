using Ogive.Analyses.Results;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Efficiency;

/// <summary>Describes revised catches as an outcome.</summary>
/// <param name="offset">The model.</param>
/// <param name="tows">The tows.</param>
/// <param name="names">What to call each, by its place.</param>
/// <param name="line">The regression that gave the slope, if one did.</param>
internal sealed class WarpOutcome(WarpOffset offset, WarpTow[] tows, Func<int, object> names, OffsetLine? line)
{
    /// <summary>More points than this hide one another, and swell a report.</summary>
    private const int MostPoints = 1000;

    private static readonly double[] Thetas = [0.25, 0.5, 1, 2, 4];
    private static readonly double[] Effects = [0.1, 0.25, 0.5, 0.75, 1];

    /// <summary>The regression alone, for a file that has offsets and no catches.</summary>
    public static Outcome OfLine(OffsetLine line, double level) => new("offset-line", line.Report(new()))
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
            Method = Text.Join(WarpText.Method(isLinear, offset.Slope.Value ?? double.NaN, offset.MaxOffset), line is null ? null : Text.Join(WarpText.LineMethod, WarpText.SlopeIntervals)),
        };
        if (findings.Failed)
        {
            return outcome with { Figures = () => [Models(null)] };
        }

        var effect = findings.ValueOf(offset.EffectTerm);
        var deepest = new DeepestTows(tows, offset, effect);
        deepest.Report(few, findings);
        var assumed = Text.Neutral($"{(isLinear ? "H" : "θ")} = {FitText.Quote(fit.Estimates[offset.EffectTerm.Name], level)}");
        var multiplier = FitText.Quote(fit.Estimates[WarpTerms.Multiplier.Name], level);
        return outcome with
        {
            Summary = Text.Join(isSolved ? WarpText.Needs(multiplier, assumed) : WarpText.Gives(assumed, multiplier), WarpText.Rests(Math.Min(few, tows.Length), deepest.RevisedShare(few), deepest.ObservedShare(few))),
            Tables = [Scenarios(isLinear ? Effects : Thetas), Tows(effect)],
            Figures = () => [Catches(effect), Models(effect), Shares(deepest), .. line is null ? [] : (Figure[])[LineFigure(line)]],
        };
    }

    private static IEnumerable<T> Thin<T>(IReadOnlyList<T> items) => items.Where((_, i) => i % (((items.Count - 1) / MostPoints) + 1) == 0);

    private static Figure LineFigure(OffsetLine line) => new("offsets", WarpText.LineCaption, new Panel(
        new(WarpText.DepthAxis, 0),
        new(WarpText.OffsetAxis),
        [Line.Of([0, line.Points.Max(p => p.Depth)], depth => depth * line.Slope.Value ?? 0), new Points(Thin(line.Points).Select(p => new Mark(p.Depth, p.Offset))) { Colour = Layer.Grey }]));

    private ResultTable Scenarios(double[] effects) =>
        new(WarpTerms.ScenarioTable, [offset.EffectTerm, WarpTerms.Multiplier], effects.Select(object?[] (effect) => [effect, offset.Multiplier(tows, effect)])) { Prominence = Prominence.Main };

    private ResultTable Tows(double effect) => new(
        WarpTerms.Tows,
        [FitTerms.Haul, WarpTerms.Depth, WarpTerms.Offset, DredgeTerms.Efficiency, WarpTerms.Raising, WarpTerms.Catch, WarpTerms.Revised],
        tows.Select(object?[] (tow, i) =>
        {
            var efficiency = offset.EfficiencyAt(tow.Depth, effect);
            return [names(i), tow.Depth, tow.Depth * offset.Slope.Value, efficiency, 1 / efficiency, tow.Catch, tow.Catch / efficiency];
        }));

    private Figure Catches(double effect)
    {
        var shown = Thin(tows).Select(tow => (tow.Depth, tow.Catch, Revised: tow.Catch / offset.EfficiencyAt(tow.Depth, effect))).ToList();
        return new("catches", WarpText.CatchCaption(shown.Count, tows.Length), new Panel(
            new(WarpText.DepthAxis, 0),
            new(WarpTerms.Catch.Label, 0),
            [
                new Whiskers(shown.Select(tow => new Extent(tow.Depth, tow.Catch, tow.Revised))) { Colour = Layer.Grey },
                new Points(shown.Select(tow => new Mark(tow.Depth, tow.Catch))) { Name = FitText.Observed, Colour = Layer.Grey, IsHollow = true },
                new Points(shown.Select(tow => new Mark(tow.Depth, tow.Revised))) { Name = WarpTerms.Revised.Label },
            ]));
    }

    private Figure Models(double? effect)
    {
        double[] depths = [.. Enumerable.Range(0, 199).Select(step => offset.DeepestAllowed * step / 200)];
        Layer[] Curves(Func<double, double> show) =>
        [
            .. Thetas.Select((theta, i) => Line.Of(depths, depth => show(WarpModel.Power.Efficiency(offset.RelativeOffset(depth), theta))) with { Name = Text.Neutral($"θ = {theta}"), Colour = i, IsThin = true }),
            .. effect is { } own ? [Line.Of(depths, depth => show(offset.EfficiencyAt(depth, own))) with { Name = WarpText.ThisRun, Colour = Layer.Grey, IsDashed = true }] : Array.Empty<Layer>(),
        ];
        var across = new Axis(WarpText.DepthAxis, 0, offset.DeepestAllowed);
        return new(
            "models",
            WarpText.ModelCaption,
            new Panel(across, Axis.Share(WarpText.EfficiencyAxis), Curves(efficiency => efficiency)) { Aspect = 0.9 },
            new Panel(across, new(WarpTerms.Raising.Label, 0, 10), Curves(efficiency => 1 / efficiency)) { Aspect = 0.9 });
    }

    private Figure Shares(DeepestTows deepest)
    {
        double[] counts = [0, .. Enumerable.Range(0, 301).Select(step => Math.Round(Math.Pow(tows.Length, step / 300.0))).Distinct()];
        return new("deepest", WarpText.DeepestCaption, new Panel(
            new(WarpText.DeepestAxis, 0),
            Axis.Share(WarpText.ShareAxis),
            [
                Line.Of(counts, count => deepest.ObservedShare((int)count)) with { Name = FitText.Observed, Colour = Layer.Grey, IsDashed = true },
                Line.Of(counts, count => deepest.RevisedShare((int)count)) with { Name = WarpTerms.Revised.Label },
            ])
        { Aspect = 0.5 });
    }
}
