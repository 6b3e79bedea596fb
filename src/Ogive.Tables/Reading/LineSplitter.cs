namespace Ogive.Tables.Reading;

/// <summary>
/// Parts a line into cells. A quote counts only at the start of a cell, so that the one in <c>5" mesh</c> swallows
/// nothing.
/// </summary>
internal static class LineSplitter
{
    /// <summary>
    /// Fills <paramref name="cells"/>. False when the line ends inside quotes; its rest is then the last cell.
    /// </summary>
    public static bool Split(ReadOnlySpan<char> line, char separator, List<string> cells)
    {
        cells.Clear();
        var isSpaced = separator == ' ';
        while (true)
        {
            line = isSpaced ? line.TrimStart(" \t") : line.TrimStart(' ');
            if (isSpaced && line.IsEmpty)
            {
                return true;
            }

            // Spreadsheet exports write ="007" to keep leading zeros.
            var opening =
                line is ['"', ..] ? 1
                : line is ['=', '"', ..] ? 2
                : 0;
            var closing = opening == 0 ? 0 : ClosingQuote(line, opening);
            if (closing < 0)
            {
                cells.Add(line.ToString());
                return false;
            }

            var rest = line[closing..];
            var end = (isSpaced ? rest.IndexOfAny(' ', '\t') : rest.IndexOf(separator)) is var at and >= 0
                ? closing + at
                : line.Length;
            Add(
                cells,
                isSpaced,
                opening > 0 && line[(closing + 1)..end].IsWhiteSpace()
                    ? Grid.Trim(line[opening..closing]).Replace("\"\"", "\"", StringComparison.Ordinal)
                    : Grid.Trim(line[..end])
            );
            if (end == line.Length)
            {
                return true;
            }

            line = line[(end + 1)..];
        }
    }

    private static int ClosingQuote(ReadOnlySpan<char> line, int from)
    {
        while (line[from..].IndexOf('"') is var next and >= 0)
        {
            from += next;
            if (line[(from + 1)..] is not ['"', ..])
            {
                return from;
            }

            from += 2;
        }

        return -1;
    }

    /// <summary>Among spaces, "Length (cm)", "# length" and "Raising factor" are each one cell.</summary>
    private static void Add(List<string> cells, bool isSpaced, string cell)
    {
        if (
            isSpaced
            && cells is [.., { Length: < 100 } last]
            && (
                cells is ["#"]
                || (cells.Count == 1 && cell.Equals("factor", StringComparison.OrdinalIgnoreCase))
                || (cell is ['(' or '[', var first, .., ')' or ']'] && !char.IsAsciiDigit(first))
            )
        )
        {
            cells[^1] = $"{last} {cell}";
        }
        else
        {
            cells.Add(cell);
        }
    }
}
