using System.IO.Compression;
using System.Xml;

namespace Ogive.Tables.Reading;

/// <summary>How far a sheet's values reach, and its formulas that have no saved value.</summary>
internal sealed record UsedRange(int Rows, int Columns, Dictionary<(int Line, int Column), string> Unsaved);

/// <summary>
/// Looks in an xlsx file's own markup for what its library does not tell: which empty cells are formulas, and which
/// are merely formatted.
/// </summary>
internal sealed class XlsxMarkup : IDisposable
{
    /// <summary>No cell with a value takes less markup.</summary>
    private const int FewestBytesInCell = 15;

    private readonly ZipArchive archive;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<string, ZipArchiveEntry?> sheets = [];

    /// <summary>Whether the program that wrote it left its formulas to be worked out on opening.</summary>
    private readonly bool awaitsCalculation;

    private XlsxMarkup(ZipArchive archive, CancellationToken cancellation)
    {
        (this.archive, this.cancellation) = (archive, cancellation);
        var targets = new Dictionary<string, string>();
        foreach (var xml in Elements(Entry("/workbook.xml.rels")).Where(xml => xml.LocalName == "Relationship"))
        {
            targets[xml["Id"] ?? ""] = "/" + xml["Target"]?.TrimStart('.', '/');
        }

        foreach (var xml in Elements(Entry("/workbook.xml")))
        {
            awaitsCalculation |= xml.LocalName == "calcPr" && xml["fullCalcOnLoad"] is "1" or "true";
            if (
                xml.LocalName == "sheet"
                && xml["name"] is { } name
                && targets.TryGetValue(RelationOf(xml), out var target)
            )
            {
                sheets[name.Trim()] = Entry(target);
            }
        }
    }

    /// <summary>Null for an xls file.</summary>
    public static XlsxMarkup? Open(byte[] bytes, CancellationToken cancellation) =>
        bytes[0] == 'P' ? new(new ZipArchive(new MemoryStream(bytes)), cancellation) : null;

    /// <summary>The range that the library states is kept, at little cost, for a full sheet with no formula.</summary>
    public UsedRange UsedRangeOf(string sheet, UsedRange stated)
    {
        if (
            sheets.GetValueOrDefault(sheet) is not { } entry
            || !entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
        )
        {
            return stated;
        }

        var isSparse = (long)stated.Rows * stated.Columns > entry.Length / FewestBytesInCell;
        return isSparse || HasFormula(entry) ? Scan(entry) : stated;
    }

    public void Dispose() => archive.Dispose();

    private static string RelationOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return "";
    }

    private static bool HasFormula(ZipArchiveEntry entry)
    {
        const int Overlap = 2;
        using var stream = entry.Open();
        var buffer = new byte[1 << 16];
        while (stream.Read(buffer.AsSpan(Overlap)) is var count and > 0)
        {
            var text = buffer.AsSpan(0, Overlap + count);
            if (
                text.IndexOf("<f>"u8) >= 0
                || text.IndexOf("<f "u8) >= 0
                || text.IndexOf(":f>"u8) >= 0
                || text.IndexOf(":f "u8) >= 0
            )
            {
                return true;
            }

            text[^Overlap..].CopyTo(buffer);
        }

        return false;
    }

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? entry)
    {
        using var xml = entry is null ? null : XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (xml?.Read() == true)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    private static int ColumnOf(string reference) =>
        reference
            .TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (sum, letter) => (26 * sum) + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    /// <summary>Reads to the end of a cell. Text, even none, is a value; so is whatever else is not empty.</summary>
    private static (string? Formula, string? Value) ReadCell(XmlReader xml)
    {
        var (isText, depth, within) = (xml["t"] is "str" or "inlineStr", xml.Depth, "");
        string? formula = null;
        string? value = null;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                within = xml.LocalName;
                formula ??= within == "f" ? "" : null;
                value ??= isText && within is "v" or "is" ? "" : null;
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                (formula, value) = within == "f" ? (xml.Value, value) : (formula, xml.Value);
            }
        }

        return (formula, value);
    }

    private ZipArchiveEntry? Entry(string ending) =>
        archive.Entries.FirstOrDefault(entry =>
            $"/{entry.FullName.Replace('\\', '/')}".EndsWith(ending, StringComparison.OrdinalIgnoreCase)
        );

    private UsedRange Scan(ZipArchiveEntry entry)
    {
        var (line, column, rows, columns) = (0, -1, 0, 0);
        Dictionary<(int Line, int Column), string> unsaved = [];

        // Some programs save 0 for every formula, as they cannot work them out.
        Dictionary<(int Line, int Column), string>? zeros = awaitsCalculation ? [] : null;
        foreach (var xml in Elements(entry))
        {
            if (xml.LocalName == "row")
            {
                cancellation.ThrowIfCancellationRequested();
                (line, column) = (int.TryParse(xml["r"], out var number) ? number : line + 1, -1);
            }
            else if (xml.LocalName == "c")
            {
                column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                var (formula, value) = xml.IsEmptyElement ? default : ReadCell(xml);
                if (formula is not null || value is not null)
                {
                    (rows, columns) = (Math.Max(rows, line), Math.Max(columns, column + 1));
                }

                if (formula is not null)
                {
                    zeros = value is null or "0" ? zeros : null;
                    (value is null ? unsaved : zeros)?.TryAdd((line, column), formula);
                }
            }
        }

        return new(rows, columns, zeros is null ? unsaved : unsaved.Concat(zeros).ToDictionary());
    }
}
