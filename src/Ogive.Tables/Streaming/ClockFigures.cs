namespace Ogive.Tables.Streaming;

/// <summary>
/// Finds how a column writes times of day as bare numbers: 930 is 09:30 beside 1430, and 00:09:30 beside 143000.
/// </summary>
internal sealed class ClockFigures
{
    /// <summary>A large fleet's first hour alone can fill many thousands of rows.</summary>
    private const int EnoughCells = 200_000;

    private const int EnoughOfAKind = 100;

    /// <summary>The cells with other text, then with up to 2, 4 and 6 figures.</summary>
    private readonly int[] byWidth = new int[4];

    public bool IsSettled =>
        byWidth[0] >= EnoughOfAKind || byWidth[^1] >= EnoughCells / 100 || byWidth.Sum() >= EnoughCells;

    /// <summary>
    /// The figures in a whole time: 2 for hours, 4 with minutes, 6 with seconds; null if times are not bare numbers.
    /// </summary>
    public int? Width =>
        Array.FindLastIndex(byWidth, count => count * EnoughOfAKind > byWidth.Sum()) is var widest and > 0
            ? 2 * widest
            : null;

    public void Add(ReadOnlySpan<char> cell)
    {
        if (!CellText.IsMissing(cell))
        {
            var figures = Stamp.FiguresOf(cell).Length;
            byWidth[figures > 6 ? 0 : (figures + 1) / 2]++;
        }
    }
}
