using Ogive.Reports;

namespace Ogive.Tests.Library;

public sealed class AnalysisRunTests : IDisposable
{
    private readonly Workspace space = new();

    public AnalysisRunTests() => space.Run("example shrimp-grid");

    private string Data => space.PathOf("shrimp-grid-bycatch.csv");

    public void Dispose() => space.Dispose();

    [Fact]
    public void It_gives_what_the_command_does()
    {
        var command = $"covered {Data} --codend excluded --cover passed --by species --lang fr";

        var run = Run(("codend", "excluded"), ("cover", "passed"), ("by", "species"), ("lang", "fr"));

        Assert.Equal(space.Run($"{command} --json").Output, run.ToJson());
        Assert.Equal(space.Run(command).Output, run.ToString());
        Assert.Equal(["species=redfish", "species=turbot"], run.Results.Select(each => each.Label));
        Near.Relative(14.41658, run.Fit.Estimates["L50"].Value, 1e-6);
        Assert.Equal(34, run.Fit.Counts.Count);
        space.Run($"{command} --out out");
        Assert.Equal(space.Read("out/groups.svg"), run.Figures()["groups.svg"]);
        Assert.Contains("lang=\"fr\"", run.ToHtml());
    }

    [Fact]
    public void Each_mistake_has_its_exception()
    {
        var none = TestContext.Current.CancellationToken;

        Assert.Contains(
            "covered",
            Assert.Throws<ArgumentException>("analysis", () => AnalysisRun.Of("cover", Data, null, none)).Message
        );
        Assert.Throws<ArgumentException>("options", () => Run(("curve", "wiggly")));
        Assert.Throws<ArgumentException>("options", () => Run(("curves", "all")));
        Assert.Throws<ArgumentException>("options", () => Run(("lang", "de")));
        Assert.Throws<ArgumentException>("options", () => Run(("font-size", "500")));
        Assert.Contains("excluded", Assert.Throws<InvalidDataException>(() => Run()).Message);
        Assert.Throws<InvalidDataException>(() => AnalysisRun.Of("covered", space.PathOf("absent.csv"), null, none));
        Assert.ThrowsAny<OperationCanceledException>(() => AnalysisRun.Of("covered", Data, null, new(canceled: true)));
    }

    [Fact]
    public void It_replaces_no_file_of_the_users()
    {
        var run = Run(("codend", "excluded"), ("cover", "passed"), ("where", "species=turbot"));
        space.Write("mine.html", "my notes");

        Assert.Throws<IOException>(() => run.SaveReport(space.PathOf("mine.html")));
        Assert.Throws<ArgumentException>("path", () => run.SaveReport(Data));
        run.SaveReport(space.PathOf("new.html"));

        Assert.Equal("my notes", space.Read("mine.html"));
        Assert.Contains("<svg", space.Read("new.html"));
    }

    [Fact]
    public void Simulated_data_are_saved_as_their_file()
    {
        AnalysisRun
            .Of("simulate grid", null, null, TestContext.Current.CancellationToken)
            .SaveFolder(space.PathOf("made"));

        Assert.Equal(space.Run("simulate grid").Output, space.Read("made/simulated-grid.csv"));
    }

    private AnalysisRun Run(params (string Name, string Value)[] options) =>
        AnalysisRun.Of("covered", Data, options.ToDictionary(), TestContext.Current.CancellationToken);
}
