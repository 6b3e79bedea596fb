namespace Ogive.Tests.Accounts;

/// <summary>The rules in docs/account.md, each on a table small enough to work out by hand.</summary>
public class RuleTests
{
    private const string Compare = "compare --bootstrap 0 --degree 0";
    private const string Survey = "abundance --efficiency 1 --survey-area 1km2";
    private const string Long = "haul,gear,length,count\n";
    private const string Pair = "1,test,20,4\n1,test,21,6\n1,control,20,12\n1,control,21,8\n";
    private const string Second = "2,test,20,3\n2,test,21,7\n2,control,20,11\n2,control,21,9\n";

    [Theory]
    [InlineData("1,test,,30\n", 50 / 40.0, 30, 0)]
    [InlineData("1,control,0,40\n", 20 / 80.0, 40, 0)]
    [InlineData("1,test,,10\n2,test,,5\n", 35 / 40.0, 15, 0)]
    [InlineData("1,test,,10\n1,control,,20\n2,test,,10\n2,control,,20\n", 0.5, 0, 60)]
    [InlineData("3,test,,9\n3,control,20,5\n", 0.5, 0, 14)]
    [InlineData("3,,,\n", 0.5, 0, 0)]
    public void Counts_with_no_length_raise_the_rest_unless_they_are_totals_or_alone(
        string rows,
        double ratio,
        double raising,
        double leftOut
    )
    {
        var result = Run(Long + Pair + Second + rows, Compare);

        Near.Relative(ratio, result["catch_ratio"], 1e-9, "ratio");
        Assert.Equal((60, raising), (result.Entry("fitted", "animals"), result.Entry("raising", "animals")));
        Assert.Equal(60 + raising + leftOut, result.Entry("in_file", "animals"));
    }

    [Theory]
    [InlineData(10, 1.0)]
    [InlineData(30, 4.0)]
    public void A_count_that_the_fraction_stands_for_is_not_applied_twice(int unmeasured, double ratio)
    {
        var table = "gear,length,count,fraction\ntest,20,4,0.5\ntest,21,6,0.5\ncontrol,20,12,1\ncontrol,21,8,1\n";

        Near.Relative(ratio, Run($"{table}test,,{unmeasured},0.5", Compare)["catch_ratio"], 1e-9, "ratio");
    }

    [Theory]
    [InlineData("1,1000,50,4\n1,1000,,6\n2,1000,60,5\n", 7500, 9)]
    [InlineData("1,1000,50,4\n1,1000,,4\n2,1000,60,5\n2,1000,,5\n", 4500, 9)]
    [InlineData("1,1000,50,4\n2,1000,,8\n", 6000, 4)]
    [InlineData("1,1000,50,4\n2,1000,,\n", 2000, 4)]
    public void A_survey_counts_animals_with_no_length_once(string rows, double stock, double fitted)
    {
        var result = Run("tow,area_m2,length,catch\n" + rows, Survey);

        Near.Relative(stock, result["abundance"], 1e-9, "stock");
        Assert.Equal(fitted, result.Entry("fitted", "animals"));
    }

    [Theory]
    [InlineData("valid", "yes", "no")]
    [InlineData("valid", "1", "0")]
    [InlineData("valide", "oui", "non")]
    [InlineData("HaulVal", "V", "I")]
    [InlineData("foul", "0", "1")]
    [InlineData("valid", "", "torn")]
    public void A_spoilt_tow_is_left_out_however_it_is_marked(string header, string sound, string spoilt)
    {
        var result = Run($"tow,area_m2,catch,{header}\n1,1000,9,{sound}\n2,1000,1,{spoilt}\n3,1000,11,{sound}", Survey);

        Near.Relative(10_000, result["abundance"], 1e-9, "stock");
        Assert.Contains("were left out: 2.", result.Message("invalid-hauls"));
    }

    [Theory]
    [InlineData("year", "2020", "2021")]
    [InlineData("cruise", "A", "B")]
    [InlineData("zz", "2020", "2021")]
    public void Tow_numbers_that_start_again_are_other_tows(string header, string first, string second)
    {
        var rows = $"{first},1,1000,50,4\n{first},2,1000,50,6\n{second},1,1000,60,5\n{second},2,1000,60,5";

        var result = Run($"{header},tow,area_m2,length,catch\n{rows}", Survey);

        Assert.Equal((4, 4), (result["tows"], result.Entry("fitted", "hauls")));
        Near.Relative(5000, result["abundance"], 1e-9, "stock");
    }

    [Fact]
    public void A_haul_that_the_user_names_is_not_parted_by_its_days()
    {
        var table = "day,tow,area_m2,length,catch\nA,1,1000,50,4\nA,2,1000,50,6\nB,1,1000,60,5\nB,2,1000,60,5";

        Assert.Equal((4, 2), (Run(table, Survey)["tows"], Run(table, $"{Survey} --haul tow")["tows"]));
    }

    [Fact]
    public void Where_each_tow_has_one_kind_the_user_s_word_makes_zeros()
    {
        var table = "tow,area_m2,zz,catch\n1,1000,a,4\n2,1000,a,5\n3,1000,b,7";

        Near.Relative(4500, Run(table, $"{Survey} --where zz=a")["abundance"], 1e-9, "plain");
        Near.Relative(3000, Run(table, $"{Survey} --where zz=a --fill-zeros")["abundance"], 1e-9, "with zeros");
    }

    [Theory]
    [InlineData("1,P,20,4\n1,S,21,6\n1,C,20,5\n1,C,21,5", true)]
    [InlineData("1,P,20,4\n1,P,21,6\n1,C,20,5\n1,C,21,5\n2,S,20,3", false)]
    public void Two_codes_of_one_role_in_a_haul_may_be_twice_the_effort(string rows, bool warns) =>
        Assert.Equal(
            warns,
            Run(Long + rows, $"{Compare} --gear gear --test P,S --control C").Codes.Contains("codes-added")
        );

    [Theory]
    [InlineData("sex", "", 3000)]
    [InlineData("zz", "", 4500)]
    [InlineData("zz", "--fill-zeros", 3000)]
    public void A_filter_on_animals_leaves_their_tows_as_zeros(string header, string option, double stock)
    {
        var table = $"tow,area_m2,{header},length,catch\n1,1000,f,50,4\n1,1000,m,60,1\n2,1000,f,50,5\n3,1000,m,60,7";

        var result = Run(table, $"{Survey} --where {header}=f {option}");

        Near.Relative(stock, result["abundance"], 1e-9, "stock");
        Assert.Equal(stock > 3000, result.Codes.Contains("absent-tows"));
    }

    [Theory]
    [InlineData("test_minutes,control_minutes", "30,60", 1)]
    [InlineData("test_hours,control_minutes", "0.5,60", 1)]
    [InlineData("test_duration,control_duration", "0:30,1:00", 1)]
    [InlineData("test_minutes,control_minutes,test_area,control_area", "30,60,1,4", 2)]
    [InlineData("test_depth,control_depth", "30,60", 0.5)]
    public void Efforts_are_found_by_their_headers_and_brought_to_one_unit(string header, string cells, double ratio) =>
        Near.Relative(
            ratio,
            Run($"length,test,control,{header}\n20,4,12,{cells}\n21,6,8,{cells}", Compare)["catch_ratio"],
            1e-9,
            "ratio"
        );

    [Fact]
    public void The_register_gives_each_haul_its_gears_animals_and_fate()
    {
        var account = Run(Long + Pair + Second + "3,test,,\n", Compare).Json.GetProperty("account");

        Assert.Equal(
            ["1|test, control|30|True|", "2|test, control|30|True|", "3||0|False|nothing caught"],
            account
                .GetProperty("register")
                .EnumerateArray()
                .Select(haul => string.Join('|', haul.EnumerateObject().Select(cell => cell.Value)))
        );
    }

    [Fact]
    public void An_unpaired_gear_that_caught_none_of_a_species_is_not_taken_for_no_fish()
    {
        var table =
            "haul,gear,species,length,count\n"
            + "1,test,hake,20,4\n2,control,cod,20,12\n3,test,hake,20,3\n4,control,cod,21,9";

        var result = Workspace.On(table, $"{Compare} --where species=cod").First;

        Assert.DoesNotContain("no-fish", result.Codes);
        Assert.NotEqual("ok", result.Status);
        Assert.Equal(4, result.Entry("fitted", "hauls"));
    }

    [Theory]
    [InlineData("--fractions 1,1")]
    [InlineData("--raising 1,1")]
    public void Totals_and_fractions_cannot_both_be_given(string option) =>
        Workspace.On(Long + Pair, $"{Compare} --totals count {option}").IsRefused("--totals", "not both");

    [Fact]
    public void An_unpaired_haul_with_no_fish_measured_is_left_out_once()
    {
        var rows = "1,test,20,4\n1,test,21,6\n2,control,20,12\n2,control,21,8\n3,test,,9\n4,,,";

        var result = Run(Long + rows, Compare);

        Near.Relative(0.5, result["catch_ratio"], 1e-9, "ratio");
        Assert.Contains("In haul 3, “test” caught animals", result.Message("not-measured"));
        Assert.Empty(result.Message("rows-skipped"));
    }

    [Theory]
    [InlineData(4000, "9")]
    [InlineData(12, null)]
    public void An_unpaired_haul_far_above_its_gear_s_others_is_named(int last, string? named)
    {
        var rows =
            from haul in Enumerable.Range(1, 9)
            from length in (int[])[20, 21]
            select $"{haul},{(haul % 2 == 1 ? "test" : "control")},{length},{(haul == 9 ? last : 10 + haul)}";

        var message = Run(Long + string.Join('\n', rows), Compare).Message("odd-haul");

        Assert.Equal(named is not null, message.EndsWith($"--exclude-hauls {named}", StringComparison.Ordinal));
    }

    /// <summary>
    /// A third gear in every haul is no rotation, so the test gear fished in haul 3 and caught nothing.
    /// </summary>
    [Fact]
    public void A_third_gear_that_always_fishes_leaves_the_pairs_whole()
    {
        var others = "1,other,20,1\n2,other,20,1\n3,other,20,1\n3,control,20,10";

        Near.Relative(0.4, Run(Long + Pair + Second + others, Compare)["catch_ratio"], 1e-9, "ratio");
    }

    [Fact]
    public void A_refusal_names_one_file_or_the_first_and_last_of_several()
    {
        using var space = new Workspace();
        space.Write("a.csv", "x,y\n1,2\n3,4");
        space.Write("b.csv", "x,y\n5,6\n7,8");

        Assert.StartsWith("a.csv: ", space.Run("covered a.csv").Error);
        Assert.StartsWith("a.csv … b.csv: ", space.Run("covered a.csv b.csv").Error);
    }

    [Fact]
    public void The_weight_of_a_middling_animal_is_stated_even_for_one_size()
    {
        var result = Run(
            "tow,area_m2,length_mm,catch\n1,1000,100,4\n2,1000,100,6",
            $"{Survey} --length-weight 0.0001,3"
        );

        Assert.Matches(@"100\D+100 g", result.Json.GetProperty("account").GetProperty("assumptions").ToString());
    }

    [Fact]
    public void A_catch_with_no_grade_is_reported()
    {
        var result = Run("haul,grade,test,control\n1,a,4,5\n2,a,6,5\n2,,3,3\n3,,0,0", "value --prices a=1");

        Assert.Contains("Row 4 of data.csv was left out", result.Message("rows-skipped"));
    }

    private static Answer Run(string table, string command)
    {
        var result = Workspace.On(table, command).First;
        result.Balances();
        return result;
    }
}
