using Microsoft.Playwright;
using Ogive.Web;

namespace Ogive.BrowserTests;

/// <summary>One browser for the tests of a class.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private IPlaywright? playwright;

    public IBrowser? Browser { get; private set; }

    public async ValueTask InitializeAsync()
    {
        if (Chromium.Location is not null)
        {
            playwright = await Playwright.CreateAsync();
            Browser = await Chromium.LaunchAsync(playwright);
            SetDefaultExpectTimeout(Chromium.Patience);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}

/// <summary>
/// Gives each test a server and a page of its own, and fails it on any script error or request that leaves the server.
/// </summary>
public abstract class PageTest(BrowserFixture fixture) : IClassFixture<BrowserFixture>, IAsyncLifetime
{
    private readonly List<string> faults = [];

    protected IPage Page { get; private set; } = null!;

    protected ILocator Summary => Page.Locator("#result .summary").First;

    protected ILocator Problem => Page.Locator("#result .problem");

    private protected Server Server { get; set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Assert.SkipWhen(fixture.Browser is null, Chromium.Missing);
        Server = await Server.StartAsync(0);
        var address = Server.Address;
        Page = await fixture.Browser!.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1366, Height = 768 },
                Locale = "en-GB",
            }
        );
        Page.SetDefaultTimeout(Chromium.Patience);
        Page.PageError += (_, error) => faults.Add(error);
        Page.Console += (_, message) =>
            faults.AddRange(
                message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []
            );
        Page.Request += (_, request) =>
            faults.AddRange(
                request.Url.Replace("blob:", "").StartsWith(address, StringComparison.Ordinal) ? [] : [request.Url]
            );
        await Page.GotoAsync(address);
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (Page is not null)
        {
            await Page.Context.CloseAsync();
            await Server.DisposeAsync();
            Assert.Empty(faults);
        }
    }

    protected async Task PasteAsync(string analysis, string cells)
    {
        await Page.ClickAsync($"[data-analysis='{analysis}'] .question");
        await Page.FillAsync("#cells", cells);
        await Page.ClickAsync("#use-cells");
    }

    /// <summary>Reloads once the work is stored: a transaction that reads it waits for those that write it.</summary>
    protected async Task ReloadAsync()
    {
        await Page.EvaluateAsync(
            """
            new Promise(resolve => indexedDB.open("ogive").onsuccess = ({ target: { result: database } }) =>
              database.transaction("work").objectStore("work").count().onsuccess = () => resolve(database.close()))
            """
        );
        await Page.ReloadAsync();
    }

    /// <summary>Clicks a download, and returns where it was saved.</summary>
    private protected async Task<string> DownloadAsync(string kind, Workspace space)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync($"#download-{kind}"));
        await download.SaveAsAsync(space.PathOf(download.SuggestedFilename));
        return space.PathOf(download.SuggestedFilename);
    }
}
