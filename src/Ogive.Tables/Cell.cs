namespace Ogive.Tables;

/// <summary>What a cell holds, as far as the shape of a table depends on it.</summary>
internal enum CellKind : byte
{
    Blank,

    /// <summary>NA and the like.</summary>
    Missing,

    /// <summary>A number, or a class such as 20-22.</summary>
    Quantity,
    Word,

    /// <summary>Words that label a row of totals.</summary>
    Total,
}

/// <summary>
/// A cell's text and its meaning. Equal cells of a column share one, so a long file costs little more than an index a
/// cell.
/// </summary>
internal sealed class Cell
{
    private readonly string? text;

    /// <summary>Reads some text.</summary>
    /// <param name="text">The text, trimmed.</param>
    /// <param name="isCompact">Whether to keep a serial number as its value alone, which halves its size.</param>
    public Cell(string text, bool isCompact = false)
    {
        this.text =
            isCompact && text is [not '0', ..] and { Length: < 16 } && !text.AsSpan().ContainsAnyExceptInRange('0', '9')
                ? null
                : text;
        (Number, Marks) = NumberText.Read(text);
        Kind =
            text.Length == 0 ? CellKind.Blank
            : !double.IsNaN(Number) || IsInDoubt || LengthClass.Parse(text) is not null ? CellKind.Quantity
            : NumberText.IsMissing(text) ? CellKind.Missing
            : Header.IsTotal(text) ? CellKind.Total
            : CellKind.Word;
    }

    public static Cell Blank { get; } = new("");

    public string Text => text ?? ((long)Number).ToString(System.Globalization.CultureInfo.InvariantCulture);

    public CellKind Kind { get; }

    public Marks Marks { get; }

    /// <summary>NaN when it is no number, or is still in doubt.</summary>
    public double Number { get; private set; }

    /// <summary>Whether it is a number such as 1,234 whose mark nothing has yet explained.</summary>
    public bool IsInDoubt => Marks is Marks.DoubtfulComma or Marks.DoubtfulPoint && double.IsNaN(Number);

    public bool IsWord => Kind >= CellKind.Word;

    public void Settle(bool marksDecimals) => Number = NumberText.Settle(Text, marksDecimals);
}
