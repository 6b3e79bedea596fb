using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Selectivity;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>
/// What <c>covered</c> and <c>paired</c> share: the choice of method, and the differences between groups.
/// </summary>
internal abstract class SelectionAnalysis(string name, int rank) : TableAnalysis(name, Topic.TowedGear, rank)
{
    private const string Likelihood = "likelihood";

    private static Setting<string> Method =>
        Setting.Choice(
            "method",
            SelectionHelp.Method,
            Likelihood,
            MeanOutcome.Method,
            HandOutcome.LogitRegression,
            HandOutcome.StraightLine
        );

    protected static IReadOnlyList<Setting> Common =>
        [
            SelectionSettings.Mesh,
            FitSettings.At,
            Method,
            .. MeanOutcome.Settings,
            .. CatchSettings.Common,
            DifferenceOutcome.CompareGroups,
            .. FitSettings.Likelihood,
        ];

    protected abstract Setting<string> Curve { get; }

    protected abstract Catches Read(Dataset data);

    protected abstract SelectionFit Fit(Job job, IEnumerable<Haul> hauls, SelectionOptions options);

    /// <summary>A sentence on the design and how it is fitted.</summary>
    protected abstract Text Describe(Job job);

    /// <summary>The share kept in each class, for the hand methods.</summary>
    protected abstract List<Proportion> Proportions(Job job, Sample sample, Findings findings);

    protected virtual IEnumerable<Outcome> FitCurve(Job job, Catches catches) =>
        new SelectionOutcome(job, catches, Describe(job)).Fit(job.Get(Curve), options =>
            Fit(job, catches.Hauls, options)
        );

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var (method, catches) = (job.Get(Method), Read(data));
        if (method != MeanOutcome.Method && MeanOutcome.Settings.FirstOrDefault(job.Has) is { } misplaced)
        {
            throw new InputException(SelectionHelp.NeedsFryer(misplaced.Name));
        }

        return method switch
        {
            Likelihood => FitCurve(job, catches),
            MeanOutcome.Method =>
            [
                new MeanOutcome(data, catches).Fit(job.Get(Curve), (haul, options) => Fit(job, [haul], options)),
            ],
            _ => [HandOutcome.Fit(job, catches, method, (sample, findings) => Proportions(job, sample, findings))],
        };
    }

    protected override IEnumerable<Outcome> Analyse(Job job) =>
        job.Get(DifferenceOutcome.CompareGroups) && job.Get(Method) is not (Likelihood or MeanOutcome.Method)
            ? throw new InputException(SelectionHelp.DifferenceNeedsIntervals)
            : DifferenceOutcome.AddTo(base.Analyse(job), job);
}
