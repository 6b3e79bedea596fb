using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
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
        return fit is not { Solution: { } solution, Catchability: { } q }
            ? outcome
            : outcome with
            {
                Summary = Text.Join(
                    fit.InitialStock is not { } stock ? null
                        : stock.Lower is { } caught && stock.Value < caught ? DepletionText.StockAtLeast(caught)
                        : DepletionText.StockWas(FitText.Quote(stock, level), stock.Upper is null ? stock.Lower : null),
                    DepletionText.CatchabilityIs(FitText.Quote(q, level)),
                    model.HasRate && model.Left(solution.Q, 1) is var left and >= 0
                        ? DepletionText.RateTakes(1 - left)
                        : null,
                    fit.Estimates.GetValueOrDefault(DepletionTerms.Efficiency.Name) is { Value: not null } efficiency
                        ? DepletionText.EfficiencyIs(FitText.Quote(efficiency, level))
                        : null
                ),
                Method = Text.Join(
                    DepletionText.Method(options.Method),
                    options.Midpoint ? DepletionText.Midpoint : null,
                    model.Sites.Length > 1 ? DepletionText.OneCatchability : null,
                    options.Tows is { } pattern ? DepletionText.Pattern(pattern) : null,
                    DepletionText.Intervals(level)
                ),
                Tables = [Periods(solution)],
            };
    }

    private Axis Across =>
        new(
            options.Method == DepletionMethod.Leslie
                ? DepletionLabels.CatchBefore.Label
                : DepletionLabels.EffortBefore.Label
        );

    private ResultTable Periods(DepletionSolution solution)
    {
        var before =
            options.Method == DepletionMethod.Leslie ? DepletionLabels.CatchBefore : DepletionLabels.EffortBefore;
        double CatchOf(FittedPeriod each) => model.Sites[each.Site].Catches[each.Period];
        double EffortOf(FittedPeriod each) => model.Sites[each.Site].Efforts[each.Period];
        return ResultTable
            .Of(DepletionLabels.PeriodTable, solution.Periods)
            .If(model.Sites[0].Name.Length > 0, table =>
                table.Words(DepletionLabels.Site, each => model.Sites[each.Site].Name)
            )
            .Numbers(DepletionLabels.Period, each => each.Period + 1)
            .Numbers(DepletionLabels.Catch, each => CatchOf(each))
            .Numbers(DepletionLabels.Effort, each => EffortOf(each))
            .Numbers(before, each => model.X[each.Site][each.Period])
            .Numbers(DepletionLabels.Observed, each => CatchOf(each) / EffortOf(each))
            .Numbers(DepletionLabels.Fitted, each => FittedRate(each))
            .Numbers(DepletionLabels.Residual, each => each.Residual);
    }

    private double FittedRate(FittedPeriod each) =>
        model.CatchOf(each.Mean, model.Sites[each.Site].Efforts[each.Period])
        / model.Sites[each.Site].Efforts[each.Period];

    /// <summary>The catch rates are drawn even when nothing could be fitted, as they show why.</summary>
    private IEnumerable<Figure> Draw()
    {
        if (model.Sites.Length > 0)
        {
            yield return new(
                "decline",
                DepletionText.DeclineCaption(options.Method == DepletionMethod.Leslie),
                [.. model.Sites.Take(MostSitesDrawn).Select(Decline)]
            );
        }

        if (fit.Solution is { } solution)
        {
            var sites = solution
                .Periods.GroupBy(each => each.Site)
                .Take(MostSitesDrawn)
                .Select(site => new Points(
                    site.Select(each => new Mark(model.X[each.Site][each.Period], each.Residual))
                )
                {
                    Colour = site.Key,
                    Name = NameOf(model.Sites[site.Key]),
                });
            yield return new(
                "residuals",
                DepletionText.ResidualCaption,
                new Panel(Across, new(DepletionLabels.Residual.Label), [new Rule(0), .. sites])
            );
        }
    }

    private Panel Decline(SiteSeries site, int place)
    {
        List<Layer> layers =
        [
            new Points(model.X[place].Select((x, i) => new Mark(x, site.Catches[i] / site.Efforts[i])))
            {
                Name = place == 0 && model.Sites.Length == 1 ? FitText.Observed : null,
            },
        ];
        if (fit.Solution is { } solution)
        {
            List<Mark> line =
            [
                .. solution
                    .Periods.Where(each => each.Site == place)
                    .Select(each => new Mark(model.X[place][each.Period], FittedRate(each))),
            ];
            layers.Add(new Line(line) { Colour = 1, Name = model.Sites.Length == 1 ? FitText.Fitted : null });
            layers.AddRange(
                options.Method == DepletionMethod.Leslie
                    ?
                    [
                        new Line([line[^1], new(solution.Stocks[place], 0)])
                        {
                            Colour = 1,
                            IsDashed = true,
                            IsThin = true,
                        },
                    ]
                    : []
            );
        }

        return new(Across, new(DepletionText.CatchRate, 0), layers) { Title = NameOf(site) };
    }

    private static Text? NameOf(SiteSeries site) => site.Name.Length > 0 ? Text.Of(site.Name) : null;
}
