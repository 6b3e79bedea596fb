using Ogive.Depletion;
using Ogive.Fleet;
using static Ogive.Tests.Fleet.Parts;

namespace Ogive.Tests.Fleet;

/// <summary>The grid, the map of effort and the season that a fleet's pings are laid on.</summary>
public class GroundTests
{
    [Theory]
    [InlineData(0, 10)]
    [InlineData(60, 179.95)]
    [InlineData(-75, -3)]
    public void Distances_are_those_of_the_great_circle(double latitude, double longitude)
    {
        var random = new Random(1);
        var here = At(0) with { Latitude = latitude, Longitude = longitude };
        for (var i = 0; i < 50; i++)
        {
            var (north, east) = (
                latitude + (0.4 * random.NextDouble()) - 0.2,
                longitude + (0.4 * random.NextDouble()) - 0.2
            );
            var to = here with { Latitude = north, Longitude = east > 180 ? east - 360 : east };
            static double Haversine(double degrees) => (1 - double.CosPi(degrees / 180)) / 2;
            var chord =
                Haversine(north - latitude)
                + (double.CosPi(north / 180) * double.CosPi(latitude / 180) * Haversine(east - longitude));
            var miles = 2 * 180 * 60 * double.AsinPi(Math.Sqrt(chord));

            Near.Relative(miles, GeoGrid.Distance(here, to), 1e-4);
            Assert.True(GeoGrid.AreWithin(here, to, 1.001 * miles));
            Assert.False(GeoGrid.AreWithin(here, to, 0.999 * miles));
        }
    }

    [Theory]
    [InlineData(60, 75.5, 0, true)]
    [InlineData(60, 75.6, 0, false)]
    [InlineData(75, 59, 0, true)]
    [InlineData(75, 58.7, 0, false)]
    [InlineData(-84, -85, 0, true)]
    [InlineData(-84, -85.1, 0, false)]
    [InlineData(60, 60, -120, true)]
    [InlineData(60, 60, 120.1, false)]
    public void The_grid_serves_while_its_squares_are_within_twice_their_width(
        double origin,
        double north,
        double east,
        bool serves
    ) => Assert.Equal(serves, new GeoGrid(origin, 0, 1).Reaches(north, east));

    [Fact]
    public void The_middle_of_tows_across_the_date_line_is_among_them()
    {
        var tows = ((double[])[179.62, -179.88, -179.51]).Select(
            (east, i) => Tow(i) with { Longitude = east, Latitude = 50.04 + (i * i) }
        );
        Assert.Equal((51, -179.9), GeoGrid.Middle([.. tows]));
    }

    [Theory]
    [InlineData(0, 9.9, 4.95)]
    [InlineData(0.25, 10.25, 5)]
    [InlineData(0.5, 20.75, 11)]
    public void Mid_season_is_a_midnight_from_ten_days_on(double first, double last, double middle) =>
        Assert.Equal(middle, (double)(Season(first, last).MidSeason - Start) / Day, 1e-9);

    [Fact]
    public void Effort_is_summed_before_each_tow_and_the_fished_squares_give_the_area()
    {
        var map = new EffortMap(Season(1, 2));

        Assert.Equal(
            [true, true, false, false],
            [
                map.Add(At(2, 0.5), 600),
                map.Add(At(30, 0.6), 1200),
                map.Add(At(31, 600.5), 60),
                map.Add(At(70, -30.5), 120),
            ]
        );

        Assert.Equal([10, 31], map.Before());
        Assert.Equal(33, map.Total);
        Assert.Equal(
            ((double[])[0.5, 600.5, -30.5]).Sum(north => 2 * double.CosPi((60 + (north / 60)) / 180)),
            map.FishedArea,
            1e-9
        );
        Assert.Equal(
            [(0, -31), (0, 0), (0, 600)],
            map.Squares.Where(each => each.Square.Seconds > 0).Select(each => (each.X, each.Y)).Order()
        );
    }

    [Fact]
    public void The_defaults_are_those_of_Gedamke_DuPaul_and_Hoenig()
    {
        var (options, rules) = (Options, Options.Rules);

        Assert.Equal(
            [5, 45, 5.5, 12, 1.9, 1, 30, 1500, 76.6, 232.9],
            [
                options.TowSpeed,
                options.BottomTime,
                options.MaxSpeed,
                options.MaxGap.TotalHours,
                options.Radius,
                options.Spacing,
                options.LimitedBottomTime,
                options.EffortRuns,
                options.EventMinutes,
                options.EventVariance,
            ]
        );
        Assert.Equal(
            [10_000, 0.15, 0.35, 40, 30_000, 0.7],
            [rules.MinEffort, rules.MinQuadrant, rules.MaxQuadrant, rules.MinTows, rules.MinSpan, rules.MinCoverage]
        );
    }

    [Fact]
    public void Each_setting_is_taken_up_to_its_limit_and_refused_beyond()
    {
        (Func<double, FleetOptions> With, double Limit, double Beyond)[] limits =
        [
            (size => Options with { GearWidth = size }, 0.01, 0),
            (size => Options with { TowSpeed = size }, 0.01, double.PositiveInfinity),
            (size => Options with { BottomTime = size }, 60, 60.1),
            (size => Options with { Radius = size, Spacing = 50 }, 100, 100.1),
            (size => Options with { Radius = size }, 0.5, 0.49),
            (size => Options with { Radius = size }, 5, 5.01),
            (size => Options with { DeckLimit = size }, 0.5, 0),
            (size => Options with { Area = size }, 0.5, -1),
            (size => Options with { BottomTimeCv = size }, 0, -0.01),
            (size => Options with { BottomTimeCv = size }, 1, 1.01),
            (size => Options with { TowSpeedCv = size }, 0, -0.01),
            (size => Options with { TowSpeedCv = size }, 1, 1.01),
            (size => Options with { EventVariance = size }, 0, -0.01),
            (size => Options with { EffortRuns = (int)size }, 0, -1),
            (size => Options with { EffortRuns = (int)size }, 1_000_000, 1_000_001),
            (size => Options with { Origin = (size, -180) }, 90, 90.1),
            (size => Options with { Origin = (size, 360) }, -90, -90.1),
            (size => Options with { Origin = (0, size) }, 360, 360.1),
            (size => Options with { Origin = (0, size) }, -180, -180.1),
        ];

        Assert.All(limits, limit =>
        {
            Assert.Empty(new SampledSeason([], limit.With(limit.Limit)).Tows);
            Assert.Throws<ArgumentException>("options", () => new SampledSeason([], limit.With(limit.Beyond)));
        });
    }

    [Fact]
    public void An_impossible_tow_is_refused() =>
        Assert.All<SampledTow>(
            [
                Tow(0) with
                {
                    Latitude = 91,
                },
                Tow(0) with
                {
                    Catch = -1,
                },
                Tow(0) with
                {
                    Minutes = 0,
                },
                Tow(0) with
                {
                    Minutes = double.PositiveInfinity,
                },
                Tow(0) with
                {
                    Catch = double.PositiveInfinity,
                },
            ],
            tow => Assert.Throws<ArgumentException>("tows", () => new SampledSeason([Tow(1), tow], Options))
        );

    [Fact]
    public void Two_regions_are_compared_by_Hotellings_test_on_the_replicates_that_both_have()
    {
        // The differences are 0, 1, 2 and 3, whose variance is 5/3. R gives pf(2.16, 1, 9, lower.tail = FALSE).
        double[][] replicates =
        [
            [1, 1, 1, 1, 5, double.NaN],
            [1, 2, 3, 4, double.NaN, 9],
        ];

        Assert.Equal(0.1757148, CellRegions.PValue([1, 3], replicates, units: 10), 1e-6);
        Assert.Equal(double.NaN, CellRegions.PValue([1, 3], replicates, units: 1));
        Assert.Equal(double.NaN, CellRegions.PValue([1], replicates[..1], units: 10));
        Assert.Equal(
            double.NaN,
            CellRegions.PValue([1, 3], [replicates[0], [1, 2, .. Enumerable.Repeat(double.NaN, 4)]], units: 10)
        );
    }
}
