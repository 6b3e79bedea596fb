using Ogive.Analyses.Results;
using Ogive.Analyses.Studies;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>A study's records as tables. They show what was written and nothing else.</summary>
internal sealed class RecordHtml(Study study, Language language)
{
    /// <summary>More columns than this do not fit across a printed page.</summary>
    private const int MostColumns = 6;

    /// <summary>A row for each key and a column for each record, which suits a few long records.</summary>
    public Markup Sheet(Section section, params Term[] leftOut)
    {
        var entries = study.EntriesOf(section).FindAll(entry => section != Section.Mesh || entry.Values.Count > 1);
        return entries.Count == 0
            ? Markup.Empty
            : Markup.Of(
                $"""
            <h3>{Label(section.Term)}</h3>
            {entries.Chunk(MostColumns - 2).Select(some => Markup.Of($"<div class=\"scroll\" tabindex=\"0\"><table class=\"record\"><tbody>{KeysOf(section, some).Where(key => leftOut.All(other => other.Name != key.Name)).Select(key =>
                Markup.Of($"<tr><th scope=\"row\">{Label(key)}</th>{some.Select(entry => Markup.Of($"<td>{Cell(entry, key)}</td>"))}</tr>\n"))}</tbody></table></div>"))}
            """
            );
    }

    /// <summary>A row for each haul, in as many tables as its keys need. Whether it is valid comes first.</summary>
    public Markup Hauls()
    {
        var hauls = study.EntriesOf(Section.Haul);
        if (hauls.Count == 0)
        {
            return Markup.Empty;
        }

        var keys = KeysOf(Section.Haul, hauls)
            .Skip(1)
            .Where(key => key.Name != StudyTerms.Valid.Name)
            .OrderBy(key => key.Name != StudyTerms.Reason.Name)
            .Prepend(StudyTerms.Valid)
            .ToList();
        var tables = (int)Math.Ceiling((double)keys.Count / MostColumns);
        return Markup.Of(
            $"""
            <h3>{StudyReportText.Conditions.In(language)}</h3>
            <p>{StudyReportText.HaulCount(hauls.Count, hauls.Count - study.InvalidHauls.Count).In(language)}</p>
            {keys.Chunk((int)Math.Ceiling((double)keys.Count / tables)).Where(_ => keys.Count > 1).Select(some =>
                Rows(hauls, [StudyTerms.Id, .. some])
            )}
            """
        );
    }

    /// <summary>Each mesh that was measured, for the appendix.</summary>
    public Markup Openings() =>
        study.EntriesOf(Section.Mesh).FindAll(entry => entry[StudyTerms.Measurements] is not null)
            is { Count: > 0 } entries
            ? Markup.Of(
                $"<h3>{Label(StudyTerms.Mesh)}</h3>{Rows(entries, [StudyTerms.Part, StudyTerms.When, StudyTerms.Measurements])}"
            )
            : Markup.Empty;

    public Markup Gaps() =>
        Markup.Of(
            $"<h3>{StudyReportText.Missing.In(language)}</h3>{(study.Gaps().ToList() is { Count: > 0 } gaps
        ? Markup.Of($"<p>{StudyReportText.MissingAre.In(language)}</p><ul class=\"gaps\">{gaps.Select(gap => Markup.Of($"<li>{Describe(gap)}</li>\n"))}</ul>")
        : Markup.Of($"<p>{StudyReportText.NothingMissing.In(language)}</p>"))}"
        );

    public string Label(Term term) => Display.Capitalise(term.Label.In(language));

    private static IEnumerable<Term> KeysOf(Section section, IReadOnlyList<Entry> entries) =>
        section.Keys.Where(key => entries.Any(entry => entry[key] is not null));

    private Markup Rows(List<Entry> entries, Term[] keys) =>
        ResultHtml.Table(
            new(
                [.. keys.Select(Label)],
                entries.ConvertAll(entry => Array.ConvertAll(keys, key => Cell(entry, key))),
                new bool[keys.Length]
            )
        );

    private string Cell(Entry entry, Term key) =>
        (entry[key] ?? (key.Name == StudyTerms.Valid.Name ? ResultText.YesOrNo(true) : null))?.In(language)
        ?? Numbers.Undefined;

    private string Describe(Gap gap) =>
        Text.Labelled(
                gap.Names.Count > 0
                    ? Text.Neutral($"{Label(gap.Section.Term)} ({gap.Names})")
                    : Label(gap.Section.Term),
                gap.Keys.Count > 0 ? gap.Keys.Select(key => key.Label) : StudyReportText.Everything
            )
            .In(language);
}
