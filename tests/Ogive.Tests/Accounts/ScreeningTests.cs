using Ogive.Screening;
using Ogive.Selectivity;

namespace Ogive.Tests.Accounts;

/// <summary>
/// The scores of hauls, and the rules for odd ones, on each side of their limits. Figures are from R or by hand.
/// </summary>
public class ScreeningTests
{
    [Theory]
    [InlineData(new[] { 1.0, 2, 3, 4, 5, 6 }, "aaabbb", 0.0213116411)]
    [InlineData(new[] { 1.0, 2, 4, 4, 5, 9, 3, 2 }, "aaabbbcc", 0.128867479)]
    [InlineData(new[] { 1.0, 2, 9 }, "aab", 1)]
    [InlineData(new[] { 1.0, 2, 9, 4 }, "aaaa", 1)]
    public void Groups_of_equally_sure_hauls_get_the_usual_analysis_of_variance(
        double[] values,
        string groups,
        double p
    ) => Near.Relative(p, GroupTest.PValue(Scores(0.01, values), score => $"{groups[score.Haul[0] - '0']}"), 1e-6, "p");

    [Theory]
    [InlineData(1, 6, true)]
    [InlineData(0.6, 6, true)]
    [InlineData(1.9, 6, true)]
    [InlineData(0.4, 6, false)]
    [InlineData(2.1, 6, false)]
    [InlineData(-1, 6, false)]
    [InlineData(1, 4, true)]
    [InlineData(1, 3, false)]
    public void Catches_follow_an_effort_only_in_proportion(double slope, int hauls, bool follows) =>
        Assert.Equal(
            follows,
            GroupTest.Follow([.. Enumerable.Range(0, hauls).Select(i => ((slope * i) + (0.001 * (i % 2)), (double)i))])
        );

    [Fact]
    public void A_slope_between_two_classes_is_that_of_their_log_odds()
    {
        var haul = new Haul("1", [new(20, [1000, 4000], [1, 0.5]), new(30, [9000, 1000], [1, 0.25])]);

        var score = Assert.Single(HaulContrasts.Slopes([haul]));

        Near.Relative(Math.Log(9000 / 4000.0 / (1000 / 8000.0)) / 10, score.Value, 1e-3, "slope");
        Near.Relative(((2 / 1000.0) + (1 / 4000.0) + (1 / 9000.0)) / 100, score.Variance, 1e-3, "variance");
    }

    [Fact]
    public void A_level_is_the_log_odds_ratio_against_all_the_hauls()
    {
        var scores = HaulContrasts.Levels([Haul("1", (20, 3000, 1000)), Haul("2", (20, 1000, 7000))]);

        Near.Relative(Math.Log(3 / 0.5), scores[0].Value, 1e-3, "first");
        Near.Relative(Math.Log(1 / 7.0 / 0.5), scores[1].Value, 1e-3, "second");
        Near.Relative((1 / 3000.0) + (1 / 1000.0), scores[0].Variance, 1e-3, "variance");
    }

    [Fact]
    public void A_ratio_is_of_raised_catches_for_equal_effort()
    {
        var haul = new Haul("1", [new(20, [10, 40], [0.5, 1])]).WithEfforts([1, 4]);

        var score = Assert.Single(HaulContrasts.Ratios([haul, Haul("2", (20, 5, 0)), Haul("3", (20, 0, 5))]));

        Assert.Equal(Math.Log(2), score.Value, 1e-12);
        Assert.Equal(0.125, score.Variance, 1e-12);
    }

    [Fact]
    public void Catch_rates_are_centred_within_their_kind()
    {
        var scores = HaulContrasts.CatchRates([("1", "a", 0), ("2", "a", 20), ("3", "b", 7), ("4", "c", 0)]);

        Assert.Equal(["1", "2", "3"], scores.Select(score => score.Haul));
        Assert.Equal([-Math.Log(21) / 2, Math.Log(21) / 2, 0], scores.Select(score => score.Value), (a, b) =>
            Math.Abs(a - b) < 1e-12
        );
    }

    [Theory]
    [InlineData(5, 4, true)]
    [InlineData(4, 9, false)]
    [InlineData(6, 3, false)]
    public void Twins_need_five_classes_and_twenty_fish(int classes, int fish, bool areTwins)
    {
        var counts = Enumerable.Range(20, classes).Select(length => (length, 1, fish - 1)).ToArray();

        Assert.Equal(areTwins ? [("1", "2")] : [], Oddities.Twins([Haul("1", counts), Haul("2", counts)]));
    }

    [Theory]
    [InlineData(-1, 0.01, true)]
    [InlineData(-0.45, 0.01, true)]
    [InlineData(-2.4, 0.01, true)]
    [InlineData(-0.35, 0.01, false)]
    [InlineData(-2.6, 0.01, false)]
    [InlineData(-1, 0.105, true)]
    [InlineData(-1, 0.115, false)]
    public void A_reversed_haul_mirrors_the_others(double last, double variance, bool isReversed)
    {
        Assert.Equal(isReversed ? ["4"] : [], Oddities.Reversed(Scores(variance, 0.9, 1, 1, 1.1, last)));
        Assert.Equal(isReversed ? ["4"] : [], Oddities.Reversed(Scores(variance, -0.9, -1, -1, -1.1, -last)));
    }

    /// <summary>In R, <c>qt(1 - 0.005 / 5 / 2, 3) * sqrt(1 + 1/4) * sd(c(-1, -1, 1, 1))</c> is 16.68.</summary>
    [Theory]
    [InlineData(16.8, "4")]
    [InlineData(-16.8, "4")]
    [InlineData(16.6, null)]
    public void A_far_haul_is_beyond_the_others_prediction_interval(double last, string? far) =>
        Assert.Equal(far, Oddities.FarFromRest(Scores(0.01, -1, -1, 1, 1, last)));

    [Fact]
    public void Three_hauls_have_no_far_one() => Assert.Null(Oddities.FarFromRest(Scores(1e-6, 0, 0, 1000)));

    /// <summary>The other fish have a standard deviation of √5, so the least gap is 3.35.</summary>
    [Theory]
    [InlineData(30, 2, true)]
    [InlineData(16, 1, true)]
    [InlineData(29, 1, false)]
    [InlineData(30, 3, false)]
    public void A_lone_fish_stands_apart_from_its_compartment(int length, int fish, bool isLone)
    {
        var haul = Haul("1", (20, 5, 5), (22, 5, 5), (24, 5, 5), (26, 5, 5), (length, 0, fish));

        Assert.Equal(isLone ? [new LoneFish(1, length, 4 / Math.Sqrt(5))] : [], Oddities.LoneFish([haul]));
    }

    private static List<HaulScore> Scores(double variance, params double[] values) =>
        [.. values.Select((value, i) => new HaulScore($"{i}", value, variance))];

    private static Haul Haul(string name, params (int Length, int First, int Second)[] classes) =>
        new(name, classes.Select(c => new CatchAtLength(c.Length, [c.First, c.Second], [1, 1])));
}
