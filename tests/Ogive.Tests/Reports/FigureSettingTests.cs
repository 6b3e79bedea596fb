using System.Xml.Linq;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Records;

namespace Ogive.Tests.Reports;

/// <summary>The size, ranges, labels, names and style of figures, from the command and from a study.</summary>
public sealed class FigureSettingTests : IDisposable
{
    private readonly Workspace space = new();

    public FigureSettingTests() => space.Write("data.csv", Samples.TwoHauls);

    public void Dispose() => space.Dispose();

    [Fact]
    public void No_analysis_has_a_setting_of_the_same_name_as_one_of_these() =>
        Assert.Empty(
            Catalog
                .All.SelectMany(each => each.Settings)
                .IntersectBy(PresentationSettings.All.Select(each => each.Name), each => each.Name)
        );

    [Theory]
    [InlineData("curve")]
    [InlineData("hauls")]
    public void A_figure_has_the_size_and_the_text_that_were_asked_for(string name)
    {
        space.Run("covered data.csv --out out --figure-width 12cm --figure-height 60 --font-size 8");

        var svg = Figure(name).Element("svg")!;
        Assert.Equal(("120mm", "60mm"), (svg.Get("width"), svg.Get("height")));
        var points = 120 / 25.4 * 72 / Rounding.NumberIn(svg.Get("viewBox").Split(' ')[2]);
        Assert.All(svg.Descendants("text"), text =>
            Assert.Equal(8, points * Rounding.NumberIn(text.Get("font-size")), 0.01)
        );
    }

    [Fact]
    public void A_range_or_label_follows_the_main_axis_unless_it_names_a_figure()
    {
        var plain = space.Run("covered data.csv --json").First;

        var run = space.Run(
            "covered data.csv --json --out out --x-range 10,5:40 --y-range :2 --y-range residuals=-9:9 "
                + "--x-label 'Fork length, cm' --y-label 'Kept;frequencies=Cod, n = 3'"
        );

        Assert.Equal(plain.Json.ToString(), run.First.Json.ToString());
        Assert.All(
            [("curve", -0.03, 2, "Kept"), ("residuals", -9.0, 9, "Deviance residual"), ("hauls", -0.03, 2, "Kept")],
            each =>
            {
                var plot = Plot.AllIn(Figure(each.Item1))[0];
                Assert.Equal(10.5, plot.X.ValueAt(plot.Area.Left), 0.05);
                Assert.Equal(40, plot.X.ValueAt(plot.Area.Right), 0.05);
                Assert.Equal(each.Item2, plot.Y.ValueAt(plot.Area.Bottom), 0.02);
                Assert.Equal(each.Item3, plot.Y.ValueAt(plot.Area.Top), 0.02);
                Assert.Superset(new HashSet<string> { "Fork length, cm", each.Item4 }, Words(each.Item1));
            }
        );
        Assert.Contains("Cod, n = 3", Words("frequencies"));
    }

    [Fact]
    public void Names_replace_those_of_groups_and_series_in_either_language()
    {
        space.Run(
            "covered data.csv --by haul --compare-groups --lang fr --names haul=1=Jour,2=Nuit,housse=Poche "
                + "--out out --report a.html"
        );

        Assert.Superset(new HashSet<string> { "Jour", "Nuit" }, Words("haul-2-vs-haul-1-curves"));
        Assert.Contains("Poche", Words("haul-1-frequencies"));
        Assert.Contains("Nuit contre Jour · différence", space.Read("a.html"));
    }

    [Theory]
    [InlineData("gillnet sockeye-gillnets.csv", "curve", 8)]
    [InlineData("covered cod-trap-covered.csv", "frequencies", 2)]
    public void In_greys_there_is_no_colour_and_no_two_series_look_alike(string command, string name, int series)
    {
        space.RunOnExamples($"{command} --figure-style grey --out out");

        Assert.Equal(series, Plot.AllIn(Figure(name))[0].Legend.DistinctBy(entry => entry.Swatch.Look).Count());
        Assert.All(
            Directory
                .GetFiles(space.PathOf("out"), "*.svg")
                .SelectMany(file => Html.Parse(File.ReadAllText(file)).Descendants().Attributes())
                .Select(each => each.Value)
                .Where(value => value is ['#', ..])
                .Distinct(),
            colour => Assert.Equal(colour[1..5], colour[3..7])
        );
    }

    [Fact]
    public void A_study_sets_figures_for_all_an_analysis_for_itself_and_the_command_over_both()
    {
        const string Analysis = "[[analysis]]\ncommand = 'covered'\ndata = 'data.csv'\n";
        space.Write(
            "study.toml",
            "format = 1\n[figures]\nfigure-width = 100\nfigures = ['svg', 'pdf']\nx-label = "
                + "{ en = 'Size', fr = 'Taille, en cm' }\nnames = { absent = 'Other' }\n"
                + $"{Analysis}{Analysis}figure-width = 140\nfigure-height = 50\n"
        );

        var run = space.Run("run --out out --figure-height 70 --lang fr");

        string Size(string name) =>
            $"{Figure(name).Element("svg")!.Get("width")} {Figure(name).Element("svg")!.Get("height")}";
        Assert.Equal(["100mm 70mm", "140mm 70mm"], [Size("1-covered/curve"), Size("2-covered/curve")]);
        Assert.Contains("Taille, en cm", Words("2-covered/residuals"));
        Assert.True(File.Exists(space.PathOf("out/1-covered/curve.pdf")));
        Assert.DoesNotContain("no-such-name", run.Output);
    }

    [Theory]
    [InlineData("--figures pdf", "--out")]
    [InlineData("--figures eps --out out", "svg, pdf, png")]
    [InlineData("--figure-width 20", "from 50 to 500 mm")]
    [InlineData("--figure-width 60 --font-size 14", "at least 70 mm wide and 56 mm high")]
    [InlineData("--x-range 60:20", "the lower first")]
    [InlineData("--names cod", "old and new names")]
    public void A_setting_that_cannot_be_met_is_refused(string options, string remedy) =>
        space.Run($"covered data.csv {options}").IsRefused(remedy);

    private XElement Figure(string name) => Html.Parse(space.Read($"out/{name}.svg"));

    private HashSet<string> Words(string name) => [.. Figure(name).Descendants("text").Select(text => text.Value)];
}
