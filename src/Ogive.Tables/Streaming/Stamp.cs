namespace Ogive.Tables.Streaming;

/// <summary>
/// The order of the parts of a date that is all in figures and does not start with a four-digit year.
/// </summary>
internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>Why a time stamp could not be read.</summary>
internal enum StampFault
{
    None,
    Unreadable,
    Ambiguous,
    NoClock,
}

/// <summary>
/// A date and time as a cell has them: ISO 8601, 15/06/1999 14:30, 6/15/1999 2:30 PM, 15-JUN-99 02.30.00.000 PM,
/// 15JUN1999:14:30, 19990615 1430, a spreadsheet's serial, or seconds or milliseconds since 1970. The runtime's parser
/// is several times slower, and guesses between day and month.
/// </summary>
internal struct Stamp
{
    private const int DayOf1970 = 719_162;

    /// <summary>1 January 1970 as spreadsheets count days.</summary>
    private const int SerialOf1970 = 25_569;

    private int first;
    private int second;
    private int third;
    private bool hasShortYear;

    /// <summary>The order, where the way that the date is written shows it.</summary>
    private DateOrder form;

    /// <summary>Seconds since midnight, if there is a time of day.</summary>
    public int? Clock { readonly get; private set; }

    /// <summary>Seconds ahead of UTC, if they are stated.</summary>
    public int? Offset { readonly get; private set; }

    /// <summary>Whether the order has to be known from elsewhere, or from the sizes of the numbers.</summary>
    public readonly bool NeedsOrder => form == DateOrder.Unknown;

    /// <summary>The order that this date alone proves, as 25/06/1999 does.</summary>
    public readonly DateOrder Proof =>
        !NeedsOrder || hasShortYear
            ? DateOrder.Unknown
            : (first > 12, second > 12) switch
            {
                (true, false) when first <= 31 => DateOrder.DayFirst,
                (false, true) when second <= 31 => DateOrder.MonthFirst,
                _ => DateOrder.Unknown,
            };

    /// <summary>Reads a date, and the time of day if one follows.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        var at = 0;
        var (lead, digits) = Number(text, ref at);
        if (digits is 5 or 9 or 10 or 12 or 13 or 14)
        {
            return digits == 5 ? stamp.TrySerial(text) : stamp.TryUnbroken(lead, digits, text[at..]);
        }

        return stamp.TryDate(text, ref at, lead, digits)
            && (
                at == text.Length
                || (text[at] is 'T' or ' ' or ':' or '_' or ',' && stamp.TryClock(text[(at + 1)..].TrimStart()))
            );
    }

    /// <summary>Reads a time of day, in place of any that came with the date.</summary>
    public bool TryClock(ReadOnlySpan<char> text)
    {
        var at = 0;
        var (hours, digits) = Number(text, ref at);
        long minutes,
            seconds;
        if (digits is 4 or 6)
        {
            (hours, minutes, seconds) =
                digits == 4 ? (hours / 100, hours % 100, 0) : (hours / 10_000, hours / 100 % 100, hours % 100);
        }
        else if (digits is not (1 or 2) || !TryMinutesAndSeconds(text, ref at, out minutes, out seconds))
        {
            return false;
        }

        if (at < text.Length && text[at] is '.' or ',')
        {
            at++;
            Number(text, ref at);
        }

        var rest = text[at..].TrimStart();
        if (rest is ['A' or 'a' or 'P' or 'p', 'M' or 'm', ..] && hours <= 12)
        {
            hours = (hours % 12) + (rest[0] is 'P' or 'p' ? 12 : 0);
            rest = rest[2..].TrimStart();
        }

        (Clock, Offset) = ((int)((3600 * hours) + (60 * minutes) + seconds), rest.IsEmpty ? null : OffsetOf(rest));
        return Clock <= 86_400 && minutes < 60 && seconds <= 60 && (rest.IsEmpty || Offset is not null);
    }

    /// <summary>
    /// Reads a time of day that is stored as a number, and so has lost its leading zeros: 5 for 0005.
    /// </summary>
    /// <param name="text">The number.</param>
    /// <param name="width">Its column's full number of figures: 2 for hours, 4 with minutes, 6 with seconds.</param>
    public bool TryClock(ReadOnlySpan<char> text, int width)
    {
        var figures = FiguresOf(text);
        if (figures.IsEmpty || figures.Length > width)
        {
            return false;
        }

        Span<char> whole = ['0', '0', '0', '0', '0', '0'];
        figures.CopyTo(whole[(width - figures.Length)..]);
        return TryClock(whole);
    }

    /// <summary>The figures of a whole number, which may be written as 930.0; none for anything else.</summary>
    public static ReadOnlySpan<char> FiguresOf(ReadOnlySpan<char> text)
    {
        var figures = text is [.. var whole, '.', '0'] ? whole : text;
        return figures.ContainsAnyExceptInRange('0', '9') ? [] : figures;
    }

    /// <summary>The seconds ahead of UTC in Z, UTC, +02, -0330 or UTC+05:30; null for anything else.</summary>
    public static int? OffsetOf(ReadOnlySpan<char> text)
    {
        var rest =
            text is "Z" ? []
            : text.StartsWith("UTC", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("GMT", StringComparison.OrdinalIgnoreCase)
                ? text[3..]
            : text;
        if (rest is not ['+' or '-', ..])
        {
            return rest.IsEmpty && !text.IsEmpty ? 0 : null;
        }

        var at = 1;
        var (hours, digits) = Number(rest, ref at);
        (hours, var minutes) = digits == 4 ? Math.DivRem(hours, 100) : (hours, 0);
        return
            digits is 1 or 2 or 4
            && (at == rest.Length || TryPart(rest, ref at, ":", out minutes))
            && at == rest.Length
            && hours <= 14
            && minutes < 60
            ? (int)((rest[0] == '-' ? -1 : 1) * ((3600 * hours) + (60 * minutes)))
            : null;
    }

    /// <summary>Seconds since 1970 on the stamp's own clock.</summary>
    public readonly StampFault ToSeconds(DateOrder order, out long seconds)
    {
        order =
            !NeedsOrder ? form
            : order != DateOrder.Unknown ? order
            : first == second && !hasShortYear ? DateOrder.DayFirst
            : Proof;
        var (year, month, day) = order switch
        {
            DateOrder.YearFirst => (first, second, third),
            DateOrder.MonthFirst => (third, first, second),
            _ => (third, second, first),
        };
        year +=
            !hasShortYear ? 0
            : year < 69 ? 2000
            : 1900;
        var isReal =
            year is >= 1000 and <= 9000
            && month is >= 1 and <= 12
            && day >= 1
            && (day <= 28 || day <= DateTime.DaysInMonth(year, month));
        seconds = isReal ? (86_400L * (new DateOnly(year, month, day).DayNumber - DayOf1970)) + (Clock ?? 0) : 0;
        return order == DateOrder.Unknown && (isReal || hasShortYear) ? StampFault.Ambiguous
            : !isReal ? StampFault.Unreadable
            : Clock is null ? StampFault.NoClock
            : StampFault.None;
    }

    private static (long Value, int Digits) Number(ReadOnlySpan<char> text, ref int at)
    {
        var (value, end) = (0L, at);
        for (; end < text.Length && char.IsAsciiDigit(text[end]); end++)
        {
            value = unchecked((10 * value) + (text[end] - '0'));
        }

        (var digits, at) = (end - at, end);
        return (value, digits);
    }

    /// <summary>One of some marks, then two digits.</summary>
    private static bool TryPart(ReadOnlySpan<char> text, ref int at, ReadOnlySpan<char> marks, out long value)
    {
        var isMarked = at < text.Length && (text[at] == ':' || marks.Contains(text[at]));
        at += isMarked ? 1 : 0;
        (value, var digits) = Number(text, ref at);
        return isMarked && digits == 2;
    }

    /// <summary>Points part a time only when it has seconds too, as 14.30 could be a decimal.</summary>
    private static bool TryMinutesAndSeconds(ReadOnlySpan<char> text, ref int at, out long minutes, out long seconds)
    {
        seconds = 0;
        return text[at..] is ['.', ..]
            ? TryPart(text, ref at, ".", out minutes) && TryPart(text, ref at, ".", out seconds)
            : TryPart(text, ref at, "hH", out minutes)
                && (text[at..] is not [':', ..] || TryPart(text, ref at, ":", out seconds));
    }

    /// <summary>A month's name, with the point that may end it; 0 if there is none.</summary>
    private static int NamedMonth(ReadOnlySpan<char> text, ref int at, char mark)
    {
        var start = at;
        while (at < text.Length && char.IsLetter(text[at]))
        {
            at++;
        }

        var month = MonthNames.NumberOf(text[start..at]);
        at += mark != '.' && text[at..] is ['.', ..] ? 1 : 0;
        return month;
    }

    /// <summary>Days since the end of 1899, from 1954 to 2119.</summary>
    private bool TrySerial(ReadOnlySpan<char> text)
    {
        if (!CellText.TryNumber(text, out var days) || days is not (>= 20_000 and < 80_000))
        {
            return false;
        }

        var time = DateTime.UnixEpoch.AddSeconds(Math.Round((days - SerialOf1970) * 86_400));
        (first, second, third, form) = (time.Year, time.Month, time.Day, DateOrder.YearFirst);
        Clock = text.Length > 5 ? (int)time.TimeOfDay.TotalSeconds : null;
        return true;
    }

    private bool TryDate(ReadOnlySpan<char> text, ref int at, long lead, int digits)
    {
        if (digits == 8)
        {
            (first, second, third, form) = (
                (int)lead / 10_000,
                (int)lead / 100 % 100,
                (int)lead % 100,
                DateOrder.YearFirst
            );
            return first is >= 1900 and < 2200;
        }

        if (digits is not (1 or 2 or 4) || at + 3 > text.Length)
        {
            return false;
        }

        // SAS puts no marks around the month's name.
        var isMarked = text[at] is '-' or '/' or '.' or ' ';
        var mark = isMarked ? text[at++] : default;
        var (middle, middleDigits) = Number(text, ref at);
        var isNamed = middleDigits == 0;
        middle = isNamed ? NamedMonth(text, ref at, mark) : middle;
        if (middle == 0 || middleDigits > 2 || at == text.Length || (isMarked && text[at++] != mark))
        {
            return false;
        }

        var (last, lastDigits) = Number(text, ref at);
        (first, second, third, hasShortYear) = ((int)lead, (int)middle, (int)last, digits < 4 && lastDigits < 4);
        form =
            digits == 4 ? DateOrder.YearFirst
            : isNamed ? DateOrder.DayFirst
            : DateOrder.Unknown;
        return digits == 4 ? lastDigits is 1 or 2 : lastDigits is 2 or 4;
    }

    /// <summary>A run of digits: 19990615143000 or 199906151430, else seconds or milliseconds since 1970.</summary>
    private bool TryUnbroken(long number, int digits, ReadOnlySpan<char> rest)
    {
        form = DateOrder.YearFirst;
        if (digits == 14 || (digits == 12 && number / 100_000_000 is >= 1900 and < 2200))
        {
            var (date, clock) = Math.DivRem(digits == 12 ? 100 * number : number, 1_000_000);
            (first, second, third) = ((int)date / 10_000, (int)date / 100 % 100, (int)date % 100);
            return TryClock($"{clock:000000}{rest}");
        }

        var time = DateTime.UnixEpoch.AddSeconds(digits > 10 ? number / 1000 : number);
        (first, second, third, Clock, Offset) = (time.Year, time.Month, time.Day, (int)time.TimeOfDay.TotalSeconds, 0);
        return rest.IsEmpty || (rest[0] == '.' && !rest[1..].ContainsAnyExceptInRange('0', '9'));
    }
}
