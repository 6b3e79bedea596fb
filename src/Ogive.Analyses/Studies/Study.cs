using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>A haul that no analysis should use, and why.</summary>
internal sealed record InvalidHaul(string Id, Text Reason);

/// <summary>
/// What the manual asks for and a study lacks: some keys of the named records of a section, or with no keys the whole
/// section.
/// </summary>
internal sealed record Gap(Section Section, IReadOnlyList<Text> Names, IReadOnlyList<RecordKey> Keys);

/// <summary>
/// A study file: the records of a trial and its analyses. It touches no disk: its caller finds the files that it names.
/// </summary>
internal sealed record Study(
    InputFile File,
    IReadOnlyList<Entry> Entries,
    IReadOnlyList<InvalidHaul> InvalidHauls,
    IReadOnlyList<StudyAnalysis> Analyses
)
{
    /// <summary>The newest layout that this version reads, and the one that it writes.</summary>
    public const int Format = 1;

    public const string UsualName = Example.StudyName;
    public const string FormatKey = "format";

    /// <summary>The settings of figures that hold for every analysis that has none of its own, by name.</summary>
    public IReadOnlyDictionary<string, string> Figures { get; private init; } = new Dictionary<string, string>();

    public Text Title => ValueOf(Section.Head, StudyTerms.Title) ?? StudyText.Untitled;

    public static Study Read(InputFile file)
    {
        var root = TomlNode.Parse(file);

        // A newer file may hold keys that are unknown here, so its format is the first thing to tell.
        if (root[FormatKey] is not { Value: double format and >= 1 } stated || format != Math.Round(format))
        {
            throw (root[FormatKey] ?? root).Error(StudyText.NoFormat(Format));
        }

        if (format > Format)
        {
            throw stated.Error(StudyText.NewerFormat(format, Format, Result.Version));
        }

        root.AllowOnly([
            FormatKey,
            StudyAnalysis.Header,
            .. Section.Head.Keys.Select(key => key.Name),
            .. Section.All.Select(section => section.Term.Name),
        ]);
        List<Entry> entries = [EntryReader.Read(Section.Head, root)];
        var figures = new Dictionary<string, string>();
        foreach (var section in Section.All)
        {
            foreach (var table in EntryReader.Tables(root, section.Term.Name, section.IsRepeated))
            {
                table.AllowOnly([.. section.Keys.Select(key => key.Name)]);
                if (section == Section.Figures)
                {
                    figures = PresentationSettings
                        .Figures.Where(setting => table[setting.Name] is { Value: not "" })
                        .ToDictionary(
                            setting => setting.Name,
                            setting => StudyAnalysis.ValueOf(table[setting.Name]!, setting)
                        );
                }
                else
                {
                    entries.Add(EntryReader.Read(section, table));
                }
            }
        }

        return new(
            file,
            entries,
            EntryReader.InvalidHauls(root),
            EntryReader.Tables(root, StudyAnalysis.Header, isRepeated: true).ConvertAll(StudyAnalysis.Read)
        )
        {
            Figures = figures,
        };
    }

    /// <summary>The study with some settings of figures in place of any that it has.</summary>
    public Study WithFigures(IReadOnlyDictionary<string, string> values)
    {
        Dictionary<string, string> Others(IReadOnlyDictionary<string, string> own) =>
            own.Where(pair => !values.ContainsKey(pair.Key)).ToDictionary();
        return this with
        {
            Figures = Others(Figures).Concat(values).ToDictionary(),
            Analyses = [.. Analyses.Select(each => each with { Values = Others(each.Values) })],
        };
    }

    public List<Entry> EntriesOf(Section section) =>
        [.. Entries.Where(entry => entry.Section == section && entry.Values.Count > 0)];

    public Text? ValueOf(Section section, RecordKey key) => EntriesOf(section).FirstOrDefault()?[key];

    /// <summary>The values of its records that look like slips.</summary>
    public List<Doubt> Doubts() => [.. MeshCheck.Of(this)];

    /// <summary>Records that lack the same keys make one gap, so that forty hauls do not make forty lines.</summary>
    public IEnumerable<Gap> Gaps() =>
        Section
            .All.Prepend(Section.Head)
            .Where(section => section.Expected.Length > 0)
            .SelectMany(section =>
                EntriesOf(section) is { Count: > 0 } entries
                    ? entries
                        .Select(entry => (entry.Name, Keys: Array.FindAll(section.Expected, key => !entry.Has(key))))
                        .Where(each => each.Keys.Length > 0)
                        .GroupBy(each => string.Join(' ', each.Keys.Select(key => key.Name)))
                        .Select(alike => new Gap(
                            section,
                            [.. alike.Select(each => each.Name).OfType<Text>()],
                            alike.First().Keys
                        ))
                    :
                    [
                        new Gap(
                            section,
                            [],
                            section == Section.Head || section == Section.Prose ? section.Expected : []
                        ),
                    ]
            );

    /// <summary>Runs every analysis.</summary>
    /// <param name="open">Finds a file by the name that the study gives it.</param>
    /// <param name="progress">Told how far the analysis under way has come.</param>
    /// <param name="cancellation">Stops the work.</param>
    public StudyResult Run(
        Func<string, InputFile> open,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        // A missing file is told before any long work starts.
        var requests = Analyses
            .Select(each =>
                Within(each, () =>
                    each.Request(open) with
                    {
                        Inherited = Figures,
                        Progress = progress,
                        Cancellation = cancellation,
                    }
                )
            )
            .ToList();
        return new(
            this,
            [.. Analyses.Zip(requests, (each, request) => Within(each, () => each.Run(request, InvalidHauls)))]
        );
    }

    private T Within<T>(StudyAnalysis each, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException error)
        {
            throw new InputException(StudyText.AtLine(File.Name, each.Line, error.Text));
        }
    }
}

/// <summary>One analysis of a study, with the single command that gives the same result.</summary>
internal sealed record StudyPart(Text Title, string Command, Result Result)
{
    /// <summary>The command with its files' folders left off, as a report shows it.</summary>
    public string ShortCommand { get; init; } = Command;
}

internal sealed record StudyResult(Study Study, IReadOnlyList<StudyPart> Parts)
{
    /// <summary>
    /// Whether at least one result has numbers. A study that is only records so far has nothing to fail.
    /// </summary>
    public bool Stands => Parts.Count == 0 || Parts.Any(part => part.Result.Stands);

    public IEnumerable<InputFile> Inputs =>
        [Study.File, .. Parts.SelectMany(part => part.Result.Inputs).Select(input => input.File)];
}
