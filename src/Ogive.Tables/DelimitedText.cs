using nietras.SeparatedValues;

namespace Ogive.Tables;

/// <summary>Splits text into cells, finding the separator for itself.</summary>
internal static class DelimitedText
{
    private const int LinesToSniff = 50;

    public static List<RawRow> Parse(string text)
    {
        var separator = Sniff(text);
        if (separator != ' ' && text.Contains('"', StringComparison.Ordinal))
        {
            return ParseQuoted(text, separator);
        }

        var rows = new List<RawRow>();
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            rows.Add(new(rows.Count + 1, separator == ' '
                ? Array.ConvertAll(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), cell => cell.Trim('"'))
                : line.Split(separator, StringSplitOptions.TrimEntries)));
        }

        return rows;
    }

    private static List<RawRow> ParseQuoted(string text, char separator)
    {
        var rows = new List<RawRow>();
        using var reader = new Sep(separator).Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true, Trim = SepTrim.All }).FromText(text);
        foreach (var row in reader)
        {
            rows.Add(new(row.LineNumberFrom, row[..].ToStringsArray()));
        }

        return rows;
    }

    /// <summary>The first separator, in order of how seldom it means anything else, that most lines hold.</summary>
    private static char Sniff(string text)
    {
        var lines = new List<string>();
        using var reader = new StringReader(text);
        while (lines.Count < LinesToSniff && reader.ReadLine() is { } line)
        {
            if (line.Trim().Length > 0 && !line.StartsWith('#'))
            {
                lines.Add(line);
            }
        }

        return "\t;,".FirstOrDefault(separator => 2 * lines.Count(line => line.Contains(separator, StringComparison.Ordinal)) > lines.Count, ' ');
    }
}
