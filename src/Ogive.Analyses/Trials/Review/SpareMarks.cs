using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Looks among the unused columns for remarks or codes that mark a few hauls as spoilt.</summary>
internal static class SpareMarks
{
    private const int MostRemarks = 200;

    /// <param name="review">The review.</param>
    /// <param name="rowsAreHauls">Whether each row is a haul where no column names them.</param>
    public static IEnumerable<FitWarning> Check(Review review, bool rowsAreHauls = false)
    {
        var data = review.Data;
        var hauls = data.Register?.Hauls.Select(haul => new MarkedHaul(haul.Name, haul.Rows)).ToList()
            ?? (rowsAreHauls ? [.. data.Rows.Select(row => new MarkedHaul($"{data.Table.LineOf(row)}", [row]))] : []);
        foreach (var column in data.IsNone(TableSettings.Valid) || hauls.Count <= 2 ? [] : data.FreeColumns)
        {
            var marks = MarksIn(column, data.Scope.Rows, hauls);
            var marked =
                marks.Count == 0 ? [] : hauls.FindAll(haul => haul.Rows.Exists(row => marks.Contains(column[row])));
            var rows = marked.SelectMany(haul => haul.Rows).ToHashSet();
            var areFew = marked.Count > 0 && 2 * marked.Count < hauls.Count;
            if (areFew && review.Without(rows.Contains) is { Matters: true } shift)
            {
                string[] names = [.. marked.Select(haul => haul.Name)];
                return
                [
                    AccountWarnings.MarkedHauls(column.Name, [.. marks], names, shift, areLines: data.Register is null),
                ];
            }
        }

        return [];
    }

    /// <summary>
    /// Remarks that speak of damage; or, under a header that speaks of quality, all codes but the usual one.
    /// </summary>
    private static List<string> MarksIn(Column column, int[] rows, List<MarkedHaul> hauls)
    {
        if (!column.SaysQuality())
        {
            return column.HasOnly(rows, _ => true)
                ? []
                : column.Levels(rows, MostRemarks)?.FindAll(Validity.SaysSpoilt) ?? [];
        }

        if (!hauls.TrueForAll(haul => column.IsConstant(haul.Rows)))
        {
            return [];
        }

        var codes = hauls.CountBy(haul => column.FirstWithValue(haul.Rows) is { } row ? column[row] : "");
        return
        [
            .. codes
                .OrderByDescending(code => code.Value)
                .Skip(1)
                .Select(code => code.Key)
                .Where(code => code.Length > 0),
        ];
    }

    private sealed record MarkedHaul(string Name, List<int> Rows);
}
