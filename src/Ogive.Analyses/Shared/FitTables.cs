using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Analyses.Shared;

/// <summary>The tables that look the same for every fitted model.</summary>
internal static class FitTables
{
    /// <summary>
    /// The counts of each class, with the observed and fitted share of the first compartment against the second.
    /// </summary>
    public static ResultTable Fitted(FittedModel model, IReadOnlyList<Term> compartments) =>
        ResultTable
            .Of(FitLabels.FittedTable, model.Goodness.Classes.Where(c => c.Fished[0] && c.Fished[1]))
            .Numbers(InputLabels.Length, c => c.Length)
            .Numbers(compartments, (c, j) => c.Observed[j])
            .Numbers(FitLabels.Observed, c => PairShare(c.ObservedShares))
            .Numbers(FitLabels.Fitted, c => PairShare(c.FittedShares))
            .Numbers(FitLabels.Residual, c => c.Residual());

    /// <summary>The first share as a part of the first two.</summary>
    public static double PairShare(double[] shares) => shares[0] / (shares[0] + shares[1]);

    /// <summary>The numbers measured, and raised, in each haul.</summary>
    public static ResultTable Hauls(Catches catches, Sample sample) =>
        ResultTable
            .Of(FitLabels.HaulTable, sample.Hauls)
            .Words(InputLabels.Haul, haul => haul.Name)
            .Numbers(catches.Compartments.Select(FitLabels.Measured.Of), (haul, j) =>
                haul.Classes.Sum(c => c.Counts[j])
            )
            .Numbers(catches.IsSubsampled ? catches.Compartments.Select(FitLabels.Raised.Of) : [], (haul, j) =>
                haul.Classes.Sum(c => c.Raised(j))
            );

    /// <summary>
    /// Makes one list of outcomes from fits that <see cref="Ranking.ByAic"/> has ordered. The best carries the
    /// comparison.
    /// </summary>
    /// <param name="ranked">The fits, best first.</param>
    /// <param name="nestings">The likelihood-ratio tests to make.</param>
    /// <param name="key">The estimates to set side by side.</param>
    /// <param name="describe">Makes the outcome of one fit.</param>
    /// <param name="overlay">Draws the curves together.</param>
    /// <param name="usual">The model to keep unless the hauls agree that another is better.</param>
    public static IEnumerable<Outcome> Ranked<T>(
        IReadOnlyList<T> ranked,
        IEnumerable<Nesting> nestings,
        Term[] key,
        Func<T, Outcome> describe,
        Func<Figure> overlay,
        string? usual = null
    )
        where T : Fit
    {
        var outcomes = ranked
            .Select(fit => describe(fit).With(findings => Ranking.AddStanding(fit, ranked, findings)))
            .ToList();
        var best = outcomes[0].Noting(Ranking.Doubt(ranked, usual));
        var behind = ranked.ToDictionary(
            fit => fit.Model,
            fit => Estimate.Defined(Ranking.Against(ranked[0], fit)?.PValue)
        );
        Term[] figures = [.. key, FitTerms.Deviance, FitTerms.Df, FitTerms.DeltaAic, FitTerms.AicWeight];
        var ranking = ResultTable
            .Of(FitLabels.RankingTable, outcomes, Prominence.Main)
            .Words(FitLabels.Model, each => ChoiceNames.Of(each.Model))
            .Words(ResultLabels.Status, each => ResultText.Status(each.Findings.Status))
            .Numbers(figures, (each, i) => each.Findings.Failed ? null : each.Findings.ValueOf(figures[i]))
            .If(behind.Values.Any(p => p is not null), table =>
                table.Numbers(FitTerms.BehindPValue, each => behind[each.Model])
            );
        var tests = ResultTable
            .Of(FitLabels.TestTable, Ranking.Test(ranked, nestings), Prominence.Main)
            .Words(FitLabels.SimpleModel, test => ChoiceNames.Of(test.Simple))
            .Words(FitLabels.FullModel, test => ChoiceNames.Of(test.Full))
            .Numbers(FitLabels.LikelihoodRatio, test => test.Statistic)
            .Numbers(FitTerms.Df, test => test.Df)
            .Numbers(FitTerms.PValue, test => test.PValue);
        return
        [
            best.Findings.Failed
                ? best
                : best with
                {
                    Tables = [ranking, tests, .. best.Tables],
                    Figures = () => best.Figures().ToList() is var own ? [own[0], overlay(), .. own.Skip(1)] : [],
                },
            .. outcomes.Skip(1).Select(outcome => outcome with { IsRunnerUp = true }),
        ];
    }
}
