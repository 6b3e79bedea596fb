using System.CommandLine;
using Ogive.Analyses.Studies;
using Ogive.Reports.Deck;
using Ogive.Reports.Files;
using Ogive.Tables;

namespace Ogive.Cli;

/// <summary><c>ogive sheets</c>: the forms to print for a trip.</summary>
internal sealed class SheetsCommand : Command
{
    private const string UsualName = "sheets.html";

    private readonly Terminal terminal;
    private readonly Argument<string> path;
    private readonly Option<string> report;
    private readonly SettingOptions settings;

    public SheetsCommand(Terminal terminal)
        : base("sheets", RunText.Sheets.In(terminal.Language))
    {
        this.terminal = terminal;
        Add(
            path = new("STUDY")
            {
                Description = RunText.SheetsStudy.In(terminal.Language),
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        settings = new(this, DeckPlan.Settings, terminal.Language);
        Add(
            report = new("--report")
            {
                Description = RunText.SheetsFile(UsualName).In(terminal.Language),
                HelpName = "FILE.html",
            }
        );
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var target = parsed.GetValue(report) ?? UsualName;
        if (Path.GetExtension(target).ToLowerInvariant() is not (".html" or ".htm"))
        {
            throw new InputException(RunText.SheetsName(target));
        }

        var given = parsed.GetValue(path);
        var study =
            given is null && !File.Exists(Path.Combine(terminal.Folder, Study.UsualName))
                ? new StudyDraft([], []).ToStudy()
                : RunCommand.Open(given, terminal).Study;
        var sheets = new DeckSheets(study, DeckPlan.Of(study, settings.Given(parsed)), terminal.Language);
        var delivery = new Delivery(terminal.Folder, [study.File]);
        delivery.AddReport(target, sheets.Render);
        delivery.Write(terminal.Cancellation);
        terminal.Say(CommandText.Wrote(target));
        return ExitCode.Done;
    }
}
