using System.IO.Compression;
using System.Security;
using System.Text;

namespace Ogive.Tests.Support;

/// <summary>
/// Workbooks written byte by byte, so that the tests do not rest on the libraries that the product uses.
/// </summary>
internal static class Books
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// An xlsx file from sheets written as CSV. A cell 'x is text, with ; for a comma, #x an error, 007 a number in the
    /// format 000, @45577 a date, ~0.25 a time as h:mm, ~~1.25 one as [h]:mm, =A1 a formula with no value, and =A1→3
    /// one with a value. A line such as "merge A2:A4" merges cells, "format KN900" formats an empty cell, and a sheet
    /// whose name starts with a dot is hidden.
    /// </summary>
    public static byte[] Xlsx(params (string Name, string Csv)[] sheets)
    {
        using var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }

            string Each(Func<string, int, string> xml) =>
                string.Concat(sheets.Select((sheet, i) => xml(sheet.Name, i + 1)));
            const string List = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>";
            Add(
                "_rels/.rels",
                $"{List}<Relationship Id='w' Type='{Relations}/officeDocument' "
                    + $"Target='xl/workbook.xml'/></Relationships>"
            );
            Add(
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{Each(SheetEntry)}</sheets>"
                    + "<calcPr fullCalcOnLoad='1'/></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"{List}{Each((_, n) => Relation($"r{n}", "worksheet", $"worksheets/sheet{n}.xml"))}"
                    + $"{Relation("s", "styles", "styles.xml")}</Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' "
                    + $"formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164' "
                    + $"applyNumberFormat='1'/><xf numFmtId='14' applyNumberFormat='1'/>"
                    + "<xf numFmtId='20' applyNumberFormat='1'/><xf numFmtId='46' "
                    + "applyNumberFormat='1'/></cellXfs></styleSheet>"
            );
            for (var i = 0; i < sheets.Length; i++)
            {
                Add($"xl/worksheets/sheet{i + 1}.xml", Worksheet(sheets[i].Csv.Split('\n')));
            }
        }

        return memory.ToArray();
    }

    /// <summary>An xls file of one sheet, in the records of Excel 2.</summary>
    public static byte[] Xls(string csv)
    {
        static byte[] Record(byte kind, byte[] body) => [kind, 0, (byte)body.Length, 0, .. body];
        var cells = csv.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(
                (line, row) =>
                    line.Split(',')
                        .SelectMany(
                            (cell, column) =>
                            {
                                byte[] place = [(byte)row, 0, (byte)column, 0, 0, 0, 0];
                                return double.TryParse(cell, out var number)
                                    ? Record(3, [.. place, .. BitConverter.GetBytes(number)])
                                    : Record(4, [.. place, (byte)cell.Length, .. Encoding.Latin1.GetBytes(cell)]);
                            }
                        )
            );
        return [.. Record(9, [2, 0, 0x10, 0]), .. cells, .. Record(10, [])];
    }

    /// <summary>An ods file from the markup of its sheets. One whose style is "hidden" is hidden.</summary>
    public static byte[] Ods(string tables)
    {
        string[] prefixes = ["office", "table", "text", "style"];
        var names = prefixes.Select(name => $" xmlns:{name}='urn:oasis:names:tc:opendocument:xmlns:{name}:1.0'");
        var content = $"""
            <office:document-content{string.Concat(names)}><office:automatic-styles>
            <style:style style:name='hidden'><style:table-properties table:display='false'/></style:style>
            </office:automatic-styles><office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>
            </office:document-content>
            """;
        return Zip(("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", content));
    }

    public static byte[] Zip(params (string Name, string Text)[] members)
    {
        using var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in members)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.NoCompression).Open());
                writer.Write(text);
            }
        }

        return memory.ToArray();
    }

    public static Run Run(byte[] file, string command, string name = "data.xlsx")
    {
        using var space = new Workspace();
        File.WriteAllBytes(space.PathOf(name), file);
        return space.Run($"{command} {name} --json");
    }

    private static string SheetEntry(string name, int n) =>
        $"<sheet name='{name}' sheetId='{n}' r:id='r{n}' state='{(name[0] == '.' ? "hidden" : "visible")}'/>";

    private static string Relation(string id, string kind, string target) =>
        $"<Relationship Id='{id}' Type='{Relations}/{kind}' Target='{target}'/>";

    private static string Worksheet(string[] lines)
    {
        var merges = lines.Where(line => line.StartsWith("merge ", StringComparison.Ordinal)).ToList();
        var rows = string.Concat(lines[..^merges.Count].Select((line, r) => Row(line, r + 1)));
        var ranges = string.Concat(merges.Select(line => $"<mergeCell ref='{line[6..]}'/>"));
        return $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData><mergeCells>{ranges}</mergeCells></worksheet>";
    }

    private static string Row(string line, int number)
    {
        if (line.Split(' ') is ["format", var place])
        {
            return $"<row r='{string.Concat(place.Where(char.IsAsciiDigit))}'><c r='{place}' s='1'/></row>";
        }

        var cells = line.Split(',').Select((cell, c) => Cell($"{(char)('A' + c)}{number}", cell));
        return $"<row r='{number}'>{string.Concat(cells)}</row>";
    }

    private static string Cell(string place, string cell) =>
        cell switch
        {
            "" => "",
            ['#', ..] => $"<c r='{place}' t='e'><v>{cell}</v></c>",
            ['~', '~', .. var days] => $"<c r='{place}' s='4'><v>{days}</v></c>",
            ['~', .. var days] => $"<c r='{place}' s='3'><v>{days}</v></c>",
            ['=', .. var formula] when formula.Split('→') is [var written, var value] =>
                $"<c r='{place}' t='{(value.Length == 0 ? "str" : "n")}'><f>{written}</f><v>{value}</v></c>",
            ['=', .. var formula] => $"<c r='{place}'><f>{formula}</f><v/></c>",
            ['@', .. var day] => $"<c r='{place}' s='2'><v>{day}</v></c>",
            ['0', '0', _] => $"<c r='{place}' s='1'><v>{cell[2]}</v></c>",
            _ when double.TryParse(cell, out _) => $"<c r='{place}'><v>{cell}</v></c>",
            _ => $"<c r='{place}' "
                + $"t='inlineStr'><is><t>{SecurityElement.Escape(cell.TrimStart('\'').Replace(';', ','))}</t></is></c>",
        };
}
