using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Depletion;

/// <summary>
/// The size of a closed stock, and the share that a unit of effort takes, from how catches fall as it is fished.
/// </summary>
public static class StockDepletion
{
    /// <summary>Each site's interval refits all the others, so the work grows with sites × periods.</summary>
    internal const int MostSitePeriods = 50_000;

    /// <summary>Below this share taken, the stock is a long extrapolation.</summary>
    private const double LittleDepletion = 0.2;

    /// <summary>Fits Leslie's or DeLury's line, or the Poisson removal model.</summary>
    /// <param name="periods">The periods of each site in the order fished. Sites share one catchability.</param>
    /// <param name="options">The choices; Leslie's method by default.</param>
    /// <returns>The fit. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    public static DepletionFit Fit(IEnumerable<FishingPeriod> periods, DepletionOptions? options = null)
    {
        var (all, chosen, findings) = (periods.ToList(), options ?? new(), new Findings());
        if (!all.TrueForAll(IsPossible))
        {
            throw new ArgumentException("A catch is 0 or more, and an effort is above 0.", nameof(periods));
        }

        var sites = all.GroupBy(period => period.Site)
            .OrderBy(site => site.Key, NaturalOrder.Instance)
            .Select(site => new SiteSeries(site.Key, [.. site]))
            .ToLookup(site => site.Taken > 0);
        var model = DepletionModel.Of([.. sites[true]], chosen);
        if (sites[true].Any() && sites[false].Any())
        {
            findings.Warn(DepletionWarnings.EmptySites([.. sites[false].Select(site => site.Name)]));
        }

        findings.Add(DepletionTerms.Periods, model.Sites.Sum(site => site.Count));
        findings.Add(DepletionTerms.Taken, model.Sites.Sum(site => site.Taken));
        var obstacle = Obstacle(model, chosen.Method);
        var q = obstacle is null ? model.Catchability() : double.NaN;
        var declines = double.IsFinite(q) && q * model.Sites.Max(site => site.Effort) > 1e-9;
        if (!declines)
        {
            return new(
                findings.Warn(
                    obstacle
                        ?? (double.IsPositiveInfinity(q) ? DepletionWarnings.AllAtOnce : DepletionWarnings.NoDecline)
                ),
                model,
                null
            );
        }

        var solution = new DepletionSolution(model, q, chosen.Uncertainty.Level);
        if (!Array.TrueForAll(solution.Stocks, stock => stock is > 0 and < 1e100))
        {
            return new(findings.Warn(DepletionWarnings.NoDecline), model, null);
        }

        AddEstimates(findings, model, solution, chosen, hasSites: sites.Sum(kind => kind.Count()) > 1);
        Judge(findings, model, solution);
        return new(findings, model, solution);
    }

    private static bool IsPossible(FishingPeriod period) =>
        period is { Catch: >= 0, Effort: > 0 }
        && double.IsFinite(period.Catch / period.Effort)
        && double.IsFinite(period.Effort);

    private static FitWarning? Obstacle(DepletionModel model, DepletionMethod method) =>
        model.Sites.Length == 0 ? DepletionWarnings.NothingCaught
        : (long)model.Sites.Length * model.Sites.Sum(site => site.Count) > MostSitePeriods
            ? DepletionWarnings.TooManyPeriods(MostSitePeriods)
        : model.Df < (model.HasKnownScale ? 0 : 1) ? DepletionWarnings.TooFewPeriods
        : method == DepletionMethod.DeLury && model.Sites.Any(site => site.Catches.Contains(0))
            ? DepletionWarnings.ZeroCatch
        : null;

    private static void AddEstimates(
        Findings findings,
        DepletionModel model,
        DepletionSolution solution,
        DepletionOptions options,
        bool hasSites
    )
    {
        var isBounded = true;
        for (var site = 0; site < model.Sites.Length; site++)
        {
            options.Uncertainty.Cancellation.ThrowIfCancellationRequested();
            var stock = solution.Stock(site);
            isBounded &= stock.Upper is not null || stock.Value < stock.Lower;
            findings.Add(hasSites ? DepletionTerms.StockOf(model.Sites[site].Name) : DepletionTerms.Stock, stock);
            options.Uncertainty.Progress?.Report((site + 1.0) / model.Sites.Length);
        }

        findings.Add(model.HasRate ? DepletionTerms.Rate : DepletionTerms.Q, solution.Catchability());
        if (solution.IsExact || !isBounded || !solution.IsClear)
        {
            findings.Warn(solution.IsExact ? DepletionWarnings.NoScatter : DepletionWarnings.UnclearDecline);
        }

        if (options.AreaRatio is { } ratio)
        {
            var effort = model.UsualEffort;
            new SweptPlot(effort / ratio, q => model.Left(q, effort)).Report(
                findings,
                solution.Catchability(),
                options.Tows,
                ratio
            );
        }
    }

    private static void Judge(Findings findings, DepletionModel model, DepletionSolution solution)
    {
        var share =
            model.Sites.Sum(site => site.Taken)
            / model.Sites.Select((site, i) => Math.Max(site.Taken, solution.Stocks[i])).Sum();
        var curvature = solution.Curvature();
        findings.Add(DepletionTerms.Exploitation, share);
        findings.Add(FitTerms.Df, model.Df);
        if (model.HasKnownScale)
        {
            findings.Add(FitTerms.Deviance, solution.Misfit);
            var p = Numerics.Tails.ChiSquared(solution.Misfit, model.Df);
            findings.Add(FitTerms.PValue, p);
            findings.Warn(p < 0.05 ? [DepletionWarnings.PoorFit(solution.Misfit, model.Df)] : []);
            findings.Add(DepletionTerms.Dispersion, model.Df > 0 ? solution.Pearson / model.Df : double.NaN);
            findings.Warn(
                model.Sites.Any(site => site.Catches.Any(caught => caught != Math.Round(caught)))
                    ? [DepletionWarnings.NotCounts]
                    : []
            );
        }
        else
        {
            findings.Add(
                DepletionTerms.RSquared,
                1 - (solution.Misfit / model.X.Select((x, site) => LineSums.Of(x, model.Y[site]).Syy).Sum())
            );
        }

        findings.Add(DepletionTerms.Curvature, curvature);
        findings.Add(DepletionTerms.DurbinWatson, model.Df > 1 ? solution.DurbinWatson : double.NaN);
        findings.Warn(
            model
                .Sites.Where((site, i) => solution.Stocks[i] < site.Taken * (1 - 1e-9))
                .Select(site => DepletionWarnings.BelowCatch(site.Name, site.Taken))
        );
        findings.Warn(curvature < 0.05 ? [DepletionWarnings.Bends(curvature)] : []);
        findings.Warn(share < LittleDepletion ? [DepletionWarnings.LittleTaken(share)] : []);
    }
}
