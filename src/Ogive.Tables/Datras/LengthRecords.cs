namespace Ogive.Tables.Datras;

/// <summary>
/// What each HL record says: the middle of its class, and how many animals it stands for in its haul.
/// </summary>
internal sealed class LengthRecords
{
    private readonly RecordSet hh;
    private readonly RecordSet hl;
    private readonly Dictionary<double, Cell> shared = [];

    /// <summary>
    /// A category's total is repeated on each of its records. It is the catch only where none has a number at length,
    /// and then only once.
    /// </summary>
    private readonly HashSet<int> repeatsTotal = [];

    public LengthRecords(RecordSet hh, RecordSet hl, List<SurveyHaul> hauls)
    {
        (this.hh, this.hl) = (hh, hl);
        foreach (var haul in hauls.Where(haul => !haul.Lengths.TrueForAll(HasNumberAtLength)))
        {
            foreach (var category in haul.Lengths.GroupBy(CategoryOf))
            {
                var bare = category.Where(row => !HasNumberAtLength(row));
                repeatsTotal.UnionWith(category.Any(HasNumberAtLength) ? bare : bare.Skip(1));
            }
        }
    }

    /// <summary>In cm. LngtClass is a lower bound, in mm for the two finest codes and in cm for the others.</summary>
    public Cell Length(SurveyHaul haul, int row)
    {
        var bound = hl[row, "LngtClass"];
        if (double.IsNaN(bound.Number))
        {
            return bound.IsWord || bound.IsInDoubt ? bound : Cell.Blank;
        }

        return hl[row, "LngtCode"].Text switch
        {
            "." => Of((bound.Number + 0.5) / 10),
            "0" => Of((bound.Number + 2.5) / 10),
            "1" or "2" or "5" => Of(bound.Number + (hl[row, "LngtCode"].Number / 2)),
            _ => Unusable(haul, hl, row, "LngtCode"),
        };
    }

    /// <summary>
    /// Raised for subsampling, and brought back from an hour to the haul's own time where DataType is C.
    /// </summary>
    public Cell Number(SurveyHaul haul, int row)
    {
        var isRejected = haul.IsValid && hl[row, "SpecVal"].Text is "0" or "2";
        var (count, factor) =
            HasNumberAtLength(row) ? (hl[row, "HLNoAtLngt"].Number, Raising(haul, row))
            : repeatsTotal.Contains(row) ? (0, 1)
            : (hl[row, "TotalNo"].Number, 1);
        var hours = hh[haul.Row, "DataType"].Text switch
        {
            "C" => hh[haul.Row, "HaulDur"].Number / 60,
            "R" or "S" or "P" => 1,
            _ => double.NaN,
        };
        return isRejected || (double.IsNaN(count) && !HasNumberAtLength(row)) ? NotCounted(haul, row)
            : !(count >= 0) ? Unusable(haul, hl, row, HasNumberAtLength(row) ? "HLNoAtLngt" : "TotalNo")
            : !(factor > 0) ? Unusable(haul, hl, row, "SubFactor")
            : !(hours > 0) ? Unusable(haul, hh, haul.Row, hh[haul.Row, "DataType"].Text == "C" ? "HaulDur" : "DataType")
            : Of(count * factor * hours);
    }

    /// <summary>No analysis reads an invalid haul, and its gaps are to be expected.</summary>
    private static Cell Unusable(SurveyHaul haul, RecordSet records, int row, string field) =>
        haul.IsValid
            ? new FaultyCell(
                "?",
                DatrasText.Unusable(field, records.Written(row, field), records.LineOf(row), haul.Name.Text)
            )
            : Cell.Blank;

    /// <summary>
    /// A species that was only seen or weighed, or whose record is marked invalid, is not a catch of 0.
    /// </summary>
    private Cell NotCounted(SurveyHaul haul, int row) =>
        haul.IsValid && hl[row, "SpecCode"].Kind != CellKind.Blank
            ? new FaultyCell(
                "?",
                DatrasText.NotCounted(hl[row, "SpecCode"].Text, hl.Written(row, "SpecVal"), haul.Name.Text)
            )
            : Cell.Blank;

    /// <summary>With no SubFactor, the category's total and number measured give it, if they are there.</summary>
    private double Raising(SurveyHaul haul, int row)
    {
        var (total, measured) = (hl[row, "TotalNo"].Number, hl[row, "NoMeas"].Number);
        var isSubsampled = total > measured && measured > 0 && hh[haul.Row, "DataType"].Text != "C";
        return hl[row, "SubFactor"].Kind > CellKind.Missing ? hl[row, "SubFactor"].Number
            : isSubsampled ? total / measured
            : 1;
    }

    private bool HasNumberAtLength(int row) => hl[row, "HLNoAtLngt"].Kind > CellKind.Missing;

    private (string Species, string Sex, string Category) CategoryOf(int row) =>
        (hl[row, "SpecCode"].Text, hl[row, "Sex"].Text, hl[row, "CatIdentifier"].Text);

    private Cell Of(double number) =>
        shared.TryGetValue(number, out var cell) ? cell : shared[number] = Cell.Of(number);
}
