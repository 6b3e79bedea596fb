using System.Globalization;
using System.Text;
using System.Xml;

namespace Ogive.Tables.Reading;

/// <summary>Reads one cell of an OpenDocument sheet: its value, and not how it is shown.</summary>
internal static class OpenDocumentCell
{
    private const string Prose = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const int MostSpaces = 100;

    /// <summary>Reads from the start of a cell to its end.</summary>
    public static string Read(XmlReader xml)
    {
        var (type, formula) = (xml["value-type", OpenDocument.Office], xml["formula", OpenDocument.Tables]);
        var attribute = type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value";
        var value = xml[attribute, OpenDocument.Office];
        var shown = Shown(xml);
        if (formula is not null && ErrorIn(shown) is { } error)
        {
            return error;
        }

        if (value is not { Length: > 0 })
        {
            var isUnsaved = formula is not null && value is null && shown is null;
            return isUnsaved
                ? Grid.Unsaved(formula![(formula!.IndexOf('=', StringComparison.Ordinal) + 1)..])
                : shown ?? "";
        }

        return type switch
        {
            "date" => SheetValues.Date(DateTimeOffset.Parse(value, CultureInfo.InvariantCulture).DateTime),
            "time" => SheetValues.Duration(XmlConvert.ToTimeSpan(value)),
            "boolean" => XmlConvert.ToBoolean(value).ToString(),
            "string" => Grid.Trim(value),
            _ when IsPaddedCode(shown, value) => shown!,
            _ => SheetValues.Number(XmlConvert.ToDouble(value)),
        };
    }

    /// <summary>A formula that failed may have a value of 0, and say so only in what it shows.</summary>
    private static string? ErrorIn(string? shown) =>
        shown switch
        {
            "#N/A" or "#N/D" => "#N/A",
            ['#', not '#', ..] or ['E', 'r', 'r', ':' or ' ' or '\u00a0', ..] => $"#{shown.Trim('#', '!', '?', ' ')}!",
            _ => null,
        };

    private static bool IsPaddedCode(string? shown, string value) =>
        shown is ['0', _, ..] && shown.TrimStart('0') == value;

    /// <summary>The cell's own paragraphs, without its comments and drawings; null when it has none.</summary>
    private static string? Shown(XmlReader xml)
    {
        var (depth, isEmpty, isInParagraph) = (xml.Depth, xml.IsEmptyElement, false);
        StringBuilder? text = null;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth > depth + 1)
            {
                text?.Append(isInParagraph && text.Length < Limits.LineBytes ? PieceOf(xml) : "");
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                isInParagraph = xml.LocalName == "p";
                text = isInParagraph ? text?.Append('\n') ?? new() : text;
            }
        }

        return text is null ? null : Grid.Trim(text.ToString());
    }

    private static string PieceOf(XmlReader xml) =>
        (xml.NodeType, xml.LocalName) switch
        {
            (XmlNodeType.Element, "s") => new(
                ' ',
                int.TryParse(xml["c", Prose], out var n) ? Math.Clamp(n, 1, MostSpaces) : 1
            ),
            (XmlNodeType.Element, "tab") => "\t",
            (XmlNodeType.Element, "line-break") => "\n",
            (XmlNodeType.Comment, _) => "",
            _ => xml.Value,
        };
}
