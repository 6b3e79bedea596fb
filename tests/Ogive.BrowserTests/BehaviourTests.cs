using Microsoft.Playwright;
using Ogive.Analyses;
using Ogive.Web;

namespace Ogive.BrowserTests;

public class BehaviourTests(BrowserFixture fixture) : PageTest(fixture)
{
    private static string Codend => Repository.Read("examples/simulated-codend.csv");

    [Fact]
    public async Task A_reload_or_a_stopped_server_loses_no_work()
    {
        await PasteAsync("covered", Codend);
        await Page.FillAsync("#option-at", "31");
        await Expect(Page.Locator(".estimates")).ToContainTextAsync("retention@31");

        var port = new Uri(Server.Address).Port;
        await Server.DisposeAsync();
        await Page.SelectOptionAsync("#option-curve", "gompertz");
        await Expect(Problem).ToContainTextAsync("Your work is kept");
        Server = await Server.StartAsync(port);
        await Page.ReloadAsync();

        await Expect(Page.Locator("#command")).ToHaveTextAsync("ogive covered pasted.txt --at 31 --curve gompertz");
        await Expect(Page.Locator("#option-at")).ToHaveValueAsync("31");
    }

    [Fact]
    public async Task Long_work_shows_progress_and_gives_way_to_a_cancel_or_a_newer_change()
    {
        await PasteAsync("covered", Codend);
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

        await Expect(Page.Locator("#result")).ToContainTextAsync("bootstrap replicates: 50 ");
        await Expect(Page.Locator("progress")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task It_speaks_French_goes_dark_and_shows_values_on_hover()
    {
        await PasteAsync("covered", Codend);
        await Page.ClickAsync("#language");
        await Page.ClickAsync("#theme");
        await Page.ReloadAsync();

        await Expect(Summary).ToContainTextAsync("longueur de 30,14 cm");
        await Expect(Page.Locator("html[lang=fr][data-theme=dark]")).ToHaveCountAsync(1);
        await Page.Locator("figure[data-name=curve] [pointer-events] circle").Last.HoverAsync();
        await Expect(Page.Locator("#tip")).ToContainTextAsync("Part retenue");
    }

    [Fact]
    public async Task The_keyboard_alone_reaches_a_result_and_every_control_has_a_name()
    {
        await Expect(Page.Locator("h1")).ToBeVisibleAsync();
        while (await Page.EvaluateAsync<bool>("!document.activeElement.matches('[data-analysis=covered] .quiet')"))
        {
            await Page.Keyboard.PressAsync("Tab");
        }

        await Page.Keyboard.PressAsync("Enter");

        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("Half the fish are kept");
        await Expect(Page.Locator("h1")).ToBeFocusedAsync();
        Assert.Empty(await Page.EvaluateAsync<string[]>("""
            [...document.querySelectorAll("button, input, select, textarea, svg.plot")]
              .filter(each => !(each.ariaLabel || each.labels?.length || (each.matches("button") && /\p{L}/u.test(each.textContent)))).map(each => each.outerHTML)
            """));
    }

    [Fact]
    public async Task Every_analysis_has_a_card_a_form_and_an_example_that_runs()
    {
        foreach (var analysis in Catalog.All.Where(each => !each.MakesData))
        {
            await Page.ClickAsync($"[data-analysis='{analysis.Name}'] {(analysis.Examples.Count > 0 ? ".quiet" : ".question")}");

            await Expect(Page.Locator("#command")).ToContainTextAsync($"ogive {analysis.Name}");
            await Expect(Page.Locator(".field [id^=option-][aria-describedby]")).ToHaveCountAsync(analysis.Settings.Count(setting => setting.IsRecorded));
            await Page.ClickAsync(".brand");
        }
    }

    [Fact]
    public async Task Made_up_data_can_be_downloaded()
    {
        using var space = new Workspace();
        await Page.ClickAsync("[data-analysis=simulate] .question");
        await Page.Locator("dialog button").First.ClickAsync();
        var command = await Page.Locator("#command").InnerTextAsync();

        Assert.Equal(space.Run(command["ogive ".Length..]).Output, await File.ReadAllTextAsync(await DownloadAsync("data", space), TestContext.Current.CancellationToken));
    }
}
