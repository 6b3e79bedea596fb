using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// What the numbers show of whether some rows are the sums of others, whichever way they were added up.
/// </summary>
internal sealed class SumEvidence
{
    private const double Rounding = 1e-6;

    /// <summary>How far out totals may be, when they were added by hand or not kept up to date.</summary>
    private const double Slip = 0.1;

    /// <summary>Totals have at least two parts each, give or take.</summary>
    private const double MostTotalsPerPart = 0.67;

    private const double FarAbove = 1.2;
    private const double Large = 1.5;
    private const int MostTried = 50;

    private readonly Grid grid;
    private readonly List<int> parts;
    private readonly List<Tally> columns;
    private readonly int[] blanks;

    /// <summary>Takes the rows that are not marked for the parts of any sums.</summary>
    public SumEvidence(Grid grid, RowPattern pattern, List<int> data, HashSet<int> marked)
    {
        this.grid = grid;
        parts = data.FindAll(row => !marked.Contains(row) && HasNumber(row));
        var all = Enumerable.Range(0, grid.ColumnCount);
        blanks = [.. all.Select(c => parts.Count(row => grid[row, c].Kind <= CellKind.Missing))];
        columns = [.. all.Where(pattern.IsNumeric).Select(TallyOf)];
    }

    /// <summary>Whether most of some rows have nothing in a column that nearly all the others fill.</summary>
    public bool LeaveBlank(List<int> rows, int column) =>
        10 * blanks[column] <= parts.Count
        && 2 * rows.Count(row => grid[row, column].Kind <= CellKind.Missing) > rows.Count;

    /// <summary>Any whole set of totals, be it by haul, by length or of all, has the same sum as its parts.</summary>
    public bool AddUpExactly(List<int> rows)
    {
        var areFewer = rows.Count <= MostTotalsPerPart * parts.Count;
        var varying = columns.FindAll(column => !IsOneValue(rows, column));
        var matching = varying.FindAll(column => Matches(rows, column, Rounding));

        // The totals of a single haul are its own rows again. Two hauls with the same lengths match only in those.
        var copyAll = matching.Count > 1 && matching.Count == varying.Count;
        return copyAll || matching.Exists(column => areFewer || !AreCopies(rows, column));
    }

    public bool AddUpRoughly(List<int> rows)
    {
        var own = columns.FindAll(column => !AreCopies(rows, column));
        var near = own.Count(column => Matches(rows, column, Slip));
        return rows.Count <= MostTotalsPerPart * parts.Count && 2 * near > own.Count;
    }

    /// <summary>Whether most are the sum of the rows just above, as when only some hauls were given a total.</summary>
    public bool FollowTheirParts(List<int> rows) => 2 * rows.Count(FollowsItsParts) > rows.Count;

    /// <summary>
    /// Whether nearly all add up some rows of their own length or haul, as totals for one trip of several do.
    /// </summary>
    public bool AddUpByKey(List<int> rows) =>
        rows.Count > 1 && columns.Exists(key => AreCopies(rows, key) && AddUpBy(key, rows));

    /// <summary>Whether they are on average far above the other rows, in every column that is their own.</summary>
    public bool AreLarge(List<int> rows)
    {
        var own = columns.FindAll(column => !AreCopies(rows, column));
        return own.Count > 0
            && own.TrueForAll(column =>
                rows.Average(row => ValueAt(row, column.Column)) > Large * column.Sum / parts.Count
            );
    }

    /// <summary>
    /// Whether a column keeps its value over some rows running, as one of hauls does and one of lengths does not.
    /// </summary>
    public bool HasRunsOf(int length, int column) =>
        parts.Count
        >= length * parts.Where((row, i) => i == 0 || grid[row, column] != grid[parts[i - 1], column]).Count();

    /// <summary>A row or two after all the data, with numbers far above any of theirs.</summary>
    public bool CloseTheTable(List<int> rows)
    {
        var greatest = columns.Count(column =>
            rows.Exists(row => ValueAt(row, column.Column) > FarAbove * column.Largest)
        );
        var areLast = rows.Count <= 2 && (parts.Count == 0 || rows[0] > parts[^1]);
        return areLast && greatest >= Math.Max(1, columns.Count / 2);
    }

    private bool HasNumber(int row)
    {
        for (var c = 0; c < grid.ColumnCount; c++)
        {
            if (grid[row, c].Kind == CellKind.Quantity)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>At least half of the columns in which the row differs from the one above must add up.</summary>
    private bool FollowsItsParts(int row)
    {
        var last = ~parts.BinarySearch(row) - 1;
        var own = last < 0 ? [] : columns.FindAll(column => IsGreater(row, parts[last], column.Column));
        var sums = new double[own.Count];
        for (var at = last; at >= 0 && parts[at] == row - 1 - (last - at) && own.Count > 0; at--)
        {
            var matching = 0;
            for (var c = 0; c < sums.Length; c++)
            {
                sums[c] += ValueAt(parts[at], own[c].Column);
                matching += Math.Abs(sums[c] - ValueAt(row, own[c].Column)) <= Rounding * sums[c] ? 1 : 0;
            }

            if (2 * matching > own.Count)
            {
                return true;
            }
        }

        // The total of one row is that row again.
        return last >= 0
            && columns.TrueForAll(column => ValueAt(row, column.Column) == ValueAt(parts[last], column.Column));
    }

    private bool AddUpBy(Tally key, List<int> rows)
    {
        var alike = parts.ToLookup(row => ValueAt(row, key.Column));
        var summed = columns.FindAll(column => column != key && !IsOneValue(rows, column));
        var tried = rows.Where(row => summed.Exists(column => ValueAt(row, column.Column) > 0))
            .Take(MostTried)
            .ToList();
        var found = tried.Count(row =>
            IsSumOfStretch(row, [.. alike[ValueAt(row, key.Column)].Take(MostTried)], summed)
        );
        return found > 1 && 4 * found >= 3 * tried.Count;
    }

    /// <summary>Whether two or more neighbours in a list add up to a row.</summary>
    private bool IsSumOfStretch(int row, int[] candidates, List<Tally> summed)
    {
        for (var first = 0; first < candidates.Length; first++)
        {
            var left = summed.ConvertAll(column => ValueAt(row, column.Column));
            for (var last = first; last < candidates.Length && left.TrueForAll(rest => rest >= -Rounding); last++)
            {
                left = [.. left.Select((rest, c) => rest - ValueAt(candidates[last], summed[c].Column))];
                if (last > first && left.TrueForAll(rest => Math.Abs(rest) <= Rounding))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool IsGreater(int row, int other, int column) => ValueAt(row, column) > ValueAt(other, column);

    /// <summary>Subtotals and a grand total under one label hold everything twice.</summary>
    private bool Matches(List<int> rows, Tally column, double within)
    {
        var ratio = rows.Sum(row => ValueAt(row, column.Column)) / column.Sum;
        return Math.Abs(ratio - 1) <= within || (rows.Count > 2 && Math.Abs((ratio / 2) - 1) <= within);
    }

    private bool IsOneValue(List<int> rows, Tally column) =>
        rows.Count > 1 && rows.TrueForAll(row => grid[row, column.Column] == grid[rows[0], column.Column]);

    /// <summary>Whether a column only repeats values of the parts, as one of lengths or hauls does.</summary>
    private bool AreCopies(List<int> rows, Tally column) =>
        rows.TrueForAll(row =>
            ValueAt(row, column.Column) is var value && (value == 0 || column.Values.Contains(value))
        );

    private double ValueAt(int row, int column) =>
        grid[row, column] switch
        {
            { IsInDoubt: true } cell => NumberText.Settle(cell.Text, marksDecimals: cell.Marks == Marks.DoubtfulPoint),
            { Number: var number } => double.IsNaN(number) ? 0 : number,
        };

    private Tally TallyOf(int column)
    {
        var values = parts.Select(row => ValueAt(row, column));
        return new(column, values.Sum(), values.DefaultIfEmpty().Max(), [.. values]);
    }

    /// <summary>The numbers of one column, over the parts.</summary>
    private sealed record Tally(int Column, double Sum, double Largest, HashSet<double> Values);
}
