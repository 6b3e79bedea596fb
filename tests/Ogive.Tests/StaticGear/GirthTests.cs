using Ogive.Resampling;
using Ogive.StaticGear;

namespace Ogive.Tests.StaticGear;

public class GirthTests
{
    private const string Mackerel = "girth --head-line 0.38,0.21,0.7 --max-line 0.51,-2.51,1.1";

    [Fact]
    public void The_mackerel_lines_of_case_QB_9_match_R() =>
        Workspace
            .Published($"{Mackerel} --mesh 86mm --length-unit cm --at 40,46")
            .First.Has(
                1e-6,
                ("retention@40", 0.7308826),
                ("retention@46", 0.2418848),
                ("rule_length", ((1.25 * 17.2) + 2.51) / 0.51)
            );

    [Fact]
    public void Measured_fish_match_R() =>
        Workspace
            .Published("girth simulated-girths.csv --mesh 100mm --target 45")
            .First.Has(
                1e-5,
                ("head_slope", 0.40210614),
                ("head_slope/se", 0.011980106),
                ("head_intercept/se", 0.589712),
                ("max_sd", 0.68364852),
                ("mode", 48.191325),
                ("target_mesh", 9.2438476)
            );

    [Fact]
    public void The_mesh_for_a_target_peaks_there() =>
        Workspace
            .Published($"{Mackerel} --target 50")
            .First.Has(1e-8, ("mode", 50), ("rule_mesh", ((0.51 * 50) - 2.51) / 2.5));

    [Fact]
    public void The_error_of_the_mode_is_its_spread_over_samples_whose_girths_are_correlated()
    {
        var random = new SeededRandom(1);
        MeasuredFish Draw(int length, double fat) =>
            new(length, (0.4 * length) + (0.5 * fat) + (0.2 * random.NextNormal()), (0.5 * length) + fat);
        var modes = Enumerable
            .Range(0, 300)
            .Select(_ =>
                Girths.Fit(Enumerable.Range(30, 40).Select(length => Draw(length, random.NextNormal())), 10).Estimates[
                    "mode"
                ]
            )
            .ToList();
        Near.Relative(
            MathNet.Numerics.Statistics.Statistics.StandardDeviation(modes.Select(mode => mode.Value)),
            modes.Average(mode => mode.StandardError),
            0.12
        );
    }

    [Theory]
    [InlineData("girth --mesh 8", "--head-line")]
    [InlineData(Mackerel, "--target")]
    [InlineData("girth --mesh 8 --head-line 0.38,0.21 --max-line 0.51,-2.51,1.1", "three numbers")]
    public void Missing_input_is_named(string command, string words) => Workspace.Published(command).IsRefused(words);

    [Theory]
    [InlineData("--mesh 10 --head-girth 3 --max-girth 2", "failed", "not-identified")]
    [InlineData("--mesh 100", "weak", "extrapolated")]
    public void Swapped_girths_or_a_mesh_in_another_unit_are_noticed(string options, string status, string code)
    {
        var fit = Workspace.Published($"girth simulated-girths.csv {options}").First;
        Assert.Equal(status, fit.Status);
        Assert.Contains(code, fit.Codes);
    }
}
