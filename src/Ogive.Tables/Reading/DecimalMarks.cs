namespace Ogive.Tables.Reading;

/// <summary>
/// Settles numbers such as 1,234 and 1.234 by what the other numbers show. Those that stay in doubt are refused when
/// read.
/// </summary>
internal static class DecimalMarks
{
    private const Marks Doubts = Marks.DoubtfulPoint | Marks.DoubtfulComma;
    private const Marks PointStyle = Marks.DecimalPoint | Marks.ThousandsComma;
    private const Marks CommaStyle = Marks.DecimalComma | Marks.ThousandsPoint;

    public static void Settle(Grid grid, List<int> rows, DecimalMark given)
    {
        var (seen, hasHundreds, all) = (new Marks[grid.ColumnCount], new bool[grid.ColumnCount], Marks.None);
        for (var c = 0; c < seen.Length; c++)
        {
            foreach (var row in rows)
            {
                seen[c] |= grid[row, c].Marks;
                hasHundreds[c] |= grid[row, c].Number >= 100;
            }

            all |= seen[c];
        }

        for (var c = 0; c < seen.Length; c++)
        {
            if ((seen[c] & Doubts) != 0)
            {
                var shown = (seen[c] & ~Doubts) != 0 ? seen[c] & ~Doubts : all & ~Doubts;
                Apply(
                    grid,
                    rows,
                    c,
                    Marks.DoubtfulComma,
                    given == DecimalMark.Detect ? CommaIsDecimal(grid, shown) : given == DecimalMark.Comma
                );
                Apply(
                    grid,
                    rows,
                    c,
                    Marks.DoubtfulPoint,
                    grid.Separator is null ? true
                        : given == DecimalMark.Detect ? PointIsDecimal(grid, shown, hasHundreds[c])
                        : given == DecimalMark.Point
                );
            }
        }
    }

    /// <summary>
    /// A workbook's own numbers come with points whatever its language, so they say nothing of those typed as text.
    /// </summary>
    private static bool? CommaIsDecimal(Grid grid, Marks shown) =>
        ((shown & CommaStyle) != 0, (shown & (grid.Separator is null ? Marks.ThousandsComma : PointStyle)) != 0) switch
        {
            (true, false) => true,
            (false, true) => false,
            _ => null,
        };

    /// <summary>
    /// With nothing shown, a point is decimal, unless semicolons or a column such as 950, 1.020 suggest a continental
    /// spreadsheet.
    /// </summary>
    private static bool? PointIsDecimal(Grid grid, Marks shown, bool hasHundreds) =>
        ((shown & PointStyle) != 0, (shown & CommaStyle) != 0) switch
        {
            (true, false) => true,
            (false, true) when (shown & Marks.ThousandsPoint) != 0 => false,
            (false, false) when grid.Separator == ',' || (grid.Separator != ';' && !hasHundreds) => true,
            _ => null,
        };

    private static void Apply(Grid grid, List<int> rows, int column, Marks doubt, bool? isDecimal)
    {
        foreach (var row in isDecimal is null ? [] : rows)
        {
            if (grid[row, column] is { IsInDoubt: true } cell && cell.Marks == doubt)
            {
                cell.Settle(isDecimal == true);
            }
        }
    }
}
