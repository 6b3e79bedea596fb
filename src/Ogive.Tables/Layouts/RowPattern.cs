namespace Ogive.Tables.Layouts;

/// <summary>What a grid's rows of data look like: how wide they are, and which columns hold numbers.</summary>
internal sealed class RowPattern
{
    private readonly bool[] isNumeric;

    public RowPattern(List<Cell[]> sample, int columns)
    {
        Width = UsualWidth(sample, columns);
        var full = sample.FindAll(row => row.Length >= Width && row.Quantities() > 0);
        isNumeric = new bool[columns];
        for (var c = 0; c < columns; c++)
        {
            isNumeric[c] = IsMostlyNumbers(full, c);
        }
    }

    /// <summary>How many cells most rows of data have.</summary>
    public int Width { get; }

    public bool IsNumeric(int column) => column < isNumeric.Length && isNumeric[column];

    /// <summary>Whether a row has a value where numbers stand, and no word there.</summary>
    public bool Fits(Cell[] row)
    {
        var underNumbers = row.Where((_, c) => isNumeric[c]).ToList();
        return !underNumbers.Exists(cell => cell.IsWord) && underNumbers.Exists(cell => !Header.IsUnit(cell.Text));
    }

    /// <summary>
    /// Wide rows weigh more, so that a long preamble of names and values does not outvote a short table.
    /// </summary>
    private static int UsualWidth(List<Cell[]> sample, int columns)
    {
        var votes = new int[columns + 1];
        sample.ForEach(row => votes[row.Length] += 1 + (10 * row.Length * Math.Min(row.Quantities(), 2)));
        return Array.LastIndexOf(votes, votes.Max());
    }

    private static bool IsMostlyNumbers(List<Cell[]> rows, int column)
    {
        var numbers = rows.Count(row => column < row.Length && row[column].Kind == CellKind.Quantity);
        return numbers > 0 && numbers >= rows.Count(row => column < row.Length && row[column].IsWord);
    }
}
