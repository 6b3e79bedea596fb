using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>One <c>[[analysis]]</c> of a study file.</summary>
/// <param name="Analysis">The command.</param>
/// <param name="Files">The names of its data files.</param>
/// <param name="Values">Its settings by name, as the command line would take them.</param>
internal sealed record StudyAnalysis(
    Analysis Analysis,
    IReadOnlyList<string> Files,
    IReadOnlyDictionary<string, string> Values
)
{
    public const string Header = "analysis";
    public const string CommandKey = "command";
    public const string DataKey = "data";
    public const string AllHaulsKey = "all-hauls";

    /// <summary>Its heading in the report.</summary>
    public Text? Title { get; init; }

    /// <summary>Whether it keeps the hauls that the study marks as not valid.</summary>
    public bool UsesAllHauls { get; init; }

    public int Line { get; private init; }

    public static StudyAnalysis Read(TomlNode table)
    {
        string[] own = [CommandKey, DataKey, StudyTerms.Title.Name, AllHaulsKey];
        if (table[CommandKey] is not { } command)
        {
            table.AllowOnly([.. own, .. Catalog.All.SelectMany(each => each.Offered).Select(setting => setting.Name)]);
            throw table.Error(StudyText.Needs(CommandKey));
        }

        var analysis = Catalog.Find(command.Plain)
            ?? throw command.Error(
                StudyText.UnknownCommand(
                    command.Plain,
                    Spelling.Nearest(command.Plain, Catalog.All.Select(each => each.Name))
                )
            );
        if (table.Children.Find(node => node.Key is "lang" or "json" or "report" or "out") is { } output)
        {
            throw output.Error(StudyText.OutputKey(output.Key));
        }

        var settings = analysis.Offered.ToDictionary(setting => setting.Name);
        table.AllowOnly([.. own, .. settings.Keys]);
        string[] files = table[DataKey] switch
        {
            null => analysis.Files == FileNeed.Required ? throw table.Error(StudyText.Needs(DataKey)) : [],
            { IsList: true } list => [.. list.Children.Select(item => item.Plain)],
            var only => [only.Plain],
        };
        return new(
            analysis,
            files,
            table
                .Children.Where(node => !own.Contains(node.Key))
                .ToDictionary(node => node.Key, node => ValueOf(node, settings[node.Key]))
        )
        {
            Title = EntryReader.TextOf(table[StudyTerms.Title.Name]),
            UsesAllHauls = EntryReader.Truth(table[AllHaulsKey]) ?? false,
            Line = table.Line,
        };
    }

    public Request Request(Func<string, InputFile> open) => new([.. Files.Select(open)], Values) { Open = open };

    /// <summary>Runs a request of this analysis, without the hauls that are invalid.</summary>
    public StudyPart Run(Request request, IReadOnlyList<InvalidHaul> invalid)
    {
        request.Cancellation.ThrowIfCancellationRequested();
        var (filtered, warnings) = HaulExclusion.Apply(this, request, invalid);
        var result = Analysis.Run(filtered);
        result = result with
        {
            Presentation = result.Presentation with { Title = result.Presentation.Title ?? Title },
            Outcomes = [.. result.Outcomes.Select((outcome, place) => place == 0 ? outcome.Noting(warnings) : outcome)],
        };

        return new(Title ?? result.Title, CommandEcho.Of(Analysis, Files, filtered.Values), result)
        {
            ShortCommand = WithoutFolders(filtered.Values),
        };
    }

    private string WithoutFolders(IReadOnlyDictionary<string, string> values)
    {
        bool IsFile(string name) => Analysis.Settings.Any(each => each.Name == name && each.Kind == SettingKind.File);
        var paths = new ShortPaths(Files.Concat(values.Where(pair => IsFile(pair.Key)).Select(pair => pair.Value)));
        return CommandEcho.Of(
            Analysis,
            Files.Select(paths.Of),
            values.ToDictionary(pair => pair.Key, pair => IsFile(pair.Key) ? paths.Of(pair.Value) : pair.Value)
        );
    }

    /// <summary>A setting's value as the command line would take it.</summary>
    public static string ValueOf(TomlNode node, Setting setting)
    {
        var text = node.Value is not null
            ? node.Plain
            : Remedy.JoinList(node.Children.ConvertAll(item => node.IsList ? item.Plain : $"{item.Key}={item.Plain}"));
        try
        {
            // Otherwise bin = [1, 5] would be read as one and a half.
            _ =
                node.Value is null && setting.Kind != SettingKind.Text
                    ? throw new InputException(StudyText.MustBe(node.Key, StudyText.OneValue))
                    : setting.Read(text);
            return text;
        }
        catch (InputException error)
        {
            throw node.Error(error.Text);
        }
    }
}
