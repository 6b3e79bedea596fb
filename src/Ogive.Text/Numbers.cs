using System.Globalization;

namespace Ogive.Wording;

/// <summary>Numbers as people read them. Files for programs hold every digit and do not come through here.</summary>
internal static class Numbers
{
    public const string Undefined = "–";

    /// <summary>A short number as it is, such as the length 102.25; any other to four significant digits.</summary>
    public static string Readable(double number, Language language)
    {
        if (!double.IsFinite(number))
        {
            return Undefined;
        }

        var plain = (number + 0.0).ToString("G12", CultureInfo.InvariantCulture);
        return plain.TrimStart('-').Length <= 6 && !plain.Contains('E', StringComparison.Ordinal)
            ? Localise(plain, language)
            : Fixed(number, DecimalsFor(number, 4), language);
    }

    /// <summary>The decimals that show a number to so many significant digits.</summary>
    public static int DecimalsFor(double number, int digits) =>
        number == 0 || !double.IsFinite(number)
            ? 0
            : Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number))));

    /// <summary>A number to so many decimals, or with an exponent where that would be hard to read.</summary>
    public static string Fixed(double number, int decimals, Language language)
    {
        if (!double.IsFinite(number))
        {
            return Undefined;
        }

        var format =
            Math.Abs(number) >= 1e12 || (decimals > 7 && number != 0) ? "0.###e0" : "F" + Math.Min(decimals, 7);
        var text = number.ToString(format, CultureInfo.InvariantCulture);
        return Localise(text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-'), language);
    }

    public static string Percent(double share, Language language) =>
        double.IsFinite(share)
            ? Localise(
                (100 * share).ToString(Math.Abs(share) < 0.001 ? "0.###" : "0.#", CultureInfo.InvariantCulture),
                language
            ) + (language == Language.French ? "\u00a0%" : "%")
            : Undefined;

    public static string Localise(string number, Language language) =>
        language == Language.French ? number.Replace('.', ',') : number;
}
