using System.Globalization;
using Ogive.Depletion;
using Ogive.Tests.Accounts;
using static System.FormattableString;

namespace Ogive.Tests.Fleet;

/// <summary>
/// Each way in which real files mislead, put into a fleet of known efficiency: the answer is right, or loud.
/// </summary>
public sealed class FleetAuditTests : IDisposable
{
    private static readonly (List<Ping> Pings, List<SampledTow> Tows) Clean = TrackedFleet.Plain.Sail();
    private static readonly Lazy<Answer> CleanAnswer = new(() =>
    {
        using var tests = new FleetAuditTests();
        return tests.Analyse(Clean.Pings, Clean.Tows);
    });

    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData(1, 8, 60)]
    [InlineData(2, 3, 150)]
    [InlineData(3, 30, 20)]
    [InlineData(4, 12, 45)]
    public void A_clean_fleet_gives_the_truth_and_its_speed_with_no_doubt(int seed, int vessels, int days)
    {
        var fleet = new TrackedFleet
        {
            Seed = seed,
            Vessels = vessels,
            Days = days,
        };
        var answer = Analyse(fleet);

        IsRight(answer);
        Assert.Empty(Doubts(answer));
        Assert.Equal(5, answer["speed_seen"]);
    }

    [Fact]
    public void A_fleet_at_half_the_assumed_speed_is_weak_and_the_remedy_gives_the_truth()
    {
        var fleet = new TrackedFleet { Knots = 2.5 };
        var answer = Analyse(fleet);

        IsLoud(answer, "tow-speed", "about 2.5 kn", "--tow-speed 2.5");
        Assert.Contains(Invariant($"about {2 * answer["efficiency"]:0.00}"), answer.Message("tow-speed"));
        var mended = Analyse(fleet, "--tow-speed 2.5");
        IsRight(mended);
        Assert.Empty(Doubts(mended));
    }

    [Fact]
    public void Positions_alone_show_a_slow_fleet_and_do_not_accuse_a_fast_one()
    {
        var (slow, tows) = new TrackedFleet { Knots = 2.5 }.Sail();
        IsLoud(Analyse(slow.Select(ping => ping with { Speed = null }), tows), "tow-speed", "seldom makes over 2.");
        Assert.DoesNotContain(
            "tow-speed",
            Analyse(Clean.Pings.Select(ping => ping with { Speed = null }), Clean.Tows).Codes
        );
    }

    [Fact]
    public void Towing_that_the_speed_limit_cuts_and_steaming_that_it_keeps_are_noticed()
    {
        var fast = new TrackedFleet { Knots = 5.5 };
        IsLoud(Analyse(fast, "--tow-speed 5.5"), "mixed-speeds", "just over it", "--max-speed 6.3");
        IsRight(Analyse(fast, "--tow-speed 5.5 --max-speed 6.3"));

        var (pings, tows) = new TrackedFleet { Knots = 2.5 }.Sail();
        var dawdling = pings.Select((ping, i) => i % 7 == 0 ? ping with { Speed = 5 } : ping);
        IsLoud(Analyse(dawdling, tows, "--tow-speed 2.5"), "mixed-speeds", "may be steaming");
    }

    [Fact]
    public void A_hole_in_the_pings_is_shown_by_the_tows_in_it_and_one_side_of_it_gives_the_truth()
    {
        var pings = Clean.Pings.FindAll(ping => !IsInHole(ping.Time));
        var answer = Analyse(pings, Clean.Tows);

        IsLoud(answer, "pings-missing", "from 2021-04-05 until 2021-04-15", "--end 2021-04-05");
        Assert.True(answer["efficiency"] > 1.2 * TrackedFleet.Efficiency);
        var before = Analyse(pings, Clean.Tows, "--end 2021-04-05");
        Assert.InRange(TrackedFleet.Efficiency, before["efficiency/lower"], before["efficiency/upper"]);
        Assert.DoesNotContain("pings-missing", before.Codes);
    }

    [Theory]
    [InlineData("AB-009")]
    [InlineData("AB-006")]
    public void A_hole_with_no_tows_or_in_some_tracks_is_shown_by_vessels_that_vanish_together(string firstSpared)
    {
        var pings = Clean.Pings.Where(ping =>
            !IsInHole(ping.Time) || string.CompareOrdinal(ping.Vessel, firstSpared) >= 0
        );
        IsLoud(Analyse(pings, Clean.Tows.Where(tow => !IsInHole(tow.Time))), "pings-missing", "fell silent together");
    }

    [Fact]
    public void Closed_weekends_are_no_holes()
    {
        static bool IsOpen(DateTimeOffset time) => time.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday);
        Assert.Empty(
            Doubts(Analyse(Clean.Pings.Where(ping => IsOpen(ping.Time)), Clean.Tows.Where(tow => IsOpen(tow.Time))))
        );
    }

    [Fact]
    public void Lying_to_is_not_fishing_unless_the_user_says_so()
    {
        var fleet = new TrackedFleet { IdleHours = 7 };
        var answer = Analyse(fleet);

        IsRight(answer);
        Assert.Equal(["lying-to"], Doubts(answer));
        var counted = Analyse(fleet, "--max-idle 1d");
        Assert.True(counted["efficiency"] < 0.8 * TrackedFleet.Efficiency);
        IsLoud(counted, "mixed-speeds", "too slow for towing", "--min-speed 2.5");
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(4.8)]
    [InlineData(null)]
    public void Days_at_a_berth_among_the_tows_change_nothing_whatever_speed_is_sent(double? speed)
    {
        var moored = Enumerable
            .Range(0, 1400)
            .Select(hour => new Ping(
                "Moored",
                TrackedFleet.Plain.Opens.AddHours(hour),
                hour == 0 ? 56.2 : 56.10731,
                3.20419,
                speed
            ));
        Near.Relative(
            CleanAnswer.Value["efficiency"],
            Analyse(Clean.Pings.Concat(moored), Clean.Tows)["efficiency"],
            1e-3
        );
    }

    [Fact]
    public void Positions_rounded_to_a_coarse_grid_do_not_make_a_towing_vessel_moored()
    {
        var rounded = Clean.Pings.Select(ping =>
            ping with
            {
                Latitude = Math.Round(ping.Latitude, 1),
                Longitude = Math.Round(ping.Longitude, 1),
            }
        );
        Assert.Equal(CleanAnswer.Value["effort"], Analyse(rounded, Clean.Tows)["effort"]);
    }

    [Fact]
    public void A_name_spelt_in_several_ways_is_one_vessel()
    {
        var random = new Random(1);
        string Respell(string name) =>
            random.GetItems([name, name.ToLowerInvariant(), name.Replace("-00", " "), name.Replace("-", "")], 1)[0];
        var answer = Analyse(Clean.Pings.Select(ping => ping with { Vessel = Respell(ping.Vessel) }), Clean.Tows);

        Assert.Equal((CleanAnswer.Value["efficiency"], 8), (answer["efficiency"], answer["vessels"]));
        Assert.Equal(["vessels-joined"], Doubts(answer));
    }

    [Theory]
    [InlineData("1-23", "12-3")]
    [InlineData("10", "100")]
    [InlineData("A1", "B1")]
    [InlineData("1.05", "1.50")]
    public void Names_that_differ_in_substance_stay_apart(string one, string other)
    {
        var numbers = new Ogive.Fleet.VesselNumbers();
        Assert.NotEqual(numbers.Of(one), numbers.Of(other));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void Pings_copied_under_another_name_count_once(int fromDay)
    {
        var copies = Clean
            .Pings.Where(ping => ping.Vessel[^1] < '5' && ping.Time >= TrackedFleet.Plain.Opens.AddDays(fromDay))
            .Select(ping => ping with { Vessel = "21900" + ping.Vessel[^1] });
        var answer = Analyse(Clean.Pings.Concat(copies), Clean.Tows);

        Assert.Equal((CleanAnswer.Value["efficiency"], 8), (answer["efficiency"], answer["vessels"]));
        Assert.Contains(": 4.", answer.Message("vessels-joined"));
    }

    [Fact]
    public void Names_that_take_turns_on_one_track_are_weak_and_the_joined_answer_is_given()
    {
        var answer = Analyse(Clean.Pings.Select(InTurns), Clean.Tows);

        IsLoud(answer, "vessel-twice", Invariant($"about {CleanAnswer.Value["efficiency"]:0.00}"));
        Assert.True(answer["efficiency"] < 0.7 * TrackedFleet.Efficiency);
    }

    [Fact]
    public void Names_that_take_turns_are_found_by_their_clock_where_positions_form_no_track() =>
        Assert.Contains(
            SpatialDeLury.Fit(SmallFleet.Pings.Select(InTurns), SmallFleet.Tows, SmallFleet.Options).Warnings,
            warning => warning.Code == "vessel-twice"
        );

    [Fact]
    public void Numbers_that_two_countries_share_are_told_apart_by_flag_and_are_weak_without_it()
    {
        string Number(Ping ping) => Invariant($"{ping.Vessel[^1] % 4}");
        string Flag(Ping ping) => ping.Vessel[^1] < '5' ? "BEL" : "NLD";
        WriteTows(Clean.Tows);
        WritePings(Clean.Pings, "VE_COU", Flag, Number);
        Assert.Equal(CleanAnswer.Value["efficiency"], Run().First["efficiency"]);

        WritePings(Clean.Pings, "source", Flag, Number);
        IsLoud(Run().First, "vessel-shared", "--country");
        Assert.Equal(CleanAnswer.Value["efficiency"], Run("--country source").First["efficiency"]);
    }

    [Theory]
    [InlineData(365, "until 2022-03-01")]
    [InlineData(80, "until 2021-05-20")]
    public void Two_seasons_are_weak_and_each_gives_the_truth(int daysLater, string words)
    {
        var next = new TrackedFleet { Seed = 5, Opens = TrackedFleet.Plain.Opens.AddDays(daysLater) }.Sail();
        var (pings, tows) = (
            Clean.Pings.Concat(next.Pings),
            Clean.Tows.Concat(next.Tows.Select(tow => tow with { Trip = "b" + tow.Trip }))
        );

        IsLoud(Analyse(pings, tows), "several-seasons", words, "--end 2021-04-30");
        Assert.Equal(CleanAnswer.Value["efficiency"], Analyse(pings, tows, "--end 2021-04-30")["efficiency"]);
    }

    [Fact]
    public void A_short_closure_in_one_season_is_no_second_season()
    {
        static DateTimeOffset Delayed(DateTimeOffset time) => time.Month > 3 ? time.AddDays(20) : time;
        var answer = Analyse(
            Clean.Pings.Select(ping => ping with { Time = Delayed(ping.Time) }),
            Clean.Tows.Select(tow => tow with { Time = Delayed(tow.Time) })
        );
        Assert.DoesNotContain("several-seasons", answer.Codes);
    }

    [Fact]
    public void Fishing_for_over_a_year_with_no_pause_is_weak() =>
        IsLoud(Analyse(new TrackedFleet { Vessels = 3, Days = 450 }), "several-seasons", "over a year");

    [Theory]
    [InlineData("species", "--where species=scallop")]
    [InlineData("NESPP4", "--tow-where NESPP4=Scallop")]
    public void Two_species_are_weak_and_a_filter_chooses_one(string header, string filter)
    {
        WritePings(Clean.Pings);
        WriteTows([.. Clean.Tows, .. Clean.Tows.Select(tow => tow with { Catch = 55 })], header, tow =>
            tow.Catch == 55 ? "starfish" : "scallop"
        );

        IsLoud(Run().First, "mixed-catches", $"--tow-where {header}=scallop");
        var chosen = Run(filter).First;
        Assert.Equal(CleanAnswer.Value["efficiency"], chosen["efficiency"]);
        Assert.Equal(CleanAnswer.Value.Entry("fitted", "rows"), chosen.Entry("fitted", "rows"));
        chosen.Balances();
        Run("--where gear=dredge").IsRefused("gear");
        Run($"--where {header}=whelk").IsRefused("whelk", "starfish");
    }

    [Fact]
    public void Repeated_tows_are_weak_with_no_column_to_tell_them_apart() =>
        IsLoud(
            Analyse(Clean.Pings, [.. Clean.Tows, .. Clean.Tows.Select(tow => tow with { Catch = 55 })]),
            "mixed-catches",
            "a row a tow"
        );

    [Fact]
    public void A_filter_on_pings_leaves_out_other_vessels_and_gives_no_ping_the_time_of_those_passed_over()
    {
        var seiners = new TrackedFleet { Seed = 9 }
            .Sail()
            .Pings.Select(ping => ping with { Vessel = "S" + ping.Vessel });
        WriteTows(Clean.Tows);
        WritePings(Clean.Pings.Concat(seiners).OrderBy(ping => ping.Speed > 6), "activity", ping => ping.Vessel[0]
            == 'S'
                ? "seining"
            : ping.Speed is > 1 and < 6 ? "dredging"
            : "other");
        var answer = Run("--where activity=dredging").First;

        // Each vessel's first hour of fishing has no earlier ping that was chosen.
        Assert.Equal(45 * (Clean.Pings.Count(ping => ping.Speed is > 1 and < 6) - 8), answer["effort"]);
        Run("--where activity=potting").IsRefused("potting", "seining");
    }

    [Fact]
    public void The_account_balances_the_tows_and_holds_the_tow_speed_against_the_pings()
    {
        SampledTow[] tows = [.. Clean.Tows, Clean.Tows[0] with { Catch = 0 }, Clean.Tows[1] with { Latitude = 57 }];
        var answer = Analyse(Clean.Pings, tows, "--end 2021-04-25 --tow-speed 4.8");
        var account = answer.Json.GetProperty("account");
        double Sum(string what) =>
            account.GetProperty("fitted").GetProperty(what).GetDouble()
            + account.GetProperty("left_out").EnumerateArray().Sum(each => each.GetProperty(what).GetDouble());

        Assert.Equal((tows.Length, tows.Sum(tow => tow.Catch)), (Sum("hauls"), Sum("animals")));
        Assert.Equal(answer["tows_used"], account.GetProperty("fitted").GetProperty("hauls").GetDouble());
        Assert.Equal(Clean.Pings.Count, answer.Column("pings", "pings").Sum());
        Assert.All(["outside the season", "nothing caught", "in no cell", "4.8 kn; the pings show 5 kn"], words =>
            Assert.Contains(words, account.ToString())
        );
    }

    [Fact]
    public void The_overall_efficiency_adds_the_errors_of_bottom_time_and_tow_speed()
    {
        var answer = Analyse(Clean.Pings, Clean.Tows, "--bottom-time-cv 0.06 --tow-speed-cv 0.08");
        var (value, own) = (answer["efficiency"], Math.Log(answer["efficiency/upper"] / answer["efficiency"]));

        answer.Has(
            1e-6,
            ("efficiency_overall", value),
            ("efficiency_overall/se", double.Hypot(answer["efficiency/se"], 0.1 * value)),
            ("efficiency_overall/upper", value * Math.Exp(double.Hypot(own, 0.1959964)))
        );
        Assert.Equal(CleanAnswer.Value["efficiency/se"], answer["efficiency/se"]);
    }

    [Fact]
    public void The_library_hands_the_overall_efficiency_to_a_survey()
    {
        var fit = SmallFleet.Standard;
        var spread = Ogive.Efficiency.GearEfficiency.OfFleet(fit).SpreadOf([], [], 0.95);
        Near.Relative(
            double.Hypot(fit.Efficiency!.StandardError!.Value / fit.Efficiency.Value!.Value, Math.Sqrt(0.005)),
            spread.Error,
            1e-9
        );
    }

    private static Ping InTurns(Ping ping) =>
        ping.Time.Hour % 2 == 0 ? ping : ping with { Vessel = "Radio " + ping.Vessel };

    private static bool IsInHole(DateTimeOffset time) => time is { Month: 4, Day: >= 5 and < 15 };

    private static string[] Doubts(Answer answer) => [.. answer.Codes.Except(["regions-differ"])];

    private static void IsRight(Answer answer) => Near.Relative(TrackedFleet.Efficiency, answer["efficiency"], 0.1);

    private static void IsLoud(Answer answer, string code, params string[] words)
    {
        Assert.Contains(code, answer.Codes);
        Assert.NotEqual("ok", answer.Status);
        Assert.All(words, word => Assert.Contains(word, answer.Message(code)));
    }

    private Answer Analyse(TrackedFleet fleet, string options = "")
    {
        var (pings, tows) = fleet.Sail();
        WritePings(pings);
        WriteTows(tows);
        return Run(options, fleet).First;
    }

    private Answer Analyse(IEnumerable<Ping> pings, IEnumerable<SampledTow> tows, string options = "")
    {
        WritePings(pings);
        WriteTows(tows);
        return Run(options).First;
    }

    private void WritePings(
        IEnumerable<Ping> pings,
        string header = "note",
        Func<Ping, string>? cell = null,
        Func<Ping, string>? name = null
    ) =>
        File.WriteAllLines(
            space.PathOf("pings.csv"),
            pings
                .Select(ping =>
                    string.Join(
                        ',',
                        name?.Invoke(ping) ?? ping.Vessel,
                        Invariant($"{ping.Time:s},{ping.Latitude},{ping.Longitude},{ping.Speed}"),
                        cell?.Invoke(ping)
                    )
                )
                .Prepend("vessel,time,lat,lon,speed," + header)
        );

    private void WriteTows(
        IEnumerable<SampledTow> tows,
        string header = "note",
        Func<SampledTow, string>? cell = null
    ) =>
        File.WriteAllLines(
            space.PathOf("tows.csv"),
            tows.Select(tow =>
                    Invariant(
                        $"{tow.Trip},{tow.Time:s},{tow.Latitude},{tow.Longitude},{tow.Catch},45,{cell?.Invoke(tow)}"
                    )
                )
                .Prepend("trip,time,lat,lon,catch,minutes," + header)
        );

    private Run Run(string options = "", TrackedFleet? fleet = null)
    {
        var width = (fleet ?? TrackedFleet.Plain).GearWidth.ToString(CultureInfo.InvariantCulture);
        const string Rules =
            "--min-effort 3000 --min-span 8000 --min-tows 25 --correct-area --effort-runs 0 --bootstrap 100";
        return space.Run($"vms pings.csv --tows tows.csv --gear-width {width}m {Rules} {options} --json");
    }
}
