using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Streaming;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Depletion;

/// <summary>What a column of periods counts, from the longest to the shortest.</summary>
internal enum PeriodKind
{
    Year,
    Month,
    Week,
    Day,
    Date,

    /// <summary>Passes, or any other numbered periods.</summary>
    Serial,
}

internal sealed record PeriodColumn(Column Column, PeriodKind Kind);

/// <summary>Finds the columns that say when each row was fished.</summary>
internal static class PeriodColumns
{
    /// <summary>Words that leave "week" a week, where "catch per week" is not one.</summary>
    private static readonly string[] Filler =
        "no nr num number numero n id of de du la fishing peche sample sampling survey julian iso stat calendar".Split(
            ' '
        );

    /// <summary>
    /// The columns that order the rows, the longest period first; none if the rows are in order as they stand.
    /// </summary>
    /// <param name="data">The group.</param>
    /// <param name="areYearsApart">Whether each year is another stock, and so does not order the periods of
    /// one.</param>
    public static List<PeriodColumn> Find(Dataset data, bool areYearsApart = false)
    {
        if (data.IsNone(PeriodRoles.Period))
        {
            data.Job.Get(PeriodRoles.Period);
            return [];
        }

        var named = Array.ConvertAll(PeriodRoles.NamedBy(data, PeriodRoles.Period), column => new PeriodColumn(
            column,
            KindOf(column, data.Rows) ?? PeriodKind.Serial
        ));
        var found = (
            from column in PeriodRoles.Open(data)
            where column.FirstWithValue(data.Rows) is not null && !named.Any(each => each.Column == column)
            let kind = KindOf(column, data.Rows)
            where kind is not null && !(areYearsApart && kind == PeriodKind.Year)
            select new PeriodColumn(column, kind.Value)
        ).ToList();

        // A column with one value orders nothing, and so gives way to any other.
        var varying = found.FindAll(each => !each.Column.IsConstant(data.Scope.Rows));
        var finest = named.LastOrDefault()
            ?? varying.MaxBy(each => each.Kind)
            ?? found.Find(each =>
                each.Kind is PeriodKind.Serial or PeriodKind.Date or PeriodKind.Day or PeriodKind.Week
            );
        if (finest is null)
        {
            return [];
        }

        List<PeriodColumn> columns =
            named.Length > 1
                ? [.. named]
                : [.. Within(finest.Kind).SelectMany(kind => varying.Where(each => each.Kind == kind).Take(1)), finest];
        PeriodRoles.Assign(data, PeriodRoles.Period.Term, columns.ConvertAll(each => each.Column));
        return columns;
    }

    /// <summary>The longer periods in which the numbers of a kind start again.</summary>
    private static PeriodKind[] Within(PeriodKind kind) =>
        kind switch
        {
            PeriodKind.Day => [PeriodKind.Year, PeriodKind.Month, PeriodKind.Week],
            PeriodKind.Month or PeriodKind.Week or PeriodKind.Date => [PeriodKind.Year],
            _ => [],
        };

    private static PeriodKind? KindOf(Column column, int[] rows)
    {
        var words = HeaderSense.WordsOf(Header.Split(column.Field.Name).Name).Except(Filler).ToArray();
        return words.Contains("date") || HoldsDates(column, rows)
            ? PeriodKind.Date
            : words switch
            {
                ["period" or "periode" or "event"] => PeriodKind.Serial,
                [_] when column.SaysPass() => PeriodKind.Serial,
                ["day" or "jour" or "doy" or "yday" or "jday"] or ["day", "year" or "month"] => PeriodKind.Day,
                ["week" or "wk" or "semaine" or "sem"] or ["week", "year"] => PeriodKind.Week,
                ["month" or "mois" or "mo"] => PeriodKind.Month,
                ["year" or "yr" or "annee" or "an"] => PeriodKind.Year,
                _ => null,
            };
    }

    /// <summary>
    /// Whether most cells are whole dates, whatever the header. A bare number is never taken for one here.
    /// </summary>
    private static bool HoldsDates(Column column, int[] rows)
    {
        const int Enough = 20;
        const int ShortestDate = 6;
        bool IsDate(int row) =>
            !column.TryRead(row, out _)
            && column[row].Length >= ShortestDate
            && Enum.GetValues<DateOrder>()
                .Any(order =>
                    order != DateOrder.YearFirst && WrittenDate.Read(column[row], order) is { HasYear: true }
                );
        var sample = rows.Where(row => !column.IsMissing(row)).Take(Enough).ToList();
        return !column.SaysAnimal() && !column.SaysPlace() && 2 * sample.Count(IsDate) > sample.Count;
    }
}
