using Ogive.Analyses.Studies;
using Ogive.Wording;

namespace Ogive.Reports.Html;

/// <summary>A study's records as tables. They show what was written and nothing else.</summary>
internal sealed class RecordHtml(Study study, Language language)
{
    /// <summary>More columns than this do not fit across a printed page.</summary>
    private const int MostColumns = 6;

    /// <summary>A row for each key and a column for each record, which suits a few long records.</summary>
    public Markup Sheet(Section section)
    {
        var entries = study.EntriesOf(section).FindAll(entry => section.IsWorthNaming || entry.Values.Count > 1);
        var tables = entries.Chunk(MostColumns - 2).Select(some => Columns(some, section.BodyKeys));
        return entries.Count == 0 ? Markup.Empty : Markup.Of($"<h3>{Label(section.Term)}</h3>\n{tables}");
    }

    /// <summary>A row for each haul, in as many tables as its keys need.</summary>
    public Markup Hauls(IReadOnlyList<HaulCount> counts)
    {
        var hauls = study.EntriesOf(Section.Haul);
        if (hauls.Count == 0)
        {
            return Markup.Empty;
        }

        var keys = Filled(Section.Haul.RowKeys, hauls).ToList();
        var tableCount = Math.Ceiling((double)keys.Count / MostColumns);
        var saysOnlyWhichAreValid = keys.Count == 1;
        var tables = saysOnlyWhichAreValid
            ? []
            : keys.Chunk((int)Math.Ceiling(keys.Count / tableCount))
                .Select(some => Rows(hauls, [.. Section.Haul.Identity, .. some]));
        return Markup.Of(
            $"""
            <h3>{StudyReportText.Conditions.In(language)}</h3>
            <p>{Count(hauls, counts).In(language)}</p>
            {tables}
            """
        );
    }

    public Markup Doubts()
    {
        var items = study.Doubts().ConvertAll(doubt => Markup.Of($"<li>{doubt.Text.In(language)}</li>"));
        return items.Count == 0 ? Markup.Empty : Markup.Of($"<ul class=\"warnings\">{items}</ul>");
    }

    /// <summary>What a section keeps for the appendix, such as each mesh that was measured.</summary>
    public Markup Appended(Section section)
    {
        var entries = study.EntriesOf(section).FindAll(entry => Filled(section.Appended, [entry]).Any());
        RecordKey[] keys = [.. section.Identity, .. section.Appended];
        return entries.Count == 0 ? Markup.Empty : Markup.Of($"<h3>{Label(section.Term)}</h3>{Rows(entries, keys)}");
    }

    public Markup Gaps()
    {
        var gaps = study.Gaps().Select(gap => Markup.Of($"<li>{Describe(gap)}</li>\n")).ToList();
        var body =
            gaps.Count > 0
                ? Markup.Of($"<p>{StudyReportText.MissingAre.In(language)}</p><ul class=\"gaps\">{gaps}</ul>")
                : Markup.Of($"<p>{StudyReportText.NothingMissing.In(language)}</p>");
        return Markup.Of($"<h3>{StudyReportText.Missing.In(language)}</h3>{body}");
    }

    public string Label(Term term) => Display.Capitalise(term.Label.In(language));

    public string Label(RecordKey key) => Display.Capitalise(key.Label.In(language));

    private static IEnumerable<RecordKey> Filled(IEnumerable<RecordKey> keys, IReadOnlyList<Entry> entries) =>
        keys.Where(key => entries.Any(entry => entry.Meaning(key) is not null));

    /// <summary>Where there are analyses, it is they that say how many hauls were valid.</summary>
    private Text Count(List<Entry> hauls, IReadOnlyList<HaulCount> counts)
    {
        var unused = hauls
            .Select(haul => $"{haul.Name}")
            .Except(study.InvalidHauls.Select(haul => haul.Id))
            .Where(haul => !counts.Any(count => count.Holds(haul)))
            .ToArray();
        return counts.Count == 0
            ? StudyReportText.HaulCount(hauls.Count, hauls.Count - study.InvalidHauls.Count)
            : Text.Join(
                StudyReportText.HaulsRecorded(hauls.Count, study.InvalidHauls.Count),
                unused.Length > 0 ? StudyReportText.InNoAnalysis(unused) : null
            );
    }

    private Markup Columns(Entry[] entries, IEnumerable<RecordKey> keys)
    {
        var rows = Filled(keys, entries)
            .Select(key =>
            {
                var cells = entries.Select(entry => Markup.Of($"<td>{Cell(entry, key)}</td>"));
                return Markup.Of($"<tr><th scope=\"row\">{Label(key)}</th>{cells}</tr>\n");
            });
        var table = Markup.Of($"<table class=\"record\"><tbody>{rows}</tbody></table>");
        return Markup.Of($"<div class=\"scroll\" tabindex=\"0\">{table}</div>");
    }

    private Markup Rows(List<Entry> entries, RecordKey[] keys) =>
        ResultHtml.Table(
            new(
                [.. keys.Select(Label)],
                entries.ConvertAll(entry => Array.ConvertAll(keys, key => Cell(entry, key))),
                new bool[keys.Length]
            )
        );

    private string Cell(Entry entry, RecordKey key) => entry.Meaning(key)?.In(language) ?? Numbers.Undefined;

    private string Describe(Gap gap) =>
        Text.Labelled(
                gap.Names.Count > 0
                    ? Text.Neutral($"{Label(gap.Section.Term)} ({gap.Names})")
                    : Label(gap.Section.Term),
                gap.Keys.Count > 0 ? gap.Keys.Select(key => key.Label) : StudyReportText.Everything
            )
            .In(language);
}
