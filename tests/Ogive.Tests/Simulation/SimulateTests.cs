using Ogive.Simulation;

namespace Ogive.Tests.Simulation;

public class SimulateTests
{
    [Theory]
    [InlineData("covered", "--l50 250 --fractions 0.5,0.1", "", "L50", 250)]
    [InlineData("covered", "--sr 4 --curve gompertz", "--curve gompertz", "SR", 4)]
    [InlineData("paired", "--split 0.6", "", "split", 0.6)]
    [InlineData("three-part", "--forepart-peak 0.3", "", "forepart_peak", 0.3)]
    [InlineData("two-gear", "--control-l50 26", "", "control_L50", 26)]
    [InlineData("compare", "--control-l50 30 --split 0.6", "", "catch_ratio", 1.5)]
    public void An_analysis_reads_the_file_as_it_is_and_finds_the_truth(
        string design,
        string truth,
        string options,
        string name,
        double value
    )
    {
        using var space = new Workspace();
        space.Write("made.csv", space.Run($"simulate {design} --hauls 1 --fish 1000000 --l50-sd 0 {truth}").Output);
        var answer = space.Run($"{design} made.csv {options} --json").First;
        Assert.Equal(value, answer[name], Math.Min(4 * answer[name + "/se"], 0.05 * value));
        Assert.DoesNotContain("rows-skipped", answer.Codes);
    }

    [Theory]
    [InlineData("gillnet --meshes 60,50.5", "haul,length,50.5,60")]
    [InlineData("direct", "haul,length,catch,population")]
    [InlineData("dredge", "haul,length,caught,missed")]
    public void A_file_says_that_it_is_simulated_and_its_seed_fixes_it(string design, string header)
    {
        using var space = new Workspace();
        var text = space.Run($"simulate {design}").Output;
        Assert.StartsWith("# Simulated", text);
        Assert.Equal(header, text.Split('\n')[1]);
        Assert.Equal(text, space.Run($"simulate {design} --seed 1").Output);
        Assert.NotEqual(text.Split('\n')[2..], space.Run($"simulate {design} --seed 2").Output.Split('\n')[2..]);
    }

    [Theory]
    [InlineData("Normal", 8)]
    [InlineData("NormalLocation", 4)]
    [InlineData("Lognormal", 8)]
    [InlineData("Gamma", 8)]
    public void A_mesh_twice_the_smallest_has_twice_its_mode_and_the_stated_spread(string bell, double sd)
    {
        var nets = SimulatedGear.Nets(Enum.Parse<SimulatedBell>(bell), mode: 30, sd: 4, [1, 2]);
        var curve = Enumerable
            .Range(1, 2000)
            .Select(i => (Length: i / 10.0, Height: nets(i / 10.0, new(0, 1))[1]))
            .ToList();
        double Moment(int power) =>
            curve.Sum(point => Math.Pow(point.Length, power) * point.Height) / curve.Sum(point => point.Height);
        Assert.Equal((60, 1), curve.MaxBy(point => point.Height));
        Assert.Equal(sd, Math.Sqrt(Moment(2) - (Moment(1) * Moment(1))), 1e-6);
    }

    [Theory]
    [InlineData("covered --fractions 0.5", "codend, cover")]
    [InlineData("gillnet --meshes 50,50", "different sizes")]
    [InlineData("paired --hauls 0", "--hauls")]
    public void Bad_options_are_refused(string command, string words) =>
        Workspace.Published("simulate " + command).IsRefused(words);
}
