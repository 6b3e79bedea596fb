using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Catches by haul and length, as read from a table.</summary>
/// <param name="Hauls">The hauls; one, when the table names none.</param>
/// <param name="Compartments">What each count is of.</param>
/// <param name="Unit">The unit of the lengths, if known.</param>
/// <param name="RowsOfHaul">The table's rows for each haul, by name.</param>
internal sealed record Catches(
    IReadOnlyList<Haul> Hauls,
    IReadOnlyList<Term> Compartments,
    string? Unit,
    IReadOnlyDictionary<string, IReadOnlyList<int>> RowsOfHaul
)
{
    /// <summary>Where the table keeps each compartment.</summary>
    public IReadOnlyList<Compartment> Sources { get; init; } = [];

    /// <summary>Whether the compartments are the fish that a grid stopped, and those that went through it.</summary>
    public bool IsGrid { get; init; }

    /// <summary>Whether each haul is of one gear.</summary>
    public bool IsUnpaired { get; init; }

    /// <summary>For a haul that is one gear's part of a haul in the file, the name of that haul.</summary>
    public IReadOnlyDictionary<string, string> Wholes { get; init; } = new Dictionary<string, string>();

    /// <summary>The same without the pairs in which only one gear fished.</summary>
    public Catches OfWholePairs() =>
        IsUnpaired
            ? this
            : this with
            {
                Hauls = [.. Hauls.Where(haul => haul.Classes.Any(c => !c.Fractions.Contains(0)))],
            };

    public string NameInFile(string haul) => Wholes.GetValueOrDefault(haul, haul);

    public bool IsSubsampled => Hauls.Any(haul => haul.Classes.Any(c => c.Fractions.Any(q => q is > 0 and < 1)));

    /// <summary>
    /// A row that holds a haul's value in a column, such as its mesh. The value may stand once, but must not vary.
    /// </summary>
    public static int RowOfValue(string haul, IReadOnlyList<int> rows, Column column)
    {
        var first = rows.FirstOrDefault(row => !column.IsMissing(row), -1);
        if (first < 0)
        {
            throw column.Error(rows[0], InputText.NoValueForHaul(haul));
        }

        var isNumber = column.TryRead(first, out var number);
        var other = rows.FirstOrDefault(
            row =>
                !column.IsMissing(row)
                && column[row] != column[first]
                && !(isNumber && column.TryRead(row, out var cell) && cell == number),
            -1
        );
        return other < 0
            ? first
            : throw column.Error(other, InputText.VariesWithinHaul(haul, column[first], column[other]));
    }

    public int RowOfValue(Haul haul, Column column) => RowOfValue(haul.Name, RowsOfHaul[haul.Name], column);
}
