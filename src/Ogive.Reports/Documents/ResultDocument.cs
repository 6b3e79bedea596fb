using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Documents;

/// <summary>
/// The report of one analysis. Its first page is for someone who will read no further: the answer in words, its
/// cautions, what it rests on and its most telling figure.
/// </summary>
/// <param name="result">The result.</param>
/// <param name="language">The language.</param>
/// <param name="isForPaper">Whether what a screen folds away must go to an appendix.</param>
internal sealed class ResultDocument(Result result, Language language, bool isForPaper)
{
    private readonly OutcomeBlocks parts = new(language, result);
    private readonly SourceBlocks sources = new(result, language);
    private readonly List<Outcome> leading = [.. result.Outcomes.Where(outcome => !outcome.IsRunnerUp)];

    public Document Compose()
    {
        var (title, authors) = (result.Presentation.Title, result.Presentation.Authors);
        string?[] byline =
        [
            authors,
            title is null ? null : Say(result.Title),
            string.Join(" · ", result.Inputs.Select(sources.Name)),
        ];
        var runnersUp = isForPaper
            ? []
            : result.Outcomes.Where(outcome => outcome.IsRunnerUp).Select(outcome => parts.Whole(outcome));
        Block[] results = leading is [var only] && result.Overview is null ? [Alone(only), .. runnersUp] : Several();
        return new(
            language,
            Say(title ?? result.Title),
            authors,
            [.. byline.OfType<string>().Where(line => line.Length > 0)],
            [
                .. results,
                Chapter("references", ReportText.References, SourceBlocks.References([result], language)),
                Chapter("record", ReportText.Record, sources.Record()),
                .. isForPaper ? Appendix() : [],
            ]
        );
    }

    private string Say(Text text) => text.In(language);

    private Chapter Chapter(string id, Text heading, IEnumerable<Block> blocks) =>
        new("", [new Heading(1, Say(heading)), .. blocks], id);

    private Chapter Alone(Outcome outcome)
    {
        var figures = parts.Figures(outcome).ToList();
        var subject = parts.Group(outcome) is null ? Say(ChoiceNames.Of(outcome.Model)) : parts.Heading(outcome);
        return new(
            "outcome",
            [
                new Heading(1, Say(ReportText.InBrief)),
                .. parts.Summary(outcome),
                .. parts.Warnings(outcome),
                .. parts.Basis(outcome),
                .. figures.Take(1),
                new Heading(1, $"{Say(ReportText.Results)} ({subject})") { StartsPage = figures.Count > 0 },
                .. parts.Estimates(outcome),
                .. parts.Statistics(outcome),
                .. parts.Tables(outcome),
                .. figures.Skip(1),
                .. parts.Method(outcome),
                .. isForPaper ? [] : parts.Details(outcome, areOpen: false),
            ]
        );
    }

    /// <summary>An overview speaks for the groups, but must not hide one that is not sound.</summary>
    private Block[] Several()
    {
        const int FewGroups = 3;
        var overview = result.Overview;
        var speaksForAll = overview is not null && (overview.Summary is not null || leading.Count > FewGroups);
        var briefs = leading
            .Where(outcome => !speaksForAll || outcome.Findings.Status != FitStatus.Ok)
            .Select(parts.InBrief)
            .ToList();
        Block[] digest = briefs.Count > 0 ? [new Part("digest", briefs)] : [];
        Block[] brief = overview is null
            ? digest
            :
            [
                .. parts.Summary(overview),
                .. parts.Warnings(overview),
                .. digest,
                .. parts.Estimates(overview),
                .. parts.Tables(overview),
                .. overview.Method is { } method ? [new Paragraph(Say(method), Voice.Aside)] : Array.Empty<Block>(),
                .. parts.Figures(overview),
            ];
        return
        [
            new Chapter(overview is null ? "" : "outcome", [new Heading(1, Say(ReportText.InBrief)), .. brief]),
            .. (isForPaper ? leading : result.Outcomes).Select(outcome =>
                parts.Whole(outcome, hasDetails: !isForPaper) is var whole
                && whole is Chapter { Blocks: [Heading first, ..] } chapter
                    ? chapter with
                    {
                        Blocks = [first with { StartsPage = true }, .. chapter.Blocks.Skip(1)],
                    }
                    : whole
            ),
        ];
    }

    private Block[] Appendix()
    {
        Block[] blocks =
        [
            .. result.Shown.SelectMany(outcome =>
                outcome.IsRunnerUp ? [parts.Whole(outcome)] : parts.Details(outcome, areOpen: true)
            ),
        ];
        return blocks.Length == 0
            ? []
            : [new Chapter("data", [new Heading(1, Say(ReportText.Appendix)) { StartsPage = true }, .. blocks])];
    }
}
