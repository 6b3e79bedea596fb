namespace Ogive.Tests.Efficiency;

/// <summary>A survey small enough to work by hand.</summary>
public class QuotaTests
{
    // Tows of 1,000 m² on 100 km² at an efficiency of a half: each animal in the mean tow stands for 200,000.
    // The mean tow holds 30 of 80 mm, 20 of 90 mm and 10 of 100 mm, which weigh 64, 81 and 100 g.
    private const string Tows =
        "tow,area_m2,length_mm,catch\n1,1000,80,20\n1,1000,90,25\n1,1000,100,8\n"
        + "2,1000,80,40\n2,1000,90,15\n2,1000,100,12\n";
    private const string Survey = "abundance --survey-area 100km2 --efficiency 0.5 --exploitation 0.25";

    [Theory]
    [InlineData("80", 384 + 324 + 200, 60)]
    [InlineData("80.1", 324 + 200, 30)]
    [InlineData("90", 324 + 200, 30)]
    [InlineData("9cm", 324 + 200, 30)]
    [InlineData("90.1", 200, 10)]
    [InlineData("101", 0, 0)]
    public void The_quota_is_a_share_of_the_animals_of_legal_size_alone(string size, double tonnes, double inMeanTow)
    {
        var weighed = Workspace.On(Tows, $"{Survey} --min-size {size} --length-weight 0.01,2").First;
        var counted = Workspace.On(Tows, $"{Survey} --min-size {size}").First;

        weighed.Has(1e-9, ("abundance", 12e6), ("biomass", 908), ("exploitable", tonnes), ("quota", tonnes / 4));
        counted.Has(1e-9, ("exploitable", 2e5 * inMeanTow), ("quota", 2e5 * inMeanTow / 4));
        Assert.Equal(weighed["exploitable/lower"] / 4, weighed["quota/lower"], 1e-9);
        Assert.Equal(weighed["exploitable/upper"] / 4, weighed["quota/upper"], 1e-9);
        Assert.All(weighed.Table("scenarios"), row =>
            Assert.Equal(tonnes / 4 / row.GetProperty("factor").GetDouble(), row.GetProperty("quota").GetDouble(), 1e-9)
        );
    }

    [Fact]
    public void With_no_legal_size_the_quota_is_a_share_of_the_whole_stock() =>
        Workspace.On(Tows, $"{Survey} --length-weight 0.01,2").First.Has(1e-9, ("quota", 908 / 4.0));

    [Theory]
    [InlineData("10,10,10,10,41", true)]
    [InlineData("10,10,10,10,39", false)]
    [InlineData("10,10,10,90", false)]
    public void A_tow_that_makes_over_half_of_a_survey_of_five_or_more_is_pointed_out(string catches, bool dominates)
    {
        var tows =
            "tow,area_m2,catch\n" + string.Concat(catches.Split(',').Select((caught, tow) => $"{tow},1000,{caught}\n"));

        Assert.Equal(dominates, Workspace.On(tows, Survey).First.Codes.Contains("few-tows-dominate"));
    }

    /// <summary>The deep tows have half the largest offset, so their catches are doubled.</summary>
    [Theory]
    [InlineData(4, 7, true)]
    [InlineData(4, 6, false)]
    [InlineData(3, 50, false)]
    public void Three_deep_tows_that_are_a_minority_and_make_over_half_the_revised_catch_are_pointed_out(
        int shallow,
        int deepCatch,
        bool dominate
    )
    {
        var tows =
            "depth,catch\n"
            + string.Concat(Enumerable.Repeat("0,10\n", shallow).Concat(Enumerable.Repeat($"200,{deepCatch}\n", 3)));

        var answer = Workspace.On(tows, "warp --slope 0.01 --max-offset 4").First;

        answer.Has(1e-9, ("deepest_share", 6.0 * deepCatch / ((6 * deepCatch) + (10 * shallow))));
        Assert.Equal(dominate, answer.Codes.Contains("few-tows-dominate"));
    }
}
