using System.Globalization;
using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Where a cell stands in the user's own file.</summary>
/// <param name="Source">The file, with its sheet if it has several.</param>
/// <param name="Line">The row, from 1.</param>
/// <param name="Column">The column, from 1, if the cell has one.</param>
/// <param name="Absence">Why there is no such cell, when there is none.</param>
internal sealed record Place(string Source, int Line, int? Column = null, Text? Absence = null);

/// <summary>Where the values of a column come from.</summary>
internal enum ColumnOrigin
{
    /// <summary>A cell in each row.</summary>
    Rows,

    /// <summary>One value for a whole haul, from a table of hauls or a row under the counts.</summary>
    Haul,

    /// <summary>A row of fractions or raising factors under the counts.</summary>
    SamplingRow,
}

/// <summary>
/// A column before it has its place in a table. It is a view of cells that are kept elsewhere, so reshaping copies
/// none.
/// </summary>
internal sealed record Field(
    string Name,
    Func<int, Cell> CellAt,
    Func<int, Place> PlaceOf,
    ColumnOrigin Origin = ColumnOrigin.Rows
)
{
    /// <summary>
    /// Whether it was worked out from the file's own columns, and is to be preferred to them for a role.
    /// </summary>
    public bool IsDerived { get; init; }

    /// <summary>
    /// Whether the analysis or an option knows its header, so that its labels are not merely looked at.
    /// </summary>
    public bool IsKnown { get; init; }
}

/// <summary>
/// One column of a table. Nothing is asked of a cell until it is read, so a column that no one uses can hold anything.
/// </summary>
internal sealed class Column(int number, Field view)
{
    private const double LargestAmount = 1e15;

    public Field Field { get; } = view;

    /// <summary>Its place, from 1.</summary>
    public int Number { get; } = number;

    /// <summary>Its header; its number when it has none.</summary>
    public string Name { get; } = view.Name.Length > 0 ? view.Name : number.ToString(CultureInfo.InvariantCulture);

    public bool IsNamed => Field.Name.Length > 0;

    /// <summary>Its header as <see cref="Header.Key"/> gives it.</summary>
    public string Key { get; } = Header.Key(view.Name);

    /// <summary>The symbol of the unit that its header states, or what it has in brackets if that is no unit.</summary>
    public string? Unit { get; } = Header.Split(view.Name).Unit;

    /// <summary>A cell as it was written, trimmed.</summary>
    public string this[int row] => Field.IsKnown ? ReadLabel(row) : Field.CellAt(row).Text;

    /// <summary>A cell as a name or a code. One whose value is not known is refused.</summary>
    public string ReadLabel(int row)
    {
        var cell = Field.CellAt(row);
        return cell.Kind == CellKind.Unknown && FaultOf(row) is { } fault ? throw Error(row, fault) : cell.Text;
    }

    /// <summary>
    /// Why a cell would be refused as an amount, though it is neither missing nor mistyped; else null.
    /// </summary>
    public Text? FaultOf(int row) => (Field.CellAt(row) as FaultyCell)?.Fault;

    public bool IsBlank(int row) => Field.CellAt(row).Kind == CellKind.Blank;

    /// <summary>Whether a cell is blank or says that it has no value, as NA does.</summary>
    public bool IsMissing(int row) => Field.CellAt(row).Kind <= CellKind.Missing;

    /// <summary>Whether a cell is a number such as 1,234 that could be read in two ways.</summary>
    public bool IsInDoubt(int row) => Field.CellAt(row).IsInDoubt;

    public bool TryRead(int row, out double number) => !double.IsNaN(number = Field.CellAt(row).Number);

    /// <summary>A cell as a finite number.</summary>
    public double Read(int row) =>
        TryRead(row, out var number)
            ? number
            : throw Error(
                row,
                FaultOf(row) is { } fault ? fault
                    : IsMissing(row) ? TableText.MissingNumber
                    : IsInDoubt(row) ? TableText.CommaAmbiguous(this[row])
                    : TableText.NotANumber(Shorten(this[row]))
            );

    /// <summary>A cell as a count, weight or other amount that cannot be negative.</summary>
    public double ReadAmount(int row) =>
        Field.CellAt(row) switch
        {
            FaultyCell faulty => throw Error(row, faulty.Fault),
            { Number: >= 0 and <= LargestAmount } cell => cell.Number,
            _ => throw Error(row, Read(row) < 0 ? TableText.Negative(this[row]) : TableText.TooLarge(this[row])),
        };

    /// <summary>An error that names the file, row and column. The problem should end with its remedy.</summary>
    public InputException Error(int row, Text problem)
    {
        var place = Field.PlaceOf(row);
        return new(TableText.InCell(place.Source, place.Line, Name, place.Absence ?? problem))
        {
            Line = place.Line,
            Column = place.Column,
        };
    }

    private static string Shorten(string cell) => cell.Length > 60 ? cell[..60] + "…" : cell;
}
