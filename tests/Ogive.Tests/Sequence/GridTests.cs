using Ogive.Selectivity;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Sequence;

/// <summary>The figures called R's come from tests/reference/sequence.R.</summary>
public class GridTests
{
    private const string Escape = "grid simulated-grid.csv --bootstrap 0";
    private const string Pass = "grid simulated-nordmore.csv --bootstrap 0";

    [Fact]
    public void An_escape_grid_agrees_with_R()
    {
        var answer = Workspace.Published($"{Escape} --kind escape --information observed --mesh 13").First;

        answer.Has(
            1e-5,
            ("contact", 0.7488899),
            ("L50_device", 52.12624),
            ("SR_device", 6.757017),
            ("L50_codend", 41.89053),
            ("SR_codend", 9.051437),
            ("L50", 50.95889),
            ("SR", 8.841499),
            ("SF_codend", 41.89053 / 13),
            ("full_contact_likelihood_ratio", 1561.672)
        );
        answer.Has(2e-3, ("contact/se", 0.004749921), ("L50_device/se", 0.1423294), ("SR_codend/se", 0.1736748));
        Assert.Equal("ok", answer.Status);
        Assert.DoesNotContain("taken as", answer.Summary);
        Assert.Contains("74.9% meet the grid or panel, whose own L50 is 52.13; the codend’s is 41.89.", answer.Summary);
    }

    [Fact]
    public void A_grid_that_fish_must_pass_agrees_with_R()
    {
        var answer = Workspace.Published($"{Pass} --kind pass --length-unit cm").First;

        answer.Has(
            1e-5,
            ("contact", 0.8426011),
            ("L50_device", 17.03264),
            ("SR_device", 4.029576),
            ("L50_codend", 9.505597),
            ("SR_codend", 2.424257),
            ("peak_length", 12.70852),
            ("peak", 0.7297291)
        );
        Assert.StartsWith("The gear keeps most at a length of 12.7", answer.Summary);
        Assert.Contains("where it holds 73% of the fish", answer.Summary);
    }

    [Theory]
    [InlineData(Escape, "escape", "smaller ones, so it was taken as an escape device")]
    [InlineData(Pass, "pass", "larger ones, so it was taken as one that they must pass")]
    public void The_kind_is_taken_from_the_data_and_said(string command, string kind, string words)
    {
        var answer = Workspace.Published(command).First;

        Assert.Equal(kind, answer.Model);
        Assert.Contains(words, answer.Summary);
    }

    [Fact]
    public void The_parts_at_a_length_multiply_to_the_whole()
    {
        var answer = Workspace.Published($"{Escape} --at 50").First;

        var onward = 1 - (0.7488899 / (1 + Math.Pow(9, (50 - 52.12624) / 6.757017)));
        var kept = 1 / (1 + Math.Pow(9, (41.89053 - 50) / 9.051437));
        answer.Has(
            1e-5,
            ("reaching_codend@50", onward),
            ("codend_retention@50", kept),
            ("retention@50", onward * kept)
        );
    }

    [Fact]
    public void A_long_file_in_French_and_millimetres_gives_the_same_gear()
    {
        string[] names = ["grille", "housse", "cul"];
        var rows =
            from cells in Repository
                .Read("examples/simulated-grid.csv")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(row => row.Trim().Split(','))
            from j in Enumerable.Range(0, 3)
            where cells[2 + j] != "0"
            let millimetres = cells[1].Replace(".", "")
            select $"{cells[0]};{names[j]};{millimetres};{cells[2 + j]};{cells[5 + j].Replace('.', ',')};beau\n";

        var answer = Workspace
            .On(
                "Trait;Compartiment;Longueur (mm);Nombre;Fraction;Temps\n" + string.Concat(rows),
                "grid --bootstrap 0 --min-size 44cm"
            )
            .First;

        answer.Has(1e-5, ("L50", 509.5889), ("contact", 0.7488899), ("kept_below", 6.686039));
    }

    [Fact]
    public void The_test_of_full_contact_takes_half_the_chi_squared_tail()
    {
        var answer = Workspace.On(Inputs.Simulated("grid --hauls 1 --fish 1500 --contact 0.995"), "grid").First;

        var ratio = answer["full_contact_likelihood_ratio"];
        Assert.InRange(ratio, 0.01, 30);
        Near.Relative(
            MathNet.Numerics.Distributions.Normal.CDF(0, 1, -Math.Sqrt(ratio)),
            answer["full_contact_p_value"],
            1e-6
        );
    }

    [Theory]
    [InlineData("grid --kind escape", "grid", "L50_device", 39)]
    [InlineData("grid --kind pass --device-sr 3", "grid", "SR_device", 3)]
    [InlineData("covered --curve sequential --device-l50 42", "covered --curve sequential", "L50_device", 42)]
    [InlineData("covered --curve dual --contact 0.4", "covered --curve dual", "weight", 0.4)]
    [InlineData("paired --curve sequential --kind pass --split 0.4", "paired --kind pass --split 0.4", "contact", 0.7)]
    public void A_large_simulated_trial_gives_back_its_truth(string simulate, string analyse, string name, double truth)
    {
        var answer = Workspace.On(Inputs.Simulated($"{simulate} --hauls 1 --fish 1000000 --l50-sd 0"), analyse).First;

        answer.Has(0.02, (name, truth));
        Assert.Equal("ok", answer.Status);
    }

    [Fact]
    public void Two_compartments_are_sent_to_the_covered_analysis() =>
        Workspace.Published("grid shrimp-grid-bycatch.csv").IsRefused("ogive covered --grid", "excluded");

    [Fact]
    public void A_dual_curve_is_no_kind_of_grid() =>
        Assert.Equal(
            "kind",
            Assert.Throws<ArgumentOutOfRangeException>(() => TowedGear.Grid([], TwoStepCurve.Dual)).ParamName
        );

    [Fact]
    public void No_fish_is_a_failure_and_no_fault() =>
        Assert.Equal(FitStatus.Failed, TowedGear.Grid([]).Indicators(30).Status);
}
