using System.CommandLine;
using Ogive.Analyses.Jobs;
using Ogive.Reports.Files;
using Ogive.Tables;

namespace Ogive.Cli;

/// <summary>The options that say where a result goes: <c>--json</c>, <c>--report</c> and <c>--out</c>.</summary>
internal sealed class OutputOptions
{
    private const string WordEnding = ".docx";

    private readonly Terminal terminal;
    private readonly Option<bool> asJson;
    private readonly Option<string> reportPath;
    private readonly Option<string> folderPath;

    public OutputOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(
            asJson = new("--json") { Description = CommandText.Json.In(terminal.Language), Arity = ArgumentArity.Zero }
        );
        command.Add(
            reportPath = new("--report") { Description = CommandText.Report.In(terminal.Language), HelpName = "FILE" }
        );
        command.Add(
            folderPath = new("--out") { Description = CommandText.Out.In(terminal.Language), HelpName = "DIR" }
        );

        // "--report counts.csv", with the report's name forgotten, must not replace someone's data.
        reportPath.Validators.Add(given =>
        {
            if (
                given.Tokens is [{ Value: var path }]
                && Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm" or WordEnding)
            )
            {
                given.AddError(CommandText.ReportName(path).In(terminal.Language));
            }
        });
    }

    public bool AreGiven(ParseResult parsed) =>
        parsed.GetValue(asJson) || parsed.GetValue(reportPath) is not null || parsed.GetValue(folderPath) is not null;

    /// <summary>Refuses kinds of figure file when there is no folder to put them in.</summary>
    public Dictionary<string, string> Checked(Dictionary<string, string> values, ParseResult parsed) =>
        values.ContainsKey(PresentationSettings.Formats.Name) && parsed.GetValue(folderPath) is null
            ? throw new InputException(CommandText.FiguresNeedOut)
            : values;

    /// <summary>Writes the files that were asked for, then prints the result.</summary>
    public void Deliver(
        ParseResult parsed,
        IEnumerable<InputFile> inputs,
        Action<Stream> json,
        Func<string> console,
        Func<string> report,
        Action<Stream> word,
        Func<IEnumerable<OutputFile>> folder,
        OutputKind kind = OutputKind.Result
    )
    {
        var (page, place) = (parsed.GetValue(reportPath), parsed.GetValue(folderPath));
        if (page is not null || place is not null)
        {
            var delivery = new Delivery(terminal.Folder, [.. inputs]);
            if (page?.EndsWith(WordEnding, StringComparison.OrdinalIgnoreCase) == true)
            {
                delivery.AddWordReport(page, word);
            }
            else if (page is not null)
            {
                delivery.AddReport(page, report);
            }

            if (place is not null)
            {
                delivery.AddFolder(place, folder(), kind);
            }

            delivery.Write(terminal.Cancellation);
            delivery.Kept.ForEach(path => terminal.Tell(OutputText.Kept(path)));
        }

        if (parsed.GetValue(asJson))
        {
            json(terminal.Output);
            return;
        }

        terminal.Print(console());
        foreach (var path in new[] { page, place }.OfType<string>())
        {
            terminal.Print("\n");
            terminal.Say(CommandText.Wrote(path));
        }
    }
}
