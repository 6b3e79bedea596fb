using Ogive.Curves;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Tests.Selectivity;

public class JudgementTests
{
    [Theory]
    [InlineData(
        new double[] { 0, 0, 0, 8, 12, 7 },
        new double[] { 14, 9, 11, 0, 0, 0 },
        FitStatus.Failed,
        "separation"
    )]
    [InlineData(
        new double[] { 0, 0, 4, 8, 12, 7 },
        new double[] { 14, 9, 11, 0, 0, 0 },
        FitStatus.Failed,
        "separation"
    )]
    [InlineData(new double[] { 3, 9, 11, 8 }, new double[] { 0, 0, 0, 0 }, FitStatus.Failed, "empty-compartment")]
    [InlineData(new double[] { 0, 0 }, new double[] { 0, 0 }, FitStatus.Failed, "no-fish")]
    [InlineData(new double[] { 0, 5 }, new double[] { 0, 7 }, FitStatus.Failed, "not-identified")]
    [InlineData(new double[] { 10, 10, 10, 10 }, new double[] { 10, 10, 10, 10 }, FitStatus.Failed, "not-identified")]
    [InlineData(new double[] { 5, 4, 6, 5, 6 }, new double[] { 5, 6, 5, 5, 4 }, FitStatus.Weak, "not-identified")]
    [InlineData(new double[] { 0, 1, 99, 100 }, new double[] { 100, 99, 1, 0 }, FitStatus.Weak, "not-identified")]
    [InlineData(new double[] { 70, 80, 88, 93, 96 }, new double[] { 30, 20, 12, 7, 4 }, FitStatus.Weak, "extrapolated")]
    [InlineData(
        new double[] { 4500, 4700, 5000, 5300, 5500 },
        new double[] { 5500, 5300, 5000, 4700, 4500 },
        FitStatus.Weak,
        "extrapolated"
    )]
    [InlineData(
        new double[] { 5, 45, 20, 80, 55, 95 },
        new double[] { 95, 55, 80, 20, 45, 5 },
        FitStatus.Ok,
        "poor-fit"
    )]
    public void Each_fault_has_its_status_and_warning(double[] codend, double[] cover, FitStatus status, string code)
    {
        var fit = TowedGear.Covered(Trials.OneHaul(codend, cover));

        Assert.Contains(code, fit.Codes());
        Assert.Equal(status, fit.Status);
        Assert.Equal(status == FitStatus.Failed, fit.Estimates.Count == 0);
    }

    [Fact]
    public void Separation_says_where_the_step_is() =>
        Assert.Contains(
            "between 22 and 23",
            TowedGear.Covered(Trials.OneHaul([0, 0, 0, 8, 12], [14, 9, 11, 0, 0])).Warnings[0].Message
        );

    [Fact]
    public void A_share_that_never_levels_off_is_weak()
    {
        var fit = TowedGear.Paired(Trials.OneHaul([5, 10, 20, 41, 85, 180], [100, 100, 100, 100, 100, 100]));

        Assert.Equal(FitStatus.Weak, fit.Status);
        Assert.Contains("at-boundary", fit.Codes());
    }

    [Fact]
    public void A_shape_that_levels_off_short_of_its_bound_is_at_the_boundary()
    {
        // Retention doubles with each class and then stops dead at 1, as only Richards with an infinite s does.
        var fit = TowedGear.Paired(
            Trials.OneHaul([4, 8, 16, 32, 64, 100, 100, 100], [100, 100, 100, 100, 100, 100, 100, 100]),
            options: new() { Curve = Curve.Richards }
        );

        Assert.Contains("at-boundary", fit.Codes());
        Assert.Equal(100, fit.Estimates["s"].Value!.Value, 1e-9);
    }

    [Fact]
    public void A_count_with_nothing_to_set_it_against_is_not_among_the_fish() =>
        Workspace
            .On("length,codend,cover\n20,1,19\n22,5,15\n24,10,10\n26,15,5\n28,4,NA\n", "covered")
            .First.Has(0, ("fish", 80), ("classes", 4));

    [Fact]
    public void Swapped_gears_give_no_curve() =>
        Assert.Equal(
            FitStatus.Failed,
            TowedGear.Paired(Trials.OneHaul([50, 50, 50, 50, 50, 50], [2, 8, 20, 35, 48, 50])).Status
        );

    [Fact]
    public void A_ceiling_cannot_be_told_from_the_split()
    {
        var fit = TowedGear.Paired(Trials.Simulated(1, split: 0.5), options: new() { Curve = Curve.Ceiling });

        Assert.Equal(FitStatus.Failed, fit.Status);
        Assert.Equal([new Remedy("split", "0.5")], fit.Warnings[0].Remedies);
    }

    [Fact]
    public void A_curve_that_stays_under_a_half_has_no_L50()
    {
        var fit = TowedGear.Covered(
            Trials.OneHaul([1, 5, 20, 35, 39, 40, 40], [99, 95, 80, 65, 61, 60, 60]),
            new() { Curve = Curve.Ceiling }
        );

        Assert.Equal(new Estimate(null), fit.L50);
        Assert.Contains("not-reached", fit.Codes());
        Assert.Equal(22, fit.Estimates["L50_inner"].Value!.Value, 0.05);
    }

    [Fact]
    public void A_thousand_sparse_data_sets_end_in_a_result_or_a_named_failure()
    {
        var statuses = new FitStatus[1000];
        Replicates.Run(statuses.Length, new(), () => (number, random) =>
            {
                var hauls = Trials.Sparse(random);
                var options = new SelectionOptions
                {
                    Curve = Curve.All[number % Curve.All.Count],
                    Subsampling = (Subsampling)random.Next(3),
                    Uncertainty = new()
                    {
                        Bootstrap = hauls.Count > 4 ? 20 : null,
                        Profile = number % 25 == 0,
                        Threads = 1,
                    },
                };
                var fit =
                    random.Next(2) == 0
                        ? TowedGear.Covered(hauls, options)
                        : TowedGear.Paired(
                            hauls,
                            new[] { Split.Estimated, Split.PerHaul, Split.Fixed(0.5) }[random.Next(3)],
                            options
                        );

                statuses[number] = fit.Status;
                Assert.True(fit.Status == FitStatus.Ok || fit.Warnings[0].Status == fit.Status);
                Assert.All(fit.Warnings, warning => Assert.DoesNotContain("NaN", warning.Message));
                if (fit.Status == FitStatus.Ok)
                {
                    var middle = fit.Estimates[options.Curve.HasInnerCurve ? "L50_inner" : "L50"];
                    Assert.True(middle.StandardError > 0, $"data set {number}");
                    Assert.InRange(fit.RetentionAt(15).Value!.Value, 0, 1);
                }
            });

        Assert.All(Enum.GetValues<FitStatus>(), status => Assert.True(statuses.Count(each => each == status) > 30));
    }
}
