using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Wording;

namespace Ogive.Reports.Documents;

/// <summary>A study as the report that chapter 6 of the 1995 manual lays out.</summary>
internal sealed class StudyDocument(StudyResult run, Language language)
{
    private const int ResultsChapter = 5;

    private readonly RecordBlocks records = new(run.Study, language);

    /// <summary>Analyses of the same catches give their rates once.</summary>
    private readonly HashSet<string> ratesShown = [];

    private Study Study => run.Study;

    public Document Compose()
    {
        string? Head(RecordKey key) => Study.ValueOf(Section.Head, key)?.In(language);
        Section[] materials = [Section.Vessel, Section.Ground, Section.Gear, Section.Netting, Section.Mesh];
        var counts = run.Parts.Select(part => HaulCount.Of(part.Result)).OfType<HaulCount>().ToList();
        return new(
            language,
            Study.Title.In(language),
            Head(StudyTerms.Authors),
            [.. Section.Head.Keys.Skip(1).Select(Head).OfType<string>()],
            [
                Chapter(null, StudyTerms.Summary, run.Parts.Select(Digest)),
                Chapter(1, StudyTerms.Introduction, []),
                Chapter(2, StudyTerms.Materials, [.. materials.SelectMany(records.Sheet), .. records.Doubts()]),
                Chapter(3, StudyTerms.Methods, records.Sheet(Section.Sampling)),
                Chapter(
                    4,
                    StudyTerms.Analysis,
                    [.. run.Parts.SelectMany(Methods), records.Paragraph(StudyReportText.Software(Result.Version))]
                ),
                Chapter(
                    ResultsChapter,
                    StudyTerms.Results,
                    [.. records.Hauls(counts), .. run.Parts.SelectMany(Findings)]
                ),
                Chapter(6, StudyTerms.Discussion, []),
                Chapter(7, StudyTerms.Conclusion, []),
                Chapter(
                    null,
                    StudyTerms.Appendix,
                    [
                        .. records.Gaps(),
                        .. References(),
                        .. Repeating(),
                        .. Section.All.SelectMany(records.Appended),
                        .. run.Parts.SelectMany(Tables),
                    ]
                ),
            ]
        );
    }

    private static List<Outcome> Leading(StudyPart part) =>
        [.. part.Result.Shown.Where(outcome => !outcome.IsRunnerUp)];

    private OutcomeBlocks PartsOf(StudyPart part) => new(language, part.Result);

    private string Numbered(StudyPart part, int index) => $"{ResultsChapter}.{index + 1} {part.Title.In(language)}";

    /// <summary>
    /// The authors' text, then what is generated. Text that the manual expects of them is never made up for them.
    /// </summary>
    private Chapter Chapter(int? number, RecordKey key, IEnumerable<Block> generated)
    {
        Block[] Absent(Text words) => [records.Paragraph(words, Voice.Absent)];
        var written = Prose(key) ?? (Section.Prose.Expects(key) ? Absent(StudyReportText.NotWritten) : []);
        Block[] body = [.. written, .. generated];
        var heading = new Heading(
            1,
            number is null ? records.Label(key.Label) : $"{number}. {records.Label(key.Label)}"
        )
        {
            StartsPage = number == 1 || key.Name == StudyTerms.Appendix.Name,
        };
        return new("", [heading, .. body.Length > 0 ? body : Absent(StudyReportText.NoRecords)], key.Name);
    }

    /// <summary>
    /// A blank line starts a paragraph, and lines that all start with a dash make a list. Nothing else is markup.
    /// </summary>
    private Block[]? Prose(RecordKey key, Voice voice = Voice.Plain) =>
        Study.ValueOf(Section.Prose, key)?.In(language) is not { } text
            ? null
            :
            [
                .. string.Join('\n', text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries))
                    .Split("\n\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(
                        Block (block) =>
                            block.StartsWith("- ", StringComparison.Ordinal)
                                ? new Bullets(block[2..].Split("\n- "))
                                : new Paragraph(block, voice)
                    ),
            ];

    /// <summary>An overview speaks for the groups, but must not hide one that is not sound.</summary>
    private Block Digest(StudyPart part)
    {
        var overview = part.Result.Overview;
        var told = Leading(part)
            .Where(outcome =>
                outcome == overview
                    ? outcome.Summary is not null
                    : overview?.Summary is null || outcome.Findings.Status != FitStatus.Ok
            );
        return new Part("digest", [new Heading(2, part.Title.In(language)), .. told.Select(PartsOf(part).InBrief)]);
    }

    private IEnumerable<Block> Methods(StudyPart part)
    {
        var methods = Leading(part)
            .Where(outcome => outcome.Method is not null)
            .GroupBy(outcome => $"{outcome.Method?.In(language)}")
            .ToList();
        return methods.Select(same =>
        {
            var groups = methods.Count > 1 ? $" ({string.Join(", ", same.Select(PartsOf(part).Heading))})" : "";
            return new Paragraph(same.Key) { Lead = $"{part.Title.In(language)}{groups}." };
        });
    }

    /// <summary>
    /// Groups show their most telling figure alone, or twenty hauls would fill eighty pages. It comes straight after
    /// their heading and summary, so that a printer can keep the three together.
    /// </summary>
    private IEnumerable<Block> Findings(StudyPart part, int index)
    {
        var (outcomes, parts) = (Leading(part), PartsOf(part));
        var findings = outcomes.SelectMany(
            IEnumerable<Block> (outcome) =>
            {
                var figures = parts.Figures(outcome).Take(outcomes.Count > 1 ? 1 : int.MaxValue).ToList();
                return
                [
                    .. Subheading(parts, outcome, outcomes.Count),
                    .. parts.Summary(outcome),
                    .. figures.Take(1),
                    .. parts.Warnings(outcome),
                    .. parts.Estimates(outcome),
                    .. parts.Statistics(outcome),
                    .. parts.Basis(outcome),
                    .. parts.Tables(outcome),
                    .. figures.Skip(1),
                ];
            }
        );
        return [new Heading(2, Numbered(part, index)), .. Catches(part.Result), .. findings];
    }

    private Block[] Catches(Result result)
    {
        if (HaulCount.Of(result) is not { } hauls)
        {
            return [];
        }

        var display = new Display(language) { NameOf = result.Presentation.NameOf };
        var table = CatchRates.Of(Study, result) is { } found ? display.Table(found, null, int.MaxValue) : null;
        var isNew = table is not null && ratesShown.Add(string.Join('\t', table.Rows.SelectMany(row => row)));
        Block[] rates = isNew ? [new Tabulation(table!, StudyReportText.CatchRates.In(language))] : [];
        var count = StudyReportText.ValidHauls(hauls.InData, hauls.Analysed.Count, hauls.Empty.Count);
        return [new Part("catches account", [records.Paragraph(count), .. rates])];
    }

    private Block[] Tables(StudyPart part)
    {
        var parts = PartsOf(part);
        var outcomes = Leading(part)
            .FindAll(outcome => outcome.Tables.Any(table => table.Prominence == Prominence.Detail));
        var tables = outcomes.SelectMany(outcome =>
            Subheading(parts, outcome, outcomes.Count).Concat(parts.Details(outcome, areOpen: true))
        );
        return outcomes.Count == 0
            ? []
            : [new Part("data", [records.Heading(Text.Labelled(StudyReportText.Data, part.Title)), .. tables])];
    }

    private Block[] References() =>
        [
            records.Heading(ReportText.References),
            .. Prose(StudyTerms.References, Voice.Reference) ?? [],
            .. SourceBlocks.References(run.Parts.Select(part => part.Result), language, ReportText.Manual),
        ];

    private Block[] Repeating() =>
        [
            records.Heading(StudyReportText.Repeating),
            records.Paragraph(StudyReportText.HowToRepeat(Result.Version)),
            new Paragraph("", Voice.Aside) { Lead = new ShortPaths([]).Of(Study.File.Name) },
            new Paragraph($"SHA-256 {Study.File.Sha256()}", Voice.Command),
            .. run.Parts.Select(
                (part, i) =>
                    new Part(
                        "repeat",
                        [
                            new Heading(3, Numbered(part, i)),
                            new Paragraph(part.ShortCommand, Voice.Command),
                            .. new SourceBlocks(part.Result, language).Record(),
                        ]
                    )
            ),
        ];

    private static Block[] Subheading(OutcomeBlocks parts, Outcome outcome, int among) =>
        among > 1 || outcome.Label != Outcome.WholeFile ? [new Heading(3, parts.Heading(outcome))] : [];
}
