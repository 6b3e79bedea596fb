using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Ogive.Tables.Reading;

/// <summary>A sheet of a workbook. Its cells are null when it was not asked for.</summary>
internal sealed record Worksheet(string Name, Grid? Cells);

/// <summary>Reads xlsx and xls. No other type touches their library, so a run on a text file never loads it.</summary>
internal static class Workbook
{
    /// <summary>The library visits every cell of a sheet's used range, empty or not.</summary>
    private const long MostCellsVisited = 5L * Limits.Cells;

    /// <summary>
    /// Every sheet, with the cells of those that were asked for, or else of those that are not hidden.
    /// </summary>
    public static List<Worksheet> Read(byte[] bytes, string source, ReadOptions options)
    {
        try
        {
            RefuseLargeArchive(bytes, source);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            return reader.ResultsCount <= Limits.Parts
                ? ReadSheets(reader, source, options)
                : throw new InputException(LimitText.Parts(source, Limits.Parts));
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // A damaged workbook makes the library throw nearly any kind of exception.
            throw new InputException(
                error is ExcelDataReader.Exceptions.InvalidPasswordException
                    ? LayoutText.Locked(source)
                    : LayoutText.BadWorkbook(source)
            );
        }
    }

    private static List<Worksheet> ReadSheets(IExcelDataReader reader, string source, ReadOptions options)
    {
        var (sheets, visited, kept) = (new List<Worksheet>(), 0L, 0L);
        do
        {
            var name = reader.Name?.Trim() ?? "";
            var isWanted = options.Sheets is null or [ReadOptions.AllSheets]
                ? reader.VisibleState is null or "visible"
                : options.Sheets.Any(wanted =>
                    wanted.Equals(name, StringComparison.OrdinalIgnoreCase) || wanted == $"{sheets.Count + 1}"
                );
            if (
                isWanted
                && ((visited += (long)reader.RowCount * reader.FieldCount) > MostCellsVisited || kept > Limits.Cells)
            )
            {
                throw new InputException(LimitText.Cells(source, Limits.Cells));
            }

            var grid = isWanted
                ? ReadCells(reader, reader.ResultsCount > 1 ? $"{source} [{name}]" : source, options.Cancellation)
                : null;
            kept += grid is null ? 0 : (long)grid.RowCount * grid.ColumnCount;
            sheets.Add(new(name, grid));
        } while (reader.NextResult());
        return sheets;
    }

    private static Grid ReadCells(IExcelDataReader reader, string source, CancellationToken cancellation)
    {
        Limits.CheckSize(source, reader.RowCount, 1);
        var (grid, cells) = (new Grid(source, null), new List<string>());
        var merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow && range.FromColumn < reader.FieldCount)
            .ToLookup(range => range.FromRow);
        var carried = new (string Text, int ToRow)[reader.FieldCount];
        for (var row = 0; reader.Read(); row++)
        {
            cancellation.ThrowIfCancellationRequested();
            cells.Clear();
            for (var c = 0; c < carried.Length; c++)
            {
                cells.Add(TextOf(reader, c));
            }

            // A haul's name, merged down beside its rows, belongs to each of them.
            var isBlank = cells.TrueForAll(cell => cell.Length == 0);
            for (var c = 0; c < carried.Length && !isBlank; c++)
            {
                cells[c] = cells[c].Length == 0 && row > 0 && row <= carried[c].ToRow ? carried[c].Text : cells[c];
            }

            foreach (var range in merges[row])
            {
                carried[range.FromColumn] = (cells[range.FromColumn], range.ToRow);
            }

            grid.Add(row + 1, cells);
        }

        return grid;
    }

    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is { } error ? (error == CellError.NA ? "#N/A" : $"#{error}!") : "",
            string text => Grid.Trim(text),
            DateTime time => time.ToString(
                time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            double number => TextOf(number, reader.GetNumberFormatString(column)),
            int number => TextOf(number, reader.GetNumberFormatString(column)),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>
    /// All the digits that a spreadsheet keeps, and the leading zeros that a format such as 000 gives a code.
    /// </summary>
    private static string TextOf(double number, string? format) =>
        number.ToString(
            double.IsInteger(number) && format is { Length: > 1 and < 20 } && !format.AsSpan().ContainsAnyExcept('0')
                ? format
                : "G15",
            CultureInfo.InvariantCulture
        );

    /// <summary>
    /// The stated sizes can be trusted, as the archive reader gives no more of an entry than it states.
    /// </summary>
    private static void RefuseLargeArchive(byte[] bytes, string source)
    {
        if (bytes[0] == 'P')
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
            {
                throw new InputException(LimitText.Unpacked(source, Limits.UnpackedBytes / Limits.Mebibyte));
            }
        }
    }
}
