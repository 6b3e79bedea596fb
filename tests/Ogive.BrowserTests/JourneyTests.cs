using System.IO.Compression;
using Ogive.Reports.Files;

namespace Ogive.BrowserTests;

/// <summary>From counts to a report, as a technician would go.</summary>
public class JourneyTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Theory]
    [InlineData("covered", "simulated-codend.csv")]
    [InlineData("gillnet", "sockeye-gillnets.csv")]
    [InlineData("depletion", "simulated-depletion.csv")]
    public async Task Pasted_cells_give_the_commands_numbers_and_its_very_report(string analysis, string example)
    {
        using var space = new Workspace();
        var cells = Repository.Read($"examples/{example}").Replace(',', '\t');
        space.Write("pasted.txt", cells);
        var console = space.Run($"{analysis} pasted.txt --report command.html").Output;

        await PasteAsync(analysis, cells);

        await Expect(Page.Locator("#command")).ToHaveTextAsync($"ogive {analysis} pasted.txt");
        var rows = await Page.Locator(".estimates tbody tr").AllInnerTextsAsync();
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Contains(Squeeze(row), Squeeze(console)));
        var report = await File.ReadAllTextAsync(
            await DownloadAsync("report", space),
            TestContext.Current.CancellationToken
        );
        Assert.Equal(space.Read("command.html"), SealedReport.Seal(report));
    }

    [Fact]
    public async Task A_bad_cell_is_shown_and_can_be_corrected_on_the_page()
    {
        const string Cells = "length,codend,cover\n20,1,19\n22,5,-9\n24,10,10\n26,15,5\n28,19,1\n";
        await PasteAsync("covered", Cells);

        await Expect(Problem).ToContainTextAsync("row 3, column “cover”");
        await Expect(Page.Locator("td.fault")).ToHaveTextAsync("-9");
        await Expect(Page.Locator("#download-report")).ToBeDisabledAsync();
        await Page.ClickAsync("#repair");
        await Page.FillAsync("#editor", Cells.Replace("-9", "15"));
        await Page.ClickAsync("#apply");

        await Expect(Summary).ToContainTextAsync("length of 24.0");
    }

    [Fact]
    public async Task Columns_are_given_their_roles_and_markup_in_their_names_stays_text()
    {
        const string Name = "<img src=x onerror=alert(1)><b>kept</b>";
        await PasteAsync(
            "covered",
            $"length\t{Name}\ty\tpart\n"
                + "20\t1\t19\t0.5\n22\t5\t15\t0.5\n24\t10\t10\t0.5\n26\t15\t5\t0.5\n28\t19\t1\t0.5\n"
        );
        await Expect(Problem).ToContainTextAsync(Name);

        await Page.SelectOptionAsync("#role-1", "codend");
        await Page.SelectOptionAsync("#role-2", "cover");
        await Expect(Summary).ToContainTextAsync("length of 24.0");
        await Page.SelectOptionAsync("#role-3", "cover-fraction");

        await Expect(Summary).ToContainTextAsync("length of 25.06");
        await Expect(Page.Locator(".sheet thead")).ToContainTextAsync(Name);
        await Expect(Page.Locator("#result")).ToContainTextAsync(Name);
        await Expect(Page.Locator("main img, .sheet b")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_study_with_a_haul_switched_off_runs_the_same_from_the_command_and_reopens()
    {
        using var space = new Workspace();
        await PasteAsync("covered", Repository.Read("examples/simulated-codend.csv"));
        await Page.SelectOptionAsync("#option-curve", "probit");
        await Page.GetByLabel("Use haul 3").UncheckAsync();
        await Page.GetByLabel("Why is haul 3 left out?").FillAsync("torn cover");
        await Expect(Page.Locator("#result .warnings")).ToContainTextAsync("3 (torn cover)");
        var shown = await Summary.InnerTextAsync();

        var zip = await DownloadAsync("study", space);
        await ZipFile.ExtractToDirectoryAsync(zip, space.Folder, TestContext.Current.CancellationToken);
        var result = new Answer(
            space
                .Run("run study.toml --json")
                .Json.GetProperty("analyses")[0]
                .GetProperty("result")
                .GetProperty("results")[0]
        );
        Assert.Equal((shown, "probit", 11), (result.Summary, result.Model, result["hauls"]));

        await Page.GetByLabel("Use haul 3").CheckAsync();
        await Expect(Summary).Not.ToHaveTextAsync(shown);
        Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await (await Page.RunAndWaitForFileChooserAsync(() => Page.ClickAsync("#open-study"))).SetFilesAsync(zip);
        await Expect(Summary).ToHaveTextAsync(shown);
        await Expect(Page.GetByLabel("Why is haul 3 left out?")).ToHaveValueAsync("torn cover");
    }

    [Fact]
    public async Task The_latest_haul_is_added_and_the_advice_follows()
    {
        var rows = Repository
            .Read("examples/simulated-codend.csv")
            .TrimEnd()
            .Split('\n')
            .ToLookup(row => row.StartsWith("12,", StringComparison.Ordinal));
        await PasteAsync("covered", string.Join('\n', rows[false]));
        await Page.FillAsync("#precision", "0.5");
        await Expect(Page.Locator("#advice .summary")).ToContainTextAsync("more hauls (41 in all)");

        await Page.ClickAsync("#add-haul");
        await Page.FillAsync("#editor", string.Join('\n', rows[true]));
        await Page.ClickAsync("#apply");

        await Expect(Summary).ToHaveTextAsync(Workspace.Published("covered simulated-codend.csv").First.Summary);
        var plan = Workspace.Published("plan simulated-codend.csv --precision 0.5").First;
        await Expect(Page.Locator("#advice .summary")).ToHaveTextAsync(plan.Summary);
    }

    private static string Squeeze(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
