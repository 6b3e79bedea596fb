using Ogive.Tests.Warnings;

namespace Ogive.Tests.StaticGear;

/// <summary>The figures from R are printed by tests/reference/judging.R.</summary>
public class SampledPopulationTests
{
    private static readonly string Counts = Inputs.Classes(
        "catch,population",
        "1 9 44 95 130 88 30 7 1",
        "30 52 71 90 84 66 41 22 9"
    );

    [Fact]
    public void A_population_in_whole_numbers_adds_its_own_error_unless_it_is_exact()
    {
        var counted = Workspace.On(Counts, "direct").First;

        counted.Has(1e-5, ("mode", 24.199229), ("mode/se", 0.13288219));
        Workspace
            .On(Counts, "direct --population-type exact")
            .First.Has(1e-5, ("mode", 24.199229), ("mode/se", 0.10102596));
        Assert.Contains("count of a sample", counted.Json.GetProperty("method").GetString());
    }

    [Fact]
    public void A_sample_is_fitted_as_a_binomial_and_may_lack_a_size_that_was_caught()
    {
        Workspace.On(Counts + "29,1,0\n", "direct").IsRefused("29", "--population-type sample");
        Workspace
            .On(Counts + "29,1,0\n", "direct --population-type sample")
            .First.Has(1e-5, ("mode", 24.263104), ("mode/se", 0.14023046), ("deviance", 8.9028033), ("aic", 52.953938));
    }

    [Fact]
    public void Replicate_sets_get_the_jackknife()
    {
        string[] catches = ["10 60 100 55 12", "25 90 95 30 4", "5 35 90 80 20"];
        var rows = catches.SelectMany(
            (set, i) => set.Split(' ').Select((fish, j) => $"{i + 1},{22 + j},{fish},1000\n")
        );

        var result = Workspace.On("set,length,catch,population\n" + string.Concat(rows), "direct").First;

        result.Has(1e-6, ("mode/lower", 22.965508), ("mode/upper", 24.94945));
        Assert.Contains("few-hauls", result.Codes);
        Assert.DoesNotContain("model-based", result.Codes);
    }
}
