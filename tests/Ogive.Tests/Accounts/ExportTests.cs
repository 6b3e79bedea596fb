namespace Ogive.Tests.Accounts;

/// <summary>Tables shaped as agencies and journals hand them out. All are made up, and worked out by hand.</summary>
public class ExportTests
{
    private const string Survey = "abundance --efficiency 1 --survey-area 1km2";
    private const string Compare = "compare --bootstrap 0 --degree 0";

    /// <summary>Each tow measured 10 animals, of 10, 30 and 20.</summary>
    [Theory]
    [InlineData("total_number")]
    [InlineData("number_fish")]
    [InlineData("zz")]
    public void A_tow_s_total_beside_its_measured_animals_is_offered(string header)
    {
        var table = Table(
            $"tow,area_m2,length,catch,{header}",
            "1,1000,50,4,10 1,1000,60,6,10 2,1000,50,7,30 2,1000,60,3,30 3,1000,50,10,20"
        );

        var (plain, raised) = (Run(table, Survey), Run(table, $"{Survey} --totals {header}"));

        Assert.Contains($"would be 20000 and not 10000. Options: --totals {header}", plain.Message("columns-unused"));
        Near.Relative(20_000, raised["abundance"], 1e-9, "stock");
        Assert.Equal([15_000, 5000], raised.Column("sizes", "abundance"), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal((30, 30), (raised.Entry("fitted", "animals"), raised.Entry("raising", "animals")));
    }

    [Fact]
    public void A_tow_with_a_total_and_no_lengths_takes_the_sizes_of_the_others()
    {
        using var space = new Workspace();
        space.Write("lengths.csv", Table("tow,length,catch", "1,50,4 1,60,6"));
        space.Write("tows.csv", Table("tow,area_m2,total", "1,1000,20 2,1000,40 3,1000,0"));

        var result = space.Run($"{Survey} lengths.csv --haul-table tows.csv --totals total --json").First;

        Assert.Equal([8000, 12_000], result.Column("sizes", "abundance"), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Contains("not-measured", result.Codes);
        result.Balances();
    }

    [Fact]
    public void Rows_that_sum_the_measured_animals_do_not_count_towards_a_tow_s_total()
    {
        var rows = "1,1000,50,4,20 1,1000,60,6,20 1,1000,,10,20 2,1000,50,5,40 2,1000,60,5,40 2,1000,,10,40";

        var result = Run(Table("tow,area_m2,length,catch,total", rows), $"{Survey} --totals total");

        Near.Relative(30_000, result["abundance"], 1e-9, "stock");
    }

    [Fact]
    public void Raised_numbers_beside_the_measured_ones_are_used()
    {
        var survey = Table(
            "tow,area_m2,length,number,number_raised",
            "1,1000,50,4,4 1,1000,60,6,6 2,1000,50,7,21 2,1000,60,3,9"
        );
        var trial = Table("gear,length,count,expanded_count", "test,20,4,4 test,21,6,6 control,20,3,6 control,21,2,4");

        Near.Relative(20_000, Run(survey, Survey)["abundance"], 1e-9, "stock");
        Near.Relative(1, Run(trial, Compare)["catch_ratio"], 1e-9, "ratio");
    }

    [Fact]
    public void A_total_for_each_sex_is_not_taken_for_a_total_for_each_class()
    {
        var rows = "1,1000,f,50,4,10 1,1000,f,60,6,10 1,1000,m,70,2,9 1,1000,m,80,7,9 2,1000,f,50,8,9 2,1000,f,60,1,9";

        Near.Relative(
            14_000,
            Run(Table("tow,area_m2,sex,length,catch,total", rows), Survey)["abundance"],
            1e-9,
            "stock"
        );
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(1, false)]
    public void A_gear_with_more_pots_in_a_set_is_compared_pot_for_pot(int controls, bool warns)
    {
        var rows =
            from set in Enumerable.Range(1, 3)
            from pot in Enumerable.Range(0, controls + 1)
            from length in Enumerable.Range(80, 4)
            select $"{set},{pot},{(pot == 0 ? "test" : "control")},{length}";

        var message = Run(Table("set,pot,gear,length", string.Join(' ', rows)), Compare).Message("columns-unused");

        Assert.Equal(warns, message.Contains("would be 1 and not 0.333", StringComparison.Ordinal));
        Assert.Equal(warns, message.EndsWith("--haul set,pot", StringComparison.Ordinal));
    }

    [Fact]
    public void Two_dredges_added_up_over_the_area_of_one_are_doubted()
    {
        var table = Table("tow,dredge,area_m2,length,catch", "1,P,1000,50,4 1,S,1000,50,6 2,P,1000,50,5 2,S,1000,50,5");

        Assert.Contains("would be 5000 and not 10000", Run(table, $"{Survey} --sum-repeats").Message("columns-unused"));
    }

    [Theory]
    [InlineData("catch (n/h)", "1000", "2000", true)]
    [InlineData("cpue_nokm2", "1000", "1000", true)]
    [InlineData("cpue", "1000", "1000", false)]
    [InlineData("catch_per_tow", "1000", "2000", false)]
    [InlineData("n_per_m2", "1", "1", false)]
    public void A_rate_is_no_catch(string header, string first, string second, bool isDoubted)
    {
        var result = Run($"tow,area_m2,{header}\n1,{first},4\n2,{second},6", $"{Survey} --catch 3");

        Assert.Equal(isDoubted, result.Message("check-units").Contains(header, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("TYPE", true)]
    [InlineData("present", false)]
    public void A_code_that_only_empty_tows_have_may_mark_them_as_spoilt(string header, bool warns)
    {
        var rows = Enumerable.Range(1, 16).Select(tow => tow is 3 or 9 ? $"{tow},1000,0,3" : $"{tow},1000,8,1");

        var message = Run(Table($"tow,area_m2,catch,{header}", string.Join(' ', rows)), Survey)
            .Message("columns-unused");

        Assert.Equal(
            warns,
            message.Contains("3, 9. Without them, abundance would be 8000 and not 7000", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("test_kg,control_kg,price (EUR/t)", 3000)]
    [InlineData("test_kg,control_kg,price_per_lb", 3 * 0.45359237)]
    [InlineData("test_lb,control_lb,price_per_kg", 3 / 0.45359237)]
    [InlineData("test,control,price (EUR/t)", 3)]
    public void A_price_is_brought_to_the_unit_of_the_catch(string header, double price)
    {
        var rows = FormattableString.Invariant($"1,cod,12,10,{price} 2,cod,14,10,{price}");

        Near.Relative(9, Run(Table($"haul,grade,{header}", rows), "value")["difference_per_haul"], 1e-6, "gain");
    }

    [Fact]
    public void Discards_that_were_priced_are_named()
    {
        var table = Table("haul,grade,fate,test,control", "1,cod,landed,12,10 1,cod,discarded,1,9 2,cod,landed,14,10");

        Assert.Contains(
            "would be 3 and not −1",
            Run(table, "value --prices cod=1").Message("columns-unused").Replace('-', '−')
        );
    }

    [Theory]
    [InlineData("ted_side", "port", "starboard", true)]
    [InlineData("ted", "P", "S", true)]
    [InlineData("port_gear", "ted", "control", true)]
    [InlineData("light", "day", "night", false)]
    public void Gears_that_changed_sides_are_not_compared_by_side(
        string header,
        string first,
        string second,
        bool isWeak
    )
    {
        var rows = $"1,{first},20,4,6 1,{first},21,5,7 2,{second},20,7,4 2,{second},21,6,5";

        var result = Run(
            Table($"haul,{header},length,port,starboard", rows),
            $"{Compare} --test port --control starboard"
        );

        Assert.Equal(isWeak, result.Message("columns-unused").Contains("changed sides", StringComparison.Ordinal));
    }

    [Fact]
    public void A_second_cover_is_named()
    {
        var table = Table("length,codend,cover,cover2", "20,2,9,9 22,5,8,7 24,10,5,5 26,15,2,3 28,18,1,1");

        Assert.Contains("“cover2” was not used", Run(table, "covered").Message("columns-unused"));
    }

    [Theory]
    [InlineData("01:00", "lasted 120 minutes on average and the second’s 30")]
    [InlineData("23:30", "")]
    public void Clock_times_show_unequal_tows(string end, string words)
    {
        var rows =
            $"1,test,23:00,{end},20,4 1,test,23:00,{end},21,6 2,control,08:00,08:30,20,5 2,control,08:00,08:30,21,3";

        var message = Run(Table("haul,gear,shot,hauled,length,count", rows), Compare).Message("columns-unused");

        Assert.Contains(words, message);
        Assert.Equal(words.Length == 0, message.Length == 0);
    }

    [Fact]
    public void Divers_who_searched_a_part_of_the_track_are_offered_their_fraction()
    {
        (int Caught, int Missed)[] counts = [(10, 48), (30, 42), (60, 35), (90, 28), (110, 22), (118, 20), (120, 20)];
        var rows = counts.Select((c, i) => $"{40 + (10 * i)},{c.Caught},{c.Missed},400,100");
        var table = Table("length,caught,missed,dredge_area_m2,diver_area_m2", string.Join(' ', rows));

        Assert.EndsWith(
            "--fractions 1,diver_area_m2/dredge_area_m2",
            Run(table, "dredge").Message("subsampling-unused")
        );
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(1, false)]
    public void A_mesh_that_is_absent_where_it_should_have_caught_many_is_named(int scale, bool isNamed)
    {
        var rows =
            from set in Enumerable.Range(1, 3)
            from mesh in (int[])[40, 50, 60]
            where set < 3 || mesh < 60
            from step in (int[])[-4, 0, 4]
            select $"{set},{mesh},{(mesh / 2) + step + (mesh % 20 / 10)},{scale * (step == 0 ? 3 : 1)}";

        var result = Run(Table("set,mesh,length,count", string.Join(' ', rows)), "gillnet --bootstrap 0");

        Assert.Equal(isNamed, result.Message("one-sided-hauls").Contains("“60”: 3.", StringComparison.Ordinal));
    }

    [Fact]
    public void Raising_factors_under_any_header_show_in_the_catches()
    {
        var rows =
            from haul in Enumerable.Range(1, 8)
            let baskets = 1 + (haul % 4)
            from length in (int[])[20, 21]
            select $"{haul},test,{length},{12 * haul},1 {haul},control,{length},{12 * haul / baskets},{baskets}";

        var message = Run(Table("haul,gear,length,count,baskets", string.Join(' ', rows)), Compare)
            .Message("subsampling-unused");

        Assert.Contains("would be 1 and not", message);
        Assert.EndsWith("--raising baskets", message);
    }

    private static string Table(string header, string rows) => $"{header}\n{rows.Replace(' ', '\n')}";

    private static Answer Run(string table, string command)
    {
        var result = Workspace.On(table, command).First;
        result.Balances();
        return result;
    }
}
