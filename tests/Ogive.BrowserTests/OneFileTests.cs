using System.IO.Compression;
using System.Text.Json;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Web;

namespace Ogive.BrowserTests;

/// <summary>What only ogive.html does. The other classes take it through the same journeys as the server.</summary>
public class OneFileTests(BrowserFixture fixture) : PageTest(fixture)
{
    private const string NotBuilt = "Build ogive.html with scripts/downloads page, and name it in OGIVE_PAGE.";

    /// <summary>Makes the page's requests for an example, without its forms.</summary>
    private const string Prelude = """
        const { request, bytesOf } = await import("ogive/api.js");
        const language = "en";
        async function example(name, values = {}) {
          const { files, works: [{ choices }] } = await request(`example/${name}`, { language });
          const work = { ...choices, values: { ...choices.values, ...values } };
          return { language, work, files: files.map(file => ({ name: file.name, bytes: bytesOf(file.bytes) })) };
        }
        """;

    public static bool IsBuilt => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("OGIVE_PAGE"));

    [Fact(Skip = NotBuilt, SkipUnless = nameof(IsBuilt))]
    public async Task Every_example_gives_the_numbers_of_the_command()
    {
        Space.Run("example all");
        var differences = new List<string>();
        foreach (var (analysis, example) in Catalog.Examples)
        {
            var asked = RunAsync($"""return request("download/figures", await example("{example.Name}"));""");
            var command = CommandEcho.Of(analysis, [example.File], example.Options.ToDictionary());
            var expected = Space.Run($"{command["ogive ".Length..]} --json").Json;
            var reply = await asked;
            Assert.False(reply.TryGetProperty("error", out var error), $"{example.Name}: {error}");
            using var files = new ZipArchive(new MemoryStream(reply.GetProperty("bytes").GetBytesFromBase64()));
            using var result = JsonDocument.Parse(files.GetEntry("result.json")!.Open());
            differences.AddRange(Differences(example.Name, expected, result.RootElement));
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences.Take(40)));
    }

    [Fact(Skip = NotBuilt, SkipUnless = nameof(IsBuilt))]
    public async Task A_long_bootstrap_shows_its_curve_holds_nothing_up_and_stops_when_told()
    {
        // The two bootstraps fill both workers, so the last request is answered only if one of them really stops.
        var events = await RunAsync(
            """
            const [events, stopper] = [[], new AbortController()];
            const posting = await example("simulated-codend", { bootstrap: "1000000" });
            posting.signal = stopper.signal;
            const start = () => new Promise(onDraft =>
              request("analyse", { ...posting, onDraft }).then(reply => events.push(reply ? "ended" : "cancelled")));
            events.push((await start()).includes("<polyline") && "curve");
            events.push("work" in (await example("cod-trap")) && "example");
            await start();
            stopper.abort();
            events.push("html" in (await request("analyse", await example("cod-trap"))) && "result");
            return events;
            """
        );

        Assert.Equal("""["curve","example","cancelled","cancelled","result"]""", events.GetRawText());
    }

    [Fact(Skip = NotBuilt, SkipUnless = nameof(IsBuilt))]
    public async Task A_file_that_is_too_big_is_refused_in_words()
    {
        const string Refusal = "at most 5 MiB of data";
        Space.Write("large.csv", new string('1', (5 << 20) + 1));
        await ChooseAsync("covered");
        await PickAsync("#choose", "large.csv");
        await Expect(Message).ToContainTextAsync(Refusal);

        var reply = await RunAsync(
            """return request("open", { language, files: [{ name: "a.zip", bytes: new Uint8Array(6 << 20) }] });"""
        );
        Assert.Contains(Refusal, reply.GetProperty("error").GetString());
    }

    [Fact(Skip = NotBuilt, SkipUnless = nameof(IsBuilt))]
    public async Task Its_policy_stops_every_kind_of_request_even_with_a_network()
    {
        await using var server = await Server.StartAsync(0);
        await using var online = await Fixture.Browser!.NewContextAsync();
        var page = await online.NewPageAsync();
        await page.GotoAsync(Address);

        var refused = await page.EvaluateAsync<string[]>(
            """
            async address => {
              const refusal = attempt => new Promise(resolve => {
                addEventListener("securitypolicyviolation", event => resolve(event.effectiveDirective), { once: true });
                attempt();
              });
              const add = (tag, own) => document.body.append(Object.assign(document.createElement(tag), own));
              return [
                await refusal(() => fetch(address).catch(() => {})),
                await refusal(() => add("img", { src: address })),
                await refusal(() => add("script", { src: address })),
                await refusal(() => add("link", { rel: "stylesheet", href: address })),
                await refusal(() => add("iframe", { src: address })),
              ];
            }
            """,
            server.Address
        );

        Assert.Equal(["connect-src", "img-src", "script-src-elem", "style-src-elem", "frame-src"], refused);
    }

    /// <summary>
    /// The browser's exponentials and logarithms may differ from the system's in their last digit, and a numerical
    /// derivative magnifies that. The worst example differs in its seventh digit.
    /// </summary>
    private static IEnumerable<string> Differences(string place, JsonElement expected, JsonElement actual) =>
        (expected.ValueKind, actual.ValueKind) switch
        {
            (JsonValueKind.Object, JsonValueKind.Object)
                when expected.GetPropertyCount() == actual.GetPropertyCount() => expected
                .EnumerateObject()
                .SelectMany(field => Differences($"{place}.{field.Name}", field.Value, actual.GetProperty(field.Name))),
            (JsonValueKind.Array, JsonValueKind.Array) when expected.GetArrayLength() == actual.GetArrayLength() =>
                expected
                    .EnumerateArray()
                    .Zip(actual.EnumerateArray())
                    .SelectMany((pair, i) => Differences($"{place}[{i}]", pair.First, pair.Second)),
            (JsonValueKind.Number, JsonValueKind.Number)
                when Math.Abs(expected.GetDouble() - actual.GetDouble())
                    <= 1e-5 * (1 + Math.Abs(expected.GetDouble())) => [],
            _ => JsonElement.DeepEquals(expected, actual) ? [] : [$"{place}: {expected} against {actual}"],
        };

    private async Task<JsonElement> RunAsync(string script) =>
        JsonElement.Parse(
            await Page.EvaluateAsync<string>($"(async () => {{ {Prelude}\n{script} }})().then(JSON.stringify)")
        );
}
