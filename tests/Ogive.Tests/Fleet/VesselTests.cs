using Ogive.Fleet;
using static Ogive.Tests.Fleet.Parts;

namespace Ogive.Tests.Fleet;

/// <summary>How vessels are told apart, followed and kept private.</summary>
public class VesselTests
{
    [Theory]
    [InlineData("0 1 2", true)]
    [InlineData("0 1 0 1 1 0", false)]
    [InlineData("1 1 2 2 1 0", true)]
    [InlineData("0 1|1 0|0", false)]
    [InlineData("0|1|2", true)]
    [InlineData("3 0|0 1", true)]
    [InlineData("0 1 2|0", true)]
    [InlineData("4 -1 -1 5", false)]
    public void A_place_may_be_shown_once_three_vessels_have_fished_its_squares(string squares, bool mayShow) =>
        Assert.Equal(
            mayShow,
            VesselQuorum.Of(squares.Split('|').Select(each => Square(each.Split(' ').Select(int.Parse)))).IsEnough
        );

    [Theory]
    [InlineData(14, false)]
    [InlineData(15, true)]
    public void Thirty_pings_with_no_name_stand_for_three_vessels(int more, bool mayShow) =>
        Assert.Equal(
            mayShow,
            VesselQuorum.Of([Square(Enumerable.Repeat(-1, 15)), Square(Enumerable.Repeat(-1, more))]).IsEnough
        );

    [Fact]
    public void Spellings_of_a_name_are_one_vessel_unless_their_countries_differ()
    {
        var numbers = new VesselNumbers();

        Assert.Equal(
            [0, 0, 0, 1, 2, 2, 3],
            "AB-007|ab 7|AB7|AB70|17|17.0|1-7".Split('|').Select(name => numbers.Of(name))
        );
        Assert.Equal((7, 3), (numbers.Spellings, numbers.Respellings));
        Assert.Equal([0, 4, 0, 4], "NLD BEL nld BEL".Split(' ').Select(country => numbers.Of("AB7", country)));
    }

    [Theory]
    [InlineData(10, 200, 20.9, false)]
    [InlineData(10, 200, 21.1, true)]
    [InlineData(10, 201, 21.1, false)]
    [InlineData(9, 20, 21.1, false)]
    public void A_name_is_shared_if_a_twentieth_of_its_pings_are_out_of_reach(
        int jumps,
        int pings,
        double miles,
        bool isShared
    )
    {
        var track = Track(Enumerable.Range(0, pings).Select(hour => At(hour, miles * Math.Min(hour, jumps))));
        Assert.Equal(isShared, track.SeemsShared);
    }

    [Theory]
    [InlineData(new[] { 0, 4.03, 8.06 }, 0.9f, true)]
    [InlineData(new[] { 0, 4.03, 8.06 }, 1, false)]
    [InlineData(new[] { 0, 4.03, 4.03 }, 4, true)]
    [InlineData(new[] { 4.03, 4.03, 4.03 }, 4, false)]
    [InlineData(new[] { 0, 0.19 }, float.NaN, true)]
    [InlineData(new[] { 0, 0.21 }, float.NaN, false)]
    [InlineData(new[] { 0.0 }, 0, false)]
    public void A_vessel_is_still_by_its_speed_or_by_a_place_that_stops_changing(
        double[] miles,
        float speed,
        bool isStill
    ) =>
        Assert.Equal(
            isStill,
            Track(miles.Select((north, hour) => At(hour, north, speed: speed))).IsStill(idleSpeed: 1)
        );

    [Theory]
    [InlineData(4.5, 0.01, false)]
    [InlineData(4.5, 0.0101, true)]
    [InlineData(4.51, 0.01, true)]
    public void A_rounded_place_may_repeat_while_the_vessel_tows(double north, double east, bool isStill) =>
        Assert.Equal(
            isStill,
            Track([At(0), At(1, north) with { Longitude = east }, At(2, north) with { Longitude = east }]).IsStill(1)
        );

    [Theory]
    [InlineData(new[] { 0, 2.0 }, 2)]
    [InlineData(new[] { 0, 2, 20.0 }, 2)]
    [InlineData(new[] { 0, 12.0 }, 9)]
    [InlineData(new[] { 0.0 }, 9)]
    public void After_pings_that_were_passed_over_a_ping_stands_for_its_usual_interval(double[] hours, double standsFor)
    {
        var track = Track(hours.Select(hour => At(hour)));

        Assert.False(track.TryPassOver(At(hours[^1] - 1).Time));
        Assert.True(track.TryPassOver(At(hours[^1] + 5).Time));
        Assert.False(track.TryPassOver(At(hours[^1] + 4).Time));
        Assert.Equal((-1, 1), (track.Order(At(hours[^1] + 4)), track.Order(At(hours[^1] + 5))));
        track.Hold(At(hours[^1] + 9), 12 * Hour);

        Assert.Equal(standsFor * Hour, track.StandsFor);
    }

    [Fact]
    public void A_large_fleet_is_sampled_by_whole_quarter_days_at_all_hours_and_in_any_order()
    {
        var pings = Enumerable.Range(0, 96_000).Select(i => At(i / 10, vessel: (i % 10) - 1)).ToList();
        static List<PackedPing[]> Sampled(IEnumerable<PackedPing> all)
        {
            var sample = new PingSample();
            all.ToList().ForEach(ping => sample.Add(ping));
            return sample.Tracks();
        }

        var tracks = Sampled(pings);

        Assert.Equal(Enumerable.Range(0, 9), tracks.Select(track => track[0].Vessel));
        Assert.Equal(tracks, Sampled(pings.OrderBy(ping => ping.Vessel)));
        Assert.All(tracks[0].CountBy(ping => ping.Time / (6 * Hour)), window => Assert.Equal(6, window.Value));
        Assert.All(tracks[0].CountBy(ping => (ping.Time % Day / (6 * Hour), (ping.Time - Start) / (200 * Day))), part =>
            Assert.InRange(part.Value, 280, 320)
        );
    }

    [Theory]
    [InlineData(24, 0, 0, 0, true)]
    [InlineData(24, 1, 0.049, 0, true)]
    [InlineData(24, 1.1, 0, 0, false)]
    [InlineData(24, 0, 0.051, 0, false)]
    [InlineData(24, 0, 0.49, 0, false)]
    [InlineData(24, 0, 0.51, 0, null)]
    [InlineData(24, 12, 1.49, 0, false)]
    [InlineData(24, 12, 1.51, 0, null)]
    [InlineData(13, 0, 0, 0, true)]
    [InlineData(12, 0, 0, 0, null)]
    [InlineData(60, 0, 0, 2, true)]
    [InlineData(59, 0, 0, 3, null)]
    public void Names_that_keep_together_are_twins_and_copies_if_they_coincide(
        int hours,
        double minutesApart,
        double milesApart,
        int strays,
        bool? isCopy
    )
    {
        PackedPing[] one = [.. Enumerable.Range(0, hours).Select(hour => At(hour, 4 * hour))];
        PackedPing[] other =
        [
            .. Enumerable
                .Range(0, hours)
                .Select(hour =>
                    At(hour + (minutesApart / 60), (4 * hour) + (hour >= hours - strays ? 9 : milesApart), vessel: 1)
                ),
        ];

        Assert.Equal(isCopy is { } copy ? [new(0, 1, copy)] : [], TwinNames.Among([one, other], [], fastest: 5));
    }

    [Theory]
    [InlineData(3, 3, 6, 1, true)]
    [InlineData(3, 4, 0, 0, true)]
    [InlineData(3, 5, 0, 0, false)]
    [InlineData(2, 2, 0, 0, false)]
    [InlineData(3, 3, 6.1, 0, false)]
    [InlineData(3, 3, 0, 1.1, false)]
    public void Names_that_take_turns_on_one_clock_are_twins_if_they_fall_silent_together(
        int ofOne,
        int ofOther,
        double hoursApart,
        double minutesLate,
        bool areTwins
    )
    {
        PackedPing[] Turns(int vessel) =>
            [
                .. Enumerable
                    .Range(0, 20)
                    .Select(turn => At((3 * turn) + (vessel * (1 + (minutesLate / 60))), vessel: vessel)),
            ];
        IEnumerable<Silence> Calls(int vessel, int count) =>
            Enumerable
                .Range(1, count)
                .Select(week => At((168 * week) + (vessel * hoursApart)).Time)
                .Select(time => new Silence(vessel, time, time + Day, false));

        var twins = TwinNames.Among([Turns(0), Turns(1)], [.. Calls(0, ofOne), .. Calls(1, ofOther)], fastest: 5);

        Assert.Equal(areTwins ? [new(0, 1, IsCopy: false)] : [], twins);
    }

    [Theory]
    [InlineData(3, 0.1, 3)]
    [InlineData(4, 0.1, 0)]
    [InlineData(4, 0, 6)]
    public void A_crowd_that_keeps_together_is_no_set_of_twins_unless_they_are_copies(
        int vessels,
        double apart,
        int pairs
    )
    {
        var tracks = Enumerable
            .Range(0, vessels)
            .Select(vessel =>
                Enumerable.Range(0, 24).Select(hour => At(hour, (4 * hour) + (apart * vessel), vessel)).ToArray()
            );
        var twins = TwinNames.Among([.. tracks], [], fastest: 5);

        Assert.Equal(pairs, twins.Count);
        var roots = TwinNames.Join(twins).Values;
        Assert.Equal(pairs == 0 ? (0, 0) : (vessels - 1, 1), (roots.Count, roots.Distinct().Count()));
    }

    [Theory]
    [InlineData(4, 4.5)]
    [InlineData(3, double.NaN)]
    public void The_speed_seen_is_the_median_under_way_if_a_fifth_of_the_time_has_one(double secondsAtTwo, double seen)
    {
        var speeds = new SpeedProfile(Options);
        foreach (var (knots, seconds) in ((float, double)[])[(0.94f, 6), (2, secondsAtTwo), (4.46f, 6), (99, 4)])
        {
            speeds.Add(new(At(0, speed: knots), seconds, knots));
        }

        Enumerable
            .Range(1, 80)
            .ToList()
            .ForEach(step => speeds.Add(new(At(0, speed: float.NaN), 1, 0.9 + (step / 10.0))));

        Assert.Equal((seen, 8.1), (speeds.Seen, speeds.SeenFromPositions));
        Assert.Equal(6 / (96 + secondsAtTwo), speeds.ShareWhere(knots => knots < 1));
    }

    private static GridSquare Square(IEnumerable<int> vessels)
    {
        var square = new GridSquare();
        vessels.ToList().ForEach(vessel => square.Add(vessel, 60));
        return square;
    }

    private static VesselTrack Track(IEnumerable<PackedPing> pings)
    {
        var track = default(VesselTrack);
        foreach (var ping in pings)
        {
            track.Hold(ping, 12 * Hour);
        }

        return track;
    }
}
