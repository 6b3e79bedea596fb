using System.Diagnostics;
using System.Text.Json;
using Microsoft.Playwright;
using Ogive.BrowserTests;
using Ogive.Tests.Web;

namespace Ogive.Benchmarks;

internal sealed class ServeSpeed()
    : Benchmark("serve", "how fast the local page redraws, and the server's memory and answers under load")
{
    /// <summary>From the change of an option to the frame after the new result is drawn.</summary>
    private const string TimeAChange = """
        curve => new Promise(resolve => {
          const menu = document.getElementById("option-curve");
          const result = document.getElementById("result");
          const start = performance.now();
          new MutationObserver((_, observer) => {
            if (result.ariaBusy === "true") return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
          }).observe(result, { attributeFilter: ["aria-busy"] });
          menu.value = curve;
          menu.dispatchEvent(new Event("change"));
        })
        """;

    public override void Run(Bench bench)
    {
        var table = bench.Ogive("simulate", "covered", "--hauls", "20");
        File.WriteAllText(Path.Combine(bench.Folder, "data.csv"), table);
        using var server = Process.Start(
            new ProcessStartInfo(bench.Tool, ["serve", "--port", "0", "--no-browser"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        ) ?? throw new InvalidOperationException("The server did not start.");
        try
        {
            var address = server.StandardOutput.ReadLine() ?? "";
            RedrawAsync(bench, address, table).GetAwaiter().GetResult();
            LoadAsync(bench, server, address, table).GetAwaiter().GetResult();
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task RedrawAsync(Bench bench, string address, string table)
    {
        if (Chromium.Location is null)
        {
            Console.WriteLine($"  redraw not measured. {Chromium.Missing}");
            return;
        }

        var fresh = Bench.Show(
            "a fresh process, 20 hauls and a report",
            bench.Time(["covered", "data.csv", "--report", "r.html"])
        );
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        var page = await browser.NewPageAsync();
        await page.GotoAsync(address);
        await page.ClickAsync("[data-analysis=covered] .question");
        await page.FillAsync("#cells", table);
        await page.ClickAsync("#use-cells");
        var times = new List<double>();
        for (var change = 0; change < 21; change++)
        {
            await page.WaitForTimeoutAsync(500);
            times.Add(await page.EvaluateAsync<double>(TimeAChange, change % 2 == 0 ? "probit" : "logistic"));
        }

        var median = times.Order().ElementAt(times.Count / 2);
        bench.Target(
            $"a change of curve redraws in {median:0} ms (about 200, and less than a fresh process)",
            median <= 220 && median < 1000 * fresh.Seconds
        );
    }

    private static async Task LoadAsync(Bench bench, Process server, string address, string table)
    {
        using var client = new PageClient(address);
        Task<JsonElement> Analyse(int seed) =>
            client.PostAsync("analyse", PageClient.Form("covered", table, new() { ["seed"] = $"{seed}" }));
        var peaks = new double[4];
        for (var count = 0; count < 1000; count++)
        {
            await Analyse(count);
            server.Refresh();
            peaks[count / 250] = Math.Max(peaks[count / 250], server.WorkingSet64 / 1048576.0);
        }

        var quarters = string.Join(", ", peaks.Select(peak => $"{peak:0}"));
        bench.Target(
            $"memory in each quarter of 1,000 analyses: {quarters} MiB (the last within 10% of the second)",
            peaks[3] <= 1.1 * peaks[1]
        );

        var answers = await Task.WhenAll(Enumerable.Range(0, 20).Select(Analyse));
        var right = answers
            .Where(
                (answer, seed) =>
                    answer.GetProperty("spoken").ToString()
                    == JsonElement
                        .Parse(bench.Ogive("covered", "data.csv", "--seed", $"{seed}", "--json"))
                        .GetProperty("results")[0]
                        .GetProperty("summary")
                        .ToString()
            )
            .Count();
        bench.Target($"{right} of 20 requests at once got the command's answer for their own seed", right == 20);
    }
}
