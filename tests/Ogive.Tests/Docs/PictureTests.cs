using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ogive.Tests.Docs;

/// <summary>The manual's pictures and output are what Ogive gives. OGIVE_UPDATE_DOCS=1 makes them again.</summary>
public partial class PictureTests
{
    private const string Codend = "covered simulated-codend.csv";
    private const string Half = "--figure-width 88 --figure-height 55 --font-size 8";

    public static TheoryData<string> Diagrams =>
        [.. Diagram().Matches(Repository.Read("docs/choosing.md")).Select(link => link.Groups[1].Value)];

    [Theory]
    [InlineData("codend-curve", "simulated-codend", Codend, "curve")]
    [InlineData("codend-hauls", "simulated-codend", Codend, "hauls")]
    [InlineData("residuals-good", "simulated-codend", $"{Codend} {Half}", "residuals")]
    [InlineData("residuals-bad", "cod-trap", $"covered cod-trap-covered.csv --length-unit cm {Half}", "residuals")]
    [InlineData("grid-parts", "simulated-grid", "grid simulated-grid.csv --length-unit cm --bootstrap 200", "parts")]
    [InlineData("mesh-groups", "simulated-meshes", "covered simulated-meshes.csv --by mesh --bootstrap 200", "groups")]
    [InlineData("gillnet-curves", "sockeye", "gillnet sockeye-gillnets.csv --curve pearson --length-unit cm", "curve")]
    public void A_plot_is_what_its_command_draws(string picture, string example, string command, string figure)
    {
        using var space = new Workspace();
        space.Run($"example {example}");

        space.Run($"{command} --out out");

        Generated.Whole($"docs/images/{picture}.svg", space.Read($"out/{figure}.svg"));
    }

    [Theory]
    [MemberData(nameof(Diagrams))]
    public void A_diagram_is_the_pages(string name)
    {
        var all = XElement.Parse(Repository.Read("src/Ogive.Page/Assets/diagrams.svg")).Elements().ToList();
        XElement Part(string id) => all.Single(each => each.Attribute("id")?.Value == id);
        string Plain(XElement element) =>
            element.ToString(SaveOptions.DisableFormatting).Replace($" xmlns=\"{element.Name.Namespace}\"", "");

        Generated.Whole(
            $"docs/images/gear-{name}.svg",
            $$"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 56" width="120" height="56">
            <style>
            svg { fill: none; stroke: #7a8494; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }
            .a { stroke: #1f7fc1; stroke-width: 2.2; } .b { stroke: #d0650f; stroke-width: 1.8; } use { fill: #7a8494; }
            </style>
            <defs>{{Plain(Part("fish"))}}</defs>
            {{string.Concat(Part(name).Elements().Select(Plain))}}
            </svg>

            """
        );
    }

    [Fact]
    public void The_tutorial_shows_real_output()
    {
        using var space = new Workspace();
        space.Run("example simulated-codend");

        var answer = space.Run($"{Codend} --mesh 100mm").Output.Split("\n\n").Take(3);

        var rows = space.Read("simulated-codend.csv").Split('\n').Where((row, place) => place is 0 or (> 12 and < 16));
        Generated.Block("docs/tutorial.md", "file", $"```text\n{string.Join('\n', rows)}\n```\n");
        Generated.Block("docs/tutorial.md", "output", $"```text\n{string.Join("\n\n", answer)}\n```\n");
    }

    [GeneratedRegex(@"images/gear-([a-z-]+)\.svg")]
    private static partial Regex Diagram();
}
