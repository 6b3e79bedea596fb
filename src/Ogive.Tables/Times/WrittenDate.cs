using System.Globalization;
using System.Text.RegularExpressions;
using Ogive.Tables.Streaming;

namespace Ogive.Tables.Times;

/// <summary>A date in days since 1970. One that was written with no year is in 2000, which has every day.</summary>
internal readonly record struct DayNumber(double Days, bool HasYear);

/// <summary>
/// Reads a date as people write it: anything that a <see cref="Stamp"/> is, and "Monday, June 3rd, 2024",
/// "1er août 24", "Jul-74", "2024-W23", "3/6" or "030624". What it means may depend on the order of its parts.
/// </summary>
internal static partial class WrittenDate
{
    private const string NoYear = "2000";

    private static readonly HashSet<string> Filler =
    [
        .. "st nd rd th er e le the of de at a à w s week wk sem semaine".Split(' '),
        .. "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday".Split(
            ' '
        ),
        .. "lun mer jeu ven sam dim lundi mardi mercredi jeudi vendredi samedi dimanche".Split(' '),
    ];

    /// <summary>The date under one order; null if there is no such date.</summary>
    public static DayNumber? Read(string text, DateOrder order)
    {
        if (FromStamp(text, order, hasYear: true) is { } whole)
        {
            return whole;
        }

        var clock = Clock().Match(text);
        var time = clock.Success ? " " + clock.Groups["time"].Value : "";
        List<string> parts =
        [
            .. Part()
                .Matches(text[..(clock.Success ? clock.Index : text.Length)])
                .Select(part => part.Value.ToLowerInvariant())
                .Where(part => !Filler.Contains(part)),
        ];

        // The French for Tuesday starts as March does.
        parts = parts is ["mar", _, _, _] ? parts[1..] : parts;
        DayNumber? Dated(string a, string b, string c) => FromStamp($"{a}-{b}-{c}{time}", order, hasYear: true);
        DayNumber? Undated(string a, string b) =>
            order == DateOrder.YearFirst ? null : FromStamp($"{a}-{b}-{NoYear}{time}", order, hasYear: false);
        DayNumber? MonthAnd(string month, string number) =>
            number.Length == 4 || order == DateOrder.YearFirst ? Dated("1", month, number) : Undated(number, month);
        return parts switch
        {
            [var month] when IsName(month) => Undated("1", month),
            [{ Length: 5 or 6 } figures] => Run(figures.PadLeft(6, '0')),
            [{ Length: 7 or 8 } figures] => Run(figures.PadLeft(8, '0')),
            [var month, var number] when IsName(month) => MonthAnd(month, number),
            [var number, var month] when IsName(month) => MonthAnd(month, number),
            [{ Length: 4 } year, var part] => InYear(year, part),
            [var part, { Length: 4 } year] => InYear(year, part),
            [var a, var b] => Undated(a, b),
            [var month, var day, var year] when IsName(month) => Dated(day, month, year),
            [var a, var b, var c] => Dated(a, b, c),
            _ => null,
        };

        DayNumber? Run(string figures) => Dated(figures[..2], figures[2..4], figures[4..]);
    }

    private static bool IsName(string part) => char.IsLetter(part[0]);

    /// <summary>A year's month or week. Both are taken for weeks, which keeps their order.</summary>
    private static DayNumber? InYear(string year, string part) =>
        int.TryParse(part, CultureInfo.InvariantCulture, out var number)
        && number is >= 1 and <= 53
        && FromStamp($"{year}-01-01", default, hasYear: true) is { } start
            ? start with
            {
                Days = start.Days + (7 * (number - 1)),
            }
            : null;

    private static DayNumber? FromStamp(string text, DateOrder order, bool hasYear) =>
        Stamp.TryParse(text, out var stamp)
        && stamp.ToSeconds(order, out var seconds) is StampFault.None or StampFault.NoClock
            ? new((seconds - (stamp.Offset ?? 0)) / Durations.Day, hasYear)
            : null;

    [GeneratedRegex(@"[\sT](?<time>[0-9]{1,2}[:hH][0-9]{2}.*)$")]
    private static partial Regex Clock();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Part();
}
