using System.CommandLine;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Studies;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
using Ogive.Reports.Word;
using Ogive.Tables;

namespace Ogive.Cli;

/// <summary><c>ogive run</c>: every analysis of a study file.</summary>
internal sealed class RunCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> path;
    private readonly SettingOptions figures;
    private readonly OutputOptions outputs;

    public RunCommand(Terminal terminal)
        : base("run", RunText.Run.In(terminal.Language))
    {
        this.terminal = terminal;
        Add(path = new("STUDY") { Description = RunText.File.In(terminal.Language), Arity = ArgumentArity.ZeroOrOne });
        figures = new(this, PresentationSettings.Figures, terminal.Language);
        outputs = new(this, terminal);
        SetAction(Run);
    }

    /// <summary>The study at a path or in a folder, and how to open the files that it names.</summary>
    public static (Study Study, Func<string, InputFile> Files) Open(string? given, Terminal terminal)
    {
        given ??= Study.UsualName;
        var full = terminal
            .Open(Directory.Exists(Path.Combine(terminal.Folder, given)) ? Path.Combine(given, Study.UsualName) : given)
            .FullPath
            ?? "";

        // Files go by their names within the study's folder, so that the output is the same wherever it is run from.
        var folder = Path.GetDirectoryName(full) ?? "";
        InputFile Named(string name) => InputFile.FromPath(name.Replace('\\', '/'), folder);
        return (Study.Read(Named(Path.GetFileName(full))), Named);
    }

    private int Run(ParseResult parsed)
    {
        var (study, files) = Open(parsed.GetValue(path), terminal);
        var values = outputs.Checked(figures.Given(parsed), parsed);
        foreach (var setting in PresentationSettings.Figures.Where(setting => values.ContainsKey(setting.Name)))
        {
            setting.Read(values[setting.Name]);
        }

        StudyResult run;
        using (var progress = new ProgressBar(terminal))
        {
            run = study.WithFigures(values).Run(files, progress, terminal.Cancellation);
        }

        outputs.Deliver(
            parsed,
            run.Inputs,
            json: stream => StudyReport.WriteJson(run, terminal.Language, stream),
            console: () => StudyReport.Console(run, terminal.Report(), terminal.Language),
            report: () => StudyHtml.Render(run, terminal.Language),
            word: stream => WordReport.Write(run, terminal.Language, stream, terminal.Cancellation),
            folder: () => StudyReport.Files(run, terminal.Language)
        );
        return run.Stands ? ExitCode.Done : ExitCode.NoResult;
    }
}
