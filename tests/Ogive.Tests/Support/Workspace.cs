using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Ogive.Analyses;
using Ogive.Cli;

namespace Ogive.Tests.Support;

/// <summary>A scratch folder in which to run the command as a user would, but within this process.</summary>
internal sealed partial class Workspace : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("ogive-").FullName;

    public byte[] StandardInput { get; set; } = [];

    /// <summary>Runs a command on files of the examples folder, and returns its JSON.</summary>
    public static Run Published(string command)
    {
        using var space = new Workspace();
        var names = typeof(Catalog).Assembly.GetManifestResourceNames();
        foreach (var name in Words(command).Where(names.Contains))
        {
            space.Write(name, Repository.Read($"examples/{name}"));
        }

        return space.Run(command + " --json");
    }

    /// <summary>Runs a command on one file, called data.csv, and returns its JSON.</summary>
    public static Run On(string table, string command)
    {
        using var space = new Workspace();
        space.Write("data.csv", table);
        return space.Run(command + " data.csv --json");
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    /// <summary>Runs what would follow "ogive". A fault in the product fails the test.</summary>
    public Run Run(string command, CancellationToken? cancellation = null)
    {
        var (output, error) = (new MemoryStream(), new MemoryStream());
        var exit = App.Run(
            Words(command),
            new(
                () => new MemoryStream(StandardInput),
                output,
                error,
                Folder,
                cancellation ?? TestContext.Current.CancellationToken
            )
        );
        var run = new Run(exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
        Assert.True(exit != ExitCode.Fault, $"ogive {command}: {run.Error}");
        return run;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string[] Words(string command) =>
        [.. Word().Matches(command).Select(match => match.Groups["word"].Value)];

    [GeneratedRegex("""\"(?<word>[^"]*)"|'(?<word>[^']*)'|(?<word>\S+)""")]
    private static partial Regex Word();
}

/// <summary>How a command ended.</summary>
internal sealed record Run(int Exit, string Output, string Error)
{
    public JsonElement Json =>
        Output.StartsWith('{')
            ? JsonDocument.Parse(Output).RootElement
            : throw new InvalidOperationException($"Exit {Exit} with no JSON: {Error}");

    public Answer[] Results => [.. Json.GetProperty("results").EnumerateArray().Select(result => new Answer(result))];

    public Answer First => Results[0];

    /// <summary>Asserts that the input was refused with a message holding all these words.</summary>
    public void IsRefused(params string[] words)
    {
        Assert.True(Exit == ExitCode.BadInput, $"Exit {Exit}, not a refusal: {Error}");
        Assert.All(words, word => Assert.Contains(word, Error, StringComparison.Ordinal));
    }
}
