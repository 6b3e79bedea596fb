using System.Text.RegularExpressions;

namespace Ogive.Tests.Docs;

public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. AllPages()];

    public static TheoryData<string> PagesWithCommands => [.. AllPages().Where(page => Commands(page).Length > 0)];

    /// <summary>
    /// Each page's commands run in order in one empty folder. One that is meant to fail ends in "# exit N".
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_on_a_page_run(string page)
    {
        using var space = new Workspace();
        foreach (var line in Commands(page))
        {
            var parts = Command().Match(line).Groups;
            var run = space.Run(parts["command"].Value);
            Assert.True(
                run.Exit == (parts["exit"].Success ? parts["exit"].Value[0] - '0' : 0),
                $"{line}\nexit {run.Exit}: {run.Error}"
            );
            if (parts["file"].Success)
            {
                space.Write(parts["file"].Value, run.Output);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_on_a_page_lead_somewhere(string page)
    {
        var targets = Link()
            .Matches(Repository.Read(page))
            .Select(link => Path.Combine(Path.GetDirectoryName(Repository.PathOf(page))!, link.Groups[1].Value));
        Assert.DoesNotContain(targets, target => !Path.Exists(target));
    }

    private static IEnumerable<string> AllPages() =>
        [
            "README.md",
            .. Directory
                .GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Repository.Root, path))
                .Order(),
        ];

    /// <summary>
    /// The lines of sh blocks that start with ogive. Those that only show a form belong in text blocks.
    /// </summary>
    private static string[] Commands(string page) =>
        [
            .. ShellBlock()
                .Matches(Repository.Read(page))
                .SelectMany(block => block.Groups[1].Value.Replace("\\\n", " ").Split('\n'))
                .Where(line =>
                    line.StartsWith("ogive ", StringComparison.Ordinal)
                    && !line.StartsWith("ogive serve", StringComparison.Ordinal)
                ),
        ];

    [GeneratedRegex(@"```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"^ogive (?<command>.*?)(\s+> (?<file>\S+))?(\s+#( exit (?<exit>\d))?.*)?$")]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
