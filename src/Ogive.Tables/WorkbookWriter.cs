using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace Ogive.Tables;

/// <summary>Writes sheets of plain values as xlsx. The same sheets always give the same bytes.</summary>
internal static partial class WorkbookWriter
{
    private const int LongestSheetName = 31;
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = Schemas + "/spreadsheetml/2006/main";
    private const string Relations = Schemas + "/officeDocument/2006/relationships";
    private const string Formats = "application/vnd.openxmlformats";

    /// <summary>A column is as wide as the words in its header and in this many rows.</summary>
    private const int RowsToFit = 50;

    private const string FrozenHeader = """
        <sheetViews><sheetView workbookViewId="0">
        <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
        """;

    /// <summary>The least that Excel and openpyxl accept, and bold for headers.</summary>
    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
        <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
        <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="2"><fill><patternFill patternType="none"/></fill>
        <fill><patternFill patternType="gray125"/></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
        <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
        </styleSheet>
        """;

    public static void Write(IReadOnlyList<Sheet> sheets, Stream stream, DateTime date)
    {
        // An archive is laid out differently in a stream that cannot seek.
        using var memory = new MemoryStream();
        using (var archive = new ZipArchive(memory, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, pieces) in Parts(sheets))
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new(date, TimeSpan.Zero);
                using var writer = new StreamWriter(entry.Open(), new UTF8Encoding(false));
                writer.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
                foreach (var piece in pieces)
                {
                    writer.Write(piece);
                }
            }
        }

        memory.WriteTo(stream);
    }

    private static IEnumerable<(string Name, IEnumerable<string> Pieces)> Parts(IReadOnlyList<Sheet> sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Count).ToList();
        string Name(int n) => Escape(sheets[n - 1].Name[..Math.Min(sheets[n - 1].Name.Length, LongestSheetName)]);
        return
        [
            (
                "[Content_Types].xml",
                [
                    $"""<Types xmlns="{Schemas}/package/2006/content-types">""",
                    $"""<Default Extension="rels" ContentType="{Formats}-package.relationships+xml"/>""",
                    Override("workbook", "sheet.main"),
                    Override("styles", "styles"),
                    .. numbers.Select(n => Override($"worksheets/sheet{n}", "worksheet")),
                    "</Types>",
                ]
            ),
            ("_rels/.rels", Links([("officeDocument", "xl/workbook")])),
            (
                "xl/workbook.xml",
                [
                    $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>""",
                    .. numbers.Select(n => $"""<sheet name="{Name(n)}" sheetId="{n}" r:id="rId{n}"/>"""),
                    "</sheets></workbook>",
                ]
            ),
            (
                "xl/_rels/workbook.xml.rels",
                Links([.. numbers.Select(n => ("worksheet", $"worksheets/sheet{n}")), ("styles", "styles")])
            ),
            ("xl/styles.xml", [Styles]),
            .. numbers.Select(n => ($"xl/worksheets/sheet{n}.xml", Worksheet(sheets[n - 1]))),
        ];
    }

    private static string Override(string part, string kind) =>
        $"""<Override PartName="/xl/{part}.xml" ContentType="{Formats}-officedocument.spreadsheetml.{kind}+xml"/>""";

    private static string[] Links((string Kind, string Part)[] links) =>
        [
            $"""<Relationships xmlns="{Schemas}/package/2006/relationships">""",
            .. links.Select(
                (link, i) =>
                    $"""<Relationship Id="rId{i + 1}" Type="{Relations}/{link.Kind}" Target="{link.Part}.xml"/>"""
            ),
            "</Relationships>",
        ];

    private static IEnumerable<string> Worksheet(Sheet sheet)
    {
        var columns = sheet.Header.Index().DistinctBy(column => column.Item).Select(column => column.Index).ToList();
        var first = sheet.Rows.Take(RowsToFit).Prepend(sheet.Header).ToList();
        int Width(int column) =>
            Math.Clamp(first.Max(row => (row.ElementAtOrDefault(column) as string)?.Length ?? 0) + 2, 12, 60);
        var widths = columns.Select(
            (from, to) => $"""<col min="{to + 1}" max="{to + 1}" width="{Width(from)}" customWidth="1"/>"""
        );
        yield return $"""<worksheet xmlns="{Main}">{FrozenHeader}""";
        yield return columns.Count > 0 ? $"<cols>{string.Concat(widths)}</cols><sheetData>" : "<sheetData>";
        foreach (var (i, row) in sheet.Rows.Prepend(sheet.Header).Index())
        {
            var cells = columns.Select((from, to) => Cell($"{Letters(to)}{i + 1}", row.ElementAtOrDefault(from)));
            var styled = i == 0 ? cells.Select(cell => cell.Insert("<c".Length, " s=\"1\"")) : cells;
            yield return $"""<row r="{i + 1}">{string.Concat(styled)}</row>""";
        }

        yield return "</sheetData></worksheet>";
    }

    /// <summary>Text is stored as a string, which a spreadsheet never takes for a formula.</summary>
    private static string Cell(string place, object? value) =>
        value switch
        {
            string text => $"""<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{Escape(text)}</t></is></c>""",
            bool truth => $"""<c r="{place}" t="b"><v>{(truth ? 1 : 0)}</v></c>""",
            null or double.NaN or double.PositiveInfinity or double.NegativeInfinity => $"""<c r="{place}"/>""",
            _ => $"""<c r="{place}"><v>{Convert.ToString(value, CultureInfo.InvariantCulture)}</v></c>""",
        };

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private static string Escape(string text) =>
        SecurityElement.Escape(Unwritable().Replace(text, found => $"_x{(int)found.Value[0]:X4}_"));

    /// <summary>
    /// What XML cannot hold, which the format spells as _x0001_, and the start of text that looks so.
    /// </summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();
}
