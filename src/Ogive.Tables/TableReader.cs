using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>The one place where files become tables.</summary>
internal static class TableReader
{
    public static Table Read(InputFile file) => Shape(file.Name, DelimitedText.Parse(TextDecoder.Decode(file.ReadAllBytes(), file.Name)));

    /// <summary>Tells the header and the data from titles, comments and totals.</summary>
    private static Table Shape(string source, List<RawRow> all)
    {
        var rows = all.FindAll(row => Filled(row) > 0);
        var comments = Take(rows, row => row.Cells[0].StartsWith('#'));
        var totals = Take(rows, row => Header.Key(row.Cells.First(cell => cell.Length > 0)) is "total" or "totals" or "totaux" && row.Cells.Any(NumberText.LooksNumeric));
        if (rows.Count == 0)
        {
            throw new InputException(InputText.NoRows(source));
        }

        // A title is narrower than the table; a header has words where the next row has numbers.
        var first = Math.Max(0, rows.FindIndex(row => Filled(row) > 1));
        var isHeader = rows[first].Cells.Where((cell, c) => !NumberText.IsMissing(cell) && !NumberText.LooksNumeric(cell)
            && (first + 1 == rows.Count || (c < rows[first + 1].Cells.Length && NumberText.LooksNumeric(rows[first + 1].Cells[c])))).Any();
        var header = isHeader ? rows[first].Cells[..(Array.FindLastIndex(rows[first].Cells, cell => cell.Length > 0) + 1)] : null;
        var data = rows[(isHeader ? first + 1 : first)..];
        if (data.Count == 0)
        {
            throw new InputException(InputText.NoRows(source));
        }

        if (header is not null && data.Find(row => row.Cells.Skip(header.Length).Any(cell => cell.Length > 0)) is { } wide)
        {
            throw new InputException(InputText.RowTooWide(source, wide.Line, wide.Cells.Length, header.Length)) { Line = wide.Line };
        }

        SkippedRows[] skipped =
        [
            new(InputText.TitleRows, [.. rows[..first].Select(row => row.Line)], MayBeData: false),
            new(InputText.CommentRows, comments, MayBeData: false),
            new(InputText.TotalRows, totals, MayBeData: true),
        ];
        return new(source, header, data, Array.FindAll(skipped, kind => kind.Lines.Count > 0));
    }

    private static int Filled(RawRow row) => row.Cells.Count(cell => cell.Length > 0);

    private static List<int> Take(List<RawRow> rows, Predicate<RawRow> match)
    {
        var lines = rows.FindAll(match).ConvertAll(row => row.Line);
        rows.RemoveAll(match);
        return lines;
    }
}
