using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Grids;

internal sealed class GridAnalysis() : TableAnalysis("grid", Topic.TowedGear, 3)
{
    public override AnalysisText About => GridText.Grid;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Device,
            CatchSettings.Cover,
            CatchSettings.Codend,
            StepOutcome.Kind,
            SelectionSettings.Mesh,
            .. IndicatorOutcome.Settings,
            FitSettings.At,
            .. CatchSettings.Common,
            DifferenceOutcome.CompareGroups,
            .. FitSettings.Likelihood,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "simulated-grid",
                GridText.SimulatedGrid,
                "simulated-grid.csv",
                ("length-unit", "cm"),
                ("min-size", "44")
            )
            {
                OtherFiles = ["simulated-population.csv"],
            },
            new(
                "simulated-nordmore",
                GridText.SimulatedNordmore,
                "simulated-nordmore.csv",
                ("kind", "pass"),
                ("length-unit", "cm")
            ),
        ];

    protected override IEnumerable<Outcome> Analyse(Job job) => DifferenceOutcome.AddTo(base.Analyse(job), job);

    protected override Outcome? Overview(Job job, IReadOnlyList<Outcome> outcomes) => GearOverview.Of(outcomes);

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var (catches, kind) = (Read(data), job.Get(StepOutcome.Kind));
        var fit = TowedGear.Grid(catches.Hauls, kind, SelectionSettings.Options(job, catches));
        var outcome = new GridOutcome(job, catches).Describe(fit, isKindGiven: kind is not null);
        return [IndicatorOutcome.For(data, catches)?.AddTo(outcome, catches, Population.AllCompartments) ?? outcome];
    }

    /// <summary>
    /// Many grids are tried with a lined codend, which leaves two compartments and is another analysis.
    /// </summary>
    private static Catches Read(Dataset data)
    {
        Role[] roles = [CatchSettings.Device, CatchSettings.Cover, CatchSettings.Codend];
        var hasTwo =
            !roles.Any(data.Job.Has)
            && data.Table.HasHeader
            && data.Peek(CatchSettings.Device) is not null
            && data.Peek(CatchSettings.Cover) is null;
        return hasTwo || data.IsNone(CatchSettings.Cover)
            ? throw new InputException(GridText.NoCover(data.Table.Source, data.Roles.Names()))
            : CatchReader.Read(data, roles);
    }
}
