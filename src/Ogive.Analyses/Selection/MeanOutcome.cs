using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Describes the curve of a typical haul, whether Fryer's method or the mixed model gave it.</summary>
internal sealed class MeanOutcome(Job job, Catches catches, List<Covariate> covariates)
{
    public static IReadOnlyList<Declarations.Setting> Settings =>
        [HaulCovariates.Covariates, HaulCovariates.Categories, HaulCovariates.Predict];

    public double Level { get; } = job.Require(FitSettings.Level);

    public Subsampling Subsampling { get; } = job.Get(FitSettings.Subsampling);

    /// <summary>What a fit found, and no more. That is all there is to say of one that failed.</summary>
    public Outcome Bare(Fit fit)
    {
        // These methods never resample, so to ask for no replicates is to ask for what they do.
        if (job.Given(FitSettings.Bootstrap)?.Trim() == "0")
        {
            job.Get(FitSettings.Bootstrap);
        }

        return new(fit.Model, fit.Findings) { Unit = catches.Unit, Level = Level };
    }

    /// <summary>Adds what the options ask of the curve, the words, the tables and the plots.</summary>
    /// <param name="outcome">What the fit found.</param>
    /// <param name="mean">The typical haul's curve.</param>
    /// <param name="sample">The fish.</param>
    /// <param name="own">Gives the curves of the hauls that were used.</param>
    /// <param name="method">How they were fitted.</param>
    public Outcome Describe(
        Outcome outcome,
        ITypicalCurve mean,
        Sample sample,
        Func<IReadOnlyList<OwnCurve>> own,
        Text method
    )
    {
        var (curve, used) = (mean.At([]), mean.Regression.Hauls);
        outcome = FitSettings.WithEstimatesAt(job, outcome, mean.Axis, curve.Uncertainty, curve.Retention);
        foreach (var prediction in HaulCovariates.Predictions(job, covariates, used))
        {
            outcome = outcome.With(findings => Predict(mean, prediction.Name, prediction.Values, findings));
        }

        var band = new BandedCurve(curve.Retention.Worded(catches), curve.Uncertainty, mean.Axis.Grid());
        return outcome with
        {
            Curve = curve,
            Overlay = band.Overlay(catches.RetentionAxis()),
            Summary = Text.Join(
                SelectionOutcome.Summarise(outcome.Findings, Level, catches),
                covariates.Count > 0 ? MixedText.TypicalAtMeanCovariates : MixedText.Typical,
                outcome.Findings.EstimateOf(MixedTerms.PooledRange) is { } pooled
                    ? MixedText.PooledRangeIs(FitText.Quote(pooled, Level, catches.Unit))
                    : null
            ),
            Method = Text.Join([
                method,
                catches.IsSubsampled ? FitText.Treatment(Subsampling) : null,
                .. covariates
                    .Where(each => each.Category is not null)
                    .Select(each => SelectionText.Baseline(each.Name, each.Levels(used)[0])),
            ]),
            Tables = [.. outcome.Tables, FitTables.Hauls(catches, sample), band.Table()],
            Selectivities = [band.Selectivity()],
            Figures = () =>
                [
                    .. new MeanFigures(own(), mean, catches, Level).Draw(band.Points, covariates),
                    FitFigures.Frequencies(catches, mean.Axis, Subsampling != Subsampling.Ignore),
                    .. outcome.Figures(),
                ],
        };
    }

    private void Predict(ITypicalCurve mean, string name, List<Setpoint> values, Findings findings)
    {
        var curve = mean.At(values);
        foreach (var quantity in curve.Quantities.Take(2))
        {
            findings.Add(SelectionLabels.Predicted(quantity.Term, name), curve.Uncertainty.Of(quantity));
        }

        foreach (var reading in (job.Get(FitSettings.At) ?? []).Select(curve.Retention.At))
        {
            findings.Add(SelectionLabels.PredictedAt(reading.Term, name), curve.Uncertainty.Of(reading));
        }

        findings.Warn(mean.Regression.Reach(values));
    }
}
