using System.Text.RegularExpressions;
using Ogive.Tables.Streaming;

namespace Ogive.Tables.Times;

/// <summary>Reads how long something lasted: a number in its header's unit, or 1:30, 1:30:00, 1h30 or 90 min.</summary>
internal static partial class Durations
{
    public const double Minute = 60;

    public const double Hour = 3600;

    public const double Day = 86_400;

    /// <summary>A cell in seconds.</summary>
    /// <param name="column">The column.</param>
    /// <param name="row">The row.</param>
    /// <param name="assumedUnit">The seconds in a bare number if the header states no unit; null refuses one.</param>
    public static double Read(Column column, int row, double? assumedUnit)
    {
        var unit = UnitOf(column);
        if (column.IsMissing(row) || column.IsInDoubt(row) || column.TryRead(row, out _))
        {
            var amount = column.ReadAmount(row);
            return amount == 0
                ? 0
                : amount * (unit ?? assumedUnit ?? throw column.Error(row, TimeText.NoUnit(column[row])));
        }

        if (!TryParse(column[row], out var seconds))
        {
            throw column.Error(row, TimeText.NotADuration(column[row]));
        }

        var hasTwoParts = column[row].AsSpan().Count(':') == 1;
        var isMinutesAndSeconds = hasTwoParts && MinutesAndSeconds().IsMatch(column.Name);
        var mayBeEither = hasTwoParts && unit == Minute && seconds >= 10 * Hour;
        return isMinutesAndSeconds ? seconds / 60
            : mayBeEither ? throw column.Error(row, TimeText.HoursOrMinutes(column[row]))
            : seconds;
    }

    /// <summary>The seconds in the unit that a header states, as "Tow time (min)" and "hours_fished" do.</summary>
    public static double? UnitOf(Column column) =>
        SizeOf(column.Unit ?? "")
        ?? Word()
            .Matches(column.Name)
            .Select(word => SizeOf(word.Value, mayBeOneLetter: word.Index > 0))
            .FirstOrDefault(size => size is not null);

    /// <summary>Reads a duration that shows its own unit.</summary>
    public static bool TryParse(string cell, out double seconds)
    {
        if (CellText.TryDuration(cell, out seconds))
        {
            return cell.Split(':').Skip(1).All(part => CellText.TryNumber(part, out var sixtieths) && sixtieths < 60);
        }

        var match = Spelt().Match(cell);
        var (amounts, units, last) = (match.Groups["amount"].Captures, match.Groups["unit"].Captures, double.NaN);
        seconds = 0;
        for (var i = 0; i < amounts.Count; i++)
        {
            // In 1h30 and 1h30m, what follows the hours is minutes.
            var followsHours = last == Hour && units[i].Value is "" or "m";
            last = followsHours ? Minute : SizeOf(units[i].Value) ?? double.NaN;
            seconds += CellText.TryNumber(amounts[i].ValueSpan, out var amount) ? amount * last : double.NaN;
        }

        return match.Success && double.IsFinite(seconds);
    }

    private static double? SizeOf(string unit, bool mayBeOneLetter = true) =>
        Header.Key(unit) switch
        {
            { Length: 1 } when !mayBeOneLetter => null,
            "s" or "sec" or "secs" or "seconds" or "secondes" => 1,
            "min" or "mins" or "mn" or "minute" or "minutes" => Minute,
            "h" or "hr" or "hrs" or "hour" or "hours" or "heure" or "heures" => Hour,
            "d" or "j" or "day" or "days" or "jour" or "jours" => Day,
            _ => null,
        };

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![:\p{L}])(mm?|min):s", RegexOptions.IgnoreCase)]
    private static partial Regex MinutesAndSeconds();

    [GeneratedRegex(
        @"^((?<amount>(?>[0-9]+([.,][0-9]+)?))\s*(?<unit>(?>\p{L}*))\s*){1,4}$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Spelt();
}
