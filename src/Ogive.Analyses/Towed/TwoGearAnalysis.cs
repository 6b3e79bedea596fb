using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

internal sealed class TwoGearAnalysis() : TableAnalysis("two-gear", Topic.TowedGear, 5)
{
    private const int MostGears = 12;

    public override AnalysisText About => DesignText.TwoGear;

    public override IReadOnlyList<Setting> Settings =>
    [
        CatchSettings.Test, CatchSettings.Control, Gears, Curve, Sharing, GearEfforts.Efforts, SelectionSettings.Unpaired, FitSettings.At,
        .. CatchSettings.Common, .. FitSettings.Likelihood,
    ];

    public override IReadOnlyList<Example> Examples => [new("turbot-two-gears", DesignText.TurbotTwoGears, "turbot-two-gears.csv", ("length-unit", "cm"))];

    private static Setting<string[]?> Gears => Setting.Words("gears", DesignHelp.Gears, "A,B,C") with { IsAdvanced = true };

    private static Setting<string> Curve => Setting.Choice("curve", DesignHelp.GearCurve, Curves.Curve.Logistic.Name, Curves.Curve.Richards.Name);

    private static Setting<Split> Sharing => SelectionSettings.Split with { Default = "0.5" };

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        job.Exclude(Gears, SelectionSettings.Unpaired);
        var sources = job.Get(Gears) is { } names ? Named(data, names) : SelectionSettings.Gears(data);
        var catches = job.Has(Gears) ? CatchReader.Read(data, sources, data.Require(CatchSettings.Length)) : SelectionSettings.ReadGears(data);
        var split = job.Get(Sharing);
        if (sources.Length > 2 && split.Share != 0.5)
        {
            throw new InputException(DesignHelp.SplitNeedsTwo);
        }

        var hauls = GearEfforts.Apply(data, catches, sources);
        var options = new SelectionOptions { Curve = SelectionSettings.CurveNamed(job.Get(Curve)), Subsampling = job.Get(FitSettings.Subsampling), Uncertainty = FitSettings.Uncertainty(job) };
        var outcome = new Outcome(options.Curve.Name, new()) { Unit = catches.Unit, Level = options.Uncertainty.Level };
        var model = GearsDesign.Fit(new(hauls, sources.Length, mayBeUnpaired: true), catches.Compartments, split, options, outcome.Findings);
        return [model?.Solution.Likelihood.Design is GearsDesign design ? Describe(job, catches, model, design, outcome) : outcome];
    }

    private static Compartment[] Named(Dataset data, string[] names)
    {
        var codes = data.Find(CatchSettings.Gear);
        var gears = Array.ConvertAll(names, name => codes is null
            ? new Compartment(new(name, Text.Of(name)), data.Named(name, Gears))
            : Compartment.Coded(data, codes, name, Gears));
        Array.ForEach(gears, gear => data.Assign(gear.Term, gear.Column, gear.Code));
        return gears.Length is >= 2 and <= MostGears && gears.DistinctBy(gear => (gear.Column, gear.Code)).Count() == gears.Length
            ? gears
            : throw new InputException(SettingText.BadValue(Gears.Name, string.Join(',', names), DesignHelp.GearList));
    }

    private static Outcome Describe(Job job, Catches catches, FittedModel model, GearsDesign design, Outcome outcome)
    {
        var (gears, findings) = (design.Gears, outcome.Findings);
        Trace[] traces = [.. gears.Select((_, gear) => design.Retention(gear))];
        FitSettings.AddEstimatesAt(job, findings, model.Sample.Axis, model.Uncertainty, traces);
        var bands = Array.ConvertAll(traces, trace => new Lazy<IReadOnlyList<BandPoint>>(() => model.Uncertainty.Band(trace, model.Sample.Axis.Grid())));
        return outcome with
        {
            // A sentence of numbers would be quoted, and when this design is weak they mean nothing.
            Summary = findings.Status == FitStatus.Ok
                ? Text.Join(gears.Select(gear => findings.EstimateOf(FitTerms.L50.Of(gear)) is { } l50 ? DesignText.GearL50(gear.Label, FitText.Quote(l50, outcome.Level, outcome.Unit)) : null))
                : null,
            Method = Text.Join(
                DesignText.TwoGearMethod, TowedText.CurveUsed(outcome.Model), gears.Count == 2 ? SelectionSettings.Describe(job.Get(Sharing)) : null,
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null, model.Uncertainty.Description),
            Tables =
            [
                gears.Count == 2 ? FitTables.Fitted(model, gears) : new(FitTerms.FittedTable, [FitTerms.Length, DesignTerms.Gear, DesignTerms.Count, DesignTerms.Expected, FitTerms.Residual],
                    model.Goodness.Classes.SelectMany(c => gears.Select(object?[] (gear, j) => [c.Length, gear.Name, c.Observed[j], c.Expected[j], c.CellResidual(j)]))),
                FitTables.Hauls(catches, model.Sample),
                .. gears.Select((gear, j) => FitTables.Curve(FitTerms.Retention, bands[j], DesignTerms.GearCurve(j + 1, gear))),
            ],
            Figures = () => Draw(catches, model, design, bands),
        };
    }

    private static IEnumerable<Figure> Draw(Catches catches, FittedModel model, GearsDesign design, Lazy<IReadOnlyList<BandPoint>>[] bands)
    {
        var (gears, classes, lengths) = (design.Gears, model.Goodness.Classes, FitFigures.Lengths(model.Sample.Axis, catches.Unit));
        yield return new("curves", DesignText.GearsCaption, new Panel(lengths, Axis.Share(FitText.RetentionAxis), [.. gears.SelectMany((gear, j) => FitFigures.OneOfSeveral(bands[j].Value, gear.Label, j))]));
        yield return new("shares", Text.Join(DesignText.GearSharesCaption, FitText.PointCaption), new Panel(
            lengths,
            Axis.Share(DesignText.CatchShareAxis),
            [.. gears.Take(gears.Count == 2 ? 1 : gears.Count).SelectMany(IEnumerable<Layer> (gear, j) =>
            [
                new Line(classes.Select(c => new Mark(c.Length, c.FittedShares[j]))) { Name = gear.Label, Colour = j },
                new Points(classes.Select(c => FitFigures.Share(c.Length, c.ObservedShares[j], c.Fish))) { Colour = j },
            ])]));
        yield return FitFigures.Frequencies(catches, model.Sample.Axis, model.Subsampling != Subsampling.Ignore);
        yield return gears.Count == 2
            ? FitFigures.Residuals(model, catches.Unit)
            : new("residuals", FitText.ResidualCaption, [.. gears.Select((gear, j) => FitFigures.ResidualPanel(model, catches.Unit, c => c.ResidualOfWhole(j)) with { Title = gear.Label })]);
        if (gears.Count == 2 && model.Sample is { IsUnpaired: false, Hauls.Count: > 1 })
        {
            yield return FitFigures.Hauls(model, catches.Unit, TowedText.ShortShareAxis, haul => design.Share(haul));
        }
    }
}
