using Ogive.Curves;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Tests.Mixed;

public class MixedSelectionTests
{
    private const string Covered = "covered --method mixed";

    private static string Meshes => Repository.Read("examples/simulated-meshes.csv");

    private static string Pairs => Repository.Read("tests/Ogive.Tests/Mixed/simulated-pairs.csv");

    [Fact]
    public void Many_hauls_give_back_their_mean_and_their_variation()
    {
        var hauls = Draw(new(150, 1500) { IsPaired = true, IsSubsampled = true });

        var fit = TowedGear.PairedMixed(hauls);

        Assert.Equal(30, fit.L50!.Value!.Value, 0.4);
        Assert.Equal(6, fit.SelectionRange!.Value!.Value, 0.3);
        Assert.Equal(1.5, fit.Estimates["L50_between_sd"].Value!.Value, 0.3);
        Assert.Equal(0.15, fit.Estimates["logSR_between_sd"].Value!.Value, 0.05);
        Assert.Equal(0.3, fit.Estimates["logit_split_between_sd"].Value!.Value, 0.06);
        Assert.Equal(0.5, fit.RetentionAt(fit.L50.Value.Value).Value!.Value, 1e-9);
    }

    [Fact]
    public void Hauls_too_small_to_fit_alone_are_all_used_and_drawn_towards_the_mean()
    {
        List<Haul> hauls = [.. Draw(new(200, 10)), new("separated", [new(20, [0, 2]), new(21, [2, 0])])];

        var fit = TowedGear.CoveredMixed(hauls);

        Assert.Equal(FitStatus.Ok, fit.Status);
        Assert.Equal(201, fit.Statistics["hauls"]);
        Assert.InRange(6, fit.SelectionRange!.Lower!.Value, fit.SelectionRange.Upper!.Value);
        Assert.InRange(fit.EstimatesOf("separated")["L50"].Value!.Value, 27, 33);
        Assert.Empty(fit.EstimatesOf("no such haul"));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Intervals_hold_the_truth_from_two_hauls_up(int hauls)
    {
        var fits = Enumerable
            .Range(0, 100)
            .Select(seed => TowedGear.CoveredMixed(Draw(new(hauls, 400), seed)))
            .ToList();

        Assert.InRange(fits.Count(fit => fit.L50?.Lower < 30 && fit.L50.Upper > 30), 90, 100);
        Assert.InRange(fits.Count(fit => fit.SelectionRange?.Lower < 6 && fit.SelectionRange.Upper > 6), 90, 100);
        Assert.All(fits, fit => Assert.Contains("few-hauls", fit.Codes()));
    }

    [Theory]
    [InlineData(40)]
    [InlineData(500)]
    public void A_right_model_is_seldom_faulted(int fish)
    {
        var trial = new VaryingTrial(12, fish) { L50Sd = 3, LogSizeSd = 0.5 };

        var faulted = Enumerable
            .Range(0, 100)
            .Count(seed => TowedGear.CoveredMixed(Draw(trial, seed)).Warnings.Count > 0);

        Assert.InRange(faulted, 0, 10);
    }

    [Fact]
    public void The_unit_of_length_the_order_and_the_direction_do_not_matter()
    {
        var hauls = Draw(new(6, 200));
        var turned = hauls.Change(classes =>
            classes.Reverse().Select(c => new CatchAtLength(10 * c.Length, [c.Counts[1], c.Counts[0]]))
        );

        var (rising, falling) = (TowedGear.CoveredMixed(hauls), TowedGear.CoveredMixed(Enumerable.Reverse(turned)));

        Near.Relative(10 * rising.L50!.Upper!.Value, falling.L50!.Upper, 1e-4);
        Near.Relative(10 * rising.SelectionRange!.Lower!.Value, falling.SelectionRange!.Lower, 1e-4);
        Assert.Contains("falling-curve", falling.Codes());
        Assert.True(falling.RetentionAt(400).Value < 0.1);
    }

    [Fact]
    public void Twice_the_effort_is_twice_the_odds_of_the_split()
    {
        var hauls = Draw(new(6, 800) { IsPaired = true });

        var harder = TowedGear.PairedMixed(hauls.Select(haul => haul.WithEfforts([2, 1])), Split.Fixed(0.5));

        Near.Relative(TowedGear.PairedMixed(hauls, Split.Fixed(2.0 / 3)).L50!.Value!.Value, harder.L50!.Value, 1e-5);
    }

    [Fact]
    public void Raising_scales_the_whole_trial_back_to_the_number_measured()
    {
        var hauls = Draw(new(6, 300) { IsSubsampled = true });
        var classes = hauls.SelectMany(haul => haul.Classes).ToList();
        var share = classes.Sum(c => c.Total) / classes.Sum(c => c.Raised(0) + c.Raised(1));
        var byHand = hauls.Change(own =>
            own.Select(c => new CatchAtLength(c.Length, [share * c.Raised(0), share * c.Raised(1)]))
        );

        var raised = TowedGear.CoveredMixed(hauls, new() { Subsampling = Subsampling.Raise });

        Near.Relative(TowedGear.CoveredMixed(byHand).L50!.Upper!.Value, raised.L50!.Upper, 1e-4);
    }

    [Fact]
    public void Hauls_that_are_each_separated_have_no_range()
    {
        var hauls = ((int[])[23, 25, 27, 24, 28]).Select(cut => new Haul(
            $"{cut}",
            Enumerable.Range(20, 12).Select(length => new CatchAtLength(length, length < cut ? [0, 9] : [9, 0]))
        ));

        var fit = TowedGear.CoveredMixed(hauls);

        Assert.Equal(FitStatus.Failed, fit.Status);
        Assert.Contains("separation", fit.Codes());
    }

    [Fact]
    public void Any_counts_give_a_status_that_agrees_with_the_numbers()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var hauls = Trials.Sparse(new SeededRandom(seed));
            var options = new SelectionOptions { Curve = Curve.All[seed % Curve.All.Count] };

            var fit =
                seed % 2 == 0 ? TowedGear.CoveredMixed(hauls, options) : TowedGear.PairedMixed(hauls, null, options);

            Assert.Equal(fit.Status == FitStatus.Failed, fit.Estimates.Count == 0);
            Assert.True(
                fit.Status != FitStatus.Ok || fit.Codes().Contains("not-reached") || fit.L50?.Lower is not null
            );
        }
    }

    [Fact]
    public void The_headline_comes_first_and_no_replicates_is_no_fault()
    {
        var result = Workspace.On(Meshes, $"{Covered} --covariates mesh --bootstrap 0 --mesh 10 --at 30").First;

        Assert.Equal(["L50", "SR"], result.Json.GetProperty("estimates").EnumerateObject().Take(2).Select(e => e.Name));
        Assert.Equal("mixed", result.Model);
        Assert.Empty(result.Codes);
        Assert.Equal(result["L50"] / 10, result["SF"], 1e-6);
        Assert.Equal(1 / (1 + Math.Pow(9, (result["L50"] - 30) / result["SR"])), result["retention@30"], 1e-6);
        Assert.Contains("option-ignored", Workspace.On(Meshes, $"{Covered} --bootstrap 100").First.Codes);
    }

    [Fact]
    public void A_fixed_split_varies_only_when_asked()
    {
        var (still, varying) = (
            Workspace.On(Pairs, "paired --method mixed --split 0.5").First,
            Workspace.On(Pairs, "paired --method mixed --split 0.5 --random L50,SR,split").First
        );

        Assert.Throws<KeyNotFoundException>(() => still["logit_split_between_sd"]);
        Assert.Equal(0.5, varying["split"]);
        Assert.InRange(varying["logit_split_between_sd"], 0.3, 0.45);
        Assert.Equal(still["parameters"] + 1, varying["parameters"]);
    }

    [Fact]
    public void Groups_are_compared()
    {
        var results = Workspace.On(Meshes, $"{Covered} --by mesh --where mesh=80,120 --compare-groups").Results;

        Assert.Equal(results[1]["L50"] - results[0]["L50"], results[2]["L50_difference"], 1e-6);
        Assert.InRange(12, results[2]["L50_difference/lower"], results[2]["L50_difference/upper"]);
    }

    [Fact]
    public void All_curves_are_ranked_and_one_that_holds_the_logistic_fits_no_worse()
    {
        var results = Workspace.Published("covered simulated-codend.csv --method mixed --curve all").Results;
        double Fit(string curve) => results.Single(result => result.Model == curve)["log_likelihood"];

        Assert.Equal(Curve.All.Count, results.Length);
        Assert.All((string[])["richards", "contact", "ceiling"], curve =>
            Assert.True(Fit(curve) > Fit("logistic") - 1e-4)
        );
        Assert.True(Fit("logistic") > Fit("gompertz") + 20);
    }

    [Fact]
    public void A_curve_of_the_wrong_shape_is_weak_and_names_a_better_one()
    {
        const string Command = "covered simulated-codend.csv --method mixed";

        var wrong = Workspace.Published($"{Command} --curve gompertz").First;

        Assert.Equal("weak", wrong.Status);
        Assert.Contains("The logistic curve fits far better", wrong.Message("better-curve"));
        Assert.Empty(Workspace.Published(Command).First.Codes);
    }

    [Fact]
    public void Blocks_widen_the_intervals_and_an_effect_of_one_block_has_none()
    {
        var blocked = Workspace.On(Meshes, $"{Covered} --block mesh").First;
        var confounded = Workspace.On(Meshes, $"{Covered} --block mesh --categories mesh").First;

        Assert.True(blocked["L50/se"] > 2.5 * Workspace.On(Meshes, Covered).First["L50/se"]);
        Assert.Contains("only 3 blocks", blocked.Message("few-hauls"));
        Assert.Equal("weak", confounded.Status);
        Assert.Contains("one block alone", confounded.Message("not-identified"));
    }

    [Theory]
    [InlineData("--where haul=1", "at least 2 hauls with fish, and has 1")]
    [InlineData("--where haul=1,7 --covariates mesh", "at least 3 hauls with fish, and has 2")]
    public void Too_few_hauls_fail(string options, string message) =>
        Assert.Contains(message, Workspace.On(Meshes, $"{Covered} {options}").First.Message("few-hauls"));

    [Fact]
    public void Unpaired_hauls_are_sent_to_the_default_method()
    {
        var result = Workspace.On(Pairs, "paired --method mixed --unpaired").First;

        Assert.Equal("failed", result.Status);
        Assert.Contains("--method likelihood", result.Message("unpaired"));
    }

    [Theory]
    [InlineData("--random L50", "--method mixed")]
    [InlineData("--method mixed --random slope", "L50, SR and split")]
    [InlineData("--method mixed --random split", "no split")]
    [InlineData("--method mixed --curve spline", "logistic, richards")]
    public void Options_that_cannot_serve_are_refused(string options, string message) =>
        Workspace.On(Meshes, $"covered {options}").IsRefused(message);

    [Fact]
    public void A_split_for_each_haul_must_vary() =>
        Workspace.On(Pairs, "paired --method mixed --split per-haul --random L50").IsRefused("Add split");

    [Fact]
    public void The_files_hold_the_curve_each_haul_and_the_plots_in_French()
    {
        using var space = new Workspace();
        space.Write("data.csv", Meshes);

        var run = space.Run($"{Covered} data.csv --covariates mesh --lang fr --out out");

        Assert.Contains("courbe d’un trait typique", run.Output.ReplaceLineEndings(" "));
        var files = Directory.GetFiles(space.PathOf("out"), "*", SearchOption.AllDirectories);
        Assert.All((string[])["selectivity-at-length.csv", "haul_curves.csv", "curve.svg", "covariate-1.svg"], name =>
            Assert.Contains(files, file => file.EndsWith(name, StringComparison.Ordinal))
        );
    }

    private static List<Haul> Draw(VaryingTrial trial, int seed = 1) => trial.Draw(new SeededRandom(seed));
}
