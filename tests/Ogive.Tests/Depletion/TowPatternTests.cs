using Ogive.Depletion;

namespace Ogive.Tests.Depletion;

/// <summary>Catches with no noise, from a gear whose efficiency is 0.6.</summary>
public class TowPatternTests
{
    public static MatrixTheoryData<string, double, TowPattern> Experiments =>
        new(
            ["leslie", "leslie --midpoint", "delury", "poisson", "removal", "schnute"],
            [0.5, 1, 2.5],
            Enum.GetValues<TowPattern>()
        );

    [Theory]
    [MemberData(nameof(Experiments))]
    public void Every_method_gives_the_efficiency_once_the_pattern_is_known(
        string method,
        double sweeps,
        TowPattern pattern
    )
    {
        var left =
            pattern == TowPattern.Random
                ? Math.Exp(-0.6 * sweeps)
                : Math.Pow(0.4, Math.Floor(sweeps)) * (1 - (0.6 * (sweeps % 1)));

        var answer = Workspace
            .On(
                Catches(left, effort: 10 * sweeps),
                $"depletion --area 1ha --swept-area 1000m2 --method {method} --tows {pattern}"
            )
            .First;

        answer.Has(1e-4, ("efficiency", 0.6));
        Assert.DoesNotContain("tow-pattern", answer.Codes);
    }

    [Theory]
    [InlineData("leslie", 0.6)]
    [InlineData("poisson", 0.916291)]
    public void Without_it_the_efficiency_is_q_times_the_areas_and_both_readings_are_given(
        string method,
        double efficiency
    )
    {
        var answer = Workspace.On(Catches(0.4, 1), $"depletion --area 1ha --swept-area 1ha --method {method}").First;

        answer.Has(1e-5, ("efficiency", efficiency));
        Assert.Equal("weak", answer.Status);
        Assert.Contains(
            "0.916 if they fell at random, and 0.600 if they lay side by side",
            answer.Message("tow-pattern")
        );
    }

    [Fact]
    public void The_limits_and_the_error_are_converted_too()
    {
        var answer = Workspace
            .On("catch\n600\n240\n96\n38\n", "depletion --area 1ha --swept-area 1ha --method poisson --tows systematic")
            .First;

        answer.Has(
            1e-5,
            ("efficiency/lower", 1 - Math.Exp(-answer["q/lower"])),
            ("efficiency/upper", 1 - Math.Exp(-answer["q/upper"])),
            ("efficiency/se", Math.Exp(-answer["q"]) * answer["q/se"])
        );
    }

    [Theory]
    [InlineData("poisson", "the rate of removal", "That is a rate, at which a unit of effort takes 80% of the stock.")]
    [InlineData("leslie", "the share taken", "Catchability is 0.8")]
    public void A_rate_is_not_called_a_share(string method, params string[] words)
    {
        using var space = new Workspace();
        space.Write("data.csv", Catches(0.2, 1));

        var console = space.Run($"depletion data.csv --method {method}").Output.Replace('\n', ' ');

        Assert.All(words, each => Assert.Contains(each, console));
        Assert.Equal(method == "poisson", console.Contains("That is a rate", StringComparison.Ordinal));
    }

    private static string Catches(double left, double effort) =>
        "catch,effort\n"
        + string.Concat(
            Enumerable.Range(0, 4).Select(pass => $"{1e9 * Math.Pow(left, pass) * (1 - left):0},{effort}\n")
        );
}
