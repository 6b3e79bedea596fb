using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Selectivity;
using Ogive.Selectivity.Keeping;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The difference between two groups' curves, as an outcome of its own.</summary>
internal static class DifferenceOutcome
{
    public static Setting<bool> CompareGroups =>
        Setting.Flag("compare-groups", SelectionHelp.Difference) with
        {
            IsAdvanced = true,
        };

    /// <summary>The outcomes and, if it was asked for, each group's difference from the first.</summary>
    public static List<Outcome> AddTo(IEnumerable<Outcome> outcomes, Job job)
    {
        var all = outcomes.ToList();
        var groups = all.FindAll(outcome => !outcome.IsRunnerUp);
        if (!job.Get(CompareGroups))
        {
            return all;
        }

        var population = CommonPopulation(groups);
        return groups.Count > 1
            ? [.. all, .. groups.Skip(1).Select(group => Of(job, group, groups[0], population))]
            : throw new InputException(SelectionHelp.NeedsTwoGroups);
    }

    public static string LabelOf(Outcome group, Outcome baseline) => $"{group.Label} vs {baseline.Label}";

    /// <summary>The sum of the groups' populations; null if they have no indicators.</summary>
    public static Population? CommonPopulation(List<Outcome> groups) =>
        groups.Exists(group => group.Basis is not null)
            ? new(groups.SelectMany(group => group.Basis?.Population.Classes ?? []))
            : null;

    public static CurveDifference Fit(Outcome group, Outcome baseline, Population? population) =>
        CurveDifference.Of(CurveOf(group), CurveOf(baseline), group.Level, group.Basis?.Limit, population);

    /// <summary>How many fewer small fish, for how many fewer legal ones, if a difference has indicators.</summary>
    public static Text? TradeOff(Outcome group, Outcome baseline, Findings difference) =>
        difference.EstimateOf(KeepingTerms.ChangeIn(KeepingTerms.KeptBelow)) is { } below
        && difference.EstimateOf(KeepingTerms.ChangeIn(KeepingTerms.KeptAbove)) is { } above
            ? IndicatorText.TradeOff(
                group.Label,
                baseline.Label,
                below,
                above,
                group.Level,
                group.Basis?.IsGrid == true
            )
            : null;

    private static Outcome Of(Job job, Outcome group, Outcome baseline, Population? population)
    {
        var (level, unit, fit) = (group.Level, group.Unit, Fit(group, baseline, population));
        var outcome = new Outcome(fit.Model, fit.Findings)
        {
            Label = LabelOf(group, baseline),
            Level = level,
            Unit = unit,
        };
        if ((fit.Curve, group.Curve, baseline.Curve) is not ({ } difference, { } first, { } second))
        {
            return outcome;
        }

        outcome = FitSettings.WithEstimatesAt(
            job,
            outcome,
            difference.Axis,
            difference.Uncertainty,
            difference.Retention
        );
        var curve = new BandedCurve(difference.Retention, difference.Uncertainty, difference.Axis.Grid());
        var band = curve.Points;
        Text[] clear =
        [
            .. Stretches.Where(band, p => p.SimultaneousLower > 0 || p.SimultaneousUpper < 0, difference.Axis, unit),
        ];
        var lengths = FitFigures.Lengths(difference.Axis, unit);
        return outcome with
        {
            Summary = Text.Join(
                TradeOff(group, baseline, fit.Findings),
                fit.Findings.EstimateOf(DesignTerms.DifferenceIn(FitTerms.L50)) is { } l50
                    ? SelectionText.L50Differs(FitText.Quote(l50, level, unit))
                    : null,
                clear.Length > 0 ? SelectionText.CurvesDiffer(clear) : SelectionText.CurvesAlike
            ),
            Method = Text.Join(
                fit.SharesHauls ? SelectionText.SharedDifferenceMethod : SelectionText.DifferenceMethod,
                difference.Uncertainty.Description,
                population is null ? null : IndicatorText.OnePopulation
            ),
            Tables = [curve.Table(SelectionLabels.DifferenceTable)],
            Figures = () =>
                [
                    new(
                        "difference",
                        Text.Join(SelectionText.DifferenceCaption, FitText.BandCaption),
                        new Panel(
                            lengths,
                            new(difference.Retention.Term.Label),
                            [new Rule(0), .. FitFigures.Banded(band, level)]
                        )
                    ),
                    new(
                        "curves",
                        SelectionText.BothCurvesCaption,
                        new Panel(
                            lengths,
                            Axis.Share(first.Retention.Term.Label),
                            [.. Draw(first, group.Label, 0), .. Draw(second, baseline.Label, 1)]
                        )
                    ),
                ],
        };
    }

    private static GroupCurve CurveOf(Outcome group) => new(group.Label, group.Curve, group.Findings.Status);

    private static Layer[] Draw(EstimatedCurve curve, string label, int colour) =>
        FitFigures.OneOfSeveral(curve.Uncertainty.Band(curve.Retention, curve.Axis.Grid()), Text.Of(label), colour);
}
