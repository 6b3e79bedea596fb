using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Tables;

namespace Ogive.Analyses.Selection;

/// <summary>Runs Fryer's method, and describes it.</summary>
internal static class FryerOutcome
{
    public const string Method = MeanSelectionFit.Name;

    public static Outcome Fit(
        Dataset data,
        Catches catches,
        string curveName,
        Func<IEnumerable<Haul>, SelectionOptions, SelectionFit> fitHauls
    )
    {
        var job = data.Job;
        var simple = Curve.All.Where(curve => curve.Shape is null).ToList();
        var options = new SelectionOptions
        {
            Curve = simple.Find(curve => curve.Name == curveName)
                ?? throw new InputException(SelectionHelp.TwoParameterCurves([.. simple.Select(curve => curve.Name)])),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = new()
            {
                Bootstrap = 0,
                Level = job.Require(FitSettings.Level),
                ObservedInformation = job.Get(FitSettings.Information),
                Overdispersion = job.Get(FitSettings.Overdispersion),
                Cancellation = job.Cancellation,
            },
        };
        var covariates = HaulCovariates.Read(data, catches);
        var fit = MeanSelectionFit.Of(
            catches.Hauls,
            haul => fitHauls([haul], options),
            covariates,
            options.Uncertainty
        );
        var describer = new MeanOutcome(job, catches, covariates);
        var outcome = describer.Bare(fit);
        if (fit.Mean is not { } fitted)
        {
            return outcome;
        }

        var mean = fitted with { Mesh = CatchSettings.InLengthUnit(job, SelectionSettings.Mesh, catches.Unit) };
        var pooledRange = TwoCurves.RangeOf(fitHauls(catches.Hauls, options).Fitted?.Solution);
        outcome = outcome.With(findings =>
        {
            var curve = mean.At([]);
            foreach (var factor in curve.Quantities.Where(quantity => quantity.Term.Name == FitTerms.SF.Name))
            {
                curve.Uncertainty.Report(factor, findings);
            }

            TwoCurves.AddPooled(pooledRange, findings);
        });
        return describer.Describe(
            outcome with
            {
                Tables = [HaulTable(fit)],
            },
            mean,
            fit.Sample,
            () => [.. fit.Hauls.Select(each => each.Own)],
            SelectionText.MeanMethod(curveName, describer.Level, fit.Findings.ValueOf(FitTerms.Df))
        );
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
