using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Runs Fryer's method, and describes it.</summary>
internal sealed class MeanOutcome(Dataset data, Catches catches)
{
    public const string Method = MeanSelectionFit.Name;

    private readonly Job job = data.Job;

    public static IReadOnlyList<Setting> Settings =>
        [HaulCovariates.Covariates, HaulCovariates.Categories, HaulCovariates.Predict];

    public Outcome Fit(string curveName, Func<Haul, SelectionOptions, SelectionFit> fitHaul)
    {
        var level = job.Require(FitSettings.Level);
        var simple = Curve.All.Where(curve => curve.Shape is null).ToList();
        var options = new SelectionOptions
        {
            Curve = simple.Find(curve => curve.Name == curveName)
                ?? throw new InputException(SelectionHelp.TwoParameterCurves([.. simple.Select(curve => curve.Name)])),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = new()
            {
                Bootstrap = 0,
                Level = level,
                ObservedInformation = job.Get(FitSettings.Information),
                Overdispersion = job.Get(FitSettings.Overdispersion),
                Cancellation = job.Cancellation,
            },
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
            outcome = outcome.With(findings => findings.Add(factor.Term, curve.Uncertainty.Of(factor)));
        }

        outcome = FitSettings.WithEstimatesAt(job, outcome, mean.Axis, curve.Uncertainty, curve.Retention);
        foreach (var prediction in HaulCovariates.Predictions(job, covariates, used))
        {
            outcome = outcome.With(findings => Predict(mean, prediction.Name, prediction.Values, findings));
        }

        var band = new BandedCurve(curve.Retention, curve.Uncertainty, mean.Axis.Grid());
        return outcome with
        {
            Curve = curve,
            Summary = Text.Join(
                SelectionOutcome.Summarise(fit.Findings, level, catches.Unit),
                covariates.Count > 0 ? SelectionText.AtMeanCovariates : null
            ),
            Method = Text.Join([
                SelectionText.MeanMethod(curveName, level, fit.Findings.ValueOf(FitTerms.Df)),
                catches.IsSubsampled ? FitText.Treatment(options.Subsampling) : null,
                .. covariates
                    .Where(each => each.Category is not null)
                    .Select(each => SelectionText.Baseline(each.Name, each.Levels(used)[0])),
            ]),
            Tables = [HaulTable(fit), FitTables.Hauls(catches, fit.Sample), band.Table()],
            Selectivities = [band.Selectivity()],
            Figures = () =>
                new MeanFigures(fit, mean, catches, level).Draw(
                    band.Points,
                    covariates,
                    options.Subsampling != Subsampling.Ignore
                ),
        };
    }

    private static void Predict(MeanModel mean, string name, List<Setpoint> values, Findings findings)
    {
        var curve = mean.At(values);
        foreach (var quantity in curve.Quantities.Take(2))
        {
            findings.Add(SelectionLabels.Predicted(quantity.Term, name), curve.Uncertainty.Of(quantity));
        }

        findings.Warn(mean.Reach(values));
    }

    private static ResultTable HaulTable(MeanSelectionFit fit) =>
        ResultTable
            .Of(SelectionLabels.HaulCurveTable, fit.Hauls)
            .Words(InputLabels.Haul, each => each.Haul.Name)
            .Numbers(FitTerms.L50, each => each.Fit.L50?.Value)
            .Numbers(SelectionLabels.ErrorOf(FitTerms.L50), each => each.Fit.L50?.StandardError)
            .Numbers(FitTerms.SR, each => each.Fit.SelectionRange?.Value)
            .Numbers(SelectionLabels.ErrorOf(FitTerms.SR), each => each.Fit.SelectionRange?.StandardError)
            .Words(ResultLabels.Status, each => ResultText.Status(each.Fit.Status))
            .Numbers(FitTerms.PValue, each => each.PValue)
            .Truths(SelectionLabels.Outlying, each => each.IsOutlying);
}
