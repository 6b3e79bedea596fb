using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>One table and one figure of all the groups of a run.</summary>
internal static class GroupOverview
{
    public const string Model = "overview";

    /// <summary>More bands than this hide one another.</summary>
    private const int MostBands = 4;

    /// <summary>More curves than this cannot be told apart.</summary>
    private const int MostCurves = 12;

    /// <summary>Null unless there are several groups, and a curve among them.</summary>
    public static Outcome? Of(IEnumerable<Outcome> outcomes)
    {
        var groups = outcomes.Where(outcome => !outcome.IsRunnerUp).ToList();
        var drawn = groups.FindAll(group => group is { Overlay: not null, Findings.Failed: false });
        if (groups.Count < 2 || drawn.Count == 0)
        {
            return null;
        }

        var headlines = drawn.SelectMany(group => group.Findings.Estimates.Take(2)).Select(each => each.Term);
        var table = ResultTable
            .Of(FitLabels.GroupTable, groups, Prominence.Main)
            .Words(FitLabels.Group, group => group.Label)
            .If(drawn.Exists(group => group.Model != drawn[0].Model), some =>
                some.Words(FitLabels.Model, group => ChoiceNames.Of(group.Model))
            )
            .Words(ResultLabels.Status, group => ResultText.Status(group.Findings.Status))
            .Numbers(FitTerms.Hauls, group => group.Findings.ValueOf(FitTerms.Hauls))
            .Numbers(FitTerms.Fish, group => group.Findings.ValueOf(FitTerms.Fish));
        return new(Model, new())
        {
            Label = Model,
            Title = FitText.AllGroups,
            Unit = drawn[0].Unit,
            Level = drawn[0].Level,
            Tables =
            [
                WithEstimates(table, headlines.DistinctBy(term => term.Name), drawn[0].Level, (group, term) =>
                    group.Findings.Failed ? null : group.Findings.EstimateOf(term)
                ),
            ],
            Figures = () => [Draw(drawn)],
        };
    }

    /// <summary>Adds a column for each of some estimates, and two for its limits.</summary>
    public static ResultTable<T> WithEstimates<T>(
        ResultTable<T> table,
        IEnumerable<Term> terms,
        double level,
        Func<T, Term, Estimate?> of
    )
    {
        foreach (var term in terms)
        {
            table = table
                .Numbers(term, row => of(row, term)?.Value)
                .Numbers(FitLabels.LowerOf(term, level), row => of(row, term)?.Lower)
                .Numbers(FitLabels.UpperOf(term), row => of(row, term)?.Upper);
        }

        return table;
    }

    private static Figure Draw(List<Outcome> groups)
    {
        var (hasBands, shown, overlay) = (
            groups.Count <= MostBands,
            groups.Take(MostCurves).ToList(),
            groups[0].Overlay!
        );
        var layers = shown.SelectMany(
            (group, place) =>
                FitFigures.OneOfSeveral(group.Overlay!.Points(), Text.Of(group.Label), place).Skip(hasBands ? 0 : 1)
        );
        return new(
            "groups",
            FitText.GroupsCaption(hasBands, shown.Count, groups.Count),
            new Panel(new(overlay.Sizes ?? FitText.LengthAxis(groups[0].Unit)), Axis.Share(overlay.Title), [.. layers])
        );
    }
}
