namespace Ogive.Tables.Reading;

/// <summary>Reads a text file into cells, a line at a time.</summary>
internal static class DelimitedText
{
    private const int LinesToSniff = 100;
    private const int MostLinesInCell = 50;

    public static Grid Read(byte[] bytes, string source, CancellationToken cancellation)
    {
        var first = FirstLines(bytes, source);
        var declared =
            first is [var top, ..] && top.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var stated]
                ? stated
                : (char?)null;
        var separator = declared ?? Separators.Sniff(first);
        var grid = new Grid(source, separator, Math.Min(bytes.AsSpan().Count((byte)'\n') + 1, Limits.Rows));
        var (cells, number) = (new List<string>(), 0);
        using var reader = TextDecoder.Open(bytes, source);
        while (reader.ReadLine() is { } line)
        {
            cancellation.ThrowIfCancellationRequested();
            var start = ++number;
            var isClosed = LineSplitter.Split(line, separator, cells) || line.StartsWith('#');
            while (!isClosed)
            {
                var mayGoOn = number++ - start < MostLinesInCell && line.Length < Limits.LineBytes;
                line += "\n" + (mayGoOn && reader.ReadLine() is { } more ? more : throw OpenQuote(source, start));
                isClosed = LineSplitter.Split(line, separator, cells);
            }

            // Two stray quotes, such as ditto marks, would make one cell of the rows between them.
            if (number > start && separator != ' ' && cells.Exists(cell => HoldsRows(cell, separator, cells.Count)))
            {
                throw OpenQuote(source, start);
            }

            if (start == 1 && HasRowNames(first, separator, cells.Count))
            {
                cells.Insert(0, "");
            }

            if (declared is null || start > 1)
            {
                grid.Add(start, cells);
            }
        }

        return grid;
    }

    private static bool HoldsRows(string cell, char separator, int width) =>
        cell.AsSpan().Count(separator) >= Math.Max(2, width - 1)
        && cell.Split(separator, '\n').Any(NumberText.LooksNumeric);

    /// <summary>R's write.table starts each row with a quoted name, over which the header has no cell.</summary>
    private static bool HasRowNames(List<string> lines, char separator, int headers)
    {
        var cells = new List<string>();
        return lines is [['"', ..], ['"', '1', '"', ..] second, ..]
            && separator != ','
            && LineSplitter.Split(second, separator, cells)
            && cells.Count == headers + 1;
    }

    private static List<string> FirstLines(byte[] bytes, string source)
    {
        using var reader = TextDecoder.Open(bytes, source);
        RefuseLongLines(bytes, source);
        var lines = new List<string>();
        for (var filled = 0; filled < LinesToSniff && reader.ReadLine() is { } line; )
        {
            if (lines.Count == 0 || line.Trim() is [not '#', ..])
            {
                lines.Add(line);
                filled++;
            }
        }

        // Some programs export a web page or XML under the name of a workbook.
        return lines is [['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..], ..]
            ? throw new InputException(TableText.NotText(source))
            : lines;
    }

    private static void RefuseLongLines(ReadOnlySpan<byte> bytes, string source)
    {
        while (bytes.Length > Limits.LineBytes)
        {
            var end = bytes[..Limits.LineBytes].LastIndexOfAny((byte)'\n', (byte)'\r');
            bytes =
                end >= 0
                    ? bytes[(end + 1)..]
                    : throw new InputException(LimitText.Line(source, Limits.LineBytes / Limits.Mebibyte));
        }
    }

    private static InputException OpenQuote(string source, int line) =>
        new(TableText.OpenQuote(source, line)) { Line = line };
}
