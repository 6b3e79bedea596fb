using Ogive.Tests.Outputs;

namespace Ogive.Tests.Input;

/// <summary>
/// Small files whose reading can be checked by eye, each against the plainest way to write the same data.
/// </summary>
public class ReadingRuleTests
{
    [Theory]
    [InlineData("10-14 14-18 18-22 22+", "12 16 20 24")]
    [InlineData("<14 14-18 18-22 22-26", "12 16 20 24")]
    [InlineData("<5 14-18 18-22 30+", "4 16 20 32")]
    [InlineData("<1 2 6 10", "1 2 6 10")]
    [InlineData("<4 4 6 6+", "2 4 6 8")]
    public void A_class_stands_at_its_middle_and_an_open_one_at_the_first_step_within_it(string classes, string lengths)
    {
        var rows = classes.Split(' ').Select((name, i) => $"{name},{1 + (3 * i)},{10 - (3 * i)}\n");

        var answer = Workspace.On(Samples.Header + string.Concat(rows), Samples.Covered).First;

        Assert.Equal(lengths, string.Join(' ', answer.Column("fitted", "length")));
    }

    [Theory]
    [InlineData("--bin 0.1", "0.25 0.35 0.55 0.75")]
    [InlineData("--bin 0.25", "0.125 0.375 0.625")]
    [InlineData("--range 0.3:0.7", "0.3 0.5 0.7")]
    public void A_bin_starts_at_its_lower_edge_and_a_range_takes_in_both_ends(string option, string lengths) =>
        Assert.Equal(
            lengths,
            string.Join(
                ' ',
                Workspace
                    .On(Samples.Header + "0.2,1,9\n0.3,3,7\n0.5,6,4\n0.7,9,1\n", $"{Samples.Covered} {option}")
                    .First.Column("fitted", "length")
            )
        );

    [Fact]
    public void Grades_that_were_subsampled_apart_keep_their_raised_sum()
    {
        const string Table =
            "length,part,count,fraction\n20,codend,2,0.5\n20,codend,3,0.25\n20,codend,0,1\n"
            + "20,cover,30,1\n24,codend,0,\n24,codend,10,0.5\n"
            + "24,cover,20,1\n28,codend,15,0.5\n28,cover,4,1\n";

        var answer = Workspace.On(Table, Samples.Covered).First;

        Assert.Equal([16 + 20 + 30], answer.Column("hauls", "codend_raised"));
        Assert.Equal(16 / 46.0, answer.Column("fitted", "observed")[0], 1e-8);
    }

    [Theory]
    [InlineData(
        "age,caught,missed,caught_fraction,missed_fraction\n10+,5,5,0.5,1\n2,0,8,,1\n2,2,4,0.5,0.5\n",
        "",
        "2 10+",
        "0.2 0.666667 0.4"
    )]
    [InlineData(
        "length,caught,missed,caught_fraction,missed_fraction\n49,1,2,0.5,1\n50,3,1,1,1\n80,1,3,1,1\n",
        "--groups 80,50",
        "<50 50-80 80+",
        "0.5 0.75 0.25 0.5"
    )]
    [InlineData("length,caught,missed\n49,1,2\n50,3,2\n60,7,NA\n", "--method ratio", "", "0.5")]
    [InlineData("caught,missed\n1,2\n3,2\n", "--method ratio", "", "0.5")]
    public void Dives_are_raised_and_grouped_by_age_or_by_size(
        string table,
        string option,
        string groups,
        string shares
    )
    {
        var answer = Workspace.On(table, $"dredge {option}").First;

        Assert.Equal(groups, string.Join(' ', answer.Words("ratios", "group")[..^1]));
        Assert.Equal(
            shares,
            string.Join(' ', answer.Column("ratios", "efficiency").Select(share => Math.Round(share, 6)))
        );
    }

    [Fact]
    public void An_age_beside_a_length_does_not_turn_a_curve_into_ratios() =>
        Assert.Equal(
            "likelihood",
            Workspace.On("length,caught,missed,age\n" + Samples.Rows.Each(row => row + ",3"), "dredge").First.Model
        );

    [Theory]
    [InlineData("--catch 50,60", "mesh=50 mesh=60")]
    [InlineData("--catch 60", "all")]
    [InlineData("", "mesh=50 mesh=60 mesh=70")]
    [InlineData("--meshes 9,8,7", "mesh=70 mesh=60 mesh=50")]
    public void Nets_are_those_named_or_else_all_from_the_smallest_mesh_up(string option, string labels)
    {
        const string Table =
            "length,population,50,60,70\n20,100,2,1,1\n22,100,20,5,2\n24,100,30,25,9\n26,100,8,30,28\n28,100,1,6,12\n";

        Assert.Equal(
            labels,
            string.Join(' ', Workspace.On(Table, $"direct {option}").Results.Select(answer => answer.Label))
        );
    }

    [Fact]
    public void A_subsampled_catch_is_set_against_a_population_thinned_to_match()
    {
        const string Table =
            "set,length,catch,population,catch_fraction,population_fraction\n"
            + "1,20,2,50,0.5,0.25\n1,22,9,50,0.5,0.25\n1,24,3,50,0.5,0.25\n2,22,1,10,1,1\n2,24,4,NA,1,1\n";

        var answer = Workspace.On(Table, "direct --method moments").First;

        Assert.Equal([2, 10, 3], answer.Column("fitted", "catch"));
        Assert.Equal([100, 110, 100], answer.Column("fitted", "population"));
    }

    [Theory]
    [InlineData("30,0.5,0.9", 5)]
    [InlineData("30,,12", 4)]
    [InlineData("30,0,12", -1)]
    public void A_fish_needs_both_girths_and_each_above_zero(string row, int fish)
    {
        var run = Workspace.On(
            $"length,head_girth,max_girth\n30,10,12\n34,11.5,14\n38,12.4,15\n42,14,17.2\n{row}\n",
            "girth --mesh 6"
        );

        Assert.Equal(fish, run.Exit == 2 ? -1 : run.First["fish"]);
    }

    [Theory]
    [InlineData("1,1,0.5,1\n1,2,0.5,3", "", 1)]
    [InlineData("1,1,0.5,1\n1,2,0.5,3", "--sum-repeats", 1)]
    [InlineData("1,1,0.5,1\n1,1,,1\n1,2,0.5,2", "", 1)]
    [InlineData("1,1,0.5,2\n1,1,0.5,2", "--sum-repeats", 1)]
    [InlineData("1,1,0.5,4\n1,9,0.5,7", "--range :5", 1)]
    [InlineData("1,1,0.5,2\n1,1,0.5,2", "", 0)]
    [InlineData("1,1,0.5,2\n1,2,0.6,2", "", 0)]
    [InlineData("1,1,0,4", "", 0)]
    [InlineData("1,1,11,4", "", 0)]
    public void A_tow_of_four_animals_may_be_written_in_several_ways_but_not_in_doubtful_ones(
        string rows,
        string option,
        int stands
    )
    {
        var run = Workspace.On(
            $"tow,length,area_km2,catch\n{rows}\n2,,1,0\n",
            $"abundance --efficiency 1 --survey-area 10km2 {option}"
        );

        Assert.Equal(stands * 10 * (4 / 0.5) / 2, run.Exit == 2 ? 0 : run.First["abundance"]);
    }

    [Theory]
    [InlineData("haul,grade,price,test,control\n1,a,2,3,1\n2,a,4,1,3\n2,b,1,,2\n", "", 10, 16, "3 1")]
    [InlineData(
        "haul,grade,gear,kg\n1,A,test,3\n1,a,control,1\n2,a,test,1\n2,a,control,3\n2,a,other,9\n",
        "--prices a=2",
        8,
        8,
        "2"
    )]
    [InlineData(
        "haul,length,test,control\n1,10,1000,0\n1,20,500,100\n2,30,100,300\n2,20,NA,50\n",
        "--price-bands 20=1,30=2 --length-weight 1,1",
        16,
        20,
        "0 1 2"
    )]
    public void A_catch_is_valued_at_the_price_of_its_row_grade_or_band(
        string table,
        string options,
        double test,
        double control,
        string prices
    )
    {
        var answer = Workspace.On(table, $"value {options}").First;

        answer.Has(1e-12, ("test_value", test), ("control_value", control));
        Assert.Equal(prices, string.Join(' ', answer.Column("grades", "price")));
    }

    [Fact]
    public void Bands_of_price_are_named_by_their_lengths() =>
        Assert.Equal(
            ["< 20", "20–30", "≥ 30"],
            Workspace
                .On(
                    "haul,length,test,control\n1,10,1,2\n1,20,5,1\n2,30,1,3\n",
                    "value --price-bands 30=2,20=1 --length-weight 0.01,3"
                )
                .First.Words("grades", "grade")
        );

    [Theory]
    [InlineData("day,catch\n2,60\n1,100\n3,30\n", "100 60 30")]
    [InlineData("date,catch,effort\n13/06/2024,60,1\n12/06/2024,100,1\n01/07/2024,30,1\n02/07/2024,0,0\n", "100 60 30")]
    [InlineData("day,catch,effort\nMon,100,1\nTue,60,1\nFri,30,1\n", "100 60 30")]
    [InlineData("day,catch,effort\n1,100,1\n1,60,1\n2,30,1\n", "100 60 30")]
    [InlineData("day,catch,effort\n2,100,1\n1,60,1\n2,30,1\n", "")]
    public void Periods_are_put_in_order_where_there_is_only_one(string table, string catches)
    {
        var run = Workspace.On(table, "depletion");

        Assert.Equal(catches, run.Exit == 2 ? "" : string.Join(' ', run.First.Column("fitted", "catch")));
    }

    [Theory]
    [InlineData(
        "failed",
        "1 true t yes y x oui o vrai failed fail invalid bad foul echec raté",
        "0 false f no n non faux ok valid valide good success réussi NA"
    )]
    [InlineData("valid", "0 no bad", "1 yes good NA")]
    public void A_tow_is_left_out_by_any_word_that_marks_it_as_failed(string header, string failed, string sound)
    {
        string Tows(string marks, int minute) =>
            string.Concat(
                marks
                    .Split(' ')
                    .Select(
                        (mark, i) => $"T0,{HandFleet.Time(i + (minute / 60.0))},{HandFleet.Place(0)},4000,50,{mark}\n"
                    )
            );
        var fleet = new HandFleet
        {
            TowHeader = $"minutes,{header}",
            TowCells = "50,ok",
            MoreTows = Tows(failed, 10) + Tows(sound, 20),
        };

        Assert.Equal(60 + sound.Split(' ').Length, fleet.Run().First["tows"]);
    }

    [Theory]
    [InlineData("90,360,5,0.01", true)]
    [InlineData("-90,-180,5,50", true)]
    [InlineData("90.5,0,5,50", false)]
    [InlineData("-90.5,0,5,50", false)]
    [InlineData("0,360.5,5,50", false)]
    [InlineData("0,-180.5,5,50", false)]
    [InlineData("40,-60,5,0.009", false)]
    public void A_tow_is_on_the_earth_and_lasts_some_time(string cells, bool isRead) =>
        Assert.Equal(
            isRead,
            new HandFleet { MoreTows = $"T0,{HandFleet.Time(9)},{cells}\n" }
                .Run()
                .Exit != 2
        );

    [Fact]
    public void Pings_may_have_comments_gaps_repeated_headers_and_elapsed_times_on_a_clock()
    {
        var more = $"""
            # a note

            ,,,,
            vessel,time,lat,lon,speed,elapsed
            X,NA,40,-60,4,1:00
            ,{HandFleet.Time(1)},40,-60,4,1:00
            X,{HandFleet.Time(1)},40 0 N,60W,4,0:20,,

            """;

        var answer = new HandFleet
        {
            PingHeader = "speed,elapsed",
            PingCells = (_, _) => "4,1:00",
            MorePings = more,
        }
            .Run()
            .First;

        answer.Has(0, ("pings", 1924 + 3), ("fishing_pings", 1924 + 1), ("effort", (1924 * 45) + 15));
    }
}
