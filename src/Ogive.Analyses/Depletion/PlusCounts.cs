using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// The animals that were counted and not measured, in a table that otherwise has a row for each animal.
/// </summary>
internal static class PlusCounts
{
    /// <summary>
    /// The column of counts that is filled only where there is no length, and blank wherever there is one.
    /// </summary>
    public static Column? Find(Dataset data)
    {
        var lengths = data.FreeColumns.FirstOrDefault(column => CatchSettings.Length.Aliases.Contains(column.Key));
        if (lengths is null || data.IsNone(PeriodRoles.Catch))
        {
            return null;
        }

        var rows = data.Whole.Rows;
        var measured = Array.FindAll(rows, row => !lengths.IsMissing(row));
        IEnumerable<Column> candidates = data.Job.Has(PeriodRoles.Catch)
            ? [data.Peek(PeriodRoles.Catch)!]
            : data.FreeColumns.Where(column =>
                column == data.Peek(PeriodRoles.Catch) || column.SaysCount() || column.SaysAny("plus batch unmeasured")
            );
        return measured.Length == 0
            ? null
            : candidates.FirstOrDefault(column => column.FirstWithValue(measured) is null && column.HasCounts(rows));
    }
}
