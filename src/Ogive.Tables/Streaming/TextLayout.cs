using System.Text;
using System.Text.Unicode;
using nietras.SeparatedValues;

namespace Ogive.Tables.Streaming;

/// <summary>How a text file is laid out, as its first lines show.</summary>
/// <param name="Encoding">Its encoding, unless it has a byte-order mark.</param>
/// <param name="Separator">What is between cells. A space stands for any run of spaces.</param>
/// <param name="Headers">The columns' names; blank when it has none.</param>
/// <param name="LinesAbove">The lines before the first row of data.</param>
internal sealed record TextLayout(Encoding Encoding, char Separator, string[] Headers, int LinesAbove)
{
    private const int BytesToSniff = 1 << 16;

    /// <summary>A ping has a time and two coordinates at the least, which sets it apart from most titles.</summary>
    private const int FewestCells = 3;

    public static TextLayout Of(Stream stream, string source)
    {
        var head = new byte[BytesToSniff];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];

        // The last line, and its last character, may be cut short.
        var isWhole = head.Length < BytesToSniff;
        var encoding = Utf8.IsValid(
            isWhole ? head : head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1)
        )
            ? Encoding.UTF8
            : Encoding.Latin1;
        using var reader = new StreamReader(new MemoryStream(head), encoding);
        var text = reader.ReadToEnd();
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(StreamText.NotATrack(source));
        }

        var lines = text.Replace("\r\n", "\n", StringComparison.Ordinal)
            .Split('\n', '\r')
            .SkipLast(isWhole ? 0 : 1)
            .Index()
            .Where(line => line.Item.Trim().Length > 0 && !line.Item.StartsWith('#'))
            .Take(100)
            .ToList();
        var separator = "\t;|,".FirstOrDefault(
            mark => 2 * lines.Count(line => line.Item.Count(mark) >= FewestCells - 1) > lines.Count,
            ' '
        );
        var rows = lines.ConvertAll(line => (line.Index, Cells: Split(line.Item, separator)));
        var first = rows.FindIndex(row =>
            row.Cells.Count(cell => NumberText.LooksNumeric(cell) || CellText.TryAngle(cell, out _)) >= 2
            && row.Cells.Count(cell => cell.Length > 0) >= FewestCells
            && row.Cells.Length >= rows[rows.Count / 2].Cells.Length
        );
        if (first < 0)
        {
            throw new InputException(rows.Count < 2 ? TableText.NoRows(source) : StreamText.NotATrack(source));
        }

        // Rows that lack their position may come first, so the header is the last full line above in which no cell
        // starts with a digit.
        var header = rows.FindLastIndex(first, row =>
            row.Cells.Count(cell => cell.Length > 0) >= FewestCells
            && !row.Cells.Any(cell => cell is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..])
        );
        return header >= 0
            ? new(encoding, separator, rows[header].Cells, rows[header].Index + 1)
            : new(encoding, separator, Array.ConvertAll(rows[first].Cells, _ => ""), rows[first].Index);
    }

    /// <summary>A reader of rows with this separator.</summary>
    public static SepReaderOptions Options(char separator) =>
        new(new Sep(separator))
        {
            HasHeader = false,
            Unescape = true,
            DisableColCountCheck = true,
        };

    private static string[] Split(string line, char separator)
    {
        using var reader = Options(separator).FromText(line);
        return reader.MoveNext()
            ?
            [
                .. reader
                    .Current[..]
                    .ToStringsArray()
                    .Where(cell => separator != ' ' || cell.Length > 0)
                    .Select(cell => cell.Trim()),
            ]
            : [];
    }
}
