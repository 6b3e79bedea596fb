using Microsoft.Playwright;

namespace Ogive.BrowserTests;

/// <summary>The buttons beside a warning.</summary>
public class RemedyTests(BrowserFixture fixture) : PageTest(fixture)
{
    private ILocator Command => Page.Locator("#command");

    [Theory]
    [InlineData("curve", "all", "--curve all")]
    [InlineData("overdispersion", "true", "--overdispersion")]
    public async Task A_remedy_with_a_value_is_applied_and_not_offered_again(
        string setting,
        string value,
        string option
    )
    {
        await PasteAsync("covered", Repository.Read("examples/cod-trap-covered.csv"));

        await Remedy(setting, value).First.ClickAsync();

        await Expect(Command).ToHaveTextAsync($"ogive covered pasted.txt {option}");
        await Expect(Page.Locator($"#option-{setting}")).ToBeVisibleAsync();
        await Expect(Remedy(setting, value)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_remedy_with_no_value_leads_to_its_option_even_a_folded_one()
    {
        await PasteAsync("covered", "length,codend,cover\n20,1,19\n22,5,15\n24,10,10\n26,15,5\n285,19,1\n");
        await Expect(Remedy("range").First).ToBeVisibleAsync();
        await Expect(Page.Locator("#option-range")).ToBeHiddenAsync();

        await Remedy("range").First.ClickAsync();

        await Expect(Page.Locator("#option-range")).ToBeFocusedAsync();
        await Expect(Command).ToHaveTextAsync("ogive covered pasted.txt");
        await Page.Keyboard.TypeAsync(":30");
        await Expect(Command).ToContainTextAsync("--range");
        await Expect(Remedy("range")).ToHaveCountAsync(0);
    }

    /// <summary>Each warning that offers a remedy has its own button for it.</summary>
    private ILocator Remedy(string setting, string value = "") =>
        Page.Locator($"#result .warnings button[data-setting='{setting}'][data-value='{value}']");
}
