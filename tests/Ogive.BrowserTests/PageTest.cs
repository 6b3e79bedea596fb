using System.Collections.Concurrent;
using Microsoft.Playwright;
using Ogive.Web;

namespace Ogive.BrowserTests;

/// <summary>
/// Gives each test a page and storage of its own, and fails it on any script error or request that leaves its host.
/// </summary>
public abstract class PageTest(BrowserFixture fixture) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> faults = [];

    /// <summary>The ogive.html to open offline, or null for a server.</summary>
    protected virtual string? OneFile => Environment.GetEnvironmentVariable("OGIVE_PAGE");

    protected BrowserFixture Fixture => fixture;

    protected string Address { get; private set; } = "";

    /// <summary>The tab in use.</summary>
    protected IPage Page { get; set; } = null!;

    protected ILocator Summary => Page.Locator("#result .summary").First;

    protected ILocator Problem => Page.Locator("#result .problem");

    protected ILocator Command => Page.Locator("#command");

    protected ILocator Message => Page.Locator("#message");

    protected ILocator Safety => Page.Locator("#safety");

    private protected Server? Server { get; set; }

    private protected Workspace Space { get; } = new();

    public async ValueTask InitializeAsync()
    {
        Assert.SkipWhen(fixture.Browser is null, Chromium.Missing);
        Server = string.IsNullOrEmpty(OneFile) ? await Server.StartAsync(0) : null;
        Address = Server?.Address ?? new Uri(Path.GetFullPath(OneFile!)).AbsoluteUri;
        await EnterAsync(
            await fixture.Browser!.NewContextAsync(
                new()
                {
                    ViewportSize = new() { Width = 1366, Height = 768 },
                    Locale = "en-GB",
                }
            )
        );
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        Space.Dispose();
        await (Page?.Context.CloseAsync() ?? Task.CompletedTask);
        await (Server?.DisposeAsync() ?? ValueTask.CompletedTask);
        Assert.Empty(faults);
    }

    /// <summary>Opens the page in a browser, and watches all its tabs.</summary>
    protected async Task EnterAsync(IBrowserContext context)
    {
        context.SetDefaultTimeout(Chromium.Patience);
        context.WebError += (_, error) => faults.Enqueue(error.Error);
        context.Console += (_, message) =>
            NoteIf(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        string[] own = [Address, "blob:", "data:"];
        context.Request += (_, request) =>
            NoteIf(!own.Any(start => request.Url.StartsWith(start, StringComparison.Ordinal)), request.Url);
        await context.SetOfflineAsync(Server is null);
        if (Environment.GetEnvironmentVariable("OGIVE_ASSETS") is { Length: > 0 } folder)
        {
            await context.RouteAsync(
                url =>
                    Path.GetExtension(url) is ".js" or ".css" && File.Exists(Path.Combine(folder, url.Split('/')[^1])),
                route => route.FulfillAsync(new() { Path = Path.Combine(folder, route.Request.Url.Split('/')[^1]) })
            );
        }

        Page = await context.NewPageAsync();
        await Page.GotoAsync(Address);
    }

    protected async Task<IPage> NewTabAsync()
    {
        var tab = await Page.Context.NewPageAsync();
        await tab.GotoAsync(Address);
        return tab;
    }

    protected Task StoredAsync() => Expect(Safety).ToHaveAttributeAsync("data-stored", "true");

    protected Task SettledAsync() => Expect(Page.Locator("#result")).ToHaveAttributeAsync("aria-busy", "false");

    protected async Task ReloadAsync()
    {
        await StoredAsync();
        await Page.ReloadAsync();
    }

    protected Task ChooseAsync(string analysis) => Page.ClickAsync($"[data-analysis='{analysis}'] .question");

    /// <summary>Starts an analysis on pasted cells.</summary>
    protected async Task PasteAsync(string analysis, string cells)
    {
        await ChooseAsync(analysis);
        await Page.FillAsync("#cells", cells);
        await Page.ClickAsync("#use-cells");
    }

    /// <summary>Pastes into a cell of a grid, as from a spreadsheet.</summary>
    protected Task PasteIntoAsync(string cell, string cells) =>
        Page.Locator(cell)
            .EvaluateAsync(
                """
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData("text/plain", text);
                  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
                }
                """,
                cells
            );

    /// <summary>Clicks a button, and chooses files of the workspace.</summary>
    protected async Task PickAsync(string button, params string[] names) =>
        await (await Page.RunAndWaitForFileChooserAsync(() => Page.ClickAsync(button))).SetFilesAsync(
            names.Select(Space.PathOf)
        );

    /// <summary>Clicks a download, and returns its name in the workspace.</summary>
    protected async Task<string> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.Locator(button).First.ClickAsync());
        await download.SaveAsAsync(Space.PathOf(download.SuggestedFilename));
        return download.SuggestedFilename;
    }

    /// <summary>Starts a covered-codend logbook of five classes, from 20 to 28 cm.</summary>
    protected async Task StartLogbookAsync(string title = "Trip")
    {
        await Page.ClickAsync("#new-logbook");
        await Page.FillAsync("#book-title", title);
        await Page.FillAsync("#book-from", "20");
        await Page.FillAsync("#book-to", "28");
        await Page.FillAsync("#book-width", "2");
        await Page.ClickAsync("#start-book");
    }

    /// <summary>Types counts down the first column and on into the next, with Enter for each space.</summary>
    protected async Task TypeCountsAsync(string counts)
    {
        await Page.FocusAsync("#counts-0-0");
        await Page.Keyboard.TypeAsync(counts.Replace(' ', '\n'));
    }

    private void NoteIf(bool isFault, string what)
    {
        if (isFault)
        {
            faults.Enqueue(what);
        }
    }
}
