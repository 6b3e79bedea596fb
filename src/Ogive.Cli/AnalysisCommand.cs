using System.CommandLine;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Reports;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
using Ogive.Reports.Word;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>The command for any analysis, made from its declaration.</summary>
internal sealed class AnalysisCommand : Command
{
    private readonly Analysis analysis;
    private readonly Terminal terminal;
    private readonly Argument<string[]> files;
    private readonly SettingOptions settings;
    private readonly OutputOptions outputs;

    public AnalysisCommand(Analysis analysis, Terminal terminal)
        : base(analysis.Name.Split(' ')[^1], analysis.About.Summary.In(terminal.Language))
    {
        (this.analysis, this.terminal) = (analysis, terminal);
        files = new("FILE")
        {
            Description = Text.Join(CommandText.Files, CommandText.FileForms).In(terminal.Language),
            Arity = ArgumentArity.ZeroOrMore,
            Hidden = analysis.Files == FileNeed.None,
        };
        Add(files);
        settings = new(this, analysis.Offered, terminal.Language);
        outputs = new(this, terminal);
        SetAction(Run);
    }

    public static Text Describe(Setting setting) =>
        Text.Join(
            setting.Help.Detail,
            setting.Kind == SettingKind.Choice
                ? CommandText.Choices([.. setting.Choices.Select(name => Glossed(name, setting.LabelOf(name)))])
                : null,
            setting.Default is { } value ? CommandText.Default(value) : null
        );

    /// <summary>The names of choices are English words, so French help says what each means.</summary>
    private static Text Glossed(string name, Text meaning) =>
        meaning.In(Language.French) == name ? Text.Of(name) : new($"{name}", $"{name} ({meaning})");

    private int Run(ParseResult parsed)
    {
        var paths = parsed.GetValue(files) ?? [];
        if (Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal))?.Split('=')[0] is { } unknown)
        {
            throw new InputException(
                Text.Join(
                    CommandText.NoSuchOption(unknown, Spelling.Suggest(unknown, Options.Select(option => option.Name))),
                    CommandText.SeeHelp(App.PathOf(this))
                )
            );
        }

        Result result;
        using (var progress = new ProgressBar(terminal))
        {
            result = analysis.Run(
                new Request([.. paths.Select(terminal.Open)], outputs.Checked(settings.Given(parsed), parsed))
                {
                    Open = terminal.Open,
                    Progress = progress,
                    Cancellation = terminal.Cancellation,
                }
            );
        }

        var attachments = result.Outcomes.SelectMany(outcome => outcome.Attachments).ToList();
        if (analysis.MakesData && result.Stands && !outputs.AreGiven(parsed))
        {
            (attachments is [var only] ? only : throw new InputException(CommandText.NeedsOut)).Write(terminal.Output);
            return ExitCode.Done;
        }

        outputs.Deliver(
            parsed,
            result.Inputs.Select(input => input.File),
            json: stream => JsonReport.Write(result, terminal.Language, stream),
            console: () => terminal.Report().Render(result),
            report: () => HtmlReport.Render(result, terminal.Language),
            word: stream => WordReport.Write(result, terminal.Language, stream, terminal.Cancellation),
            folder: () => analysis.MakesData ? attachments : Exports.Files(result, terminal.Language),
            analysis.MakesData ? OutputKind.Data : OutputKind.Result
        );
        return result.Stands ? ExitCode.Done : ExitCode.NoResult;
    }
}
