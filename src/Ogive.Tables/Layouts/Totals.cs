using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>Finds rows of totals, which would count every fish twice.</summary>
internal static class Totals
{
    /// <summary>
    /// The rows labelled as totals. A label counts at the start of a row, among numbers, or where it is the bare word.
    /// </summary>
    public static HashSet<int> Labelled(Grid grid, RowPattern pattern, List<int> data)
    {
        var totals = new HashSet<int>();
        for (var c = 0; c < grid.ColumnCount; c++)
        {
            var column = c;
            var marked = data.FindAll(row => grid[row, column].Kind == CellKind.Total);

            // Where most rows say "total", it is a value, such as the kind of length that was measured.
            if (2 * marked.Count <= data.Count)
            {
                totals.UnionWith(marked.FindAll(row => IsLabel(grid, pattern, row, column)));
            }
        }

        // "TOTAL_CATCH 617" under the counts is a covariate.
        totals.RemoveWhere(row => pattern.Width > 2 && IsNameAndValue(grid.Row(row)));
        return totals;
    }

    /// <summary>Whether the last row has no label, but holds the sums of the rows above.</summary>
    public static bool EndWithSums(Grid grid, List<int> data)
    {
        var last = grid.Row(data[^1]);
        var lacksLabel = grid.StartOf(data[^1]) > grid.StartOf(data[0]);
        return data.Count > 3
            && lacksLabel
            && Array.Exists(last, cell => cell.Number > 0)
            && Enumerable.Range(0, last.Length).All(c => last[c].Kind == CellKind.Blank || EndsWithSum(grid, data, c));
    }

    private static bool EndsWithSum(Grid grid, List<int> data, int column)
    {
        var last = grid[data[^1], column].Number;
        var above = data.Sum(row => grid[row, column].Number is var x && double.IsNaN(x) ? 0 : x) - last;
        return Math.Abs(above - last) <= 1e-6 * last;
    }

    private static bool IsLabel(Grid grid, RowPattern pattern, int row, int column) =>
        pattern.IsNumeric(column) || grid.StartOf(row) == column || Header.Key(grid[row, column].Text) == "total";

    private static bool IsNameAndValue(Cell[] row) =>
        row is [{ IsWord: true } label, _] && Header.Key(label.Text) is not ("total" or "totals" or "totaux");
}
