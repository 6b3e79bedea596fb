using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Selectivity;
using Ogive.Selectivity.Keeping;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Adds to an outcome what its gear would keep on either side of a minimum size.</summary>
internal sealed class IndicatorOutcome
{
    private const string GearWords =
        "codend cul grid grille panel panneau net filet rig design treatment traitement spacing";

    private readonly Dataset data;
    private readonly SizeLimit limit;
    private readonly Population? given;

    private IndicatorOutcome(Dataset data, SizeLimit limit, Population? given) =>
        (this.data, this.limit, this.given) = (data, limit, given);

    /// <summary>What an analysis declares whose own file holds the population.</summary>
    public static IReadOnlyList<Setting> Limit =>
        [SelectionSettings.MinSize, CatchSettings.LengthWeight with { IsAdvanced = true }];

    public static IReadOnlyList<Setting> Settings =>
        [.. Limit, PopulationFile.Name with { IsAdvanced = true }, PopulationFile.Columns];

    /// <summary>Whether the curve is the share that a grid stops.</summary>
    private bool IsGrid { get; init; }

    /// <summary>Null unless a minimum size was given.</summary>
    public static IndicatorOutcome? For(Dataset data, Catches catches)
    {
        if (LimitOf(data, catches.Unit) is not { } limit)
        {
            return null;
        }

        var classes = catches.Hauls.SelectMany(haul => haul.Classes).ToList();
        var typical = classes.Sum(c => c.Length * c.Total) / classes.Sum(c => c.Total);
        return new(data, limit, PopulationFile.Read(data, catches.Unit, typical)) { IsGrid = catches.IsGrid };
    }

    /// <summary>The same for an analysis whose own file holds the population.</summary>
    public static IndicatorOutcome? For(Dataset data, string? unit) =>
        LimitOf(data, unit) is { } limit ? new(data, limit, null) : null;

    /// <summary>Adds the indicators of the outcome's own curve, if it has one.</summary>
    /// <param name="outcome">The outcome.</param>
    /// <param name="catches">The fish.</param>
    /// <param name="parts">How often each compartment counts in the trial's population.</param>
    /// <param name="tellsShare">Whether the summary gives the undersized share of the catch.</param>
    public Outcome AddTo(Outcome outcome, Catches catches, double[] parts, bool tellsShare = true)
    {
        if (outcome.Curve is not { } curve)
        {
            return outcome.Findings.Failed ? outcome : throw new InputException(IndicatorText.NeedsCurve);
        }

        var sample = curve.Source?.Sample ?? new Sample(catches.Hauls, catches.Compartments.Count, catches.IsUnpaired);
        var population = given ?? new(sample, parts, data.Job.Get(FitSettings.Subsampling));
        var added = Add(outcome, curve, population, gear: null);
        var by = data.Peek(TableSettings.By);
        var isAnimal = by is not null && !data.Roles.PartsOf(by).All(IsOfGears);
        return added with
        {
            Basis = new(limit, population, isAnimal, IsGrid),
            Summary = Text.Join(Headline(added, tellsShare), outcome.Summary),
            Method = Text.Join(outcome.Method, IndicatorText.Method(given is not null)),
        };
    }

    /// <summary>Adds those of a curve whose trial did not catch the population itself.</summary>
    /// <param name="outcome">The outcome.</param>
    /// <param name="curve">The curve.</param>
    /// <param name="gear">Its gear, if the trial has several.</param>
    /// <param name="known">The population, if the analysis has one of its own.</param>
    public Outcome AddTo(Outcome outcome, EstimatedCurve curve, Term? gear = null, Population? known = null) =>
        Add(outcome, curve, given ?? known ?? throw new InputException(IndicatorText.NeedsPopulation), gear);

    /// <summary>The same for a bell, whose height is only relative to its peak.</summary>
    public Outcome AddToBell(Outcome outcome, EstimatedCurve curve, Population? known = null)
    {
        var added = AddTo(outcome, curve, null, known).Relabelled(IndicatorText.RelativeToPeak);
        var share = added.Findings.EstimateOf(DesignTerms.Undersized)?.Times(100);
        return added with
        {
            Summary = Text.Join(
                outcome.Summary,
                share is null ? null : IndicatorText.UndersizedShare(IndicatorText.Percent(share, outcome.Level))
            ),
            Method = Text.Join(outcome.Method, IndicatorText.Method(isGiven: true)),
        };
    }

    private static SizeLimit? LimitOf(Dataset data, string? unit) =>
        CatchSettings.InLengthUnit(data.Job, SelectionSettings.MinSize, unit) is { } size
            ? new(size, data.Job.Get(CatchSettings.LengthWeight)?.B)
            : null;

    /// <summary>
    /// Groups that share their hauls are kinds of animal, unless their header says that they are gears.
    /// </summary>
    private bool IsOfGears(Column column) =>
        !column.SaysAnimal()
        && (
            column.SaysHaul()
            || column.SaysAny(GearWords)
            || (data.HaulColumn is { } haul && data.Whole.By(haul).Fixes(column))
        );

    private Outcome Add(Outcome outcome, EstimatedCurve curve, Population population, Term? gear) =>
        outcome.With(findings =>
        {
            var options = new UncertaintyOptions { Level = outcome.Level, Cancellation = data.Job.Cancellation };
            Indicators.Report(curve, population, limit, options, findings, gear);

            // Several gears share their lengths, and so their doubts.
            findings.Warn([
                .. Indicators
                    .Judge(curve, population, limit)
                    .Where(doubt => !findings.Warnings.Any(known => known.Message == doubt.Message)),
            ]);
        });

    private Text? Headline(Outcome outcome, bool tellsShare)
    {
        Text? Quote(Term term, double factor = 1) =>
            outcome.Findings.EstimateOf(term) is { } estimate
                ? IndicatorText.Percent(estimate.Times(factor), outcome.Level)
                : null;
        if ((Quote(KeepingTerms.KeptBelow), Quote(KeepingTerms.KeptAbove)) is not ({ } below, { } above))
        {
            return null;
        }

        var size = Text.Neutral($"{limit.Size}{(outcome.Unit is { } unit ? " " + unit : "")}");
        return IsGrid
            ? IndicatorText.Stops(size, below, above)
            : Text.Join(
                IndicatorText.Keeps(size, below, above),
                tellsShare && Quote(DesignTerms.Undersized, 100) is { } share
                    ? IndicatorText.UndersizedShare(share)
                    : null
            );
    }
}
