using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>One kind of record in a study file.</summary>
/// <param name="Term">Its header and title.</param>
/// <param name="Expected">The keys that a report lists as missing. In a repeated section the first names the record,
/// and is required.</param>
/// <param name="Optional">The keys that do not apply to every trial.</param>
/// <param name="IsRepeated">Whether a study may hold several.</param>
internal sealed record Section(Term Term, Term[] Expected, Term[] Optional, bool IsRepeated = false)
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
        new(InputLabels.Haul, StudyTerms.HaulKeys, StudyTerms.HaulExtras, IsRepeated: true)
        {
            Identity = [StudyTerms.Id],
            Leading = [StudyTerms.Valid, StudyTerms.Reason],
            Defaults = new() { [StudyTerms.Valid.Name] = ResultText.YesOrNo(true) },
        };

    /// <summary>Those that have a header.</summary>
    public static IReadOnlyList<Section> All { get; } = [Prose, Vessel, Ground, Gear, Netting, Mesh, Sampling, Haul];

    public Term[] Keys => [.. Expected, .. Optional];

    /// <summary>The keys that tell its records apart, where each is a row of a table.</summary>
    public Term[] Identity { get; private init; } = [];

    /// <summary>The keys that a reader needs before the others.</summary>
    public Term[] Leading { get; private init; } = [];

    /// <summary>The keys whose values are too long for the body of a report.</summary>
    public Term[] Appended { get; private init; } = [];

    /// <summary>What a key means when it is left empty, by the key's name.</summary>
    public Dictionary<string, Text> Defaults { get; private init; } = [];

    /// <summary>Whether a record that holds nothing but its name still tells a reader something.</summary>
    public bool IsWorthNaming { get; private init; } = true;

    /// <summary>The keys for the body of a report, in order, less those of <see cref="Appended"/>.</summary>
    public IEnumerable<Term> BodyKeys => Without(Keys, Appended);

    /// <summary>The keys that follow <see cref="Identity"/> in a row, in order.</summary>
    public IEnumerable<Term> RowKeys => [.. Leading, .. Without(Keys, [.. Identity, .. Leading])];

    public bool Expects(Term key) => Array.Exists(Expected, expected => expected.Name == key.Name);

    private static IEnumerable<Term> Without(Term[] keys, Term[] others) =>
        keys.ExceptBy(others.Select(key => key.Name), key => key.Name);
}

/// <summary>One filled-in record. A key that was left empty is not among its values.</summary>
internal sealed record Entry(Section Section, IReadOnlyDictionary<string, Text> Values)
{
    /// <summary>What tells it from others of its section.</summary>
    public Text? Name => Section.IsRepeated ? this[Section.Expected[0]] : null;

    public Text? this[Term key] => Values.GetValueOrDefault(key.Name);

    /// <summary>What was written, or else what leaving it empty means.</summary>
    public Text? Meaning(Term key) => this[key] ?? Section.Defaults.GetValueOrDefault(key.Name);
}
