using System.IO.Compression;
using System.Xml.Linq;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>A docx file as a reader sees it.</summary>
internal sealed class WordFile
{
    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public WordFile(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        Parts = zip.Entries.ToDictionary(
            entry => entry.FullName,
            entry =>
            {
                using var bytes = new MemoryStream();
                entry.Open().CopyTo(bytes);
                return bytes.ToArray();
            }
        );
        Body = Xml("word/document.xml").Element(W + "body")!;
    }

    public Dictionary<string, byte[]> Parts { get; }

    public XElement Body { get; }

    public List<(string Style, string Words)> Paragraphs =>
        [.. Body.Elements(W + "p").Select(each => (StyleOf(each), WordsOf(each)))];

    /// <summary>Each table, with the words of the paragraph above it.</summary>
    public List<(string Caption, string[][] Cells)> Tables =>
        [
            .. Body.Elements(W + "tbl")
                .Select(table =>
                    (
                        WordsOf(table.ElementsBeforeSelf().Last()),
                        table
                            .Elements(W + "tr")
                            .Select(row => row.Elements(W + "tc").Select(WordsOf).ToArray())
                            .ToArray()
                    )
                ),
        ];

    public XElement Xml(string part) => XElement.Load(new MemoryStream(Parts[part]));

    public IEnumerable<string> Values(string part, string element, string attribute) =>
        Xml(part)
            .Descendants()
            .Where(each => each.Name.LocalName == element)
            .Attributes()
            .Where(each => each.Name.LocalName == attribute)
            .Select(each => each.Value);

    public IEnumerable<string> In(string style) =>
        Paragraphs.Where(each => each.Style == style).Select(each => each.Words);

    private static string StyleOf(XElement paragraph) =>
        paragraph.Descendants(W + "pStyle").Single().Attribute(W + "val")!.Value;

    private static string WordsOf(XElement element) =>
        string.Concat(element.Descendants(W + "t").Select(text => text.Value));
}
