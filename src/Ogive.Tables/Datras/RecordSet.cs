using Ogive.Tables.Reading;

namespace Ogive.Tables.Datras;

/// <summary>The records of one kind in an exchange file, and the header above them.</summary>
internal sealed class RecordSet
{
    private const double MissingCode = -9;

    /// <summary>The longer names that DATRAS also gives its fields.</summary>
    private static readonly Dictionary<string, string> ShortNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Platform"] = "Ship",
        ["StationName"] = "StNo",
        ["HaulNumber"] = "HaulNo",
        ["HaulDuration"] = "HaulDur",
        ["HaulValidity"] = "HaulVal",
        ["SpeciesCode"] = "SpecCode",
        ["SpeciesValidity"] = "SpecVal",
        ["SpeciesSex"] = "Sex",
        ["SpeciesCategory"] = "CatIdentifier",
        ["TotalNumber"] = "TotalNo",
        ["SubsampledNumber"] = "NoMeas",
        ["SubsamplingFactor"] = "SubFactor",
        ["LengthCode"] = "LngtCode",
        ["LengthClass"] = "LngtClass",
        ["LngtClas"] = "LngtClass",
        ["NumberAtLength"] = "HLNoAtLngt",
    };

    private readonly Grid grid;
    private readonly int header;
    private readonly string kind;
    private readonly Dictionary<string, int> columns = new(StringComparer.OrdinalIgnoreCase);

    public RecordSet(Grid grid, int header, string kind)
    {
        (this.grid, this.header, this.kind) = (grid, header, kind);
        Names = Array.ConvertAll(grid.Row(header), cell => cell.Text);
        for (var c = 0; c < Names.Length; c++)
        {
            columns.TryAdd(ShortNames.GetValueOrDefault(Names[c], Names[c]), c);
        }
    }

    public string[] Names { get; }

    /// <summary>Their rows in the grid.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>A cell, blank where it is −9.</summary>
    public Cell this[int row, int column] => grid[row, column] is { Number: not MissingCode } cell ? cell : Cell.Blank;

    /// <summary>A field's cell, blank also when the file has no such field.</summary>
    public Cell this[int row, string field] => columns.TryGetValue(field, out var c) ? this[row, c] : Cell.Blank;

    /// <summary>A field as the file has it.</summary>
    public string Written(int row, string field) => columns.TryGetValue(field, out var c) ? grid[row, c].Text : "";

    public int LineOf(int row) => grid.LineOf(row);

    public Place PlaceOf(int row, string field) =>
        new(grid.Source, grid.LineOf(row), columns.TryGetValue(field, out var c) ? c + 1 : null);

    /// <summary>
    /// A record with fewer or more cells than its header would have its values under the wrong names.
    /// </summary>
    public bool Fits(int row) => grid.WidthOf(row) >= Names.Length && grid.ExtentOf(row) <= Names.Length;

    public void Require(params string[] fields)
    {
        if (Array.Find(fields, field => !columns.ContainsKey(field)) is { } absent)
        {
            var line = grid.LineOf(header);
            throw new InputException(DatrasText.NoColumn(grid.Source, line, kind, absent)) { Line = line };
        }
    }
}
