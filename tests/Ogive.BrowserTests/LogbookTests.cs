using System.IO.Compression;
using Microsoft.Playwright;
using Ogive.Reports.Files;

namespace Ogive.BrowserTests;

/// <summary>Entering hauls, as a technician would.</summary>
public class LogbookTests(BrowserFixture fixture) : PageTest(fixture)
{
    private ILocator Check => Page.Locator("#haul-check");

    [Fact]
    public async Task Six_hauls_go_from_nothing_to_the_full_report_that_the_command_writes()
    {
        // Haul 2 has 50 of 100 fish measured, haul 4 has 5 of 20 kg, and haul 5 has a half.
        string[] fractions = ["1,1", "1,0.5", "1,1", "1,0.25", "0.5,1", "1,1"];
        var rows =
            from haul in Enumerable.Range(0, 6)
            let counts = Trip.Hauls[haul].Split(' ')
            from place in Enumerable.Range(0, 5)
            select $"{haul + 1},{20 + (2 * place)},{counts[place]},{counts[place + 5]},{fractions[haul]}\n";
        var expected = Workspace.On(
            $"haul,length_cm,codend,cover,qcodend,qcover\n{string.Concat(rows)}",
            "covered --exclude-hauls 3"
        );
        string[][] sampling =
        [
            ["whole", "whole"],
            ["whole", "count", "#caught-1", "100"],
            ["whole", "whole"],
            ["whole", "weight", "#sampleWeight-1", "5", "#catchWeight-1", "20"],
            ["fraction", "whole", "#fraction-0", "1/2"],
            ["whole", "whole"],
        ];

        await StartLogbookAsync("Haddock trip");
        foreach (var (haul, ways) in sampling.Index())
        {
            await (haul > 0 ? Page.ClickAsync("#add-haul") : Task.CompletedTask);
            await Page.SelectOptionAsync("#method-0", ways[0]);
            await Page.SelectOptionAsync("#method-1", ways[1]);
            foreach (var field in ways[2..].Chunk(2))
            {
                await Page.FillAsync(field[0], field[1]);
            }

            await TypeCountsAsync(Trip.Hauls[haul]);
        }

        await Expect(Page.Locator("#counts tfoot td")).ToHaveTextAsync(["55", "53"]);
        await Expect(Page.Locator("#haul-plot .other")).ToHaveCountAsync(5);
        await Page.Locator("#haul-list button").Nth(2).ClickAsync();
        await Page.UncheckAsync("#haul-valid");
        await Page.FillAsync("#haul-reason", "cover torn");
        await Page.ClickAsync("#conditions > summary");
        await Page.GetByLabel("Depth", new() { Exact = true }).FillAsync("85");
        await Expect(Summary).ToHaveTextAsync(expected.First.Summary);

        await Page.ClickAsync("#to-work");
        await Page.ClickAsync("#add-analysis");
        await Page.ClickAsync("#same-analysis");
        await Page.SelectOptionAsync("#option-curve", "probit");
        await Page.ClickAsync("#to-records");
        await Page.ClickAsync("#section-vessel");
        await Page.FillAsync("#vessel-name", "Petrel");
        await Page.ClickAsync("#section-text");
        await Page.FillAsync("#text-discussion", "The weather held.");
        await Page.ClickAsync("#to-report");
        await Expect(Page.FrameLocator("#paper").Locator("h1")).ToHaveTextAsync("Haddock trip");

        var report = Space.Read(await DownloadAsync("#download-report"));
        Assert.All(["Petrel", "The weather held.", "cover torn", "85 m", "probit", expected.First.Summary], words =>
            Assert.Contains(words, report)
        );
        await ZipFile.ExtractToDirectoryAsync(
            Space.PathOf(await DownloadAsync("#download-study")),
            Space.Folder,
            TestContext.Current.CancellationToken
        );
        Space.Run("run study.toml --report command.html");
        Assert.Equal(Space.Read("command.html"), SealedReport.Seal(report));
        await Expect(Safety).ToHaveTextAsync("Saved in haddock-trip-study.zip");
        Assert.Equal("haddock-trip-report.docx", await DownloadAsync("#download-word"));
    }

    [Fact]
    public async Task Taps_are_tallied_taken_off_and_undone_one_at_a_time()
    {
        await StartLogbookAsync();
        await Page.ClickAsync("#tally-mode");
        await Page.ClickAsync("#tally-24", new() { ClickCount = 3 });
        await Page.ClickAsync("#take-off");
        await Page.ClickAsync("#tally-24");
        await Page.ClickAsync("#tally-part-1");
        await Page.ClickAsync("#longer");
        await Page.ClickAsync("#tally-38", new() { ClickCount = 2 });
        await Expect(Page.Locator(".tally-bar [role=status]")).ToHaveTextAsync("Cover, length 38: now 2");
        await Page.ClickAsync("#undo");
        await Page.ClickAsync("#type-mode");

        await Expect(Page.GetByLabel("Codend 24")).ToHaveValueAsync("2");
        await Expect(Page.GetByLabel("Cover 38")).ToHaveValueAsync("1");
        await Expect(Page.Locator("#counts tfoot td")).ToHaveTextAsync(["2", "1"]);
    }

    [Fact]
    public async Task Pasted_counts_go_by_their_lengths_and_headers_or_are_refused_whole()
    {
        var totals = Page.Locator("#counts tfoot td");
        await StartLogbookAsync();

        await PasteIntoAsync("#counts-4-1", "20\t9\n22\t7\n24\t5\n26\t1\n");
        await Expect(totals).ToHaveTextAsync(["0", "22"]);
        await PasteIntoAsync("#counts-3-0", "Cover\tCodend\r\n2\t30\r\n0\t40\r\n");
        await Expect(totals).ToHaveTextAsync(["70", "23"]);
        await PasteIntoAsync("#counts-0-0", "20\t1\t1\n21\t1\t1\n");
        await Expect(Message).ToContainTextAsync("“21” is not a class of this logbook");
        await PasteIntoAsync("#counts-4-0", "1\n2\n");
        await Expect(Message).ToContainTextAsync("2 × 1 cells do not fit");
        await Expect(totals).ToHaveTextAsync(["70", "23"]);
    }

    [Fact]
    public async Task A_slip_is_shown_at_once_and_no_result_stands_beside_it()
    {
        await StartLogbookAsync();
        await TypeCountsAsync(Trip.Hauls[0]);
        await Expect(Summary).ToContainTextAsync("length of 24.0");

        await Page.FillAsync("#counts-2-1", "1O");
        await Expect(Check).ToContainTextAsync("Cover, length 24: “1O” is not a number of fish.");
        await Expect(Summary).ToHaveCountAsync(0);
        await Page.FillAsync("#counts-2-1", "100");
        await Expect(Check).ToContainTextAsync("Cover, length 24: 100 is far above every other count.");
        await Page.FillAsync("#counts-2-1", "10");
        await Page.SelectOptionAsync("#method-1", "count");
        await Expect(Check).ToContainTextAsync("Cover: say how much of the catch was measured.");
        await Page.FillAsync("#caught-1", "49");
        await Expect(Check).ToContainTextAsync("must be at least the number measured");
        await Page.Locator("#result").GetByText("Show me").ClickAsync();
        await Page.Keyboard.TypeAsync("100");

        await Expect(Page.Locator("#raised-1")).ToHaveTextAsync("50% measured, of about 100 fish.");
        await Expect(Summary).ToContainTextAsync("length of 25.06");
        await Expect(Check).ToContainTextAsync("Nothing odd");
    }

    [Fact]
    public async Task A_file_becomes_a_logbook_with_the_same_result_and_a_swapped_haul_is_named()
    {
        var before = Workspace.Published("covered simulated-codend.csv").First.Summary;
        var swapped = Trip
            .Codend.Split('\n')
            .Select(row => row.Split(','))
            .Where(cells => cells[0] == "1")
            .Select(cells => $"{cells[1]}\t{cells[3]}\t{cells[2]}\n");
        await PasteAsync("covered", Trip.Codend);
        await Expect(Summary).ToHaveTextAsync(before);
        await Page.ClickAsync("#add-haul");
        await Page.ClickAsync("#type-haul");
        await Expect(Page.Locator("#haul-name")).ToHaveValueAsync("13");
        await Expect(Summary).ToHaveTextAsync(before);

        await Page.SelectOptionAsync("#method-0", "whole");
        await Page.SelectOptionAsync("#method-1", "whole");
        await PasteIntoAsync("#counts-3-1", $"length\tcodend\tcover\n{string.Concat(swapped)}");

        await Expect(Check).ToContainTextAsync("had been swapped: 13.");
        await Expect(Page.Locator("#haul-list .odd")).ToHaveTextAsync("13 to check");
        await Page.GetByText("Leave out haul 13").ClickAsync();
        await Expect(Page.Locator("#haul-valid")).Not.ToBeCheckedAsync();
        await Expect(Summary).ToHaveTextAsync(before);
    }

    /// <summary>With OGIVE_UPDATE_DOCS set, this takes the manual's picture of the page.</summary>
    [Fact]
    public async Task An_earlier_haul_is_shown_with_its_counts_against_the_others()
    {
        await PasteAsync("covered", Trip.Codend);
        await Page.ClickAsync("#to-records");
        await Page.FillAsync("#study-title", "A simulated covered-codend trial");
        await Page.ClickAsync("#to-work");
        await Expect(Summary).ToBeVisibleAsync();
        await Page.ClickAsync("#add-haul");
        await Page.ClickAsync("#type-haul");
        await Page.Locator("#haul-list button").First.ClickAsync();
        await Page.ClickAsync("#tally-mode");

        var rows = Trip.Codend.Split('\n').Select(row => row.Split(',')).Where(cells => cells[0] == "1");
        await Expect(Page.Locator("#total-0")).ToHaveTextAsync($"{rows.Sum(cells => int.Parse(cells[2], null))}");
        await Expect(Page.Locator("#fraction-1")).ToHaveValueAsync("0.2");
        await Expect(Check).ToContainTextAsync("Nothing odd");
        if (Environment.GetEnvironmentVariable("OGIVE_UPDATE_DOCS") is not null)
        {
            await Page.SetViewportSizeAsync(1366, 960);
            await Page.ScreenshotAsync(new() { Path = Repository.PathOf("docs/images/page.png") });
        }
    }

    [Fact]
    public async Task A_gang_of_nets_is_typed_in_French_with_decimal_commas_and_lengths_rounded_down()
    {
        var expected = Workspace.On(
            "length_cm,M50,M60.5,M70\n20.75,9,1,0\n21.25,14,5,1\n21.75,6,12,4\n22.25,1,7,11\n22.75,0,2,8\n",
            "gillnet --at 21.5 --lang fr"
        );
        await Page.ClickAsync("#language");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Qu’avez-vous fait en mer ?");
        await Page.ClickAsync("#new-logbook");
        await Page.SelectOptionAsync("#book-design", "gillnet");
        await Page.FillAsync("#mesh-0", "50");
        await Page.FillAsync("#mesh-1", "60,5");
        await Page.FillAsync("#mesh-2", "70");
        await Page.FillAsync("#book-from", "20,5");
        await Page.FillAsync("#book-to", "22,5");
        await Page.FillAsync("#book-width", "0,5");
        await Page.SelectOptionAsync("#book-rounding", "down");
        await Expect(Page.Locator("#book-classes"))
            .ToHaveTextAsync("5 classes. La classe 20,5 va de 20,5 à 21, et est analysée comme 20,75.");
        await Page.ClickAsync("#start-book");
        await TypeCountsAsync("9 14 6 1  1 5 12 7 2  1 4 11 8");
        await Expect(Page.GetByLabel("Maillage 60,5 21,5")).ToHaveValueAsync("12");

        await Page.ClickAsync("#to-work");
        await Page.FillAsync("#option-at", "21,5");
        await Expect(Command).ToHaveTextAsync("ogive gillnet hauls.csv --at 21.5");
        await Expect(Summary).ToHaveTextAsync(expected.First.Summary);
        await Page.FillAsync("#option-at", "21,5 ; 22");
        await Expect(Command).ToHaveTextAsync("ogive gillnet hauls.csv --at 21.5,22");
        await ReloadAsync();
        await Expect(Page.Locator("#option-at")).ToHaveValueAsync("21,5 ; 22");

        await Page.ClickAsync("#to-report");
        await Page.FillAsync("#sheet-count", "3");
        var sheets = Space.Read(await DownloadAsync("#download-sheets"));
        Assert.All(["lang=\"fr\"", "Maillage 60,5", ">22,5<"], words => Assert.Contains(words, sheets));
    }

    [Fact]
    public async Task The_keyboard_alone_goes_from_nothing_to_a_result_and_its_report()
    {
        async Task TabToAsync(string id, string key = "Tab")
        {
            await Expect(Page.Locator(id)).ToBeEnabledAsync();
            for (
                var presses = 0;
                !await Page.EvaluateAsync<bool>("id => document.activeElement.matches(id)", id);
                presses++
            )
            {
                Assert.True(presses < 60, $"The keyboard does not reach {id}.");
                await Page.Keyboard.PressAsync(key);
            }
        }

        await TabToAsync("#new-logbook");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("h1")).ToBeFocusedAsync();
        await TabToAsync("#book-from");
        foreach (var (text, key) in new[] { ("20", "Tab"), ("28", "Tab"), ("2", "Enter") })
        {
            await Page.Keyboard.TypeAsync(text);
            await Page.Keyboard.PressAsync(key);
        }

        await TabToAsync("#counts-0-0");
        string[] across = ["1", "19", "5", "15", "10", "10", "15", "5", "19", "7"];
        foreach (var count in across)
        {
            await Page.Keyboard.TypeAsync(count);
            await Page.Keyboard.PressAsync(count == "7" ? "ArrowUp" : "Tab");
        }

        await Page.Keyboard.PressAsync("ArrowDown");
        await Page.Keyboard.TypeAsync("1");
        await Page.Keyboard.PressAsync("Escape");
        await Page.Keyboard.PressAsync("Tab");
        await Expect(Page.Locator("#shorter")).ToBeFocusedAsync();
        await Expect(Summary).ToContainTextAsync("length of 24.0");

        await TabToAsync("#to-work", "Shift+Tab");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#spoken")).ToContainTextAsync("Half the fish are kept");
        await TabToAsync("#download-report");
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.Keyboard.PressAsync("Enter"));
        Assert.Equal("hauls-report.html", download.SuggestedFilename);
    }
}
