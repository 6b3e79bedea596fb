using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Lines that were left out for one reason.</summary>
/// <param name="Source">Their file or sheet.</param>
/// <param name="Reason">What they are, as in "totals".</param>
/// <param name="Lines">Their line numbers.</param>
/// <param name="MayBeData">Whether they could have been meant as data, which earns a warning.</param>
internal sealed record SkippedRows(string Source, Text Reason, IReadOnlyList<int> Lines, bool MayBeData);

/// <summary>
/// Rows of data under their headers, whether they came from one file or were put together from several.
/// </summary>
internal sealed class Table
{
    private readonly Func<int, Place> placeOf;
    private readonly Dictionary<Column, string[]> codes = [];

    public Table(string source, int rowCount, IReadOnlyList<Field> fields, Func<int, Place> placeOf)
    {
        Limits.CheckSize(source, rowCount, fields.Count);
        (Source, RowCount, this.placeOf) = (source, rowCount, placeOf);
        Columns = [.. fields.Select((field, c) => new Column(c + 1, field))];
    }

    /// <summary>The name of the file, or of the files.</summary>
    public string Source { get; }

    public bool HasHeader { get; init; } = true;

    public IReadOnlyList<Column> Columns { get; }

    public int RowCount { get; }

    public IReadOnlyList<SkippedRows> Skipped { get; init; } = [];

    /// <summary>The standard that the file follows, such as "DATRAS exchange"; null for an ordinary table.</summary>
    public string? Format { get; init; }

    /// <summary>The files, sheets or blocks that lack the row of subsampling that others have.</summary>
    public IReadOnlyList<string> WithoutSampling { get; init; } = [];

    /// <summary>
    /// Rows that are labelled as totals and large enough, but were read as data, as they add up nothing.
    /// </summary>
    public IReadOnlyList<Place> DoubtfulTotals { get; init; } = [];

    /// <summary>The number of the column that names each row's file or sheet, when there are several.</summary>
    public int? PartNumber { get; init; }

    public Column? Part => PartNumber is { } number ? Columns[number - 1] : null;

    /// <summary>The file or sheet and the line that a data row came from.</summary>
    public Place PlaceOf(int row) => placeOf(row);

    /// <summary>
    /// The line of the file, from 1, that a data row came from: the row number that a spreadsheet shows.
    /// </summary>
    public int LineOf(int row) => placeOf(row).Line;

    /// <summary>
    /// The different values of a column, whatever their case. They are kept, as each group of rows asks for them again.
    /// </summary>
    public string[] CodesIn(Column column) =>
        codes.TryGetValue(column, out var known)
            ? known
            : codes[column] = [
                .. Enumerable
                    .Range(0, RowCount)
                    .Where(row => !column.IsMissing(row))
                    .Select(row => column[row])
                    .Distinct(StringComparer.OrdinalIgnoreCase),
            ];

    /// <summary>The same rows with other columns. Those that it has keep their places.</summary>
    public Table With(IReadOnlyList<Field> fields, IEnumerable<SkippedRows> skipped) =>
        new(Source, RowCount, fields, placeOf)
        {
            HasHeader = HasHeader,
            PartNumber = PartNumber,
            Format = Format,
            DoubtfulTotals = DoubtfulTotals,
            WithoutSampling = WithoutSampling,
            Skipped = [.. Skipped, .. skipped],
        };
}
