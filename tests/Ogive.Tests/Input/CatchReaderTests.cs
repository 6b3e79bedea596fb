using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Input;

public class CatchReaderTests
{
    private static string Long =>
        "gear,length,count\n" + Rows.Only(1).Each(row => "codend," + row) + Rows.Only(2).Each(row => "Cover," + row);

    /// <summary>A row for each fish, spread within its class of 1.</summary>
    private static string Fish =>
        "gear,length\n"
        + Long[Long.IndexOf('\n')..]
            .Each(row =>
                string.Join(
                    '\n',
                    Enumerable
                        .Range(0, int.Parse(row.Split(',')[2]))
                        .Select(i => $"{row.Split(',')[0]},{row.Split(',')[1][..3]}{i % 10}")
                )
            );

    [Fact]
    public void The_long_layout_and_a_row_for_each_fish_are_the_same_trial()
    {
        Workspace.On(Long, Covered).FitsAs(OneHaul);
        Workspace
            .On(Long.Replace("codend", "01").Replace("Cover", "02"), Covered + " --gear gear --codend 1 --cover 02")
            .FitsAs(OneHaul);
        Workspace.On(Fish, Covered + " --bin 1").FitsAs(OneHaul);
    }

    [Fact]
    public void Fish_with_no_gear_are_left_out_and_counted()
    {
        var run = Workspace.On(Fish + ",24.5\nwing,22\n", Covered + " --bin 1");
        run.FitsAs(OneHaul, "rows-skipped");
        Assert.All(["Row 102 of data.csv was left out (no value in “gear”)", "codes: wing"], words =>
            Assert.Contains(words, run.First.Message("rows-skipped"))
        );
    }

    [Fact]
    public void Counts_under_an_unknown_header_are_not_taken_for_single_fish_in_silence()
    {
        Assert.Contains("tally", Workspace.On(Long.Replace("count", "tally"), Covered).First.Message("counts-unused"));
        Workspace.On(Long.Replace("count", "tally"), Covered + " --count tally").FitsAs(OneHaul);
    }

    [Fact]
    public void A_haul_in_millimetres_among_centimetres_is_refused_even_outside_the_range()
    {
        var table = TwoHauls + Rows.Each(row => "7," + row.Replace(".", ""));
        Workspace.On(table, Covered).IsRefused("row 12", "haul 7", "mm", "--exclude-hauls");
        Workspace.On(table, Covered + " --range 20:30").IsRefused("haul 7");
        Workspace.On(table, Covered + " --exclude-hauls 7").FitsAs(TwoHauls);
        Assert.Equal(0, Workspace.On(TwoHauls + "3,8,0,9\n3,9,0,20\n3,10,0,4\n", Covered).Exit);
    }

    [Fact]
    public void A_haul_and_length_entered_twice_is_refused_even_for_one_fish()
    {
        Workspace.On(TwoHauls + "2,24.5,9,14\n", Covered).IsRefused("row 12", "haul 2", "row 9", "--sum-repeats");
        Workspace.On(Header + "19.5,0,1\n19.5,0,1\n" + Rows, Covered).IsRefused("row 3", "row 2");
        Workspace.On(Long + "cover,24.5,1\n", Covered).IsRefused("row 12", "row 9");
        Workspace.On(OneHaul.Replace("10,10", "4,7\n24.5,6,3"), Covered + " --sum-repeats").FitsAs(OneHaul);
    }

    [Theory]
    [InlineData("22.5,5,15,1,0.5", "22.5,5,-9,1,0.5", "row 3, column “cover”: -9 is negative")]
    [InlineData("1,22.5", "1,−9", "row 3, column “length”")]
    [InlineData(",0.25,", ",4,", "--raising")]
    [InlineData("qcover", "cover_raising", "--fractions")]
    [InlineData("22.5,5,15,1,0.5", "22.5,5,15,1,", "row 3, column “qcover”")]
    [InlineData("mesh", "cover_rf", "disagree")]
    [InlineData("mesh", "lgth", "--length")]
    public void A_known_mistake_is_refused(string right, string wrong, string words) =>
        Workspace.On(Subsampled.Replace(right, wrong), Covered).IsRefused(words);

    [Fact]
    public void Subsampling_may_be_written_in_several_ways()
    {
        Workspace.On(Subsampled.Replace(",0.5,", ",50%,").Replace(",0.25,", ",25 %,"), Covered).FitsAs(Subsampled);
        Workspace
            .On(
                Subsampled.Replace("qcover", "Cover raising factor").Replace(",0.5,", ",2,").Replace(",0.25,", ",4,"),
                Covered
            )
            .FitsAs(Subsampled);
        Workspace
            .On(Subsampled.Replace("qcodend,qcover", "x,subsample"), Covered)
            .FitsAs(TwoHauls, "subsampling-unused");
        Workspace.On(Subsampled.Replace("qcodend", "x"), Covered).FitsAs(Subsampled, "subsampling-partial");
        Workspace.On(Subsampled.Replace("qcodend,qcover", "x,y"), Covered + " --fractions 1,y").FitsAs(Subsampled);

        // Halving the cover's fraction doubles its odds, which moves L50 by SR × ln 2 ÷ ln 9.
        var (whole, half) = (
            Workspace.On(OneHaul, Covered).First,
            Workspace.On(OneHaul + "SAMPLING,1,0.5\n", Covered).First
        );
        half.Has(1e-6, ("L50", 24.5 + (whole["SR"] * Math.Log(2) / Math.Log(9))));
    }

    [Theory]
    [InlineData("<22", "22-23", "24-25", "26-27", "28+")]
    [InlineData("≤21.5", "21.5-23.5", "23.5-25.5", "25.5-27.5", ">27.5")]
    [InlineData("20.5", "22.5", "24.5", "26.5", "28.5+")]
    public void An_open_class_is_placed_one_step_beyond_its_neighbour(params string[] classes)
    {
        var table = Header + string.Concat(classes.Zip(Rows.Split('\n'), (label, row) => $"{label}{row[4..]}\n"));
        Workspace.On(table, Covered).FitsAs(OneHaul, "open-class");
        Workspace.On(table + "40,9,0\n", Covered).IsRefused("row 6", "overlap");
    }

    [Fact]
    public void A_length_far_beyond_the_rest_earns_a_warning() =>
        Assert.Contains("Row 7", Workspace.On(OneHaul + "999,0,1\n", Covered).First.Message("odd-length"));

    [Fact]
    public void Codes_keep_their_leading_zeros_and_near_twins_earn_a_warning()
    {
        var table = "haul," + Header + Rows.Each(row => "01," + row) + OtherRows.Each(row => "1," + row);
        Workspace.On(table, Covered).FitsAs(TwoHauls, "similar-labels");
        Workspace.On(table, Covered + " --exclude-hauls 1").FitsAs(OneHaul, "similar-labels");
        Assert.Contains(
            "Cod., cod",
            Workspace
                .On(
                    "species," + Header + "Cod.,19,0,9\n" + Rows.Each(row => "cod," + row),
                    Covered + " --where species=cod"
                )
                .First.Message("similar-labels")
        );
    }

    [Fact]
    public void A_haul_named_only_on_its_first_row_is_refused() =>
        Workspace
            .On("haul," + Header + "1" + Rows.Each(row => "," + row) + "2" + OtherRows.Each(row => "," + row), Covered)
            .IsRefused("row 3, column “haul”", "fill it down");

    [Fact]
    public void A_haul_that_lacks_a_compartment_is_named()
    {
        Assert.Contains(
            "“cover”: 3. It was taken as not fished",
            Workspace.On(TwoHauls + "3,22.5,4,\n3,24.5,9,\n", Covered).First.Message("one-sided-hauls")
        );
        Assert.Contains(
            "caught nothing",
            Workspace
                .On("haul," + Long.Replace("\n", "\n1,") + "cover,30,0\n2,codend,22.5,4\n", Covered)
                .First.Message("one-sided-hauls")
        );
    }

    [Fact]
    public void A_blank_count_is_zero_with_a_warning() =>
        Workspace.On(OneHaul + "30.5,9,\n", Covered).FitsAs(OneHaul + "30.5,9,0\n", "blank-counts");

    [Theory]
    [InlineData("treatment")]
    [InlineData("test")]
    public void A_column_of_gear_codes_may_have_a_header_that_could_be_one_gears(string header)
    {
        const string Command = "compare --bootstrap 0 --degree 1";
        var rows =
            Samples.Rows.Only(1).Each(row => $"test,{row}") + Samples.OtherRows.Only(2).Each(row => $"control,{row}");

        var answer = Workspace.On($"{header},length,count\n{rows}", Command).First;

        Near.Relative(50.0 / 76, answer["catch_ratio"], 1e-9);
    }

    [Fact]
    public void A_haul_is_not_matched_loosely_where_two_in_the_table_of_hauls_would_fit()
    {
        using var space = new Workspace();
        space.Write("data.csv", "haul," + Samples.Header + Samples.Rows.Each(row => $"3,{row}"));
        space.Write("hauls.csv", "haul,q cover\n03,0.5\n003,0.25\n");

        space.Run("covered data.csv --haul-table hauls.csv").IsRefused("hauls.csv", "3");
    }

    [Fact]
    public void A_grand_total_under_the_last_hauls_name_raises_nothing() =>
        Workspace.On(Samples.TwoHauls + "2,,102,126\n", Samples.Covered).FitsAs(Samples.TwoHauls, "rows-skipped");
}
