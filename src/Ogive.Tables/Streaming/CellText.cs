using System.Globalization;
using System.Text.RegularExpressions;

namespace Ogive.Tables.Streaming;

/// <summary>
/// Reads the cells of a track without making strings of them. They hold no thousands, so a comma is a decimal comma.
/// </summary>
internal static partial class CellText
{
    private static ReadOnlySpan<double> Tens =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.IsEmpty
        || (cell.Length <= 4 && cell[0] is 'N' or 'n' or '#' or '.' or '-' && NumberText.IsMissing(cell.ToString()));

    /// <summary>
    /// A number, or NaN for a missing one. Up to 15 digits over a power of ten round just as the full parser does.
    /// </summary>
    public static bool TryNumber(ReadOnlySpan<char> cell, out double number)
    {
        var unsigned = cell is ['-', ..] ? cell[1..] : cell;
        var (digits, point, isPlain) = (0L, -1, unsigned.Length is > 0 and <= 15 && char.IsAsciiDigit(unsigned[0]));
        for (var i = 0; i < unsigned.Length && isPlain; i++)
        {
            if (char.IsAsciiDigit(unsigned[i]))
            {
                digits = (10 * digits) + (unsigned[i] - '0');
            }
            else
            {
                (isPlain, point) = (point < 0 && unsigned[i] is '.' or ',', i);
            }
        }

        if (isPlain)
        {
            number =
                (unsigned.Length < cell.Length ? -digits : digits) / Tens[point < 0 ? 0 : unsigned.Length - point - 1];
            return true;
        }

        number = double.NaN;
        return IsMissing(cell)
            || (
                double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
                && double.IsFinite(number)
            )
            || NumberText.TryParse(cell.ToString(), decimalComma: true, out number);
    }

    /// <summary>
    /// An angle with its hemisphere, such as 67.2W or 41°30.5′N. O, for ouest, is not read: in Dutch and German it is
    /// east.
    /// </summary>
    public static bool TryAngle(ReadOnlySpan<char> cell, out double degrees)
    {
        var match = Angle().Match(cell.ToString());
        double Part(string name) => TryNumber(match.Groups[name].ValueSpan, out var part) && part >= 0 ? part : 0;
        degrees =
            (Part("d") + (Part("m") / 60) + (Part("s") / 3600)) * (match.Groups["side"].Value is "S" or "W" ? -1 : 1);
        return match.Success && match.Groups["side"].Captures.Count == 1 && Part("m") < 60 && Part("s") < 60;
    }

    /// <summary>A duration such as 1:05 or 01:05:30, in seconds.</summary>
    public static bool TryDuration(ReadOnlySpan<char> cell, out double seconds)
    {
        (seconds, var unit) = (0, 3600);
        foreach (var range in cell.Split(':'))
        {
            if (unit == 0 || !TryNumber(cell[range], out var part) || !(part >= 0))
            {
                return false;
            }

            (seconds, unit) = (seconds + (unit * part), unit / 60);
        }

        return unit < 60;
    }

    [GeneratedRegex(
        """
            ^(?<side>[NSEW])?\s*
            (?<d>[0-9]{1,3}([.,][0-9]+)?)
            ([°º\s]+((?<m>[0-9]{1,2}([.,][0-9]+)?)
                (['′’\s]+((?<s>[0-9]{1,2}([.,][0-9]+)?)["″\s]*)?)?
            )?)?
            (?<side>[NSEW])?$
            """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Angle();
}
