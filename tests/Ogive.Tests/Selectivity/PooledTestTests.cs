using System.Globalization;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.StaticGear;

namespace Ogive.Tests.Selectivity;

/// <summary>The figures from R are printed by tests/reference/judging.R.</summary>
public class PooledTestTests
{
    private static GangTrial Survey =>
        new((length, ratio) => Math.Exp(-Math.Pow(((length / ratio) - 25) / 3, 2) / 2)) { Abundance = 40 };

    [Fact]
    public void The_pooled_statistic_is_Raos_score_test()
    {
        var fit = TowedGear.Covered(
            Trials.OneHaul([1, 0, 4, 3, 14, 12, 31, 25, 38, 30, 24, 11], [19, 25, 30, 36, 24, 30, 12, 14, 3, 6, 1, 1])
        );

        Near.Relative(13.9281, fit.Statistics["pooled_pearson"], 1e-5);
        Near.Relative(0.016073, fit.Statistics["pooled_p_value"], 1e-4);
        Assert.Equal(5, fit.Statistics["pooled_df"]);
        Assert.Contains("χ² of 13.9 on 5 degrees", fit.Warnings.Single().Message);
    }

    [Fact]
    public void Splits_by_haul_do_not_count_against_class_totals()
    {
        var fit = TowedGear.Paired(Trials.Simulated(1, hauls: 15, split: 0.5), Split.PerHaul, Trials.ModelBased);

        Assert.Equal(fit.Statistics["classes"] - 2, fit.Statistics["df"]);
        Assert.Equal(17, fit.Statistics["parameters"]);
        Assert.DoesNotContain("poor-fit", fit.Codes());
    }

    [Fact]
    public void One_stray_fish_cannot_blow_up_an_interval()
    {
        var set = Survey.Draw(new SeededRandom(1))[0];
        var options = new GillnetOptions { Uncertainty = new() { Overdispersion = true } };

        var fit = Gillnets.Fit([new("1", [.. set.Classes, new(48, [1, 0, 0, 0, 0, 0])])], Survey.Gang, options);

        Assert.True(fit.Statistics["pearson"] > 1e6);
        Assert.InRange(fit.Estimates["mode"].Upper!.Value - fit.Estimates["mode"].Lower!.Value, 0.1, 1.5);
    }

    [Theory]
    [InlineData(1, 0, 10)]
    [InlineData(1.3, 60, 100)]
    public void Nets_of_unequal_power_fit_poorly_and_equal_ones_seldom_do(double odds, int least, int most)
    {
        var fished = Survey with { Gang = new(Survey.Gang.Meshes, [1, odds, 1, odds, 1, odds]) };
        var poor = new bool[100];
        Replicates.Run(poor.Length, new(), () =>
            (run, random) => poor[run] = Gillnets.Fit(fished.Draw(random), Survey.Gang).Codes().Contains("poor-fit")
        );

        Assert.InRange(poor.Count(each => each), least, most);
    }

    [Fact]
    public void A_far_better_curve_that_moves_the_range_is_named()
    {
        var (plain, better) = (
            Workspace.Published("covered cod-trap-covered.csv").First,
            Workspace.Published("covered cod-trap-covered.csv --curve ceiling").First
        );

        // From the deviances of the two fits in R, 404.5 and 61.2, and one parameter more.
        Assert.StartsWith(
            "The ceiling curve fits far better, by 341 in AIC. It puts SR at",
            plain.Message("better-curve")
        );
        Assert.Equal(("weak", "ok"), (plain.Status, better.Status));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(6, true)]
    public void A_curve_is_better_only_if_the_hauls_agree(int leaking, bool isBetter)
    {
        var trial = new TrawlTrial
        {
            Hauls = 6,
            Fish = 3000,
            L50Sd = 0,
            ClassWidth = 2,
        };
        var drawn = trial.Draw(new SeededRandom(1));
        var hauls = drawn
            .Take(leaking)
            .Change(classes =>
                classes.Select(c => new CatchAtLength(
                    c.Length,
                    [0.85 * c.Counts[0], c.Counts[1] + (0.15 * c.Counts[0])]
                ))
            )
            .Concat(drawn.Skip(leaking));

        Assert.Equal(isBetter, TowedGear.Covered(hauls, Trials.ModelBased).Codes().Contains("better-curve"));
    }

    [Fact]
    public void The_ranking_sets_each_lead_against_the_scatter_of_the_hauls()
    {
        var ranking = Workspace
            .Published("covered simulated-codend.csv --curve all --bootstrap 0")
            .First.Table("ranking");
        double Behind(string curve) =>
            ranking
                .Single(row => row.GetProperty("model").GetString() == curve)
                .GetProperty("behind_p_value")
                .GetDouble();

        Near.Relative(0.27579014, Behind("probit"), 1e-5);

        // It ends as the logistic, so only its idle parameter puts it behind.
        Assert.Equal(0.5, Behind("contact"));
    }

    [Fact]
    public void Rounding_does_not_decide_the_test_of_a_curve_with_two_steps()
    {
        // Giving the lengths in other units changes nothing but the rounding.
        var lines = Repository.Read("examples/simulated-grid-paired.csv").TrimEnd().Split('\n');
        var length = Array.IndexOf(lines[0].Split(','), "length");
        Answer Times(int factor)
        {
            var rows = lines[1..]
                .Select(line =>
                    string.Join(
                        ',',
                        line.Split(',')
                            .Select(
                                (cell, i) =>
                                    i == length ? $"{decimal.Parse(cell, CultureInfo.InvariantCulture) * factor}" : cell
                            )
                    )
                );
            return Workspace
                .On(string.Join('\n', rows.Prepend(lines[0])), "paired --curve sequential --bootstrap 0")
                .First;
        }

        var (first, second) = (Times(1), Times(7));
        Assert.Equal(first["pooled_df"], second["pooled_df"]);
        Near.Relative(first["pooled_pearson"], second["pooled_pearson"], 1e-6);
    }
}
