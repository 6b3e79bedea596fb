using Ogive.Selectivity;

namespace Ogive.Tests.Selectivity;

/// <summary>The hand methods, the spline for covered trials, and differences between groups.</summary>
public class OtherMethodTests
{
    private const string TwoMeshes = "covered simulated-meshes.csv --by mesh --where mesh=80,100 --compare-groups";

    [Fact]
    public void Manual_figure_7_5_straight_line_with_a_cover() =>
        Workspace
            .Published("covered cod-trap-covered.csv --method straight-line")
            .First.Has(2e-4, ("L25", 40.82), ("L50", 43.96), ("L75", 47.09));

    [Fact]
    public void Manual_table_7_9_straight_line_against_a_control() =>
        Workspace
            .Published("paired trouser-trawl.csv --method straight-line --equal-above 44")
            .First.Has(2e-4, ("L25", 33.24), ("L50", 37.40), ("L75", 41.56), ("control_scale", 1.285));

    [Fact]
    public void Manual_table_7_23_with_its_weight_corrected_in_R() =>
        Workspace
            .Published(
                "covered shrimp-grid-bycatch.csv --codend excluded --cover passed --where species=turbot "
                    + "--method logit-regression"
            )
            .First.Has(2e-4, ("a", -5.37676), ("b", 0.2710754), ("L50", 19.83492));

    [Theory]
    [InlineData("straight-line")]
    [InlineData("logit-regression")]
    public void A_hand_method_with_no_middle_classes_fails(string method) =>
        Assert.Equal(
            "failed",
            Workspace
                .On(Trials.OneHaul([0, 0, 9, 9], [9, 9, 0, 0]).Csv("codend,cover"), $"covered --method {method}")
                .First.Status
        );

    [Fact]
    public void The_straight_line_mirrors_a_falling_curve() =>
        Workspace
            .Published("covered cod-trap-covered.csv --method straight-line --codend cover --cover codend")
            .First.Has(2e-4, ("L75", 40.82), ("L50", 43.96), ("L25", 47.09));

    [Fact]
    public void A_paired_hand_method_needs_large_fish()
    {
        Workspace.Published("paired trouser-trawl.csv --method straight-line").IsRefused("--equal-above");
        Assert.Contains(
            "--equal-above",
            Workspace
                .Published("paired trouser-trawl.csv --method straight-line --equal-above 99")
                .First.Message("not-identified")
        );
    }

    [Fact]
    public void The_spline_follows_a_curve_that_no_sigmoid_can()
    {
        static double Kept(double length) =>
            (0.5 / (1 + Math.Exp((25 - length) / 2))) + (0.5 / (1 + Math.Exp((45 - length) / 2)));
        Haul[] hauls =
        [
            new(
                "1",
                Enumerable
                    .Range(16, 39)
                    .Select(length => new CatchAtLength(length, [2000 * Kept(length), 2000 * (1 - Kept(length))]))
            ),
        ];

        var fit = TowedGear.CoveredSpline(hauls);

        Assert.All((double[])[22, 28, 35, 42, 48], length =>
            Assert.Equal(Kept(length), fit.RetentionAt(length).Value!.Value, 0.015)
        );
        Assert.Equal(20, fit.SelectionRange!.Value!.Value, 0.3);
    }

    [Fact]
    public void The_spline_agrees_with_the_logistic_when_that_is_the_truth()
    {
        var (spline, logistic) = (
            Workspace.Published("covered simulated-codend.csv --curve spline").First,
            Workspace.Published("covered simulated-codend.csv").First
        );

        Assert.Equal(logistic["L50"], spline["L50"], 0.15);
        Near.Relative(logistic["L50/se"], spline["L50/se"], 0.1);
    }

    [Theory]
    [InlineData("--bootstrap 0", 1e-6)]
    [InlineData("--method fryer", 1e-6)]
    [InlineData("--bootstrap 3000", 0.04)]
    public void A_difference_has_the_variances_of_both_groups(string options, double within)
    {
        var results = Workspace.Published($"{TwoMeshes} {options} --at 27").Results;

        Assert.Equal("mesh=100 vs mesh=80", results[2].Label);
        foreach (
            var (name, difference) in (ReadOnlySpan<(string, string)>)
                [("L50", "L50_difference"), ("SR", "SR_difference"), ("retention@27", "retention_difference@27")]
        )
        {
            Assert.Equal(results[1][name] - results[0][name], results[2][difference], 1e-9);
            Near.Relative(
                double.Hypot(results[0][$"{name}/se"], results[1][$"{name}/se"]),
                results[2][$"{difference}/se"],
                within,
                name
            );
        }

        Assert.InRange(6, results[2]["L50_difference/lower"], results[2]["L50_difference/upper"]);
        Assert.Equal(options == "--bootstrap 0", results[2].Codes.Contains("few-hauls"));
    }

    [Fact]
    public void A_difference_needs_groups() =>
        Workspace.Published("covered simulated-meshes.csv --compare-groups").IsRefused("--by");
}
