using Ogive.Tests.Warnings;

namespace Ogive.Tests.StaticGear;

/// <summary>The figures called R's come from tests/reference/sequence.R.</summary>
public class FurtherBellTests
{
    [Fact]
    public void Pearsons_bell_agrees_with_R()
    {
        var answer = Workspace.Published("gillnet sockeye-gillnets.csv --curve pearson --mesh 15").First;

        answer.Has(
            1e-5,
            ("mode", 54.11593),
            ("sigma", 6.022841),
            ("theta", 1.890649),
            ("lambda", -1.641806),
            ("width", 8.793347),
            ("sd", 9.266626),
            ("mesh_width", 8.793347 * 15 / 13.5)
        );
        Near.Relative(8.793347 * 14 / 13.5, answer.Column("meshes", "width")[1], 1e-5);
    }

    [Fact]
    public void A_floor_for_tangled_fish_agrees_with_R_and_is_profiled()
    {
        var answer = Workspace.Published("gillnet sockeye-gillnets.csv --tangling --at 40,75").First;

        answer.Has(1e-4, ("mode", 54.83133), ("sd", 3.895036), ("tangling", 0.1962751), ("retention@75", 0.1962751));
        Near.Relative(Math.Exp(-Math.Pow((40 - 54.83133) / 3.895036, 2) / 2), answer["retention@40"], 2e-3);
        Assert.Contains("profile likelihood", answer.Json.GetProperty("method").GetString());
        Assert.Contains("still caught at 19.6% of that rate", answer.Summary);
    }

    [Fact]
    public void A_simulated_pearson_bell_with_long_tails_has_a_width_and_no_sd()
    {
        var nets = Inputs.Simulated("gillnet --curve pearson --sd 3 --hauls 1 --fish 500000");

        var answer = Workspace.On(nets, "gillnet --curve pearson").First;

        answer.Has(0.03, ("mode", 30), ("sigma", 3), ("theta", 1.2), ("lambda", -1.5));
        Assert.Throws<KeyNotFoundException>(() => answer["sd"]);
    }

    [Fact]
    public void A_simulated_floor_is_found()
    {
        var nets = Inputs.Simulated("gillnet --curve normal-location --tangling 0.1 --hauls 1 --fish 500000");

        Workspace
            .On(nets, "gillnet --curve normal-location --tangling")
            .First.Has(0.03, ("mode", 30), ("tangling", 0.1));
    }

    [Fact]
    public void Two_bells_take_no_floor() =>
        Workspace.Published("gillnet sockeye-gillnets.csv --tangling --curve bi-normal").IsRefused("second bell");

    [Theory]
    [InlineData("length_cm,girth_cm", "")]
    [InlineData("length_cm,max_girth_cm", "--head-girth none")]
    public void One_girth_gives_the_line_and_the_rule_of_thumb_as_R_does(string header, string options)
    {
        var rows = Repository
            .Read("examples/simulated-girths.csv")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(row => row.Split(','))
            .Select(cells => $"{cells[0]},{cells[2]}\n");

        var answer = Workspace
            .On($"{header}\n{string.Concat(rows)}", $"girth --mesh 100mm --target 53.35706 {options}")
            .First;

        answer.Has(1e-6, ("rule_length", 53.35706), ("rule_length/lower", 52.96225), ("rule_mesh", 10));
        Assert.StartsWith("By the rule of thumb, mesh 10 best catches fish of length 53.36 cm", answer.Summary);
        Assert.Equal(["planning-aid"], answer.Codes);
    }

    [Fact]
    public void Fractions_beside_the_meshes_are_no_unused_columns()
    {
        var nets = Inputs.Classes(
            "M50,M60,M50_fraction,M60_fraction",
            "9 30 22 6 1",
            "1 4 20 33 12",
            "0.5 0.5 0.5 0.5 0.5",
            "1 1 1 1 1"
        );

        Assert.DoesNotContain("columns-unused", Workspace.On(nets, "gillnet").First.Codes);
    }
}
