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
            Squeeze(
                string.Join(
                    ' ',
                    outcome.Descendants().Where(IsProse).Select(each => $"{each.Value} {each.Get("data-code")}")
                )
            ),
            [
                .. outcome
                    .Descendants("table")
                    .Where(table => !table.Ancestors().Any(each => each.Is("account") || each.Is("statistics")))
                    .Select(CellsOf),
            ],
            [
                .. outcome
                    .Elements()
                    .Where(part => part.Is("statistics"))
                    .SelectMany(part => Pairs(CellsOf(part)))
                    .Select(pair => $"{pair[0]}: {pair[1]}"),
            ]
        );

    /// <summary>The labels and values of a table of statistics, down one pair of columns and then the other.</summary>
    public static IEnumerable<string[]> Pairs(string[][] rows) =>
        rows.Select(row => row[..2]).Concat(rows.Select(row => row[2..])).Where(pair => pair is [{ Length: > 0 }, _]);

    private static bool IsProse(XElement element) => element.Name.LocalName is "h2" or "summary" or "p" or "li";

    /// <summary>A row of estimates is put as the console has it: its name first, and its words last.</summary>
    private static string[][] CellsOf(XElement table) =>
        [
            .. from row in table.Descendants("tr")
            let cells = row.Elements().Select(cell => cell.Value).ToArray()
            select table.Ancestors().Any(each => each.Is("estimates"))
                ? [row.Get("data-name"), .. cells[1..], cells[0]]
                : cells,
        ];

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
