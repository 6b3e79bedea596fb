using Ogive.Counts;
using Ogive.Curves;
using Ogive.Fitting;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Selectivity.Trouser;

namespace Ogive.Tests.Selectivity;

public class ThreePartTests
{
    private const string Turbot = "three-part turbot-three-part.csv";

    [Fact]
    public void Sun_appendix_B_5_equal_split() =>
        Workspace
            .Published($"{Turbot} --method two-stage --split 0.5")
            .First.Has(
                2e-4,
                ("L50", 48.49284),
                ("SR", 11.61498),
                ("L50/se", 0.791772),
                ("forepart_a", -6.263537),
                ("forepart_b", 0.1792835),
                ("forepart_c", -0.00174359),
                ("forepart_mode", 51.41217)
            );

    [Fact]
    public void Sun_appendix_B_5_estimated_split()
    {
        var result = Workspace.Published($"{Turbot} --method two-stage").First;
        result.Has(
            2e-4,
            ("L50", 45.28466),
            ("L50/se", 1.796678),
            ("split", 0.421977),
            ("forepart_mode", 50.30151),
            ("forepart_a/se", 1.6090649),
            ("forepart_c/se", 0.0007145834)
        );
        Assert.Contains("two-stage", result.Codes);
    }

    [Fact]
    public void The_joint_fit_matches_R() =>
        Workspace
            .Published(Turbot)
            .First.Has(
                1e-3,
                ("L50", 44.87893),
                ("SR", 8.92693),
                ("split", 0.413664),
                ("forepart_mode", 50.21149),
                ("forepart_sd", 16.04199),
                ("deviance", 226.4022)
            );

    [Fact]
    public void The_whole_gear_and_the_undersized_shares_follow_from_the_parts()
    {
        var result = Workspace.Published($"{Turbot} --at 45 --min-size 45 --limit 0.15").First;
        var rows = Repository
            .Read("examples/turbot-three-part.csv")
            .Split('\n')[1..^1]
            .Select(line => Array.ConvertAll(line.Split(','), double.Parse))
            .ToList();
        double Whole(IEnumerable<double[]> some) => some.Sum(row => (row[1] / result["split"]) + row[3]);

        result.Has(
            1e-9,
            ("whole_retention@45", 1 - ((1 - result["forepart_retention@45"]) * (1 - result["retention@45"]))),
            ("test_undersized", rows.Where(row => row[0] < 45).Sum(row => row[1]) / rows.Sum(row => row[1])),
            ("whole_undersized", Whole(rows.Where(row => row[0] < 45)) / Whole(rows))
        );
        Near.Relative(
            Math.Sqrt(result["test_undersized"] * (1 - result["test_undersized"]) / rows.Sum(row => row[1])),
            result["test_undersized/se"],
            1e-6
        );
        Assert.Contains("clearly over the limit of 15%", result.Summary);
    }

    [Theory]
    [InlineData("normal", "joint")]
    [InlineData("gamma", "joint")]
    [InlineData("lognormal", "two-stage")]
    public void Expected_counts_by_side_give_back_each_bell(string bell, string method)
    {
        // The textbook densities, each with its mode at 40, over their height there.
        (Func<double, double> Height, double Sd) truth = bell switch
        {
            "normal" => (l => Math.Exp(-(l - 40) * (l - 40) / 128), 8),
            "gamma" => (
                l =>
                    MathNet.Numerics.Distributions.Gamma.PDF(21, 0.5, l)
                    / MathNet.Numerics.Distributions.Gamma.PDF(21, 0.5, 40),
                Math.Sqrt(21) / 0.5
            ),
            _ => (
                l => Math.Exp(-Math.Pow(Math.Log(l / 40) / 0.2, 2) / 2),
                new MathNet.Numerics.Distributions.LogNormal(Math.Log(40) + 0.04, 0.2).StdDev
            ),
        };
        var table = Expected(truth.Height).Csv("test,control,forepart_test,forepart_control");

        Workspace
            .On(table, $"three-part --forepart-curve {bell} --method {method}")
            .First.Has(
                1e-5,
                ("L50", 35),
                ("split", 0.4),
                ("forepart_mode", 40),
                ("forepart_peak", 0.3),
                ("forepart_sd", truth.Sd)
            );
    }

    [Fact]
    public void The_two_stage_bootstrap_refits_both_stages()
    {
        var (model, resampled) = (
            Workspace.Published($"{Turbot} --method two-stage").First,
            Workspace.Published($"{Turbot} --method two-stage --bootstrap 400").First
        );

        Near.Relative(model["L50/se"], resampled["L50/se"], 0.25);
        Assert.True(resampled["forepart_peak/se"] > 1.1 * model["forepart_peak/se"]);
    }

    [Fact]
    public void Derivatives_agree_with_finite_differences()
    {
        var sample = new Sample(Expected(length => Math.Exp(-(length - 40) * (length - 40) / 128)), 4);
        foreach (var bell in Forepart.Families)
        {
            var design = new ThreePartDesign(
                new(new(Curve.Richards, sample.Axis), Split.Estimated, sample),
                bell,
                sample,
                null
            );
            Assert.All(design.Starts().Take(4), start =>
                Derivatives.Agree(new Likelihood(design, new(sample, Subsampling.Offset, byHaul: false)), start)
            );
        }
    }

    [Fact]
    public void A_forepart_with_no_fish_or_no_bell_is_named()
    {
        Assert.Contains(
            "ogive paired",
            Workspace
                .On(Expected(_ => 0).Csv("test,control,forepart_test,forepart_control"), "three-part")
                .First.Message("empty-compartment")
        );
        Assert.Equal(
            "weak",
            Workspace.On(Expected(_ => 1).Csv("test,control,forepart_test,forepart_control"), "three-part").First.Status
        );
    }

    [Fact]
    public void Sparse_data_end_in_a_result_or_a_named_failure() => Replicates.Run(60, new(), () => (number, random) =>
            {
                var (sample, options) = (
                    new Sample(Trials.Sparse(random, 3), 3),
                    new SelectionOptions
                    {
                        Uncertainty = new() { Bootstrap = 20, Threads = 1 },
                    }
                );
                var fit =
                    number % 2 == 0
                        ? ThreePartFit.Joint(sample, Forepart.Families[number % 3], Split.Estimated, options)
                        : ThreePartFit.TwoStage(sample, Forepart.Families[number % 3], Split.PerHaul, options);
                Assert.True(
                    fit.Status == FitStatus.Failed ? fit.Warnings.Count > 0 : fit.Estimates["forepart_mode"].Value > 0
                );
            });

    private static Haul[] Expected(Func<double, double> bell) =>
        [
            new(
                "1",
                Enumerable
                    .Range(15, 50)
                    .Select(length =>
                    {
                        var (meshed, kept) = (0.3 * bell(length), 1 / (1 + Math.Exp((35.0 - length) / 3)));
                        return new CatchAtLength(
                            length,
                            [400 * (1 - meshed) * kept, 600 * (1 - meshed), 400 * meshed, 600 * meshed]
                        );
                    })
            ),
        ];

    [Fact]
    public void The_population_is_twice_the_control_and_the_forepart_for_each_tow()
    {
        var rows = Repository.Read("examples/turbot-three-part.csv");

        var answer = Workspace
            .On(Warnings.Inputs.Hauls(rows, rows), "three-part --bootstrap 0 --min-size 45 --at 45")
            .First;

        // At 45 cm the control has 121 fish and the forepart 57.
        var at = Array.IndexOf(answer.Column("population", "length"), 45);
        Assert.Equal(299, answer.Column("population", "number")[at]);
        Assert.Equal(57 / 299.0, answer.Column("population", "meshed")[at], 1e-12);
        Assert.InRange(answer["kept_below"], 15, 100 * answer["whole_retention@45"]);
        answer.Has(0.1, ("undersized", answer["whole_undersized"]));
    }

    /// <summary>The figures are those of R's qqnorm and qqline, from tests/reference/sequence.R.</summary>
    [Fact]
    public void The_quantile_plot_of_the_forepart_is_Rs()
    {
        var (analysis, example) = Analyses.Catalog.Examples.Single(each => each.Example.Name == "turbot-three-part");

        var figure = analysis
            .Run(example.Request())
            .Outcomes[0]
            .Figures()
            .Single(each => each.Name == "forepart-quantiles");

        var points = figure.Panels[0].Layers.OfType<Analyses.Results.Points>().Single().Marks.ToList();
        var end = figure.Panels[0].Layers.OfType<Analyses.Results.Line>().Single().Marks.Last();
        Assert.Equal(37, points.Count);
        Assert.Equal(2.211127, points[^1].X, 1e-6);
        Assert.Equal(points.Max(point => point.Y), points[^1].Y);
        Assert.Equal(((0.08045977 + 0.2307692) / 2) + (2.211127 * (0.2307692 - 0.08045977) / 1.3489795), end.Y, 1e-6);
    }
}
