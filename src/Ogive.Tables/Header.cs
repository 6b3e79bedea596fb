using System.Globalization;
using System.Text;

namespace Ogive.Tables;

/// <summary>Reads what a column's header or a row's label says, however it was typed.</summary>
internal static class Header
{
    private const string Accented = "àâäáãåçéèêëíìîïñóòôöõøúùûüÿ";
    private const string Plain = "aaaaaaceeeeiiiinoooooouuuuy";

    /// <summary>
    /// The letters and digits alone, in lower case and without accents or a unit: "Témoin (n)" is "temoin".
    /// </summary>
    public static string Key(string header) => Fold(Split(header).Name);

    /// <summary>
    /// The key without a description of the mesh, or a unit that nothing sets apart: "Témoin 45 mm losange" is
    /// "temoin", and "depth_fathoms" is "depth".
    /// </summary>
    public static string Stem(string header)
    {
        var digit = header.AsSpan().IndexOfAnyInRange('0', '9');
        if (
            digit > 0
            && header.AsSpan(digit).TrimStart("0123456789., ").StartsWith("mm", StringComparison.OrdinalIgnoreCase)
        )
        {
            return Key(header[..digit].TrimEnd(' ', '('));
        }

        var name = Split(header).Name;
        return Fold(name == header && UnitWords.EndOf(header) is { } end && !IsCounted(end.Name) ? end.Name : name);
    }

    /// <summary>
    /// What is common to labels that may be one label typed in two ways: "Cod" and "cod.", or "01" and "1".
    /// </summary>
    public static string Likeness(string label) =>
        NumberText.TryParse(label, decimalComma: true, out var number) && label.Length < 16
            ? number.ToString(CultureInfo.InvariantCulture)
            : Fold(label, keepsPunctuation: true).TrimEnd('.');

    /// <summary>
    /// Parts "Length (cm)", "length [cm]", "depth in fathoms" or "length_cm" into its name and the symbol of its unit.
    /// What stands in brackets and is no known unit is given as written. A word that nothing sets apart, as in
    /// "trap hours", gives the unit and also stays in the name.
    /// </summary>
    public static (string Name, string? Unit) Split(string header)
    {
        var open =
            header.EndsWith(')') ? header.LastIndexOf('(')
            : header.EndsWith(']') ? header.LastIndexOf('[')
            : -1;
        if (open > 0)
        {
            var written = header[(open + 1)..^1].Trim();
            return (header[..open].TrimEnd(), UnitWords.Symbol(written) ?? written);
        }

        // R writes "Length (cm)" as "Length..cm.".
        var text = header.TrimEnd('.');
        var cut = text.AsSpan().LastIndexOfAny(" _.");
        var last = text[(cut + 1)..].ToLowerInvariant();
        return UnitWords.EndOf(header) switch
        {
            { IsJoined: true } end => (end.Name, end.Unit),
            { Unit: "m2" or "km2" } end => (header, end.Unit),
            _ when cut > 0 && last is ("mm" or "cm" or "kg" or "g" or "m") => (text[..cut], last),
            var end => (header, end?.Unit),
        };
    }

    /// <summary>Whether a cell under a header is no more than its unit.</summary>
    public static bool IsUnit(string cell) =>
        cell is ['(', .., ')'] or ['[', .., ']']
        || cell.ToLowerInvariant().TrimEnd('.')
            is ""
                or "-"
                or "%"
                or "mm"
                or "cm"
                or "m"
                or "km"
                or "in"
                or "ft"
                or "fm"
                or "nm"
                or "g"
                or "kg"
                or "t"
                or "lb"
                or "s"
                or "min"
                or "h"
                or "n"
                or "no"
                or "nb"
                or "m2"
                or "km2"
                or "m²"
                or "km²";

    /// <summary>Whether a label is that of a sum, as "Total", "Sous-total" and "Haul 3 total" are.</summary>
    public static bool IsTotal(string label) =>
        label.Length is >= 3 and <= 40
        && Array.Exists(
            label.ToLowerInvariant().Split([' ', '-', ':', '_', '.'], StringSplitOptions.RemoveEmptyEntries),
            word => word is "total" or "totals" or "totaux" or "subtotal" or "sum" or "somme"
        );

    /// <summary>Whether a label is one such as "All", which is that of a sum less often than "Total" is.</summary>
    public static bool IsAll(string label) =>
        label.Length is >= 3 and <= 14
        && label.ToLowerInvariant() is "all" or "all hauls" or "all tows" or "overall" or "tous" or "ensemble";

    /// <summary>The letters and digits alone, in lower case and without accents.</summary>
    public static string Fold(string text) =>
        Fold(text, keepsPunctuation: false).Replace("œ", "oe", StringComparison.Ordinal);

    /// <summary>
    /// In "tow minutes" and "boat days", the unit is the subject, and the column names no tow or boat.
    /// </summary>
    private static bool IsCounted(string name) =>
        Fold(name)
            is "haul"
                or "tow"
                or "trait"
                or "set"
                or "dive"
                or "station"
                or "pair"
                or "pass"
                or "trip"
                or "boat"
                or "vessel"
                or "ship"
                or "navire"
                or "gear"
                or "net"
                or "trap"
                or "pot"
                or "casier"
                or "trawl";

    private static string Fold(string text, bool keepsPunctuation)
    {
        var key = new StringBuilder();
        foreach (var letter in NumberText.Plain(text).ToLowerInvariant())
        {
            if (
                char.IsLetterOrDigit(letter)
                || (keepsPunctuation && (char.IsPunctuation(letter) || char.IsSymbol(letter)))
            )
            {
                key.Append(Accented.IndexOf(letter, StringComparison.Ordinal) is var at and >= 0 ? Plain[at] : letter);
            }
        }

        return key.ToString();
    }
}
