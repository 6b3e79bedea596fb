using System.Buffers.Binary;
using System.IO.Compression;
using Ogive.Analyses;
using Ogive.Reports.Files;

namespace Ogive.BrowserTests;

/// <summary>From a file to a result and its downloads.</summary>
public class AnalysisTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Theory]
    [InlineData("covered", "simulated-codend.csv")]
    [InlineData("depletion", "simulated-depletion.csv")]
    public async Task Pasted_cells_give_the_commands_numbers_and_its_very_report(string analysis, string example)
    {
        var cells = Repository.Read($"examples/{example}").Replace(',', '\t');
        Space.Write("pasted.txt", cells);
        var answer = Space.Run($"{analysis} pasted.txt --report command.html --json").First;

        await PasteAsync(analysis, cells);

        await Expect(Command).ToHaveTextAsync($"ogive {analysis} pasted.txt");
        await Expect(Summary).ToHaveTextAsync(answer.Summary);
        Assert.Equal(
            Space.Read("command.html"),
            SealedReport.Seal(Space.Read(await DownloadAsync("#download-report")))
        );
    }

    [Fact]
    public async Task Every_analysis_has_a_card_a_form_and_an_example_that_runs()
    {
        foreach (var analysis in Catalog.All.Where(each => !each.MakesData))
        {
            var count = analysis.Examples.Count;
            await Page.ClickAsync($"[data-analysis='{analysis.Name}'] {(count > 0 ? ".quiet" : ".question")}");
            await (count > 1 ? Page.Locator("dialog button").First.ClickAsync() : Task.CompletedTask);

            await Expect(Command).ToContainTextAsync($"ogive {analysis.Name}");
            await Expect(Page.Locator("#options .field:not(#look *) [aria-describedby]"))
                .ToHaveCountAsync(analysis.Settings.Count(setting => setting.IsRecorded));
            await Page.ClickAsync("#to-start");
        }
    }

    [Fact]
    public async Task Hauls_are_added_as_rows_or_as_a_dropped_file_and_the_advice_follows()
    {
        var rows = Trip.Codend.TrimEnd().Split('\n').ToLookup(row => row[..3] is "11," or "12," ? row[..2] : "");
        await PasteAsync("covered", string.Join('\n', rows[""]));
        await Page.FillAsync("#precision", "0.5");
        await Page.ClickAsync("#add-haul");
        await Page.ClickAsync("#type-rows");
        await PasteIntoAsync("#sheet input:focus", string.Join('\n', rows["11"]).Replace(',', '\t'));
        await Expect(Page.Locator("#advice .summary")).ToContainTextAsync("more hauls (41 in all)");

        await Page.EvaluateAsync(
            """
            text => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], "latest.csv"));
              dispatchEvent(new DragEvent("drop", { dataTransfer }));
            }
            """,
            string.Join('\n', rows["12"].Prepend(rows[""].First()))
        );
        await Page.ClickAsync("#drop-add");

        await Expect(Summary).ToHaveTextAsync(Workspace.Published("covered simulated-codend.csv").First.Summary);
        var plan = Workspace.Published("plan simulated-codend.csv --precision 0.5").First;
        await Expect(Page.Locator("#advice .summary")).ToHaveTextAsync(plan.Summary);
    }

    [Fact]
    public async Task Options_and_invalid_hauls_of_one_file_do_not_pass_to_the_next()
    {
        Space.Write("next.csv", Repository.Read("examples/simulated-gillnet-sets.csv"));
        await PasteAsync("gillnet", Space.Read("next.csv"));
        await Page.SelectOptionAsync("#option-curve", "lognormal");
        await Page.FillAsync("#option-efforts", "1,1,2,2,3");
        await Page.GetByLabel("Use haul 2", new() { Exact = true }).UncheckAsync();
        await Expect(Command).ToContainTextAsync("--efforts 1,1,2,2,3 --exclude-hauls 2");

        await PickAsync("#other-data", "next.csv");

        await Expect(Command).ToHaveTextAsync("ogive gillnet next.csv --curve lognormal");
    }

    [Fact]
    public async Task Long_work_shows_progress_and_gives_way_to_a_cancel_or_a_newer_change()
    {
        await PasteAsync("covered", Trip.Codend);
        await Page.ClickAsync("#compare-curves");
        await Expect(Page.Locator("figure[data-name=curves]")).ToBeVisibleAsync();
        await Page.ClickAsync("#advanced summary");

        await Page.FillAsync("#option-bootstrap", "1000000");
        await Expect(Page.Locator("progress[value]")).ToBeVisibleAsync();
        await Page.ClickAsync("#cancel");
        await Expect(Problem).ToContainTextAsync("Cancelled");
        await Page.ClickAsync("#retry");
        await Expect(Page.Locator("progress")).ToBeVisibleAsync();
        await Page.FillAsync("#option-bootstrap", "50");

        await Expect(Command).ToContainTextAsync("--bootstrap 50");
        await Expect(Page.Locator("progress")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_figure_shows_its_values_and_is_styled_saved_and_copied_as_the_command_draws_it()
    {
        await Page.Context.GrantPermissionsAsync(["clipboard-write"]);
        await PasteAsync("covered", Trip.Table);
        await Page.Locator("figure[data-name=curve] [pointer-events] circle").Last.HoverAsync();
        await Expect(Page.Locator("#tip")).ToContainTextAsync("Share kept");

        await Page.ClickAsync("#to-records");
        await Page.ClickAsync("#section-figures");
        await Page.FillAsync("#figures-figure-width", "127");
        await Page.ClickAsync("#to-work");
        await Page.ClickAsync("#look > summary");
        await Page.SelectOptionAsync("#option-figure-style", "grey");
        await Expect(Command).ToHaveTextAsync("ogive covered pasted.txt --figure-width 127 --figure-style grey");
        Space.Write("pasted.txt", Trip.Table);
        Space.Run(
            "covered pasted.txt --figure-width 127 --figure-style grey --figures png --out out --report out.docx"
        );

        var png = Bytes(await DownloadAsync("figure[data-name=residuals] [data-action=png]"));

        // Five inches at 300 dots an inch.
        Assert.Equal(1500, BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)));
        Assert.Equal(Bytes("out/residuals.png"), png);
        Assert.Equal(Body("out.docx"), Body(await DownloadAsync("#download-word")));
        await Page.Locator("[data-action=copy]").First.ClickAsync();
        await Expect(Message).ToContainTextAsync("The figure was copied");
    }

    [Fact]
    public async Task Made_up_data_can_be_downloaded()
    {
        await ChooseAsync("simulate");
        await Page.Locator("dialog button").First.ClickAsync();
        var command = await Command.InnerTextAsync();

        Assert.Equal(Space.Run(command["ogive ".Length..]).Output, Space.Read(await DownloadAsync("#download-data")));
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(Space.PathOf(name));

    private string Body(string document)
    {
        using var zip = ZipFile.OpenRead(Space.PathOf(document));
        using var reader = new StreamReader(zip.GetEntry("word/document.xml")!.Open());
        return reader.ReadToEnd();
    }
}
