namespace Ogive.Tests.Cli;

public sealed class UsageTests : IDisposable
{
    private readonly Workspace space = new();

    public UsageTests() => space.Write("data.csv", Trials.Simulated(1, hauls: 3).Csv("codend,cover"));

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("covered", "Give a data file")]
    [InlineData("covered missing.csv", "missing.csv")]
    [InlineData("covred data.csv", "Did you mean covered?")]
    [InlineData("simulate flet", "Did you mean fleet?")]
    [InlineData("covered data.csv --curv probit", "Did you mean --curve?")]
    [InlineData("covered data.csv --curve normal", "logistic, richards")]
    [InlineData("covered data.csv --level 95", "such as 0.95")]
    [InlineData("covered data.csv --bootstrap 5", "--bootstrap")]
    [InlineData("covered data.csv --bootstrap 99999999999", "1000000")]
    [InlineData("covered data.csv --bootstrap 100 --intervals profile", "not both")]
    [InlineData("covered data.csv --range 40:20", "--range")]
    [InlineData("covered data.csv --mesh 100mm", "--length-unit")]
    [InlineData("covered data.csv --exclude-hauls 7", "Choose among: 1, 2, 3")]
    [InlineData("covered data.csv --report data.csv", ".html")]
    [InlineData("example nothing", "ogive example")]
    public void A_mistake_is_refused_with_its_remedy(string command, string remedy) =>
        space.Run(command).IsRefused(remedy);

    [Theory]
    [InlineData("", "gillnet")]
    [InlineData("simulate", "fleet")]
    [InlineData("help covered", "--codend")]
    [InlineData("--lang fr covered --help", "La colonne des poissons")]
    public void A_line_that_names_no_job_gets_help(string command, string help) =>
        Assert.Contains(help, space.Run(command).Output);

    [Fact]
    public void The_version_is_the_one_in_results() =>
        Assert.Equal(
            space.Run("covered data.csv --json").Json.GetProperty("version").ToString(),
            space.Run("--version").Output.Trim()
        );

    [Fact]
    public void Filters_give_what_the_cut_file_gives()
    {
        var kept = Trials
            .Simulated(1, hauls: 3)
            .Take(2)
            .Change(classes => classes.Where(c => c.Length is >= 20 and <= 40));
        var cut = Workspace.On(kept.Csv("codend,cover"), "covered").First["L50"];

        Assert.Equal(cut, space.Run("covered data.csv --exclude-hauls 3 --range 20:40 --json").First["L50"]);
        Assert.Equal(
            cut,
            space.Run("covered data.csv --where haul=1 --where haul=2 --range 20:40 --json").First["L50"]
        );
    }

    [Fact]
    public void Asking_beyond_the_fish_earns_a_warning() =>
        Assert.Contains("200", space.Run("covered data.csv --at 30,200 --json").First.Message("extrapolated"));

    [Fact]
    public void An_example_never_replaces_a_file_that_was_changed()
    {
        space.Write("trouser-trawl.csv", "my own counts");

        space.Run("example trouser-trawl").IsRefused("trouser-trawl.csv");
        Assert.Equal("my own counts", space.Read("trouser-trawl.csv"));
    }

    [Fact]
    public void Ctrl_C_writes_nothing()
    {
        Assert.Equal(
            130,
            space.Run("covered data.csv --report trial.html", new CancellationToken(canceled: true)).Exit
        );
        Assert.Equal(["data.csv"], Directory.GetFileSystemEntries(space.Folder).Select(Path.GetFileName));
    }
}
