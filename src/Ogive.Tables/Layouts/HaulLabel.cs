namespace Ogive.Tables.Layouts;

/// <summary>Labels such as "Trait 1", "haul_03" and "H7", in headers and in the names of sheets and files.</summary>
internal static class HaulLabel
{
    public static bool IsHaulWord(string key) =>
        key
            is "haul"
                or "haulno"
                or "tow"
                or "trait"
                or "traitno"
                or "traitn"
                or "set"
                or "pair"
                or "paire"
                or "dive"
                or "plongee"
                or "levee"
                or "station"
                or "h";

    /// <summary>Whether a header is one such as "Haul", "tow_id" or "N° trait".</summary>
    public static bool IsHaulColumn(string header)
    {
        var key = Header.Key(header);
        return Array.Exists(["", "n", "no", "nr", "num", "number", "numero", "id", "name"], word =>
            (key.EndsWith(word, StringComparison.Ordinal) && IsHaulWord(key[..^word.Length]))
            || (key.StartsWith(word, StringComparison.Ordinal) && IsHaulWord(key[word.Length..]))
        );
    }

    /// <summary>The haul's own name, without the word before it; null when the label is not of this form.</summary>
    public static string? NameIn(string label) =>
        label.AsSpan().IndexOfAnyInRange('0', '9') is var digit and > 0 && IsHaulWord(Header.Key(label[..digit]))
            ? label[digit..]
            : null;

    /// <summary>Whether a label is of that form, or a bare whole number.</summary>
    public static bool Is(string label) =>
        NameIn(label) is not null || (label.Length > 0 && label.All(char.IsAsciiDigit));
}
