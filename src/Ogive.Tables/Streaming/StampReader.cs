using Ogive.Wording;

namespace Ogive.Tables.Streaming;

/// <summary>Turns the time stamps of one file into seconds since 1970 in UTC.</summary>
/// <param name="zone">The zone of stamps that state none.</param>
/// <param name="order">The order of dates in figures, if it is known.</param>
internal sealed class StampReader(TimeZoneInfo zone, DateOrder order)
{
    /// <summary>Clocks change on a quarter of an hour, so an offset holds for that long.</summary>
    private const int Quarter = 900;

    private readonly int? fixedOffset =
        zone.GetAdjustmentRules().Length == 0 ? (int)zone.BaseUtcOffset.TotalSeconds : null;
    private (long Quarter, int Offset) known = (long.MinValue, 0);

    /// <inheritdoc cref="ClockFigures.Width"/>
    public int? ClockWidth { get; init; }

    /// <summary>
    /// A zone by its name, such as America/Halifax, or by its offset, such as -04:00; null when there is none.
    /// </summary>
    public static TimeZoneInfo? Zone(string name) =>
        Stamp.OffsetOf(name) is { } seconds
            ? Math.Abs(seconds) <= 14 * 3600
                ? TimeZoneInfo.CreateCustomTimeZone(name, TimeSpan.FromSeconds(seconds), name, name)
                : null
            : TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone)
                ? zone
                : null;

    /// <summary>
    /// What a date says about the order of its file's dates: a proof, Unknown if it is all alike, or null if later
    /// dates may tell.
    /// </summary>
    public static DateOrder? Evidence(ReadOnlySpan<char> date) =>
        Stamp.TryParse(date, out var stamp) && (!stamp.NeedsOrder || stamp.Proof != DateOrder.Unknown)
            ? stamp.Proof
            : null;

    /// <summary>Reads a stamp from one cell, or from a date and a time of day.</summary>
    public StampFault Read(ReadOnlySpan<char> date, ReadOnlySpan<char> clock, out long seconds)
    {
        seconds = 0;

        if (!Stamp.TryParse(date, out var stamp) || (!clock.IsEmpty && !TryClock(ref stamp, clock)))
        {
            return StampFault.Unreadable;
        }

        var fault = stamp.ToSeconds(order, out seconds);
        seconds -= stamp.Offset ?? fixedOffset ?? OffsetAt(seconds);
        return fault;
    }

    /// <summary>What is wrong with a stamp, and what to do.</summary>
    public Text Explain(StampFault fault, ReadOnlySpan<char> date, ReadOnlySpan<char> clock)
    {
        var written = $"{date} {clock}".Trim();
        return fault == StampFault.Ambiguous ? StreamText.AmbiguousDate(written)
            : fault == StampFault.NoClock ? StreamText.NoClock(written)
            : IsInOtherOrder(date) ? StreamText.MixedDates(written)
            : StreamText.NotATime(written);
    }

    /// <summary>Whether a date proves day and month to be the other way round from those of its file.</summary>
    public bool IsInOtherOrder(ReadOnlySpan<char> date) =>
        order != DateOrder.Unknown
        && Evidence(date) is { } proof and (DateOrder.DayFirst or DateOrder.MonthFirst)
        && proof != order
        && Stamp.TryParse(date, out var stamp)
        && stamp.ToSeconds(proof, out _) != StampFault.Unreadable;

    /// <summary>
    /// Beside a date column, the time column may still hold whole stamps, or times on a spreadsheet's day zero.
    /// </summary>
    private bool TryClock(ref Stamp stamp, ReadOnlySpan<char> clock) =>
        ClockWidth is { } width && !Stamp.FiguresOf(clock).IsEmpty
            ? stamp.TryClock(clock, width)
            : stamp.TryClock(clock) || stamp.TryClock(clock[(clock.IndexOfAny('T', ' ') + 1)..]);

    /// <summary>In the hour that autumn repeats, this is the offset of standard time.</summary>
    private int OffsetAt(long local)
    {
        if (known.Quarter != local / Quarter)
        {
            known = (local / Quarter, (int)zone.GetUtcOffset(new DateTime(1970, 1, 1).AddSeconds(local)).TotalSeconds);
        }

        return known.Offset;
    }
}
