using System.Diagnostics;
using System.IO.Compression;
using Microsoft.Playwright;

namespace Ogive.BrowserTests;

/// <summary>Nothing that was entered is lost.</summary>
public class KeepingTests(BrowserFixture fixture) : PageTest(fixture)
{
    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private ILocator Hauls => Page.Locator("#haul-list button:not(#add-haul)");

    [Fact]
    public async Task Two_tabs_keep_each_others_hauls_and_each_undoes_only_its_own()
    {
        await StartLogbookAsync();
        await TypeCountsAsync(Trip.Hauls[0]);
        await StoredAsync();
        var (first, second) = (Page, await NewTabAsync());
        await second.ClickAsync("#add-haul");
        await Expect(Hauls).ToHaveTextAsync(["1 100 fish", "2 0 fish"]);

        // Neither tab waits to hear of the other's keystrokes.
        await first.FocusAsync("#counts-0-0");
        await first.Locator("#counts-0-0").SelectTextAsync();
        await second.FocusAsync("#counts-0-0");
        await Task.WhenAll(
            first.Keyboard.TypeAsync("2\n6\n11\n16\n20"),
            second.Keyboard.TypeAsync(Trip.Hauls[1].Replace(' ', '\n'))
        );
        await Expect(Hauls).ToHaveTextAsync(["1 105 fish", "2 154 fish"]);
        await first.ClickAsync("#undo");

        Page = second;
        await Expect(Hauls).ToHaveTextAsync(["1 104 fish", "2 154 fish"]);
        await first.CloseAsync();
        await ReloadAsync();
        await Expect(Hauls).ToHaveTextAsync(["1 104 fish", "2 154 fish"]);
    }

    [Fact]
    public async Task A_killed_browser_keeps_even_the_cell_that_was_being_typed()
    {
        Task<IBrowserContext> LaunchAsync() =>
            Fixture.Driver!.Chromium.LaunchPersistentContextAsync(
                Space.PathOf("profile"),
                new()
                {
                    ExecutablePath = Chromium.Location,
                    Args = Chromium.Arguments,
                    Timeout = Chromium.Patience,
                    Locale = "en-GB",
                }
            );
        var spare = Page;
        await EnterAsync(await LaunchAsync());
        await StartLogbookAsync();
        await TypeCountsAsync("1 5 10 15 19 19 15 10 5 12");
        await StoredAsync();

        var browser = await Page.Context.Browser!.NewBrowserCDPSessionAsync();
        var processes = (await browser.SendAsync("SystemInfo.getProcessInfo"))!.Value.GetProperty("processInfo");
        var id = processes
            .EnumerateArray()
            .First(each => each.GetProperty("type").GetString() == "browser")
            .GetProperty("id");
        using (var process = Process.GetProcessById(id.GetInt32()))
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync(Stop);
        }

        await EnterAsync(await LaunchAsync());
        await Expect(Hauls).ToHaveTextAsync(["1 111 fish"]);
        await Expect(Page.GetByLabel("Cover 28")).ToHaveValueAsync("12");
        await Page.Context.CloseAsync();
        Page = spare;
    }

    [Fact]
    public async Task A_removed_haul_comes_back_by_undo_or_after_a_reload_as_a_version_and_so_does_a_trial()
    {
        await StartLogbookAsync();
        await TypeCountsAsync(Trip.Hauls[0]);
        await Page.Keyboard.PressAsync("Control+z");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Hauls).ToHaveTextAsync(["1 94 fish"]);
        await Expect(Page.GetByLabel("Cover 26")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Control+y");
        await Page.ClickAsync("#redo");
        await Page.ClickAsync("#remove-haul");
        await Expect(Hauls).ToHaveCountAsync(0);
        await Page.ClickAsync("#undo-loss");
        await Expect(Hauls).ToHaveTextAsync(["1 100 fish"]);

        await Page.ClickAsync("#remove-haul");
        await ReloadAsync();
        await Page.ClickAsync("#to-trials");
        await Page.Locator("#versions").GetByText("Bring back").First.ClickAsync();
        await Expect(Hauls).ToHaveTextAsync(["1 100 fish"]);

        await Page.ClickAsync("#to-start");
        await StartLogbookAsync("Second trip");
        await Page.ClickAsync("#to-trials");
        await Expect(Page.Locator("#own-trials b")).ToHaveTextAsync(["Second trip", "Trip"]);
        await Page.GetByText("Move to the bin").Last.ClickAsync();
        await Page.Locator("#removed-trials").GetByText("Bring back").ClickAsync();
        await Page.Locator("#own-trials li").Nth(1).GetByText("Open").ClickAsync();
        await Expect(Hauls).ToHaveTextAsync(["1 100 fish"]);
    }

    [Fact]
    public async Task Unused_cells_survive_a_reload_and_a_removed_or_replaced_file_is_undone()
    {
        Space.Write("pasted.txt", Trip.Table.Replace("24,10,10", "24,18,2"));
        await ChooseAsync("covered");
        await Page.FillAsync("#cells", Trip.Table);
        await Page.Keyboard.PressAsync("Escape");
        await ReloadAsync();
        await Page.ClickAsync("#use-cells");
        await Page.FillAsync("#option-at", "25");

        await Page.GetByLabel("Remove pasted.txt").ClickAsync();
        await Page.ClickAsync("#undo-loss");
        await Expect(Command).ToHaveTextAsync("ogive covered pasted.txt --at 25");
        await PickAsync("#other-data", "pasted.txt");
        await Expect(Message).ToContainTextAsync("replaced by the file of the same name");
        await Expect(Page.Locator("#sheet-3-1")).ToHaveValueAsync("18");
        await Page.ClickAsync("#undo-loss");

        await Expect(Page.Locator("#sheet-3-1")).ToHaveValueAsync("10");
        await Expect(Summary).ToContainTextAsync("length of 24.0");
    }

    /// <summary>
    /// released-work.json is what that page stored, with each file's bytes as text. Never regenerate it.
    /// </summary>
    [Fact]
    public async Task Work_stored_by_the_released_page_opens_whole_and_only_once()
    {
        await Expect(Page.Locator("h1")).ToBeVisibleAsync();
        await Page.EvaluateAsync(
            """
            json => new Promise(resolve => indexedDB.open("ogive", 1).onsuccess = ({ target: { result } }) => {
              const work = JSON.parse(json, (key, value) => key === "bytes" ? new TextEncoder().encode(value) : value);
              const transaction = result.transaction("work", "readwrite");
              transaction.objectStore("work").put(work, "current");
              transaction.oncomplete = () => resolve(result.close());
            })
            """,
            Repository.Read("tests/Ogive.BrowserTests/released-work.json")
        );
        Page = await NewTabAsync();

        await Expect(Command)
            .ToHaveTextAsync(
                "ogive covered pasted.txt pasted-2.txt --curve probit --haul-table traits.csv --exclude-hauls 3"
            );
        await Expect(Summary).ToContainTextAsync("length of 25.37");
        await Expect(Page.GetByLabel("Why is haul 3 left out?")).ToHaveValueAsync("housse déchirée");
        await Expect(Page.Locator("#precision")).ToHaveValueAsync("0.5");
        await Page.FillAsync("#precision", "2");
        await ReloadAsync();
        await Expect(Page.Locator("#precision")).ToHaveValueAsync("2");
        await Page.ClickAsync("#to-trials");
        await Expect(Page.Locator("#own-trials li")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task A_study_that_is_opened_and_saved_keeps_its_records_languages_comments_and_analyses()
    {
        Space.Run("example cod-trouser");
        var original = Space.Read("study.toml");
        await PickAsync("#open-study", "study.toml", "cod-trouser-3-hauls.csv");
        await Expect(Page.Locator("#steps button[aria-current]")).ToHaveCountAsync(3);
        await Page.ClickAsync("#to-records");
        await Page.ClickAsync("#section-vessel");
        await Page.FillAsync("#vessel-power", "750");
        await Page.ClickAsync("#to-report");

        await ZipFile.ExtractToDirectoryAsync(
            Space.PathOf(await DownloadAsync("#download-study")),
            Space.PathOf("saved"),
            Stop
        );

        Space.Write("study.toml", original.Replace("power = \"\"", "power = \"750 kW\""));
        Space.Run("run study.toml --report before.html --lang fr");
        Space.Run("run saved/study.toml --report after.html --lang fr");
        string[] Unsealed(string name) =>
            System.Text.RegularExpressions.Regex.Split(Space.Read(name).Replace("saved/", ""), "[0-9a-f]{64}");
        Assert.Equal(Unsealed("before.html"), Unsealed("after.html"));
        Assert.All(original.Split('\n').Where(line => line.StartsWith('#')), comment =>
            Assert.Contains(comment, Space.Read("saved/study.toml"))
        );
    }

    [Fact]
    public async Task Unfinished_work_reopens_from_its_file_and_what_was_edited_outside_wins()
    {
        await StartLogbookAsync();
        await TypeCountsAsync(Trip.Hauls[0]);
        await Page.SelectOptionAsync("#method-1", "weight");
        await Page.FillAsync("#sampleWeight-1", "5");
        await Page.ClickAsync("#to-report");
        var zip = await DownloadAsync("#download-study");
        await Page.ClickAsync("#to-start");
        await PickAsync("#open-study", zip);
        await Expect(Page.Locator("#sampleWeight-1")).ToHaveValueAsync("5");
        await Expect(Safety).ToHaveTextAsync($"Saved in {zip}");

        await ZipFile.ExtractToDirectoryAsync(Space.PathOf(zip), Space.Folder, Stop);
        Space.Run("run study.toml").IsRefused("cover_fraction");
        Space.Write("study.toml", Space.Read("study.toml").Replace("Trip", "Renamed"));
        await Page.ClickAsync("#to-start");
        await PickAsync("#open-study", "study.toml", "hauls.csv", "ogive-page.json");
        await Expect(Page.Locator("#trial-name")).ToHaveTextAsync("Renamed");
        await Expect(Page.GetByLabel("Codend 28")).ToHaveValueAsync("19");

        Space.Write("hauls.csv", Space.Read("hauls.csv").Replace("?", "0.5"));
        await Page.ClickAsync("#to-start");
        await PickAsync("#open-study", "study.toml", "hauls.csv", "ogive-page.json");
        await Expect(Message).ToContainTextAsync("hauls.csv was changed outside this page");
        await Expect(Summary).ToContainTextAsync("length of 25.06");
    }
}
