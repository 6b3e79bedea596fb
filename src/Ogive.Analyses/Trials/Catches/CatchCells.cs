using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Reads a row's counts, and the share of the catch that they are, in either layout.</summary>
internal sealed class CatchCells
{
    private readonly Dataset data;
    private readonly IReadOnlyList<Compartment> compartments;
    private readonly Column? count;

    public CatchCells(Dataset data, IReadOnlyList<Compartment> compartments, Column length)
    {
        (this.data, this.compartments) = (data, compartments);
        count = IsLong ? data.Find(CatchSettings.Count) ?? SpareCounts.Infer(data, CatchSettings.Count, length) : null;
        Share = new(data, compartments, Peek, [.. compartments.Select((_, j) => ColumnOf(j))]);
    }

    public bool IsLong => compartments[0].Code is not null;

    /// <summary>Whether each row is one fish.</summary>
    public bool AreSingleFish => IsLong && count is null;

    public int Compartments => compartments.Count;

    public MeasuredShare Share { get; }

    public CatchTotals? Totals => Share.Totals;

    /// <summary>The compartment of a row in the long layout; null for any other row.</summary>
    public int? CompartmentOf(int row)
    {
        for (var j = 0; IsLong && j < compartments.Count; j++)
        {
            if (compartments[j].Holds(row))
            {
                return j;
            }
        }

        return null;
    }

    /// <summary>The compartments for which a row gives a count, even zero.</summary>
    public IEnumerable<int> CountedIn(int row, int? only) =>
        only is { } own ? [own] : Enumerable.Range(0, Compartments).Where(j => !compartments[j].Column.IsMissing(row));

    /// <summary>A count, which must be a number.</summary>
    public double Count(int compartment, int row) =>
        data.Ignored.Count > 0 && data.Ignored.Contains((row, compartment))
            ? 0
            : ColumnOf(compartment)?.ReadAmount(row) ?? 1;

    /// <summary>A count that may be missing.</summary>
    public double CountOrZero(int compartment, int row) =>
        ColumnOf(compartment)?.IsMissing(row) == true ? 0 : Count(compartment, row);

    /// <summary>A count, or 0 for whatever is not one.</summary>
    public double Peek(int compartment, int row) => ColumnOf(compartment)?.AmountOrZero(row) ?? 1;

    /// <summary>All the fish in any row of the table.</summary>
    public double AnimalsIn(int row)
    {
        var sum = 0.0;
        for (var j = 0; j < (IsLong ? 1 : Compartments); j++)
        {
            sum += Peek(j, row);
        }

        return sum;
    }

    /// <inheritdoc cref="MeasuredShare.Of"/>
    public double Fraction(int compartment, int row, double fish) => Share.Of(compartment, row, fish);

    private Column? ColumnOf(int compartment) => IsLong ? count : compartments[compartment].Column;
}
