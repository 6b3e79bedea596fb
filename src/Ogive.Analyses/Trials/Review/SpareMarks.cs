using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Looks among the unused columns for remarks or codes that mark a few hauls as spoilt.</summary>
internal static class SpareMarks
{
    private const int MostRemarks = 200;

    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        if (
            data.IsNone(TableSettings.Valid)
            || data.HaulColumn is not { } haul
            || data.Register is not { Hauls.Count: > 2 } register
        )
        {
            return [];
        }

        foreach (var column in data.FreeColumns)
        {
            var marks = MarksIn(column, data.Scope.Rows, register);
            string[] marked =
                marks.Count == 0
                    ? []
                    :
                    [
                        .. register
                            .Hauls.Where(each => each.Rows.Exists(row => marks.Contains(column[row])))
                            .Select(each => each.Name),
                    ];
            if (
                marked.Length > 0
                && 2 * marked.Length < register.Hauls.Count
                && review.Without(row => marked.Contains(haul[row])) is { Matters: true } shift
            )
            {
                return [AccountWarnings.MarkedHauls(column.Name, [.. marks], marked, shift)];
            }
        }

        return [];
    }

    /// <summary>
    /// Remarks that speak of damage; or, under a header that speaks of quality, all codes but the usual one.
    /// </summary>
    private static List<string> MarksIn(Column column, int[] rows, HaulRegister register)
    {
        if (!column.SaysQuality())
        {
            return column.HasOnly(rows, _ => true)
                ? []
                : column.Levels(rows, MostRemarks)?.FindAll(Validity.SaysSpoilt) ?? [];
        }

        if (!register.Fixes(column))
        {
            return [];
        }

        var codes = register.Hauls.CountBy(haul => column.FirstWithValue(haul.Rows) is { } row ? column[row] : "");
        return
        [
            .. codes
                .OrderByDescending(code => code.Value)
                .Skip(1)
                .Select(code => code.Key)
                .Where(code => code.Length > 0),
        ];
    }
}
