using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Resampling;

namespace Ogive.Analyses.Depletion;

/// <summary>A stock with its estimate, and the findings of both its reading and its fit.</summary>
internal sealed record SiteEstimate(string Name, SitePasses Passes, Findings Findings, double[] Expected);

/// <summary>Estimates every stock of a table, each on its own.</summary>
internal sealed class RemovalSurvey(Dataset data, RemovalMethod method)
{
    private readonly RemovalOptions common = new()
    {
        Method = method,
        Uncertainty = new() { Level = data.Job.Require(FitSettings.Level) },
        Tows = data.Job.Has(PlotSettings.Swept) ? data.Job.Get(PlotSettings.Tows) : null,
    };

    /// <summary>
    /// One stock is one outcome. Several are a table of sites, after which each has its own if they were asked for as
    /// groups.
    /// </summary>
    public List<Outcome> Describe()
    {
        var reader = RemovalReader.Of(data);
        var (stocks, columns) = (reader.Read(), reader.Places.Columns);
        var swept = SweptByAUnit(stocks);
        var estimates = new SiteEstimate[stocks.Count];
        Replicates.Run(stocks.Count, new() { Progress = data.Job.Progress, Cancellation = data.Job.Cancellation }, () =>
            (site, _) => estimates[site] = Estimate(stocks[site], swept)
        );
        List<SiteEstimate> sites = [.. estimates];

        var (outcome, table) = (new RemovalOutcome(common), new SiteTable(sites, columns));
        string LabelOf(SiteEstimate site) =>
            string.Join(',', columns.Select((column, i) => $"{column.Name}={site.Passes.Names[i]}"));
        var areGroups = data.Job.Has(TableSettings.By);
        if (sites is [var only])
        {
            var alone = outcome.OfSite(only);
            return
            [
                alone with
                {
                    Label = areGroups && columns.Count > 0 ? LabelOf(only) : Outcome.WholeFile,
                    Tables = [.. alone.Tables, table.Whole()],
                },
            ];
        }

        return
        [
            outcome.OfSurvey(sites, table.Both()),
            .. (areGroups ? sites : []).Select(site =>
                outcome.OfPart(site) with
                {
                    Label = LabelOf(site),
                    IsRunnerUp = true,

                    IsPart = true,
                }
            ),
        ];
    }

    /// <summary>The square metres that a unit of effort sweeps, if the efficiency is wanted.</summary>
    private double? SweptByAUnit(List<SitePasses> stocks)
    {
        if (data.Job.Get(PlotSettings.Swept) is not { } swept)
        {
            return null;
        }

        var hasAreasInFile = !data.Job.Has(PlotSettings.Area) && stocks.Exists(stock => stock.Area is not null);
        return hasAreasInFile
            ? PlotSettings.SizeOf(swept)
            : PlotSettings.SizeOf(data.Job.Require(PlotSettings.Area)) / PlotSettings.AreaRatio(data.Job);
    }

    private SiteEstimate Estimate(SitePasses stock, double? swept)
    {
        var name = string.Join(" / ", stock.Names);
        if (stock.Fault is { } fault)
        {
            return new(name, stock, new Findings().Warn(fault).Freeze(), []);
        }

        var options = common with
        {
            Area = stock.Area,
            Sweeps = swept * (stock.Efforts.Count > 0 ? stock.Efforts.Average() : 1) / stock.Area,
        };
        var fit = Removals.Of([.. stock.Catches], options);
        List<FitWarning> doubts = [.. stock.Warnings, .. EmptyLastPasses(stock, fit)];
        return new(
            name,
            stock,
            doubts.Count > 0 ? fit.Findings.With(more => more.Warn(doubts)) : fit.Findings,
            fit.Expected
        );
    }

    /// <summary>Tries the passes that others had as passes that caught nothing here.</summary>
    private IEnumerable<FitWarning> EmptyLastPasses(SitePasses stock, RemovalFit fit)
    {
        var (made, most) = (stock.Catches.Count, stock.PassesElsewhere);
        var left = fit.InitialStock?.Value - stock.Catches.Sum();
        var wouldCatch = left * (1 - Math.Pow(1 - (fit.CaptureProbability?.Value ?? 0), most - made));
        if (
            made >= most
            || wouldCatch >= SitePasses.TooManyToMiss
            || Removals.Of([.. stock.Catches, .. new double[most - made]], common).InitialStock
                is not { Value: { } other }
        )
        {
            return [];
        }

        var shift = fit.InitialStock is { } own ? new Shift(DepletionTerms.Stock, own, other) : null;
        var remedy = Remedy.Of(PeriodRoles.Passes.Name, most);
        return shift?.Matters == false
            ? []
            : [DepletionNotices.MorePassesElsewhere(made, most, AccountWarnings.ThatWay(shift), remedy)];
    }
}
