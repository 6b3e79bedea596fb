using System.Text;

namespace Ogive.Tables;

/// <summary>Reads what a column's header says, however it was typed.</summary>
internal static class Header
{
    private const string Accented = "àâäáãåçéèêëíìîïñóòôöõøúùûüÿ";
    private const string Plain = "aaaaaaceeeeiiiinoooooouuuuy";
    private static readonly string[] BareUnits = ["mm", "cm", "kg", "g", "m"];

    /// <summary>The letters and digits alone, in lower case and without accents or a unit: "Témoin (n)" is "temoin".</summary>
    public static string Key(string header)
    {
        var key = new StringBuilder();
        foreach (var letter in Split(header).Name.ToLowerInvariant())
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(Accented.IndexOf(letter, StringComparison.Ordinal) is var at and >= 0 ? Plain[at] : letter);
            }
        }

        return key.ToString();
    }

    /// <summary>Parts "Length (cm)", "length [cm]" or "length_cm" into its name and unit.</summary>
    public static (string Name, string? Unit) Split(string header)
    {
        var open = header.EndsWith(')') ? header.LastIndexOf('(') : header.EndsWith(']') ? header.LastIndexOf('[') : -1;
        if (open > 0)
        {
            return (header[..open].TrimEnd(), header[(open + 1)..^1].Trim());
        }

        var cut = header.AsSpan().LastIndexOfAny(" _.");
        var last = header[(cut + 1)..].ToLowerInvariant();
        return cut > 0 && BareUnits.Contains(last) ? (header[..cut], last) : (header, null);
    }
}
