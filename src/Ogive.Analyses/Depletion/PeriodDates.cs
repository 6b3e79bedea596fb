using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Streaming;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Reads a column of dates, settling the order of their parts where that changes the order of the rows.
/// </summary>
/// <param name="data">The group.</param>
/// <param name="column">The dates.</param>
/// <param name="sites">The rows of each site, as the file has them.</param>
internal sealed class PeriodDates(Dataset data, Column column, List<int[]> sites)
{
    private const double Year = 366;

    private static readonly DateOrder[] Orders = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    private readonly int[] rows = [.. sites.SelectMany(site => site)];

    /// <summary>The day of each row.</summary>
    public Func<int, double> Read()
    {
        RefuseHalfConverted();

        // Other groups' dates count as evidence too.
        string[] cells = [.. data.Whole.Rows.Select(row => column[row]).Distinct()];
        var given = data.Job.Get(PeriodRoles.DateOrder);
        var readings = (given == DateOrder.Unknown ? Orders : [given])
            .Select(order => new Reading(order, cells))
            .ToList();
        var mostRead = readings.Max(reading => reading.Dates.Count);
        var fullest = readings.FindAll(reading => reading.Dates.Count == mostRead);
        var whole = fullest.FindAll(reading => Array.TrueForAll(rows, row => reading.Dates.ContainsKey(column[row])));
        if (whole.Count == 0)
        {
            var row = Array.Find(rows, row => !fullest[0].Dates.ContainsKey(column[row]));
            var isInOtherOrder = Orders.Any(order => WrittenDate.Read(column[row], order) is not null);
            throw column.Error(
                row,
                isInOtherOrder ? StreamText.MixedDates(column[row]) : DepletionErrors.NotAPeriod(column[row])
            );
        }

        // Days that are taken for years scatter a season over decades.
        var shortest = whole.Min(reading => reading.Span);
        var likely = whole
            .Where(reading => reading.Span <= Math.Max(Year, 5 * shortest))
            .Select(reading => (reading.Order, Day: DaysOf(reading)))
            .ToList();
        int[] Sorted(Func<int, double> day) => [.. sites.SelectMany(site => site.OrderBy(day))];
        if (likely.TrueForAll(reading => Sorted(reading.Day).SequenceEqual(Sorted(likely[0].Day))))
        {
            return likely[0].Day;
        }

        var (order, asInFile) = likely.Find(reading => Sorted(reading.Day).SequenceEqual(rows));
        if (asInFile is null)
        {
            var doubtful = Array.Find(rows, row => likely.DistinctBy(reading => reading.Day(row)).Count() > 1);
            throw column.Error(doubtful, StreamText.AmbiguousDate(column[doubtful]));
        }

        data.Warn(DepletionNotices.DateOrderAssumed(column.Name, PeriodRoles.DateOrder.Choices[(int)order]));
        return asInFile;
    }

    private Func<int, double> DaysOf(Reading reading)
    {
        var lacksYear = rows.ToLookup(row => !reading.Dates[column[row]].HasYear);
        if (lacksYear.Count > 1)
        {
            throw column.Error(lacksYear[true].First(), DepletionErrors.NoYear(column[lacksYear[true].First()]));
        }

        double Day(int row) => reading.Dates[column[row]].Days;
        return lacksYear[true].Any() ? PeriodOrder.OverNewYear(rows, Day, Year) : Day;
    }

    /// <summary>
    /// A spreadsheet set to the other order turns the dates up to the 12th into wrong ones, and leaves the rest as
    /// text.
    /// </summary>
    private void RefuseHalfConverted()
    {
        var byProof = rows.ToLookup(row => StampReader.Evidence(column[row]));
        bool CouldBeSwapped(int row) =>
            column[row] is [_, _, _, _, '-', _, _, '-', ..]
            && DateTime.UnixEpoch.AddDays(WrittenDate.Read(column[row], default)?.Days ?? 20).Day <= 12;
        var converted = byProof[DateOrder.Unknown].ToList();
        var hasText = byProof[DateOrder.DayFirst].Concat(byProof[DateOrder.MonthFirst]).Any();
        if (hasText && converted.Count > 1 && converted.TrueForAll(CouldBeSwapped) && !byProof[null].Any())
        {
            throw column.Error(converted[0], DepletionErrors.HalfConverted(column[converted[0]]));
        }
    }

    /// <summary>Those of some cells that are dates under one order.</summary>
    private sealed class Reading(DateOrder order, string[] cells)
    {
        public DateOrder Order => order;

        public Dictionary<string, DayNumber> Dates { get; } =
            (
                from cell in cells
                let date = WrittenDate.Read(cell, order)
                where date is not null
                select (cell, date.Value)
            ).ToDictionary();

        public double Span => Dates.Values.Max(date => date.Days) - Dates.Values.Min(date => date.Days);
    }
}
