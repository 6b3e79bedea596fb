using Ogive.Comparison;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Comparison;

/// <summary>The figures from R are printed by tests/reference/designs.R.</summary>
public class CatchComparisonTests
{
    private const string Twin = "compare simulated-twin.csv --at 20,30,40";

    private static ComparisonOptions Quick =>
        new()
        {
            Curve = ComparisonCurve.Polynomial,
            Permutations = 200,
            Uncertainty = new() { Bootstrap = 0, Threads = 1 },
        };

    [Fact]
    public void A_polynomial_matches_glm() =>
        Workspace
            .Published($"{Twin} --degree 2 --bootstrap 0")
            .First.Has(
                1e-5,
                ("share@20", 0.047471694),
                ("share@30", 0.281416360),
                ("share@40", 0.473685242),
                ("share@30/se", 0.0070220034),
                ("ratio@30", 0.281416360 / (1 - 0.281416360))
            );

    [Fact]
    public void The_average_matches_R() =>
        Workspace
            .Published($"{Twin} --curve averaged")
            .First.Has(1e-5, ("share@20", 0.062491787), ("share@30", 0.278986437), ("share@40", 0.469189904));

    [Fact]
    public void The_spline_is_looser_than_mgcvs_but_within_an_error_of_it()
    {
        var result = Workspace.Published(Twin).First;

        Assert.All(
            [("share@20", 0.064661676), ("share@30", 0.275230965), ("share@40", 0.467527629)],
            ((string Name, double Value) mgcv) => Assert.Equal(mgcv.Value, result[mgcv.Name], result[$"{mgcv.Name}/se"])
        );
    }

    [Fact]
    public void The_indicators_match_R_and_the_verdict_names_the_small_fish()
    {
        var result = Workspace.Published($"{Twin} --min-size 300mm").First;

        result.Has(1e-6, ("kept_below", 21.1155378), ("kept_above", 70.0806952), ("test_undersized", 0.1234472));
        Assert.Matches(
            @"^The gears differ \(p [<=] 0.00\d\): the test gear catches fewer fish at lengths from 1\d to 3\d cm\. ",
            result.Summary
        );
        Assert.Matches(
            @"undersized catch changes by −79% \(95% interval −8\d% to −7\d%\), and the legal catch by −30% ",
            result.Summary
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Identical_gears_seldom_differ(bool unpaired)
    {
        var differ = new bool[400];
        Replicates.Run(differ.Length, new(), () => (run, random) =>
                differ[run] = CatchComparison
                    .Fit(
                        new TwinTrial
                        {
                            Hauls = 10,
                            Fish = 150,
                            IsUnpaired = unpaired,
                        }.Draw(random),
                        Quick
                    )
                    .GearsDiffer!.Value);

        Assert.InRange(differ.Count(each => each) / 400.0, 0.025, 0.075);
    }

    [Theory]
    [InlineData(1, null, 0)]
    [InlineData(5, true, 0)]
    [InlineData(10, true, 512)]
    public void A_verdict_needs_two_pairs_and_ten_are_permuted(int hauls, bool? verdict, int permutations)
    {
        var fit = CatchComparison.Fit(
            new TwinTrial { Hauls = hauls, L50 = [38, 22] }.Draw(new SeededRandom(1)),
            Quick with
            {
                Permutations = 1000,
            }
        );

        Assert.Equal(verdict, fit.GearsDiffer);
        Assert.Equal(permutations, fit.Statistics["permutations"]);
    }

    [Theory]
    [InlineData(false, Subsampling.Offset)]
    [InlineData(false, Subsampling.Raise)]
    [InlineData(true, Subsampling.Ignore)]
    public void Half_the_catch_is_a_difference_with_no_length_effect_unless_it_is_half_the_effort(
        bool unpaired,
        Subsampling subsampling
    )
    {
        var hauls = new TwinTrial
        {
            Hauls = 24,
            IsUnpaired = unpaired,
            Variation = 0.3,
        }
            .Draw(new SeededRandom(2))
            .Change(classes => classes.Select(c => new CatchAtLength(c.Length, [c.Counts[0] / 2, c.Counts[1]])));

        var (plain, corrected) = (
            CatchComparison.Fit(hauls, Quick with { Subsampling = subsampling }),
            CatchComparison.Fit(hauls, Quick with { Subsampling = subsampling, EffortRatio = 0.5 })
        );

        Assert.True(plain.GearsDiffer);
        Assert.True(plain.Statistics["no_length_effect_p_value"] > 0.05);
        Assert.False(corrected.GearsDiffer);
        Near.Relative(2 * plain.RatioAt(30).Value!.Value, corrected.RatioAt(30).Value, 1e-6);
        Near.Relative(2 * plain.Estimates["catch_ratio"].Value!.Value, corrected.Estimates["catch_ratio"].Value, 1e-9);
    }

    [Fact]
    public void Efforts_can_come_from_a_column_of_the_long_layout()
    {
        var rows =
            from haul in Enumerable.Range(1, 6)
            from length in Enumerable.Range(20, 5)
            from gear in (string[])["test", "control"]
            let minutes = gear == "test" ? 10 * haul : 30
            select $"{haul},{gear},{minutes},{length},{minutes * length}\n";

        Workspace
            .On(
                "haul,gear,minutes,length,count\n" + string.Concat(rows),
                "compare --efforts minutes --at 22 --degree 1 --bootstrap 0"
            )
            .First.Has(1e-8, ("ratio@22", 1), ("catch_ratio", 1));
    }

    [Fact]
    public void Unpaired_gears_are_compared_within_their_blocks()
    {
        // The gears are equal, but most of the test gear's hauls were on the rich ground.
        static Haul On(string ground, int number, int gear) =>
            new(
                $"{ground}{number}",
                Enumerable
                    .Range(20, 6)
                    .Select(length => new CatchAtLength(
                        length,
                        [.. ((int[])[0, 1]).Select(j => j != gear ? 0 : (ground == "rich" ? 100.0 : 10) + length)]
                    ))
            )
            {
                Block = ground,
            };
        var hauls = Enumerable
            .Range(0, 8)
            .SelectMany(i => new[] { On("rich", i, i < 6 ? 0 : 1), On("poor", i, i < 2 ? 0 : 1) })
            .ToList();

        var fit = CatchComparison.Fit(hauls, Quick);

        Assert.Equal(1, fit.RatioAt(22).Value!.Value, 1e-6);
        Assert.Equal(1, fit.Estimates["catch_ratio"].Value!.Value, 1e-9);
        Assert.True(
            CatchComparison.Fit(hauls.Select(haul => new Haul(haul.Name, haul.Classes)), Quick).RatioAt(22).Value > 1.5
        );
    }

    [Fact]
    public void Curves_are_ranked_and_groups_compared()
    {
        var table = new TwinTrial { Hauls = 12, L50 = [31, 28] }
            .Draw(new SeededRandom(1))
            .Csv("test,control")
            .Replace("haul,", "side,haul,");
        table = string.Join(
            '\n',
            table
                .TrimEnd()
                .Split('\n')
                .Select((line, i) => i == 0 ? line : $"{(i % 82 is > 0 and <= 41 ? "port" : "starboard")},{line}")
        );

        var groups = Workspace.On(table, "compare --by side --compare-groups --at 28 --bootstrap 200").Results;

        Assert.Equal(groups[1]["share@28"] - groups[0]["share@28"], groups[2]["share_difference@28"], 1e-9);
        Assert.Equal(
            ["averaged", "polynomial", "spline"],
            Workspace.On(table, "compare --curve all --bootstrap 0").Results.Select(result => result.Model).Order()
        );
    }

    [Fact]
    public void Blocks_of_pairs_are_permuted_whole()
    {
        var hauls = new TwinTrial { Hauls = 20, L50 = [38, 22] }
            .Draw(new SeededRandom(1))
            .Select((haul, i) => new Haul(haul.Name, haul.Classes) { Block = $"{i / 2}" });

        Assert.Equal(
            1.0 / 512,
            CatchComparison.Fit(hauls, Quick with { Permutations = 1000 }).Statistics["same_catch_p_value"]
        );
    }

    [Theory]
    [InlineData(ComparisonCurve.Spline)]
    [InlineData(ComparisonCurve.Averaged)]
    public void The_unit_of_length_and_the_threads_change_nothing(ComparisonCurve curve)
    {
        var hauls = new TwinTrial { Hauls = 12, L50 = [30, 28] }.Draw(new SeededRandom(3));
        var cm = CatchComparison.Fit(
            hauls,
            new()
            {
                Curve = curve,
                Uncertainty = new() { Bootstrap = 50, Threads = 1 },
            }
        );
        var mm = CatchComparison.Fit(
            hauls.Change(classes => classes.Select(c => new CatchAtLength(10 * c.Length, c.Counts))),
            new()
            {
                Curve = curve,
                Uncertainty = new() { Bootstrap = 50 },
            }
        );

        Near.Relative(cm.RatioAt(25).Upper!.Value, mm.RatioAt(250).Upper, 1e-6);
        Assert.Equal(cm.Statistics["same_catch_p_value"], mm.Statistics["same_catch_p_value"]);
    }

    [Fact]
    public void Sparse_data_end_in_a_result_or_a_named_failure() => Replicates.Run(300, new(), () => (number, random) =>
            {
                var options = new ComparisonOptions
                {
                    Curve = (ComparisonCurve)(number % 3),
                    MinimumSize = 15,
                    Permutations = 100,
                    Uncertainty = new() { Bootstrap = 20, Threads = 1 },
                };
                var fit = CatchComparison.Fit(
                    Trials.Sparse(random),
                    options with
                    {
                        Subsampling = (Subsampling)random.Next(3),
                    }
                );
                Assert.True(
                    fit.Status == FitStatus.Failed
                        ? fit.Warnings.Count > 0
                        : fit.Estimates["catch_ratio"].Value > 0 && fit.Band().Count > 0
                );
            });
}
