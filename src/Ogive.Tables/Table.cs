using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>The cells of one line of a file, trimmed, with its line number from 1.</summary>
internal sealed record RawRow(int Line, string[] Cells);

/// <summary>Lines that were left out for one reason.</summary>
/// <param name="Reason">What they are, as in "totals".</param>
/// <param name="Lines">Their line numbers.</param>
/// <param name="MayBeData">Whether they could have been meant as data, which earns a warning.</param>
internal sealed record SkippedRows(Text Reason, IReadOnlyList<int> Lines, bool MayBeData);

/// <summary>The data rows of a file, under their headers.</summary>
internal sealed class Table
{
    private readonly int[] lines;

    public Table(string source, string[]? header, IReadOnlyList<RawRow> rows, IReadOnlyList<SkippedRows> skipped)
    {
        (Source, HasHeader, Skipped) = (source, header is not null, skipped);
        lines = new int[rows.Count];
        var width = header?.Length ?? rows.Max(row => row.Cells.Length);
        var columns = new Column[width];
        for (var c = 0; c < width; c++)
        {
            var cells = new string[rows.Count];
            for (var row = 0; row < cells.Length; row++)
            {
                lines[row] = rows[row].Line;
                cells[row] = c < rows[row].Cells.Length ? rows[row].Cells[c] : "";
                HasDecimalCommas = HasDecimalCommas || NumberText.ProvesDecimalComma(cells[row]);
            }

            columns[c] = new(this, c + 1, header?[c] ?? "", cells);
        }

        Columns = columns;
    }

    /// <summary>The name of the file.</summary>
    public string Source { get; }

    public bool HasHeader { get; }

    public bool HasDecimalCommas { get; }

    public IReadOnlyList<Column> Columns { get; }

    public int RowCount => lines.Length;

    public IReadOnlyList<SkippedRows> Skipped { get; }

    /// <summary>The line of the file, from 1, that a data row came from: the row number that a spreadsheet shows.</summary>
    public int LineOf(int row) => lines[row];
}
