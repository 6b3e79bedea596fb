using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;

namespace Ogive.Tests.Reports;

public sealed class OutputTests : IDisposable
{
    private const string Hostile = "=<script>_{a}&'\u001b[31m";

    private readonly Workspace space = new();

    public OutputTests() => space.Write("data.csv", Trials.Simulated(1, hauls: 2).Csv("codend,cover"));

    public void Dispose() => space.Dispose();

    [Fact]
    public void The_JSON_has_the_promised_fields()
    {
        var json = space.Run("covered data.csv --json").Json;
        static string[] Names(JsonElement element) => [.. element.EnumerateObject().Select(field => field.Name)];

        Assert.Equal(["schema", "version", "analysis", "inputs", "settings", "results"], Names(json));
        var input = json.GetProperty("inputs")[0];
        Assert.Equal(
            Convert.ToHexStringLower(
                System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(space.PathOf("data.csv")))
            ),
            input.GetProperty("sha256").ToString()
        );
        Assert.Equal("cover", input.GetProperty("columns").GetProperty("cover").ToString());
        Assert.Equal(1, json.GetProperty("settings").GetProperty("seed").GetInt32());
        var result = json.GetProperty("results")[0];
        Assert.Superset(
            new HashSet<string> { "label", "model", "status", "estimates", "statistics", "tables", "warnings" },
            Names(result).ToHashSet()
        );
        Assert.Equal(["value", "se", "lower", "upper"], Names(result.GetProperty("estimates").GetProperty("L50")));
        Assert.Equal(
            ["length", "codend", "cover", "observed", "fitted", "residual"],
            Names(result.GetProperty("tables").GetProperty("fitted")[0])
        );
    }

    [Fact]
    public void The_report_has_its_plots_and_loads_nothing()
    {
        space.Run("covered data.csv --report trial.html --length-unit cm");
        var page = space.Read("trial.html");

        Assert.All(["curve", "frequencies", "residuals", "hauls"], name =>
            Assert.Contains($"<figure data-name=\"{name}\">", page)
        );
        Assert.Contains("Length (cm)", page);
        Assert.All(["<script", "src=", "href=", "url(", "@import"], outside => Assert.DoesNotContain(outside, page));
    }

    [Fact]
    public void French_has_decimal_commas_for_people_and_points_for_programs()
    {
        var console = space.Run("covered data.csv --lang fr --report rapport.html --out sortie").Output;

        Assert.Matches(@"L50 +\d\d,\d", console);
        Assert.Contains("Part retenue", space.Read("rapport.html"));
        Assert.Matches(@"L50,\d\d\.\d", space.Read("sortie/estimates.csv"));
    }

    [Fact]
    public void Users_text_stays_text_everywhere()
    {
        space.Write("data.csv", space.Read("data.csv").Replace("\n1,", $"\n{Hostile},"));
        var console =
            space.Run("covered data.csv --report trial.html --out out").Output
            + space.Run("covered data.csv --by haul").Output;

        Assert.Contains("<script>", console);
        Assert.DoesNotContain('\u001b', console);
        Assert.DoesNotContain("<script", space.Read("trial.html"));
        Assert.Contains(XDocument.Load(space.PathOf("out/hauls.svg")).Descendants(), node =>
            node.Name.LocalName == "text" && node.Value.StartsWith("Haul =<script>_{a}&'", StringComparison.Ordinal)
        );
        Assert.Contains(",'=<script>", space.Read("out/hauls.csv"));
        using var book = ZipFile.OpenRead(space.PathOf("out/result.xlsx"));
        var nodes = book
            .Entries.Where(entry => entry.FullName.EndsWith(".xml", StringComparison.Ordinal))
            .SelectMany(entry => XDocument.Load(entry.Open()).Descendants())
            .ToList();
        Assert.Contains(nodes, node => node.Value.StartsWith("=<script>", StringComparison.Ordinal));
        Assert.DoesNotContain(nodes, node => node.Name.LocalName == "f");
    }

    [Fact]
    public void A_failed_fit_still_gives_every_output_and_says_why()
    {
        space.Write("data.csv", "length,codend,cover\n20,3,0\n22,9,0\n24,11,0\n");
        var run = space.Run("covered data.csv --report trial.html --out out");

        Assert.Equal(1, run.Exit);
        Assert.All(
            [run.Output, space.Read("trial.html"), space.Read("out/warnings.csv"), space.Read("out/result.json")],
            text => Assert.Contains("empty-compartment", text)
        );
    }
}
