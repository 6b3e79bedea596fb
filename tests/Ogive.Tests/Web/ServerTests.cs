using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using Ogive.Analyses;
using Ogive.Page;
using Ogive.Web;

namespace Ogive.Tests.Web;

public sealed partial class ServerTests : IAsyncLifetime
{
    private Server server = null!;
    private PageClient client = null!;

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private static string Codend => Repository.Read("examples/simulated-codend.csv");

    public async ValueTask InitializeAsync() => client = new((server = await Server.StartAsync(0)).Address);

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await server.DisposeAsync();
    }

    [Fact]
    public async Task It_listens_on_loopback_under_a_strict_policy()
    {
        using var page = await client.Http.GetAsync("", Stop);

        Assert.StartsWith("http://127.0.0.1:", server.Address);
        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
        Assert.StartsWith("default-src 'none'", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.DoesNotContain("unsafe", page.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("Host", "other.example")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_request_from_another_site_is_refused(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/analyse")
        {
            Content = PageClient.Form("covered", Codend),
            Headers = { { header, value } },
        };

        Assert.Equal(HttpStatusCode.Forbidden, (await client.Http.SendAsync(request, Stop)).StatusCode);
    }

    [Fact]
    public async Task No_request_can_name_a_path_on_the_disk()
    {
        using var space = new Workspace();
        space.Write("private.csv", Codend);
        var path = space.PathOf("private.csv");

        Assert.Contains(
            "has not been added",
            (await client.PostAsync("analyse", PageClient.Form("covered", Codend, name: path)))
                .GetProperty("error")
                .ToString()
        );
        Assert.Contains(
            "has not been added",
            (await client.PostAsync("analyse", PageClient.Form("covered", Codend, new() { ["haul-table"] = path })))
                .GetProperty("error")
                .ToString()
        );
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await client.Http.GetAsync(Uri.EscapeDataString(path), Stop)).StatusCode
        );
    }

    [Fact]
    public async Task An_upload_or_a_zip_past_the_limit_is_refused_in_words()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/analyse")
        {
            Content = new MultipartFormDataContent
            {
                { new ByteArrayContent(new byte[Upload.MostBytes + UploadReader.Overhead]), "file", "large.csv" },
            },
            Headers = { ExpectContinue = true },
        };
        using var response = await client.Http.SendAsync(request, Stop);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("at most 100 MiB", await response.Content.ReadAsStringAsync(Stop));

        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        using (var entry = archive.CreateEntry("zeros.csv", CompressionLevel.Fastest).Open())
        {
            entry.Write(new byte[Upload.MostBytes + 1]);
        }

        var answer = await client.PostAsync(
            "open",
            new MultipartFormDataContent { { new ByteArrayContent(zip.ToArray()), "file", "study.zip" } }
        );
        Assert.Contains("at most 100 MiB", answer.GetProperty("error").ToString());
    }

    [Theory]
    [InlineData("not JSON")]
    [InlineData("""{ "analysis": "covered" }""")]
    [InlineData("""{ "analysis": "covered", "data": [null], "values": {}, "off": [] }""")]
    [InlineData("""{ "analysis": "nothing", "data": [], "values": {}, "off": [] }""")]
    public async Task Malformed_work_is_refused(string work)
    {
        using var response = await client.Http.PostAsync(
            "api/analyse",
            new MultipartFormDataContent { { new StringContent(work), "work" } },
            Stop
        );

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task Twenty_requests_at_once_each_get_their_own_answer()
    {
        var tables = Enumerable.Range(0, 20).Select(seed => Trials.Simulated(seed).Csv("codend,cover")).ToList();

        var answers = await Task.WhenAll(
            tables.Select(table =>
                client.PostAsync("analyse", PageClient.Form("covered", table, new() { ["bootstrap"] = "50" }))
            )
        );

        Assert.Equal(
            tables.Select(table => Workspace.On(table, "covered --bootstrap 50").First.Summary),
            answers.Select(answer => answer.GetProperty("spoken").ToString())
        );
    }

    [Fact]
    public async Task Work_that_is_abandoned_stops_and_frees_its_turn()
    {
        // More than there are turns: if any of these ran on, a later one would wait for minutes.
        for (var count = 0; count < Environment.ProcessorCount + 5; count++)
        {
            using var own = new PageClient(server.Address);
            using var request = new HttpRequestMessage(HttpMethod.Post, "api/analyse")
            {
                Content = PageClient.Form("covered", Codend, new() { ["bootstrap"] = "1000000", ["curve"] = "all" }),
            };
            using var response = await own.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, Stop);
        }

        Assert.Contains(
            "30.14",
            (await client.PostAsync("analyse", PageClient.Form("covered", Codend))).GetProperty("spoken").ToString()
        );
    }

    [Fact]
    public async Task The_page_has_a_diagram_for_each_analysis_and_a_text_for_each_word_that_it_says()
    {
        var diagrams = await client.Http.GetStringAsync("diagrams.svg", Stop);
        var words = System
            .Text.Json.JsonElement.Parse(await client.Http.GetStringAsync("api/catalog?lang=fr", Stop))
            .GetProperty("words")
            .EnumerateObject()
            .Select(word => word.Name)
            .ToHashSet();
        var said = Directory
            .GetFiles(Repository.PathOf("src/Ogive.Page/Assets"), "*.js")
            .SelectMany(script => Say().Matches(File.ReadAllText(script)))
            .Select(match => match.Groups[1].Value);

        Assert.All(Catalog.All, analysis => Assert.Contains($"id=\"{analysis.Name.Split(' ')[0]}\"", diagrams));
        Assert.Subset(words, said.ToHashSet());
    }

    [Fact]
    public void A_port_that_is_taken_is_refused()
    {
        using var space = new Workspace();

        space.Run($"serve --no-browser --port {new Uri(server.Address).Port}").IsRefused("--port 0");
    }

    [Fact]
    public void The_command_prints_its_address_and_stops_cleanly()
    {
        using var space = new Workspace();

        var run = space.Run("serve --no-browser --port 0", new CancellationToken(canceled: true));

        Assert.Equal(0, run.Exit);
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/\n$", run.Output);
    }

    [GeneratedRegex("""say\("(\w+)""")]
    private static partial Regex Say();
}
