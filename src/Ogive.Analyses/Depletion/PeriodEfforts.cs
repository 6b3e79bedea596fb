using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Depletion;

/// <summary>Finds and reads the efforts of a depletion: numbers in any unit, or lengths of time.</summary>
internal static class PeriodEfforts
{
    /// <summary>
    /// The column that the option or a usual header names; else the only one that varies under a header of effort.
    /// </summary>
    public static Column? Find(Dataset data)
    {
        if (data.Find(PeriodRoles.Effort) is var known && (known is not null || data.IsNone(PeriodRoles.Effort)))
        {
            return known;
        }

        // An area may be that of the site.
        bool IsArea(Column column) =>
            HeaderSense.WordsOf(column.Name).Any(word => word is "area" or "surface" or "aire");
        if (
            Candidates(data)
                .Where(column => column.SaysEffort() && !IsArea(column) && !data.Rows.Any(column.IsMissing))
                .ToList()
            is not [var only]
        )
        {
            return null;
        }

        data.Warn(DepletionNotices.EffortInferred(only.Name));
        return data.Assign(PeriodRoles.Effort.Term, only);
    }

    /// <summary>The unused columns that vary, and could be read as efforts.</summary>
    public static IEnumerable<Column> Candidates(Dataset data) =>
        PeriodRoles
            .Open(data)
            .Where(column =>
                !column.SaysOther()
                && !column.IsConstant(data.Whole.Rows)
                && data.Rows.All(row => column.IsMissing(row) || ColumnUnits.Effort(column, row) >= 0)
            );

    /// <summary>
    /// A reader of some columns' cells. Times such as 1:30 are given in the header's unit, or else in hours.
    /// </summary>
    public static Func<Column, int, double> Reader(Dataset data, params Column[] columns)
    {
        var areTimes = columns.Any(column =>
            data.Rows.Any(row => !column.TryRead(row, out _) && Durations.TryParse(column[row], out _))
        );
        var units = columns.Select(Durations.UnitOf).Distinct().ToList();
        if (!areTimes && units.Count == 1)
        {
            return (column, row) => column.ReadAmount(row);
        }

        var unit = units[0] ?? Durations.Hour;
        data.Assume(DepletionText.EffortIsTime(unit / Durations.Minute));
        return (column, row) => Durations.Read(column, row, assumedUnit: null) / unit;
    }
}
