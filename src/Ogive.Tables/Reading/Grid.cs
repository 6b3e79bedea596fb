namespace Ogive.Tables.Reading;

/// <summary>Cells that are merged into one. Lines count from 1 and columns from 0.</summary>
internal sealed record MergedRange(int FirstLine, int LastLine, int FirstColumn, int LastColumn);

/// <summary>
/// The cells of a file or sheet as they stand, less its blank rows. Nothing is yet known of headers or data.
/// </summary>
/// <param name="source">What messages call it.</param>
/// <param name="separator">What parted the cells; null for a sheet of a workbook.</param>
/// <param name="capacity">The rows to make room for, since lists that grow leave as much again behind them.</param>
internal sealed class Grid(string source, char? separator, int capacity = 0)
{
    /// <summary>No cell's own text starts with this, as <see cref="Trim"/> takes it off.</summary>
    private const char UnsavedMark = '\0';

    private readonly List<Strip> strips = [];
    private readonly List<int> lines = new(capacity);
    private readonly List<int> widths = new(capacity);

    public string Source { get; set; } = source;

    public char? Separator { get; } = separator;

    /// <summary>Whether runs of spaces part the cells, so that a blank cell leaves no trace.</summary>
    public bool IsSpaced => Separator == ' ';

    /// <summary>The ranges of a sheet that are merged into one cell.</summary>
    public List<MergedRange> Merges { get; } = [];

    public int RowCount => lines.Count;

    public int ColumnCount => strips.Count;

    public Cell this[int row, int column] => column < strips.Count ? strips[column][row] : Cell.Blank;

    public int LineOf(int row) => lines[row];

    /// <summary>The first row that is on or after a line.</summary>
    public int RowFrom(int line) => lines.BinarySearch(line) is var at and >= 0 ? at : ~lines.BinarySearch(line);

    /// <summary>How many cells a row was written with, blank ones included.</summary>
    public int WidthOf(int row) => widths[row];

    /// <summary>A row's cells, up to the last that is not blank.</summary>
    public Cell[] Row(int row)
    {
        var cells = new Cell[ExtentOf(row)];
        for (var c = 0; c < cells.Length; c++)
        {
            cells[c] = this[row, c];
        }

        return cells;
    }

    /// <summary>How many cells a row has, up to the last that is not blank.</summary>
    public int ExtentOf(int row)
    {
        var extent = Math.Min(widths[row], strips.Count);
        while (this[row, extent - 1].Kind == CellKind.Blank)
        {
            extent--;
        }

        return extent;
    }

    /// <summary>The column of a row's first cell that is not blank.</summary>
    public int StartOf(int row)
    {
        var column = 0;
        while (this[row, column].Kind == CellKind.Blank)
        {
            column++;
        }

        return column;
    }

    /// <summary>What a sheet's reader gives to <see cref="Add"/> for a formula that has no saved value.</summary>
    public static string Unsaved(string formula) => $"{UnsavedMark}={formula}";

    public void Add(int line, List<string> cells)
    {
        var extent = cells.FindLastIndex(cell => cell.Length > 0) + 1;
        if (extent == 0)
        {
            return;
        }

        Limits.CheckSize(Source, RowCount + 1, Math.Max(extent, strips.Count));
        while (strips.Count < extent)
        {
            strips.Add(new(RowCount, (long)capacity * extent <= Limits.Cells ? capacity : 0));
        }

        for (var c = 0; c < strips.Count; c++)
        {
            strips[c].Add(c < extent ? cells[c] : "");
        }

        lines.Add(line);
        widths.Add(cells.Count);
    }

    /// <summary>Drops the spaces and the invisible characters that copying and exporting leave round a cell.</summary>
    public static string Trim(ReadOnlySpan<char> cell)
    {
        while (cell.Length > 0 && IsPadding(cell[0]))
        {
            cell = cell[1..];
        }

        while (cell.Length > 0 && IsPadding(cell[^1]))
        {
            cell = cell[..^1];
        }

        return cell.ToString();
    }

    private static bool IsPadding(char letter) =>
        letter is '\0' or '\u001a' or '\ufeff' or '\u200b' || char.IsWhiteSpace(letter);

    /// <summary>One column, which starts at the first row that reaches it.</summary>
    private sealed class Strip(int firstRow, int capacity)
    {
        /// <summary>
        /// A column with more different values is one of serial numbers, and remembering them would save nothing.
        /// </summary>
        private const int MostRemembered = 50_000;

        private readonly Dictionary<string, int> known = [];
        private readonly List<Cell> values = [];
        private readonly List<int> codes = new(capacity);

        public Cell this[int row] => row < firstRow ? Cell.Blank : values[codes[row - firstRow]];

        public void Add(string text)
        {
            if (!known.TryGetValue(text, out var code))
            {
                code = values.Count;
                values.Add(
                    text is [UnsavedMark, ..]
                        ? new FaultyCell(text[1..], WorkbookText.NoSavedValue)
                        : new Cell(text, isCompact: code >= MostRemembered)
                );
                if (code < MostRemembered)
                {
                    known[text] = code;
                }
            }

            codes.Add(code);
        }
    }
}
