using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Depletion;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>Describes removal estimates, of one site or of a survey.</summary>
internal sealed class RemovalOutcome(RemovalOptions options)
{
    private const int MostEstimatesDrawn = 40;
    private const int MostDeclinesDrawn = 20;

    private readonly string model = RemovalFit.NameOf(options.Method);
    private readonly double level = options.Uncertainty.Level;
    private readonly Text method = Text.Join(
        RemovalText.Method(options.Method),
        options.Tows is { } pattern ? DepletionText.Pattern(pattern) : null,
        RemovalText.Intervals(options.Uncertainty.Level)
    );

    public Outcome OfSite(SiteEstimate site) =>
        OfPart(site) with
        {
            Summary = Summary(site.Findings),
            Method = method,
            Figures = () =>
                IsRead(site) ? [new("decline", RemovalText.DeclineCaption, Decline(site, isAlone: true))] : [],
        };

    /// <summary>The numbers of a site, whose words and figures are left to its survey.</summary>
    public Outcome OfPart(SiteEstimate site) =>
        new(model, site.Findings)
        {
            Level = level,
            Tables =
            [
                ResultTable
                    .Of(RemovalLabels.PassTable, Enumerable.Range(0, site.Expected.Length))
                    .Numbers(RemovalLabels.Pass, pass => pass + 1)
                    .Numbers(RemovalLabels.Observed, pass => site.Passes.Catches[pass])
                    .Numbers(RemovalLabels.Fitted, pass => site.Expected[pass]),
            ],
        };

    public Outcome OfSurvey(List<SiteEstimate> sites, ResultTable[] tables)
    {
        int Count(FitStatus status) => sites.Count(site => site.Findings.Status == status);
        var (findings, weak, failed) = (new Findings(), Count(FitStatus.Weak), Count(FitStatus.Failed));
        findings.Add(RemovalLabels.Stocks, sites.Count);
        findings.Add(RemovalLabels.WeakStocks, weak);
        findings.Add(RemovalLabels.FailedStocks, failed);
        findings.Add(DepletionTerms.Taken, sites.Where(IsRead).Sum(site => site.Passes.Catches.Sum()));

        // Each kind of warning is given once, in the words that it has for the first site.
        findings.Warn(
            from site in sites
            from warning in site.Findings.Warnings
            group (Site: site.Name, Warning: warning) by KindOf(warning) into alike
            let first = alike.First().Warning
            orderby first.Status descending
            select new FitWarning(
                first.Code,
                failed == sites.Count ? first.Status : FitStatus.Ok,
                RemovalText.AtSites([.. alike.Select(each => each.Site)], first.Text)
            ).With(first.Remedies)
        );
        return new(model, findings)
        {
            Level = level,
            Summary = RemovalText.Survey(sites.Count, sites.Count - failed, weak),
            Method = Text.Join(RemovalText.EachOnItsOwn, method),
            Tables = tables,
            Figures = () => Draw(sites),
        };
    }

    private static string KindOf(FitWarning warning) =>
        $"{warning.Code} {warning.Status} {warning.Text.English.Format}";

    private static bool IsRead(SiteEstimate site) => site.Passes is { Fault: null, Catches.Count: > 0 };

    private static Panel Decline(SiteEstimate site, bool isAlone)
    {
        var catches = site.Passes.Catches;
        var observed = new Points(catches.Select((caught, pass) => new Mark(pass, caught)))
        {
            Name = isAlone ? FitText.Observed : null,
        };
        var fitted = new Line(site.Expected.Select((mean, pass) => new Mark(pass, mean)))
        {
            Colour = 1,
            Name = isAlone ? FitText.Fitted : null,
        };
        return new(
            new(RemovalLabels.Pass.Label) { Categories = [.. catches.Select((_, pass) => Text.Of(pass + 1))] },
            new(DepletionLabels.Catch.Label, 0, 1 + (1.1 * catches.Concat(site.Expected).Max())),
            site.Expected.Length > 0 ? [observed, fitted] : [observed]
        )
        {
            Title = isAlone ? null : Text.Of(site.Name),
        };
    }

    private IEnumerable<Figure> Draw(List<SiteEstimate> sites)
    {
        var estimated = sites.FindAll(site => !site.Findings.Failed);
        if (estimated.Count > 0)
        {
            var term = estimated.TrueForAll(site => site.Passes.Area is not null)
                ? RemovalTerms.Density
                : DepletionTerms.Stock;
            yield return new(
                "sites",
                Text.Join(RemovalText.SitesCaption(level), RemovalText.FirstOnly(MostEstimatesDrawn, estimated.Count)),
                Estimates([.. estimated.Take(MostEstimatesDrawn)], term)
            );
        }

        if (sites.FindAll(IsRead) is { Count: > 0 } read)
        {
            yield return new(
                "declines",
                Text.Join(RemovalText.DeclineCaption, RemovalText.FirstOnly(MostDeclinesDrawn, read.Count)),
                [.. read.Take(MostDeclinesDrawn).Select(site => Decline(site, isAlone: false))]
            );
        }
    }

    /// <summary>A bar with no upper limit runs off the top, and so does one that would dwarf the estimates.</summary>
    private static Panel Estimates(List<SiteEstimate> sites, Term term)
    {
        var drawn = sites
            .Select((site, place) => (Place: place, site.Findings.Status, Estimate: site.Findings.EstimateOf(term)!))
            .ToList();
        var highest = drawn.Max(each => each.Estimate.Value.GetValueOrDefault());
        var top = 1.05 * Math.Clamp(drawn.Max(each => each.Estimate.Upper ?? 0), 1.1 * highest, 2 * highest);
        var dots = drawn
            .GroupBy(each => each.Status)
            .OrderBy(alike => alike.Key)
            .Select(alike => new Points(
                alike.Select(each => new Mark(each.Place, each.Estimate.Value.GetValueOrDefault()))
            )
            {
                IsHollow = alike.Key != FitStatus.Ok,
                Name = alike.Key == FitStatus.Ok ? null : ResultText.Status(alike.Key),
            });
        return new(
            new(DepletionLabels.Site.Label) { Categories = [.. sites.Select(site => Text.Of(site.Name))] },
            new(term.Label, 0, top),
            [
                new Whiskers(
                    drawn.Select(each => new Extent(
                        each.Place,
                        each.Estimate.Lower ?? 0,
                        Math.Min(each.Estimate.Upper ?? top, top)
                    ))
                ),
                .. dots,
            ]
        );
    }

    private Text? Summary(Findings findings)
    {
        Text? Quote(Term term) => findings.EstimateOf(term) is { } estimate ? FitText.Quote(estimate, level) : null;
        return findings.EstimateOf(DepletionTerms.Stock) is not { } stock
            ? null
            : Text.Join(
                DepletionText.StockWas(FitText.Quote(stock, level), stock.Upper is null ? stock.Lower : null),
                RemovalText.PassTook(Quote(RemovalTerms.CaptureProbability)!, options.Method == RemovalMethod.Schnute),
                Quote(RemovalTerms.Density) is { } density ? RemovalText.DensityWas(density) : null,
                Quote(DepletionTerms.Efficiency) is { } efficiency ? DepletionText.EfficiencyIs(efficiency) : null
            );
    }
}
