using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>Describes a fitted depletion.</summary>
internal sealed class DepletionOutcome(DepletionFit fit, DepletionOptions options)
{
    private const int MostSitesDrawn = 40;

    private readonly DepletionModel model = fit.Form;
    private readonly double level = options.Uncertainty.Level;

    public Outcome Describe()
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Level = level, Figures = Draw };
        return fit is not { Solution: { } solution, Catchability: { } q } ? outcome : outcome with
        {
            Summary = Text.Join(
                fit.InitialStock is not { } stock ? null
                    : stock.Lower is { } caught && stock.Value < caught ? DepletionText.StockAtLeast(caught)
                    : DepletionText.StockWas(FitText.Quote(stock, level), stock.Upper is null ? stock.Lower : null),
                DepletionText.CatchabilityIs(FitText.Quote(q, level)),
                fit.Estimates.GetValueOrDefault(DepletionTerms.Efficiency.Name) is { } efficiency ? DepletionText.EfficiencyIs(FitText.Quote(efficiency, level)) : null),
            Method = Text.Join(DepletionText.Method(options.Method), options.Midpoint ? DepletionText.Midpoint : null, model.Sites.Length > 1 ? DepletionText.OneCatchability : null, DepletionText.Intervals(level)),
            Tables = [Periods(solution)],
        };
    }

    private Axis Across => new(options.Method == DepletionMethod.Leslie ? DepletionTerms.CatchBefore.Label : DepletionTerms.EffortBefore.Label);

    private ResultTable Periods(DepletionSolution solution)
    {
        var skipped = model.Sites[0].Name.Length > 0 ? 0 : 1;
        Term[] columns =
        [
            DepletionTerms.Site, DepletionTerms.Period, DepletionTerms.Catch, DepletionTerms.Effort,
            options.Method == DepletionMethod.Leslie ? DepletionTerms.CatchBefore : DepletionTerms.EffortBefore, DepletionTerms.Observed, DepletionTerms.Fitted, DepletionTerms.Residual,
        ];
        return new(DepletionTerms.PeriodTable, columns[skipped..], solution.Periods.Select(each =>
        {
            var (site, i) = (model.Sites[each.Site], each.Period);
            return new object?[] { site.Name, i + 1, site.Catches[i], site.Efforts[i], model.X[each.Site][i], site.Catches[i] / site.Efforts[i], FittedRate(each), each.Residual }[skipped..];
        }));
    }

    private double FittedRate(FittedPeriod each) => model.CatchOf(each.Mean, model.Sites[each.Site].Efforts[each.Period]) / model.Sites[each.Site].Efforts[each.Period];

    /// <summary>The catch rates are drawn even when nothing could be fitted, as they show why.</summary>
    private IEnumerable<Figure> Draw()
    {
        if (model.Sites.Length > 0)
        {
            yield return new("decline", DepletionText.DeclineCaption(options.Method == DepletionMethod.Leslie), [.. model.Sites.Take(MostSitesDrawn).Select(Decline)]);
        }

        if (fit.Solution is { } solution)
        {
            var sites = solution.Periods.GroupBy(each => each.Site).Take(MostSitesDrawn).Select(site =>
                new Points(site.Select(each => new Mark(model.X[each.Site][each.Period], each.Residual))) { Colour = site.Key, Name = NameOf(model.Sites[site.Key]) });
            yield return new("residuals", DepletionText.ResidualCaption, new Panel(Across, new(DepletionTerms.Residual.Label), [new Rule(0), .. sites]));
        }
    }

    private Panel Decline(Site site, int place)
    {
        List<Layer> layers = [new Points(model.X[place].Select((x, i) => new Mark(x, site.Catches[i] / site.Efforts[i]))) { Name = place == 0 && model.Sites.Length == 1 ? FitText.Observed : null }];
        if (fit.Solution is { } solution)
        {
            List<Mark> line = [.. solution.Periods.Where(each => each.Site == place).Select(each => new Mark(model.X[place][each.Period], FittedRate(each)))];
            layers.Add(new Line(line) { Colour = 1, Name = model.Sites.Length == 1 ? FitText.Fitted : null });
            layers.AddRange(options.Method == DepletionMethod.Leslie ? [new Line([line[^1], new(solution.Stocks[place], 0)]) { Colour = 1, IsDashed = true, IsThin = true }] : []);
        }

        return new(Across, new(DepletionText.CatchRate, 0), layers) { Title = NameOf(site) };
    }

    private static Text? NameOf(Site site) => site.Name.Length > 0 ? Text.Of(site.Name) : null;
}
