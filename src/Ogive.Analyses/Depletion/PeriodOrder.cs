using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Gives each row a number that rises with the time at which it was fished, and is shared within a period.
/// </summary>
/// <param name="data">The group.</param>
/// <param name="columns">The columns of periods, the longest first.</param>
/// <param name="sites">The rows of each site, as the file has them.</param>
internal sealed class PeriodOrder(Dataset data, List<PeriodColumn> columns, List<int[]> sites)
{
    private readonly int[] rows = [.. sites.SelectMany(site => site)];

    /// <summary>
    /// Places within a year, with those after the new year moved to the end. That is done where the places cross the
    /// year's end closely, and leave a quarter of the year empty elsewhere.
    /// </summary>
    public static Func<int, double> OverNewYear(int[] rows, Func<int, double> place, double year)
    {
        double[] places = [.. rows.Select(place).Distinct().Order()];
        var (last, next) = places.Zip(places.Skip(1)).DefaultIfEmpty().MaxBy(pair => pair.Second - pair.First);
        var acrossTheEnd = places[0] + year - places[^1];
        var wraps = acrossTheEnd > 0 && acrossTheEnd <= year / 6 && next - last >= year / 4;
        return wraps ? row => place(row) + (place(row) <= last ? year : 0) : place;
    }

    /// <summary>With one column of numbers, a row's number is its own. With no column, each row is a period.</summary>
    public Dictionary<int, double> Times()
    {
        if (columns.Count == 0 || rows.Length == 0)
        {
            return rows.ToDictionary(row => row, row => (double)row);
        }

        var parts = columns.ConvertAll(Read);
        if (parts is [var only])
        {
            return rows.ToDictionary(row => row, only);
        }

        var (times, previous) = (new Dictionary<int, double>(), (int?)null);
        foreach (var row in parts.Aggregate(rows.OrderBy(_ => 0), (sorted, part) => sorted.ThenBy(part)))
        {
            times[row] =
                previous is { } last && parts.TrueForAll(part => part(row) == part(last)) ? times[last] : times.Count;
            previous = row;
        }

        return times;
    }

    private static double NumberIn(PeriodColumn period, int row) =>
        period.Column.TryRead(row, out var number) ? number
        : period.Kind == PeriodKind.Month && MonthNames.NumberOf(period.Column[row].TrimEnd('.')) is var month and > 0
            ? month
        : period.Kind != PeriodKind.Date
        && Ordinal.Of(period.Column[row]) is { } ordinal
        && !ordinal.Stem.Any(word => MonthNames.NumberOf(word) > 0)
            ? ordinal.Number
        : double.NaN;

    private Func<int, double> Read(PeriodColumn period)
    {
        var column = period.Column;
        if (Array.FindIndex(rows, column.IsMissing) is var blank and >= 0)
        {
            throw column.Error(rows[blank], DepletionErrors.NoPeriod);
        }

        var numbers = rows.ToDictionary(row => row, row => NumberIn(period, row));

        // Under a header of dates, 2.06 and 20624 are dates, and only a small whole number is a plain one.
        var isPlain = numbers.Values.All(number =>
            period.Kind == PeriodKind.Date ? number <= 3000 && double.IsInteger(number) : !double.IsNaN(number)
        );
        if (isPlain)
        {
            return Unwound(period.Kind, row => numbers[row]);
        }

        var areNames =
            period.Kind is not (PeriodKind.Date or PeriodKind.Month) && !rows.Any(row => column[row].Any(char.IsDigit));
        if (areNames && !data.Job.Has(PeriodRoles.Period))
        {
            return InFileOrder(column);
        }

        var isMostlyNumbers = period.Kind != PeriodKind.Date && 2 * numbers.Values.Count(double.IsNaN) <= rows.Length;
        var stray = Array.Find(rows, row => double.IsNaN(numbers[row]));
        return isMostlyNumbers
            ? throw column.Error(stray, DepletionErrors.NotAPeriod(column[stray]))
            : new PeriodDates(data, column, sites).Read();
    }

    /// <summary>Numbers that start again, where no column says of which month or year they are.</summary>
    private Func<int, double> Unwound(PeriodKind kind, Func<int, double> number)
    {
        var isLongest = kind == columns[0].Kind;
        return kind switch
        {
            PeriodKind.Month when isLongest => OverNewYear(rows, number, 12),
            PeriodKind.Week when isLongest => OverNewYear(rows, number, 53),
            PeriodKind.Day or PeriodKind.Date when isLongest => rows.Max(number) > 31
                ? OverNewYear(rows, number, 366)
                : OverMonthEnds(number),
            _ => number,
        };
    }

    /// <summary>Days of the month stay as the file has them if they only ever fall back at a month's end.</summary>
    private Func<int, double> OverMonthEnds(Func<int, double> day)
    {
        var days = new Dictionary<int, double>();
        foreach (var site in sites)
        {
            var months = 0;
            for (var i = 0; i < site.Length; i++)
            {
                var (last, now) = (day(site[Math.Max(0, i - 1)]), day(site[i]));
                var endsMonth = last >= 25 && now <= 7 && now + 31 - last <= 10;
                if (now < last && !endsMonth)
                {
                    return day;
                }

                months += endsMonth ? 1 : 0;
                days[site[i]] = now + (31 * months);
            }
        }

        // Days that come round again could as well be the same days at another site.
        bool HasEachDayOnce(int[] site) => site.DistinctBy(day).Count() == site.DistinctBy(row => days[row]).Count();
        return sites.TrueForAll(HasEachDayOnce) ? row => days[row] : day;
    }

    /// <summary>Periods with names, such as Monday, are in the order of the file.</summary>
    private Func<int, double> InFileOrder(Column column)
    {
        var times = new Dictionary<int, double>();
        foreach (var site in sites)
        {
            for (var i = 0; i < site.Length; i++)
            {
                times[site[i]] = i > 0 && column[site[i]] == column[site[i - 1]] ? times[site[i - 1]] : i;
            }
        }

        return row => times[row];
    }
}
