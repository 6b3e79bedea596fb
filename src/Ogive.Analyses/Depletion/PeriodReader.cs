using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Depletion;

/// <summary>Reads the catch and effort of each period, in the order in which they were fished.</summary>
internal static class PeriodReader
{
    public static Role Catch =>
        new(
            DepletionLabels.Catch,
            DepletionHelp.Catch,
            "catches caught capture captures prise prises removals removed ct",
            "c n number nombre count landings weight poids"
        );

    public static Role Effort =>
        new(
            DepletionLabels.Effort,
            DepletionHelp.Effort,
            "efforts ft",
            "e f hours heures minutes traps trapnights casiers tows traits hooks nets sets"
        );

    public static Role Period =>
        new(DepletionLabels.Period, DepletionHelp.Period, "periode pass passage event", "day jour week semaine date");

    /// <summary>Giving sites one q is an assumption, so it is the user's choice.</summary>
    public static Role Site => Role.Unrecognised(DepletionLabels.Site, DepletionHelp.Site);

    public static List<FishingPeriod> Read(Dataset data)
    {
        // A column that is not recognised may be the effort, so efforts are equal only where there is no such column.
        var (site, period) = (
            data.Find(Site),
            data.Job.Has(Period) || Period.Recognise(data.FreeColumns, column => column.Key).Count == 1
                ? data.Find(Period)
                : null
        );
        var isEven =
            data.Table.HasHeader
            && data.Peek(Effort) is null
            && data.Peek(Catch) is { } only
            && data.FreeColumns.All(column => column == only || !data.Rows.Any(row => column.TryRead(row, out _)));
        var columns = isEven ? [data.Require(Catch)] : data.Require([Catch, Effort]);
        if (isEven)
        {
            data.Warn(DepletionNotices.EqualEfforts);
        }

        FishingPeriod ReadRow(int row)
        {
            var (caught, effort) = (columns[0].ReadAmount(row), isEven ? 1 : columns[1].ReadAmount(row));
            return caught > 0 && effort < 1e-12 ? throw columns[1].Error(row, DepletionText.CatchWithoutEffort)
                : site?.IsBlank(row) == true ? throw site.Error(row, DepletionText.NoSite)
                : new(caught, effort, site?[row] ?? "");
        }

        var periods = data.Rows.ToDictionary(row => row, ReadRow);
        data.Skip(Array.FindAll(data.Rows, row => periods[row].Effort == 0), DepletionText.NotFished);
        var sites = data
            .Rows.Where(row => periods[row].Effort > 0)
            .GroupBy(row => periods[row].Site)
            .Select(rows => rows.ToArray())
            .ToList();
        if (
            site is null
            && data.FreeColumns.FirstOrDefault(column =>
                column.Key is "site" or "station" or "area" or "zone" or "plot"
                && data.Rows.DistinctBy(row => column[row]).Count() > 1
            )
                is { } unused
        )
        {
            throw new InputException(DepletionText.SeveralSites(data.Table.Source, unused.Name));
        }

        var ordered = period is null ? sites : sites.ConvertAll(rows => InOrder(rows, period, data.Job.Has(Period)));
        if (
            period is not null
            && !data.Job.Has(Period)
            && !ordered.SelectMany(rows => rows).SequenceEqual(sites.SelectMany(rows => rows))
        )
        {
            data.Warn(DepletionNotices.Reordered(period.Name));
        }

        return [.. ordered.SelectMany(rows => rows).Select(row => periods[row])];
    }

    /// <summary>
    /// Rows by their number or date. Periods with other names, such as Monday, stay as they are unless an order was
    /// asked for.
    /// </summary>
    private static int[] InOrder(int[] rows, Column period, bool isAsked)
    {
        var dates = new StampReader(
            TimeZoneInfo.Utc,
            rows.Select(row => StampReader.Evidence(period[row])).FirstOrDefault(order => order is not null) ?? default
        );
        var keys = rows.ToDictionary(
            row => row,
            row =>
                period.TryRead(row, out var number) ? number
                : dates.Read(period[row], [], out var seconds) is StampFault.None or StampFault.NoClock ? seconds
                : double.NaN
        );
        if (Array.FindIndex(rows, row => double.IsNaN(keys[row])) is var unreadable and >= 0)
        {
            return isAsked
                ? throw period.Error(rows[unreadable], DepletionText.NotAPeriod(period[rows[unreadable]]))
                : rows;
        }

        int[] sorted = [.. rows.OrderBy(row => keys[row])];
        var repeated = sorted.Skip(1).Where((row, i) => keys[row] == keys[sorted[i]]).ToList();
        return repeated.Count == 0 || sorted.SequenceEqual(rows)
            ? sorted
            : throw period.Error(repeated[0], DepletionText.PeriodRepeated(period[repeated[0]]));
    }
}
