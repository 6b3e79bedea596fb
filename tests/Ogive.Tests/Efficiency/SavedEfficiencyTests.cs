using System.Text;

namespace Ogive.Tests.Efficiency;

public sealed class SavedEfficiencyTests : IDisposable
{
    private const string Vms = """
        {"schema":1,"analysis":"vms","results":[{"label":"all","status":"ok","level":0.95,
        "estimates":{"efficiency":{"value":0.5,"se":0.05,"lower":0.25,"upper":0.55}}}]}
        """;

    private readonly Workspace space = new();

    public SavedEfficiencyTests()
    {
        space.Run("example simulated-survey");
        space.Run("example simulated-dives");
    }

    public void Dispose() => space.Dispose();

    /// <summary>
    /// The files in Saved are as releases wrote them. Never write them anew: add one for each change of the format.
    /// </summary>
    [Fact]
    public void A_result_saved_by_the_first_release_still_gives_its_stock()
    {
        var result = With(Repository.Read("tests/Ogive.Tests/Efficiency/Saved/dredge-0.1.0.json")).First;
        result.Has(1e-7, ("abundance", 39991681), ("abundance/lower", 31383146), ("abundance/upper", 60749575));
        Assert.Empty(result.Codes);
    }

    [Fact]
    public void A_saved_patch_divides_the_stock_by_its_efficiency_and_carries_its_wider_error()
    {
        space.Run("example simulated-patch");
        var patch = space.Run("patch simulated-patch.csv --gear-width 3m --json");
        var (efficiency, error) = (patch.First["efficiency"], patch.First["efficiency_overall/se"]);
        var typed = space
            .Run(
                $"abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency "
                    + $"{efficiency} --efficiency-se {error} --json"
            )
            .First;

        var saved = With(patch.Output).First;

        saved.Has(1e-9, ("abundance", typed["abundance"]), ("abundance/se", typed["abundance/se"]));
        Assert.Equal(typed.Codes, saved.Codes);
    }

    [Fact]
    public void A_saved_curve_and_its_covariance_match_R()
    {
        var curve = space
            .Run(
                "dredge --parameters 0.646,0.088,58.62 --errors 0.02,0.005,1 --correlations "
                    + "-0.8126,0.9115,-0.7409 --json"
            )
            .Output;
        With(curve, "--length-weight 0.00015,3")
            .First.Has(
                1e-6,
                ("abundance", 40626291.9),
                ("biomass", 2959.89953),
                ("abundance/se", 4351283.84),
                ("efficiency_variance_share", 0.0257614267)
            );
    }

    [Fact]
    public void A_curve_in_another_unit_of_length_is_converted() =>
        With(space.Run("dredge --parameters 0.646,0.88,5.862 --length-unit cm --json").Output)
            .First.Has(1e-7, ("abundance", 40626291.9));

    [Fact]
    public void Sizes_of_too_low_an_efficiency_are_flagged_and_left_out()
    {
        var curve = space.Run("dredge --parameters 0.646,0.088,58.62 --length-unit mm --json").Output;
        var result = With(curve, "--min-efficiency 0.1").First;
        Assert.Contains("37.5", result.Message("low-efficiency"));
        Assert.Equal(2, result.Table("sizes").Count(row => row.GetProperty("too_low").GetBoolean()));
        result.Has(1e-12, ("abundance", With(curve, "--range 40:").First["abundance"]));
    }

    [Fact]
    public void A_lopsided_interval_from_vessel_tracks_stays_lopsided()
    {
        var result = With(Vms).First;
        result.Has(1e-7, ("abundance", 34936901.5), ("efficiency/lower", 0.25), ("efficiency/upper", 0.55));
        Assert.True(
            result["abundance/upper"] > 2 * result["abundance"]
                && result["abundance/lower"] > 0.75 * result["abundance"]
        );
    }

    [Fact]
    public void Doubts_about_the_efficiency_pass_to_the_stock()
    {
        Assert.Equal("weak", With(Vms.Replace("\"ok\"", "\"weak\"")).First.Status);
        Assert.Contains(
            "model-based",
            With(space.Run("dredge simulated-dives.csv --bootstrap 0 --json").Output)
                .First.Message("doubtful-efficiency")
        );
    }

    [Fact]
    public void One_of_several_results_must_be_chosen()
    {
        var saved = space.Run("dredge simulated-dives.csv --method ratio --by dive --json");
        With(saved.Output).IsRefused("--efficiency-group", "dive=2");
        With(saved.Output, "--efficiency-group dive=2")
            .First.Has(1e-12, ("efficiency", saved.Results[1]["efficiency"]));
    }

    [Fact]
    public void A_file_saved_as_UTF16_opens()
    {
        File.WriteAllText(space.PathOf("saved.json"), Vms, Encoding.Unicode);
        Run("").First.Has(1e-12, ("efficiency", 0.5));
    }

    [Fact]
    public void A_fleets_overall_error_is_used_and_a_result_saved_without_it_says_so()
    {
        const string Overall = """ "estimates":{"efficiency_overall":{"value":0.5,"se":0.1},""";
        var (without, with) = (With(Vms).First, With(Vms.Replace("\"estimates\":{", Overall)).First);
        var given = space
            .Run(
                "abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency 0.5 "
                    + "--efficiency-se 0.1 --json"
            )
            .First;

        Assert.Contains("bottom time and tow speed as exact", without.Message("doubtful-efficiency"));
        Assert.DoesNotContain("doubtful-efficiency", with.Codes);
        Assert.DoesNotContain("doubtful-efficiency", With(Vms.Replace("0.05", "0.1")).First.Codes);
        with.Has(1e-12, ("abundance", without["abundance"]), ("abundance/se", given["abundance/se"]));
    }

    [Theory]
    [InlineData("\"schema\":1", "\"schema\":2", "newer")]
    [InlineData("\"vms\"", "\"covered\"", "no efficiency")]
    [InlineData("\"ok\"", "\"failed\"", "failed")]
    [InlineData("\"value\":0.5", "\"value\":1.3", "at most 1")]
    [InlineData("\"value\":0.5", "\"value\":\"x\"", "no efficiency")]
    [InlineData("\"efficiency\"", "\"emax\"", "no efficiency")]
    [InlineData("}]}", "", "no efficiency")]
    public void A_file_without_a_usable_efficiency_is_refused(string sound, string broken, string word) =>
        With(Vms.Replace(sound, broken)).IsRefused("saved.json", word);

    private Run With(string saved, string options = "")
    {
        space.Write("saved.json", saved);
        return Run(options);
    }

    private Run Run(string options) =>
        space.Run(
            $"abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency saved.json "
                + $"{options} --json"
        );
}
