using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Selectivity.Keeping;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.TwoGear;

internal sealed class TwoGearAnalysis() : TableAnalysis("two-gear", Topic.TowedGear, 5)
{
    private const int MostGears = 12;

    public override AnalysisText About => TwoGearText.TwoGear;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Test,
            CatchSettings.Control,
            Gears,
            Curve,
            Sharing,
            CatchSettings.Efforts,
            CatchSettings.Unpaired,
            FitSettings.At,
            .. IndicatorOutcome.Settings,
            .. CatchSettings.Common,
            .. FitSettings.Likelihood,
        ];

    public override IReadOnlyList<Example> Examples =>
        [new("turbot-two-gears", TwoGearText.TurbotTwoGears, "turbot-two-gears.csv", ("length-unit", "cm"))];

    private static Setting<string[]?> Gears =>
        Setting.Words("gears", TwoGearHelp.Gears, "A,B,C") with
        {
            IsAdvanced = true,
        };

    private static Setting<string> Curve =>
        Setting.Choice("curve", TwoGearHelp.GearCurve, [.. GearsDesign.OnOffer.Select(curve => curve.Name)]);

    private static Setting<Split> Sharing => SelectionSettings.Split with { Default = "0.5" };

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        job.Exclude(Gears, CatchSettings.Unpaired);
        var sources = job.Get(Gears) is { } names ? Named(data, names) : SelectionSettings.Gears(data);
        var catches = job.Has(Gears)
            ? CatchReader.Read(data, sources, data.Require(CatchSettings.Length))
            : SelectionSettings.ReadGears(data);
        var split = job.Get(Sharing);
        if (sources.Length > 2 && split.Share != 0.5)
        {
            throw new InputException(TwoGearHelp.SplitNeedsTwo);
        }

        var hauls = catches.Hauls;
        var options = new SelectionOptions
        {
            Curve = SelectionSettings.CurveNamed(job.Get(Curve)),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = FitSettings.Uncertainty(job),
        };
        var findings = new Findings();
        var model = GearsDesign.Fit(
            new(hauls, sources.Length, mayBeUnpaired: true),
            catches.Compartments,
            job.Has(Sharing) ? split : null,
            options,
            findings
        );
        var outcome = new Outcome(options.Curve.Name, findings)
        {
            Unit = catches.Unit,
            Level = options.Uncertainty.Level,
        };

        // A split is between two gears.
        outcome =
            sources.Length > 2
                ? outcome.Reworded(warning =>
                    warning.With(warning.Remedies.Where(remedy => remedy is not { Setting: "split", Value: not null }))
                )
                : outcome;
        return
        [
            model?.Solution.Likelihood.Design is GearsDesign design
                ? Describe(data, catches, model, design, outcome)
                : outcome,
        ];
    }

    private static Compartment[] Named(Dataset data, string[] names)
    {
        var codes = data.Find(CatchSettings.Gear);
        var gears = Array.ConvertAll(names, name =>
            codes is null
                ? new Compartment(new(name, Text.Of(name)), data.Named(name, Gears))
                : Compartment.Coded(data, codes, name, Gears)
        );
        Array.ForEach(gears, gear => data.Assign(gear.Term, gear.Column, gear.Code));
        return
            gears.Length is >= 2 and <= MostGears
            && gears.DistinctBy(gear => (gear.Column, gear.Code)).Count() == gears.Length
            ? gears
            : throw new InputException(SettingText.BadValue(Gears.Name, string.Join(',', names), TwoGearHelp.GearList));
    }

    private static Outcome Describe(
        Dataset data,
        Catches catches,
        FittedModel model,
        GearsDesign design,
        Outcome outcome
    )
    {
        var (job, gears, findings) = (data.Job, design.Gears, outcome.Findings);
        Trace[] traces = [.. gears.Select((_, gear) => design.Retention(gear))];
        outcome = FitSettings.WithEstimatesAt(job, outcome, model.Sample.Axis, model.Uncertainty, traces);
        var indicators = IndicatorOutcome.For(data, catches);
        foreach (var (trace, gear) in traces.Zip(gears))
        {
            outcome = indicators?.AddTo(outcome, new(trace, [], model.Uncertainty, model.Sample.Axis), gear) ?? outcome;
        }

        var bands = Array.ConvertAll(traces, trace => new BandedCurve(
            trace,
            model.Uncertainty,
            model.Sample.Axis.Grid()
        ));
        return outcome with
        {
            // A sentence of numbers would be quoted, and when this design is weak they mean nothing.
            Summary =
                findings.Status == FitStatus.Ok
                    ? Text.Join(
                        gears.Select(gear =>
                            findings.EstimateOf(FitTerms.L50.Of(gear)) is { } l50
                                ? TwoGearText.GearL50(gear.Label, FitText.Quote(l50, outcome.Level, outcome.Unit))
                                : null
                        )
                    )
                    : null,
            Method = Text.Join(
                TwoGearText.TwoGearMethod,
                FitText.CurveUsed(outcome.Model),
                gears.Count == 2 ? SelectionSettings.Describe(job.Get(Sharing)) : null,
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null,
                model.Uncertainty.Description
            ),
            Tables =
            [
                gears.Count == 2 ? FitTables.Fitted(model, gears) : FittedByGear(model, gears),
                SideBySide(gears, outcome),
                FitTables.Hauls(catches, model.Sample),
                .. gears.Select((gear, j) => bands[j].Table(TwoGearLabels.GearCurve(j + 1, gear), FitTerms.Retention)),
            ],
            Selectivities = [.. bands.Select((band, j) => band.Selectivity($"gear{j + 1}"))],
            Figures = () => Draw(catches, model, design, bands),
        };
    }

    /// <summary>A row for each gear. Two gears are read easily enough from the estimates.</summary>
    private static ResultTable SideBySide(IReadOnlyList<Term> gears, Outcome outcome)
    {
        var findings = outcome.Findings;
        Term[] terms = [FitTerms.L50, FitTerms.SR, KeepingTerms.KeptBelow, KeepingTerms.KeptAbove];
        var table = ResultTable
            .Of(TwoGearLabels.GearTable, gears, gears.Count > 2 ? Prominence.Main : Prominence.Detail)
            .Words(TwoGearLabels.Gear, gear => gear.Label);
        return GroupOverview.WithEstimates(
            table,
            terms.Where(term => gears.Any(gear => findings.EstimateOf(term.Of(gear)) is not null)),
            outcome.Level,
            (gear, term) => findings.EstimateOf(term.Of(gear))
        );
    }

    private static ResultTable FittedByGear(FittedModel model, IReadOnlyList<Term> gears) =>
        ResultTable
            .Of(
                FitLabels.FittedTable,
                model.Goodness.Classes.SelectMany(c => gears.Select((_, j) => (Class: c, Gear: j)))
            )
            .Numbers(InputLabels.Length, row => row.Class.Length)
            .Words(TwoGearLabels.Gear, row => gears[row.Gear].Name)
            .Numbers(TwoGearLabels.Count, row => row.Class.Observed[row.Gear])
            .Numbers(TwoGearLabels.Expected, row => row.Class.Expected[row.Gear])
            .Numbers(FitLabels.Residual, row => row.Class.CellResidual(row.Gear));

    private static IEnumerable<Figure> Draw(Catches catches, FittedModel model, GearsDesign design, BandedCurve[] bands)
    {
        var (gears, classes, lengths) = (
            design.Gears,
            model.Goodness.Classes,
            FitFigures.Lengths(model.Sample.Axis, catches.Unit)
        );
        yield return new(
            "curves",
            TwoGearText.GearsCaption,
            new Panel(
                lengths,
                Axis.Share(FitText.RetentionAxis),
                [.. gears.SelectMany((gear, j) => FitFigures.OneOfSeveral(bands[j].Points, gear.Label, j))]
            )
        );
        yield return new(
            "shares",
            Text.Join(TwoGearText.GearSharesCaption, FitText.PointCaption),
            new Panel(
                lengths,
                Axis.Share(TwoGearText.CatchShareAxis),
                [
                    .. gears
                        .Take(gears.Count == 2 ? 1 : gears.Count)
                        .SelectMany(
                            IEnumerable<Layer> (gear, j) =>
                                [
                                    new Line(classes.Select(c => new Mark(c.Length, c.FittedShares[j])))
                                    {
                                        Name = gear.Label,
                                        Colour = j,
                                    },
                                    new Points(
                                        classes.Select(c => FitFigures.Share(c.Length, c.ObservedShares[j], c.Fish))
                                    )
                                    {
                                        Colour = j,
                                    },
                                ]
                        ),
                ]
            )
        );
        yield return FitFigures.Frequencies(catches, model.Sample.Axis, model.Subsampling != Subsampling.Ignore);
        yield return gears.Count == 2
            ? FitFigures.Residuals(model, catches.Unit)
            : new(
                "residuals",
                FitText.ResidualCaption,
                [
                    .. gears.Select(
                        (gear, j) =>
                            FitFigures.ResidualPanel(model, catches.Unit, c => c.ResidualOfWhole(j)) with
                            {
                                Title = gear.Label,
                            }
                    ),
                ]
            );
        if (gears.Count == 2 && model.Sample is { IsUnpaired: false, Hauls.Count: > 1 })
        {
            yield return FitFigures.Hauls(model, catches.Unit, SelectionText.ShortShareAxis, haul =>
                design.Share(haul)
            );
        }
    }
}
