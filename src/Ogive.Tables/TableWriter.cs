using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace Ogive.Tables;

/// <summary>A table to write. A cell is a string, a number, a truth value or null.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<string> Header, IEnumerable<IReadOnlyList<object?>> Rows);

/// <summary>Writes tables so that a spreadsheet opens text as text, never as a formula.</summary>
internal static partial class TableWriter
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

    public static void WriteWorkbook(IEnumerable<Sheet> sheets, Stream stream)
    {
        const int LongestSheetName = 31;
        var book = sheets.ToDictionary(
            sheet => sheet.Name[..Math.Min(sheet.Name.Length, LongestSheetName)],
            object (sheet) =>
                sheet
                    .Rows.Select(row =>
                        sheet
                            .Header.Zip(row)
                            .DistinctBy(cell => cell.First)
                            .ToDictionary(cell => cell.First, cell => WorkbookCell(cell.Second))
                    )
                    .ToList()
        );

        // The library wants a stream that it can seek in and read back.
        using var memory = new MemoryStream();
        memory.SaveAs(
            book,
            configuration: new OpenXmlConfiguration { TableStyles = TableStyles.None, AutoFilter = false }
        );
        stream.Write(Repeatable(memory));
    }

    /// <summary>
    /// The same workbook without the clock time and the random sheet ids that the library writes, so that a run gives
    /// the same bytes twice.
    /// </summary>
    private static byte[] Repeatable(MemoryStream workbook)
    {
        var (ids, copy) = (new Dictionary<string, int>(), new MemoryStream());
        string Numbered(Match id) => $"\"sheet{(ids.TryAdd(id.Value, ids.Count) ? ids.Count : ids[id.Value] + 1)}\"";
        using (
            ZipArchive source = new(workbook),
                target = new(copy, ZipArchiveMode.Create)
        )
        {
            foreach (var entry in source.Entries)
            {
                var twin = target.CreateEntry(entry.FullName);
                twin.LastWriteTime = new(WorkbookDate, TimeSpan.Zero);
                using var from = entry.Open();
                using var to = twin.Open();
                if (entry.Name is "workbook.xml" or "workbook.xml.rels" or "styles.xml")
                {
                    using var reader = new StreamReader(from);
                    var xml = reader.ReadToEnd();
                    to.Write(
                        Encoding.UTF8.GetBytes(
                            entry.Name == "styles.xml" ? WithFills(xml) : SheetId().Replace(xml, Numbered)
                        )
                    );
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        return copy.ToArray();
    }

    /// <summary>
    /// The library writes a fill with no pattern and no named style, which openpyxl, and so pandas, balk at.
    /// </summary>
    private static string WithFills(string styles)
    {
        var sheet = XDocument.Parse(styles).Root ?? throw new InvalidDataException();
        var names = sheet.Name.Namespace;
        XElement Fill(string pattern) =>
            new(names + "fill", new XElement(names + "patternFill", new XAttribute("patternType", pattern)));
        var normal = new XElement(
            names + "cellStyle",
            new XAttribute("name", "Normal"),
            new XAttribute("xfId", 0),
            new XAttribute("builtinId", 0)
        );
        sheet.Element(names + "fills")?.ReplaceAll(new XAttribute("count", 2), Fill("none"), Fill("gray125"));
        sheet
            .Element(names + "cellXfs")
            ?.AddAfterSelf(new XElement(names + "cellStyles", new XAttribute("count", 1), normal));
        return sheet.ToString(SaveOptions.DisableFormatting);
    }

    [GeneratedRegex("\"R[0-9a-f]{32}\"")]
    private static partial Regex SheetId();

    private static object? WorkbookCell(object? cell) =>
        cell is double number && !double.IsFinite(number) ? null : cell;

    private static string CsvCell(object? cell)
    {
        if (cell is not string text)
        {
            return cell is bool truth
                ? (truth ? "true" : "false")
                : Convert.ToString(WorkbookCell(cell), CultureInfo.InvariantCulture) ?? "";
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
