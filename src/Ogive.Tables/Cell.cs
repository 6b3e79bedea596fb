using System.Globalization;
using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>What a cell holds, as far as the shape of a table depends on it.</summary>
internal enum CellKind : byte
{
    Blank,

    /// <summary>NA and the like.</summary>
    Missing,

    /// <summary>
    /// Something stands there, but its value is not known, as with a formula that was never worked out.
    /// </summary>
    Unknown,

    /// <summary>A number, or a class such as 20-22.</summary>
    Quantity,
    Word,

    /// <summary>Words that may label a row of totals.</summary>
    Total,
}

/// <summary>
/// A cell's text and its meaning. Equal cells of a column share one, so a long file costs little more than an index a
/// cell.
/// </summary>
internal class Cell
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
            : Header.IsTotal(text) || Header.IsAll(text) ? CellKind.Total
            : CellKind.Word;
    }

    protected Cell(string text, CellKind kind, double number) => (this.text, Kind, Number) = (text, kind, number);

    public static Cell Blank { get; } = new("");

    public string Text => text ?? ((long)Number).ToString(CultureInfo.InvariantCulture);

    public CellKind Kind { get; }

    public Marks Marks { get; }

    /// <summary>NaN when it is no number, or is still in doubt.</summary>
    public double Number { get; private set; }

    /// <summary>Whether it is a number such as 1,234 whose mark nothing has yet explained.</summary>
    public bool IsInDoubt => Marks is Marks.DoubtfulComma or Marks.DoubtfulPoint && double.IsNaN(Number);

    public bool IsWord => Kind >= CellKind.Word;

    /// <summary>A number that was worked out, whose point is therefore never in doubt.</summary>
    public static Cell Of(double number) =>
        new(number.ToString("G15", CultureInfo.InvariantCulture), CellKind.Quantity, number);

    public void Settle(bool marksDecimals) => Number = NumberText.Settle(Text, marksDecimals);
}

/// <summary>A cell that does no harm until it is read, and is then refused.</summary>
internal sealed class FaultyCell : Cell
{
    /// <summary>A cell with no value.</summary>
    public FaultyCell(string text, Text fault)
        : base(text, CellKind.Unknown, double.NaN) => Fault = fault;

    /// <summary>A number that may serve as a label or a measurement, but not as an amount to add up.</summary>
    public FaultyCell(Cell number, Text fault)
        : base(number.Text, number.Kind, number.Number) => Fault = fault;

    /// <summary>What is wrong, and its remedy.</summary>
    public Text Fault { get; }
}
