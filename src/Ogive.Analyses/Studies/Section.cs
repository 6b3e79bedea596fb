using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>One kind of record in a study file.</summary>
/// <param name="Term">Its header and title.</param>
/// <param name="Expected">The keys that a report lists as missing. In a repeated section the first names the record,
/// and is required.</param>
/// <param name="Optional">The keys that do not apply to every trial.</param>
/// <param name="IsRepeated">Whether a study may hold several.</param>
internal sealed record Section(Term Term, RecordKey[] Expected, RecordKey[] Optional, bool IsRepeated = false)
{
    /// <summary>The keys above the first header.</summary>
    public static Section Head { get; } =
        new(StudyTerms.Study, [StudyTerms.Title, StudyTerms.Authors], [StudyTerms.Organisation, StudyTerms.Date]);

    public static Section Prose { get; } =
        new(
            StudyTerms.Prose,
            [
                StudyTerms.Summary,
                StudyTerms.Introduction,
                StudyTerms.Methods,
                StudyTerms.Discussion,
                StudyTerms.Conclusion,
            ],
            [StudyTerms.Materials, StudyTerms.Analysis, StudyTerms.Results, StudyTerms.Appendix, StudyTerms.References]
        );

    public static Section Vessel { get; } = new(StudyTerms.Vessel, StudyTerms.VesselKeys, StudyTerms.VesselExtras);

    public static Section Ground { get; } = new(StudyTerms.Ground, StudyTerms.GroundKeys, StudyTerms.GroundExtras);

    public static Section Gear { get; } =
        new(StudyTerms.Gear, StudyTerms.GearKeys, StudyTerms.GearExtras, IsRepeated: true);

    public static Section Netting { get; } =
        new(StudyTerms.Netting, StudyTerms.NettingKeys, StudyTerms.NettingExtras, IsRepeated: true);

    public static Section Mesh { get; } =
        new(
            StudyTerms.Mesh,
            [StudyTerms.Part, StudyTerms.When, StudyTerms.Gauge, StudyTerms.Count, StudyTerms.Mean, StudyTerms.Sd],
            [StudyTerms.Measurements, StudyTerms.Notes],
            IsRepeated: true
        )
        {
            Appended = [StudyTerms.Measurements],
            Identity = [StudyTerms.Part, StudyTerms.When],
            IsWorthNaming = false,
        };

    public static Section Sampling { get; } =
        new(StudyTerms.Sampling, StudyTerms.SamplingKeys, StudyTerms.SamplingExtras);

    public static Section Haul { get; } =
        new(InputLabels.Haul, HaulTerms.Expected, HaulTerms.Extras, IsRepeated: true)
        {
            Identity = [StudyTerms.Id],
            Leading = [StudyTerms.Valid, StudyTerms.Reason],
            Defaults = new() { [StudyTerms.Valid.Name] = ResultText.YesOrNo(true) },
        };

    /// <summary>The settings of every analysis's figures.</summary>
    public static Section Figures { get; } =
        new(
            StudyTerms.Figures,
            [],
            [.. PresentationSettings.Figures.Select(setting => new RecordKey(setting.Name, setting.Help.Label))]
        );

    /// <summary>Those that have a header.</summary>
    public static IReadOnlyList<Section> All { get; } =
    [Prose, Vessel, Ground, Gear, Netting, Mesh, Sampling, Haul, Figures];

    public RecordKey[] Keys => [.. Expected, .. Optional];

    /// <summary>The keys that tell its records apart, where each is a row of a table.</summary>
    public RecordKey[] Identity { get; private init; } = [];

    /// <summary>The keys that a reader needs before the others.</summary>
    public RecordKey[] Leading { get; private init; } = [];

    /// <summary>The keys whose values are too long for the body of a report.</summary>
    public RecordKey[] Appended { get; private init; } = [];

    /// <summary>What a key means when it is left empty, by the key's name.</summary>
    public Dictionary<string, Text> Defaults { get; private init; } = [];

    /// <summary>Whether a record that holds nothing but its name still tells a reader something.</summary>
    public bool IsWorthNaming { get; private init; } = true;

    /// <summary>The keys for the body of a report, in order, less those of <see cref="Appended"/>.</summary>
    public IEnumerable<RecordKey> BodyKeys => Without(Keys, Appended);

    /// <summary>The keys that follow <see cref="Identity"/> in a row, in order.</summary>
    public IEnumerable<RecordKey> RowKeys => [.. Leading, .. Without(Keys, [.. Identity, .. Leading])];

    /// <summary>Whether a key has parts, which a form offers in its place.</summary>
    public bool HasParts(RecordKey key) => Array.Exists(Optional, part => part.Whole == key.Name);

    public KeyKind KindOf(string key) => Array.Find(Keys, each => each.Name == key)?.Kind ?? KeyKind.Words;

    public bool Expects(RecordKey key) => Array.Exists(Expected, expected => expected.Name == key.Name);

    private static IEnumerable<RecordKey> Without(RecordKey[] keys, RecordKey[] others) =>
        keys.ExceptBy(others.Select(key => key.Name), key => key.Name);
}

/// <summary>One filled-in record. A key that was left empty is not among its values.</summary>
internal sealed record Entry(Section Section, IReadOnlyDictionary<string, Text> Values)
{
    /// <summary>What tells it from others of its section.</summary>
    public Text? Name => Section.IsRepeated ? this[Section.Expected[0]] : null;

    /// <summary>The meshes that were measured, in millimetres, if it lists any.</summary>
    public double[] Openings { get; init; } = [];

    /// <summary>The keys that a form has for it: a whole where that is filled in, and otherwise its parts.</summary>
    public IEnumerable<RecordKey> FormKeys =>
        Section
            .Keys.Where(key => key.Whole is null)
            .SelectMany(key =>
                Section.HasParts(key)
                    ? Section.Keys.Where(each =>
                        each.Name == key.Name
                            ? this[key] is not null
                            : each.Whole == key.Name && (this[key] is null || this[each] is not null)
                    )
                    : [key]
            );

    public Text? this[RecordKey key] => Values.GetValueOrDefault(key.Name);

    /// <summary>Whether a key is filled in, itself or by all its parts.</summary>
    public bool Has(RecordKey key) =>
        this[key] is not null
        || (Section.HasParts(key) && Section.Optional.All(part => part.Whole != key.Name || this[part] is not null));

    /// <summary>A value as a number and its unit; null if it is absent or is other words.</summary>
    public Measure? Quantity(RecordKey key, Units units)
    {
        try
        {
            return this[key] is { } text ? units.Parse(text.In(Language.English)) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>What was written, or else what leaving it empty means.</summary>
    public Text? Meaning(RecordKey key) => this[key] ?? Section.Defaults.GetValueOrDefault(key.Name);
}
