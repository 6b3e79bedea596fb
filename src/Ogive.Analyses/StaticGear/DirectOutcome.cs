using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.StaticGear;

/// <summary>Describes curves against a known population as outcomes.</summary>
/// <param name="job">The run.</param>
/// <param name="reader">The data.</param>
/// <param name="options">The choices of the likelihood method; null for that of moments.</param>
internal sealed class DirectOutcome(Job job, DirectReader reader, DirectOptions? options)
{
    private readonly double level = options?.Uncertainty.Level ?? 0.95;

    public static Text Summarise(Fit fit, double level, string? unit, double? mesh = null)
    {
        var (mode, low, high) = (FitText.Quote(fit.Estimates[StaticTerms.BestSize.Name], level, unit), fit.Findings.ValueOf(StaticTerms.RangeLow), fit.Findings.ValueOf(StaticTerms.RangeHigh));
        return Text.Join(mesh is { } known ? StaticText.MeshCatchesBest(known, mode) : StaticText.CatchesBest(mode), double.IsFinite(low + high) ? StaticText.RangeIs(low, high) : null);
    }

    public IEnumerable<Outcome> Describe(Exposure exposure, IReadOnlyList<DirectFit> ranked) => ranked is [var only]
        ? [Describe(exposure, only)]
        : FitTables.Ranked(ranked, [], [StaticTerms.ModeColumn, StaticTerms.SdColumn], fit => Describe(exposure, fit), () => Together("curves", FitText.AllCurvesCaption, ranked.Select(fit => (Text.Of(fit.Model), fit, 1.0))));

    /// <summary>Adds the nets side by side, which is where their efforts matter.</summary>
    public Outcome WithAllNets(Outcome outcome, IReadOnlyList<(Exposure Exposure, DirectFit Fit)> nets)
    {
        // A weak fit's peak may be far beyond its fish, and must not dwarf the others.
        var best = nets.Min(net => net.Fit.Status);
        var highest = nets.Where(net => net.Fit.Status == best).Max(net => net.Fit.PeakRate / net.Exposure.Effort);
        double Height(Exposure exposure, DirectFit fit) => fit.PeakRate / exposure.Effort / highest;
        var table = new ResultTable(
            StaticTerms.NetTable,
            [StaticTerms.Mesh, StaticTerms.Effort, FitTerms.Status, StaticTerms.ModeColumn, StaticTerms.SdColumn, StaticTerms.Height],
            nets.Select(object?[] (net) =>
            [
                net.Exposure.Net.Mesh > 0 ? net.Exposure.Net.Mesh : net.Exposure.Net.Name, net.Exposure.Effort, ReportText.Status(net.Fit.Status),
                net.Fit.Findings.ValueOf(StaticTerms.BestSize), net.Fit.Findings.ValueOf(StaticTerms.Spread), Height(net.Exposure, net.Fit),
            ]))
        { Prominence = Prominence.Main };
        return outcome with
        {
            Tables = [table, .. outcome.Tables],
            Figures = () => [Together("nets", StaticText.NetsCaption, nets.Select(net => (net.Exposure.Net.Term.Label, net.Fit, Height(net.Exposure, net.Fit)))), .. outcome.Figures()],
        };
    }

    private static double Height(DirectFit fit, double size) => fit is { Retention: { } bell, Uncertainty.Theta: var theta } ? bell.At(size).Value(theta) : double.NaN;

    private Outcome Describe(Exposure exposure, DirectFit fit)
    {
        var outcome = new Outcome(fit.Model, fit.Findings.Warn(exposure.Warnings)) { Unit = reader.Unit, Level = level };
        if (fit is not { Retention: { } retention, Uncertainty: { } uncertainty })
        {
            return outcome with { Figures = () => fit.Classes.Any(c => c.Caught > 0) ? [Composition(fit)] : [] };
        }

        FitSettings.AddEstimatesAt(job, fit.Findings, fit.Axis, uncertainty, retention);
        var band = new Lazy<IReadOnlyList<BandPoint>>(() => uncertainty.Band(retention, fit.Axis.Grid()));
        var classes = new ResultTable(
            FitTerms.FittedTable,
            [StaticTerms.Size, StaticTerms.Catch, StaticTerms.Population, StaticTerms.Selectivity, FitTerms.Observed, FitTerms.Fitted, FitTerms.Residual],
            fit.Classes.Select(object?[] (c, i) => [c.Size, c.Caught, c.Population, c.Rate / exposure.Effort, c.Rate / fit.PeakRate, Height(fit, c.Size), i < fit.Residuals.Count ? fit.Residuals[i] : null]));
        return outcome with
        {
            Summary = Summarise(fit, level, reader.Unit),
            Method = options is null ? StaticText.MomentsMethod : Text.Join(StaticText.DirectMethod(options.IsCensus), TowedText.CurveUsed(fit.Model), uncertainty.Description),
            Tables = [classes, FitTables.Curve(StaticTerms.Retention, band)],
            Figures = () => [Curve(fit, band.Value), Composition(fit)],
        };
    }

    private Axis Sizes(DirectFit fit) => FitFigures.Lengths(fit.Axis, reader.Unit) with { Title = reader.SizeAxis };

    private Figure Curve(DirectFit fit, IReadOnlyList<BandPoint> band)
    {
        var points = new Points(fit.Classes.Select(c => FitFigures.Share(c.Size, c.Rate / fit.PeakRate, c.Caught))) { Name = FitText.Observed, Colour = Layer.Grey };
        var ends = new[] { StaticTerms.RangeLow, StaticTerms.RangeHigh }.Select(fit.Findings.ValueOf).Where(fit.Axis.Covers).Select(end => new Rule(end, IsUpright: true));
        Layer[] curve = options is null ? [FitFigures.Centre(band) with { Name = FitText.Fitted }] : FitFigures.Banded(band, level);
        return new("curve", StaticText.DirectCaption, new Panel(Sizes(fit), GillnetFigures.Selectivity([], points.Marks.Max(mark => mark.Y)), [.. ends, .. curve, points]));
    }

    private Figure Composition(DirectFit fit)
    {
        var (caught, population) = (fit.Classes.Sum(c => c.Caught), fit.Classes.Sum(c => c.Population));
        return new("frequencies", StaticText.CompositionCaption, new Panel(Sizes(fit), new(StaticText.ShareAxis, 0),
        [
            GillnetFigures.Bars(fit.Axis, fit.Classes.Select(c => (c.Size, c.Caught / caught))) with { Name = StaticTerms.Catch.Label },
            new Line(fit.Classes.Select(c => new Mark(c.Size, c.Population / population))) { Name = StaticTerms.Population.Label, Colour = 1 },
        ])
        { Aspect = 0.48 });
    }

    private Figure Together(string name, Text caption, IEnumerable<(Text Name, DirectFit Fit, double Height)> curves) => new(name, caption, new Panel(
        new(reader.SizeAxis),
        new(StaticText.SelectivityAxis, 0),
        [.. curves.Where(curve => !curve.Fit.Findings.Failed).Select((curve, place) => Line.Of(curve.Fit.Axis.Grid(), size => curve.Height * Height(curve.Fit, size)) with { Name = curve.Name, Colour = place })]));
}
