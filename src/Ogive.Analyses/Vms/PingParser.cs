using Ogive.Fleet;
using Ogive.Tables;
using Ogive.Tables.Streaming;
using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>Turns the current row of a file into a ping.</summary>
/// <param name="rows">The file.</param>
/// <param name="columns">Its columns.</param>
/// <param name="reading">The reading that this is part of.</param>
/// <param name="filters">What a row must hold to be chosen.</param>
/// <param name="unit">The seconds in a unit of elapsed time. With NaN, only a time such as 1:05 can be read.</param>
internal sealed class PingParser(
    RowStream rows,
    PingColumns columns,
    PingReading reading,
    (int Column, ValueFilter Filter)[] filters,
    double unit
)
{
    /// <summary>More than any fleet has: the column must hold something else.</summary>
    public const int MostVessels = 200_000;

    private const int WholeRow = -1;

    /// <summary>The stamps with a time of day, less those without.</summary>
    private long clocksOverBareDates;
    private InputException? firstBareDate;

    public PackedPing Parse()
    {
        reading.Faults.Rows++;
        if (rows.IsBroken)
        {
            reading.Faults.Add(WholeRow, rows.Breakage);
            return PackedPing.Unreadable;
        }

        var isChosen = IsChosen();
        var name = columns.Vessel is { } named ? rows[named] : [];
        var day = rows[columns.Date];
        var hour = columns.Clock is { } apart ? rows[apart] : [];
        var lacksVessel = columns.Vessel is not null && CellText.IsMissing(name);
        var lacksTime = CellText.IsMissing(day) || (columns.Clock is not null && CellText.IsMissing(hour));
        if (lacksVessel || lacksTime)
        {
            return isChosen ? PackedPing.Incomplete : PackedPing.NotChosen(PackedPing.Anonymous, 0);
        }

        var fault = ReadTime(day, hour, out var time);
        if (fault != StampFault.None)
        {
            return isChosen ? UnreadableTime(fault) : PackedPing.NotChosen(PackedPing.Anonymous, 0);
        }

        return isChosen ? Place(NumberOf(name), time) : PackedPing.NotChosen(NumberOf(name), time);
    }

    /// <summary>
    /// Some programs write midnight as a bare date, but where most dates are bare the times are elsewhere.
    /// </summary>
    public void CheckClocks()
    {
        if (clocksOverBareDates < 0 && firstBareDate is not null)
        {
            throw firstBareDate;
        }
    }

    private bool IsChosen()
    {
        var isChosen = true;
        foreach (var (column, filter) in filters)
        {
            isChosen &= filter.Keeps(rows[column]);
        }

        return isChosen;
    }

    private StampFault ReadTime(ReadOnlySpan<char> day, ReadOnlySpan<char> hour, out long time)
    {
        var fault = reading.Stamps.Read(day, hour, out time);
        if (fault != StampFault.NoClock)
        {
            clocksOverBareDates++;
            return fault;
        }

        clocksOverBareDates--;
        firstBareDate ??= TimeError(fault);
        return StampFault.None;
    }

    private int NumberOf(ReadOnlySpan<char> name)
    {
        if (columns.Vessel is not { } column)
        {
            return PackedPing.Anonymous;
        }

        var country = columns.Country is { } flag ? rows[flag] : [];
        var number = CellText.IsMissing(country) ? reading.Vessels.Of(name) : reading.Vessels.Of(name, country);
        return reading.Vessels.Spellings <= MostVessels
            ? number
            : throw rows.Error(column, VmsErrors.TooManyVessels(MostVessels));
    }

    private PackedPing Place(int vessel, long time)
    {
        var (speed, elapsed) = (double.NaN, double.NaN);
        return !TryAngle(columns.Latitude, out var latitude) ? Unreadable(columns.Latitude, _ => VmsErrors.NotAnAngle)
            : !TryAngle(columns.Longitude, out var longitude) ? Unreadable(columns.Longitude, _ => VmsErrors.NotAnAngle)
            : columns.Speed is { } moving && !rows.TryRead(moving, out speed) ? Unreadable(moving, TableText.NotANumber)
            : columns.Elapsed is { } since && !TryElapsed(since, out elapsed) ? Unreadable(since, TableText.NotANumber)
            : new(vessel, time, latitude, longitude, (float)(columns.Knots * speed), (float)elapsed);
    }

    private bool TryAngle(int column, out double degrees) =>
        rows.TryRead(column, out degrees) || CellText.TryAngle(rows[column], out degrees);

    private bool TryElapsed(int column, out double seconds)
    {
        if (!rows.TryRead(column, out var amount))
        {
            return CellText.TryDuration(rows[column], out seconds);
        }

        seconds =
            double.IsNaN(unit) && amount > 0 ? throw rows.Error(column, VmsErrors.ElapsedUnitUnknown) : amount * unit;
        return true;
    }

    private PackedPing Unreadable(int column, Func<string, Text> problem)
    {
        reading.Faults.Add(column, () => rows.Error(column, problem(rows[column].ToString())));
        return PackedPing.Unreadable;
    }

    /// <summary>
    /// One date in the other order is never skipped, as it puts in doubt all that could be read either way.
    /// </summary>
    private PackedPing UnreadableTime(StampFault fault)
    {
        if (reading.Stamps.IsInOtherOrder(rows[columns.Date]))
        {
            throw TimeError(fault);
        }

        reading.Faults.Add(columns.Date, () => TimeError(fault));
        return PackedPing.Unreadable;
    }

    private InputException TimeError(StampFault fault) =>
        rows.Error(
            columns.Date,
            reading.Stamps.Explain(fault, rows[columns.Date], columns.Clock is { } clock ? rows[clock] : [])
        );
}
