using Ogive.Counts;
using Ogive.Efficiency;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Efficiency;

public class DredgeTests
{
    private const string Smoothed =
        "dredge simulated-dredge.csv --method least-squares --smooth 10 --min-count 5 --range :90";

    private static readonly DredgeCurve Paper = new(
        [0.646, 0.088, 58.62],
        DredgeCurve.CovarianceFrom([0.02, 0.005, 1], [-0.8126, 0.9115, -0.7409])
    );

    /// <summary>Fifas and Berthou's L50 of 58.62 mm, and their rings of 50 mm.</summary>
    [Fact]
    public void The_selection_factor_is_L50_over_the_ring_size() =>
        Workspace
            .Published("dredge --parameters 0.646,0.088,58.62 --errors 0.02,0.005,1 --length-unit mm --mesh 5cm")
            .First.Has(1e-6, ("SF", 1.1724), ("SF/se", 0.02), ("SF/upper", 1.1724 + (1.959964 * 0.02)));

    [Fact]
    public void The_likelihood_fit_matches_R() =>
        Workspace
            .Published("dredge simulated-dredge.csv")
            .First.Has(
                2e-4,
                ("emax", 0.5540861),
                ("alpha", 0.09893332),
                ("L50", 54.21014),
                ("emax/se", 0.0560612),
                ("deviance", 73.91447),
                ("df", 73)
            );

    [Fact]
    public void Smoothed_least_squares_matches_R_and_warns_of_its_errors()
    {
        var fit = Workspace.Published(Smoothed + " --at 80").First;
        fit.Has(
            2e-4,
            ("emax", 0.5747727),
            ("alpha", 0.08479102),
            ("L50", 55.3957),
            ("emax/se", 0.01877981),
            ("efficiency@80", 0.511293),
            ("efficiency@80/se", 0.007154933),
            ("classes", 60)
        );
        Assert.Contains("smoothed-errors", fit.Codes);
    }

    [Fact]
    public void A_bootstrap_of_the_smoothed_fit_shows_how_small_those_errors_are()
    {
        var fit = Workspace.Published(Smoothed + " --bootstrap 200").First;
        Assert.True(fit["emax/se"] > 3 * 0.01877981);
        Assert.DoesNotContain("smoothed-errors", fit.Codes);
    }

    [Fact]
    public void Smoothing_treats_an_unlisted_class_as_empty()
    {
        static Sample Dive(params double[] lengths) =>
            new([new("1", lengths.Select(length => new CatchAtLength(length, length == 2 ? [0, 0] : [3, 6])))], 2);
        static DredgeClass[] Smooth(Sample sample) =>
            new DredgeSmoother(sample, 2, Subsampling.Offset).Smooth(sample.Counts);
        Assert.Equal(Smooth(Dive(1, 2, 3, 4, 5)), Smooth(Dive(1, 3, 4, 5)));
        Assert.Equal(new(3, 2, 4), Smooth(Dive(1, 3, 4, 5))[2]);
    }

    [Fact]
    public void The_landmarks_are_those_of_Fifas_and_Berthou()
    {
        using var space = new Workspace();

        // The paper's two sizes of no variance depend only on the ratios of its errors, which these reproduce.
        var curve = space
            .Run(
                "dredge --parameters 0.646,0.088,58.62 --errors 0.01292,0.0035204,0.6756 --correlations "
                    + "-0.8126,0.9115,-0.7409 --json"
            )
            .First;
        curve.Has(
            1e-6,
            ("alpha_sensitivity_min_length", 41.08131),
            ("alpha_sensitivity_max_length", 76.15869),
            ("alpha_elasticity_max_length", 73.14801),
            ("correlation_emax_L50", 0.9115)
        );
        curve.Has(1e-3, ("zero_variance_length_1", 50.1), ("zero_variance_length_2", 77.6));
        Assert.Equal(0, curve.Column("variance", "correlation_100").Skip(20).Min(), 1e-7);
    }

    [Fact]
    public void Sensitivities_agree_with_finite_differences()
    {
        var random = new SeededRandom(5);
        for (var trial = 0; trial < 200; trial++)
        {
            double[] parameters =
            [
                0.1 + (0.9 * random.NextDouble()),
                0.02 + (0.2 * random.NextDouble()),
                30 + (60 * random.NextDouble()),
            ];
            var (curve, length) = (new DredgeCurve(parameters, null), 20 + (100 * random.NextDouble()));
            for (var i = 0; i < 3; i++)
            {
                double Moved(double factor) =>
                    DredgeCurve.Height(length, [.. parameters.Select((p, k) => k == i ? p * factor : p)]);
                Assert.Equal(
                    (Moved(1 + 1e-6) - Moved(1 - 1e-6)) / (2e-6 * parameters[i]),
                    curve.Sensitivities(length)[i],
                    1e-7
                );
                Assert.Equal(Math.Log(Moved(1 + 1e-6) / Moved(1 - 1e-6)) / 2e-6, curve.Elasticities(length)[i], 1e-7);
            }
        }
    }

    [Fact]
    public void At_large_sizes_the_variance_tends_to_that_of_emax()
    {
        Assert.All([Paper, Paper.Holding(1), Paper.Holding(2), Paper.Correlated(0), Paper.Correlated(1)], curve =>
            Near.Relative(0.02 * 0.02, curve.Variance(300), 1e-6)
        );
        Assert.Equal(0, Paper.Holding(0).Variance(300), 1e-15);
    }

    [Fact]
    public void The_variance_curve_is_the_square_of_the_fitted_error()
    {
        var fit = Dredge.Likelihood(new DredgeSurveyTrial().DrawDives(new(3)), new() { Bootstrap = 0 });
        Assert.All([40.0, 60, 100], length =>
            Near.Relative(Math.Sqrt(fit.Curve!.Variance(length)), fit.EfficiencyAt(length).StandardError, 1e-6)
        );
    }

    [Fact]
    public void Signs_that_rule_out_perfect_correlation_leave_it_undefined()
    {
        var curve = Paper with { Covariance = DredgeCurve.CovarianceFrom([0.02, 0.005, 1], [-0.2, -0.2, -0.2]) };
        Assert.NotNull(curve.Correlated(0.5).Covariance);
        Assert.Null(curve.Correlated(0.75).Covariance);
        Assert.Empty(curve.CancellingLengths());
    }

    [Fact]
    public void The_gradient_of_the_sum_of_squares_is_exact() =>
        Derivatives.Agree(
            new DredgeLeastSquares.Squares(
                new DredgeDesign(new([40, 60, 80], [9, 9, 9])).Curve,
                [new(40, 1, 8), new(60, 4, 5), new(80, 6, 3)]
            ),
            [0.2, 1.1, 0.7]
        );

    [Fact]
    public void The_ratio_its_bias_and_its_jackknife_match_R()
    {
        var fit = Workspace.Published("dredge simulated-dives.csv --groups 60,80").First;
        fit.Has(1e-7, ("efficiency:80+", 0.633471646), ("efficiency:80+/se", 0.0307813144));
        Near.Relative(-0.000386455155, fit.Column("ratios", "bias")[2], 1e-7);
        Near.Relative(0.633851354, fit.Column("ratios", "jackknife")[2], 1e-7);
        Near.Relative(0.0307315008, fit.Column("ratios", "jackknife_se")[2], 1e-7);
    }

    [Fact]
    public void Ages_need_no_lengths_and_may_be_names()
    {
        var fit = Workspace.On("dive,age,caught,missed\n1,2,5,5\n1,3+,7,3\n2,2,6,4\n2,3+,13,7\n", "dredge").First;
        fit.Has(
            1e-12,
            ("efficiency:2", 0.55),
            ("efficiency:2/se", 0.05),
            ("efficiency:3+", 2.0 / 3),
            ("efficiency", 0.62)
        );
        Assert.Contains("few-hauls", fit.Codes);
    }

    [Theory]
    [InlineData("40,0,5\n50,0,5\n60,0,5\n70,0,5\n80,0,5", "empty-compartment")]
    [InlineData("40,9,1\n50,7,3\n60,5,5\n70,3,7\n80,1,9", "not-identified")]
    [InlineData("40,0,9\n50,0,9\n60,6,4\n70,6,4\n80,6,4", "separation")]
    public void Counts_that_show_no_curve_fail_by_either_method(string rows, string code) =>
        Assert.All(["likelihood", "least-squares"], method =>
        {
            var fit = Workspace.On("length,caught,missed\n" + rows, $"dredge --method {method}").First;
            Assert.NotEqual("ok", fit.Status);
            Assert.Contains(code, fit.Codes);
        });

    [Theory]
    [InlineData("dredge", "--parameters")]
    [InlineData("dredge --parameters 1.2,0.088,58", "--parameters")]
    [InlineData("dredge --parameters 0.6,0.088", "--parameters")]
    [InlineData("dredge --parameters 0.6,0.088,58 --correlations 0,0,0", "--errors")]
    [InlineData("dredge --parameters 0.6,0.088,58 --errors 0.1,0.1,1 --correlations 0.9,0.9,-0.9", "--correlations")]
    public void An_impossible_curve_is_refused(string command, string option)
    {
        using var space = new Workspace();
        space.Run(command).IsRefused(option);
    }

    [Theory]
    [InlineData("length", "--groups 25")]
    [InlineData("age", "--method ratio")]
    public void The_ratio_raises_its_counts_and_not_the_number_of_fish_measured(string header, string options)
    {
        var table = $"dive,{header},caught,missed\n1,20,3,5\n1,30,8,2\n2,20,4,6\n2,30,9,3\n";

        var answer = Workspace.On(table, $"dredge {options} --fractions 1,0.25").First;

        answer.Has(1e-12, ("fish", 40), ("efficiency", 24.0 / (24 + 64)));
    }

    [Fact]
    public void Least_squares_smooths_the_raised_counts()
    {
        const string Command = "dredge --method least-squares --smooth 4 --bootstrap 0";
        static string Table(int caught, int missed) =>
            "length,caught,missed\n"
            + string.Concat(
                ((int[])[1, 3, 7, 12, 14, 15, 15]).Select(
                    (count, i) => $"{20 + (2 * i)},{caught * count},{missed * (20 - count)}\n"
                )
            );

        var raised = Workspace.On(Table(2, 4), Command).First;

        Workspace
            .On(Table(1, 1), $"{Command} --fractions 0.5,0.25")
            .First.Has(1e-6, ("emax", raised["emax"]), ("L50", raised["L50"]));
    }
}
