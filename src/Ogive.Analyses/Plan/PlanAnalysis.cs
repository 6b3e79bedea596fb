using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Simulate;
using Ogive.Analyses.Trials;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.Wording;

namespace Ogive.Analyses.Plan;

internal sealed class PlanAnalysis() : TableAnalysis("plan", Topic.Planning, 1)
{
    private static Setting<bool?> IsPaired =>
        Setting.Choice<bool?>("design", PlanText.Design, ("covered", false), ("paired", true)) with
        {
            Default = null,
        };

    private static Setting<double?> Precision => Setting.Number("precision", PlanText.Precision, Allowed.Positive);

    private static Setting<double?> Difference => Setting.Number("difference", PlanText.Difference, Allowed.Positive);

    private static Setting<double?> Power =>
        Setting.Number("power", PlanText.Power, Allowed.Between(0.5, 0.999)) with
        {
            Default = "0.8",
        };

    private static Setting<string> Curve => SelectionSettings.CurveOr() with { IsAdvanced = true };

    public override AnalysisText About => PlanText.About;

    public override FileNeed Files => FileNeed.Optional;

    public override IReadOnlyList<Setting> Settings =>
        [
            Precision,
            Difference,
            Power,
            IsPaired,
            .. TrialSettings.Curve,
            .. TrialSettings.Population,
            SelectionSettings.Split,
            CatchSettings.Codend,
            CatchSettings.Cover,
            CatchSettings.Test,
            CatchSettings.Control,
            Curve,
            CatchSettings.Unpaired,
            .. CatchSettings.Common,
            FitSettings.Seed,
            FitSettings.Level,
            FitSettings.Threads,
        ];

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        job.Exclude(Precision, Difference);
        return job.Files.Count > 0 ? base.Analyse(job) : [Before(job)];
    }

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var isPaired = job.Get(IsPaired) ?? LooksPaired(data);
        var catches = isPaired
            ? SelectionSettings.ReadGears(data)
            : CatchReader.Read(data, CatchSettings.Codend, CatchSettings.Cover);
        var options = new SelectionOptions
        {
            Curve = SelectionSettings.CurveNamed(job.Get(Curve)),
            Uncertainty = Options(job),
        };
        var fit = isPaired
            ? TowedGear.Paired(catches.Hauls, job.Get(SelectionSettings.Split), options)
            : TowedGear.Covered(catches.Hauls, options);
        var (goal, fish) = (Goal(job, fit.L50?.Value is { } l50 and > 0 ? l50 : 1), job.Get(TrialSettings.Fish));
        var plan = TrialPlanner.During(
            fit,
            goal,
            options.Uncertainty.Level,
            fish,
            fit.Sample.Units < FittedModel.FewestToBootstrap ? job.Get(TrialSettings.L50Sd) : null
        );
        return
        [
            PlanOutcome.Describe(
                plan,
                goal,
                fish,
                catches.Unit,
                Text.Join(PlanText.FromHauls, fit.Sample.IsUnpaired ? PlanText.OfEachGear : null)
            ),
        ];
    }

    private static Outcome Before(Job job)
    {
        var split = job.Get(IsPaired) ?? job.Has(SelectionSettings.Split) ? job.Get(SelectionSettings.Split) : null;
        var trial = TrialSettings.Read(job) with { Split = split is null ? null : split.Share ?? 0.5 };
        var goal = Goal(job, trial.L50);
        var plan = TrialPlanner.Before(trial, goal, split, Options(job));
        var outcome = PlanOutcome.Describe(
            plan,
            goal,
            trial.Fish,
            job.Get(CatchSettings.LengthUnit),
            PlanText.FromAssumptions(TrialPlanner.Rehearsals)
        );
        var assumed = TrialSettings.Truth(trial).Where(each => !job.Has(each.Setting)).ToList();
        return assumed.Count == 0
            ? outcome
            : outcome.Noting(
                PlanText.Assumed(
                    [.. assumed.Select(each => Text.Labelled(each.Setting.Help.Label, each.Value))],
                    [.. assumed.Select(each => each.Setting.Name)]
                )
            );
    }

    private static UncertaintyOptions Options(Job job) =>
        new()
        {
            Seed = job.Require(FitSettings.Seed),
            Level = job.Require(FitSettings.Level),
            Threads = job.Get(FitSettings.Threads),
            Progress = job.Progress,
            Cancellation = job.Cancellation,
        };

    private static PlanGoal Goal(Job job, double l50) =>
        job.Get(Difference) is { } difference
            ? PlanGoal.Difference(difference, job.Require(Power))
            : PlanGoal.Precision(job.Get(Precision) ?? TrialSettings.Rounded(l50 / 30, 1));

    /// <summary>
    /// A trial is paired when an option, a header or a gear code speaks of a control, and none of a cover.
    /// </summary>
    private static bool LooksPaired(Dataset data)
    {
        if (data.Job.Has(CatchSettings.Codend) || data.Job.Has(CatchSettings.Cover))
        {
            return false;
        }

        var names = data
            .Table.Columns.SelectMany(column =>
                column.TryRead(data.Rows[0], out _) ? [column.Name] : data.Table.CodesIn(column)
            )
            .ToList();
        return data.Job.Has(CatchSettings.Test)
            || data.Job.Has(CatchSettings.Control)
            || (Names(CatchSettings.Control) && !Names(CatchSettings.Cover));

        bool Names(Role role) => data.Peek(role) is not null || role.Recognise(names, Tables.Header.Key).Count > 0;
    }
}
