using System.Buffers;

namespace Ogive.Tables;

/// <summary>The ways in which units are written, in English and French, and the symbol that stands for each.</summary>
internal static class UnitWords
{
    private const int MostWords = 3;

    private static readonly SearchValues<char> Signs = SearchValues.Create("%$€£#°+");
    private static readonly Dictionary<string, string> Symbols = Spellings();

    /// <summary>
    /// The symbol for a unit however it is spelled, as "fm" for "Fathoms" or "en brasses"; else null.
    /// </summary>
    public static string? Symbol(string words)
    {
        if (words.AsSpan().ContainsAny(Signs))
        {
            return null;
        }

        var key = Header.Fold(
            words.Replace("²", "2", StringComparison.Ordinal).Replace("/", "per", StringComparison.Ordinal)
        );
        var hasJoiner = words.Length > 3 && words[2] == ' ' && IsJoiner(words[..2]);
        return Symbols.GetValueOrDefault(key) ?? (hasJoiner ? Symbols.GetValueOrDefault(key[2..]) : null);
    }

    /// <summary>The unit that a header ends with, outside brackets; null if there is none.</summary>
    public static Ending? EndOf(string header)
    {
        var words = header.Split([' ', '_', '.', ',', '-'], StringSplitOptions.RemoveEmptyEntries);
        for (var start = Math.Max(1, words.Length - MostWords); start < words.Length; start++)
        {
            var written = string.Join(' ', words[start..]);
            if (IsJoiner(words[start]) && start < words.Length - 1)
            {
                continue;
            }

            if ((Symbol(written) ?? Unsettled(written)) is { } symbol)
            {
                var isJoined = start > 1 && IsJoiner(words[start - 1]);
                var name = string.Join(' ', words[..(isJoined ? start - 1 : start)]);
                return isJoined || IsUnitOf(words[..start], written) ? new(name, symbol, isJoined) : null;
            }
        }

        return null;
    }

    private static bool IsJoiner(string word) => word.ToLowerInvariant() is "in" or "en";

    /// <summary>
    /// Miles may be nautical or not, and tons short, long or metric. They stay as written, for callers to refuse.
    /// </summary>
    private static string? Unsettled(string word) =>
        word.ToLowerInvariant() is "miles" or "tons" or "yards" ? word : null;

    /// <summary>
    /// "catch_per_hour" is a rate, "depth_min" a minimum and "time_in" a time. An ending that could be something else
    /// counts only after a name for its own kind of quantity.
    /// </summary>
    private static bool IsUnitOf(string[] name, string ending)
    {
        var isRate = name[^1].ToLowerInvariant() is "per" or "par" or "kg" or "g" or "lb" or "lbs" or "n" or "nb";
        string[]? quantities = Header.Fold(ending) switch
        {
            "s" or "second" or "seconde" or "sec" or "min" or "mn" or "minute" or "h" or "hr" or "hour" or "heure" =>
            [
                "duration",
                "duree",
                "time",
                "temps",
                "effort",
                "soak",
                "elapsed",
            ],
            "d" or "j" or "day" or "jour" => ["duration", "duree", "effort", "soak", "elapsed"],
            "in" or "po" => ["length", "longueur", "mesh", "maill", "girth", "height", "size"],
            "t" or "mt" or "gr" => ["weight", "poids", "catch", "capture", "biomass", "landing", "quota"],
            _ => null,
        };
        var key = Header.Fold(string.Concat(name));
        return !isRate
            && (quantities is null || Array.Exists(quantities, word => key.Contains(word, StringComparison.Ordinal)));
    }

    private static Dictionary<string, string> Spellings()
    {
        var symbols = new Dictionary<string, string>();
        void Add(string symbol, string spellings)
        {
            foreach (var word in spellings.Split(' '))
            {
                symbols[word] = symbol;
                if (word.Length > 3)
                {
                    symbols.TryAdd(word + "s", symbol);
                }
            }
        }

        void AddSquare(string symbol, string sides)
        {
            foreach (var side in sides.Split(' '))
            {
                Add(symbol, $"{side}2 sq{side} square{side} {side}sq {side}squared {side}carre {side}scarre");
            }
        }

        const string NauticalMile =
            "nm nmi nmile nauticalmile mille millemarin millesmarin millenautique millesnautique";
        Add("mm", "mm millimetre millimeter");
        Add("cm", "cm cms centimetre centimeter");
        Add("m", "m metre meter");
        Add("km", "km kms kilometre kilometer");
        Add("in", "in inch inches po pouce");
        Add("ft", "ft foot feet pied");
        Add("fm", "fm fms fth fath ftm fathom brasse");
        Add("nm", NauticalMile);
        AddSquare("m2", "m metre meter");
        AddSquare("km2", "km kilometre kilometer");
        AddSquare("ft2", "ft foot feet pied");
        AddSquare("nm2", NauticalMile);
        Add("ha", "ha hectare");
        Add("kn", "kn kt kts knot noeud nds");
        Add("m/s", "mpers mps mpersec metrepersecond metrespersecond meterspersecond metreparseconde metresparseconde");
        Add("km/h", "kmperh kmh kph kmperhr kmperhour kilometresperhour kilometersperhour kilometresparheure");
        Add("s", "s sec secs second seconde");
        Add("min", "min mins mn minute");
        Add("h", "h hr hrs hour heure");
        Add("d", "d j day days jour");
        Add("g", "g gr gram gramme");
        Add("kg", "kg kgs kilo kilogram kilogramme");
        Add("t", "t mt tonne metricton metrictonne tonnemetrique tonnesmetrique");
        Add("lb", "lb lbs pound livre");
        Add("oz", "oz ounce");
        return symbols;
    }

    /// <summary>A header's name and the unit after it.</summary>
    /// <param name="Name">The words before the unit.</param>
    /// <param name="Unit">The unit's symbol.</param>
    /// <param name="IsJoined">Whether "in" or "en" stands between them.</param>
    internal sealed record Ending(string Name, string Unit, bool IsJoined);
}
