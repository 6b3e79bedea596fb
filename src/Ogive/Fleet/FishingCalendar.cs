namespace Ogive.Fleet;

/// <summary>A time between two of a vessel's pings that is too long for a ping to stand for.</summary>
/// <param name="Vessel">Its number.</param>
/// <param name="Start">Its last ping before, in seconds since 1970.</param>
/// <param name="End">Its first ping after.</param>
/// <param name="IsOnTheGround">Whether it vanished and came back among the tows, with no sign of a passage.</param>
internal readonly record struct Silence(int Vessel, long Start, long End, bool IsOnTheGround)
{
    public bool Matches(Silence other, long within) =>
        Math.Abs(Start - other.Start) <= within && Math.Abs(End - other.End) <= within;
}

/// <summary>A stretch of the season, in seconds since 1970.</summary>
internal readonly record struct DateSpan(long Start, long End)
{
    public double Days => (double)(End - Start) / FishingCalendar.Day;
}

/// <summary>A stretch for which pings seem to be missing.</summary>
/// <param name="When">The stretch.</param>
/// <param name="Seconds">The fishing that it would have held.</param>
/// <param name="Witnesses">The tows sampled in it, or the vessels that fell silent together.</param>
internal sealed record PingHole(DateSpan When, double Seconds, int Witnesses);

/// <summary>
/// The fishing near the sampled tows day by day, and the vessels' silences: where holes and pauses show.
/// </summary>
internal sealed class FishingCalendar
{
    public const long Day = 86_400;

    /// <summary>A pause of so many days parts two seasons, whatever the catch rates did.</summary>
    public const int DaysBetweenSeasons = 60;

    /// <summary>The days kept before the first tow and after the last.</summary>
    private const int Margin = 800;

    private const int MostSilences = 500_000;
    private const int FewestWitnesses = 3;
    private const long Hour = 3600;

    private readonly long[] tows;
    private readonly long start;
    private readonly double[] daily;
    private readonly List<Silence> silences = [];

    public FishingCalendar(SampledSeason season)
    {
        tows = season.Times;
        start = tows.Length > 0 ? (season.DayOf(0) - Margin) * Day : 0;
        daily = new double[tows.Length > 0 ? DayOf(tows[^1]) + Margin : 0];
    }

    public IReadOnlyList<Silence> Silences => silences;

    public double Total => daily.Sum();

    /// <summary>
    /// The seconds in the day in which the average second of fishing lies, which idle days do not lower.
    /// </summary>
    private double TypicalDay => daily.Sum(seconds => seconds * seconds) / Total;

    public void Add(long time, double seconds)
    {
        if (time >= start && DayOf(time) is var day && day < daily.Length)
        {
            daily[day] += seconds;
        }
    }

    public void Add(in Silence silence)
    {
        if (silences.Count < MostSilences)
        {
            silences.Add(silence);
        }
    }

    /// <summary>Runs of days with no fishing pings in which tows were sampled all the same.</summary>
    public IEnumerable<PingHole> HolesWithTows()
    {
        // A tow just inside the run may belong to a ping just outside it, or keep another clock.
        const long Edge = 6 * Hour;
        var typical = TypicalDay;
        return Runs(day => daily[day] == 0)
            .Select(run => new PingHole(
                run,
                run.Days * typical,
                TowsBefore(run.End - Edge) - TowsBefore(run.Start + Edge)
            ))
            .Where(hole => hole.Witnesses >= FewestWitnesses);
    }

    /// <summary>
    /// Times when several vessels vanished from the ground together and came back together. Those that recur at one
    /// length are a timetable, such as closed weekends.
    /// </summary>
    public IEnumerable<PingHole> Outages()
    {
        var bySameDays = silences
            .Where(silence => silence.IsOnTheGround && silence.End > tows[0] && silence.Start < tows[^1])
            .Where(silence => silence.End - silence.Start is > 3 * Day / 2 and < DaysBetweenSeasons * Day)
            .GroupBy(silence => (First: DayOf(silence.Start + Hour), Last: DayOf(silence.End)));
        var outages = bySameDays
            .Select(alike => Together([.. alike.OrderBy(silence => (silence.Start, silence.End))]))
            .Where(outage => outage.Witnesses >= FewestWitnesses)
            .ToList();
        bool IsRoutine(PingHole outage) =>
            outages.Count(other =>
                Math.Abs((other.When.Days / outage.When.Days) - 1) < 0.25 && other.Witnesses >= outage.Witnesses / 2.0
            ) >= 3;
        return outages.Where(outage => !IsRoutine(outage)).OrderBy(outage => outage.When.Start);
    }

    /// <summary>The runs of days, within the fishing, with no sampled tow and next to no fishing.</summary>
    public IEnumerable<DateSpan> Pauses()
    {
        var (quiet, towDays) = (0.05 * TypicalDay, tows.Select(DayOf).ToHashSet());
        return Runs(day => daily[day] < quiet && !towDays.Contains(day));
    }

    public int TowsBefore(long time) => GridNode.CountBefore(tows, time);

    /// <summary>Those of some silences that start and end with the middle one, to within two pings.</summary>
    private PingHole Together(List<Silence> alike)
    {
        var middle = alike[alike.Count / 2];
        var together = alike.FindAll(silence => silence.Matches(middle, 2 * Hour));
        return new(
            new(middle.Start, middle.End),
            together.Sum(silence => Math.Min(silence.End, tows[^1]) - Math.Max(silence.Start, tows[0])),
            together.Count
        );
    }

    private long DayOf(long time) => (time - start) / Day;

    /// <summary>The runs of days that meet a condition, and have days that do not on both sides.</summary>
    private IEnumerable<DateSpan> Runs(Func<long, bool> holds)
    {
        long? lastOther = null;
        for (var day = 0L; day < daily.Length; day++)
        {
            if (!holds(day))
            {
                if (lastOther is { } last && day > last + 1)
                {
                    yield return new(start + ((last + 1) * Day), start + (day * Day));
                }

                lastOther = day;
            }
        }
    }
}
