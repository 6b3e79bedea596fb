using Ogive.Analyses.Studies;
using Ogive.Wording;

namespace Ogive.Reports.Documents;

/// <summary>A study's records as tables. They show what was written and nothing else.</summary>
internal sealed class RecordBlocks(Study study, Language language)
{
    /// <summary>More columns than this do not fit across a printed page.</summary>
    private const int MostColumns = 6;

    /// <summary>A row for each key and a column for each record, which suits a few long records.</summary>
    public Block[] Sheet(Section section)
    {
        var entries = study.EntriesOf(section).FindAll(entry => section.IsWorthNaming || entry.Values.Count > 1);
        var tables = entries.Chunk(MostColumns - 2).Select(some => Columns(some, section.BodyKeys));
        return entries.Count == 0 ? [] : [Heading(section.Term.Label), .. tables];
    }

    /// <summary>A row for each haul, in as many tables as its keys need.</summary>
    public Block[] Hauls(IReadOnlyList<HaulCount> counts)
    {
        var hauls = study.EntriesOf(Section.Haul);
        if (hauls.Count == 0)
        {
            return [];
        }

        var keys = Filled(Section.Haul.RowKeys, hauls).ToList();
        var tableCount = Math.Ceiling((double)keys.Count / MostColumns);
        var saysOnlyWhichAreValid = keys.Count == 1;
        var tables = saysOnlyWhichAreValid
            ? []
            : keys.Chunk((int)Math.Ceiling(keys.Count / tableCount))
                .Select(some => Rows(hauls, [.. Section.Haul.Identity, .. some]));
        return [Heading(StudyReportText.Conditions), Paragraph(Count(hauls, counts)), .. tables];
    }

    public Block[] Doubts() =>
        study.Doubts() is { Count: > 0 } doubts
            ? [new Notices(doubts.ConvertAll(doubt => new Notice(doubt.Text.In(language))))]
            : [];

    /// <summary>What a section keeps for the appendix, such as each mesh that was measured.</summary>
    public Block[] Appended(Section section)
    {
        var entries = study.EntriesOf(section).FindAll(entry => Filled(section.Appended, [entry]).Any());
        return entries.Count == 0
            ? []
            : [Heading(section.Term.Label), Rows(entries, [.. section.Identity, .. section.Appended])];
    }

    public Block[] Gaps() =>
        study.Gaps().Select(Describe).ToList() is { Count: > 0 } gaps
            ? [Heading(StudyReportText.Missing), Paragraph(StudyReportText.MissingAre), new Bullets(gaps)]
            : [Heading(StudyReportText.Missing), Paragraph(StudyReportText.NothingMissing)];

    public string Label(Text label) => Display.Capitalise(label.In(language));

    public Heading Heading(Text words) => new(2, Label(words));

    public Paragraph Paragraph(Text words, Voice voice = Voice.Plain) => new(words.In(language), voice);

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

    private Tabulation Columns(Entry[] entries, IEnumerable<RecordKey> keys) =>
        new(
            new(
                [.. Enumerable.Repeat("", entries.Length + 1)],
                [
                    .. Filled(keys, entries)
                        .Select(string[] (key) => [Label(key.Label), .. entries.Select(entry => Cell(entry, key))]),
                ],
                new bool[entries.Length + 1]
            ),
            Kind: TableKind.Record
        );

    private Tabulation Rows(List<Entry> entries, RecordKey[] keys) =>
        new(
            new(
                [.. keys.Select(key => Label(key.Label))],
                entries.ConvertAll(entry => Array.ConvertAll(keys, key => Cell(entry, key))),
                new bool[keys.Length]
            )
        );

    private string Cell(Entry entry, RecordKey key) => entry.Meaning(key)?.In(language) ?? Numbers.Undefined;

    private string Describe(Gap gap) =>
        Text.Labelled(
                gap.Names.Count > 0
                    ? Text.Neutral($"{Label(gap.Section.Term.Label)} ({gap.Names})")
                    : Label(gap.Section.Term.Label),
                gap.Keys.Count > 0 ? gap.Keys.Select(key => key.Label) : StudyReportText.Everything
            )
            .In(language);
}
