using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// Finds where a grid's data start, and which of the rows above are its header. All others above are titles.
/// </summary>
internal sealed class Top
{
    private const int RowsToSample = 200;

    private readonly Grid grid;
    private readonly ReadOptions options;
    private readonly List<Cell[]> sample;
    private readonly bool[] isNumeric;

    /// <summary>Looks at the first of some rows, which hold no comments.</summary>
    public Top(Grid grid, List<int> rows, ReadOptions options)
    {
        (this.grid, this.options) = (grid, options);
        sample = rows.GetRange(0, Math.Min(rows.Count, RowsToSample)).ConvertAll(grid.Row);
        Width = UsualWidth();
        isNumeric = NumericColumns();
        FirstData = FindData();
        FindHeader();
    }

    /// <summary>The first row of data, as a place among the rows given.</summary>
    public int FirstData { get; private set; }

    /// <summary>How many rows stand above the header.</summary>
    public int Titles { get; private set; }

    /// <summary>The place of the row of names, if there is one.</summary>
    public int? Names { get; private set; }

    /// <summary>The row above the names, which may group them.</summary>
    public string[] Groups { get; private set; } = [];

    /// <summary>The row of units below the names.</summary>
    public string[] Units { get; private set; } = [];

    /// <summary>How many cells most rows of data have.</summary>
    public int Width { get; }

    public static int Filled(Cell[] row) => row.Count(cell => cell.Kind != CellKind.Blank);

    public static int Quantities(Cell[] row) => row.Count(cell => cell.Kind == CellKind.Quantity);

    public static string[] Texts(Cell[] row) => Array.ConvertAll(row, cell => cell.Text);

    public bool IsNumeric(int column) => column < isNumeric.Length && isNumeric[column];

    private static int Words(Cell[] row) => row.Count(cell => cell.IsWord);

    /// <summary>
    /// Wide rows weigh more, so that a long preamble of names and values does not outvote a short table.
    /// </summary>
    private int UsualWidth()
    {
        var votes = new int[grid.ColumnCount + 1];
        sample.ForEach(row => votes[row.Length] += 1 + (10 * row.Length * Math.Min(Quantities(row), 2)));
        return Array.LastIndexOf(votes, votes.Max());
    }

    private bool[] NumericColumns()
    {
        var (numbers, words) = (new int[grid.ColumnCount], new int[grid.ColumnCount]);
        foreach (var row in sample.Where(row => row.Length >= Width && Quantities(row) > 0))
        {
            for (var c = 0; c < row.Length; c++)
            {
                numbers[c] += row[c].Kind == CellKind.Quantity ? 1 : 0;
                words[c] += row[c].IsWord ? 1 : 0;
            }
        }

        var numeric = new bool[numbers.Length];
        for (var c = 0; c < numeric.Length; c++)
        {
            numeric[c] = numbers[c] > 0 && numbers[c] >= words[c];
        }

        return numeric;
    }

    private bool IsData(Cell[] row) =>
        !row.Where((cell, c) => cell.IsWord && isNumeric[c]).Any()
        && row.Where((cell, c) => !Header.IsUnit(cell.Text) && isNumeric[c]).Any();

    private int FindData()
    {
        var first = 0;
        while (
            first < sample.Count && !(sample[first].Length >= Width && IsData(sample[first]) && !IsHeaderBelow(first))
        )
        {
            first++;
        }

        if (first == sample.Count)
        {
            // No row is clean, so the first that is wide enough is taken for the header, and its cells will be named as
            // they are read.
            return sample.FindIndex(row => row.Length >= Width) + 1;
        }

        while (first > 0 && IsData(sample[first - 1]))
        {
            first--;
        }

        return IsRowOfMeshes(first) ? first + 1 : first;
    }

    /// <summary>Above a header, "Year, 1998" is no row of data.</summary>
    private bool IsHeaderBelow(int at) =>
        sample[at][0].Kind != CellKind.Quantity
        && (at == 0 || Known(sample[at - 1]) < 2)
        && at + 1 < sample.Count
        && Quantities(sample[at + 1]) == 0
        && Known(sample[at + 1]) > 1;

    /// <summary>Rising numbers beside an empty corner, with no full header above them.</summary>
    private bool IsRowOfMeshes(int at)
    {
        var row = sample[at];
        return row.Length > 2
            && row[0].Kind == CellKind.Blank
            && isNumeric[0]
            && (at == 0 || sample[at - 1].Length < row.Length)
            && Enumerable.Range(2, row.Length - 2).All(c => row[c].Number > row[c - 1].Number);
    }

    private void FindHeader()
    {
        var names = FirstData - 1;
        while (names > 0 && IsFaultyData(sample[names], sample[names - 1]))
        {
            FirstData = names--;
        }

        if (names > 0 && IsUnits(sample[names], sample[names - 1]))
        {
            Units = Texts(sample[names--]);
        }

        var hasGroups =
            names > 0
            && !grid.IsSpaced
            && !Footer.MentionsSampling(sample[names - 1])
            && (Filled(sample[names - 1]) > 1 || sample[names - 1][0].Kind == CellKind.Blank);
        if (names < 0 || (Filled(sample[names]) < Math.Min(2, Width) && !hasGroups) || IsSpacedTitle(sample[names]))
        {
            Titles = FirstData;
            return;
        }

        (Names, Groups, Titles) = (names, hasGroups ? Texts(sample[names - 1]) : [], hasGroups ? names - 1 : names);
    }

    private bool IsSpacedTitle(Cell[] row) =>
        grid.IsSpaced && row.Length != Width && !Array.Exists(row, cell => options.IsKnown(cell.Text));

    /// <summary>A first row with a typing slip must be refused as data, and never pass for the header.</summary>
    private bool IsFaultyData(Cell[] row, Cell[] above) =>
        (Quantities(row) > 0 || (row.Length == 1 && !Header.IsUnit(row[0].Text)))
        && (Known(row) == 0 || Known(above) > Known(row))
        && (grid.IsSpaced ? above.Length == Width : above.Length >= Math.Max(row.Length, Math.Min(2, Width)))
        && Filled(above) >= above.Length - 1
        && Words(above) >= Words(row);

    private bool IsUnits(Cell[] row, Cell[] above) =>
        Filled(above) >= Math.Max(2, Filled(row))
        && (!grid.IsSpaced || above.Length == Width)
        && (
            Array.TrueForAll(row, cell => Header.IsUnit(cell.Text))
            || (
                Quantities(row) == 0
                && Filled(above) >= Width
                && Known(above) > Math.Max(1, Known(row))
                && Texts(above).Distinct().Count() == above.Length
            )
        );

    private int Known(Cell[] row) => Texts(row).Distinct().Count(text => !Header.IsUnit(text) && options.IsKnown(text));
}
