using System.IO.Compression;
using System.Xml.Linq;
using Microsoft.VisualBasic.FileIO;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>Reads CSV files and workbooks without the libraries that wrote them.</summary>
internal static class Spreadsheets
{
    /// <summary>The rows under a header, each by the names of its columns. Lines that start with # are notes.</summary>
    public static List<Dictionary<string, string>> Csv(string text)
    {
        using var parser = new TextFieldParser(new StringReader(text))
        {
            Delimiters = [","],
            CommentTokens = ["#"],
            TrimWhiteSpace = false,
        };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return ByHeader(rows);
    }

    public static Dictionary<string, List<Dictionary<string, string>>> Workbook(Stream file)
    {
        using var zip = new ZipArchive(file);
        IEnumerable<XElement> Parts(string entry, string name)
        {
            using var stream = zip.GetEntry(entry)!.Open();
            return XDocument.Load(stream).Descendants().Where(element => element.Name.LocalName == name);
        }

        return Parts("xl/workbook.xml", "sheet")
            .ToDictionary(
                sheet => sheet.Get("name"),
                sheet => ByHeader([.. Parts($"xl/worksheets/sheet{sheet.Get("sheetId")}.xml", "row").Select(CellsOf)])
            );
    }

    private static string[] CellsOf(XElement row) => [.. row.Elements().Select(ValueOf)];

    /// <summary>A number stored as text would look right and not add up, so it is marked.</summary>
    private static string ValueOf(XElement cell) =>
        cell.Get("t") switch
        {
            "b" => cell.Value == "1" ? "true" : "false",
            "inlineStr" when double.TryParse(cell.Value, out _) => "'" + cell.Value,
            _ => cell.Value,
        };

    private static List<Dictionary<string, string>> ByHeader(List<string[]> rows)
    {
        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }
}
