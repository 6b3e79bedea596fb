using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Selectivity;
using Ogive.Selectivity.Keeping;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The overview of several selection curves, with what each gear keeps of one population.</summary>
internal static class GearOverview
{
    /// <summary>Each gear beyond the first takes a sentence, and may take a bootstrap.</summary>
    private const int MostCompared = 6;

    public static Outcome? Of(IReadOnlyList<Outcome> outcomes)
    {
        var groups = outcomes.Where(each => !each.IsRunnerUp && each.Model != CurveDifference.Name).ToList();
        var judged = groups.FindAll(group => group.Basis is not null);
        var overview = GroupOverview.Of(groups);
        if (overview is null || judged is not [{ Basis: { } basis } first, ..])
        {
            return overview;
        }

        // Two species do not meet each other's population.
        var common = basis.IsKindOfAnimal ? null : DifferenceOutcome.CommonPopulation(judged);
        var terms = basis.Limit.Indicators.Select(each => basis.IsGrid ? GridWording.Relabel(each.Term) : each.Term);
        var rows = judged.ConvertAll(group => new Row(
            group.Label,
            common is null ? group.Findings : On(common, group)
        ));
        var title = common is null ? SelectionLabels.OwnIndicators : SelectionLabels.CommonIndicators;
        var table = ResultTable.Of(title, rows, Prominence.Main).Words(FitLabels.Group, row => row.Label);
        overview = overview with
        {
            Tables =
            [
                .. overview.Tables,
                GroupOverview.WithEstimates(table, terms.Take(3), first.Level, (row, term) =>
                    row.Findings.EstimateOf(term)
                ),
            ],
        };
        if (common is null || judged.Count is < 2 or > MostCompared)
        {
            return overview;
        }

        var differences = judged
            .Skip(1)
            .Select(group =>
                outcomes.FirstOrDefault(each => each.Label == DifferenceOutcome.LabelOf(group, first))?.Findings
                ?? DifferenceOutcome.Fit(group, first, common).Findings
            )
            .ToList();
        var doubts = differences.Where(each => !each.Failed).SelectMany(each => each.Warnings);
        return overview.Noting(doubts.DistinctBy(warning => warning.Message)) with
        {
            Summary = Text.Join(
                judged.Skip(1).Zip(differences, (group, found) => DifferenceOutcome.TradeOff(group, first, found))
            ),
            Method = IndicatorText.OnePopulation,
        };
    }

    private static Findings On(Population population, Outcome group)
    {
        var findings = new Findings();
        if (group is { Curve: { } curve, Basis.Limit: var limit })
        {
            Indicators.Report(curve, population, limit, new() { Level = group.Level }, findings);
        }

        return findings;
    }

    private sealed record Row(string Label, Findings Findings);
}
