using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Efforts, totals and counts are taken up unasked only if all their cells fit. This finds those that a slip or two
/// kept out.
/// </summary>
internal static class SpoiltColumns
{
    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        var named = data.FreeColumns.Where(column => column.SaysEffort() || column.SaysTotal() || column.SaysCount());
        return Check(review, [.. named.Select(column => (column, SlipsIn(data, column)))]);
    }

    /// <summary>Warns of each column that would be used were it not for a few of its rows.</summary>
    public static IEnumerable<FitWarning> Check(Review review, List<(Column Column, int[] Rows)> slips)
    {
        var data = review.Data;
        var few = slips.FindAll(each => each.Rows.Length > 0 && each.Rows.Length <= Math.Max(1, data.Rows.Length / 10));
        if (few.Count == 0)
        {
            return [];
        }

        var used = review.ColumnsUsedWithout(few.SelectMany(each => each.Rows).ToHashSet().Contains);
        return from slip in few
            where used.Contains(slip.Column)
            let place = slip.Column.Field.PlaceOf(slip.Rows[0])
            select ColumnWarnings.Spoilt(slip.Column.Name, place.Source, place.Line, slip.Column[slip.Rows[0]]);
    }

    /// <summary>Cells that are no amount, and efforts that no other row of their haul has.</summary>
    private static int[] SlipsIn(Dataset data, Column column)
    {
        const int FewestToAgree = 3;
        bool IsUnreadable(int row) => !column.IsMissing(row) && !(ColumnUnits.Effort(column, row) >= 0);
        var hauls = data.Register?.Hauls.Select(haul => haul.Rows.ToArray()) ?? [data.Rows];
        var lone =
            from rows in column.SaysEffort() ? hauls : []
            where rows.Length >= FewestToAgree
            from alike in rows.Where(row => !column.IsMissing(row)).GroupBy(row => column[row])
            where alike.Count() == 1
            select alike.First();
        return [.. data.Rows.Where(IsUnreadable).Union(lone).Order()];
    }
}
