using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;

namespace Ogive.Tests.Mixed;

public class TwoCurvesTests
{
    [Fact]
    public void Hauls_that_differ_little_get_one_range_and_no_note()
    {
        var (pooled, mixed) = (Run(new(12, 400), "").First, Run(new(12, 400), "--method mixed").First);

        Assert.EndsWith("This is the pooled curve, of the whole catch.", pooled.Summary);
        Assert.EndsWith("This is the curve of a typical haul.", mixed.Summary);
        Assert.DoesNotContain("unequal-hauls", pooled.Codes);
    }

    [Fact]
    public void One_haul_is_not_called_pooled() => Assert.DoesNotContain("pooled", Run(new(1, 400), "").First.Summary);

    [Theory]
    [InlineData("mixed")]
    [InlineData("fryer")]
    public void Hauls_that_differ_much_get_both_ranges(string method)
    {
        var trial = new VaryingTrial(12, 800) { L50Sd = 5 };

        var (pooled, typical) = (Run(trial, "").First, Run(trial, $"--method {method}").First);

        Assert.Equal(pooled["SR"], typical["SR_pooled"], 1e-4);
        Near.Relative(typical["SR"], pooled["SR_typical"], method == "mixed" ? 1e-6 : 0.03);
        Assert.Contains("a typical haul has a selection range of", pooled.Summary);
        Assert.Contains("The pooled curve, of the whole catch, has", typical.Summary);
    }

    [Fact]
    public void A_few_large_hauls_bring_a_note_and_change_no_estimate()
    {
        var trial = new VaryingTrial(15, 400) { LogSizeSd = 1.3 };

        var (noted, plain) = (Run(trial, "").First, Run(trial, "--bootstrap 0").First);

        Assert.Contains("--method mixed", noted.Message("unequal-hauls"));
        Assert.Equal(("ok", plain["L50"]), (noted.Status, noted["L50"]));
    }

    [Theory]
    [InlineData(0, 1.5)]
    [InlineData(1.3, 0)]
    public void Equal_hauls_or_hauls_that_agree_seldom_pass_the_forecast(double sizes, double l50Sd)
    {
        var trial = new VaryingTrial(10, 400) { LogSizeSd = sizes, L50Sd = l50Sd };

        var forecasts = Enumerable
            .Range(0, 60)
            .Select(seed =>
                PoolingForecast.Of(TowedGear.Covered(trial.Draw(new SeededRandom(seed)), Trials.ModelBased))
            );

        Assert.InRange(forecasts.Count(forecast => forecast!.ErrorRatio >= 1.5), 0, 3);
    }

    [Theory]
    [InlineData(50, "weak")]
    [InlineData(1000, "ok")]
    public void Fryer_is_weak_for_small_hauls_and_keeps_its_numbers(int fish, string status)
    {
        var result = Run(new(20, fish), "--method fryer").First;

        Assert.Equal(status, result.Status);
        Assert.Equal(status == "weak", result.Message("small-hauls").Contains("--method mixed"));
        Assert.Equal(status == "weak", result["SR"] < 5.5);
    }

    private static Run Run(VaryingTrial trial, string options) =>
        Workspace.On(trial.Draw(new SeededRandom(1)).Csv("codend,cover"), $"covered {options}");
}
