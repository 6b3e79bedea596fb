using System.Text;
using Ogive.Tables.Reading;

namespace Ogive.Tables.Datras;

/// <summary>
/// An exchange file of DATRAS, the trawl survey database of ICES. It stacks records of hauls (HH), lengths (HL) and
/// single fish (CA), each kind under its own header.
/// </summary>
internal static class ExchangeFile
{
    public const string Format = "DATRAS exchange";

    /// <summary>Whether the first bytes of a file are those of an exchange file.</summary>
    public static bool StartsWithHeader(byte[] opening) =>
        IsHeader(Encoding.UTF8.GetString(opening).TrimStart('\ufeff', '"').Split(',', ';', '\t', '"')[0]);

    /// <summary>Null for any other grid. Records of one kind alone are an ordinary table.</summary>
    public static Table? Read(Grid grid, ReadOptions options)
    {
        if (grid.RowCount == 0 || !IsHeader(grid[0, 0].Text))
        {
            return null;
        }

        var kinds = Enumerable.Range(0, grid.RowCount).Select(row => grid[row, 0].Text);
        var hasSeveralHeaders = Enumerable.Range(1, grid.RowCount - 1).Any(row => IsOtherHeader(grid, row, 0));
        if (!hasSeveralHeaders || !kinds.Any(kind => kind is "HH" or "HL"))
        {
            return null;
        }

        var sets = Sort(grid);
        RecordSet Required(string kind) =>
            sets.GetValueOrDefault(kind) ?? throw new InputException(DatrasText.NoRecords(grid.Source, kind));

        var (hauls, lengths) = (Required("HH"), Required("HL"));
        DecimalMarks.Settle(grid, [.. hauls.Rows, .. lengths.Rows], options.Decimal);
        var table = new SurveyTable(grid.Source, hauls, lengths).Build();
        return sets.GetValueOrDefault("CA") is { } fish
            ? table.With(
                [.. table.Columns.Select(column => column.Field)],
                [new(grid.Source, DatrasText.AgeRecords, fish.Rows.ConvertAll(grid.LineOf), MayBeData: false)]
            )
            : table;
    }

    private static bool IsHeader(string firstCell) =>
        firstCell.Equals("RecordType", StringComparison.OrdinalIgnoreCase)
        || firstCell.Equals("RecordHeader", StringComparison.OrdinalIgnoreCase);

    private static bool IsOtherHeader(Grid grid, int row, int header) =>
        IsHeader(grid[row, 0].Text) && !Names(grid, row).SequenceEqual(Names(grid, header));

    private static IEnumerable<string> Names(Grid grid, int row) => grid.Row(row).Select(cell => cell.Text);

    /// <summary>Each header is that of the kind of record below it, and may be repeated.</summary>
    private static Dictionary<string, RecordSet> Sort(Grid grid)
    {
        var sets = new Dictionary<string, RecordSet>();
        for (var row = 1; row < grid.RowCount; row++)
        {
            var kind = grid[row, 0].Text;
            if (IsHeader(kind) || kind is ['#', ..])
            {
                continue;
            }

            var isUnderHeader = IsHeader(grid[row - 1, 0].Text);
            if (isUnderHeader && kind is "HH" or "HL" or "CA")
            {
                sets.TryAdd(kind, new(grid, row - 1, kind));
            }

            var set = sets.GetValueOrDefault(kind);
            if (set is null || !set.Fits(row) || (isUnderHeader && !Names(grid, row - 1).SequenceEqual(set.Names)))
            {
                throw new InputException(DatrasText.Misplaced(grid.Source, grid.LineOf(row)))
                {
                    Line = grid.LineOf(row),
                };
            }

            set.Rows.Add(row);
        }

        return sets;
    }
}
