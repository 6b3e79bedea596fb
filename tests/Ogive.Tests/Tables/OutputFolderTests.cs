using System.IO.Compression;
using System.Xml.Linq;
using Ogive.Tables;
using static Ogive.Tests.Support.Samples;

namespace Ogive.Tests.Tables;

/// <summary>Output replaces or clears only what Ogive wrote, and all of it or none.</summary>
public sealed class OutputFolderTests : IDisposable
{
    private const string Pooled = Covered + " data.csv --out out";
    private const string ByHaul = Pooled + " --by haul";
    private const string Record = ".ogive-files";
    private const string Analysis = "[[analysis]]\ncommand = \"covered\"\ndata = \"data.csv\"\n";

    private readonly Workspace space = new();

    public OutputFolderTests() => space.Write("data.csv", TwoHauls);

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_new_result_leaves_nothing_of_the_old_and_all_of_the_users(bool isRecorded)
    {
        Run(Pooled);
        Forget(isRecorded);
        space.Write("out/notes.txt", "mine");
        File.Copy(space.PathOf("out/curve.svg"), space.PathOf("out/best-curve.svg"));
        Assert.Empty(Run(ByHaul).Error);
        Run(Covered + " data.csv --by haul --out fresh");

        var left = Snapshot("out");
        Assert.True(left.Remove("notes.txt") && left.Remove("best-curve.svg"));
        Assert.Equal(Snapshot("fresh"), left);
    }

    [Fact]
    public void A_failed_result_leaves_no_sound_curve()
    {
        Run(Pooled);
        space.Write("data.csv", Samples.Header + "20,0,5\n22,0,5\n24,0,5\n");
        Assert.Equal(Ogive.Cli.ExitCode.NoResult, space.Run(Pooled).Exit);
        Assert.False(File.Exists(space.PathOf("out/selectivity-at-length.csv")));
    }

    [Theory]
    [InlineData(Pooled, "out/hauls.csv")]
    [InlineData(Pooled, "out/result.json")]
    [InlineData(Pooled + " --report out/trial.html", "out/trial.html")]
    [InlineData("simulate covered --out out", "out/simulated-covered.csv")]
    public void A_users_own_file_is_never_replaced(string command, string path)
    {
        Directory.CreateDirectory(space.PathOf("out"));
        space.Write(path, "haul,mesh\n1,80\n");
        IsRefusedWithNoChange(command, Path.GetFileName(path), "is not a file that Ogive wrote");
    }

    [Theory]
    [InlineData("estimates.csv", "L50", "L 50", true)]
    [InlineData("estimates.csv", "L50", "L 50", false)]
    [InlineData("curve.svg", "<g", "<g ", true)]
    [InlineData("curve.svg", "<svg ", "<svg\n", false)]
    [InlineData("result.json", "L50", "L 50", true)]
    [InlineData("trial.html", "<h1>", "<h1>My ", true)]
    public void Nor_is_one_of_ours_that_was_edited(string name, string old, string changed, bool isRecorded)
    {
        const string Command = Pooled + " --report out/trial.html";
        Run(Command);
        Run(Command + " --level 0.9");
        Forget(isRecorded);
        space.Write($"out/{name}", space.Read($"out/{name}").Replace(old, changed));
        IsRefusedWithNoChange(Command, name, "has been changed since");
    }

    [Fact]
    public void An_edited_file_that_is_not_in_the_way_is_kept_and_named()
    {
        Run(Pooled);
        File.AppendAllText(space.PathOf("out/curve.svg"), " ");
        Assert.Contains("curve.svg belongs to an earlier result. It was kept", Run(ByHaul).Error);
        Assert.EndsWith(" ", space.Read("out/curve.svg"));
    }

    [Fact]
    public void A_report_with_no_seal_is_known_by_its_content()
    {
        Run(Covered + " data.csv --report a.html");
        var lines = space.Read("a.html").Split('\n');
        space.Write("a.html", string.Join('\n', lines.Where(line => !line.Contains("SHA-256 sum"))));
        Run(Covered + " data.csv --by haul --report a.html");
        Assert.Contains("Haul: 2", space.Read("a.html"));
    }

    [Theory]
    [InlineData("statistics.csv", FileShare.None)]
    [InlineData("statistics.csv", FileShare.Read)]
    [InlineData("curve.svg", FileShare.None)]
    [InlineData("curve.svg", FileShare.Read)]
    public void One_locked_file_is_named_and_nothing_changes(string name, FileShare share)
    {
        Run(Pooled);
        var before = Snapshot("");
        using (new FileStream(space.PathOf($"out/{name}"), FileMode.Open, FileAccess.Read, share))
        {
            space.Run(ByHaul + " --report new/a.html").IsRefused($"{name} could not be written");
        }

        Assert.Equal(before, Snapshot(""));
        Assert.False(Directory.Exists(space.PathOf("new")));
    }

    [Fact]
    public void Cancelling_removes_the_drafts_before_it_returns()
    {
        using var stop = new CancellationTokenSource();
        string[] left = [];
        var file = new OutputFile("a.csv", _ =>
        {
            stop.Cancel();
            left = Directory.GetFiles(space.Folder);
        });
        Assert.Throws<OperationCanceledException>(() => OutputFiles.Write([file], space.Folder, [], stop.Token));
        Assert.Equal([space.PathOf("data.csv")], left);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Simulated_data_are_replaced_by_others_and_outlive_results(bool isRecorded)
    {
        Run("simulate covered --out out");
        Forget(isRecorded);
        Run("simulate covered --seed 2 --out out");
        var data = space.Read("out/simulated-covered.csv");
        Run(Pooled);
        Run(ByHaul);
        Assert.Contains("seed=2", data);
        Assert.Equal(data, space.Read("out/simulated-covered.csv"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_study_clears_the_folder_of_an_analysis_that_it_no_longer_has(bool isRecorded)
    {
        space.Write("study.toml", "format = 1\n" + Analysis + Analysis);
        Run("run --out out");
        Forget(isRecorded);
        space.Write("study.toml", "format = 1\n" + Analysis);
        Run("run --out out");
        Assert.Equal([space.PathOf(Path.Combine("out", "1-covered"))], Directory.GetDirectories(space.PathOf("out")));
    }

    [Fact]
    public void A_record_cannot_reach_outside_its_folder()
    {
        Run(Pooled);
        space.Write("mine.txt", "mine");
        File.AppendAllText(space.PathOf($"out/{Record}"), $"{Checksum.Of("mine"u8)} Result ../mine.txt\n");
        Run(ByHaul);
        Assert.Equal("mine", space.Read("mine.txt"));
    }

    [Fact]
    public void A_file_is_no_folder() =>
        IsRefusedWithNoChange(Covered + " data.csv --out data.csv", "data.csv is a file");

    [Fact]
    public void Every_fill_of_a_workbook_has_a_pattern_as_openpyxl_demands()
    {
        Run(Pooled);
        using var book = ZipFile.OpenRead(space.PathOf("out/result.xlsx"));
        using var part = book.GetEntry("xl/styles.xml")!.Open();
        var styles = XDocument.Load(part).Descendants().ToLookup(element => element.Name.LocalName);
        Assert.Equal(
            ["none", "gray125"],
            styles["fill"].Select(fill => fill.Elements().Single().Attribute("patternType")?.Value)
        );
        Assert.Equal("Normal", Assert.Single(styles["cellStyle"]).Attribute("name")?.Value);
    }

    private Run Run(string command)
    {
        var run = space.Run(command);
        Assert.True(run.Exit == 0, run.Error);
        return run;
    }

    /// <summary>Makes the output like that of the first release, which kept no record.</summary>
    private void Forget(bool isRecorded) =>
        Array.ForEach(
            isRecorded ? [] : Directory.GetFiles(space.Folder, Record, SearchOption.AllDirectories),
            File.Delete
        );

    private void IsRefusedWithNoChange(string command, params string[] words)
    {
        var before = Snapshot("");
        space.Run(command).IsRefused(words);
        Assert.Equal(before, Snapshot(""));
    }

    private Dictionary<string, string> Snapshot(string folder) =>
        Directory
            .GetFiles(space.PathOf(folder), "*", SearchOption.AllDirectories)
            .ToDictionary(
                path => Path.GetRelativePath(space.PathOf(folder), path),
                path => Checksum.Of(File.ReadAllBytes(path))
            );
}
