using System.Text.RegularExpressions;

namespace Ogive.Fleet;

/// <summary>
/// Gives each vessel a number, so that no name goes further than the reader. "AB-007", "ab 7" and "AB7" are one vessel.
/// </summary>
internal sealed partial class VesselNumbers
{
    private readonly Dictionary<string, int> byPlainName = [];
    private readonly Dictionary<int, string> countries = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> bySpelling = new Dictionary<
        string,
        int
    >(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The different spellings so far.</summary>
    public int Spellings => bySpelling.Dictionary.Count;

    /// <summary>The spellings that were taken for another of the same name.</summary>
    public int Respellings => Spellings - byPlainName.Count;

    public int Of(ReadOnlySpan<char> name)
    {
        if (!bySpelling.TryGetValue(name, out var number))
        {
            var plain = Incidental().Replace(name.ToString(), "").ToUpperInvariant();
            byPlainName.TryAdd(plain, byPlainName.Count);
            bySpelling[name] = number = byPlainName[plain];
        }

        return number;
    }

    /// <summary>
    /// The same where a name may be used in several countries. The first to use it keeps the plain name.
    /// </summary>
    public int Of(ReadOnlySpan<char> name, ReadOnlySpan<char> country)
    {
        var number = Of(name);
        if (!countries.TryGetValue(number, out var first))
        {
            countries[number] = first = country.ToString();
        }

        return country.Equals(first, StringComparison.OrdinalIgnoreCase)
            ? number
            : Of(string.Concat(country, "|", name));
    }

    /// <summary>A closing ".0", leading zeros, and spaces or marks unless they part two numbers.</summary>
    [GeneratedRegex(@"(?<=\d)\.0$|(?<!\d)0+(?=\d)|(?<!\d)[\s\p{P}]|[\s\p{P}](?!\d)")]
    private static partial Regex Incidental();
}
