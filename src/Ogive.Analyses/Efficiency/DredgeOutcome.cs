using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Efficiency;

/// <summary>Describes a dredge's curve, whether fitted or given, as an outcome.</summary>
/// <param name="job">The run.</param>
/// <param name="fit">The curve.</param>
/// <param name="catches">The data, if there are any.</param>
internal sealed class DredgeOutcome(Job job, DredgeFit fit, Catches? catches)
{
    private readonly double level = job.Require(FitSettings.Level);
    private readonly string? unit = catches?.Unit ?? job.Get(CatchSettings.LengthUnit);

    public Outcome Describe(Text method)
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Unit = unit, Level = level };
        if (fit is not { Found: { } found, Curve: { } curve })
        {
            return outcome with { Figures = Frequencies };
        }

        AddEstimatesAt(found);
        var band = new Lazy<IReadOnlyList<BandPoint>>(fit.Band);
        var study = new SensitivityStudy(curve, found.Axis, unit);
        study.Report(fit.Findings);
        return outcome with
        {
            Summary = DredgeText.Summary(FitText.Quote(fit.Estimates[DredgeTerms.Emax.Name], level), FitText.Quote(fit.Estimates[DredgeTerms.L50.Name], level, unit)),
            Method = Text.Join(DredgeText.Curve, method, catches is null ? null : found.Uncertainty.Description),
            Tables = [.. DataTables(curve), FitTables.Curve(DredgeTerms.Efficiency, band), .. study.Tables(), .. Draws()],
            Figures = () => [CurveFigure(found, curve, band.Value), .. Frequencies(), .. Residuals(), .. study.Figures()],
        };
    }

    private void AddEstimatesAt(DredgeFit.Solved found)
    {
        if (catches is not null)
        {
            FitSettings.AddEstimatesAt(job, fit.Findings, found.Axis, found.Uncertainty, found.Efficiency);
            return;
        }

        foreach (var length in job.Get(FitSettings.At) ?? [])
        {
            fit.Findings.Add(DredgeTerms.Efficiency.At(length), fit.EfficiencyAt(length));
        }
    }

    private ResultTable[] DataTables(DredgeCurve curve) => catches is null || fit.Sample is null ? [] :
    [
        fit.Fitted is { } model ? FitTables.Fitted(model, catches.Compartments) : new(
            FitTerms.FittedTable,
            [FitTerms.Length, .. catches.Compartments, FitTerms.Observed, FitTerms.Fitted],
            fit.Classes.Select(object?[] (c) => [c.Length, c.Caught, c.Missed, c.Observed, curve.At(c.Length)])),
        FitTables.Hauls(catches, fit.Sample),
    ];

    /// <summary>The replicates let <c>abundance</c> carry the curve's uncertainty in full, skew and all.</summary>
    private ResultTable[] Draws() => fit.Draws is { Length: > 0 } draws
        ? [new(DredgeTerms.DrawTable, DredgeTerms.Parameters, draws.Chunk(DredgeCurve.Size).Select(set => set.Cast<object?>().ToArray())) { Prominence = Prominence.Export }]
        : [];

    private Figure[] Frequencies() => catches is not null && fit.Sample is { Fish: > 0 } sample ? [FitFigures.Frequencies(catches, sample.Axis, raise: true)] : [];

    private Figure[] Residuals() => fit.Fitted is { } model ? [FitFigures.Residuals(model, unit)] : [];

    private Figure CurveFigure(DredgeFit.Solved found, DredgeCurve curve, IReadOnlyList<BandPoint> band)
    {
        Layer[] fitted = curve.Covariance is null ? [FitFigures.Centre(band)] : FitFigures.Banded(band, level);
        Layer[] observed = fit.Fitted is { } model ? [FitFigures.Observed(model)]
            : fit.Classes.Count > 0 ? [new Points(fit.Classes.Select(c => FitFigures.Share(c.Length, c.Observed, c.Total))) { Name = FitText.Observed, Colour = Layer.Grey }] : [];
        return new(
            "curve",
            Text.Join(DredgeText.CurveCaption, curve.Covariance is null ? null : FitText.BandCaption, catches is null ? null : FitText.PointCaption),
            new Panel(FitFigures.Lengths(found.Axis, unit), Axis.Share(DredgeTerms.Efficiency.Label), [new Rule(curve.Emax), new Rule(curve.L50, IsUpright: true), .. fitted, .. observed]));
    }
}
