using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>The catches of a table with a row for each animal.</summary>
/// <param name="data">The rows.</param>
/// <param name="plusCounts">The animals that were counted and not measured, if the table has such a column.</param>
internal sealed class AnimalRows(Dataset data, Column? plusCounts)
{
    /// <summary>
    /// The column of counts that is filled only where there is no length, and blank wherever there is one.
    /// </summary>
    public static Column? FindPlusCounts(Dataset data, Column lengths)
    {
        if (data.IsNone(PeriodRoles.Catch))
        {
            return null;
        }

        var (rows, catches) = (data.Whole.Rows, data.Peek(PeriodRoles.Catch));
        IEnumerable<Column> candidates = data.Job.Has(PeriodRoles.Catch)
            ? [catches!]
            : data.FreeColumns.Where(column =>
                column == catches || column.SaysCount() || column.SaysAny("plus batch unmeasured")
            );
        return lengths.FirstWithValue(rows) is null
            ? null
            : candidates.FirstOrDefault(column =>
                Array.TrueForAll(rows, row => lengths.IsMissing(row) || column.IsMissing(row)) && column.HasCounts(rows)
            );
    }

    public double In(int row) => plusCounts?.IsMissing(row) == false ? plusCounts.AmountOrZero(row) : 1;

    /// <summary>
    /// Whether a pass is one row with nothing in it of any animal, which is how an empty one is written.
    /// </summary>
    public bool AreEmpty(int[] rows) =>
        rows is [var row]
        && plusCounts?.IsMissing(row) != false
        && data.Table.Columns.Where(column => column.SaysAnimal() || column.SaysWeight()).ToList()
            is { Count: > 0 } traits
        && traits.TrueForAll(trait => trait.IsMissing(row) || trait[row] == "0");
}
