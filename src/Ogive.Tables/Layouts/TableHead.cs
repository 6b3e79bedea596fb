using Ogive.Tables.Reading;

namespace Ogive.Tables.Layouts;

/// <summary>
/// Finds where a grid's data start, and which of the rows above are its header. All others above are titles.
/// </summary>
internal sealed class TableHead
{
    private const int RowsToSample = 200;

    private readonly Grid grid;
    private readonly ReadOptions options;
    private readonly List<Cell[]> sample;

    /// <summary>Looks at the first of some rows, which hold no comments.</summary>
    public TableHead(Grid grid, List<int> rows, ReadOptions options)
    {
        (this.grid, this.options) = (grid, options);
        sample = rows.GetRange(0, Math.Min(rows.Count, RowsToSample)).ConvertAll(grid.Row);
        Pattern = new(sample, grid.ColumnCount);
        FirstData = FindData();
        FindHeader();
    }

    public RowPattern Pattern { get; }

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

    private int Width => Pattern.Width;

    /// <summary>A row with fewer cells is a title.</summary>
    private int FewestNames => Math.Min(2, Width);

    private int FindData()
    {
        var first = 0;
        while (first < sample.Count && !IsCleanData(first))
        {
            first++;
        }

        if (first == sample.Count)
        {
            // No row is clean, so the first that is wide enough is taken for the header, and its cells will be named as
            // they are read.
            return sample.FindIndex(row => row.Length >= Width) + 1;
        }

        while (first > 0 && Pattern.Fits(sample[first - 1]))
        {
            first--;
        }

        return IsRowOfMeshes(first) ? first + 1 : StartUnderKnownHeader(first);
    }

    /// <summary>
    /// Words in spare columns, or the blanks of an empty haul, keep the first rows from fitting the pattern. They are
    /// data all the same if a known header stands above them.
    /// </summary>
    private int StartUnderKnownHeader(int firstClean)
    {
        for (var names = 0; names < firstClean - 1; names++)
        {
            var header = sample[names];
            if (IsKnownHeader(header))
            {
                var first = HoldsOnlyUnits(sample[names + 1], header) ? names + 2 : names + 1;
                if (sample[first..firstClean].TrueForAll(row => IsDataUnder(header, row)))
                {
                    return first;
                }
            }
        }

        return firstClean;
    }

    private bool IsKnownHeader(Cell[] row)
    {
        var namesEveryNumber = Enumerable
            .Range(0, Width)
            .All(c => !Pattern.IsNumeric(c) || (c < row.Length && row[c].Kind != CellKind.Blank));
        return !Pattern.Fits(row) && KnownNames(row) >= (namesEveryNumber ? 1 : 2);
    }

    private bool IsDataUnder(Cell[] header, Cell[] row)
    {
        bool IsKnownColumn(int c) => c < header.Length && options.IsKnown(header[c].Text);
        Cell[] numbers = [.. row.Where((_, c) => Pattern.IsNumeric(c))];
        Cell[] known = [.. row.Where((_, c) => Pattern.IsNumeric(c) && IsKnownColumn(c))];
        var continuesHeader =
            KnownNames(numbers) >= KnownNames(header)
            || Array.Exists(known, cell => cell.IsWord && (Header.IsUnit(cell.Text) || options.IsKnown(cell.Text)));
        var isEmptyHaul = numbers.Words() == 0 && row[0].Kind != CellKind.Blank && !options.IsKnown(row[0].Text);
        return !continuesHeader && (known.Quantities() > 0 || isEmptyHaul);
    }

    /// <summary>
    /// Units that are spelled out could be names, such as "days" and "pounds", so they need known ones above.
    /// </summary>
    private bool HoldsOnlyUnits(Cell[] row, Cell[] above)
    {
        var mayBeSpelled = KnownNames(above) > KnownNames(row);
        return Array.TrueForAll(row, cell =>
            Header.IsUnit(cell.Text) || (mayBeSpelled && UnitWords.Symbol(cell.Text) is not null)
        );
    }

    private bool IsCleanData(int at) =>
        sample[at].Length >= Width && Pattern.Fits(sample[at]) && !IsDetailAboveHeader(at);

    /// <summary>Above a header, "Year, 1998" is no row of data.</summary>
    private bool IsDetailAboveHeader(int at)
    {
        var startsWithLabel = sample[at][0].Kind != CellKind.Quantity;
        var followsHeader = at > 0 && KnownNames(sample[at - 1]) > 1;
        var precedesHeader =
            at + 1 < sample.Count && sample[at + 1].Quantities() == 0 && KnownNames(sample[at + 1]) > 1;
        return startsWithLabel && !followsHeader && precedesHeader;
    }

    /// <summary>Rising numbers beside an empty corner, with no full header above them.</summary>
    private bool IsRowOfMeshes(int at)
    {
        var row = sample[at];
        var hasEmptyCorner = row.Length > 2 && row[0].Kind == CellKind.Blank && Pattern.IsNumeric(0);
        var hasFullRowAbove = at > 0 && sample[at - 1].Length >= row.Length;
        return hasEmptyCorner && !hasFullRowAbove && Rises(row[1..]);
    }

    private static bool Rises(Cell[] cells) => cells.Skip(1).Zip(cells, (b, a) => b.Number > a.Number).All(up => up);

    private void FindHeader()
    {
        var names = FirstData - 1;
        while (names > 0 && IsDataWithSlip(sample[names], sample[names - 1]))
        {
            FirstData = names--;
        }

        if (names > 0 && IsRowOfUnits(sample[names], sample[names - 1]))
        {
            Units = sample[names--].Texts();
        }

        var hasGroups = names > 0 && MayGroupNames(sample[names - 1]);
        if (names < 0 || (sample[names].Filled() < FewestNames && !hasGroups) || IsSpacedTitle(sample[names]))
        {
            Titles = FirstData;
            return;
        }

        Names = names;
        Groups = hasGroups ? sample[names - 1].Texts() : [];
        Titles = hasGroups ? names - 1 : names;
    }

    private bool MayGroupNames(Cell[] row)
    {
        var isTitle = row.Filled() == 1 && row[0].Kind != CellKind.Blank;
        return !grid.IsSpaced && !isTitle && !SamplingLabel.IsMentionedIn(row);
    }

    private bool IsSpacedTitle(Cell[] row) =>
        grid.IsSpaced && row.Length != Width && !Array.Exists(row, cell => options.IsKnown(cell.Text));

    /// <summary>A first row with a typing slip must be refused as data, and never pass for the header.</summary>
    private bool IsDataWithSlip(Cell[] row, Cell[] above)
    {
        var holdsValue = row.Quantities() > 0 || (row.Length == 1 && !HoldsOnlyUnits(row, above));
        var aboveNamesMore = KnownNames(row) == 0 || KnownNames(above) > KnownNames(row);
        var aboveIsWordier = above.Words() >= row.Words();
        return holdsValue && aboveNamesMore && aboveIsWordier && Spans(above, row);
    }

    /// <summary>Whether a row has a cell over each cell of another, but for one corner.</summary>
    private bool Spans(Cell[] above, Cell[] row)
    {
        var isWideEnough = grid.IsSpaced ? above.Length == Width : above.Length >= Math.Max(row.Length, FewestNames);
        return isWideEnough && above.Filled() >= above.Length - 1;
    }

    private bool IsRowOfUnits(Cell[] row, Cell[] above)
    {
        var aboveMayBeNames = above.Filled() >= Math.Max(2, row.Filled()) && (!grid.IsSpaced || above.Length == Width);

        var aboveIsWholeHeader = above.Filled() >= Width && above.Texts().Distinct().Count() == above.Length;
        var aboveNamesMore = KnownNames(above) > Math.Max(1, KnownNames(row));
        return aboveMayBeNames
            && (HoldsOnlyUnits(row, above) || (row.Quantities() == 0 && aboveIsWholeHeader && aboveNamesMore));
    }

    /// <summary>How many of a row's cells are headers that the analysis or the user's options know.</summary>
    private int KnownNames(Cell[] row) =>
        row.Texts().Distinct().Count(text => !Header.IsUnit(text) && options.IsKnown(text));
}
