using Ogive.Analyses.Declarations;
using Ogive.Analyses.Input;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

/// <summary>Runs Fryer's method, and describes it.</summary>
internal sealed class MeanOutcome(Dataset data, Catches catches)
{
    public const string Method = MeanSelectionFit.Name;

    private readonly Job job = data.Job;

    public static IReadOnlyList<Setting> Settings => [HaulCovariates.Covariates, HaulCovariates.Categories, HaulCovariates.Predict];

    public Outcome Fit(string curveName, Func<Haul, SelectionOptions, SelectionFit> fitHaul)
    {
        var level = job.Require(FitSettings.Level);
        var simple = Curve.All.Where(curve => curve.Shape is null).ToList();
        var options = new SelectionOptions
        {
            Curve = simple.Find(curve => curve.Name == curveName) ?? throw new InputException(DesignHelp.TwoParameterCurves([.. simple.Select(curve => curve.Name)])),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = new() { Bootstrap = 0, Level = level, ObservedInformation = job.Get(FitSettings.Information), Overdispersion = job.Get(FitSettings.Overdispersion), Cancellation = job.Cancellation },
        };
        var covariates = HaulCovariates.Read(data, catches);
        var fit = MeanSelectionFit.Of(catches.Hauls, haul => fitHaul(haul, options), covariates, options.Uncertainty);
        var outcome = new Outcome(Method, fit.Findings) { Unit = catches.Unit, Level = level };
        if (fit.Mean is not { } mean)
        {
            return outcome;
        }

        var used = fit.Hauls.Select(each => each.Haul).ToList();
        var curve = mean.At([], CatchSettings.InLengthUnit(job, SelectionSettings.Mesh, catches.Unit));
        foreach (var factor in curve.Quantities.Where(quantity => quantity.Term.Name == FitTerms.SF.Name))
        {
            fit.Findings.Add(factor.Term, curve.Uncertainty.Of(factor));
        }

        FitSettings.AddEstimatesAt(job, fit.Findings, mean.Axis, curve.Uncertainty, curve.Retention);
        HaulCovariates.Predictions(job, covariates, used).ForEach(prediction => Predict(mean, prediction.Name, prediction.Values, fit.Findings));
        var band = new Lazy<IReadOnlyList<BandPoint>>(() => curve.Uncertainty.Band(curve.Retention, mean.Axis.Grid()));
        return outcome with
        {
            Curve = curve,
            Summary = Text.Join(SelectionOutcome.Summarise(fit.Findings, level, catches.Unit), covariates.Count > 0 ? DesignText.AtMeanCovariates : null),
            Method = Text.Join([
                DesignText.MeanMethod(curveName, level, fit.Findings.ValueOf(FitTerms.Df)),
                catches.IsSubsampled ? FitText.Treatment(options.Subsampling) : null,
                .. covariates.Where(each => each.Category is not null).Select(each => DesignText.Baseline(each.Name, each.Levels(used)[0]))]),
            Tables = [HaulTable(fit), FitTables.Hauls(catches, fit.Sample), FitTables.Curve(FitTerms.Retention, band)],
            Figures = () => new MeanFigures(fit, mean, catches, level).Draw(band.Value, covariates, options.Subsampling != Subsampling.Ignore),
        };
    }

    private static void Predict(MeanModel mean, string name, List<Setpoint> values, Findings findings)
    {
        var curve = mean.At(values);
        foreach (var quantity in curve.Quantities.Take(2))
        {
            findings.Add(DesignTerms.Predicted(quantity.Term, name), curve.Uncertainty.Of(quantity));
        }

        findings.Warn(
            from value in values
            join predictor in mean.Predictors on value.Covariate equals predictor.Covariate
            where value.Level is null && (value.Number < predictor.Least || value.Number > predictor.Most)
            select DesignWarnings.PredictionOutside(predictor.Name, value.Number, predictor.Least, predictor.Most));
    }

    private static ResultTable HaulTable(MeanSelectionFit fit) => new(
        DesignTerms.HaulCurveTable,
        [FitTerms.Haul, FitTerms.L50, DesignTerms.ErrorOf(FitTerms.L50), FitTerms.SR, DesignTerms.ErrorOf(FitTerms.SR), FitTerms.Status, FitTerms.PValue, DesignTerms.Outlying],
        fit.Hauls.Select(object?[] (each) =>
        [
            each.Haul.Name, each.Fit.L50?.Value, each.Fit.L50?.StandardError, each.Fit.SelectionRange?.Value, each.Fit.SelectionRange?.StandardError,
            ReportText.Status(each.Fit.Status), each.PValue, each.IsOutlying,
        ]));
}
