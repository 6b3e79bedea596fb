using System.Security.Cryptography;
using System.Text;
using Ogive.Reports.Fonts;

namespace Ogive.Reports.Printing;

/// <summary>
/// Puts the letters that some words need into a PDF, with the map that lets them be searched and copied.
/// </summary>
internal static class PdfFont
{
    /// <summary>The most entries that a block of the map may hold.</summary>
    private const int Block = 100;

    /// <summary>Returns the reference to the font. Text is then written as the numbers of its glyphs.</summary>
    public static string Embed(PdfFile file, Typeface face, string words)
    {
        var letters = words
            .EnumerateRunes()
            .Order()
            .Select(letter => (Glyph: face.GlyphOf(letter), Letter: letter))
            .DistinctBy(each => each.Glyph)
            .ToList();
        var subset = face.File.Subset(letters.Select(each => each.Glyph));

        // Six capitals tell one subset of a font from another.
        var name =
            $"{string.Concat(SHA256.HashData(subset).Take(6).Select(part => (char)('A' + (part % 26))))}+{face.Name}";
        var outlines = file.AddStream(subset, $"/Length1 {subset.Length} ");
        var descriptor = file.Add(
            $"/Type /FontDescriptor /FontName /{name} /Flags 4 /FontBBox [-544 -390 2797 1043] /ItalicAngle 0 "
                + $"/Ascent 905 /Descent -212 /CapHeight 688 /StemV 90 /FontFile2 {outlines}"
        );
        var widths = string.Concat(
            letters.Select(each => PdfFile.Plain($"{each.Glyph} [{1000 * face.Advance(each.Glyph):0.#}] "))
        );
        var glyphs = file.Add(
            $"/Type /Font /Subtype /CIDFontType2 /BaseFont /{name} /FontDescriptor {descriptor} /W [{widths}] "
                + $"/CIDToGIDMap /Identity /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>"
        );
        var map = file.AddStream(Encoding.ASCII.GetBytes(Map(letters.FindAll(each => each.Glyph > 0))));
        return file.Add(
            $"/Type /Font /Subtype /Type0 /BaseFont /{name} /Encoding /Identity-H /DescendantFonts [{glyphs}] "
                + $"/ToUnicode {map}"
        );
    }

    private static string Map(List<(int Glyph, Rune Letter)> letters)
    {
        var blocks = letters
            .Select(each => $"<{each.Glyph:X4}> <{each.Letter.Value:X4}>\n")
            .Chunk(Block)
            .Select(lines => $"{lines.Length} beginbfchar\n{string.Concat(lines)}endbfchar\n");
        return $"""
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <FFFF> endcodespacerange
            {string.Concat(blocks)}endcmap CMapName currentdict /CMap defineresource pop end end
            """;
    }
}
