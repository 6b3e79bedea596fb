using System.Text.RegularExpressions;

namespace Ogive.Tests.Docs;

public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. ManualPage.Names];

    public static TheoryData<string> PagesWithCommands =>
        [.. ManualPage.Names.Where(page => new ManualPage(page).BlockCommands.Any())];

    /// <summary>
    /// Each page's commands run in order in one empty folder. One that is meant to fail ends in "# exit N".
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void The_commands_on_a_page_run(string page)
    {
        using var space = new Workspace();
        foreach (var command in new ManualPage(page).BlockCommands)
        {
            command.RunIn(space);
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

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
