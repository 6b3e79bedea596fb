using System.Text.Json;
using Ogive.Tests.Outputs;
using static Ogive.Tests.Support.HandFleet;

namespace Ogive.Tests.Fleet;

/// <summary>Vessel tracks whose every figure can be worked by hand, and each rule on both sides of its limit.</summary>
public class HandFleetTests
{
    private const double Effort = 4 * Hours * 45;

    /// <summary>The first tow is in hour 4 and the last in hour 476.</summary>
    private const double Span = 4 * 472 * 45;

    /// <summary>The second half starts with the pings of hour 240.</summary>
    private const double LeanerHalf = 4 * 239 * 45;

    [Fact]
    public void One_cell_gives_the_regression_and_the_tables_worked_by_hand()
    {
        var answer = new HandFleet().Run().First;

        var (intercept, q) = (Line.Intercept, -Line.Slope);
        var rates = Tows.Select(tow => Math.Log(tow.Catch / 50)).ToList();
        var residuals = Tows.Zip(rates, (tow, rate) => Math.Pow(rate - intercept + (q * tow.Effort), 2)).Sum();
        var error = Math.Sqrt(
            residuals / 58 / Tows.Sum(tow => Math.Pow(tow.Effort - Tows.Average(each => each.Effort), 2))
        );
        answer.Has(
            1e-6,
            ("q", q),
            ("q/se", error),
            ("q/upper", q + (2.001717 * error)),
            ("efficiency", HandFleet.Efficiency())
        );
        answer.Has(
            0,
            ("pings", 1924),
            ("vessels", 4),
            ("effort", Effort),
            ("tows", 60),
            ("tows_used", 60),
            ("trips", 6),
            ("cells", 1)
        );
        answer.Has(1e-4, ("area_nm2", 4 * 3.8 * 3.8), ("whole_area_efficiency", HandFleet.Efficiency() * 16 / Math.PI));
        Has(
            answer.Table("cells")[0],
            ("df", 58),
            ("intercept", intercept),
            ("N0", Math.Exp(intercept) / q),
            ("exploitation", 1 - Math.Exp(-q * Effort))
        );
        Has(
            answer.Table("cells")[0],
            ("r_squared", 1 - (residuals / rates.Sum(rate => Math.Pow(rate - rates.Average(), 2))))
        );
        Has(
            answer.Table("selection")[0],
            ("cell", 1),
            ("lat", 40),
            ("lon", -60),
            ("leaner_half", LeanerHalf),
            ("span", Span),
            ("coverage", Span / Effort)
        );
        Assert.All(
            answer
                .Table("by_bottom_time_and_speed")
                .Concat(answer.Table("by_bottom_time"))
                .Concat(answer.Table("by_tow_speed")),
            row =>
                Has(
                    row,
                    (
                        "efficiency",
                        HandFleet.Efficiency(knots: row.Number("tow_speed"), bottomMinutes: row.Number("bottom_time"))
                    )
                )
        );
        Assert.All(answer.Table("by_radius"), row =>
            Has(row, ("efficiency", HandFleet.Efficiency() * Math.Pow(row.Number("radius_nm") / 1.9, 2)))
        );
    }

    [Theory]
    [InlineData(45, "40 45 50")]
    [InlineData(54, "48 54 60")]
    [InlineData(60, "53.33 60")]
    public void Assumptions_are_varied_in_set_steps_and_no_tow_outlasts_its_hour(int minutes, string near)
    {
        var answer = new HandFleet().Run($"--bottom-time {minutes}").First;

        string Steps(string table, string column) =>
            string.Join(' ', answer.Column(table, column).Distinct().Select(step => Math.Round(step, 2)));
        Assert.Equal(near, Steps("by_bottom_time_and_speed", "bottom_time"));
        Assert.Equal("4.5 5 5.5", Steps("by_bottom_time_and_speed", "tow_speed"));
        Assert.Equal("2 2.5 3 3.5 4 4.5 5 5.5 6 6.5 7", Steps("by_tow_speed", "tow_speed"));
        Assert.Equal(
            $"15 20 25 30 35 40 45 50 {(minutes == 54 ? "54 " : "")}55 60",
            Steps("by_bottom_time", "bottom_time")
        );
    }

    [Fact]
    public void Three_tows_are_the_fewest_that_make_a_cell()
    {
        static Answer Until(string end) =>
            new HandFleet().Run($"--end {end} --min-effort 0 --min-span 0 --min-coverage 0 --min-tows 3").First;

        Assert.Equal(1, Until("2024-06-02")["cells"]);
        Assert.Equal(0, Until("2024-06-01T18:00")["cells"]);
    }

    /// <summary>Every bushel in the file holds 4 animals.</summary>
    [Theory]
    [InlineData("", 1)]
    [InlineData("--per-bushel 0,5", 0.5)]
    [InlineData("--per-bushel load", 4)]
    [InlineData("--bushels catch --per-bushel 120", 120)]
    [InlineData("--per-bushel 0", double.NaN)]
    [InlineData("--per-bushel 1e9", double.NaN)]
    public void Bushels_are_turned_into_animals_by_a_number_or_a_column(string options, double animals)
    {
        var run = new HandFleet { TowHeader = "minutes,load", TowCells = "50,4" }.Run(options);

        if (double.IsNaN(animals))
        {
            run.IsRefused();
        }
        else
        {
            Has(run.First.Table("cells")[0], ("intercept", Line.Intercept + Math.Log(animals)));
        }
    }

    [Fact]
    public void A_bushel_that_was_not_counted_holds_the_mean_of_its_trip_or_else_of_all()
    {
        static double Q(string first, string second) =>
            new HandFleet
            {
                TowHeader = "minutes,per bushel",
                TowCells = "50,1",
                MoreTows =
                    $"A,{Time(9)},40,-60,900,50,21\nA,{Time(19)},40,-60,900,50,43\n"
                    + $"A,{Time(29)},40,-60,900,50,{first}\nB,{Time(39)},40,-60,900,50,{second}\n",
            }
                .Run("--per-bushel 'per bushel'")
                .First["q"];

        Assert.Equal(Q("32", "2"), Q("NA", "NA"));
    }

    [Fact]
    public void Each_rule_is_tried_looser_and_tighter_by_two_steps()
    {
        var changes = new HandFleet().Run().First.Words("by_rules", "change").Select(change => change.Split(' '));

        Assert.Equal(
            "5000 7500 12500 15000 0.1/0.4 0.125/0.375 0.175/0.325 0.2/0.3 20 30 50 60 15000 22500 37500 "
                + "45000 0.5 0.6 0.8 0.9",
            string.Join(' ', changes.Select(words => string.Join('/', words.Where((_, i) => i % 2 == 1))))
        );
    }

    [Theory]
    [InlineData("min-effort", LeanerHalf, LeanerHalf + 1)]
    [InlineData("min-tows", 60, 61)]
    [InlineData("min-span", Span, Span + 1)]
    [InlineData("min-coverage", Span / Effort, 0.99)]
    public void A_cell_is_kept_up_to_the_limit_of_each_rule_and_the_remedy_keeps_it_again(
        string rule,
        double kept,
        double dropped
    )
    {
        var failed = new HandFleet().Run($"--{rule} {dropped}").First;

        Assert.Equal(1, new HandFleet().Run($"--{rule} {kept} --min-quadrant 0.25 --max-quadrant 0.25").First["cells"]);
        Assert.Equal((0, "failed"), (failed["cells"], failed.Status));
        Assert.Contains($"--{rule} {(kept < 1 ? 0.98 : kept)}", failed.Json.GetProperty("warnings").ToString());
    }

    [Fact]
    public void A_quadrant_that_was_fished_half_the_time_has_a_seventh_of_the_effort()
    {
        var fleet = new HandFleet { PingCells = (vessel, hour) => vessel == 3 && hour % 2 == 0 ? "9" : "4" };

        var failed = fleet.Run("--max-quadrant 0.28").First;

        Assert.Equal(1 / 7.0, failed.Column("selection", "least_quadrant")[0], 0.001);
        Assert.Equal(2 / 7.0, failed.Column("selection", "most_quadrant")[0], 0.001);
        Assert.Contains("--min-quadrant 0.14", failed.Json.GetProperty("warnings").ToString());
        Assert.Contains("--max-quadrant 0.29", failed.Json.GetProperty("warnings").ToString());
        Assert.Equal(
            [0, 0, 1],
            ((string[])["0.14 --max-quadrant 0.28", "0.15", "0.14 --max-quadrant 0.29"]).Select(rules =>
                fleet.Run($"--min-quadrant {rules}").First["cells"]
            )
        );
    }

    [Theory]
    [InlineData("--max-speed 4 --min-speed 4 --max-gap 1h", 4 * Hours, 60)]
    [InlineData("--max-speed 3.999", 0, 60)]
    [InlineData("--min-speed 4.001", 0, 60)]
    [InlineData("--start 2024-06-02", 4 * (Hours - 23), 57)]
    [InlineData("--end 2024-06-20", 4 * (Hours - 25), 57)]
    [InlineData("--start 2024-06-01T04:30 --end 2024-06-20T20:30", 4 * 472, 59)]
    public void Limits_of_speed_silence_and_season_take_in_their_start_and_not_the_end_of_the_season(
        string options,
        int pings,
        int tows
    ) => new HandFleet().Run(options).First.Has(0, ("fishing_pings", pings), ("tows", tows));

    /// <summary>A fifth vessel goes north-east far from the cell, three miles north and some east in an hour.</summary>
    [Theory]
    [InlineData(4.0, 1)]
    [InlineData(4.7, 0)]
    public void A_ping_with_no_speed_takes_it_from_the_distance_since_the_last(double milesEast, int fishing)
    {
        var fleet = new HandFleet { MorePings = $"X,{Time(5)},59.975,0,NA\nX,{Time(6)},60.025,{milesEast / 30},NA\n" };

        var answer = fleet.Run().First;

        answer.Has(0, ("fishing_pings", (4 * Hours) + fishing), ("vessels", 5));
        Assert.Equal(fishing > 0, answer.Codes.Contains("derived-speeds"));
        Assert.Equal(
            1,
            fleet
                .Run(
                    $"--min-speed {double.Hypot(3, milesEast) - 0.001} --max-speed {double.Hypot(3, milesEast) + 0.001}"
                )
                .First["fishing_pings"]
        );
    }

    [Fact]
    public void The_share_of_speeds_that_were_derived_and_of_those_that_showed_steaming_are_told()
    {
        // Of 1,920 hours, 480 have no speed and lie still. One more vessel has none and steams for 480 hours.
        var steaming = string.Concat(
            Enumerable.Range(0, Hours + 1).Select(hour => $"X,{Time(hour)},50,{hour % 2},NA\n")
        );
        var fleet = new HandFleet
        {
            PingCells = (vessel, _) => vessel == 0 ? "NA" : "0",
            MorePings = steaming + $"Y,{Time(0)},50,0,9\nY,{Time(1)},50,0,9\n",
        };

        var message = fleet.Run("--max-idle 30d").First.Message("derived-speeds");

        Assert.All(["480", "25%", "20%"], figure => Assert.Contains(figure, message));
    }

    [Theory]
    [InlineData(-47, 40, -60, 9, "")]
    [InlineData(-47.1, 40, -60, 9, "pings-missing")]
    [InlineData(Hours + 48, 40, -60, 9, "")]
    [InlineData(Hours + 48.1, 40, -60, 9, "pings-missing")]
    [InlineData(9, 40, -60, 0, "zero-catch")]
    [InlineData(9, 40, 60, 9, "")]
    [InlineData(9, 40, 60.5, 9, "rows-skipped")]
    [InlineData(9, 67, -60, 9, "")]
    [InlineData(9, 68, -60, 9, "rows-skipped")]
    public void A_tow_far_from_the_pings_or_the_grid_or_with_no_catch_is_pointed_out(
        double hour,
        double latitude,
        double longitude,
        int caught,
        string code
    )
    {
        var answer = new HandFleet { MoreTows = $"T0,{Time(hour)},{latitude},{longitude},{caught},50\n" }
            .Run()
            .First;

        Assert.Equal(code, string.Concat(answer.Codes.Intersect(["pings-missing", "zero-catch", "rows-skipped"])));
        Assert.Equal(code is "zero-catch" or "rows-skipped" ? 60 : 61, answer["tows"]);
    }

    [Theory]
    [InlineData(5, "from resampling 5 ")]
    [InlineData(4, "from resampling 20 ")]
    public void Trips_are_resampled_from_five_on_and_days_before_that(int trips, string method)
    {
        var answer = new HandFleet { Trips = trips }
            .Run("--bootstrap 50")
            .First;

        Assert.Contains(method, answer.Json.GetProperty("method").ToString());
        Assert.Equal(trips < 5, answer.Codes.Contains("few-trips"));
        Assert.DoesNotContain("model-based", answer.Codes);
    }

    [Theory]
    [InlineData("", "2024-06-11")]
    [InlineData("--mid-season 2024-06-09", "2024-06-09")]
    [InlineData("--end 2024-06-10 --min-tows 9", "2024-06-05 12:30")]
    public void The_mid_season_is_a_midnight_unless_the_season_is_short(string options, string middle) =>
        Assert.Contains($"{middle} UTC", new HandFleet().Run(options).First.Json.GetProperty("method").ToString());

    [Fact]
    public void Above_the_deck_limit_the_gear_spends_less_of_the_hour_on_the_bottom()
    {
        // The line meets the limit after 30,000 minutes of the usual effort, which is in hour 166.7, on 7 June.
        const double Limited = 30_000;
        var limit = 24 * 45 * Math.Exp(Line.Intercept + (Line.Slope * Limited));
        double[] efforts = [.. Tows.Select(tow => tow.Effort - (Math.Min(tow.Effort, Limited) / 3))];
        var (_, slope) = MathNet.Numerics.Fit.Line(efforts, [.. Tows.Select(tow => Math.Log(tow.Catch))]);

        var answer = new HandFleet().Run($"--deck-limit {limit}").First;

        answer.Has(1e-9, ("q", -slope));
        Assert.Contains("\"2024-06-07\"", answer.Table("cells")[0].ToString());
        Assert.Contains(answer.Table("sensitivity"), row =>
            row.Number("lowest") == row.Number("highest")
            && Math.Abs((row.Number("lowest") / HandFleet.Efficiency()) - 1) < 1e-9
        );
        new HandFleet().Run("--deck-limit 1e9").First.Has(1e-9, ("efficiency", HandFleet.Efficiency()));
        new HandFleet().Run("--deck-limit 1").First.Has(1e-9, ("efficiency", HandFleet.Efficiency(bottomMinutes: 30)));
        Assert.DoesNotContain("2024", new HandFleet().Run("--deck-limit 1").First.Table("cells")[0].ToString());
    }

    [Theory]
    [InlineData(1.01, false)]
    [InlineData(0.99, true)]
    public void An_efficiency_above_one_is_weak(double width, bool isAbove) =>
        Assert.Equal(
            isAbove,
            new HandFleet()
                .Run($"--gear-width {10 * HandFleet.Efficiency() * width}m")
                .First.Codes.Contains("efficiency-above-one")
        );

    [Fact]
    public void The_map_file_draws_the_cell_round_and_carries_its_row_of_the_table()
    {
        using var space = new Workspace();
        new HandFleet().WriteTo(space);

        var answer = space.Run($"{Command} --gear-width 10m --bootstrap 0 --out out").First;

        var map = JsonElement.Parse(space.Read("out/cells.geojson"));
        var cell = Assert.Single(map.GetProperty("features").EnumerateArray());
        var ring = cell.GetProperty("geometry").GetProperty("coordinates")[0].Deserialize<double[][]>()!;
        Assert.Equal(
            ["FeatureCollection", "Feature", "Polygon"],
            new[] { map, cell, cell.GetProperty("geometry") }.Select(part => part.GetProperty("type").ToString())
        );
        Assert.True(JsonElement.DeepEquals(answer.Table("selection")[0], cell.GetProperty("properties")));
        Assert.Equal(37, ring.Length);
        Assert.All(ring.Index(), point =>
        {
            var (north, east) = double.SinCosPi(point.Index / 18.0);
            Assert.Equal(-60 + (east * 1.9 / 60 / double.CosPi(40 / 180.0)), point.Item[0], 1e-6);
            Assert.Equal(40 + (north * 1.9 / 60), point.Item[1], 1e-6);
        });
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(2, false)]
    public void A_cell_has_a_position_only_if_three_vessels_fished_it(int vessels, bool isShown)
    {
        var answer = new HandFleet { PingCells = (vessel, _) => vessel < vessels ? "4" : "9" }
            .Run("--min-quadrant 0 --max-quadrant 1")
            .First;

        Assert.Equal(isShown, double.IsFinite(answer.Column("selection", "lat")[0]));
    }

    private static void Has(JsonElement row, params (string Column, double Value)[] cells) =>
        Assert.All(cells, cell => Near.Relative(cell.Value, row.Number(cell.Column), 1e-8, cell.Column));
}
