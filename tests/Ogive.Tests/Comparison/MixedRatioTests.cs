using MathNet.Numerics;
using Ogive.Comparison;
using Ogive.Numerics;

namespace Ogive.Tests.Comparison;

/// <summary>The reference values come from tests/reference/calibration.R.</summary>
public class MixedRatioTests
{
    private const string Example =
        "compare simulated-calibration.csv --test new --control old --method mixed --permutations 100";

    private static readonly Lazy<Answer> Quadratic = new(() =>
        Workspace.Published($"{Example} --degree 2 --at 15,30,45").First
    );

    [Fact]
    public void It_agrees_with_glmmTMB()
    {
        var fit = Quadratic.Value;

        fit.Has(
            1e-4,
            ("ratio@15", 2.479842),
            ("ratio@30", 1.554484),
            ("ratio@45", 1.260412),
            ("level_between_sd", 0.3078771),
            ("clumping", 0.03011555)
        );
        fit.Has(1e-6, ("log_likelihood", -1339.336));
        Assert.Equal(("mixed", "ok", 29), (fit.Model, fit.Status, fit["jackknife_df"]));
        Assert.EndsWith("None of 12 bands of length contradicts the curve.", fit.Summary);

        // The jackknife's error is never below the model's, and near it where the model is right.
        Assert.InRange(fit["ratio@30/se"] / fit["ratio@30"], 0.99 * 0.06862435, 1.15 * 0.06862435);
    }

    [Fact]
    public void A_band_is_what_its_fish_give_alone()
    {
        var fit = Quadratic.Value;
        var alone = Workspace.Published($"{Example} --degree 0 --range 31:33 --at 32").First;
        var band = Array.IndexOf(fit.Column("bands", "from"), 31);

        Assert.Equal(33, fit.Column("bands", "to")[band]);
        Near.Relative(alone["ratio@32"], fit.Column("bands", "ratio")[band], 0.005);
        Near.Relative(alone["catch_ratio"], fit.Column("bands", "sums")[band], 0.005);
    }

    [Fact]
    public void The_fitted_table_holds_every_fish_and_residuals_of_about_one()
    {
        var fit = Quadratic.Value;

        Assert.Equal(fit["fish"], fit.Column("fitted", "test").Sum() + fit.Column("fitted", "control").Sum());
        Assert.InRange(fit.Column("fitted", "residual").Average(residual => residual * residual), 0.5, 1.6);
        Assert.Equal(
            fit.Column("fitted", "residual").Select(Math.Sign),
            fit.Column("fitted", "observed")
                .Zip(fit.Column("fitted", "fitted"), (seen, fitted) => Math.Sign(seen - fitted))
        );
    }

    [Fact]
    public void The_saved_parts_give_the_error_of_the_log_ratio()
    {
        var fit = Workspace.Published("compare simulated-twin.csv --degree 2 --bootstrap 0").First;
        var (lower, upper) = (fit.Column("ratio", "lower"), fit.Column("ratio", "upper"));
        double[][] parts =
        [
            fit.Column("ratio_errors", "part_1"),
            fit.Column("ratio_errors", "part_2"),
            fit.Column("ratio_errors", "part_3"),
        ];

        Assert.All([0, 40, 80], row =>
            Near.Relative(
                Math.Log(upper[row] / lower[row]) / 2 / 1.959964,
                Math.Sqrt(parts.Sum(part => part[row] * part[row])),
                1e-5
            )
        );
    }

    [Fact]
    public void Effort_and_subsampling_scale_the_ratio()
    {
        var table = new CalibrationTrial { Pairs = 6 }.Table(1);
        double Ratio(string options) =>
            Workspace.On(table, $"compare --method mixed --degree 0 --at 30 {options}").First["ratio@30"];

        Near.Relative(Ratio("") * 4 / 3, Ratio("--efforts 3,1 --fractions 0.25,1"), 1e-4);
    }

    [Fact]
    public void Nurseries_where_the_gears_compare_differently_end_weak_and_name_no_lengths()
    {
        var table = new CalibrationTrial { Nurseries = 0.4, OnNursery = 0.3 }.Table(1);
        var fit = Workspace.On(table, "compare --method mixed --degree 2 --permutations 100").First;

        Assert.Equal("weak", fit.Status);
        Assert.Contains("levels-follow-size", fit.Codes);
        Assert.Contains("the fish alone give a ratio of", fit.Message("bands-disagree"));
        Assert.Contains(fit.Table("bands"), band => band.GetProperty("disagrees").GetBoolean());
        Assert.EndsWith("The fish contradict the curve, so do not read ratios from it.", fit.Summary);
        Assert.DoesNotContain("at lengths", fit.Summary);
    }

    [Theory]
    [InlineData("--curve averaged", "spline or polynomial")]
    [InlineData("--curve all", "spline or polynomial")]
    [InlineData("--subsampling raise", "cannot take --subsampling raise")]
    public void What_it_cannot_do_is_refused(string option, string words) =>
        Workspace.Published($"{Example} {option}").IsRefused(words);

    [Theory]
    [InlineData(0.003, 2)]
    [InlineData(3.7, 0.5)]
    [InlineData(11.9, 1)]
    [InlineData(12, 40)]
    [InlineData(800, 5000)]
    public void A_rising_factorial_is_the_difference_of_two_gammas(double a, double n)
    {
        var rising = RisingFactorial.Of(a, n);

        Near.Relative(SpecialFunctions.GammaLn(a + n) - SpecialFunctions.GammaLn(a), rising.Log, 1e-11);
        Near.Relative(SpecialFunctions.DiGamma(a + n) - SpecialFunctions.DiGamma(a), rising.Slope, 1e-10);
    }

    [Fact]
    public void A_pair_s_score_is_the_slope_of_its_penalised_likelihood()
    {
        var pair = new PairLikelihood([new(20, 7, 2, 0.3, [1, -0.5]), new(21, 0, 4, -0.1, [1, 0.8])], [2, -1, -1, 3]);
        double[] theta = [0.4, -0.7, 0.2, 0.1];
        var (score, slopes) = (new double[4], new double[4]);

        pair.Evaluate(theta, score, new double[16]);
        Inference.Quantity.Differentiate(at => pair.Evaluate(at, new double[4], new double[16]), theta, slopes);

        Assert.All(slopes.Zip(score), each => Near.Relative(each.First, each.Second, 1e-6));
    }

    [Fact]
    public void With_few_classes_the_verdict_names_whole_stretches()
    {
        var table = Repository.Read("tests/Ogive.Tests/Accounts/Field/counted-not-measured.csv");

        Assert.Contains(
            "fewer fish at lengths from 20 to 35.",
            Workspace.On(table, "compare --exclude-hauls 4").First.Summary
        );
    }
}
