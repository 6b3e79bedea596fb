using System.Buffers;
using System.Globalization;
using System.Text;

namespace Ogive.Tables;

/// <summary>A table to write. A cell is a string, a number, a truth value or null.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<string> Header, IEnumerable<IReadOnlyList<object?>> Rows);

/// <summary>Writes tables so that a spreadsheet opens text as text, never as a formula.</summary>
internal static class TableWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>The date of every part of a workbook.</summary>
    public static DateTime WorkbookDate { get; } = new(2000, 1, 1);

    /// <summary>Comma-separated UTF-8 with decimal points, whatever the language.</summary>
    public static void WriteCsv(Sheet sheet, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', sheet.Header.Select(CsvCell)));
        foreach (var row in sheet.Rows)
        {
            writer.WriteLine(string.Join(',', row.Select(CsvCell)));
        }
    }

    public static void WriteWorkbook(IEnumerable<Sheet> sheets, Stream stream) =>
        WorkbookWriter.Write([.. sheets], stream, WorkbookDate);

    private static object? IfFinite(object? cell) => cell is double number && !double.IsFinite(number) ? null : cell;

    private static string CsvCell(object? cell)
    {
        if (cell is not string text)
        {
            return cell is bool truth
                ? (truth ? "true" : "false")
                : Convert.ToString(IfFinite(cell), CultureInfo.InvariantCulture) ?? "";
        }

        var guarded =
            text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
            && !NumberText.TryParse(text, decimalComma: false, out _)
                ? "'" + text
                : text;
        return guarded.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{guarded.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : guarded;
    }
}
