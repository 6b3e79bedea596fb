using Ogive.Comparison;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Comparison;

/// <summary>The figures from R are printed by tests/reference/judging.R.</summary>
public class VerdictTests
{
    private static ComparisonOptions Line => new() { Curve = ComparisonCurve.Polynomial, Degree = 1 };

    [Fact]
    public void Large_pairs_get_the_paired_t_test_of_their_log_ratios()
    {
        double[] catches = [7000, 8100, 6100, 9500, 7400, 6600];

        var fit = CatchComparison.Fit(catches.Select((test, i) => Flat(i, test, 10_000)), Line);

        Near.Relative(0.005135149, fit.Statistics["same_level_p_value"], 5e-3);
        Near.Relative(Math.Exp(-0.13967718), fit.Estimates["typical_ratio"].Upper, 1e-3);
        Near.Relative(0.005135149 / 0.9, fit.Statistics["same_catch_p_value"], 5e-3);
        Assert.True(fit.GearsDiffer);
    }

    [Fact]
    public void Unpaired_hauls_get_the_two_sample_t_test_of_their_logs()
    {
        double[] catches = [7000, 8100, 6100, 9500, 12000, 8800, 10400];

        var fit = CatchComparison.Fit(catches.Select((fish, i) => i < 3 ? Flat(i, fish, 0) : Flat(i, 0, fish)), Line);

        Near.Relative(0.017478635, fit.Statistics["same_level_p_value"], 1e-6);
        Near.Relative(Math.Exp(-0.095991904), fit.Estimates["typical_ratio"].Upper, 1e-6);
    }

    [Fact]
    public void Pairs_that_agree_on_a_fish_or_two_prove_nothing() =>
        Assert.False(CatchComparison.Fit([Flat(1, 2, 4), Flat(2, 2, 4), Flat(3, 2, 4)], Line).GearsDiffer);

    [Fact]
    public void Nor_does_a_slight_trend_that_is_the_same_in_each()
    {
        var hauls = Enumerable
            .Range(1, 3)
            .Select(name => new Haul($"{name}", [new(20, [10, 12]), new(21, [20, 20]), new(22, [12, 10])]));

        // The score is 3 × 2, and its variance 3 × 2 × 22 ÷ 4: z = 1.044.
        Near.Relative(0.2963, CatchComparison.Fit(hauls, Line).Statistics["no_length_effect_p_value"], 1e-3);
    }

    [Fact]
    public void One_large_pair_does_not_hide_what_the_others_agree_on()
    {
        var hauls = Enumerable.Range(0, 11).Select(i => Flat(i, 120 + (4 * i), 200)).Append(Flat(11, 5500, 5000));

        var result = Workspace.On(hauls.Csv("test,control"), "compare --degree 1").First;

        Assert.InRange(1, result["catch_ratio/lower"], result["catch_ratio/upper"]);
        Assert.Matches(
            @"^The gears differ .* In a typical haul, the test gear’s catch over the control’s is 0\.7",
            result.Summary
        );
    }

    [Fact]
    public void The_words_never_deny_a_number_beside_them()
    {
        var verdicts = new HashSet<string>();
        for (var seed = 0; seed < 30; seed++)
        {
            var hauls = new TwinTrial
            {
                Hauls = 3 + (seed % 10),
                L50 = [30, 28],
                Fish = 300,
            }.Draw(new SeededRandom(seed));
            var result = Workspace
                .On(hauls.Csv("test,control"), "compare --degree 2 --bootstrap 50 --permutations 200")
                .First;
            bool Misses(string name) => result[$"{name}/lower"] > 1 || result[$"{name}/upper"] < 1;
            var hasEvidence = Misses("typical_ratio") || result["no_length_effect_p_value"] < 0.05;

            Assert.Equal(
                result["same_catch_p_value"] < 0.05,
                result.Summary.StartsWith("The gears differ", StringComparison.Ordinal)
            );
            Assert.True(hasEvidence || result["same_catch_p_value"] >= 0.05, result.Summary);
            Assert.False(
                (hasEvidence || (hauls.Count > 4 && Misses("catch_ratio")))
                    && result.Summary.Contains("no clear difference", StringComparison.Ordinal),
                result.Summary
            );
            Assert.False(
                !hasEvidence
                    && !Misses("catch_ratio")
                    && hauls.Count < 5
                    && result.Summary.Contains("hint", StringComparison.Ordinal),
                result.Summary
            );
            verdicts.Add(result.Summary[..16]);
        }

        Assert.Equal(
            ["The gears differ", "These hauls hint", "These hauls show"],
            verdicts.Order(StringComparer.Ordinal)
        );
    }

    private static Haul Flat(int name, double test, double control) =>
        new(
            $"{name}",
            [new(20, [test / 2, control / 2]), new(21, [test / 4, control / 4]), new(22, [test / 4, control / 4])]
        );
}
