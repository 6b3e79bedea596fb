using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>The table of a removal survey, with a row for each stock.</summary>
/// <param name="sites">The stocks.</param>
/// <param name="names">The user's columns that name them.</param>
internal sealed class SiteTable(List<SiteEstimate> sites, List<Column> names)
{
    private static readonly Estimate None = new(null);

    /// <summary>What fits across a page, and then all of it for programs and spreadsheets.</summary>
    public ResultTable[] Both() => [Build(RemovalLabels.Overview, isWhole: false), Whole()];

    public ResultTable Whole() => Build(RemovalLabels.Sites, isWhole: true);

    private ResultTable<SiteEstimate> Build(Term name, bool isWhole)
    {
        var (stock, density) = (DepletionTerms.Stock with { IsSymbol = true }, RemovalTerms.Density);
        var efficiency = DepletionTerms.Efficiency;
        static Estimate Of(SiteEstimate site, Term term) => site.Findings.EstimateOf(term) ?? None;
        var hasAreas = sites.Exists(site => site.Passes.Area is not null);
        return Named(ResultTable.Of(name, sites, isWhole ? Prominence.Export : Prominence.Main))
            .Numbers(RemovalTerms.Passes, site => site.Findings.ValueOf(RemovalTerms.Passes))
            .Numbers(DepletionLabels.Catch, site => site.Findings.ValueOf(DepletionTerms.Taken))
            .Numbers(stock, site => Of(site, stock).Value)
            .If(isWhole, table => table.Numbers(RemovalLabels.Error, site => Of(site, stock).StandardError))
            .Limits(site => Of(site, stock))
            .Numbers(RemovalTerms.CaptureProbability, site => Of(site, RemovalTerms.CaptureProbability).Value)
            .If(hasAreas, table => table.Numbers(density, site => Of(site, density).Value))
            .If(hasAreas && isWhole, table =>
                table
                    .Numbers(ResultLabels.Lower.Of(density), site => Of(site, density).Lower)
                    .Numbers(ResultLabels.Upper.Of(density), site => Of(site, density).Upper)
            )
            .If(hasAreas && sites.Exists(site => Of(site, efficiency) != None), table =>
                table.Numbers(efficiency, site => Of(site, efficiency).Value)
            )
            .Words(ResultLabels.Status, site => ResultText.Status(site.Findings.Status))
            .If(isWhole, table => table.Words(RemovalLabels.Warnings, CodesOf));
    }

    private static string? CodesOf(SiteEstimate site) =>
        site.Findings.Warnings is [_, ..] warnings
            ? string.Join(' ', warnings.Select(each => each.Code).Distinct())
            : null;

    /// <summary>A header that one of Ogive's own columns has, or an earlier one, takes its number after it.</summary>
    private ResultTable<SiteEstimate> Named(ResultTable<SiteEstimate> table)
    {
        HashSet<string> taken =
        [
            .. "passes catch N0 se lower upper capture_probability".Split(' '),
            .. "density density_lower density_upper efficiency status warnings".Split(' '),
        ];
        foreach (var (place, column) in names.Index())
        {
            var name = taken.Add(column.Name) ? column.Name : $"{column.Name}_{column.Number}";
            table.Words(new(name, Text.Of(column.Name)), site => site.Passes.Names[place]);
        }

        return table;
    }
}
