using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>One outcome as a person sees it, on the console or in HTML.</summary>
/// <param name="Prose">All its words, with single spaces.</param>
/// <param name="Tables">Its tables, each a header and then rows.</param>
/// <param name="Statistics">The items of its line of statistics, and perhaps some words that follow them.</param>
internal sealed partial record ShownOutcome(string Prose, List<string[][]> Tables, string[] Statistics)
{
    public static string Squeeze(string words) => Spaces().Replace(words, " ").Trim();

    /// <summary>An outcome starts at a ruled heading. Blank lines part its blocks, and a table is indented.</summary>
    public static List<ShownOutcome> OnConsole(string console) => [.. Heading().Split(console).Skip(1).Select(OfText)];

    public static List<ShownOutcome> InHtml(XElement page) =>
        [.. page.Descendants().Where(element => element.Is("outcome") || element.Is("runner-up")).Select(OfHtml)];

    public static ShownOutcome OfHtml(XElement outcome) =>
        new(
            Squeeze(string.Join(' ', outcome.Descendants().Where(IsProse).Select(element => element.Value))),
            [
                .. outcome
                    .Descendants("table")
                    .Where(table => !table.Ancestors().Any(each => each.Is("account")))
                    .Select(CellsOf),
            ],
            [.. outcome.Elements("p").Where(line => line.Is("small")).SelectMany(line => line.Value.Split(" · "))]
        );

    private static bool IsProse(XElement element) => element.Name.LocalName is "h2" or "summary" or "p" or "li";

    private static string[][] CellsOf(XElement table) =>
        [.. table.Descendants("tr").Select(row => row.Elements().Select(cell => cell.Value).ToArray())];

    private static ShownOutcome OfText(string outcome)
    {
        var blocks = outcome.Split("\n\n").Select(block => block.Trim('\n').Split('\n')).ToList();
        bool IsRow(string line) => line.StartsWith("  ", StringComparison.Ordinal);
        var plain = blocks.Skip(1).Where(lines => !lines[0].StartsWith('!')).ToLookup(lines => lines.Any(IsRow));
        return new(
            Squeeze(outcome),
            [.. plain[true].Select(lines => lines.Where(IsRow).Select(line => Gap().Split(line.Trim())).ToArray())],
            [.. plain[false].SelectMany(lines => lines).SelectMany(line => line.Split(" · "))]
        );
    }

    [GeneratedRegex("^(?=── )", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gap();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
