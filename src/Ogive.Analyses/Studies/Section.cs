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
        );

    public static Section Sampling { get; } =
        new(StudyTerms.Sampling, StudyTerms.SamplingKeys, StudyTerms.SamplingExtras);

    public static Section Haul { get; } =
        new(InputLabels.Haul, StudyTerms.HaulKeys, StudyTerms.HaulExtras, IsRepeated: true);

    /// <summary>Those that have a header.</summary>
    public static IReadOnlyList<Section> All { get; } = [Prose, Vessel, Ground, Gear, Netting, Mesh, Sampling, Haul];

    public Term[] Keys => [.. Expected, .. Optional];
}

/// <summary>One filled-in record. A key that was left empty is not among its values.</summary>
internal sealed record Entry(Section Section, IReadOnlyDictionary<string, Text> Values)
{
    /// <summary>What tells it from others of its section.</summary>
    public Text? Name => Section.IsRepeated ? this[Section.Expected[0]] : null;

    public Text? this[Term key] => Values.GetValueOrDefault(key.Name);
}
