using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Simulation;
using static Ogive.Tests.Fleet.SmallFleet;

namespace Ogive.Tests.Fleet;

public class SpatialDeLuryTests
{
    [Fact]
    public void At_each_radius_the_regions_share_out_the_cells_and_at_the_chosen_one_they_are_the_fit_s()
    {
        var fit = SmallFleet.Standard;
        var chosen = fit.Sensitivity!.Radius.Single(run =>
            Math.Abs(run.Options.Radius - SmallFleet.Options.Radius) < 1e-9
        );

        Assert.All(fit.Sensitivity.Radius, run => Assert.Equal(run.Cells, run.Regions.Sum(region => region.Cells)));
        Assert.True(fit.Regions.Count > 1);
        Assert.Equal(
            fit.Regions.Select(region =>
                    (region.Name.ToString(), region.Cells.Count, Math.Round(region.Efficiency.Value ?? 0, 9))
                )
                .Order(),
            chosen
                .Regions.Select(region => (region.Name.ToString(), region.Cells, Math.Round(region.Efficiency, 9)))
                .Order()
        );
    }

    [Fact]
    public void The_slopes_of_Gedamke_table_2_convert_to_its_efficiencies()
    {
        double[] slopes =
        [
            1.00,
            1.10,
            0.97,
            1.09,
            1.03,
            1.14,
            2.30,
            1.60,
            1.54,
            1.51,
            1.67,
            2.04,
            1.68,
            1.63,
            1.61,
            1.74,
            2.09,
        ];
        double[] percents =
        [
            27.7,
            30.2,
            26.9,
            29.9,
            28.3,
            31.5,
            63.5,
            44.2,
            42.5,
            41.7,
            46.0,
            56.3,
            46.2,
            44.9,
            44.2,
            47.9,
            57.5,
        ];
        var factor = new FleetOptions { GearWidth = 9.144 }.Factor;

        // Half of the last printed digit of each.
        Assert.Equal(27_564, factor, 0.5);
        Assert.All(slopes.Zip(percents), row =>
            Assert.Equal(row.Second, row.First * factor / 1000, (0.005 * factor / 1000) + 0.05)
        );
    }

    [Fact]
    public void The_sweep_of_tow_speed_turns_42_7_percent_into_47_4_and_38_8()
    {
        double At(double knots) =>
            42.7
            * Standard.Sensitivity!.TowSpeed.Single(variant => variant.Options.TowSpeed == knots).Efficiency
            / Standard.Efficiency!.Value!.Value;
        Assert.Equal((47.4, 38.8), (Math.Round(At(4.5), 1), Math.Round(At(5.5), 1)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(150_000.0)]
    public void Streaming_agrees_with_the_method_worked_cell_by_cell(double? deckLimit)
    {
        var options = Options with
        {
            Origin = (41, -67.2),
            MidSeason = Tows[0].Time.AddDays(18),
            DeckLimit = deckLimit,
        };
        var fit = SpatialDeLury.Fit(Pings, Tows, options);
        var (cells, q) = new PlainMethod(Pings, Tows, options).Fit();

        Assert.True(cells > 10);
        Assert.Equal(deckLimit is not null, fit.Declines.Any(decline => decline.Limited > 0));
        Assert.Equal(cells, fit.Statistics["cells"]);
        Near.Relative(q, fit.Estimates["q"].Value, 1e-9);
    }

    [Fact]
    public void A_radius_of_the_sweep_equals_a_run_at_that_radius()
    {
        var swept = Standard.Sensitivity!.Radius[11];
        var direct = SpatialDeLury.Fit(Pings, Tows, Options with { Radius = 2.4 });
        Assert.Equal(swept.Cells, direct.Statistics["cells"]);
        Near.Relative(swept.Efficiency, direct.Efficiency?.Value, 1e-9);
    }

    [Fact]
    public void Choosing_cells_removes_the_bias_of_the_whole_area_fit()
    {
        var fits = Enumerable
            .Range(1, 6)
            .Select(seed => new SimulatedFleet { Seed = seed })
            .Select(opening =>
                SpatialDeLury.Fit(
                    opening.Pings,
                    opening.Tows,
                    opening.Options with
                    {
                        EffortRuns = 0,
                        Uncertainty = new() { Bootstrap = 0 },
                    }
                )
            )
            .ToList();
        Assert.Equal(0.42, fits.Average(fit => fit.CorrectedEfficiency!.Value!.Value), 0.02);
        Assert.All(fits, fit => Assert.True(fit.Statistics["whole_area_efficiency"] > 0.52));
    }

    [Fact]
    public void The_fished_share_is_the_part_of_a_circle_that_lies_on_the_ground()
    {
        var opening = new SimulatedFleet { Chases = false };
        var fit = SpatialDeLury.Fit(
            opening.Pings,
            opening.Tows,
            opening.Options with
            {
                Origin = (41, -67.2),
                Rules = new() { MinTows = 9999 },
            }
        );
        double ShareAt(int x, int y) =>
            fit.Tracks.Map.FishedShare(
                fit.Checks.Single(check => (check.Circle.Node.X, check.Circle.Node.Y) == (x, y)).Circle
            );
        Assert.Equal(0.25, ShareAt(0, 0), 0.03);
        Assert.Equal(0.5, ShareAt(10, 0), 0.03);
        Assert.Equal(1, ShareAt(10, 6), 0.03);
    }

    [Fact]
    public void Order_duplicates_and_threads_change_nothing()
    {
        Ping[] pings = [.. Pings, .. Pings[..500], .. Pings[500..600].Select(ping => ping with { Speed = null })];
        new Random(1).Shuffle(pings);
        var fit = SpatialDeLury.Fit(
            pings,
            Tows.Reverse(),
            Options with
            {
                Uncertainty = Options.Uncertainty with { Threads = 1 },
            }
        );
        Assert.Equal(Standard.Estimates, fit.Estimates);
        Assert.Equal(600, fit.Tracks.Tally[(int)PingFate.Duplicate]);
    }

    [Theory]
    [InlineData(1, 247.0, 0)]
    [InlineData(-1, 0.0, -60)]
    public void The_date_line_the_hemisphere_and_the_year_change_nothing(int side, double east, int years)
    {
        var shift = TimeSpan.FromDays(365 * years);
        var fit = SpatialDeLury.Fit(
            Pings.Select(ping =>
                ping with
                {
                    Latitude = side * ping.Latitude,
                    Longitude = GeoGrid.Wrap(ping.Longitude + east),
                    Time = (ping.Time + shift).ToOffset(TimeSpan.FromHours(12)),
                }
            ),
            Tows.Select(tow =>
                tow with
                {
                    Latitude = side * tow.Latitude,
                    Longitude = tow.Longitude + east,
                    Time = tow.Time + shift,
                }
            ),
            Options
        );
        Near.Relative(Standard.Efficiency!.Value!.Value, fit.Efficiency?.Value, 1e-3);
    }

    [Fact]
    public void Each_ping_is_tallied_under_the_first_reason_that_drops_it()
    {
        var start = Tows[0].Time;
        Ping At(double hours, double? speed, double north = 0) =>
            new("A", start.AddHours(hours), 41 + (north / 60), -67, speed);
        Ping[] pings =
        [
            At(0, 4),
            At(1, 5.5),
            At(1, 5.5),
            At(2, 5.6),
            At(14, 4),
            At(26.1, 4),
            At(27.1, null, 5),
            At(28.1, null, 11),
            At(29, 4) with
            {
                Latitude = 91,
            },
        ];
        var tracks = SpatialDeLury.Fit(pings, Tows, Options).Tracks;

        Assert.Equal([0, 0, 0, 1, 1, 0, 1, 1, 0, 2, 0, 0, 3], tracks.Tally);
        Assert.Equal((14 * 60, 1), (tracks.Map.Total, tracks.DerivedSpeeds));
    }

    [Fact]
    public void With_no_cell_the_message_counts_each_rule_and_its_remedy_works()
    {
        var strict = Options with { Rules = Options.Rules with { MinTows = 500 } };
        var fit = SpatialDeLury.Fit(Pings, Tows, strict);
        var most = fit.Checks.Where(check => check.Broken == CellRule.Tows).Max(check => check.Circle.Tows.Length);

        Assert.Equal((FitStatus.Failed, "no-cells"), (fit.Status, fit.Warnings[0].Code));
        Assert.Contains(
            $"{fit.Checks.Count(check => check.Broken == CellRule.Quadrants)} as “uneven effort”",
            fit.Warnings[0].Message
        );
        Assert.Contains(new Remedy("min-tows", $"{most}"), fit.Warnings[0].Remedies);
        Assert.NotNull(
            SpatialDeLury.Fit(Pings, Tows, strict with { Rules = strict.Rules with { MinTows = most } }).Efficiency
        );
    }

    [Fact]
    public void Doubtful_results_are_flagged()
    {
        string First(IEnumerable<Ping> pings, IEnumerable<SampledTow> tows, FleetOptions options) =>
            SpatialDeLury.Fit(pings, tows, options).Warnings[0].Code;
        Assert.Equal("efficiency-above-one", First(Pings, Tows, Options with { GearWidth = 15 }));
        Assert.Equal(
            "no-depletion",
            First(Pings, Tows.Select(tow => tow with { Catch = tow.Minutes * tow.Minutes / tow.Catch }), Options)
        );
        Assert.Equal("no-cells", First(Pings, Tows.Select(tow => tow with { Longitude = -tow.Longitude }), Options));
        Assert.Equal("no-cells", First([], [], Options));
        Assert.Equal(
            "few-trips",
            First(Pings, Tows.Select(tow => tow with { Trip = null }), Options with { CorrectArea = true })
        );
        Assert.Equal("pings-missing", First(Pings[..^700], Tows, Options));
        Assert.Equal("too-large", First(Pings, Tows, Options with { Radius = 0.05, Spacing = 0.01 }));
    }

    [Fact]
    public void Regions_that_differ_are_told_apart()
    {
        // Squaring a catch rate doubles its slope.
        var tows = Tows.Select(tow =>
            tow.Longitude < -67
                ? tow with
                {
                    Region = "sand",
                    Catch = tow.Catch * tow.Catch / tow.Minutes / 100,
                }
                : tow with
                {
                    Region = "gravel",
                }
        );
        var fit = SpatialDeLury.Fit(Pings, tows, Options);
        Assert.Equal(["gravel", "sand"], fit.Regions.Select(region => region.Name.ToString()));
        Assert.Contains(fit.Warnings, warning => warning.Code == "regions-differ");
    }

    [Fact]
    public void Error_in_effort_spreads_the_estimate_in_step_with_its_own_size()
    {
        var runs = Array.ConvertAll([1.0, 4.0], variance =>
            SpatialDeLury
                .Fit(Pings, Tows, Options with { EffortRuns = 100, EventVariance = variance })
                .Sensitivity!.EffortError!
        );
        Near.Relative(Standard.Efficiency!.Value!.Value, runs[0].Mean, 1e-3);
        Near.Relative(2, runs[1].StandardDeviation / runs[0].StandardDeviation, 0.01);
    }
}
