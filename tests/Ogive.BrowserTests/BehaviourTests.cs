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
        await ReloadAsync();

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
        await ReloadAsync();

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
        Assert.Empty(
            await Page.EvaluateAsync<string[]>(
                """
                [...document.querySelectorAll("button, input, select, textarea, svg.plot")]
                  .filter(each => !(each.ariaLabel || each.labels?.length))
                  .filter(each => !(each.matches("button") && /\p{L}/u.test(each.textContent)))
                  .map(each => each.outerHTML)
                """
            )
        );
    }

    [Fact]
    public async Task Every_analysis_has_a_card_a_form_and_an_example_that_runs()
    {
        foreach (var analysis in Catalog.All.Where(each => !each.MakesData))
        {
            await Page.ClickAsync(
                $"[data-analysis='{analysis.Name}'] {(analysis.Examples.Count > 0 ? ".quiet" : ".question")}"
            );

            await Expect(Page.Locator("#command")).ToContainTextAsync($"ogive {analysis.Name}");
            await Expect(Page.Locator(".field [id^=option-][aria-describedby]"))
                .ToHaveCountAsync(analysis.Settings.Count(setting => setting.IsRecorded));
            await Page.ClickAsync(".brand");
        }
    }

    [Fact]
    public async Task Options_that_describe_one_file_are_shown_and_do_not_pass_to_another()
    {
        using var space = new Workspace();
        space.Write("next.csv", Codend);
        await PasteAsync("covered", Codend);
        await Page.FocusAsync("#role-5");
        await Page.SelectOptionAsync("#role-5", "");
        await Expect(Page.Locator("#command")).ToContainTextAsync("--fractions codend_fraction,1");
        await Expect(Page.Locator("#option-fractions")).ToBeVisibleAsync();
        await Expect(Page.Locator("#role-5")).ToBeFocusedAsync();

        var asked = new List<string>();
        Page.Dialog += (_, dialog) =>
        {
            asked.Add(dialog.Message);
            _ = dialog.AcceptAsync();
        };
        await (await Page.RunAndWaitForFileChooserAsync(() => Page.ClickAsync("#other-data"))).SetFilesAsync(
            space.PathOf("next.csv")
        );

        await Expect(Page.Locator("#command")).ToHaveTextAsync("ogive covered next.csv");
        Assert.Contains("replaces the work", Assert.Single(asked));
    }

    [Fact]
    public async Task A_haul_can_be_dropped_on_the_data_or_typed_without_its_name()
    {
        await PasteAsync("covered", "Trait;Longueur;Cul;Housse\n1;20,5;1;19\n1;22,5;5;15\n1;24,5;10;10\n1;26,5;15;5\n");
        await Expect(Summary).ToBeVisibleAsync();
        await Page.EvaluateAsync(
            """
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File(["Trait;Longueur;Cul;Housse\n2;20,5;2;20\n2;26,5;14;6\n"], "latest.csv"));
            dispatchEvent(new DragEvent("drop", { dataTransfer }));
            """
        );
        await Page.ClickAsync("#drop-add");
        await Expect(Page.GetByLabel("Use haul 2")).ToBeCheckedAsync();

        await Page.ClickAsync("#add-haul");
        await Page.FillAsync("#editor", "20,5 3 17\n24,5 9 11");
        await Page.ClickAsync("#apply");

        await Expect(Page.Locator("#result")).ToContainTextAsync("hauls: 3 · fish measured: 162 ");
    }

    [Fact]
    public async Task Made_up_data_can_be_downloaded()
    {
        using var space = new Workspace();
        await Page.ClickAsync("[data-analysis=simulate] .question");
        await Page.Locator("dialog button").First.ClickAsync();
        var command = await Page.Locator("#command").InnerTextAsync();

        Assert.Equal(
            space.Run(command["ogive ".Length..]).Output,
            await File.ReadAllTextAsync(await DownloadAsync("data", space), TestContext.Current.CancellationToken)
        );
    }
}
