using Deque.AxeCore.Playwright;

namespace Ogive.BrowserTests;

/// <summary>Every view can be read and used, on a laptop and on a phone.</summary>
public class AccessTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Theory]
    [InlineData(1366, "en", "light")]
    [InlineData(390, "fr", "dark")]
    public async Task Axe_finds_no_fault_and_nothing_is_clipped(int width, string language, string theme)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await (language == "fr" ? Page.ClickAsync("#language") : Task.CompletedTask);
        await (theme == "dark" ? Page.ClickAsync("#theme") : Task.CompletedTask);
        await Expect(Page.Locator($"html[lang={language}][data-theme={theme}]")).ToHaveCountAsync(1);
        await InspectAsync("#new-logbook");

        await StartLogbookAsync();
        await TypeCountsAsync(Trip.Hauls[0]);
        await Page.ClickAsync("#conditions > summary");
        await InspectAsync("#advice > *");
        await Page.ClickAsync("#tally-mode");
        await Page.SelectOptionAsync("#method-1", "weight");
        await InspectAsync("#result .failed");
        await Page.ClickAsync("#undo");

        await Page.ClickAsync("#to-records");
        await Page.ClickAsync("#section-mesh");
        await Page.ClickAsync("#add-record");
        await Page.Keyboard.TypeAsync("codend");
        await Page.FillAsync("[id$=-measurements]", "130 131 13.1 129 132 130");
        await InspectAsync(".labelled:has([id$=-measurements]) .weak");
        await Page.ClickAsync("#to-report");
        await InspectAsync("#paper");
        await Page.ClickAsync("#to-trials");
        await InspectAsync("#own-trials li");
        await Page.ClickAsync("#to-help");
        await InspectAsync(".help");

        await Page.ClickAsync("#to-start");
        await PasteAsync("paired", Repository.Read("examples/cod-trouser-3-hauls.csv").Replace("test,", "big,"));
        await InspectAsync("#remedy-test");
        await Page.SelectOptionAsync("#remedy-test", "big");
        await Page.ClickAsync("details.account > summary");
        await Page.ClickAsync("#advanced > summary");
        await InspectAsync("#advice > *");
    }

    [Theory]
    [InlineData("cod-trouser", "run study.toml --lang fr")]
    [InlineData("simulated-codend", "covered simulated-codend.csv --curve all --bootstrap 0")]
    [InlineData("cod-trouser", "sheets")]
    public async Task Axe_finds_no_fault_in_a_report(string example, string command)
    {
        Space.Run($"example {example}");
        Space.Run($"{command} --report report.html");
        await using var context = await Fixture.Browser!.NewContextAsync();
        var page = await context.NewPageAsync();
        await page.GotoAsync(new Uri(Space.PathOf("report.html")).AbsoluteUri);

        var found = await page.RunAxe();

        Assert.Empty(found.Violations.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}"));
    }

    /// <summary>Waits for an element, and then for all work to end, as what is stale is dimmed.</summary>
    private async Task InspectAsync(string ready)
    {
        await Expect(Page.Locator(ready).First).ToBeVisibleAsync();
        await Page.WaitForFunctionAsync(
            "() => !document.querySelector('[aria-busy=true]') && document.getAnimations().length === 0"
        );

        // The report in its frame is a document of its own.
        var found = await Page.RunAxe(new Deque.AxeCore.Commons.AxeRunOptions { Iframes = false });
        Assert.Empty(found.Violations.Select(fault => $"{ready}: {fault.Id}: {fault.Nodes[0].Html}"));
        Assert.Empty(
            await Page.EvaluateAsync<string[]>(
                """
                [...document.querySelectorAll("html, .scroll, .cells, .side, .beside")]
                  .filter(each => each.checkVisibility() && each.scrollWidth > each.clientWidth + 1)
                  .map(each => `${each.className}: ${each.textContent.slice(0, 60)}`)
                """
            )
        );
    }
}
