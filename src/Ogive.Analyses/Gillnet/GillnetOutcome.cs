using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>Describes the fitted curves of a gang as an outcome.</summary>
internal static class GillnetOutcome
{
    public static Outcome Describe(Job job, GillnetFit fit, Catches catches, IndicatorOutcome? indicators)
    {
        var (level, unit, gang) = (job.Require(FitSettings.Level), catches.Unit, fit.Gang);
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = unit, Level = level };
        if (fit.Fitted is not { } model)
        {
            return outcome with { Figures = () => GillnetFigures.Catches(gang, fit.Sample, null, unit) };
        }

        var (family, asked) = (fit.Design.Family, job.Get(GillnetAnalysis.Mesh));
        var mesh = asked ?? gang.Meshes[0];
        outcome = FitSettings.WithEstimatesAt(job, outcome, fit.Sample.Axis, model.Uncertainty, family.Retention(mesh));
        var whole = new GangCurve(fit.Design, model);
        var band = new BandedCurve(whole.Trace, model.Uncertainty, fit.Sample.Axis.Grid(61));
        var typeB = TypeBCurve.Of(gang, model, job.Get(GillnetAnalysis.TypeB));
        double Height(double length, double of) => family.Height(length, of, model.Theta);
        var floor = fit.Findings.ValueOf(BellTerms.Tangling);
        outcome = outcome with
        {
            Overlay = band.Overlay(StaticTerms.GangCurve.Label),
            Summary = Text.Join(
                GillnetText.MeshCatchesBest(mesh, FitText.Quote(fit.ModeOf(mesh), level, unit)),
                floor > 0 ? GillnetText.Tangled(floor) : null
            ),
            Method = Text.Join(
                GillnetText.GillnetMethod,
                FitText.CurveUsed(fit.Model),
                family.Curve is TangledBell ? GillnetText.FloorUsed : null,
                GillnetText.Power(job.Get(GillnetAnalysis.Power)),
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null,
                model.Uncertainty.Description
            ),
            Tables =
            [
                Meshes(fit, model.Theta),
                Fitted(gang, model),
                Corrected(whole),
                TypeB(typeB),
                Curves(gang, fit.Sample, asked, Height),
                band.Table(GillnetLabels.GangTable, StaticTerms.GangCurve),
            ],
            Selectivities = [band.Selectivity("gang")],
            Figures = () =>
                [
                    GillnetFigures.Family(
                        fit.Model,
                        gang,
                        fit.Sample,
                        unit,
                        Height,
                        asked,
                        asked is null ? null : model.Uncertainty.Band(family.Retention(mesh), fit.Sample.Axis.Grid())
                    ),
                    .. GillnetFigures.Catches(gang, fit.Sample, model, unit),
                    GillnetFigures.Master(fit, model),
                    GillnetFigures.Bubbles(gang, model, unit),
                    new(
                        "gang",
                        Text.Join(GillnetText.GangCaption, FitText.BandCaption),
                        new Panel(
                            FitFigures.Lengths(fit.Sample.Axis, unit),
                            GillnetFigures.Selectivity(band.Points),
                            FitFigures.Banded(band.Points, level)
                        )
                    ),
                    GillnetFigures.Corrected([.. whole.Corrected()], fit.Sample.Axis, unit),
                    GillnetFigures.TypeB(typeB, unit),
                ],
        };
        var curve = asked is null ? whole.Trace : family.Retention(mesh);
        return indicators?.AddToBell(outcome, new(curve, [], model.Uncertainty, fit.Sample.Axis)) is { } added
            ? added with
            {
                Method = Text.Join(added.Method, GillnetText.IndicatorsAreOf(asked)),
            }
            : outcome;
    }

    public static ResultTable Curves(Gang gang, Sample sample, double? asked, Func<double, double, double> height)
    {
        var meshes = gang.Meshes.Append(asked ?? gang.Meshes[0]).Distinct();
        return ResultTable
            .Of(
                GillnetLabels.CurvesTable,
                meshes.SelectMany(mesh => sample.Axis.Lengths.Select(length => (Mesh: mesh, Length: length))),
                Prominence.Export
            )
            .Numbers(GillnetLabels.Mesh, row => row.Mesh)
            .Numbers(InputLabels.Length, row => row.Length)
            .Numbers(BellTerms.Retention, row => height(row.Length, row.Mesh));
    }

    /// <summary>A row for each net, with its mesh, effort and fish.</summary>
    public static ResultTable<int> Nets(Gang gang, Sample sample) =>
        ResultTable
            .Of(GillnetLabels.MeshTable, Enumerable.Range(0, gang.Count), Prominence.Main)
            .Numbers(GillnetLabels.Mesh, net => gang.Meshes[net])
            .Numbers(GillnetLabels.Effort, net => gang.Efforts[net])
            .Numbers(FitTerms.Fish, net => sample.Measured[net]);

    private static ResultTable Meshes(GillnetFit fit, double[] theta)
    {
        var modes = fit.Gang.Meshes.Select(mesh => new Lazy<Estimate>(() => fit.ModeOf(mesh))).ToList();
        var family = fit.Design.Family;
        var spread = fit.Model == BellCurve.Pearson.Name ? BellTerms.Width : GillnetLabels.SdColumn;
        return Nets(fit.Gang, fit.Sample)
            .Numbers(GillnetLabels.ModeColumn, net => modes[net].Value.Value)
            .Limits(net => modes[net].Value)
            .Numbers(spread, net => family.Of(fit.Gang.Meshes[net], theta).Sd.Value(theta));
    }

    private static ResultTable Fitted(Gang gang, FittedModel model)
    {
        var cells = model.Goodness.Classes.SelectMany(c =>
            Enumerable.Range(0, gang.Count).Where(net => c.Fished[net]).Select(net => (Class: c, Net: net))
        );
        return ResultTable
            .Of(FitLabels.FittedTable, cells)
            .Numbers(InputLabels.Length, cell => cell.Class.Length)
            .Numbers(GillnetLabels.Mesh, cell => gang.Meshes[cell.Net])
            .Numbers(FitLabels.Observed, cell => cell.Class.Observed[cell.Net])
            .Numbers(FitLabels.Fitted, cell => cell.Class.Expected[cell.Net])
            .Numbers(FitLabels.Residual, cell => cell.Class.CellResidual(cell.Net));
    }

    private static ResultTable Corrected(GangCurve whole) =>
        ResultTable
            .Later(GillnetLabels.CorrectedTable, whole.Corrected)
            .Numbers(InputLabels.Length, c => c.Length)
            .Numbers(GillnetLabels.Catch, c => c.Caught)
            .Numbers(StaticTerms.GangCurve, c => c.Selectivity)
            .Numbers(GillnetLabels.Corrected, c => c.Corrected);

    private static ResultTable TypeB(IEnumerable<TypeBCurve> curves) =>
        ResultTable
            .Of(
                GillnetLabels.TypeBTable,
                curves.SelectMany(curve => curve.Meshes.Select((_, net) => (Curve: curve, Net: net)))
            )
            .Numbers(InputLabels.Length, row => row.Curve.Length)
            .Numbers(GillnetLabels.Mesh, row => row.Curve.Meshes[row.Net])
            .Numbers(FitLabels.Observed, row => row.Curve.Observed[row.Net])
            .Numbers(FitLabels.Fitted, row => row.Curve.Fitted[row.Net]);
}
