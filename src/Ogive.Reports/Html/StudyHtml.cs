using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>A study as the report that chapter 6 of the 1995 manual lays out, in one HTML file.</summary>
internal sealed class StudyHtml
{
    private readonly StudyResult run;
    private readonly Language language;
    private readonly ResultHtml results;
    private readonly RecordHtml records;

    private StudyHtml(StudyResult run, Language language) =>
        (this.run, this.language, results, records) = (run, language, new(language), new(run.Study, language));

    private Study Study => run.Study;

    public static string Render(StudyResult run, Language language) =>
        HtmlReport.Page(run.Study.Title.In(language), language, new StudyHtml(run, language).Body());

    private static IEnumerable<Outcome> Leading(StudyPart part) =>
        part.Result.Shown.Where(outcome => !outcome.IsRunnerUp);

    private Markup Body()
    {
        var byline = Section
            .Head.Keys.Skip(1)
            .Select(key => Study.ValueOf(Section.Head, key)?.In(language))
            .OfType<string>();
        return Markup.Of(
            $"""
            <header class="study"><h1>{Study.Title.In(language)}</h1>{byline.Select(line =>
                Markup.Of($"<p>{line}</p>")
            )}</header>
            {Chapter(null, StudyTerms.Summary, EachPart(Digest))}
            {Chapter(1, StudyTerms.Introduction)}
            {Chapter(2, StudyTerms.Materials, Materials())}
            {Chapter(3, StudyTerms.Methods, records.Sheet(Section.Sampling))}
            {Chapter(4, StudyTerms.Analysis, EachPart(Methods), Paragraph(StudyReportText.Software(Result.Version)))}
            {Chapter(5, StudyTerms.Results, records.Hauls([.. run.Parts.Select(part => HaulCount.Of(part.Result)).OfType<HaulCount>()]), EachPart(Findings))}
            {Chapter(6, StudyTerms.Discussion)}
            {Chapter(7, StudyTerms.Conclusion)}
            {Chapter(
                null,
                StudyTerms.Appendix,
                records.Gaps(),
                References(),
                Repeating(),
                Markup.Join(Section.All.Select(records.Appended)),
                EachPart(Tables)
            )}
            """
        );
    }

    /// <summary>
    /// The authors' text, then what is generated. Text that the manual expects of them is never made up for them.
    /// </summary>
    private Markup Chapter(int? number, RecordKey term, params Markup[] generated)
    {
        var written = Prose(term) ?? (Section.Prose.Expects(term) ? Absent(StudyReportText.NotWritten) : null);
        var body = Markup.Of($"{written}{generated}");
        var heading = number is null ? records.Label(term) : $"{number}. {records.Label(term)}";
        var shown = body.ToString().Length > 0 ? body : Absent(StudyReportText.NoRecords);
        return Markup.Of($"<section id=\"{term.Name}\"><h2>{heading}</h2>\n{shown}</section>\n");
    }

    /// <summary>
    /// A blank line starts a paragraph, and lines that all start with a dash make a list. Nothing else is markup.
    /// </summary>
    private Markup? Prose(RecordKey key) =>
        Study.ValueOf(Section.Prose, key)?.In(language) is not { } text
            ? null
            : Markup.Join(
                string.Join('\n', text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries))
                    .Split("\n\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(block =>
                        block.StartsWith("- ", StringComparison.Ordinal)
                            ? Markup.Of(
                                $"<ul>{block[2..].Split("\n- ").Select(item => Markup.Of($"<li>{item}</li>"))}</ul>\n"
                            )
                            : Markup.Of($"<p>{block}</p>\n")
                    )
            );

    private Markup Materials()
    {
        Section[] sections = [Section.Vessel, Section.Ground, Section.Gear, Section.Netting, Section.Mesh];
        return Markup.Of($"{sections.Select(records.Sheet)}{records.Doubts()}");
    }

    private Markup EachPart(Func<StudyPart, int, Markup> write) =>
        Markup.Join(run.Parts.Select((part, i) => write(part, i + 1)));

    /// <summary>
    /// The summary is often all that is read, so a result's caution and the number of its warnings go with it.
    /// </summary>
    private Markup Digest(StudyPart part, int number)
    {
        var paragraphs = Leading(part)
            .Where(outcome => outcome.Title is null || outcome.Summary is not null)
            .Select(outcome => Paragraph(InBrief(outcome)));
        return Markup.Of($"<div class=\"digest\"><h3>{part.Title.In(language)}</h3>{paragraphs}</div>\n");
    }

    private static Text InBrief(Outcome outcome) =>
        Text.Join(
            outcome.Label == Outcome.WholeFile || outcome.Title is not null ? null : Text.Labelled(outcome.Label, ""),
            ReportText.Caution(outcome.Findings.Status),
            outcome.Findings.Failed ? null : outcome.Summary,
            outcome.Findings.Warnings.Count > 0 ? StudyReportText.SeeWarnings(outcome.Findings.Warnings.Count) : null
        );

    private Markup Methods(StudyPart part, int number)
    {
        var methods = Leading(part)
            .Where(outcome => outcome.Method is not null)
            .GroupBy(outcome => outcome.Method?.In(language))
            .ToList();
        return Markup.Join(
            methods.Select(same =>
            {
                var groups =
                    methods.Count > 1 ? $" ({string.Join(", ", same.Select(new Display(language).Heading))})" : "";
                return Markup.Of($"<p><b>{part.Title.In(language)}{groups}.</b> {same.Key}</p>\n");
            })
        );
    }

    /// <summary>Groups show their most telling figure alone, or twenty hauls would fill eighty pages.</summary>
    private Markup Findings(StudyPart part, int number)
    {
        var outcomes = Leading(part).ToList();
        var findings = outcomes.Select(outcome =>
        {
            var shown = outcomes.Count > 1 ? outcome with { Figures = () => outcome.Figures().Take(1) } : outcome;
            return Markup.Of($"{Subheading(outcome, outcomes.Count)}{results.Answer(outcome)}{results.Figures(shown)}");
        });
        return Markup.Of($"<h3>5.{number} {part.Title.In(language)}</h3>{Catches(part)}{findings}");
    }

    private Markup Catches(StudyPart part)
    {
        var count = HaulCount.Of(part.Result) is { } hauls
            ? Paragraph(StudyReportText.ValidHauls(hauls.InData, hauls.Analysed.Count, hauls.Empty.Count))
            : null;
        var rates = CatchRates.Of(Study, part.Result) is { } table
            ? Markup.Of(
                $"{Paragraph(StudyReportText.CatchRates)}{ResultHtml.Table(new Display(language).Table(table, null, int.MaxValue))}"
            )
            : null;
        return count is null ? Markup.Empty : Markup.Of($"<div class=\"catches account\">{count}{rates}</div>");
    }

    private Markup Tables(StudyPart part, int number)
    {
        var outcomes = Leading(part)
            .Where(outcome => outcome.Tables.Any(table => table.Prominence == Prominence.Detail))
            .ToList();
        var title = Text.Labelled(StudyReportText.Data, part.Title).In(language);
        var tables = outcomes.Select(outcome =>
            Markup.Of($"{Subheading(outcome, outcomes.Count)}{results.Details(outcome, open: true)}")
        );
        return outcomes.Count == 0 ? Markup.Empty : Markup.Of($"<div class=\"data\"><h3>{title}</h3>{tables}</div>");
    }

    private Markup References()
    {
        var cited = Bibliography.CitedIn(
            string.Join(' ', run.Parts.SelectMany(Leading).Select(outcome => outcome.Method?.In(language)))
        );
        var works = cited
            .Append(StudyReportText.Manual.In(language))
            .Order(StringComparer.Ordinal)
            .Select(work => Markup.Of($"<p>{work}</p>\n"));
        return Markup.Of($"<h3>{records.Label(StudyTerms.References)}</h3>{Prose(StudyTerms.References)}{works}");
    }

    private Markup Repeating() =>
        Markup.Of(
            $"""
            <h3>{StudyReportText.Repeating.In(language)}</h3>{Paragraph(StudyReportText.HowToRepeat(Result.Version))}
            <p class="small"><b>{Study.File.Name}</b><br>SHA-256 <code>{Study.File.Sha256()}</code></p>
            {EachPart(Recipe)}
            """
        );

    private Markup Recipe(StudyPart part, int number)
    {
        var heading = Markup.Of($"<h4>5.{number} {part.Title.In(language)}</h4>");
        var command = Markup.Of($"<p><code>{part.Command}</code></p>");
        return Markup.Of($"<div class=\"repeat\">{heading}{command}{results.Record(part.Result)}</div>");
    }

    private Markup Subheading(Outcome outcome, int among) =>
        among > 1 || outcome.Label != Outcome.WholeFile
            ? Markup.Of($"<h4>{new Display(language).Heading(outcome)}</h4>")
            : Markup.Empty;

    private Markup Paragraph(Text text) => Markup.Of($"<p>{text.In(language)}</p>\n");

    private Markup Absent(Text text) => Markup.Of($"<p class=\"absent\">{text.In(language)}</p>\n");
}
