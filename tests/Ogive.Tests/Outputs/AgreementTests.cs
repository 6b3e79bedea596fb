using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Ogive.Analyses;
using Ogive.Tests.Outputs.Figures;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Web;
using Ogive.Web;

namespace Ogive.Tests.Outputs;

/// <summary>Every number that a person reads, or sees plotted, is the JSON's, and stands in its own place.</summary>
public class AgreementTests
{
    private static readonly string[] AllTables = [.. TextAssertions.MainTables, .. TextAssertions.Details];

    public static TheoryData<string> Examples => [.. Catalog.Examples.Select(each => each.Example.Name)];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task The_console_report_page_sheets_and_figures_of_an_example_agree_with_its_json(string name)
    {
        using var space = new Workspace();
        var command = space
            .Run($"example {name}")
            .Output.Split('\n')
            .First(line => line.StartsWith("  ogive ", StringComparison.Ordinal));

        var answers = OutputsAgree(space, command["  ogive ".Length..].Replace(" --report report.html", ""));

        HtmlAgrees(Html.Parse(await PageOfAsync(name)), answers, space.PathOf("out"));
    }

    /// <summary>The methods and choices that no example makes, on the examples' files.</summary>
    [Theory]
    [InlineData("covered simulated-codend.csv --curve all --bootstrap 0 --at 25,30")]
    [InlineData("covered simulated-codend.csv --curve spline --bootstrap 50 --level 0.9")]
    [InlineData("covered cod-trap-covered.csv --method logit-regression")]
    [InlineData("covered cod-trap-covered.csv --method straight-line")]
    [InlineData("covered shrimp-grid-bycatch.csv --codend excluded --cover passed --by species --compare-groups")]
    [InlineData("paired trouser-trawl.csv --method logit-regression --equal-above 45")]
    [InlineData("compare simulated-twin.csv --curve all --bootstrap 0 --permutations 200")]
    [InlineData("compare simulated-twin.csv --length none --unpaired")]
    [InlineData("two-gear simulated-twin.csv --bootstrap 0")]
    [InlineData("gillnet sockeye-gillnets.csv --method holt")]
    [InlineData("gillnet sockeye-gillnets.csv --curve pearson --tangling")]
    [InlineData("covered simulated-meshes.csv --by mesh --min-size 30 --compare-groups --bootstrap 100")]
    [InlineData("gillnet sockeye-gillnets.csv --curve gamma --mesh 15 --power mesh --type-b areas")]
    [InlineData("dredge simulated-dives.csv --groups 50,80")]
    [InlineData("dredge --parameters 0.6,0.12,55 --errors 0.04,0.02,2 --correlations -0.5,0.6,-0.4")]
    [InlineData("warp simulated-warp-tows.csv --effect 0.5")]
    [InlineData(
        "abundance simulated-survey.csv --strata simulated-survey-strata.csv --efficiency 0.8 --efficiency-se 0.05"
    )]
    [InlineData("depletion simulated-depletion.csv --method leslie")]
    [InlineData("depletion simulated-depletion.csv --method delury --midpoint")]
    [InlineData("depletion removals.csv --method schnute --where site=mahon --area 400m2")]
    [InlineData("depletion removals.csv --method carle-strub --area 400m2")]
    [InlineData("plan simulated-codend.csv --precision 0.5")]
    [InlineData("plan simulated-codend.csv --difference 1.5")]
    public void The_console_report_sheets_and_figures_of_another_method_agree_with_its_json(string command)
    {
        using var space = new Workspace();
        foreach (var name in command.Split(' ').Where(word => word.EndsWith(".csv", StringComparison.Ordinal)))
        {
            space.Write(name, Repository.Read($"examples/{name}"));
        }

        Assert.DoesNotContain(OutputsAgree(space, command).Where(each => each.Model != "overview").Take(1), answer =>
            answer.Status == "failed"
        );
    }

    [Fact]
    public void The_console_report_sheets_and_figures_of_the_study_agree_with_its_json()
    {
        using var space = new Workspace();
        space.Run("example cod-trouser");

        var console = space.Run("run study.toml --out out --report report.html").Output;

        var results = JsonElement
            .Parse(space.Read("out/study.json"))
            .GetProperty("analyses")
            .EnumerateArray()
            .Select(part => part.GetProperty("result"))
            .ToList();
        var answers = results.SelectMany(AnswersOf).ToList();
        Assert.Equal(6, answers.Count);
        ConsoleAgrees(console, answers);
        foreach (var (number, result) in results.Index())
        {
            var folder = $"out/{number + 1}-{result.GetProperty("analysis")}";
            Assert.True(JsonElement.DeepEquals(result, JsonElement.Parse(space.Read($"{folder}/result.json"))));
            FolderAgrees(space, folder);
        }

        // In the chapter of results, each outcome runs from its summary to the next.
        var report = Html.Parse(space.Read("report.html"));
        answers.RemoveAll(answer => answer.Model == "overview");
        XElement Chapter(string name) => report.Descendants("section").Single(section => section.Get("id") == name);
        var summaries = Chapter("results").Elements().Where(part => part.Is("summary")).ToList();
        Assert.Equal(answers.Count, summaries.Count);
        foreach (var (summary, answer) in summaries.Zip(answers))
        {
            var parts = new XElement(
                "section",
                summary,
                summary.ElementsAfterSelf().TakeWhile(part => !part.Is("summary") && part.Name.LocalName != "h3")
            );
            parts.AddFirst(new XElement("h2", $"{answer.Label} {ChoiceNames.Of(answer.Model)}"));
            ShownOutcome.OfHtml(parts).Agrees(answer, TextAssertions.MainTables);
            Assert.Contains(answer.Summary, Chapter("summary").Value);
            Assert.All(parts.Elements("figure"), figure => IsAmongFiles(figure, space.PathOf("out")));
        }
    }

    /// <summary>In the order in which people are shown them.</summary>
    private static Answer[] AnswersOf(JsonElement result) =>
        [
            .. result.TryGetProperty("overview", out var overview) ? [new Answer(overview)] : Array.Empty<Answer>(),
            .. result.GetProperty("results").EnumerateArray().Select(outcome => new Answer(outcome)),
        ];

    private static Answer[] OutputsAgree(Workspace space, string command)
    {
        var run = space.Run($"{command} --out out --report report.html");
        Assert.True(run.Exit == 0, run.Error);
        var answers = FolderAgrees(space, "out");
        ConsoleAgrees(run.Output, [.. answers.DistinctBy(answer => answer.Label)]);
        HtmlAgrees(Html.Parse(space.Read("report.html")), answers, space.PathOf("out"));
        return answers;
    }

    private static void ConsoleAgrees(string console, List<Answer> answers)
    {
        var shown = ShownOutcome.OnConsole(console);
        Assert.Equal(answers.Count, shown.Count);
        Assert.All(shown.Zip(answers), pair => pair.First.Agrees(pair.Second, TextAssertions.MainTables));
    }

    private static void HtmlAgrees(XElement page, Answer[] answers, string folder)
    {
        var (shown, leading) = (ShownOutcome.InHtml(page), answers.DistinctBy(answer => answer.Label).ToList());
        Assert.Equal(answers.Length, shown.Count);
        Assert.All(shown.Zip(answers), pair =>
            pair.First.Agrees(pair.Second, leading.Contains(pair.Second) ? AllTables : TextAssertions.MainTables)
        );

        var figures = page.Descendants("figure").ToList();
        Assert.Equal(leading.Sum(answer => FiguresOf(answer, answers, folder).Count()), figures.Count);
        Assert.All(figures, figure => IsAmongFiles(figure, folder));
    }

    /// <summary>
    /// A figure within a page draws just what one of the files does, which are held against the JSON.
    /// </summary>
    private static void IsAmongFiles(XElement figure, string folder)
    {
        var drawn = FigureAssertions.Outlines(Plot.AllIn(figure)).ToList();
        Assert.Contains(
            Directory.GetFiles(folder, $"*{figure.Get("data-name")}.svg", SearchOption.AllDirectories),
            file => FigureAssertions.Outlines(Plot.AllIn(Html.Parse(File.ReadAllText(file)))).SequenceEqual(drawn)
        );
    }

    private static Answer[] FolderAgrees(Workspace space, string name)
    {
        var (folder, json) = (space.PathOf(name), JsonElement.Parse(space.Read($"{name}/result.json")));
        var (answers, analysis) = (AnswersOf(json), json.GetProperty("analysis").ToString());
        List<Dictionary<string, string>> Input(int place) =>
            Spreadsheets.Csv(space.Read(json.GetProperty("inputs")[place].GetProperty("file").ToString()));

        SheetAssertions.Agree(folder, answers);
        foreach (var answer in answers)
        {
            answer.QuotesItsNumbers(analysis);
            foreach (var (figure, file) in FiguresOf(answer, answers, folder))
            {
                new Drawn(
                    figure,
                    Plot.AllIn(Html.Parse(File.ReadAllText(file))),
                    answer,
                    [.. answers.Where(each => each.Model != "overview")],
                    Input
                ).Agrees(analysis);
            }

            foreach (
                var table in (string[])
                    [
                        "curve",
                        "gang",
                        "forepart_curve",
                        "whole_curve",
                        "device_curve",
                        "codend_curve",
                        "gear1_curve",
                        "gear2_curve",
                    ]
            )
            {
                var file = Path.Combine(
                    folder,
                    PrefixOf(answer, answers)
                        + (table == "curve" ? "" : table.Split('_')[0] + "-")
                        + "selectivity-at-length.csv"
                );
                Assert.Equal(answer.HasTable(table) && analysis != "compare", File.Exists(file));
                if (File.Exists(file))
                {
                    SheetAssertions.IsSelectivityAtLength(file, answer, table);
                }
            }
        }

        return answers;
    }

    /// <summary>Files start with their group, and with their model where the group has several.</summary>
    private static string PrefixOf(Answer answer, Answer[] all) =>
        string.Concat(
            (answer.Label is "all" or "overview" ? "" : answer.Label + " ").Select(letter =>
                char.IsLetterOrDigit(letter) ? letter : '-'
            )
        ) + (all.Count(other => other.Label == answer.Label) > 1 ? answer.Model + "-" : "");

    private static IEnumerable<(string Name, string File)> FiguresOf(Answer answer, Answer[] all, string folder)
    {
        var prefixes = Array.ConvertAll(all, each => PrefixOf(each, all));
        var own = PrefixOf(answer, all);
        return from file in Directory.GetFiles(folder, $"{own}*.svg")
            let name = Path.GetFileNameWithoutExtension(file)
            where
                prefixes
                    .Where(prefix => name.StartsWith(prefix, StringComparison.Ordinal))
                    .MaxBy(prefix => prefix.Length) == own
            select (name[own.Length..], file);
    }

    /// <summary>Opens an example as the page does, and posts it back to be analysed.</summary>
    private static async Task<string> PageOfAsync(string example)
    {
        await using var server = await Server.StartAsync(0);
        using var client = new PageClient(server.Address);
        client.Http.Timeout = Timeout.InfiniteTimeSpan;
        var opened = JsonElement.Parse(await client.Http.GetStringAsync($"api/example/{example}"));
        var form = new MultipartFormDataContent
        {
            {
                new StringContent(opened.GetProperty("works")[0].GetProperty("choices").GetRawText(), Encoding.UTF8),
                "work"
            },
        };
        foreach (var file in opened.GetProperty("files").EnumerateArray())
        {
            form.Add(
                new ByteArrayContent(file.GetProperty("bytes").GetBytesFromBase64()),
                "file",
                file.GetProperty("name").ToString()
            );
        }

        return (await client.PostAsync("analyse", form)).GetProperty("html").ToString();
    }
}
