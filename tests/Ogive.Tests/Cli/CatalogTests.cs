using System.Text.Json;
using System.Xml.Linq;
using Ogive.Analyses;

namespace Ogive.Tests.Cli;

/// <summary>The contract that every analysis keeps.</summary>
public class CatalogTests
{
    public static TheoryData<string> Analyses => [.. Catalog.All.Select(analysis => analysis.Name)];

    public static TheoryData<string> Examples => [.. Catalog.Examples.Select(each => each.Example.Name)];

    [Fact]
    public void Every_analysis_is_listed_once() =>
        Assert.Equal(
            typeof(Catalog)
                .Assembly.GetTypes()
                .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Ogive.Analyses.Jobs.Analysis)))
                .Select(type => type.Name)
                .Order(),
            Catalog.All.Select(analysis => analysis.GetType().Name).Order()
        );

    [Theory]
    [MemberData(nameof(Analyses))]
    public void Its_help_lists_each_setting_and_its_defaults_are_valid(string name)
    {
        using var space = new Workspace();
        var (settings, help) = (Catalog.Find(name)!.Settings, space.Run($"{name} --help").Output);
        Assert.Distinct(settings.Select(setting => setting.Name));
        Assert.All(settings, setting => Assert.Contains($"--{setting.Name} ", help));
        Assert.All(settings.Where(setting => setting.Default is not null), setting =>
            Assert.True(setting.Read(setting.Default!) is not null || setting.Default is "auto" or "unknown")
        );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_runs_with_the_command_that_it_prints_and_gives_every_output(string name)
    {
        using var space = new Workspace();
        var command = space
            .Run($"example {name}")
            .Output.Split('\n')
            .Single(line => line.StartsWith("  ogive ", StringComparison.Ordinal))["  ogive ".Length..];
        var run = space.Run($"{command} --out out --lang fr");

        Assert.True(run.Exit == 0, run.Error + run.Output);
        Assert.DoesNotContain("option-ignored", run.Output);
        Assert.DoesNotContain("NaN", run.Output + space.Read("report.html") + space.Read("out/result.json"));
        JsonDocument.Parse(space.Read("out/result.json"), new() { AllowDuplicateProperties = false }).Dispose();
        var figures = Directory.GetFiles(space.PathOf("out"), "*.svg");
        Assert.NotEmpty(figures);
        Assert.All(figures, figure => Assert.Equal("svg", XDocument.Load(figure).Root!.Name.LocalName));
    }
}
