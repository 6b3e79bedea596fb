using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Dredging;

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

        outcome = FitSettings.WithEstimatesAt(
            job,
            outcome,
            catches is null ? null : found.Axis,
            found.Uncertainty,
            found.Efficiency
        );
        if (CatchSettings.InLengthUnit(job, DredgeSettings.Mesh, unit) is { } rings)
        {
            outcome = outcome.With(findings =>
                fit.ReportFactor(rings, job.Get(DredgeSettings.Mesh)?.Unit is not null, findings)
            );
        }

        var band = new BandedCurve(found.Efficiency, found.Uncertainty, found.Axis.Grid());
        var study = new SensitivityStudy(curve, found.Axis, unit);
        return outcome.With(study.Report) with
        {
            Summary = DredgeText.Summary(
                FitText.Quote(fit.Estimates[DredgeTerms.Emax.Name], level),
                FitText.Quote(fit.Estimates[DredgeTerms.L50.Name], level, unit)
            ),
            Method = Text.Join(DredgeText.Curve, method, catches is null ? null : found.Uncertainty.Description),
            Tables = [.. DataTables(curve), band.Table(), .. study.Tables(), .. Draws(), .. Jackknife()],
            Selectivities = [band.Selectivity()],
            Figures = () =>
                [CurveFigure(found, curve, band.Points), .. Frequencies(), .. Residuals(), .. study.Figures()],
        };
    }

    private ResultTable[] DataTables(DredgeCurve curve) =>
        catches is null || fit.Sample is null
            ? []
            :
            [
                fit.Fitted is { } model
                    ? FitTables.Fitted(model, catches.Compartments)
                    : ResultTable
                        .Of(FitLabels.FittedTable, fit.Classes)
                        .Numbers(InputLabels.Length, c => c.Length)
                        .Numbers(catches.Compartments[0], c => c.Caught)
                        .Numbers(catches.Compartments[1], c => c.Missed)
                        .Numbers(FitLabels.Observed, c => c.Observed)
                        .Numbers(FitLabels.Fitted, c => curve.At(c.Length)),
                FitTables.Hauls(catches, fit.Sample),
            ];

    /// <summary>The replicates let <c>abundance</c> carry the curve's uncertainty in full, skew and all.</summary>
    private ResultTable[] Draws() =>
        fit.Draws is { Length: > 0 } draws
            ?
            [
                ResultTable
                    .Of(DredgeLabels.DrawTable, draws.Chunk(DredgeCurve.Size), Prominence.Export)
                    .Numbers(DredgeTerms.Parameters, (set, i) => set[i]),
            ]
            : [];

    /// <summary>The same for few dives: the curve without each, and the covariance that sets the least width.</summary>
    private ResultTable[] Jackknife() =>
        fit.Jackknife is { } jackknife
            ?
            [
                ResultTable
                    .Of(DredgeLabels.JackknifeTable, jackknife.Fits, Prominence.Export)
                    .Words(DredgeLabels.LeftOut, each => each.Unit.Name)
                    .Numbers(FitTerms.Fish, each => each.Unit.Fish)
                    .Numbers(DredgeTerms.Parameters, (each, i) => each.Theta?[i]),
                ResultTable
                    .Of(
                        DredgeLabels.ModelCovarianceTable,
                        (jackknife.ModelCovariance ?? []).Chunk(DredgeCurve.Size),
                        Prominence.Export
                    )
                    .Numbers(DredgeTerms.Parameters, (row, i) => row[i]),
            ]
            : [];

    private Figure[] Frequencies() =>
        catches is not null && fit.Sample is { Fish: > 0 } sample
            ? [FitFigures.Frequencies(catches, sample.Axis, raise: true)]
            : [];

    private Figure[] Residuals() => fit.Fitted is { } model ? [FitFigures.Residuals(model, unit)] : [];

    private Figure CurveFigure(DredgeFit.Solved found, DredgeCurve curve, IReadOnlyList<BandPoint> band)
    {
        Layer[] fitted = curve.Covariance is null ? [FitFigures.Centre(band)] : FitFigures.Banded(band, level);
        Layer[] observed =
            fit.Fitted is { } model ? [FitFigures.Observed(model)]
            : fit.Classes.Count > 0
                ?
                [
                    new Points(fit.Classes.Select(c => FitFigures.Share(c.Length, c.Observed, c.Total)))
                    {
                        Name = FitText.Observed,
                        Colour = Layer.Grey,
                    },
                ]
            : [];
        return new(
            "curve",
            Text.Join(
                DredgeText.CurveCaption,
                curve.Covariance is null ? null : FitText.BandCaption,
                catches is null ? null : FitText.PointCaption
            ),
            new Panel(
                FitFigures.Lengths(found.Axis, unit),
                Axis.Share(DredgeTerms.Efficiency.Label),
                [new Rule(curve.Emax), new Rule(curve.L50, IsUpright: true), .. fitted, .. observed]
            )
        );
    }
}
