using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>What the values of a column show of its meaning. Cells with no value are passed over.</summary>
internal static class ColumnValues
{
    /// <summary>Whether it has numbers, and all of them pass a test.</summary>
    public static bool HasOnly(this Column column, IEnumerable<int> rows, Func<double, bool> holds)
    {
        var hasAny = false;
        foreach (var row in rows.Where(row => !column.IsMissing(row)))
        {
            if (!column.TryRead(row, out var number) || !holds(number))
            {
                return false;
            }

            hasAny = true;
        }

        return hasAny;
    }

    public static bool HasCounts(this Column column, IEnumerable<int> rows) =>
        column.HasOnly(rows, number => number >= 0 && number == Math.Round(number));

    public static bool HasYears(this Column column, IEnumerable<int> rows) =>
        column.HasOnly(rows, number => number is >= 1950 and <= 2100 && number == Math.Round(number));

    /// <summary>A cell as a number that is not negative; 0 for anything else.</summary>
    public static double AmountOrZero(this Column column, int row) =>
        column.TryRead(row, out var number) && number > 0 ? number : 0;

    /// <summary>The first of some rows that has a value, or null.</summary>
    public static int? FirstWithValue(this Column column, IEnumerable<int> rows) =>
        rows.FirstOrDefault(row => !column.IsMissing(row), -1) is var found and >= 0 ? found : null;

    public static bool IsConstant(this Column column, IEnumerable<int> rows)
    {
        string? first = null;
        return rows.All(row => column.IsMissing(row) || (first ??= column[row]) == column[row]);
    }

    /// <summary>Its different values, or null as soon as there are more than so many.</summary>
    public static List<string>? Levels(this Column column, IEnumerable<int> rows, int most)
    {
        var levels = rows.Where(row => !column.IsMissing(row))
            .Select(row => column[row])
            .Distinct()
            .Take(most + 1)
            .ToList();
        return levels.Count <= most ? levels : null;
    }

    /// <summary>Whether it mostly goes up by one from row to row, as the numbers of fish or rows do.</summary>
    public static bool IsSerial(this Column column, int[] rows) =>
        2
            * Enumerable
                .Range(1, Math.Max(0, rows.Length - 1))
                .Count(i => column.AmountOrZero(rows[i]) == column.AmountOrZero(rows[i - 1]) + 1)
        > rows.Length;

    /// <summary>Whether no two rows have the same values in all of some columns.</summary>
    public static bool TellApart(this IReadOnlyList<Column> columns, IEnumerable<int> rows)
    {
        var seen = new HashSet<string>();
        return rows.All(row => seen.Add(string.Join('\n', columns.Select(column => column[row]))));
    }
}
