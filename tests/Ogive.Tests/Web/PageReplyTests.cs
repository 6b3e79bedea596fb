using System.IO.Compression;
using System.Net;
using System.Text;
using System.Text.Json;
using Ogive.Reports.Files;
using Ogive.Tests.Outputs.Readers;
using Ogive.Web;

namespace Ogive.Tests.Web;

/// <summary>
/// What the page is told beside a result: its forms, the table as it was read, advice, and files to save.
/// </summary>
public sealed class PageReplyTests : IAsyncLifetime
{
    private Server server = null!;
    private PageClient client = null!;

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    private static string Codend => Repository.Read("examples/simulated-codend.csv");

    public async ValueTask InitializeAsync()
    {
        client = new((server = await Server.StartAsync(0)).Address);
        client.Http.Timeout = Timeout.InfiniteTimeSpan;
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await server.DisposeAsync();
    }

    [Theory]
    [InlineData("", "text/html")]
    [InlineData("app.js", "text/javascript")]
    [InlineData("result.css", "text/css")]
    [InlineData("icon.svg", "image/svg+xml")]
    [InlineData("api/catalog", "application/json")]
    public async Task Each_part_of_the_page_comes_with_its_type_and_is_kept_from_caches_and_other_sites(
        string path,
        string type
    )
    {
        using var response = await client.Http.GetAsync(path, Stop);

        Assert.Equal(
            (HttpStatusCode.OK, $"{type}; charset=utf-8"),
            (response.StatusCode, response.Content.Headers.ContentType?.ToString())
        );
        Assert.NotEmpty(await response.Content.ReadAsStringAsync(Stop));
        Assert.Empty(response.Headers.Server);
        Assert.Equal(
            ["nosniff", "no-store", "same-origin", "same-origin"],
            (
                (string[])["X-Content-Type-Options", "Cache-Control", "Referrer-Policy", "Cross-Origin-Resource-Policy"]
            ).SelectMany(response.Headers.GetValues)
        );
    }

    [Theory]
    [InlineData("nothing.js", HttpStatusCode.NotFound)]
    [InlineData("api/analyse", HttpStatusCode.NotFound)]
    [InlineData("api/example/nothing", HttpStatusCode.BadRequest)]
    public async Task What_is_not_there_is_refused_in_words(string path, HttpStatusCode status)
    {
        using var response = await client.Http.GetAsync(path, Stop);

        Assert.Equal(status, response.StatusCode);
        Assert.NotEmpty(
            JsonElement.Parse(await response.Content.ReadAsStringAsync(Stop)).GetProperty("error").ToString()
        );
    }

    [Fact]
    public async Task The_pages_own_origin_is_let_in()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "")
        {
            Headers = { { "Origin", server.Address.TrimEnd('/') }, { "Sec-Fetch-Site", "same-origin" } },
        };

        Assert.Equal(HttpStatusCode.OK, (await client.Http.SendAsync(request, Stop)).StatusCode);
    }

    [Fact]
    public async Task The_menu_says_what_can_be_planned_and_subsampled_and_what_may_be_sent()
    {
        var menu = JsonElement.Parse(await client.Http.GetStringAsync("api/catalog", Stop));
        var analyses = menu.GetProperty("analyses")
            .EnumerateArray()
            .ToDictionary(each => each.GetProperty("name").ToString());
        string Names(string analysis, string list) =>
            string.Join(' ', Column(analyses[analysis].GetProperty(list), "name"));

        Assert.Equal(
            ["covered", "paired"],
            analyses.Where(each => each.Value.GetProperty("canPlan").GetBoolean()).Select(each => each.Key)
        );
        Assert.Equal(
            ["codend cover", "test control forepart", "", ""],
            ((string[])["covered", "three-part", "gillnet", "warp"]).Select(name => Names(name, "parts"))
        );
        Assert.Contains("bootstrap seed level intervals", Names("covered", "settings"));
        Assert.Equal(
            (104_857_600, 500),
            (
                menu.GetProperty("limit").GetProperty("bytes").GetInt32(),
                menu.GetProperty("limit").GetProperty("files").GetInt32()
            )
        );
    }

    [Fact]
    public async Task The_table_is_shown_as_it_was_read_with_each_columns_role_and_the_hauls_in_order()
    {
        var rows = Samples.Rows.Each(row => $"10,{row},0.5,a,b") + Samples.OtherRows.Each(row => $"9,{row},1,a,b");

        var table = (await AnalyseAsync($"Trial of May\ntow,length,codend,cover,qcover,note,note\n{rows}")).GetProperty(
            "table"
        );

        Assert.Equal(
            ["haul", "length", "codend", "cover", "cover-fraction", "", ""],
            Column(table.GetProperty("columns"), "role")
        );
        Assert.Equal(
            ["tow", "length", "codend", "cover", "qcover", "6", "7"],
            Column(table.GetProperty("columns"), "value")
        );
        Assert.Equal(Enumerable.Range(3, 10).Select(line => $"{line}"), Column(table.GetProperty("rows"), "line"));
        Assert.All(Column(table.GetProperty("rows"), "fault"), fault => Assert.Empty(fault));
        Assert.Equal(
            """["10","20.5","1","19","0.5","a","b"]""",
            table.GetProperty("rows")[0].GetProperty("cells").ToString()
        );
        Assert.Equal(
            ("""["9","10"]""", 10),
            (table.GetProperty("hauls").ToString(), table.GetProperty("count").GetInt32())
        );
    }

    [Theory]
    [InlineData(99, 2)]
    [InlineData(100, 100)]
    public async Task A_hundred_rows_are_shown_from_the_top_or_from_just_above_a_fault(int faulty, int firstLine)
    {
        var rows = Enumerable
            .Range(0, 400)
            .Select(row => $"{row},20,1,{(row == faulty ? "x" : "1")}{string.Concat(Enumerable.Repeat(",z", 60))}\n");
        var header =
            "haul,length,codend,cover"
            + string.Concat(Enumerable.Range(0, 60).Select(spare => $",note {(char)('a' + (spare % 20))}"));

        var reply = await AnalyseAsync($"{header}\n{string.Concat(rows)}");

        var table = reply.GetProperty("table");
        var shown = table.GetProperty("rows").EnumerateArray().ToList();
        var fault = Assert.Single(shown, row => row.GetProperty("fault").ValueKind == JsonValueKind.Number);
        Assert.Equal(
            (100, firstLine, 60, 300),
            (
                shown.Count,
                shown[0].GetProperty("line").GetInt32(),
                table.GetProperty("columns").GetArrayLength(),
                table.GetProperty("hauls").GetArrayLength()
            )
        );
        Assert.Equal(
            (faulty + 2, faulty + 2, 3),
            (
                reply.GetProperty("line").GetInt32(),
                fault.GetProperty("line").GetInt32(),
                fault.GetProperty("fault").GetInt32()
            )
        );
        Assert.Equal(["haul", "length", "codend", "cover"], Column(table.GetProperty("columns"), "role").Take(4));
    }

    [Fact]
    public async Task A_mistyped_option_does_not_hide_the_table_and_a_column_of_gears_has_that_role()
    {
        var table =
            "length,part,count\n"
            + Samples.Rows.Only(1).Each(row => row.Replace(",", ",codend,"))
            + Samples.Rows.Only(2).Each(row => row.Replace(",", ",cover,"));

        Assert.Equal(
            ["length", "gear", "count"],
            Column((await AnalyseAsync(table)).GetProperty("table").GetProperty("columns"), "role")
        );
        Assert.Equal(
            10,
            (await AnalyseAsync(table, new() { ["level"] = "95" })).GetProperty("table").GetProperty("count").GetInt32()
        );
    }

    [Fact]
    public async Task The_first_three_answers_are_spoken_and_the_command_gives_them_again()
    {
        var groups =
            "set,length,codend,cover\n"
            + string.Concat(
                "abcd".Select((name, i) => (i == 1 ? Samples.OtherRows : Samples.Rows).Each(row => $"{name},{row}"))
            );

        var reply = await AnalyseAsync(
            groups,
            new()
            {
                ["by"] = "set",
                ["curve"] = "all",
                ["overdispersion"] = "true",
                ["sum-repeats"] = "false",
                ["length-unit"] = "half cm",
            }
        );

        Assert.Equal(
            """ogive covered data.csv --by set --curve all --overdispersion --length-unit "half cm" """.Trim(),
            reply.GetProperty("command").ToString()
        );
        var best = Workspace
            .On(groups, "covered --by set --curve all --overdispersion --length-unit 'half cm'")
            .Results.DistinctBy(answer => answer.Label);
        Assert.Equal(
            string.Join(' ', best.Take(3).Select(answer => answer.Summary)),
            reply.GetProperty("spoken").ToString()
        );
    }

    [Theory]
    [InlineData(" ", "")]
    [InlineData("0.5", "--precision 0.5")]
    public async Task The_advice_is_the_plan_for_the_same_data_read_in_the_same_way(string precision, string option)
    {
        var values = new Dictionary<string, string>
        {
            ["range"] = "20:40",
            ["curve"] = "all",
            ["mesh"] = "9",
            ["level"] = "0.9",
        };

        var advice = Html.Parse((
                await PostAsync(
                    "plan",
                    new
                    {
                        analysis = "covered",
                        data = new[] { "a.csv" },
                        values,
                        off = Array.Empty<int>(),
                        precision,
                    }
                )
            ).GetProperty("html").ToString());

        Assert.Equal(
            Workspace.On(Codend, $"plan --range 20:40 --level 0.9 {option}").First.Summary,
            advice.Elements().First().Value
        );
        Assert.True((await client.PostAsync("plan", PageClient.Form("dredge", Codend))).TryGetProperty("error", out _));
    }

    [Fact]
    public async Task Each_download_is_the_file_that_the_command_writes()
    {
        using var space = new Workspace();
        space.Write("data.csv", Samples.OneHaul);
        space.Run("covered data.csv --out out --report report.html");
        async Task<(string Name, byte[] Bytes)> DownloadAsync(string kind) =>
            FileOf(await client.PostAsync($"download/{kind}", PageClient.Form("covered", Samples.OneHaul)));

        var (report, tables, figures) = (
            await DownloadAsync("report"),
            await DownloadAsync("tables"),
            await DownloadAsync("figures")
        );

        Assert.Equal(
            ("data-report.html", "data-tables.xlsx", "data-results.zip"),
            (report.Name, tables.Name, figures.Name)
        );

        // Only on the disk do files carry what lets Ogive replace them: a report's seal, and a folder's hidden list.
        Assert.Equal(space.Read("report.html"), SealedReport.Seal(Encoding.UTF8.GetString(report.Bytes)));
        Assert.Equal(File.ReadAllBytes(space.PathOf("out/result.xlsx")), tables.Bytes);
        Assert.Equal(
            Directory
                .GetFiles(space.PathOf("out"))
                .Where(file => !Path.GetFileName(file).StartsWith('.'))
                .ToDictionary(file => Path.GetFileName(file), File.ReadAllBytes),
            Unzip(figures.Bytes)
        );
    }

    [Fact]
    public async Task Made_up_data_come_as_one_file_or_as_a_zip_of_several()
    {
        using var space = new Workspace();
        async Task<(string Name, byte[] Bytes)> DownloadAsync(string analysis, string setting) =>
            FileOf(
                await PostAsync(
                    "download/data",
                    new
                    {
                        analysis,
                        data = Array.Empty<int>(),
                        values = new Dictionary<string, string> { [setting] = "2" },
                        off = Array.Empty<int>(),
                    }
                )
            );

        var (trial, fleet) = (
            await DownloadAsync("simulate covered", "hauls"),
            await DownloadAsync("simulate fleet", "days")
        );

        Assert.Equal(
            ("simulated-covered.csv", space.Run("simulate covered --hauls 2").Output),
            (trial.Name, Encoding.UTF8.GetString(trial.Bytes))
        );
        Assert.Equal(["simulate-fleet.zip", "pings.csv", "tows.csv"], Unzip(fleet.Bytes).Keys.Prepend(fleet.Name));
    }

    [Fact]
    public async Task Work_saved_as_a_study_opens_as_the_same_work()
    {
        var work = new
        {
            analysis = "covered",
            data = new[] { "a.csv" },
            values = new Dictionary<string, string> { ["curve"] = "probit", ["bootstrap"] = "0" },
            off = new[] { new { id = "3", reason = "torn" }, new { id = "4", reason = " " } },
        };

        var (name, zip) = FileOf(await PostAsync("download/study", work));
        var opened = await OpenAsync((name, zip));

        var start = Assert.Single(opened.GetProperty("works").EnumerateArray());
        var choices = start.GetProperty("choices");
        Assert.Equal(
            Codend,
            Encoding.UTF8.GetString(FileOf(Assert.Single(opened.GetProperty("files").EnumerateArray())).Bytes)
        );
        Assert.Equal(
            ("covered", """["a.csv"]""", JsonValueKind.Null),
            (
                choices.GetProperty("analysis").ToString(),
                choices.GetProperty("data").ToString(),
                start.GetProperty("note").ValueKind
            )
        );
        Assert.Equal(work.values, choices.GetProperty("values").Deserialize<Dictionary<string, string>>());
        Assert.Equal(["3", "4"], Column(choices.GetProperty("off"), "id"));
        Assert.Equal([true, false], Column(choices.GetProperty("off"), "reason").Select(reason => reason == "torn"));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("[vessel]\nname = 'Petrel'", true)]
    [InlineData("[[analysis]]\ncommand = 'plan'", true)]
    public async Task A_study_opens_with_plain_file_names_and_says_when_it_holds_more_than_the_page_shows(
        string more,
        bool hasNote
    )
    {
        const string Study =
            "format = 1\n[[haul]]\nid = 1\nvalid = false\nreason = 'torn'\n"
            + "[[analysis]]\ncommand = 'covered'\ndata = 'data/a.csv'\nhaul-table = 'data\\b?.csv'\nall-hauls = "
            + "true\nwhere = 'x=1/2'\n";

        var start = (await OpenAsync(("study.toml", Encoding.UTF8.GetBytes(Study + more)))).GetProperty("works")[0];

        var choices = start.GetProperty("choices");
        Assert.Equal(hasNote, start.GetProperty("note").ValueKind == JsonValueKind.String);
        Assert.Equal(
            """["a.csv"] {"haul-table":"b_.csv","where":"x=1/2"} []""",
            $"{choices.GetProperty("data")} {choices.GetProperty("values")} {choices.GetProperty("off")}"
        );
    }

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.zip")]
    [InlineData("a.toml b.toml")]
    [InlineData("a.toml b.csv b.csv")]
    public async Task What_is_not_one_study_is_not_opened(string names)
    {
        var study = "format = 1\n[[analysis]]\ncommand = 'plan'"u8.ToArray();

        Assert.True(
            (await OpenAsync([.. names.Split(' ').Select(name => (name, study))])).TryGetProperty("error", out _)
        );
    }

    [Theory]
    [InlineData(500, true)]
    [InlineData(501, false)]
    public async Task Five_hundred_files_may_be_sent_loose_or_in_a_zip(int count, bool isTaken)
    {
        (string Name, byte[] Bytes)[] files =
        [
            ("study.toml", "format = 1\n[[analysis]]\ncommand = 'plan'"u8.ToArray()),
            .. Enumerable.Range(1, count - 1).Select(i => ($"{i}.csv", new byte[1])),
        ];
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files.Append((".hidden", [])))
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        Assert.All([await OpenAsync(files), await OpenAsync(("study.zip", zip.ToArray()))], reply =>
            Assert.Equal(isTaken, reply.TryGetProperty("works", out _))
        );
    }

    private static string[] Column(JsonElement list, string field) =>
        [.. list.EnumerateArray().Select(item => item.GetProperty(field).ToString())];

    private static (string Name, byte[] Bytes) FileOf(JsonElement reply) =>
        (reply.GetProperty("name").ToString(), reply.GetProperty("bytes").GetBytesFromBase64());

    private static Dictionary<string, byte[]> Unzip(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        return archive.Entries.ToDictionary(
            entry => entry.FullName,
            entry => new BinaryReader(entry.Open()).ReadBytes((int)entry.Length)
        );
    }

    private Task<JsonElement> AnalyseAsync(string table, Dictionary<string, string>? values = null) =>
        client.PostAsync("analyse", PageClient.Form("covered", table, values));

    private Task<JsonElement> PostAsync(string route, object work) =>
        client.PostAsync(
            route,
            new MultipartFormDataContent
            {
                { new StringContent(JsonSerializer.Serialize(work)), "work" },
                { new StringContent(Codend), "file", "a.csv" },
            }
        );

    private Task<JsonElement> OpenAsync(params (string Name, byte[] Bytes)[] files)
    {
        var form = new MultipartFormDataContent();
        Array.ForEach(files, file => form.Add(new ByteArrayContent(file.Bytes), "file", file.Name));
        return client.PostAsync("open", form);
    }
}
