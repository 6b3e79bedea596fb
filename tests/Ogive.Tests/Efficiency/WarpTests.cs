using Ogive.Efficiency;
using Ogive.Resampling;

namespace Ogive.Tests.Efficiency;

public class WarpTests
{
    private static Answer Survey(string options) =>
        Workspace.Published($"warp simulated-warp-tows.csv {options}").First;

    [Theory]
    [InlineData("--model linear --effect 0.5", "multiplier", 1.202506)]
    [InlineData("--theta 0.5", "multiplier", 2.61556124)]
    [InlineData("--model power --effect 0.5", "deepest_share", 0.143632953)]
    [InlineData("--target 1.3", "effect", 0.662153976)]
    [InlineData("--model power --target 2", "theta", 0.7252853)]
    public void Both_models_match_R(string options, string name, double expected) =>
        Survey(options).Has(1e-6, (name, expected));

    /// <summary>
    /// The shallow tows keep 3/4 of their catch and stand for 45% of the ground each; the deep one keeps half.
    /// </summary>
    [Fact]
    public void Strata_weight_the_tows_only_when_asked()
    {
        const string Tows = "tow,stratum,stratum_area,depth,catch\n1,A,90,100,6\n2,A,90,100,12\n3,B,10,200,20\n";
        const string Command = "warp --slope 0.01 --max-offset 4";

        var (weighted, plain) = (
            Workspace.On(Tows, $"{Command} --stratum-area stratum_area").First,
            Workspace.On(Tows, Command).First
        );

        weighted.Has(1e-12, ("observed_mean", 10.1), ("revised_mean", 14.8), ("multiplier", 14.8 / 10.1));
        Assert.Equal([0.45, 0.45, 0.1], weighted.Column("tows", "weight"));
        Assert.Equal([8, 16, 40], weighted.Column("tows", "revised"));
        plain.Has(1e-12, ("multiplier", 64.0 / 38));
        Assert.Contains("the strata’s areas, to weight the tows by: stratum_area", plain.Message("columns-unused"));
    }

    [Fact]
    public void A_tow_of_other_species_counts_in_its_stratum_and_a_stratum_needs_an_area()
    {
        using var space = new Workspace();
        space.Write("tows.csv", "tow,stratum,species,depth,catch\n1,A,cod,100,6\n2,A,dab,100,9\n3,B,cod,200,20\n");
        space.Write("both.csv", "stratum,area\nA,90\nB,10\n");
        space.Write("one.csv", "stratum,area\nA,90\n");

        space
            .Run("warp tows.csv --where species=cod --strata both.csv --json")
            .First.Has(1e-12, ("observed_mean", 4.7));
        space.Run("warp tows.csv --strata one.csv").IsRefused("row 4", "“B” has no area");
    }

    [Fact]
    public void A_multiplier_beyond_the_linear_model_fails_and_gives_the_most_that_it_reaches()
    {
        var result = Survey("--target 2");
        Assert.Equal("failed", result.Status);
        Assert.Contains("1.638", result.Message("target-unreachable"));
        result.Has(1e-7, ("max_linear_multiplier", 1.63791492));
    }

    [Fact]
    public void The_slope_through_the_origin_matches_R_and_its_limits_reach_the_multiplier()
    {
        var result = Survey("--offsets simulated-warp-offsets.csv --effect 0.5");
        result.Has(
            1e-7,
            ("slope", 0.0133158065),
            ("slope/se", 0.000175243444),
            ("slope/upper", 0.0136916663),
            ("r_squared", 0.997581061)
        );
        result.Has(1e-7, ("multiplier/upper", Survey("--slope 0.0136916663 --effect 0.5")["multiplier"]));
        Workspace.Published("warp simulated-warp-offsets.csv").First.Has(1e-7, ("slope", 0.0133158065));
    }

    [Theory]
    [InlineData(WarpModel.Linear, "effect")]
    [InlineData(WarpModel.Power, "theta")]
    public void Solving_undoes_revising(WarpModel model, string name)
    {
        var (random, offset) = (new SeededRandom(2), new WarpOffset { Model = model });
        for (var trial = 0; trial < 50; trial++)
        {
            WarpTow[] tows =
            [
                .. Enumerable
                    .Range(0, 20)
                    .Select(_ => new WarpTow(410 * random.NextDouble(), 50 * random.NextDouble())),
            ];
            var effect = 0.01 + (0.98 * random.NextDouble());
            Near.Relative(
                effect,
                offset
                    .Solve(tows, offset.Revise(tows, effect).Estimates["multiplier"].Value!.Value)
                    .Estimates[name]
                    .Value,
                1e-8
            );
        }
    }

    [Fact]
    public void Each_group_has_its_own_revised_tows_and_depths_take_their_unit()
    {
        var results = Workspace
            .On(
                "survey,depth (fm),catch\nspring,50,6\nspring,0,4\nautumn,75,1\n",
                "warp --by survey --slope 0.01 --max-offset 1.8288m"
            )
            .Results;
        results[0].Has(1e-9, ("multiplier", 4));
        Assert.Equal([12, 4], results[1].Column("tows", "revised").Select(revised => Math.Round(revised, 9)));
    }

    [Fact]
    public void A_tow_deeper_than_the_largest_offset_is_refused_by_name() =>
        Workspace.On("tow,depth,catch\nA1,100,5\nB7,420,3\n", "warp").IsRefused("row 3", "B7", "--max-offset", "5.628");

    [Theory]
    [InlineData("--effect 1.5", "--effect")]
    [InlineData("--model power --effect 0", "--effect")]
    [InlineData("--model linear --theta 2", "--theta")]
    [InlineData("--target 1", "--target")]
    [InlineData("--target 2 --effect 0.5", "not both")]
    public void Contradictory_options_are_refused(string options, string word) =>
        Workspace.On("depth,catch\n100,5\n", $"warp {options}").IsRefused(word);

    [Fact]
    public void Missing_depths_are_counted_and_an_empty_survey_fails() =>
        Assert.Equal(["no-fish", "rows-skipped"], Workspace.On("depth,catch\n100,0\nNA,4\n", "warp").First.Codes);

    [Fact]
    public void The_share_of_the_area_that_no_tow_sampled_is_told()
    {
        using var space = new Workspace();
        space.Write("tows.csv", "tow,stratum,depth,catch\n1,A,50,9\n2,A,80,7\n3,B,120,5\n4,B,150,6\n");
        space.Write("strata.csv", "stratum,area_km2\nA,30\nB,45\nC,25\n");

        var answer = space.Run("warp tows.csv --strata strata.csv --json").First;

        Assert.Contains(answer.Codes, code => answer.Message(code).Contains("25%", StringComparison.Ordinal));
    }
}
