using System.CommandLine;
using System.Text;
using Ogive.Cli;
using Ogive.Curves;
using Ogive.Selectivity;
using Ogive.Tests.Wording;

namespace Ogive.Tests.Docs;

/// <summary>The pages that must follow the code.</summary>
public class ReferenceTests
{
    private const string Page = "docs/reference.md";

    /// <summary>An option that reads the same in this many commands is described once.</summary>
    private const int Shared = 3;

    [Fact]
    public void The_command_reference_is_what_the_declarations_give()
    {
        if (Environment.GetEnvironmentVariable("OGIVE_UPDATE_DOCS") is not null)
        {
            File.WriteAllText(Repository.PathOf(Page), Generate());
        }

        Assert.True(
            Generate() == Repository.Read(Page),
            $"{Page} is out of date. Run the tests once with OGIVE_UPDATE_DOCS=1."
        );
    }

    [Fact]
    public void Every_warning_code_has_one_entry_in_the_troubleshooting_page_and_no_other_does()
    {
        var entries = Repository
            .Read("docs/troubleshooting.md")
            .Split("## Warnings", 2)[1]
            .Split('\n')
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1]);

        Assert.Equal(
            Phrases
                .All()
                .Select(phrase => phrase.Value)
                .OfType<FitWarning>()
                .Select(warning => warning.Code)
                .Distinct()
                .Order(),
            entries.Order()
        );
    }

    [Fact]
    public void Every_example_file_has_its_credit() =>
        Assert.All(
            Directory
                .GetFiles(Repository.PathOf("examples"))
                .Select(Path.GetFileName)
                .Where(name => name != "README.md"),
            name => Assert.Contains($"`{name}`", Repository.Read("examples/README.md"))
        );

    [Fact]
    public void The_library_sample_is_this_code_and_works()
    {
        double[] lengths = [20, 22, 24, 26, 28];
        double[] codend = [1, 5, 10, 15, 19];
        double[] cover = [19, 15, 10, 5, 1];
        var haul = new Haul("1", lengths.Select((length, i) => new CatchAtLength(length, [codend[i], cover[i]])));

        SelectionFit fit = TowedGear.Covered([haul], new() { Curve = Curve.Probit });

        var answer = fit.Status == FitStatus.Ok ? $"L50 is {fit.L50?.Value:0.0}" : fit.Warnings[0].Message;

        Assert.Equal("L50 is 24.0", answer);
        Assert.Contains(
            Repository.Read("docs/programs.md").Split("```csharp\n")[1].Split("```")[0],
            Repository.Read("tests/Ogive.Tests/Docs/ReferenceTests.cs").Replace("\n        ", "\n")
        );
    }

    private static string Generate()
    {
        var root = App.Build(new(() => Stream.Null, Stream.Null, Stream.Null, "", default), _ => true);
        var commands = root.Subcommands.SelectMany(command => command.Subcommands.DefaultIfEmpty(command)).ToList();
        var shared = commands
            .SelectMany(command => command.Options)
            .GroupBy(Row)
            .Where(alike => alike.Count() >= Shared)
            .Select(alike => alike.First())
            .DistinctBy(option => option.Name)
            .ToList();
        var text = new StringBuilder(
            $"""
            # Command reference

            This page is generated from the commands' declarations, as `ogive COMMAND --help` is.
            A [study file](study.md) takes the same options as keys.
            Every command also takes `--lang en` or `--lang fr`.

            ## Shared options

            {Table(shared.OrderBy(option => option.Name))}
            """
        );
        foreach (var command in commands)
        {
            var options = command.Options.ToLookup(option => shared.Exists(other => Row(other) == Row(option)));
            var arguments = command
                .Arguments.Where(argument => !argument.Hidden)
                .Select(argument => $" {argument.Name}");
            var path = App.PathOf(command);
            text.Append($"\n## {path["ogive ".Length..]}\n\n");
            text.Append($"`{path}{string.Concat(arguments)}`: {command.Description}\n");
            text.Append(options[false].Any() ? $"\n{Table(options[false])}" : "");
            text.Append(
                options[true].Any()
                    ? $"\nShared: {string.Join(", ", options[true].Select(option => $"`{option.Name}`"))}.\n"
                    : ""
            );
        }

        return text.ToString();
    }

    private static string Table(IEnumerable<Option> options) =>
        "| Option | Meaning |\n|---|---|\n" + string.Concat(options.Select(Row));

    private static string Row(Option option) =>
        $"| `{$"{option.Name} {option.HelpName}".TrimEnd()}` | {option.Description} |\n";
}
