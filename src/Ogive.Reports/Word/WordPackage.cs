using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Ogive.Reports.Documents;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports.Word;

/// <summary>
/// The parts of a docx file. The same document always gives the same bytes. Its properties hold a checksum of the rest,
/// which shows whether anyone has written in it since.
/// </summary>
internal static class WordPackage
{
    private const string Properties = "docProps/core.xml";
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Relations = Schemas + "/officeDocument/2006/relationships";
    private const string Formats = "application/vnd.openxmlformats";

    private const string Namespaces = $"""
        xmlns:w="{Schemas}/wordprocessingml/2006/main" xmlns:r="{Relations}"
        xmlns:wp="{Schemas}/drawingml/2006/wordprocessingDrawing" xmlns:a="{Schemas}/drawingml/2006/main"
        xmlns:pic="{Schemas}/drawingml/2006/picture"
        """;

    /// <summary>A4, with margins of 22 mm.</summary>
    private const string Paper = """
        <w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>
        <w:pgMar w:top="1247" w:right="1247" w:bottom="1247" w:left="1247" w:header="600" w:footer="600" w:gutter="0"/>
        </w:sectPr>
        """;

    private const string Settings = """
        <w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word"
        w:val="15"/></w:compat>
        """;

    private static readonly string[] Supporting = ["styles", "numbering", "settings", "footer"];

    public static void Write(Document document, Markup body, IReadOnlyList<byte[]> pictures, Stream stream)
    {
        var locale = document.Language == Language.French ? "fr-CA" : "en-GB";
        var links = Supporting
            .Select(part => (part, $"{Relations}/{part}", $"{part}.xml"))
            .Concat(pictures.Select((_, i) => ($"image{i + 1}", $"{Relations}/image", $"media/image{i + 1}.png")));
        List<(string Name, byte[] Bytes)> parts =
        [
            ("[Content_Types].xml", Types()),
            (
                "_rels/.rels",
                Links([
                    ("document", $"{Relations}/officeDocument", "word/document.xml"),
                    ("core", $"{Schemas}/package/2006/relationships/metadata/core-properties", Properties),
                ])
            ),
            ("word/document.xml", Part("document", $"<w:body>{body}{Paper}</w:body>")),
            ("word/_rels/document.xml.rels", Links(links)),
            ("word/styles.xml", Xml(Resources.Text("styles.xml").Replace("en-GB", locale, StringComparison.Ordinal))),
            ("word/numbering.xml", Xml(Resources.Text("numbering.xml"))),
            ("word/settings.xml", Part("settings", Settings)),
            ("word/footer.xml", Part("ftr", $"{WordMarkup.Paragraph("Footer", WordMarkup.Field("PAGE", 1))}")),
            .. pictures.Select((picture, i) => ($"word/media/image{i + 1}.png", picture)),
        ];
        parts.Add((Properties, About(document, Seal(parts.Select(part => part.Bytes)))));

        // An archive is laid out differently in a stream that cannot seek.
        using var memory = new MemoryStream();
        using (var archive = new ZipArchive(memory, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, bytes) in parts)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new(TableWriter.WorkbookDate, TimeSpan.Zero);
                using var content = entry.Open();
                content.Write(bytes);
            }
        }

        memory.WriteTo(stream);
    }

    /// <summary>Whether a file is a report just as Ogive wrote it.</summary>
    public static bool IsUnchanged(Stream stream)
    {
        using var archive = new ZipArchive(stream);
        if (archive.GetEntry(Properties) is not { } about || archive.Entries.Sum(entry => entry.Length) > Limits.Bytes)
        {
            return false;
        }

        static byte[] Read(ZipArchiveEntry entry)
        {
            using var content = entry.Open();
            var bytes = new byte[entry.Length];
            content.ReadExactly(bytes);
            return bytes;
        }

        var seal = Seal(archive.Entries.Where(entry => entry != about).Select(Read));
        return Encoding.UTF8.GetString(Read(about)).Contains(seal, StringComparison.Ordinal);
    }

    private static string Seal(IEnumerable<byte[]> parts) =>
        $"ogive-{Checksum.Of([.. parts.SelectMany(SHA256.HashData)])}";

    private static byte[] Xml(string text) =>
        Encoding.UTF8.GetBytes($"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{text}");

    private static byte[] Part(string root, string content) => Xml($"<w:{root} {Namespaces}>{content}</w:{root}>");

    private static byte[] Links(IEnumerable<(string Id, string Kind, string Target)> links)
    {
        var each = links.Select(link =>
            $"""<Relationship Id="{link.Id}" Type="{link.Kind}" Target="{link.Target}"/>"""
        );
        return Xml(
            $"""<Relationships xmlns="{Schemas}/package/2006/relationships">{string.Concat(each)}</Relationships>"""
        );
    }

    private static byte[] Types()
    {
        const string Kinds = Formats + "-officedocument.wordprocessingml";
        static string Override(string part, string kind) =>
            $"""<Override PartName="/word/{part}.xml" ContentType="{Kinds}.{kind}+xml"/>""";
        var others = string.Concat(Supporting.Select(part => Override(part, part)));
        return Xml(
            $"""
            <Types xmlns="{Schemas}/package/2006/content-types">
            <Default Extension="rels" ContentType="{Formats}-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>
            <Override PartName="/{Properties}" ContentType="{Formats}-package.core-properties+xml"/>
            {Override("document", "document.main")}{others}</Types>
            """
        );
    }

    private static byte[] About(Document document, string seal) =>
        Xml(
            Markup
                .Of(
                    $"""
                    <cp:coreProperties xmlns:cp="{Schemas}/package/2006/metadata/core-properties"
                    xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{document.Title}</dc:title>
                    <dc:creator>{document.Authors}</dc:creator><dc:identifier>{seal}</dc:identifier></cp:coreProperties>
                    """
                )
                .ToString()
        );
}
