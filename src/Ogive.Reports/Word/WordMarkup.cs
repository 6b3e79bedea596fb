using System.Text.RegularExpressions;

namespace Ogive.Reports.Word;

/// <summary>Paragraphs and runs of text as Word spells them. Styles are those of <c>styles.xml</c>.</summary>
internal static partial class WordMarkup
{
    public static Markup KeepWithNext { get; } = Markup.Trusted("<w:keepNext/>");

    public static Markup Run(string words, bool isBold = false)
    {
        var weight = isBold ? Markup.Trusted("<w:rPr><w:b/></w:rPr>") : null;
        return Markup.Of($"<w:r>{weight}<w:t xml:space=\"preserve\">{words.ReplaceLineEndings(" ")}</w:t></w:r>");
    }

    /// <summary>
    /// A word processor would end a line between a hyphen and its number, so prose has true minus signs.
    /// </summary>
    public static Markup Prose(string words) => Run(Minus().Replace(words, "−"));

    public static Markup Paragraph(string style, Markup content, Markup? layout = null) =>
        Markup.Of($"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{layout}</w:pPr>{content}</w:p>\n");

    /// <summary>A number that Word keeps up to date, with the value that it has for now.</summary>
    public static Markup Field(string instruction, int value, bool isBold = false) =>
        Markup.Of($"<w:fldSimple w:instr=\" {instruction} \">{Run($"{value}", isBold)}</w:fldSimple>");

    [GeneratedRegex(@"(?<=^|[\s(])-(?=\d)")]
    private static partial Regex Minus();
}
