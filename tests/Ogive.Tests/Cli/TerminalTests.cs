using System.Text;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Cli;
using Ogive.Tests.Records;

namespace Ogive.Tests.Cli;

/// <summary>What the command says beside a result, and how it ends.</summary>
public class TerminalTests
{
    [Theory]
    [InlineData(0, "[..............................]   0%")]
    [InlineData(0.5, "[###############...............]  50%")]
    [InlineData(1, "[##############################] 100%")]
    public void The_bar_shows_the_share_done_and_wipes_itself_out(double share, string shown)
    {
        using var error = new MemoryStream();
        using (
            var bar = new ProgressBar(new(() => Stream.Null, Stream.Null, error, "", default) { ShowsProgress = true })
        )
        {
            while (error.Length == 0)
            {
                bar.Report(share);
                Thread.Sleep(20);
            }
        }

        Assert.Equal($"\r{shown}\r{new string(' ', shown.Length)}\r", Encoding.ASCII.GetString(error.ToArray()));
    }

    [Fact]
    public void The_list_of_examples_names_each_with_its_command()
    {
        using var space = new Workspace();

        var lines = space.Run("example").Output.Split('\n');

        Assert.All(Catalog.Examples, each =>
            Assert.Single(lines, line =>
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var name, var command, _, ..]
                && (name, command) == (each.Example.Name, each.Analysis.Name)
            )
        );
        Assert.Contains(lines, line => line.Contains("ogive example", StringComparison.Ordinal));
    }

    [Fact]
    public void Analyses_are_offered_by_topic_and_the_simplest_first()
    {
        string[] order =
        [
            .. "covered paired compare three-part two-gear gillnet direct girth dredge warp".Split(' '),
            .. "abundance depletion vms value species plan".Split(' '),
            .. "covered paired compare three-part two-gear gillnet direct dredge fleet"
                .Split(' ')
                .Select(design => $"simulate {design}"),
        ];

        Assert.Equal(order, Catalog.All.Select(analysis => analysis.Name).Intersect(order));
    }

    [Theory]
    [InlineData(
        "simulated-warp",
        "ogive warp \"my data/simulated-warp-tows.csv\" --model power --target 2 --offsets \"my "
            + "data/simulated-warp-offsets.csv\""
    )]
    [InlineData("cod-trouser", "ogive run \"my data/study.toml\"")]
    public void An_example_copied_to_a_folder_names_its_files_its_credit_and_the_command_that_runs_there(
        string name,
        string command
    )
    {
        using var space = new Workspace();

        var said = space.Run($"example {name} 'my data'").Output.Replace('\\', '/');

        Assert.Contains(command, said);
        Assert.All(Directory.GetFiles(space.PathOf("my data")), file =>
            Assert.Contains($"my data/{Path.GetFileName(file)}\n", said)
        );
        Assert.Contains(space.Read($"my data/{name}.credit.txt").Split('\n')[0], said);
        Assert.Equal(0, space.Run($"example {name} 'my data'").Exit);
    }

    [Theory]
    [InlineData("covered cod-trap-covered.csv", 0)]
    [InlineData("covered cod-trap-covered.csv --range :29", 1)]
    [InlineData("covered shrimp-grid-bycatch.csv --codend excluded --cover passed --by species --range :9", 1)]
    [InlineData("covered", 2)]
    [InlineData("covered cod-trap-covered.csv --report cod-trap-covered.txt", 2)]
    [InlineData("covered cod-trap-covered.csv --report r.HTM", 0)]
    public void The_exit_code_tells_a_result_from_none_and_from_bad_input(string command, int exit)
    {
        using var space = new Workspace();

        Assert.Equal(exit, space.RunOnExamples(command).Exit);
    }

    [Fact]
    public void What_was_written_is_named_last_but_never_within_the_json()
    {
        using var space = new Workspace();
        const string Command = "covered cod-trap-covered.csv --report r.html --out folder";

        Assert.Matches("\n\n[^\n]* r.html\n\n[^\n]* folder\n$", space.RunOnExamples(Command).Output);
        Assert.Equal(space.Read("folder/result.json"), space.Run(Command + " --json").Output);
        Assert.EndsWith("}\n", space.Read("folder/result.json"));
    }

    [Theory]
    [InlineData("--lang fr", true)]
    [InlineData("--lang=fr", true)]
    [InlineData("--lang en --length-unit fr", false)]
    public void The_language_may_be_given_in_either_form(string option, bool isFrench) =>
        Assert.Equal(
            isFrench,
            Workspace.On(Samples.OneHaul, $"covered {option}").First.Summary.Contains("24,5", StringComparison.Ordinal)
        );

    [Fact]
    public void A_list_may_be_given_in_parts_and_the_settings_are_recorded_as_they_were_used()
    {
        var run = Workspace.On(
            Samples.OneHaul,
            "covered --at 21 --at 22,23 --curve ' PROBIT' --overdispersion --level 0,9 --threads 1"
        );

        var settings = run.Json.GetProperty("settings");
        string[] names = ["at", "curve", "overdispersion", "level"];
        Assert.Equal(
            ["\"21,22,23\"", "\"probit\"", "true", "0.9"],
            names.Select(name => settings.GetProperty(name).GetRawText())
        );
        Assert.False(settings.TryGetProperty("threads", out _));
        Assert.DoesNotContain("option-ignored", run.First.Codes);
    }

    [Theory]
    [InlineData("covered --method straight-line --curve probit", true)]
    [InlineData("covered --method straight-line --curve logistic --threads 1", false)]
    [InlineData("covered --method straight-line --curve probit --range :21", false)]
    public void An_option_that_did_nothing_is_pointed_out_unless_it_is_the_default_or_nothing_was_fitted(
        string command,
        bool isIgnored
    ) => Assert.Equal(isIgnored, Workspace.On(Samples.OneHaul, command).First.Codes.Contains("option-ignored"));

    [Theory]
    [InlineData("a.csv", "a.csv")]
    [InlineData("", "\"\"")]
    [InlineData("l'an 1.csv", "\"l'an 1.csv\"")]
    [InlineData("l'an $1.csv", "'l'\\''an $1.csv'")]
    public void A_name_is_quoted_as_a_shell_needs(string name, string quoted) =>
        Assert.Equal($"ogive covered {quoted}", CommandEcho.Of(Catalog.Find("covered")!, [name], []));
}
