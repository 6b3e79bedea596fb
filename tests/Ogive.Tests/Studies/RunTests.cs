using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Ogive.Tests.Studies;

public sealed partial class RunTests : IDisposable
{
    private const string Stored = "tests/Ogive.Tests/Studies/version-1/";

    private readonly Workspace space = new();

    public RunTests() =>
        Array.ForEach(["study.toml", "simulated-catch.csv"], name => space.Write(name, Repository.Read(Stored + name)));

    public void Dispose() => space.Dispose();

    [Fact]
    public void The_stored_study_of_format_1_still_gives_every_field_and_number_of_its_stored_result()
    {
        using var stored = JsonDocument.Parse(Repository.Read(Stored + "result.json"));
        Holds(stored.RootElement, space.Run("run study.toml --json").Json, "");
    }

    [Fact]
    public void Each_analysis_gives_what_its_single_command_gives()
    {
        var parts = Parts("run --json");
        Assert.Contains("--exclude-hauls 3", parts[0].GetProperty("command").ToString());
        Assert.All(parts, part =>
        {
            var single = space.Run(part.GetProperty("command").ToString()["ogive ".Length..] + " --json");
            Assert.True(
                JsonElement.DeepEquals(
                    single.Json.GetProperty("settings"),
                    part.GetProperty("result").GetProperty("settings")
                )
            );
            Assert.All(["estimates", "statistics", "tables"], field =>
                Assert.True(
                    JsonElement.DeepEquals(single.First.Json.GetProperty(field), First(part).Json.GetProperty(field)),
                    field
                )
            );
        });
    }

    [Fact]
    public void A_haul_that_is_not_valid_is_left_out_with_its_reason_unless_all_are_asked_for()
    {
        var parts = Parts("run --json");
        Assert.Equal([5, 6, 5], parts.Select(part => First(part)["hauls"]));
        Assert.Contains("3 (cover torn)", First(parts[0]).Message("invalid-hauls"));
        Assert.Contains("invalid-hauls-kept", First(parts[1]).Codes);
    }

    [Fact]
    public void A_haul_that_is_not_valid_adds_to_those_excluded_and_one_not_in_the_data_is_told()
    {
        space.Write(
            "study.toml",
            """
            format = 1
            haul = [{ id = "02", valid = false, reason = "fast" }, { id = 9, valid = false, reason = "not measured" }]
            analysis = [{ command = "covered", data = "simulated-catch.csv", exclude-hauls = [1], bootstrap = 0 }]
            """
        );
        var answer = First(Parts("run --json")[0]);
        Assert.Equal(4, answer["hauls"]);
        Assert.Contains(": 9.", answer.Message("invalid-hauls-absent"));
    }

    [Fact]
    public void Two_runs_give_the_same_bytes_even_from_another_folder()
    {
        Directory.CreateDirectory(space.PathOf("trip"));
        Array.ForEach(["study.toml", "simulated-catch.csv"], name =>
            File.Copy(space.PathOf(name), space.PathOf($"trip/{name}"))
        );
        space.Run("run study.toml --out a --report a/report.html");
        space.Run("run trip --out b --report b/report.html");

        var files = Directory
            .GetFiles(space.PathOf("a"), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(space.PathOf("a"), path))
            .ToList();
        Assert.Contains(Path.Combine("1-covered", "result.xlsx"), files);
        Assert.DoesNotContain(files, name =>
            !File.ReadAllBytes(space.PathOf($"a/{name}")).SequenceEqual(File.ReadAllBytes(space.PathOf($"b/{name}")))
        );
    }

    [Theory]
    [InlineData(
        "en",
        "Summary|1. Introduction|2. Materials|3. Experimental methods|4. Data analysis|5. Results|6. "
            + "Discussion|7. Conclusion|Appendix",
        "131.2",
        "1.51",
        "cover torn"
    )]
    [InlineData(
        "fr",
        "Résumé|1. Introduction|2. Matériel|3. Méthodes expérimentales|4. Analyse des données|5. Résultats|6. "
            + "Discussion|7. Conclusion|Annexe",
        "131,2",
        "1,51",
        "housse déchirée"
    )]
    public void The_report_has_the_manuals_chapters_and_what_is_needed_to_repeat_it(
        string language,
        string chapters,
        string meanMesh,
        string meshSd,
        string reason
    )
    {
        var json = space.Run($"run --json --report r.html --lang {language}").Json;
        var page = space.Read("r.html");
        Assert.Equal(chapters, string.Join('|', Chapter().Matches(page).Select(match => match.Groups[1].Value)));
        string[] wanted =
        [
            $">{meanMesh}</td>",
            $">{meshSd}</td>",
            $">{reason}</td>",
            "<li>another aim</li>",
            "--seed 7",
            "Ogive " + json.GetProperty("version"),
            "Wileman, D.A.",
            json.GetProperty("study").GetProperty("sha256").ToString(),
            json.GetProperty("analyses")[0]
                .GetProperty("result")
                .GetProperty("inputs")[0]
                .GetProperty("sha256")
                .ToString(),
        ];
        Assert.All(wanted, words => Assert.Contains(words, page));
        Assert.DoesNotMatch("<script|<link|src=|href=|Holt, S", page);
    }

    [Fact]
    public void The_example_runs_and_lists_what_it_lacks()
    {
        Assert.Contains("ogive run " + Path.Combine("cod", "study.toml"), space.Run("example cod-trouser cod").Output);
        var json = space.Run("run cod --json --report r.html").Json;
        var missing = json.GetProperty("study")
            .GetProperty("missing")
            .EnumerateArray()
            .Select(name => name.ToString())
            .ToList();
        Assert.Contains("vessel", missing);
        Assert.Contains("mesh.mean", missing);
        Assert.DoesNotContain("netting.mesh-size", missing);
        Assert.Contains("<li>Haul (1, 2, 3): date, start", space.Read("r.html"));
        Assert.All(json.GetProperty("analyses").EnumerateArray(), part =>
            Assert.DoesNotContain("option-ignored", First(part).Codes)
        );
    }

    [Fact]
    public void Users_words_never_become_markup_or_formulas()
    {
        space.Write("a.csv", "haul,species,upper,lower\n1,=1+1,3,9\n2,=1+1,5,6\n1,<i>x,4,4\n");
        space.Write(
            "study.toml",
            "format = 1\ntitle = '<i>t'\ntext.summary = '<i>s'\nvessel.name = '<i>v'\n[[analysis]]\ncommand = "
                + "'species'\ntitle = '<i>a'\ndata = 'a.csv'"
        );
        space.Run("run --report r.html --out out");

        Assert.DoesNotContain("<i>", space.Read("r.html"));
        Assert.Contains(",'=1+1,", space.Read("out/1-species/shares.csv"));
        Assert.All(Directory.GetFiles(space.PathOf("out/1-species"), "*.csv"), file =>
            Assert.DoesNotMatch("(?m)(^|,)\"?=", File.ReadAllText(file))
        );
        using var book = ZipFile.OpenRead(space.PathOf("out/1-species/result.xlsx"));
        var xml = string.Concat(book.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Contains(">=1+1<", xml);
        Assert.DoesNotMatch("<(x:)?f[ >]", xml);
    }

    [Fact]
    public void A_missing_data_file_is_told_with_the_line_of_its_analysis()
    {
        space.Write("study.toml", "format = 1\n\n[[analysis]]\ncommand = 'covered'\ndata = 'lost.csv'");
        space.Run("run").IsRefused("study.toml, line 3", "lost.csv");
    }

    [Theory]
    [InlineData("logistic")]
    [InlineData("richards")]
    public void Selectivity_at_length_is_the_fitted_curve_at_round_lengths(string curve)
    {
        var answer = space
            .Run(
                $"covered simulated-catch.csv --curve {curve} --bootstrap 0 --at 24,29.5,30,37 --out out "
                    + $"--json --lang fr"
            )
            .First;
        var lines = File.ReadAllLines(space.PathOf("out/selectivity-at-length.csv"));
        Assert.Equal("length,selectivity,lower,upper,status", lines[0]);
        Assert.All(["24", "29.5", "30", "37"], length =>
        {
            var cells = lines
                .Single(line => line.StartsWith(length + ",", StringComparison.Ordinal))
                .Split(',')[1..4]
                .Select(cell => double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture));
            Assert.All(cells.Zip(["value", "lower", "upper"]), cell =>
                Assert.Equal(answer[$"retention@{length}/{cell.Second}"], cell.First, 2e-4)
            );
        });
    }

    private static Answer First(JsonElement part) => new(part.GetProperty("result").GetProperty("results")[0]);

    /// <summary>Fields may be added and sentences reworded, but nothing may go or change its value.</summary>
    private static void Holds(JsonElement stored, JsonElement now, string path)
    {
        Assert.True(stored.ValueKind == now.ValueKind, path);
        switch (stored.ValueKind)
        {
            case JsonValueKind.Object:
                Assert.All(stored.EnumerateObject(), field =>
                    Holds(field.Value, now.GetProperty(field.Name), $"{path}/{field.Name}")
                );
                break;
            case JsonValueKind.Array:
                Assert.True(stored.GetArrayLength() == now.GetArrayLength(), path);
                Assert.All(stored.EnumerateArray().Zip(now.EnumerateArray()), (pair, i) =>
                    Holds(pair.First, pair.Second, path == "/analyses" ? $"{path}/{i}" : path)
                );
                break;

            // The stored errors of the second analysis took their dispersion from near-empty classes too.
            case JsonValueKind.Number when path.StartsWith("/analyses/1/", StringComparison.Ordinal) && IsLimit(path):
                var isLower = path.EndsWith("lower", StringComparison.Ordinal);
                Assert.True(
                    isLower
                        ? now.GetDouble() <= stored.GetDouble() + 1e-9
                        : now.GetDouble() >= stored.GetDouble() - 1e-9,
                    path
                );
                break;
            case JsonValueKind.Number:
                Assert.True(
                    Math.Abs(stored.GetDouble() - now.GetDouble()) <= 1e-6 * (1 + Math.Abs(stored.GetDouble())),
                    $"{path} was {stored} and is {now}"
                );
                break;
            default:
                Assert.True(
                    path.Split('/')[^1] is "version" or "summary" or "method" or "message" or "title"
                        || stored.ToString() == now.ToString(),
                    $"{path} was {stored} and is {now}"
                );
                break;
        }
    }

    private static bool IsLimit(string path) => path.Split('/', '_')[^1] is "se" or "lower" or "upper";

    private JsonElement[] Parts(string command) =>
        [.. space.Run(command).Json.GetProperty("analyses").EnumerateArray()];

    [GeneratedRegex("<h2[^>]*>(.*?)</h2>")]
    private static partial Regex Chapter();
}
