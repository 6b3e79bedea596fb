using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Trials;

/// <summary>Holds the units that headers state against each other.</summary>
internal static class ColumnUnits
{
    private const double Minute = 60;

    private static readonly Units[] Kinds = [Units.Weight, Units.Time, Units.Length, Units.Area];

    /// <summary>
    /// What turns a column's numbers into another's unit: 1 where either states none. Units that do not convert are
    /// refused.
    /// </summary>
    public static double Ratio(Dataset data, Column column, Column other)
    {
        if (
            column.Unit is not { } from
            || other.Unit is not { } to
            || from.Equals(to, StringComparison.OrdinalIgnoreCase)
        )
        {
            return 1;
        }

        if (Array.Find(Kinds, kind => kind.SizeOf(from) is not null && kind.SizeOf(to) is not null) is not { } units)
        {
            var isMeasure = Array.Exists(Kinds, kind => (kind.SizeOf(from) ?? kind.SizeOf(to)) is not null);
            return isMeasure
                ? throw new InputException(AccountText.UnitsClash(data.Table.Source, column.Name, other.Name))
                : 1;
        }

        var ratio = units.SizeOf(from) / units.SizeOf(to) ?? 1;
        data.Assume(AccountText.Converted(column.Name, to, ratio));
        return ratio;
    }

    /// <summary>
    /// A cell as a number, or as hours and minutes in the header's unit of time, or else in minutes. NaN if it is
    /// neither.
    /// </summary>
    public static double Effort(Column column, int row) =>
        column.TryRead(row, out var number) ? number
        : Durations.TryParse(column[row], out _)
            ? Durations.Read(column, row, Minute) / (Durations.UnitOf(column) ?? Minute)
        : double.NaN;
}
