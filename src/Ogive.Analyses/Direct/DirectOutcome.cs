using Ogive.Analyses.Gillnet;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.Direct;

/// <summary>Describes curves against a known population as outcomes.</summary>
/// <param name="job">The run.</param>
/// <param name="reader">The data.</param>
/// <param name="options">The choices of the likelihood method; null for that of moments.</param>
/// <param name="indicators">Null unless a minimum size was given.</param>
internal sealed class DirectOutcome(Job job, DirectReader reader, DirectOptions? options, IndicatorOutcome? indicators)
{
    private readonly double level = options?.Uncertainty.Level ?? 0.95;

    public static Text Summarise(Fit fit, double level, string? unit, double? mesh = null)
    {
        var (mode, low, high) = (
            FitText.Quote(fit.Estimates[StaticTerms.BestSize.Name], level, unit),
            fit.Findings.ValueOf(StaticTerms.RangeLow),
            fit.Findings.ValueOf(StaticTerms.RangeHigh)
        );
        return Text.Join(
            mesh is { } known ? GillnetText.MeshCatchesBest(known, mode) : DirectText.CatchesBest(mode),
            double.IsFinite(low + high) ? DirectText.RangeIs(low, high) : null
        );
    }

    public IEnumerable<Outcome> Describe(Exposure exposure, IReadOnlyList<DirectFit> ranked) =>
        ranked is [var only]
            ? [Describe(exposure, only)]
            : FitTables.Ranked(
                ranked,
                [],
                [GillnetLabels.ModeColumn, GillnetLabels.SdColumn],
                fit => Describe(exposure, fit),
                () =>
                    Together(
                        "curves",
                        FitText.AllCurvesCaption,
                        ranked.Select(fit => (ChoiceNames.Of(fit.Model), fit, 1.0))
                    ),
                BellCurve.Normal.Name
            );

    /// <summary>Adds the nets side by side, which is where their efforts matter.</summary>
    public Outcome WithAllNets(Outcome outcome, IReadOnlyList<(Exposure Exposure, DirectFit Fit)> nets)
    {
        // A weak fit's peak may be far beyond its fish, and must not dwarf the others.
        var best = nets.Min(net => net.Fit.Status);
        var highest = nets.Where(net => net.Fit.Status == best).Max(net => net.Fit.PeakRate / net.Exposure.Effort);
        double Height(Exposure exposure, DirectFit fit) => fit.PeakRate / exposure.Effort / highest;
        var haveMeshes = nets.All(net => net.Exposure.Net.Mesh > 0);
        var table = ResultTable
            .Of(DirectLabels.NetTable, nets, Prominence.Main)
            .If(haveMeshes, table => table.Numbers(GillnetLabels.Mesh, net => net.Exposure.Net.Mesh))
            .If(!haveMeshes, table => table.Words(GillnetLabels.Mesh, net => net.Exposure.Net.Name))
            .Numbers(GillnetLabels.Effort, net => net.Exposure.Effort)
            .Words(ResultLabels.Status, net => ResultText.Status(net.Fit.Status))
            .Numbers(GillnetLabels.ModeColumn, net => net.Fit.Findings.ValueOf(StaticTerms.BestSize))
            .Numbers(GillnetLabels.SdColumn, net => net.Fit.Findings.ValueOf(StaticTerms.Spread))
            .Numbers(DirectLabels.Height, net => Height(net.Exposure, net.Fit));
        return outcome with
        {
            Tables = [table, .. outcome.Tables],
            OfAllGroups = [table.Term.Name, "nets"],
            Figures = () =>
                [
                    Together(
                        "nets",
                        DirectText.NetsCaption,
                        nets.Select(net => (net.Exposure.Net.Term.Label, net.Fit, Height(net.Exposure, net.Fit)))
                    ),
                    .. outcome.Figures(),
                ],
        };
    }

    private static double Height(DirectFit fit, double size) =>
        fit is { Retention: { } bell, Uncertainty.Theta: var theta } ? bell.At(size).Value(theta) : double.NaN;

    private Outcome Describe(Exposure exposure, DirectFit fit)
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = reader.Unit, Level = level }.Noting(
            exposure.Warnings
        );
        var ignoresSets = exposure.SetCount > 1 && fit.Uncertainty?.AllowsForHauls != true;
        outcome = outcome.Noting(ignoresSets ? [DirectNotices.SetsPooled(exposure.SetCount)] : []);
        if (fit is not { Retention: { } retention, Uncertainty: { } uncertainty })
        {
            return outcome with { Figures = () => fit.Classes.Any(c => c.Caught > 0) ? [Composition(fit)] : [] };
        }

        outcome = FitSettings.WithEstimatesAt(job, outcome, fit.Axis, uncertainty, retention);
        var band = new BandedCurve(retention, uncertainty, fit.Axis.Grid());
        var classes = ResultTable
            .Of(FitLabels.FittedTable, fit.Classes.Index())
            .Numbers(DirectLabels.Size, c => c.Item.Size)
            .Numbers(GillnetLabels.Catch, c => c.Item.Caught)
            .Numbers(DirectLabels.Population, c => c.Item.Population)
            .Numbers(DirectLabels.Selectivity, c => c.Item.Rate / exposure.Effort)
            .Numbers(FitLabels.Observed, c => c.Item.Rate / fit.PeakRate)
            .Numbers(FitLabels.Fitted, c => Height(fit, c.Item.Size))
            .Numbers(FitLabels.Residual, c => c.Index < fit.Residuals.Count ? fit.Residuals[c.Index] : null);
        outcome = outcome with
        {
            Overlay = band.Overlay(GillnetText.SelectivityAxis) with { Sizes = reader.SizeAxis },
            Summary = Summarise(fit, level, reader.Unit),
            Method = fit.Solution is null
                ? DirectText.MomentsMethod
                : Text.Join(
                    DirectText.DirectMethod(fit.Solution.Likelihood.Kind),
                    FitText.CurveUsed(fit.Model),
                    uncertainty.Description
                ),
            Tables = [classes, band.Table()],
            Selectivities = [band.Selectivity()],
            Figures = () => [Curve(fit, band.Points), Composition(fit)],
        };
        return indicators?.AddToBell(
            outcome,
            new(retention, [], uncertainty, fit.Axis),
            new(fit.Classes.Select(c => KeyValuePair.Create(c.Size, c.Population)))
        )
            ?? outcome;
    }

    private Axis Sizes(DirectFit fit) => FitFigures.Lengths(fit.Axis, reader.Unit) with { Title = reader.SizeAxis };

    private Figure Curve(DirectFit fit, IReadOnlyList<BandPoint> band)
    {
        var points = new Points(fit.Classes.Select(c => FitFigures.Share(c.Size, c.Rate / fit.PeakRate, c.Caught)))
        {
            Name = FitText.Observed,
            Colour = Layer.Grey,
        };
        var ends = new[] { StaticTerms.RangeLow, StaticTerms.RangeHigh }
            .Select(fit.Findings.ValueOf)
            .Where(fit.Axis.Covers)
            .Select(end => new Rule(end, IsUpright: true));
        Layer[] curve = options is null
            ? [FitFigures.Centre(band) with { Name = FitText.Fitted }]
            : FitFigures.Banded(band, level);
        return new(
            "curve",
            DirectText.DirectCaption,
            new Panel(
                Sizes(fit),
                GillnetFigures.Selectivity([], points.Marks.Max(mark => mark.Y)),
                [.. ends, .. curve, points]
            )
        );
    }

    private Figure Composition(DirectFit fit)
    {
        var (caught, population) = (fit.Classes.Sum(c => c.Caught), fit.Classes.Sum(c => c.Population));
        return new(
            "frequencies",
            DirectText.CompositionCaption,
            new Panel(
                Sizes(fit),
                new(DirectText.ShareAxis, 0),
                [
                    GillnetFigures.Bars(fit.Axis, fit.Classes.Select(c => (c.Size, c.Caught / caught))) with
                    {
                        Name = GillnetLabels.Catch.Label,
                    },
                    new Line(fit.Classes.Select(c => new Mark(c.Size, c.Population / population)))
                    {
                        Name = DirectLabels.Population.Label,
                        Colour = 1,
                    },
                ]
            )
            {
                Aspect = 0.48,
            }
        );
    }

    private Figure Together(string name, Text caption, IEnumerable<(Text Name, DirectFit Fit, double Height)> curves) =>
        new(
            name,
            caption,
            new Panel(
                new(reader.SizeAxis),
                new(GillnetText.SelectivityAxis, 0),
                [
                    .. curves
                        .Where(curve => !curve.Fit.Findings.Failed)
                        .Select(
                            (curve, place) =>
                                Line.Of(curve.Fit.Axis.Grid(), size => curve.Height * Height(curve.Fit, size)) with
                                {
                                    Name = curve.Name,
                                    Colour = place,
                                }
                        ),
                ]
            )
        );
}
