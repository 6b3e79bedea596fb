using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Fitting;
using Ogive.StaticGear;
using Ogive.Wording;

namespace Ogive.Analyses.StaticGear;

/// <summary>Describes the fitted curves of a gang as an outcome.</summary>
internal static class GillnetOutcome
{
    public static Outcome Describe(Job job, GillnetFit fit, Catches catches)
    {
        var (level, unit, gang) = (job.Require(FitSettings.Level), catches.Unit, fit.Gang);
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = unit, Level = level };
        if (fit.Fitted is not { } model)
        {
            return outcome with { Figures = () => GillnetFigures.Catches(gang, fit.Sample, null, unit) };
        }

        var (family, asked) = (fit.Design.Family, AskedMesh(job, gang, fit.Findings));
        var mesh = asked ?? gang.Meshes[0];
        if (asked is not null)
        {
            fit.Findings.Add(StaticTerms.MeshMode, fit.ModeOf(mesh));
            fit.Findings.Add(StaticTerms.MeshSd, model.Uncertainty.Of(family.Of(mesh, model.Theta).Sd));
        }

        FitSettings.AddEstimatesAt(job, fit.Findings, fit.Sample.Axis, model.Uncertainty, family.Retention(mesh));
        var whole = new Lazy<GangCurve>(() => new(fit.Design, model));
        var band = new Lazy<IReadOnlyList<BandPoint>>(() => model.Uncertainty.Band(whole.Value.Trace, fit.Sample.Axis.Grid(61)));
        var typeB = TypeBCurve.Of(gang, model, job.Get(GillnetAnalysis.TypeB));
        double Height(double length, double of) => family.Height(length, of, model.Theta);
        return outcome with
        {
            Summary = StaticText.MeshCatchesBest(mesh, FitText.Quote(fit.ModeOf(mesh), level, unit)),
            Method = Text.Join(
                StaticText.GillnetMethod, TowedText.CurveUsed(fit.Model), StaticText.Power(job.Get(GillnetAnalysis.Power)),
                catches.IsSubsampled ? FitText.Treatment(model.Subsampling) : null, model.Uncertainty.Description),
            Tables =
            [
                Meshes(fit, model.Theta),
                Fitted(gang, model),
                new(StaticTerms.CorrectedTable, [FitTerms.Length, StaticTerms.Catch, StaticTerms.GangCurve, StaticTerms.Corrected],
                    new[] { whole }.SelectMany(lazy => lazy.Value.Corrected()).Select(object?[] (c) => [c.Length, c.Caught, c.Selectivity, c.Corrected])),
                new(StaticTerms.TypeBTable, [FitTerms.Length, StaticTerms.Mesh, FitTerms.Observed, FitTerms.Fitted],
                    typeB.SelectMany(curve => curve.Meshes.Select(object?[] (of, j) => [curve.Length, of, curve.Observed[j], curve.Fitted[j]]))),
                Curves(gang, fit.Sample, asked, Height),
                FitTables.Curve(StaticTerms.GangCurve, band, StaticTerms.GangTable),
            ],
            Figures = () =>
            [
                GillnetFigures.Family(fit.Model, gang, fit.Sample, unit, Height, asked, asked is null ? null : model.Uncertainty.Band(family.Retention(mesh), fit.Sample.Axis.Grid())),
                .. GillnetFigures.Catches(gang, fit.Sample, model, unit),
                GillnetFigures.Master(fit, model),
                GillnetFigures.Bubbles(gang, model, unit),
                new("gang", Text.Join(StaticText.GangCaption, FitText.BandCaption), new Panel(FitFigures.Lengths(fit.Sample.Axis, unit), GillnetFigures.Selectivity(band.Value), FitFigures.Banded(band.Value, level))),
                GillnetFigures.Corrected([.. whole.Value.Corrected()], fit.Sample.Axis, unit),
                GillnetFigures.TypeB(typeB, unit),
            ],
        };
    }

    /// <summary>The mesh of <c>--mesh</c>, with a warning if it is beyond those fished.</summary>
    public static double? AskedMesh(Job job, Gang gang, Findings findings)
    {
        var mesh = job.Get(GillnetAnalysis.Mesh);
        findings.Warn(mesh < gang.Meshes[0] || mesh > gang.Meshes[^1] ? [StaticWarnings.MeshOutside(mesh.Value, gang.Meshes[0], gang.Meshes[^1])] : []);
        return mesh;
    }

    public static ResultTable Curves(Gang gang, Sample sample, double? asked, Func<double, double, double> height) => new(
        StaticTerms.CurvesTable,
        [StaticTerms.Mesh, FitTerms.Length, StaticTerms.Retention],
        gang.Meshes.Append(asked ?? gang.Meshes[0]).Distinct().SelectMany(mesh => sample.Axis.Lengths.Select(object?[] (length) => [mesh, length, height(length, mesh)])))
    { Prominence = Prominence.Export };

    private static ResultTable Meshes(GillnetFit fit, double[] theta) => new(
        StaticTerms.MeshTable,
        [StaticTerms.Mesh, StaticTerms.Effort, FitTerms.Fish, StaticTerms.ModeColumn, FitTerms.Lower, FitTerms.Upper, StaticTerms.SdColumn],
        fit.Gang.Meshes.Select(fit.ModeOf).Zip(fit.Gang.Meshes.Index(), object?[] (mode, net) =>
            [net.Item, fit.Gang.Efforts[net.Index], fit.Sample.Measured[net.Index], mode.Value, mode.Lower, mode.Upper, fit.Design.Family.Of(net.Item, theta).Sd.Value(theta)]))
    { Prominence = Prominence.Main };

    private static ResultTable Fitted(Gang gang, FittedModel model) => new(
        FitTerms.FittedTable,
        [FitTerms.Length, StaticTerms.Mesh, FitTerms.Observed, FitTerms.Fitted, FitTerms.Residual],
        model.Goodness.Classes.SelectMany(c => Enumerable.Range(0, gang.Count).Where(j => c.Fished[j]).Select(object?[] (j) => [c.Length, gang.Meshes[j], c.Observed[j], c.Expected[j], c.CellResidual(j)])));
}
