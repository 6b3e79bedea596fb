using Microsoft.Playwright;
using Ogive.BrowserTests;

namespace Ogive.Benchmarks;

internal sealed class OneFileSpeed()
    : Benchmark("one-file", "how soon the ogive.html given by --page shows a curve, and redraws it")
{
    /// <summary>
    /// Opens the first example as soon as its buttons are there, and gives the time from the start of navigation to
    /// the frame after its curve is drawn. It runs in the page, so that driving it takes no processor from it.
    /// </summary>
    private const string TimeTheCurve = """
        const found = selector => new Promise(resolve => {
          new MutationObserver((_, observer) => {
            const element = document.querySelector(selector);
            if (!element) return;
            observer.disconnect();
            setTimeout(() => resolve(element));
          }).observe(document, { childList: true, subtree: true });
        });
        window.curveTime = (async () => {
          const card = await found("[data-analysis=covered] .quiet");
          const choice = found("dialog button");
          card.click();
          (await choice).click();
          await found("#result figure svg");
          return new Promise(resolve => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))));
        })();
        """;

    /// <summary>From a key in the grid to the frame after the whole new result, bootstrap and all, is drawn.</summary>
    private const string TimeAChange = """
        count => new Promise(resolve => {
          const [cell, result] = ["counts-20-0", "result"].map(id => document.getElementById(id));
          const [before, start] = [result.textContent, performance.now()];
          new MutationObserver((_, observer) => {
            if (result.ariaBusy === "true" || result.textContent === before) return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
          }).observe(result, { childList: true, subtree: true, attributes: true });
          cell.focus();
          cell.value = count;
          cell.dispatchEvent(new InputEvent("input", { bubbles: true }));
        })
        """;

    public override void Run(Bench bench) => RunAsync(bench).GetAwaiter().GetResult();

    private static async Task RunAsync(Bench bench)
    {
        var file = bench.PathGiven("--page") ?? throw new InvalidOperationException("Give --page ogive.html.");
        var address = new Uri(file).AbsoluteUri;
        Console.WriteLine($"  {new FileInfo(file).Length / 1e6:0.0} MB");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);

        var (starts, changes) = (new List<double>(), new List<double>());
        for (var run = 0; run < 5; run++)
        {
            var fresh = await OfflinePageAsync(browser);
            await fresh.AddInitScriptAsync(TimeTheCurve);
            await fresh.GotoAsync(address);
            starts.Add(await fresh.EvaluateAsync<double>("window.curveTime") / 1000);
            await fresh.Context.CloseAsync();
        }

        Console.WriteLine($"  five openings took from {starts.Min():0.0} to {starts.Max():0.0} s");
        bench.Target($"the first example's curve {Median(starts):0.0} s after opening (under 4)", Median(starts) < 4);

        var page = await OfflinePageAsync(browser);
        await page.GotoAsync(address);
        await page.ClickAsync("[data-analysis=covered] .question");
        await page.FillAsync("#cells", bench.Ogive("simulate", "covered", "--hauls", "20"));
        await page.ClickAsync("#use-cells");
        await page.WaitForSelectorAsync("#result .summary");
        await page.ClickAsync("#add-haul");
        await page.ClickAsync("#type-haul");
        await page.Locator("#haul-list button").First.ClickAsync();
        await page.WaitForSelectorAsync("#counts-20-0");
        await page.WaitForSelectorAsync("#result[aria-busy=false] .summary");
        for (var change = 0; change < 11; change++)
        {
            changes.Add(await page.EvaluateAsync<double>(TimeAChange, $"{30 + change}") / 1000);
        }

        bench.Target($"a changed count of 20 hauls redrawn in {Median(changes):0.00} s (under 1)", Median(changes) < 1);
    }

    private static async Task<IPage> OfflinePageAsync(IBrowser browser)
    {
        var context = await browser.NewContextAsync(new() { Offline = true, Locale = "en-GB" });
        context.SetDefaultTimeout(120_000);
        return await context.NewPageAsync();
    }

    private static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);
}
