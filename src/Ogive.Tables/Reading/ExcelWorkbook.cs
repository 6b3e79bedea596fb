using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Ogive.Tables.Reading;

/// <summary>Reads xlsx and xls. No other type touches their library, so a run on a text file never loads it.</summary>
internal static partial class ExcelWorkbook
{
    /// <summary>Every cell up to a sheet's last value is visited, empty or not.</summary>
    private const long MostCellsVisited = 5L * Limits.Cells;

    /// <summary>
    /// Every sheet, with the cells of those that were asked for, or else of those that are not hidden.
    /// </summary>
    public static List<Worksheet> Read(byte[] bytes, string source, ReadOptions options)
    {
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            using var markup = XlsxMarkup.Open(bytes, options.Cancellation);
            return reader.ResultsCount <= Limits.Parts
                ? ReadSheets(reader, markup, source, options)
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

    private static List<Worksheet> ReadSheets(
        IExcelDataReader reader,
        XlsxMarkup? markup,
        string source,
        ReadOptions options
    )
    {
        var (sheets, visited, kept) = (new List<Worksheet>(), 0L, 0L);
        do
        {
            var name = reader.Name?.Trim() ?? "";
            if (!options.Wants(name, sheets.Count + 1, isVisible: reader.VisibleState is null or "visible"))
            {
                sheets.Add(new(name, null));
                continue;
            }

            var stated = new UsedRange(reader.RowCount, reader.FieldCount, []);
            var used = markup?.UsedRangeOf(name, stated) ?? stated;
            visited += (long)used.Rows * used.Columns;
            if (visited > MostCellsVisited || kept > Limits.Cells)
            {
                throw new InputException(LimitText.Cells(source, Limits.Cells));
            }

            var grid = ReadCells(
                reader,
                used,
                reader.ResultsCount > 1 ? $"{source} [{name}]" : source,
                options.Cancellation
            );
            kept += (long)grid.RowCount * grid.ColumnCount;
            sheets.Add(new(name, grid));
        } while (reader.NextResult());
        return sheets;
    }

    private static Grid ReadCells(
        IExcelDataReader reader,
        UsedRange used,
        string source,
        CancellationToken cancellation
    )
    {
        Limits.CheckSize(source, used.Rows, 1);
        var (sheet, cells) = (new SheetBuilder(source), new List<string>());
        var merges = (reader.MergeCells ?? [])
            .Select(range => new MergedRange(range.FromRow + 1, range.ToRow + 1, range.FromColumn, range.ToColumn))
            .ToLookup(range => range.FirstLine);
        for (var line = 1; line <= used.Rows; line++)
        {
            cancellation.ThrowIfCancellationRequested();
            var columnsRead = reader.Read() ? reader.FieldCount : 0;
            cells.Clear();
            for (var c = 0; c < used.Columns; c++)
            {
                cells.Add(
                    used.Unsaved.TryGetValue((line, c), out var formula) ? Grid.Unsaved(formula)
                    : c < columnsRead ? TextOf(reader, c)
                    : ""
                );
            }

            sheet.Add(line, cells, merges[line]);
        }

        return sheet.Grid;
    }

    private static string TextOf(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is { } error ? (error == CellError.NA ? "#N/A" : $"#{error}!") : "",
            string text => Grid.Trim(text),
            DateTime time => TextOf(time, reader.GetNumberFormatString(column)),
            TimeSpan time => SheetValues.Duration(time),
            double number => TextOf(number, reader.GetNumberFormatString(column)),
            int number => TextOf(number, reader.GetNumberFormatString(column)),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>A number keeps the leading zeros that a format such as 000 gives a code.</summary>
    private static string TextOf(double number, string? format) =>
        double.IsInteger(number) && format is { Length: > 1 and < 20 } && !format.AsSpan().ContainsAnyExcept('0')
            ? number.ToString(format, CultureInfo.InvariantCulture)
            : SheetValues.Number(number);

    /// <summary>
    /// The library gives a time with no date as a moment soon after the workbook's first day, in 1900 or 1904. The
    /// calendar of 1900 has a 29 February that never was.
    /// </summary>
    private static string TextOf(DateTime time, string? format)
    {
        var isTimeAlone = time.Year < 1900 || (time.Year is 1900 or 1904 && !ShowsDate(format ?? ""));
        var start =
            time.Year == 1904 ? new DateTime(1904, 1, 1)
            : time < new DateTime(1900, 3, 1) && time >= new DateTime(1899, 12, 31) ? new(1899, 12, 31)
            : new(1899, 12, 30);
        return isTimeAlone ? SheetValues.Duration(time - start) : SheetValues.Date(time);
    }

    private static bool ShowsDate(string format) => Literals().Replace(format, "").AsSpan().ContainsAny("yYdD");

    [GeneratedRegex("""\[[^\]]*\]|"[^"]*"|\\.""")]
    private static partial Regex Literals();
}
