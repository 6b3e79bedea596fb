using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Selectivity;

/// <summary>The figures from R are printed by tests/reference/designs.R.</summary>
public class MeanSelectionTests
{
    private const string Fryer = "covered --method fryer";

    private static string Meshes => Repository.Read("examples/simulated-meshes.csv");

    [Fact]
    public void Retention_at_a_length_is_also_given_at_the_predicted_covariates()
    {
        var fit = Workspace
            .Published("covered simulated-meshes.csv --method fryer --covariates mesh --predict mesh=110 --at 30")
            .First;

        var (l50, range) = (fit["L50@mesh=110"], fit["SR@mesh=110"]);
        fit.Has(1e-9, ("retention@30@mesh=110", 1 / (1 + Math.Pow(9, (l50 - 30) / range))));
    }

    [Fact]
    public void The_mean_matches_R() =>
        Workspace
            .On(Meshes, Fryer)
            .First.Has(
                1e-4,
                ("L50", 29.566601),
                ("SR", 5.906002),
                ("L50/se", 1.18355575),
                ("SR/se", 0.13705774),
                ("L50_between_sd", 5.00653213),
                ("SR_between_sd", 0.16692431)
            );

    [Fact]
    public void A_number_a_category_and_a_prediction_match_R() =>
        Workspace
            .On(Meshes, $"{Fryer} --covariates mesh,light --predict mesh=110,light=day")
            .First.Has(
                1e-4,
                ("L50:intercept", 1.046884534),
                ("L50:mesh", 0.292046458),
                ("L50:mesh/se", 0.0121558216),
                ("L50:light=night", -1.380580957),
                ("SR:mesh", -0.010409618),
                ("L50_between_sd", 0.733475711),
                ("L50@mesh=110,light=day", 33.171995),
                ("L50@mesh=110,light=day/lower", 32.524115)
            );

    [Fact]
    public void Numbers_can_be_categories() =>
        Assert.Equal(12, Workspace.On(Meshes, $"{Fryer} --categories mesh").First["L50:mesh=120"], 1.5);

    [Fact]
    public void Paired_hauls_give_back_their_mean_and_spread()
    {
        var hauls = new TrawlTrial
        {
            Hauls = 40,
            Fish = 5000,
            Split = 0.5,
            ClassWidth = 3,
        }.Draw(new SeededRandom(1));

        var fit = TowedGear.MeanSelection(hauls, haul => TowedGear.Paired([haul]));

        Assert.InRange(30, fit.Estimates["L50"].Lower!.Value, fit.Estimates["L50"].Upper!.Value);
        Assert.Equal(1.5, fit.Estimates["L50_between_sd"].Value!.Value, 0.45);
    }

    [Fact]
    public void Hauls_that_are_outlying_or_cannot_be_fitted_are_named()
    {
        Haul[] hauls =
        [
            .. Trials.Simulated(1, hauls: 12),
            new(
                "torn",
                new TrawlTrial
                {
                    Hauls = 1,
                    L50 = 41,
                    L50Sd = 0,
                    ClassWidth = 2,
                }
                    .Draw(new SeededRandom(2))[0]
                    .Classes
            ),
            new("bare", [new(30, [4, 0]), new(32, [6, 0])]),
        ];

        var result = Workspace.On(hauls.Csv("codend,cover"), Fryer).First;

        Assert.Contains(": torn.", result.Message("outlying-hauls"));
        Assert.Contains(": bare.", result.Message("hauls-not-fitted"));
        Assert.Equal(13, result["hauls_used"]);
    }

    [Fact]
    public void Too_few_hauls_are_named()
    {
        var run = Workspace.On(Meshes, $"{Fryer} --where haul=1,7,13 --covariates mesh");

        Assert.Equal(1, run.Exit);
        Assert.Contains(
            "at least 4 hauls that can be fitted alone, and has 3 (1, 7, 13)",
            run.First.Message("few-hauls")
        );
    }

    [Fact]
    public void Covariates_that_say_the_same_are_named()
    {
        var twice = string.Join(
            '\n',
            Meshes.TrimEnd().Split('\n').Select((line, i) => $"{line},{(i == 0 ? "twine" : line.Split(',')[1] + "0")}")
        );

        Assert.Contains(
            "mesh, twine",
            Workspace.On(twice, $"{Fryer} --covariates mesh,twine").First.Message("not-identified")
        );
    }

    [Theory]
    [InlineData("--method fryer --covariates length_cm", "haul 1 has both")]
    [InlineData("--method fryer --covariates mesh --where mesh=80", "every haul has the value 80")]
    [InlineData("--method fryer --covariates light --predict light=dusk", "day, night")]
    [InlineData("--method fryer --covariates light --predict mesh=100", "--covariates (light)")]
    [InlineData("--method fryer --curve richards", "logistic, probit")]
    [InlineData("--covariates mesh", "--method fryer")]
    public void A_covariate_that_cannot_serve_is_refused(string options, string message) =>
        Workspace.On(Meshes, $"covered {options}").IsRefused(message);
}
