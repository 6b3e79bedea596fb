namespace Ogive.Tests.Tables;

public sealed class WindowsPathTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData(@"""C:\Users\me\cod.csv""", "line 4")]
    [InlineData(@"""data\cod.csv""", "line 4")]
    [InlineData(@"""hauls\""", "line 4")]
    [InlineData(@"""data\trial.csv""", @"There is no file data\trial.csv")]
    [InlineData(@"""data\new\raw.csv""", @"There is no file data\new\raw.csv")]
    public void Backslashes_between_double_quotes_get_a_hint(string path, string words) =>
        Run(path).IsRefused(words, "Write a Windows path with forward slashes");

    [Fact]
    public void A_drive_letter_gets_one_on_another_system()
    {
        var run = Run(@"'Q:\trials\cod.csv'");
        run.IsRefused("There is no file Q:");
        Assert.Equal(!OperatingSystem.IsWindows(), run.Error.Contains("does not run Windows"));
    }

    [Fact]
    public void Other_paths_get_none()
    {
        Directory.CreateDirectory(space.PathOf("data"));
        space.Write("data/trial.csv", Samples.OneHaul);
        Assert.Equal(0, Run(@"'data\trial.csv'").Exit);
        Assert.DoesNotContain("Windows", Run("'data/other.csv'").Error);
    }

    private Run Run(string path)
    {
        space.Write("study.toml", $"format = 1\n[[analysis]]\ncommand = \"covered\"\ndata = {path}\n");
        return space.Run("run");
    }
}
