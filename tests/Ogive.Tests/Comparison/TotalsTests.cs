namespace Ogive.Tests.Comparison;

public class TotalsTests
{
    private const string Wide = "haul,test,control\n1,30,10\n2,8,12\n3,0,6\n4,52,22\n5,10,0\n6,0,0\n";

    /// <summary>From tests/reference/calibration.R.</summary>
    [Fact]
    public void The_ratio_of_sums_and_its_jackknife_agree_with_R()
    {
        var fit = Workspace.Published("compare simulated-pair-totals.csv --test new_kg --control old_kg").First;

        fit.Has(
            1e-6,
            ("catch_ratio", 1.662169),
            ("catch_ratio/se", 0.145282),
            ("catch_ratio/lower", 1.314095),
            ("catch_ratio/upper", 2.102439)
        );
        Assert.Empty(fit.Codes);
        Assert.StartsWith("The gears differ. The ratio of their total catches is 1.66", fit.Summary);
        Assert.EndsWith("“new_kg” ÷ “old_kg”.", fit.Summary);
        Assert.Equal(0, fit.Column("totals", "residual").Sum(), 1e-6);
    }

    [Theory]
    [InlineData(Wide, "", 2)]
    [InlineData("test,control\n30,10\n8,12\n0,6\n52,22\n10,0\n", "", 2)]
    [InlineData("trait;essai;témoin\n1;3,0;1,0\n2;0,8;1,2\n3;0;0,6\n4;5,2;2,2\n5;1;0\nTotal;10;5\n", "", 2)]
    [InlineData("haul,gear,kg\n1,test,30\n1,control,10\n2,test,8\n2,control,12\n3,test,62\n3,control,28\n", "", 2)]
    [InlineData("place,test,control\nNorth bank,30,10\nThe deep,8,12\nSill,62,28\n", "", 2)]
    [InlineData(
        "haul,test_per_h,control_per_h,test_minutes,control_minutes\n1,30,10,20,30\n2,8,12,20,30\n3,62,28,20,30\n",
        "--test 2 --control 3",
        2
    )]
    [InlineData("haul,gear,cpue,minutes\n1,test,30,20\n1,control,10,30\n2,test,70,20\n2,control,40,30\n", "", 2)]
    [InlineData(
        "haul,new_per_tow,old_per_tow,new_minutes,old_minutes\n1,30,10,30,15\n2,70,40,30,15\n",
        "--test 2 --control 3",
        1
    )]
    [InlineData("haul,new_kg,old_g\n1,30,10000\n2,8,12000\n3,62,28000\n", "--test new_kg --control old_g", 2)]
    [InlineData(Wide, "--efforts 2,1", 1)]
    [InlineData(Wide, "--fractions 1,0.25", 0.5)]
    [InlineData("test,control,test_minutes,control_minutes\n30,10,30,15\n8,12,30,15\n62,28,30,15\n", "", 1)]
    [InlineData("haul,length,test,control\n1,20,9,4\n1,30,21,6\n2,20,8,12\n3,25,62,28\n", "--length none", 2)]
    [InlineData("haul,gear,catch\n1,test,30\n2,test,50\n3,test,40\n4,control,10\n5,control,30\n", "", 2)]
    public void Each_layout_gives_the_ratio_of_its_sums(string table, string options, double ratio)
    {
        var fit = Workspace.On(table, $"compare {options}").First;

        Assert.Equal(("totals", "ok"), (fit.Model, fit.Status));
        Assert.Equal(ratio, fit["catch_ratio"], 1e-12);
        Assert.InRange(ratio, fit["catch_ratio/lower"] * 1.01, fit["catch_ratio/upper"] / 1.01);
    }

    [Fact]
    public void Fish_with_no_length_are_part_of_a_haul_s_total_and_are_not_added_to_it()
    {
        const string Table = "haul,length,test,control,whole\n1,20,5,4,100\n1,30,15,6,100\n1,,30,0,100\n";

        Assert.Equal(10, Workspace.On(Table, "compare --degree 0 --totals whole,none").First["catch_ratio"], 1e-9);
    }

    [Fact]
    public void Rates_by_length_are_not_divided_by_effort_again()
    {
        const string Table = "length,a_cpue,b_cpue,a_minutes,b_minutes\n20,9,9,20,30\n30,7,7,20,30\n";

        var fit = Workspace.On(Table, "compare --test a_cpue --control b_cpue --degree 0").First;

        Assert.Equal(1, fit["catch_ratio"], 1e-12);
        Assert.Empty(fit.Codes);
        Assert.Contains("the catches are rates", fit.Json.GetProperty("account").ToString());
    }

    [Fact]
    public void Rates_for_different_efforts_are_refused() =>
        Workspace
            .On("haul,a (kg/h),b (kg/min)\n1,9,4\n2,7,5\n", "compare --test 2 --control 3")
            .IsRefused("a (kg/h)", "b (kg/min)");

    [Fact]
    public void A_pair_with_one_gear_missing_counts_for_nothing()
    {
        var (whole, holed) = (Workspace.On(Wide, "compare").First, Workspace.On(Wide + "7,900,\n", "compare").First);

        Assert.Equal((5, whole["catch_ratio/upper"]), (holed["hauls"], holed["catch_ratio/upper"]));
        Assert.Equal(5, holed.Json.GetProperty("account").GetProperty("fitted").GetProperty("hauls").GetInt32());
    }

    [Fact]
    public void An_interval_that_holds_one_claims_no_difference() =>
        Assert.StartsWith("These hauls show no clear difference", Workspace.On(Wide, "compare").First.Summary);

    [Fact]
    public void Rows_with_no_name_are_excluded_by_their_line() =>
        Assert.Equal(
            0.5,
            Workspace.On("test,control\n30,10\n8,12\n1,6\n", "compare --exclude-hauls 2").First["catch_ratio"],
            1e-12
        );

    [Fact]
    public void Counts_that_happen_to_agree_keep_the_error_of_counting()
    {
        var fit = Workspace.On("haul,test,control\n1,20,10\n2,40,20\n3,140,70\n", "compare").First;

        Assert.Equal(2 * Math.Sqrt((1.0 / 200) + (1.0 / 100)), fit["catch_ratio/se"], 1e-6);
    }

    [Theory]
    [InlineData("haul,lgr,test,control\n1,20,9,4\n1,30,21,6\n", "row 3", "haul 1 has several rows", "--length none")]
    [InlineData("lgr,test,control\n20,9,4\n30,21,6\n", "--length", "name the pairs with --haul", "lgr")]
    [InlineData("haul,gear,amount\n1,test,9\n1,control,4\n2,test,7\n2,control,5\n", "--count", "amount", "data.csv")]
    public void What_may_not_be_totals_is_refused(string table, string first, string second, string third) =>
        Workspace.On(table, "compare").IsRefused(first, second, third);
}
