using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Selectivity;

public class TwoGearTests
{
    private static readonly TwinTrial Different = new()
    {
        Hauls = 1,
        Fish = 40000,
        L50 = [34, 26],
        Variation = 0,
    };

    [Fact]
    public void Sun_table_4_1_reproduces_but_identifies_nothing()
    {
        var result = Workspace.Published("two-gear turbot-two-gears.csv").First;

        result.Has(
            5e-3,
            ("test_L50", 41.89392),
            ("test_SR", 2.83108),
            ("control_L50", 41.44803),
            ("control_SR", 2.487434),
            ("test_L50/se", 2.7332),
            ("flat_share_likelihood_ratio", 5.32)
        );
        Assert.Equal("weak", result.Status);
        Assert.Contains("ogive compare", result.Message("not-identified"));
        Assert.Empty(result.Summary);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Gears_that_really_differ_give_back_the_truth(int seed)
    {
        var fit = TowedGear.WithoutControl(Different.Draw(new SeededRandom(seed)), ["wide", "narrow"]);

        Assert.Equal(FitStatus.Ok, fit.Status);
        foreach (
            var (name, truth) in (ReadOnlySpan<(string, double)>)
                [("wide_L50", 34), ("narrow_L50", 26), ("wide_SR", 6), ("narrow_SR", 6)]
        )
        {
            Assert.Equal(
                truth,
                fit.Estimates[name].Value!.Value,
                Math.Min(1.5, 3 * fit.Estimates[name].StandardError!.Value)
            );
        }
    }

    [Fact]
    public void Identical_gears_are_never_passed_as_sound() =>
        Assert.All(Enumerable.Range(0, 8), seed =>
            Assert.NotEqual(
                FitStatus.Ok,
                TowedGear
                    .WithoutControl((Different with { L50 = [28, 28] }).Draw(new SeededRandom(seed)), ["a", "b"])
                    .Status
            )
        );

    [Fact]
    public void Three_gears_with_unequal_efforts_give_back_the_truth()
    {
        var hauls = (Different with { L50 = [36, 30, 24] })
            .Draw(new SeededRandom(4))
            .Change(classes =>
                classes.Select(c => new CatchAtLength(c.Length, [c.Counts[0], c.Counts[1] / 2, c.Counts[2]]))
            );

        Workspace
            .On(hauls.Csv("m120,m100,m80"), "two-gear --gears m120,m100,m80 --efforts 60,30,60")
            .First.Has(0.03, ("m120_L50", 36), ("m100_L50", 30), ("m80_L50", 24));
    }

    [Fact]
    public void Richards_curves_hold_the_logistic_ones()
    {
        var table = Different.Draw(new SeededRandom(1)).Csv("test,control");
        var gain =
            Workspace.On(table, "two-gear").First["deviance"]
            - Workspace.On(table, "two-gear --curve richards").First["deviance"];

        Assert.InRange(gain, 0, 9.2);
    }

    [Theory]
    [InlineData("--gears test", "from 2 to 12")]
    [InlineData("--gears test,test", "different")]
    [InlineData("--gears test,control,haul --split 0.4", "--efforts")]
    [InlineData("--efforts 1,2,3", "test, control")]
    [InlineData("--efforts 1,0", "above 0")]
    public void Bad_gears_or_efforts_are_refused(string options, string remedy) =>
        Workspace.On(Different.Draw(new SeededRandom(1)).Csv("test,control"), $"two-gear {options}").IsRefused(remedy);
}
