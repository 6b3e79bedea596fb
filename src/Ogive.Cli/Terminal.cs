using System.Text;
using Ogive.Reports;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>All that a command knows of its surroundings, so that tests can run it in their own.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Output">Standard output, which is always UTF-8.</param>
/// <param name="Error">Standard error.</param>
/// <param name="Folder">What relative paths start from.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Terminal(
    Func<Stream> Input,
    Stream Output,
    Stream Error,
    string Folder,
    CancellationToken Cancellation
)
{
    public Language Language { get; init; }

    /// <summary>Whether a person is watching standard output.</summary>
    public bool IsScreen { get; private init; }

    /// <summary>Whether a person is watching standard error.</summary>
    public bool ShowsProgress { get; init; }

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new(
            Console.OpenStandardInput,
            Console.OpenStandardOutput(),
            Console.OpenStandardError(),
            Environment.CurrentDirectory,
            cancellation
        )
        {
            IsScreen = !Console.IsOutputRedirected,
            ShowsProgress = !Console.IsErrorRedirected,
        };
    }

    public ConsoleReport Report()
    {
        // The old Windows console prints escape codes as they are.
        var styled =
            IsScreen
            && Environment.GetEnvironmentVariable("NO_COLOR") is null
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && (!OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("WT_SESSION") is not null);
        return new(Language, IsScreen ? Math.Clamp(Console.WindowWidth - 1, 60, 110) : 100, styled);
    }

    /// <summary>The file or folder at a path that the user gave. A dash is standard input.</summary>
    public InputFile Open(string path) =>
        path == "-" ? InputFile.FromStream("stdin", Input) : InputFile.FromPath(path, Folder);

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void Say(Text text) => Print(ConsoleReport.Harmless(text.In(Language)) + "\n");

    /// <summary>Writes a line to standard error, which leaves standard output to the result.</summary>
    public void Tell(Text text) =>
        Error.Write(Encoding.UTF8.GetBytes(ConsoleReport.Harmless(text.In(Language)) + "\n"));
}
