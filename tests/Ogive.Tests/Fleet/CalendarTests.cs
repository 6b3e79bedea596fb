using Ogive.Fleet;
using static Ogive.Tests.Fleet.Parts;

namespace Ogive.Tests.Fleet;

/// <summary>Holes, outages and pauses in a season whose other days have 1,000 seconds of fishing each.</summary>
public class CalendarTests
{
    [Theory]
    [InlineData(new[] { 10.26, 11, 12.74 }, 3)]
    [InlineData(new[] { 10.3, 11, 12, 12.5 }, 4)]
    [InlineData(new[] { 10.24, 11, 12.74 }, null)]
    [InlineData(new[] { 10.26, 11, 12.76 }, null)]
    public void Three_tows_well_within_days_with_no_fishing_prove_a_hole(double[] tows, int? witnesses)
    {
        var calendar = Fished([0, .. tows, 29], day => day is >= 10 and <= 12 ? 0 : 1000);

        Assert.Equal(witnesses is { } count ? [new(Days(10, 13), 3000, count)] : [], calendar.HolesWithTows());
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(48, true)]
    [InlineData(52, false)]
    public void A_pause_has_under_a_twentieth_of_a_days_fishing_and_no_tow(double left, bool isPause)
    {
        var calendar = Fished([0, 20.5, 29], day => day is 5 or (>= 18 and <= 23) ? left : 1000);

        Assert.Equal(isPause ? [Days(5, 6), Days(18, 20), Days(21, 24)] : [], calendar.Pauses());
    }

    [Theory]
    [InlineData(-800, 1)]
    [InlineData(-800.1, 0)]
    [InlineData(1628.9, 1)]
    [InlineData(1629, 0)]
    public void Fishing_is_kept_for_800_days_each_side_of_the_tows(double day, double kept)
    {
        var calendar = new FishingCalendar(Season(0, 829));

        calendar.Add(Start + (long)(day * Day), 1);

        Assert.Equal(kept, calendar.Total);
    }

    [Theory]
    [InlineData(3, 10.3, 13.3, 2.0, true, 9.0)]
    [InlineData(2, 10.3, 13.3, 0, true, null)]
    [InlineData(3, 10.3, 13.3, 2.1, true, null)]
    [InlineData(3, 10.3, 13.3, 0, false, null)]
    [InlineData(3, 10.25, 11.75, 0, true, null)]
    [InlineData(4, 10.25, 11.8, 0, true, 6.2)]
    [InlineData(3, 10, 69.9, 0, true, 179.7)]
    [InlineData(3, 10, 70, 0, true, null)]
    [InlineData(3, -2, 1, 0, true, 3.0)]
    [InlineData(3, 98, 103, 0, true, 6.0)]
    [InlineData(3, -3, 0, 0, true, null)]
    [InlineData(3, 100, 103, 0, true, null)]
    public void Three_vessels_that_vanish_and_return_together_are_an_outage(
        int vessels,
        double from,
        double to,
        double hoursLate,
        bool areOnTheGround,
        double? daysLost
    )
    {
        var (calendar, when) = (new FishingCalendar(Season(0, 100)), Days(from, to));
        foreach (var vessel in Enumerable.Range(0, vessels))
        {
            var late = vessel == 0 ? (long)(hoursLate * Hour) : 0;
            calendar.Add(new(vessel, when.Start + late, when.End + late, areOnTheGround));
        }

        Assert.Equal(daysLost is { } days ? [new(when, Math.Round(days * Day), vessels)] : [], calendar.Outages());
    }

    [Theory]
    [InlineData(new[] { 2, 2, 2.0 }, new[] { 3, 3, 3 }, 0)]
    [InlineData(new[] { 2, 2.0 }, new[] { 3, 3 }, 2)]
    [InlineData(new[] { 2, 2, 2.45 }, new[] { 3, 3, 3 }, 0)]
    [InlineData(new[] { 2, 2, 2, 2.75 }, new[] { 3, 3, 3, 3 }, 1)]
    [InlineData(new[] { 2, 2, 2.0 }, new[] { 3, 3, 6 }, 0)]
    [InlineData(new[] { 2, 2, 2.0 }, new[] { 3, 3, 7 }, 1)]
    public void Outages_that_recur_at_one_length_are_a_timetable(double[] days, int[] vessels, int outages)
    {
        var calendar = new FishingCalendar(Season(0, 100));
        foreach (var (week, length) in days.Index())
        {
            var when = Days(7 * (week + 1), (7 * (week + 1)) + length);
            Enumerable
                .Range(0, vessels[week])
                .ToList()
                .ForEach(vessel => calendar.Add(new(vessel, when.Start, when.End, true)));
        }

        Assert.Equal(outages, calendar.Outages().Count());
    }

    private static DateSpan Days(double from, double to) =>
        new(Start + (long)Math.Round(from * Day), Start + (long)Math.Round(to * Day));

    private static FishingCalendar Fished(double[] tows, Func<int, double> secondsOn)
    {
        var calendar = new FishingCalendar(Season(tows));
        Enumerable.Range(0, 30).ToList().ForEach(day => calendar.Add(Start + (day * Day) + Hour, secondsOn(day)));
        return calendar;
    }
}
