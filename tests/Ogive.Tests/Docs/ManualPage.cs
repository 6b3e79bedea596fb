using System.Text.RegularExpressions;

namespace Ogive.Tests.Docs;

/// <summary>A command that a page shows.</summary>
/// <param name="Position">Where it stands in the page's text.</param>
/// <param name="Words">What follows "ogive".</param>
/// <param name="OutputFile">The file that its output is sent to with "&gt;".</param>
/// <param name="Exit">Its exit code: 0, unless it ends in "# exit N".</param>
internal sealed record ShownCommand(int Position, string Words, string? OutputFile = null, int Exit = 0)
{
    /// <summary>Whether it makes files that later commands may read.</summary>
    public bool MakesData => OutputFile is not null || Words.Split(' ')[0] is "example" or "simulate";

    public void RunIn(Workspace space)
    {
        var run = space.Run(Words);
        Assert.True(run.Exit == Exit, $"ogive {Words}\nexit {run.Exit}: {run.Error}");
        if (OutputFile is not null)
        {
            space.Write(OutputFile, run.Output);
        }
    }
}

/// <summary>The README, or a page under docs.</summary>
internal sealed partial class ManualPage(string name)
{
    /// <summary>The header of a table's column of commands.</summary>
    private const string CommandColumn = "Command, after `ogive`";

    public static IEnumerable<string> Names =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path))
            .Order()
            .Prepend("README.md");

    public string Text { get; } = Repository.Read(name);

    /// <summary>
    /// The lines of sh blocks that start with ogive. Those that only show a form belong in text blocks.
    /// </summary>
    public IEnumerable<ShownCommand> BlockCommands =>
        from block in ShellBlock().Matches(Text)
        from line in block.Groups[1].Value.Replace("\\\n", " ").Split('\n')
        let command = CommandLine().Match(line)
        where command.Success
        select new ShownCommand(
            block.Index,
            command.Groups["words"].Value,
            command.Groups["file"].Success ? command.Groups["file"].Value : null,
            command.Groups["exit"].Success ? command.Groups["exit"].Value[0] - '0' : 0
        );

    /// <summary>The commands in tables. "the same" repeats the last full one, and "the same with" adds to it.</summary>
    public IEnumerable<ShownCommand> TableCommands()
    {
        var last = "";
        foreach (var (position, cells) in Rows().Where(row => row.Cells.ContainsKey(CommandColumn)))
        {
            var cell = cells[CommandColumn];
            var code = cell.Split('`').ElementAtOrDefault(1);
            var isRepeat = cell.StartsWith("the same", StringComparison.Ordinal);
            last = isRepeat ? last : code ?? "";
            yield return new(position, isRepeat ? $"{last} {code}" : last);
        }
    }

    /// <summary>The rows of all the page's tables, each with its cells by header.</summary>
    public IEnumerable<(int Position, Dictionary<string, string> Cells)> Rows() =>
        from table in Table().Matches(Text)
        let header = CellsOf(table.Groups["header"].Value)
        from row in table.Groups["row"].Captures
        select (row.Index, header.Zip(CellsOf(row.Value)).DistinctBy(cell => cell.First).ToDictionary());

    private static string[] CellsOf(string row) => row.Split('|', StringSplitOptions.TrimEntries)[1..^1];

    [GeneratedRegex(@"```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"^ogive (?!serve)(?<words>.*?)(\s+> (?<file>\S+))?(\s+#( exit (?<exit>\d))?.*)?$")]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"^(?<header>\|.*)\n\|[-|]+\n((?<row>\|.*)\n)+", RegexOptions.Multiline)]
    private static partial Regex Table();
}
