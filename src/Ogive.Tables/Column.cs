using System.Globalization;
using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>One column of a table. Its cells stay text until asked for, so a column that no one uses can hold anything.</summary>
internal sealed class Column(Table table, int number, string name, string[] cells)
{
    /// <summary>Its place, from 1.</summary>
    public int Number { get; } = number;

    /// <summary>Its header; its number when it has none.</summary>
    public string Name { get; } = name.Length > 0 ? name : number.ToString(CultureInfo.InvariantCulture);

    public bool IsNamed { get; } = name.Length > 0;

    /// <summary>Its header as <see cref="Header.Key"/> gives it.</summary>
    public string Key { get; } = Header.Key(name);

    /// <summary>The unit that its header states, if any.</summary>
    public string? Unit { get; } = Header.Split(name).Unit;

    /// <summary>A cell as it was written, trimmed.</summary>
    public string this[int row] => cells[row];

    public bool IsBlank(int row) => cells[row].Length == 0;

    /// <summary>Whether a cell is blank or says that it has no value, as NA does.</summary>
    public bool IsMissing(int row) => NumberText.IsMissing(cells[row]);

    public bool TryRead(int row, out double number) => NumberText.TryParse(cells[row], table.HasDecimalCommas, out number);

    /// <summary>A cell as a finite number.</summary>
    public double Read(int row) => TryRead(row, out var number) ? number
        : throw Error(row, IsMissing(row) ? InputText.MissingNumber : NumberText.MayBeThousands(cells[row]) ? InputText.CommaAmbiguous(cells[row]) : InputText.NotANumber(cells[row]));

    /// <summary>A cell as a count, weight or other amount that cannot be negative.</summary>
    public double ReadAmount(int row) => Read(row) switch
    {
        < 0 => throw Error(row, InputText.Negative(cells[row])),
        > 1e15 => throw Error(row, InputText.TooLarge(cells[row])),
        var amount => amount,
    };

    /// <summary>An error that names the file, row and column. The problem should end with its remedy.</summary>
    public InputException Error(int row, Text problem) =>
        new(InputText.InCell(table.Source, table.LineOf(row), Name, problem)) { Line = table.LineOf(row), Column = Number };
}
