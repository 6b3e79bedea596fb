using System.Globalization;

namespace Ogive.Tables;

/// <summary>What a number shows of how its writer uses points and commas.</summary>
[Flags]
internal enum Marks : byte
{
    None = 0,
    DecimalPoint = 1,
    DecimalComma = 2,
    ThousandsPoint = 4,
    ThousandsComma = 8,

    /// <summary>As in 1.234.</summary>
    DoubtfulPoint = 16,

    /// <summary>As in 1,234.</summary>
    DoubtfulComma = 32,
}

/// <summary>Numbers as they are written in cells.</summary>
internal static class NumberText
{
    private static readonly (double Number, Marks Marks) NoNumber = (double.NaN, Marks.None);

    public static bool IsMissing(string cell) =>
        cell.Length <= 4
        && cell.ToUpperInvariant()
            is ""
                or "NA"
                or "N/A"
                or "#N/A"
                or "N.A."
                or "ND"
                or "N.D."
                or "NAN"
                or "NULL"
                or "."
                or "-"
                or "–"
                or "—";

    /// <summary>A number with no thousands separator.</summary>
    public static bool TryParse(string cell, bool decimalComma, out double number) =>
        double.TryParse(
            decimalComma ? cell.Replace(',', '.') : cell,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out number
        ) && double.IsFinite(number);

    public static bool LooksNumeric(string cell) => TryParse(cell, decimalComma: true, out _);

    /// <summary>Whether a cell such as 1,234 could be read in two ways.</summary>
    public static bool MayBeThousands(string cell) => Read(cell).Marks == Marks.DoubtfulComma;

    /// <summary>
    /// A number with either decimal mark and any thousands separator. It is NaN when there is none, or when its mark is
    /// doubtful.
    /// </summary>
    public static (double Number, Marks Marks) Read(string cell)
    {
        var text = Plain(cell);
        if (text is not [(>= '0' and <= '9') or '-' or '+' or '.' or ',', ..] || text[^1] == ',')
        {
            return NoNumber;
        }

        var last = text.AsSpan().LastIndexOfAny('.', ',');
        var hasDecimals = last >= 0 && text.IndexOf(text[last], StringComparison.Ordinal) == last;
        var whole = (hasDecimals ? text.AsSpan(0, last) : text).TrimStart("+-");
        var marks =
            !hasDecimals ? Marks.None
            : text[last] == '.' ? Marks.DecimalPoint
            : Marks.DecimalComma;
        if (whole.IndexOfAny("., '") is var first and >= 0)
        {
            var separator = whole[first];
            marks |=
                separator == '.' ? Marks.ThousandsPoint
                : separator == ',' ? Marks.ThousandsComma
                : Marks.None;
            return
                IsGrouped(whole, separator)
                && TryParse(
                    text.Replace(separator.ToString(), "", StringComparison.Ordinal),
                    decimalComma: true,
                    out var large
                )
                ? (large, marks)
                : NoNumber;
        }

        return hasDecimals && IsGrouped(text.AsSpan().TrimStart("+-"), text[last])
                ? (double.NaN, text[last] == '.' ? Marks.DoubtfulPoint : Marks.DoubtfulComma)
            : TryParse(text, decimalComma: true, out var number) ? (number, marks)
            : NoNumber;
    }

    /// <summary>A doubtful number, once it is known what its mark is for.</summary>
    public static double Settle(string cell, bool marksDecimals)
    {
        var text = Plain(cell).Replace(',', '.');
        return TryParse(
            marksDecimals ? text : text.Replace(".", "", StringComparison.Ordinal),
            decimalComma: false,
            out var number
        )
            ? number
            : double.NaN;
    }

    /// <summary>
    /// With the minus signs, spaces and full-width forms of word processors as their plain equivalents.
    /// </summary>
    public static string Plain(string cell) =>
        System.Text.Ascii.IsValid(cell)
            ? cell
            : string.Concat(
                cell.Select(letter =>
                    letter switch
                    {
                        '−' or '–' => '-',
                        '\u00a0' or '\u202f' or '\u2009' => ' ',
                        '’' => '\'',
                        >= '\uff01' and <= '\uff5e' => (char)(letter - 0xfee0),
                        _ => letter,
                    }
                )
            );

    /// <summary>Whether digits stand in threes, after a first group that does not start with 0.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> digits, char separator)
    {
        for (var i = 0; i < digits.Length; i++)
        {
            if ((digits.Length - i) % 4 == 0 ? digits[i] != separator : !char.IsAsciiDigit(digits[i]))
            {
                return false;
            }
        }

        return digits.Length > 4 && digits[0] is >= '1' and <= '9';
    }
}
