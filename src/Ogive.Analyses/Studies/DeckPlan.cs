using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>What the sheets for the deck are ruled for.</summary>
/// <param name="Hauls">The hauls that get sheets. One with no values gets blank ones.</param>
/// <param name="Compartments">What is sampled apart, such as a codend and its cover.</param>
/// <param name="Lengths">The length classes; none, if they are to be written in at sea.</param>
/// <param name="Unit">The unit of the lengths, if known.</param>
internal sealed record DeckPlan(
    IReadOnlyList<Entry> Hauls,
    IReadOnlyList<Text> Compartments,
    IReadOnlyList<double> Lengths,
    string? Unit
)
{
    public const int MostClasses = 400;

    public static Setting<int?> HaulCount { get; } = Setting.Integer("hauls", DeckHelp.Hauls, 1, 200);

    public static Setting<LengthRange?> Range { get; } = CatchSettings.Range with { Help = DeckHelp.Range };

    public static Setting<Measure?> Width { get; } = Units.Length.Measure("bin", DeckHelp.Width);

    public static Setting<string[]?> Parts { get; } = Setting.Words("compartments", DeckHelp.Compartments, "A,B");

    /// <summary>Each overrides what the study says.</summary>
    public static IReadOnlyList<Setting> Settings => [HaulCount, Range, Width, Parts];

    /// <summary>The plan for a study, under any of <see cref="Settings"/>, given by name as text.</summary>
    public static DeckPlan Of(Study study, IReadOnlyDictionary<string, string> values)
    {
        T? Given<T>(Setting<T> setting) =>
            values.TryGetValue(setting.Name, out var text) ? (T?)setting.Read(text) : default;
        var sampling = study.EntriesOf(Section.Sampling).FirstOrDefault();
        var (width, smallest, largest) = (
            Given(Width) ?? sampling?.Quantity(StudyTerms.ClassWidth, Units.Length),
            sampling?.Quantity(StudyTerms.Smallest, Units.Length),
            sampling?.Quantity(StudyTerms.Largest, Units.Length)
        );
        var unit = smallest?.Unit ?? largest?.Unit ?? width?.Unit;
        double InUnit(Measure size) => size.Value * (Units.Length.SizeOf(size.Unit) / Units.Length.SizeOf(unit) ?? 1);
        var range = Given(Range)
            ?? (smallest is null || largest is null ? null : new(InUnit(smallest), InUnit(largest)));
        var recorded = study.EntriesOf(Section.Haul);
        var count = Given(HaulCount) ?? Math.Max(1, recorded.Count);
        var blank = new Entry(Section.Haul, new Dictionary<string, Text>());
        return new(
            [.. recorded.Concat(Enumerable.Repeat(blank, count)).Take(count)],
            Given(Parts)?.Select(Text.Of).ToArray() ?? CompartmentsOf(study, sampling),
            range is null ? [] : Classes(range, width is null ? 1 : InUnit(width)),
            unit
        );
    }

    /// <summary>The roles with which an analysis's declaration begins are its compartments.</summary>
    private static Text[] CompartmentsOf(Study study, Entry? sampling)
    {
        if (sampling?[StudyTerms.Compartments] is { } stated)
        {
            string[] Names(Language language) => stated.In(language).Split([',', ';'], StringSplitOptions.TrimEntries);
            var (english, french) = (Names(Language.English), Names(Language.French));
            return [.. english.Select((name, j) => new Text($"{name}", $"{french.ElementAtOrDefault(j) ?? name}"))];
        }

        return study
            .Analyses.Select(each => each.Analysis.Settings)
            .Where(settings => settings.Contains(CatchSettings.Fractions))
            .Select(settings =>
                settings
                    .TakeWhile(setting => setting is Role && setting != CatchSettings.Length)
                    .Where(role => !role.IsAdvanced)
                    .Select(role => role.Help.Label)
                    .ToArray()
            )
            .FirstOrDefault(roles => roles.Length > 1)
            ?? [Text.Of(""), Text.Of("")];
    }

    private static double[] Classes(LengthRange range, double width)
    {
        var count = Math.Floor(((range.High - range.Low) / width) + 1e-9) + 1;
        return count is >= 1 and <= MostClasses
            ? [.. Enumerable.Range(0, (int)count).Select(i => Math.Round(range.Low + (i * width), 6))]
            : throw new InputException(DeckHelp.BadClasses(range.Low, range.High, width, MostClasses));
    }
}
