using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>Looks among the unused columns for one that shows the rows to be of several stocks.</summary>
internal static class SpareStocks
{
    /// <summary>Several of these can fish one stock in the same period.</summary>
    private static readonly string[] Fishers =
        "vessel boat ship navire bateau trap pot net casier filet diver plongeur crew equipe tow haul set trait".Split(
            ' '
        );

    /// <summary>Refuses several rows of passes, unless they are classes of one catch.</summary>
    public static void RefuseUnlessOneStock(Dataset data, int[] rows)
    {
        if (rows.Length == 1 || data.IsNone(PeriodRoles.Site))
        {
            return;
        }

        var varying = data.FreeColumns.Where(column => !column.IsConstant(rows)).ToList();
        var stocks = varying.Find(NamesStocks);
        if (stocks is null && varying.Exists(column => column.SaysClass()))
        {
            data.Assume(DepletionText.ClassesAdded);
            return;
        }

        var named = varying.Find(column =>
            new[] { column }.TellApart(rows) && (NamesStocks(column) || column.Number == 1)
        )
            ?? stocks
            ?? varying.FirstOrDefault();
        throw new InputException(
            named is null
                ? DepletionErrors.SeveralRowsOfPasses(data.Table.Source)
                : DepletionErrors.SeveralSites(data.Table.Source, named.Name)
        );
    }

    /// <summary>Refuses or doubts a column of places, and any other that parts the rows of the same period.</summary>
    /// <param name="data">The group.</param>
    /// <param name="hasSites">Whether the sites have been told apart.</param>
    /// <param name="repeats">The rows of each period that has several.</param>
    /// <param name="mustBeOne">Whether those rows could not be spells of fishing that follow each other.</param>
    public static void Look(Dataset data, bool hasSites, List<int[]> repeats, bool mustBeOne)
    {
        if (data.IsNone(PeriodRoles.Site))
        {
            return;
        }

        bool PartsPeriods(Column column) => 2 * repeats.Count(rows => !column.IsConstant(rows)) > repeats.Count;
        bool IsSurelySites(Column column) =>
            !hasSites
            && column.Key is "site" or "station" or "area" or "zone" or "plot"
            && !column.IsConstant(data.Rows);
        var parting = data.FreeColumns.Where(PartsPeriods).ToList();
        if (
            (
                data.FreeColumns.FirstOrDefault(IsSurelySites)
                ?? parting.Find(column => mustBeOne && NamesStocks(column))
            ) is
            { } stocks
        )
        {
            throw new InputException(DepletionErrors.SeveralSites(data.Table.Source, stocks.Name));
        }

        // A label gives each stock one row in a period, where a measure or a remark follows no such plan.
        bool IsLabel(Column column) =>
            !column.SaysAnimal()
            && !column.SaysWeight()
            && !HeaderSense.WordsOf(column.Name).Any(Fishers.Contains)
            && column.Levels(data.Rows, repeats.Max(rows => rows.Length)) is not null
            && repeats.TrueForAll(rows => new[] { column }.TellApart(rows));
        if (parting.Find(column => NamesStocks(column) || IsLabel(column)) is { } doubtful)
        {
            data.Warn(Pooled(data, doubtful));
        }
    }

    /// <summary>
    /// Doubts a column whose values follow each other in blocks, if the catch rate starts afresh with each.
    /// </summary>
    /// <param name="review">The review.</param>
    /// <param name="removals">The periods, in order.</param>
    /// <param name="years">The column of years, if it helped to order the periods.</param>
    public static IEnumerable<FitWarning> Check(Review review, List<Removal> removals, Column[] years)
    {
        var data = review.Data;
        var fished = removals.FindAll(removal => removal.Rows.Length > 0);
        bool StartsAfresh(Column column)
        {
            var blocks = fished
                .GroupBy(removal => (removal.Site, Value: column[removal.Rows[0]]))
                .Select(block => block.ToList())
                .ToList();
            var joins = blocks.Zip(blocks.Skip(1)).Where(pair => pair.First[0].Site == pair.Second[0].Site).ToList();
            var areBlocks =
                blocks.SelectMany(block => block).SequenceEqual(fished) && blocks.TrueForAll(block => block.Count > 1);
            return areBlocks
                && joins.Count > 0
                && (
                    column.SaysPlace()
                    || 2
                        * joins.Count(pair =>
                            IsFarAbove(pair.Second[0], pair.First[^1]) && Rate(pair.Second[0]) > Rate(pair.Second[^1])
                        )
                        > joins.Count
                );
        }

        return
            !data.IsNone(PeriodRoles.Site)
            && data.FreeColumns.Concat(years).FirstOrDefault(column => !column.SaysSpecies() && StartsAfresh(column))
                is { } stocks
            ? [Pooled(data, stocks)]
            : [];
    }

    /// <summary>Whether a header names a place or an occasion, of which each has its own stock.</summary>
    public static bool NamesStocks(Column column) =>
        column.SaysPlace()
        || column.SaysYear()
        || (column.SaysDay() && !column.SaysEffort())
        || column.Key is "sample" or "season" or "saison";

    private static double Rate(Removal removal) => removal.Catch / removal.Effort;

    /// <summary>Twice the rate, and three errors more than it if the catches are counts.</summary>
    private static bool IsFarAbove(Removal later, Removal earlier)
    {
        var error = Math.Sqrt((1 / (later.Catch + 0.5)) + (1 / (earlier.Catch + 0.5)));
        return Math.Log((later.Catch + 0.5) / later.Effort / ((earlier.Catch + 0.5) / earlier.Effort))
            > Math.Max(Math.Log(2), 3 * error);
    }

    public static FitWarning Pooled(Dataset data, Column column)
    {
        var already = data.Peek(TableSettings.By) is { } by ? data.Roles.PartsOf(by) : [];
        return DepletionNotices.StocksPooled(
            column.Name,
            Remedy.Of(TableSettings.By.Name, [.. already.Append(column).Select(each => each.Name)])
        );
    }
}
