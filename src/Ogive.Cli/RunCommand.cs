using System.CommandLine;
using Ogive.Analyses.Studies;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
using Ogive.Tables;

namespace Ogive.Cli;

/// <summary><c>ogive run</c>: every analysis of a study file.</summary>
internal sealed class RunCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> path;
    private readonly OutputOptions outputs;

    public RunCommand(Terminal terminal)
        : base("run", RunText.Run.In(terminal.Language))
    {
        this.terminal = terminal;
        Add(path = new("STUDY") { Description = RunText.File.In(terminal.Language), Arity = ArgumentArity.ZeroOrOne });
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
        StudyResult run;
        using (var progress = new ProgressBar(terminal))
        {
            run = study.Run(files, progress, terminal.Cancellation);
        }

        outputs.Deliver(
            parsed,
            run.Inputs,
            json: stream => StudyReport.WriteJson(run, terminal.Language, stream),
            console: () => StudyReport.Console(run, terminal.Report(), terminal.Language),
            report: () => StudyHtml.Render(run, terminal.Language),
            folder: () => StudyReport.Files(run, terminal.Language)
        );
        return run.Stands ? ExitCode.Done : ExitCode.NoResult;
    }
}
