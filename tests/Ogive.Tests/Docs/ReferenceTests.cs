using System.CommandLine;
using System.Text;
using Ogive.Cli;
using Ogive.Tests.Wording;

namespace Ogive.Tests.Docs;

/// <summary>The pages that must follow the code.</summary>
public class ReferenceTests
{
    private const string Page = "docs/reference.md";

    /// <summary>An option that reads the same in this many commands is described once.</summary>
    private const int Shared = 3;

    [Fact]
    public void The_command_reference_is_what_the_declarations_give() => Generated.Whole(Page, Generate());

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

    private static string Generate()
    {
        var root = App.Build(new(() => Stream.Null, Stream.Null, Stream.Null, "", default), _ => true);
        var commands = root.Subcommands.SelectMany(command => command.Subcommands.DefaultIfEmpty(command)).ToList();
        var simulates = commands.ToLookup(command =>
            App.PathOf(command).StartsWith("ogive simulate", StringComparison.Ordinal)
        );
        var general = SharedBy(simulates[false]);
        var simulated = SharedBy(simulates[true])
            .FindAll(option => !general.Exists(other => Row(other) == Row(option)));
        var text = new StringBuilder(
            $"""
            # Command reference

            This page is generated from the commands' declarations, as `ogive COMMAND --help` is.
            A [study file](study.md) takes the same options as keys.
            Every command also takes `--lang en` or `--lang fr`.

            ## Shared options

            {Table(general)}
            ## Shared by the simulate commands

            {Table(simulated)}
            """
        );
        foreach (var command in commands)
        {
            List<Option> shared = simulates[true].Contains(command)
                ? [.. general.ExceptBy(simulated.Select(each => each.Name), each => each.Name), .. simulated]
                : general;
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

    /// <summary>The options that read the same in several commands, and in most of those that have them.</summary>
    private static List<Option> SharedBy(IEnumerable<Command> commands) =>
        [
            .. from named in commands.SelectMany(command => command.Options).GroupBy(option => option.Name)
            let alike = named.GroupBy(Row).MaxBy(same => same.Count())!
            where alike.Count() >= Shared && 2 * alike.Count() > named.Count()
            orderby named.Key
            select alike.First(),
        ];

    private static string Table(IEnumerable<Option> options) =>
        "| Option | Meaning |\n|---|---|\n" + string.Concat(options.Select(Row));

    private static string Row(Option option) =>
        $"| `{$"{option.Name} {option.HelpName}".TrimEnd()}` | {option.Description} |\n";
}
