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
            FryerOutcome.Method,
            MixedOutcome.Method,
            HandOutcome.LogitRegression,
            HandOutcome.StraightLine
        );

    protected static IReadOnlyList<Setting> Common =>
        [
            SelectionSettings.Mesh,
            .. IndicatorOutcome.Settings,
            StepOutcome.Kind with
            {
                IsAdvanced = true,
            },
            FitSettings.At,
            Method,
            MixedOutcome.Random,
            .. MeanOutcome.Settings,
            .. CatchSettings.Common,
            DifferenceOutcome.CompareGroups,
            .. FitSettings.Likelihood,
        ];

    protected abstract Setting<string> Curve { get; }

    protected abstract Catches Read(Dataset data);

    protected abstract SelectionFit Fit(Job job, IEnumerable<Haul> hauls, SelectionOptions options);

    /// <summary>A sentence on the design and how it is fitted.</summary>
    protected abstract Text Describe(Job job, Catches catches);

    /// <summary>The share kept in each class, for the hand methods.</summary>
    protected abstract List<Proportion> Proportions(Job job, Sample sample, Findings findings);

    /// <summary>The split, in a design that has one.</summary>
    private static Split? SplitOf(Job job) =>
        job.Declared.Contains(SelectionSettings.Split) ? job.Get(SelectionSettings.Split) : null;

    protected virtual IEnumerable<Outcome> FitCurve(Job job, Catches catches) =>
        new SelectionOutcome(job, catches, Describe(job, catches)).Fit(
            job.Get(Curve),
            options => Fit(job, catches.Hauls, options),
            (fit, outcome) => PooledNote.AddTo(outcome, fit, job, catches, SplitOf(job))
        );

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var (method, catches) = (job.Get(Method), Read(data));
        if (method != MixedOutcome.Method && job.Has(MixedOutcome.Random))
        {
            throw new InputException(MixedHelp.RandomNeedsMixed);
        }

        if (!GivesTypicalHaul(method) && MeanOutcome.Settings.FirstOrDefault(job.Has) is { } misplaced)
        {
            throw new InputException(SelectionHelp.NeedsFryer(misplaced.Name));
        }

        var indicators = IndicatorOutcome.For(data, catches);
        var parts = SplitOf(job) is null ? Population.AllCompartments : Population.Control;
        return FitBy(method, data, catches)
            .Select(outcome => indicators?.AddTo(outcome, catches, parts) ?? outcome)
            .Select(outcome => catches.IsGrid ? GridWording.Apply(outcome) : outcome);
    }

    protected override IEnumerable<Outcome> Analyse(Job job) =>
        job.Get(DifferenceOutcome.CompareGroups)
        && job.Get(Method) is HandOutcome.LogitRegression or HandOutcome.StraightLine
            ? throw new InputException(SelectionHelp.DifferenceNeedsIntervals)
            : DifferenceOutcome.AddTo(base.Analyse(job), job);

    protected override Outcome? Overview(Job job, IReadOnlyList<Outcome> outcomes) => GearOverview.Of(outcomes);

    private IEnumerable<Outcome> FitBy(string method, Dataset data, Catches catches)
    {
        var job = data.Job;
        if (StepOutcome.Chosen(job, Curve) is { } steps)
        {
            return method == Likelihood
                ? [StepOutcome.Fit(job, catches, steps, SplitOf(job), Describe(job, catches))]
                : throw new InputException(StepText.NeedsLikelihood(method));
        }

        return method switch
        {
            Likelihood => FitCurve(job, catches),
            FryerOutcome.Method =>
            [
                FryerOutcome.Fit(data, catches, job.Get(Curve), (hauls, options) => Fit(job, hauls, options)),
            ],
            MixedOutcome.Method => new MixedOutcome(data, catches, SplitOf(job)).Fit(job.Get(Curve)),
            _ => [HandOutcome.Fit(job, catches, method, (sample, findings) => Proportions(job, sample, findings))],
        };
    }

    private static bool GivesTypicalHaul(string method) => method is FryerOutcome.Method or MixedOutcome.Method;
}
