namespace Ogive.Tables.Datras;

/// <summary>A haul of a survey, by its HH record.</summary>
internal sealed record SurveyHaul(int Row, Cell Name, bool IsValid)
{
    /// <summary>The rows of its HL records.</summary>
    public List<int> Lengths { get; } = [];
}

/// <summary>
/// Joins each HL record to its haul, gives a haul with none a row of its own, and works out the columns that analyses
/// need.
/// </summary>
internal sealed class SurveyTable(string source, RecordSet hh, RecordSet hl)
{
    private const int NoRecord = -1;

    private static readonly string[] NameParts = ["Year", "Quarter", "Country", "Ship", "Gear", "StNo", "HaulNo"];

    private readonly List<(SurveyHaul Haul, int Record)> rows = [];
    private readonly List<int> strays = [];

    public Table Build()
    {
        hh.Require([.. NameParts, "HaulVal", "HaulDur", "DataType"]);
        hl.Require([.. NameParts, "SubFactor", "LngtCode", "LngtClass", "HLNoAtLngt"]);
        var hauls = Join();
        rows.AddRange(
            hauls.SelectMany(haul => haul.Lengths.DefaultIfEmpty(NoRecord), (haul, record) => (haul, record))
        );
        var catches = new LengthRecords(hh, hl, hauls);
        Cell[] truths = [new("false"), new("true")];
        List<Field> fields =
        [
            OfHaul("haul", "HaulNo", hauls, haul => haul.Name),
            OfHaul("valid", "HaulVal", hauls, haul => truths[haul.IsValid ? 1 : 0]),
            OfRecord("length (cm)", "LngtClass", catches.Length),
            OfRecord("catch", "HLNoAtLngt", catches.Number),
            OfHaul("area (m2)", "Distance", hauls, haul => Product(haul, "Distance", "WingSpread")),
            OfHaul("distance (m)", "Distance", hauls, haul => Product(haul, "Distance")),
            OfHaul("wing spread (m)", "WingSpread", hauls, haul => Product(haul, "WingSpread")),
            .. hh.Names.Select(HaulColumn).Skip(1),
            .. hl
                .Names.Select(LengthColumn)
                .Where(field => !hh.Names.Contains(field.Name, StringComparer.OrdinalIgnoreCase)),
        ];
        return new(source, rows.Count, fields, row => new(source, LineOf(row)))
        {
            Format = ExchangeFile.Format,
            Skipped = strays.Count == 0 ? [] : [new(source, DatrasText.NoHaulRecord, strays, MayBeData: true)],
        };
    }

    /// <summary>As 2009-Q1-SCO-SCO3-GOV-24-8, which can be typed in a list of hauls without quotes.</summary>
    private static string NameOf(RecordSet records, int row) =>
        string.Join(
            '-',
            NameParts.Select(part =>
                (part == "Quarter" ? "Q" : "") + (records[row, part].Text is { Length: > 0 } text ? text : "NA")
            )
        );

    private List<SurveyHaul> Join()
    {
        var hauls = new OrderedDictionary<string, SurveyHaul>();
        foreach (var row in hh.Rows)
        {
            var name = NameOf(hh, row);
            if (!hauls.TryAdd(name, new(row, new(name), hh[row, "HaulVal"].Text is "V" or "v")))
            {
                var line = hh.LineOf(row);
                throw new InputException(DatrasText.HaulTwice(source, line, name, hh.LineOf(hauls[name].Row)))
                {
                    Line = line,
                };
            }
        }

        foreach (var row in hl.Rows)
        {
            if (hauls.TryGetValue(NameOf(hl, row), out var haul))
            {
                haul.Lengths.Add(row);
            }
            else
            {
                strays.Add(hl.LineOf(row));
            }
        }

        return [.. hauls.Values];
    }

    /// <summary>
    /// Blank unless all are known and above 0. A word among them is passed on, to be refused if it is read.
    /// </summary>
    private Cell Product(SurveyHaul haul, params string[] names)
    {
        var cells = Array.ConvertAll(names, name => hh[haul.Row, name]);
        return Array.Find(cells, cell => cell.IsWord || cell.IsInDoubt)
            ?? (
                Array.TrueForAll(cells, cell => cell.Number > 0)
                    ? Cell.Of(cells.Aggregate(1.0, (x, cell) => x * cell.Number))
                    : Cell.Blank
            );
    }

    private int LineOf(int row) => hh.LineOf(rows[row].Record == NoRecord ? rows[row].Haul.Row : rows[row].Record);

    private Field OfHaul(string name, string from, List<SurveyHaul> hauls, Func<SurveyHaul, Cell> value)
    {
        var cells = hauls.ToDictionary(haul => haul.Row, value);
        return new(name, row => cells[rows[row].Haul.Row], row => hh.PlaceOf(rows[row].Haul.Row, from))
        {
            IsDerived = true,
        };
    }

    private Field OfRecord(string name, string from, Func<SurveyHaul, int, Cell> value)
    {
        var cells = rows.ConvertAll(row => row.Record == NoRecord ? Cell.Blank : value(row.Haul, row.Record));
        Place PlaceOf(int row) =>
            rows[row].Record == NoRecord ? new(source, LineOf(row)) : hl.PlaceOf(rows[row].Record, from);
        return new(name, row => cells[row], PlaceOf) { IsDerived = true };
    }

    private Field HaulColumn(string name, int column) =>
        new(
            name,
            row => hh[rows[row].Haul.Row, column],
            row => new(source, hh.LineOf(rows[row].Haul.Row), column + 1),
            ColumnOrigin.Haul
        );

    private Field LengthColumn(string name, int column) =>
        new(
            name,
            row => rows[row].Record == NoRecord ? Cell.Blank : hl[rows[row].Record, column],
            row => new(source, LineOf(row), rows[row].Record == NoRecord ? null : column + 1)
        );
}
