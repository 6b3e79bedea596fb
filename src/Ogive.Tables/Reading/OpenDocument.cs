using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Ogive.Tables.Reading;

/// <summary>Reads the sheets of an OpenDocument spreadsheet, as LibreOffice saves them.</summary>
internal sealed class OpenDocument
{
    public const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    public const string Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Styles = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    private readonly XmlReader xml;
    private readonly string source;
    private readonly ReadOptions options;
    private long cellsKept;

    private OpenDocument(XmlReader xml, string source, ReadOptions options) =>
        (this.xml, this.source, this.options) = (xml, source, options);

    /// <summary>
    /// Every sheet, with the cells of those that were asked for, or else of those that are not hidden.
    /// </summary>
    public static List<Worksheet> Read(byte[] bytes, string source, ReadOptions options)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (IsLocked(archive))
            {
                throw new InputException(LayoutText.Locked(source));
            }

            using var content = archive.GetEntry("content.xml")?.Open() ?? throw new InvalidDataException();
            using var xml = XmlReader.Create(content);
            var sheets = new OpenDocument(xml, source, options).ReadSheets();
            if (sheets is [{ Cells: { } only }])
            {
                only.Source = source;
            }

            return sheets.Count > 0 ? sheets : throw new InvalidDataException();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(LayoutText.BadWorkbook(source));
        }
    }

    private static bool IsDamage(Exception error) =>
        error
            is XmlException
                or InvalidDataException
                or IOException
                or FormatException
                or OverflowException
                or ArgumentException;

    private static bool IsLocked(ZipArchive archive)
    {
        using var manifest = new StreamReader(archive.GetEntry("META-INF/manifest.xml")?.Open() ?? Stream.Null);
        var opening = new char[1 << 16];
        return opening.AsSpan(0, manifest.ReadBlock(opening)).Contains("encryption-data", StringComparison.Ordinal);
    }

    private List<Worksheet> ReadSheets()
    {
        var (sheets, hiddenStyles, style) = (new List<Worksheet>(), new HashSet<string?>(), "");
        var isSpreadsheet = false;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "style":
                    style = xml["name", Styles] ?? "";
                    break;
                case "table-properties" when xml["display", Tables] == "false":
                    hiddenStyles.Add(style);
                    break;
                case "spreadsheet":
                    isSpreadsheet = true;
                    break;
                case "table" when isSpreadsheet && xml["name", Tables]?.Trim() is { } name:
                    var isVisible = !hiddenStyles.Contains(xml["style-name", Tables]);
                    var isWanted =
                        sheets.Count < Limits.Parts
                            ? options.Wants(name, sheets.Count + 1, isVisible)
                            : throw new InputException(LimitText.Parts(source, Limits.Parts));
                    sheets.Add(new(name, isWanted ? ReadSheet($"{source} [{name}]") : null));
                    break;
            }
        }

        return sheets;
    }

    /// <summary>Empty rows and cells are written once, with how often they repeat, and are only counted.</summary>
    private Grid ReadSheet(string name)
    {
        var (sheet, line) = (new SheetBuilder(name), 1L);
        var (cells, merges) = (new List<string>(), new List<MergedRange>());
        foreach (var _ in Within("table-row"))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var repeats = Count("number-rows-repeated");
            ReadRow(line, cells, merges);
            if (cells.Count > 0)
            {
                Limits.CheckSize(source, line + repeats - 1, 1);
                cellsKept += repeats * Math.Max(cells.Count, sheet.Grid.ColumnCount);
                if (cellsKept > Limits.Cells)
                {
                    throw new InputException(LimitText.Cells(source, Limits.Cells));
                }

                for (var copy = 0; copy < repeats; copy++)
                {
                    sheet.Add((int)line + copy, [.. cells], copy == 0 ? merges : []);
                }
            }

            line += repeats;
        }

        return sheet.Grid;
    }

    private void ReadRow(long line, List<string> cells, List<MergedRange> merges)
    {
        cells.Clear();
        merges.Clear();
        var column = 0L;
        foreach (var element in Within("table-cell", "covered-table-cell"))
        {
            var repeats = Count("number-columns-repeated");
            var (rows, columns) = (Count("number-rows-spanned"), Count("number-columns-spanned"));
            if (OpenDocumentCell.Read(xml) is { Length: > 0 } text && element == "table-cell")
            {
                Limits.CheckSize(source, 1, (int)Math.Min(column + repeats, int.MaxValue));
                cells.AddRange(Enumerable.Repeat("", (int)column - cells.Count));
                cells.AddRange(Enumerable.Repeat(text, (int)repeats));
                if (rows * columns > 1)
                {
                    merges.Add(
                        checked(new((int)line, (int)(line + rows - 1), (int)column, (int)(column + columns - 1)))
                    );
                }
            }

            column += repeats;
        }
    }

    /// <summary>Stops at each element of these names inside the current one.</summary>
    private IEnumerable<string> Within(params string[] names)
    {
        var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && names.Contains(xml.LocalName))
            {
                yield return xml.LocalName;
            }
        }
    }

    private long Count(string attribute) =>
        xml[attribute, Tables] is { } count ? Math.Max(1, int.Parse(count, CultureInfo.InvariantCulture)) : 1;
}
