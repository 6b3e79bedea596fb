using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Comparison;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;
using Ogive.Tables;

namespace Ogive.Analyses.Compare;

internal sealed class CompareAnalysis() : TableAnalysis("compare", Topic.TowedGear, 3)
{
    public override AnalysisText About => CompareText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Test,
            CatchSettings.Control,
            Method,
            Curve,
            Degree,
            SelectionSettings.MinSize,
            FitSettings.At,
            CatchSettings.Efforts,
            CatchSettings.Unpaired,
            .. CatchSettings.Common,
            DifferenceOutcome.CompareGroups,
            FitSettings.Subsampling,
            Permutations,
            .. FitSettings.Resampling,
            FitSettings.Intervals,
            FitSettings.Information,
            FitSettings.Overdispersion,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new("simulated-twin", CompareText.Example, "simulated-twin.csv", ("min-size", "30")),
            new(
                "simulated-calibration",
                RatioText.MixedExample,
                "simulated-calibration.csv",
                ("test", "new"),
                ("control", "old"),
                ("method", MixedRatio.Name)
            ),
            new(
                "simulated-pair-totals",
                RatioText.TotalsExample,
                "simulated-pair-totals.csv",
                ("test", "new_kg"),
                ("control", "old_kg")
            ),
        ];

    private static Setting<bool> Method =>
        Setting.Choice("method", RatioText.Method, ("likelihood", false), (MixedRatio.Name, true));

    private static Setting<ComparisonCurve?> Curve =>
        Setting.Choice<ComparisonCurve?>(
            "curve",
            CompareText.Curve,
            ("spline", ComparisonCurve.Spline),
            ("polynomial", ComparisonCurve.Polynomial),
            ("averaged", ComparisonCurve.Averaged),
            (FitSettings.AllCurves, null)
        );

    private static Setting<int?> Degree =>
        Setting.Integer("degree", CompareText.Degree, 0, ComparisonOptions.HighestDegree) with
        {
            IsAdvanced = true,
        };

    private static Setting<int?> Permutations =>
        Setting.Integer(
            "permutations",
            CompareText.Permutations,
            ComparisonOptions.FewestPermutations,
            UncertaintyOptions.MostReplicates
        ) with
        {
            Default = "1000",
            IsAdvanced = true,
        };

    protected override IEnumerable<Outcome> Analyse(Job job) => DifferenceOutcome.AddTo(base.Analyse(job), job);

    protected override IEnumerable<NamedEstimate> Headline(Findings findings) => findings.Estimates.Take(1);

    protected override void Prepare(Dataset whole) => TotalsReader.NameRows(whole);

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data) =>
        TotalsReader.Applies(data) ? [InAll(job, data)] : ByLength(job, SelectionSettings.ReadGears(data));

    private static Outcome InAll(Job job, Dataset data)
    {
        var ((catches, areCounts), level) = (TotalsReader.Read(data), job.Require(FitSettings.Level));
        var fit = new TotalsComparison(catches.Hauls, areCounts, job.Get(FitSettings.Subsampling), level);
        return new TotalsOutcome(fit, catches, level).Describe();
    }

    /// <summary>The mixed model has its own errors, and takes only what its tests and intervals use.</summary>
    private static UncertaintyOptions UncertaintyOf(Job job, bool isMixed) =>
        !isMixed
            ? FitSettings.Uncertainty(job)
            : new()
            {
                Seed = job.Require(FitSettings.Seed),
                Level = job.Require(FitSettings.Level),
                Threads = job.Get(FitSettings.Threads),
                Cancellation = job.Cancellation,
            };

    private static IEnumerable<Outcome> ByLength(Job job, Catches catches)
    {
        var isMixed = job.Get(Method);
        var hauls = (isMixed ? catches.OfWholePairs() : catches).Hauls;
        var options = new ComparisonOptions
        {
            MinimumSize = CatchSettings.InLengthUnit(job, SelectionSettings.MinSize, catches.Unit),
            Permutations = job.Require(Permutations),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = UncertaintyOf(job, isMixed),
            IsMixed = isMixed,
        };
        var curve = job.Has(Degree) && !job.Has(Curve) ? ComparisonCurve.Polynomial : job.Get(Curve);
        options =
            curve is ComparisonCurve.Polynomial or null && job.Get(Degree) is { } degree
                ? options with
                {
                    Degree = degree,
                }
                : options;
        if (isMixed && (curve is null or ComparisonCurve.Averaged || options.Subsampling == Subsampling.Raise))
        {
            throw new InputException(
                options.Subsampling == Subsampling.Raise ? CompareErrors.MixedNeedsCounts : CompareErrors.MixedCurves
            );
        }

        if (curve is { } only)
        {
            options = options with { Curve = only };
            return [new RatioOutcome(job, catches, options, CatchComparison.Fit(hauls, options)).Describe()];
        }

        var ranked = Ranking.ByAic(
            Enum.GetValues<ComparisonCurve>().Select(each => CatchComparison.Fit(hauls, options with { Curve = each }))
        );
        return FitTables.Ranked(
            ranked,
            [],
            [FitTerms.Parameters],
            fit => new RatioOutcome(job, catches, options, fit).Describe(),
            () => Overlay(ranked, catches.Unit),
            SplineBasis.Name
        );
    }

    private static Figure Overlay(List<ComparisonFit> ranked, string? unit) =>
        new(
            "curves",
            FitText.AllCurvesCaption,
            new Panel(
                FitFigures.Lengths(ranked[0].Sample.Axis, unit),
                new(CompareText.RatioAxis) { IsLog = true },
                [
                    new Rule(1),
                    .. ranked.Select(
                        (fit, place) =>
                            FitFigures.Centre(fit.Band()) with
                            {
                                Name = ChoiceNames.Of(fit.Model),
                                Colour = place,
                                IsDashed = place % 2 == 1,
                            }
                    ),
                ]
            )
        );
}
