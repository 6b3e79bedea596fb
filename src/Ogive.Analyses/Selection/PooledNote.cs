using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>
/// Says of a curve through several hauls that it is the pooled one, and how a typical haul's differs.
/// </summary>
internal static class PooledNote
{
    /// <summary>The outcome with that said.</summary>
    /// <param name="outcome">The description of the fit.</param>
    /// <param name="fit">The pooled fit.</param>
    /// <param name="job">The run. One that asks for plain model-based errors gets no second model fitted.</param>
    /// <param name="catches">The fish.</param>
    /// <param name="split">The split of a paired trial; null for a covered one.</param>
    public static Outcome AddTo(Outcome outcome, SelectionFit fit, Job job, Catches catches, Split? split)
    {
        if (outcome.Summary is null || fit.Sample.Hauls.Count < 2)
        {
            return outcome;
        }

        var options = SelectionSettings.Options(job, catches);
        if (options.Uncertainty.Bootstrap != 0 && Curve.All.FirstOrDefault(each => each.Name == fit.Model) is { } curve)
        {
            outcome = outcome.With(findings =>
                TwoCurves.AddTypical(fit, split, options with { Curve = curve }, findings)
            );
        }

        return outcome with
        {
            Summary = Text.Join(
                outcome.Summary,
                MixedText.Pooled,
                outcome.Findings.EstimateOf(MixedTerms.TypicalRange) is { } typical
                    ? MixedText.TypicalRangeIs(FitText.Quote(typical, outcome.Level, outcome.Unit))
                    : null
            ),
        };
    }
}
