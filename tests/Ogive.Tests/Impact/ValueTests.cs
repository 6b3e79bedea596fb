using Ogive.Impact;

namespace Ogive.Tests.Impact;

/// <summary>The expected figures are those of R's t.test.</summary>
public class ValueTests
{
    private const string Shrimp = "value shrimp-grades.csv --prices large=5.06,cooked=2.46,industrial=1.33,discard=0";
    private const string Header = "haul,grade,test,control\n";

    [Fact]
    public void Manual_table_5_1()
    {
        var answer = Workspace.Published(Shrimp).First;
        answer.Has(
            1e-6,
            ("test_value", 52302.14),
            ("control_value", 52481.25),
            ("difference_per_haul", -11.94067),
            ("difference_per_haul/lower", -252.0472),
            ("difference_per_haul/upper", 228.1659),
            ("p_value", 0.9165707),
            ("test_discards", 1428),
            ("control_discards", 1681),
            ("discard_difference_per_haul/lower", -26.5218753),
            ("discard_difference_per_haul/upper", -7.2114581),
            ("difference_per_hour", (52302.14 - 52481.25) / (2505 / 60.0))
        );
        Assert.Equal([4811, 7279, 7558, 1428], answer.Column("grades", "test"));
        Assert.Contains("do not tell", answer.Summary);
    }

    [Fact]
    public void Raised_catch_by_length_is_weighed_and_priced_by_band()
    {
        var answer = Workspace
            .Published(
                "value cod-trouser-3-hauls.csv --price-bands 55=1.8,43=1.2 --length-weight 0.0079,3.05 --length-unit cm"
            )
            .First;
        answer.Has(
            1e-7,
            ("test_value", 9376.6867),
            ("control_value", 16225.098),
            ("difference_per_haul/lower", -5034.64062),
            ("difference_per_haul/upper", 469.033112),
            ("control_discards", 6598.43306)
        );
        Assert.Equal(["few-hauls"], answer.Codes);
    }

    [Fact]
    public void A_relation_for_kilograms_or_another_unit_is_noticed() =>
        Assert.Contains(
            "check-units",
            Workspace
                .Published(
                    "value cod-trouser-3-hauls.csv --price-bands 43=1 --length-weight 0.0000079,3.05 --length-unit cm"
                )
                .First.Codes
        );

    [Fact]
    public void Costs_and_time_shift_the_gain_and_a_gear_that_may_lose_has_no_latest_payback()
    {
        var answer = Workspace
            .Published(
                Shrimp + " --gear-cost 3000 --gear-life 100 --haul-cost 10 --extra-minutes -20 --hourly-cost 300"
            )
            .First;
        answer.Has(
            1e-6,
            ("net_per_haul", -11.94067 + 100 - 10 - 30),
            ("net_per_haul/upper", 228.1659 + 60),
            ("payback_hauls", 39),
            ("payback_hauls/lower", 10)
        );
        Assert.Equal(double.NaN, answer["payback_hauls/upper"]);
        Assert.Contains("never pay", answer.Summary);
    }

    [Fact]
    public void The_long_layout_and_a_column_of_prices_give_the_same()
    {
        var wide = Workspace.On(Header + "1,A,10,12\n1,b,5,1\n2,a,7,9\n3,a,3,1\n", "value --prices a=2,B=1").First;
        var tall = Workspace
            .On(
                "haul,grade,gear,weight,price\n1,a,test,10,2\n1,a,control,12,2\n1,b,test,5,1\n1,b,control,1,1\n"
                    + "2,a,test,7,2\n2,a,control,9,2\n3,a,test,3,2\n3,a,control,1,2\n",
                "value"
            )
            .First;
        Assert.All([wide, tall], answer =>
            answer.Has(1e-12, ("test_value", 45), ("control_value", 45), ("difference_per_haul/se", 4 / Math.Sqrt(3)))
        );
    }

    [Theory]
    [InlineData("1,a,1,2\n1,b,1,2\n", "--prices a=1", "row 3", "“b” has no price")]
    [InlineData("1,a,NA,2\n", "--prices a=1", "row 2", "--exclude-hauls")]
    [InlineData("1,a,-9,2\n", "--prices a=1", "row 2", "test")]
    [InlineData("1,a,1,2\n", "", "--prices", "--price-bands")]
    [InlineData("1,a,1,2\n", "--prices a=1,A=2", "--prices", "each once")]
    [InlineData("1,a,1,2\n", "--prices a=1 --extra-minutes 5", "--hourly-cost", "needed")]
    public void Bad_input_is_refused(string rows, string options, string where, string remedy) =>
        Workspace.On(Header + rows, "value " + options).IsRefused(where, remedy);

    [Theory]
    [InlineData("1,a,4,0\n2,a,0,3\n", "failed", "unpaired")]
    [InlineData("1,a,0,0\n2,a,0,0\n", "failed", "no-fish")]
    [InlineData("1,a,4,3\n", "weak", "few-hauls")]
    [InlineData("1,a,4,3\n2,a,5,4\n", "weak", "not-identified")]
    [InlineData("1,a,4,3\n2,a,5,0\n", "ok", "one-sided-hauls")]
    public void Data_that_say_little_say_why(string rows, string status, string code)
    {
        var answer = Workspace.On(Header + rows, "value --prices a=0.1").First;
        Assert.Equal(status, answer.Status);
        Assert.Contains(code, answer.Codes);
    }

    [Fact]
    public void Swapping_the_gears_mirrors_the_interval_in_any_order_of_rows()
    {
        var random = new Random(5);
        var catches = Enumerable
            .Range(0, 30)
            .Select(i => new GradedCatch($"{i % 7}", $"{i % 3}", i % 3, random.Next(1, 99), random.Next(1, 99)))
            .ToList();
        var (first, second) = (
            GearValue.Compare(catches),
            GearValue.Compare(
                catches.Select(c => new GradedCatch(c.Haul, c.Grade, c.Price, c.Control, c.Test)).Reverse()
            )
        );
        Near.Relative(
            -first.Estimates["difference_per_haul"].Lower!.Value,
            second.Estimates["difference_per_haul"].Upper,
            1e-12
        );
    }
}
