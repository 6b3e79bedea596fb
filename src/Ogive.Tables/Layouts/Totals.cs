using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// Finds rows of totals, which would count every fish twice. A label alone does not make one, as a haul, a vessel or a
/// group may be called Total.
/// </summary>
internal sealed class Totals(Grid grid, RowPattern pattern, List<Heading> headings, ReadOptions options)
{
    /// <summary>As many rows running under one label are the classes of a haul or group.</summary>
    private const int ShortestRun = 3;

    private readonly SortedSet<int> doubtful = [];

    /// <summary>The rows that <see cref="Labelled"/> left as data, though they are large enough to be totals.</summary>
    public IEnumerable<int> Doubtful => doubtful;

    /// <summary>The rows that are labelled as totals, and behave as such.</summary>
    public HashSet<int> Labelled(List<int> data)
    {
        var marked = Enumerable.Range(0, grid.ColumnCount).SelectMany(column => MarkedIn(data, column)).ToList();
        if (marked.Count == 0)
        {
            return [];
        }

        var totals = new HashSet<int>();
        var sums = new SumEvidence(grid, pattern, data, [.. marked.Select(mark => mark.Row)]);
        foreach (
            var alike in marked.GroupBy(mark => (mark.Column, Words: WordsOf(mark.Row, mark.Column)), mark => mark.Row)
        )
        {
            if (AreTotals([.. alike], alike.Key.Column, sums))
            {
                totals.UnionWith(alike);
            }
            else if (sums.AreLarge([.. alike]))
            {
                doubtful.UnionWith(alike);
            }
        }

        doubtful.ExceptWith(totals);
        return totals;
    }

    /// <summary>Whether the last row has no label, but holds the sums of the rows above.</summary>
    public static bool EndWithSums(Grid grid, List<int> data)
    {
        var last = grid.Row(data[^1]);
        var lacksLabel = grid.StartOf(data[^1]) > grid.StartOf(data[0]);
        return data.Count > 3
            && lacksLabel
            && Array.Exists(last, cell => cell.Number > 0 || IsSumFormula(cell))
            && Enumerable.Range(0, last.Length).All(c => last[c].Kind == CellKind.Blank || EndsWithSum(grid, data, c));
    }

    private static bool EndsWithSum(Grid grid, List<int> data, int column)
    {
        var last = grid[data[^1], column];
        var above = data.Sum(row => grid[row, column].Number is var x && double.IsNaN(x) ? 0 : x) - last.Number;
        return IsSumFormula(last) || Math.Abs(above - last.Number) <= 1e-6 * last.Number;
    }

    private static bool IsSumFormula(Cell cell) =>
        cell.Kind == CellKind.Unknown && cell.Text.StartsWith("=SU", StringComparison.OrdinalIgnoreCase);

    /// <summary>"TOTAL_CATCH 617" under the counts is a covariate.</summary>
    private bool IsCovariate(int row) =>
        pattern.Width > 2
        && grid.Row(row) is [{ IsWord: true } label, _]
        && Header.Key(label.Text) is not ("total" or "totals" or "totaux");

    /// <summary>A label counts at the start of a row, among numbers, or where it is the bare word.</summary>
    private bool IsLabel(int row, int column) =>
        Header.IsAll(grid[row, column].Text)
            ? headings[column].NamesHauls
            : pattern.IsNumeric(column) || grid.StartOf(row) == column || Header.Key(grid[row, column].Text) == "total";

    private IEnumerable<Mark> MarkedIn(List<int> data, int column)
    {
        var rows = data.FindAll(row => grid[row, column].Kind == CellKind.Total);

        // Where most rows say "total", it is a value, such as the kind of length that was measured.
        return 2 * rows.Count > data.Count
            ? []
            : rows.Where(row => IsLabel(row, column) && !IsCovariate(row)).Select(row => new Mark(row, column));
    }

    /// <summary>"Haul 1 total" and "Haul 2 total" are judged together.</summary>
    private string WordsOf(int row, int column) =>
        string.Concat(Header.Fold(grid[row, column].Text).Where(char.IsLetter));

    private bool AreTotals(List<int> rows, int column, SumEvidence sums)
    {
        var lacksValues = Enumerable.Range(0, pattern.Width).Any(c => MayPlayRole(c) && sums.LeaveBlank(rows, c));
        if (Header.IsAll(grid[rows[0], column].Text))
        {
            return sums.AddUpExactly(rows) || (lacksValues && sums.FollowTheirParts(rows));
        }

        var runs = rows.Where((row, i) => i == 0 || rows[i - 1] != row - 1).Count();
        var namesRuns = rows.Count >= ShortestRun * runs && sums.HasRunsOf(ShortestRun, column);
        var displacesNumber = pattern.IsNumeric(column) && MayPlayRole(column) && !headings[column].NamesHauls;
        return (displacesNumber && !namesRuns)
            || lacksValues
            || rows.Exists(row => Array.Exists(grid.Row(row), IsSumFormula))
            || sums.AddUpExactly(rows)
            || sums.AddUpRoughly(rows)
            || sums.FollowTheirParts(rows)
            || sums.AddUpByKey(rows)
            || sums.CloseTheTable(rows);
    }

    private bool MayPlayRole(int column) =>
        column == 0 || headings[column].Name.Length == 0 || options.IsKnown(headings[column].Name);

    private sealed record Mark(int Row, int Column);
}
