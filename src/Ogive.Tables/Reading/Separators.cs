namespace Ogive.Tables.Reading;

/// <summary>Finds what parts the cells of a text file. A space stands for any run of spaces and tabs.</summary>
internal static class Separators
{
    /// <summary>
    /// The separator that lays bare the most numbers. A tie goes to the one that least often means anything else.
    /// </summary>
    public static char Sniff(List<string> firstLines)
    {
        var lines = firstLines.FindAll(line => line.Trim() is [not '#', ..]);
        var (best, most) = (' ', 0);
        foreach (var separator in "\t;|,")
        {
            if (Score(lines, separator) is var score && score > most)
            {
                (best, most) = (separator, score);
            }
        }

        // Spaces also stand within labels and between thousands, so they displace a tab only where it gives ragged
        // rows.
        var isSpaced =
            best == '\t'
                ? !IsEven(lines, '\t') && IsEven(lines, ' ')
                : (best == ',' || 2 * lines.Count(line => line.Contains(best, StringComparison.Ordinal)) < lines.Count)
                    && Score(lines, ' ') > most;
        return isSpaced ? ' ' : best;
    }

    private static int Score(List<string> lines, char separator)
    {
        var (cells, score) = (new List<string>(), 0);
        foreach (var line in lines)
        {
            LineSplitter.Split(line, separator, cells);

            // A line that is parted at all counts for a little, which decides among tables of words.
            if (cells.Count > 1)
            {
                score += (separator == ' ' ? 0 : 1) + (10 * cells.Count(IsBareNumber));
            }
        }

        return score;
    }

    private static bool IsBareNumber(string cell) =>
        cell is [>= '0' and <= '9', ..] && new Cell(cell).Kind == CellKind.Quantity;

    private static bool IsEven(List<string> lines, char separator)
    {
        var (cells, width) = (new List<string>(), 0);
        return lines.TrueForAll(line =>
        {
            LineSplitter.Split(line, separator, cells);
            return cells.Count == (width = width == 0 ? cells.Count : width);
        });
    }
}
