using Ogive.Fitting;

namespace Ogive;

/// <summary>Chooses among curves that were fitted to the same counts.</summary>
public static class FitRanking
{
    /// <summary>Orders fits by AIC, as <c>--curve all</c> does.</summary>
    /// <param name="fits">Likelihood fits of the same counts, with the same treatment of subsampling.</param>
    /// <returns>The fits, best first and failures last. Each that stands gains the statistics <c>delta_aic</c> and
    /// <c>aic_weight</c>; with several hauls, all but the first gain <c>behind_p_value</c>, which allows for them.
    /// </returns>
    /// <exception cref="ArgumentException">A fit has no AIC, or is of other fish.</exception>
    public static IReadOnlyList<Fit> ByAic(IEnumerable<Fit> fits)
    {
        ArgumentNullException.ThrowIfNull(fits);
        var ranked = Ranking.ByAic(fits);
        var standing = ranked.FindAll(fit => !fit.Findings.Failed);
        if (
            standing.Exists(fit => double.IsNaN(fit.Findings.ValueOf(FitTerms.Aic)))
            || standing.DistinctBy(fit => fit.Findings.ValueOf(FitTerms.Fish)).Count() > 1
        )
        {
            throw new ArgumentException("Only likelihood fits of the same counts can be ranked.", nameof(fits));
        }

        return ranked.ConvertAll(fit => new Fit(
            fit.Model,
            fit.Findings.With(findings =>
            {
                Ranking.AddStanding(fit, ranked, findings);
                if (Estimate.Defined(Ranking.Against(ranked[0], fit)?.PValue) is { } behind)
                {
                    findings.Add(FitTerms.BehindPValue, behind);
                }
            })
        ));
    }
}
