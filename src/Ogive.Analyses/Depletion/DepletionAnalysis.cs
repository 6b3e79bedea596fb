using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

internal sealed class DepletionAnalysis() : TableAnalysis("depletion", Topic.Depletion, 1)
{
    private static Setting<DepletionMethod> Method =>
        Setting.Choice(
            "method",
            DepletionHelp.Method,
            ("leslie", DepletionMethod.Leslie),
            ("delury", DepletionMethod.DeLury),
            ("poisson", DepletionMethod.Poisson)
        );

    private static Setting<bool> Midpoint => Setting.Flag("midpoint", DepletionHelp.Midpoint);

    private static Setting<Measure?> Area => Units.Area.Measure("area", DepletionHelp.Area);

    private static Setting<Measure?> Swept => Units.Area.Measure("swept-area", DepletionHelp.Swept);

    public override AnalysisText About => DepletionText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            PeriodRoles.Catch,
            PeriodRoles.Effort,
            PeriodRoles.Period,
            PeriodRoles.Site,
            PeriodRoles.Passes,
            PeriodRoles.DateOrder,
            Method,
            Midpoint,
            Area,
            Swept,
            .. TableSettings.Common,
            FitSettings.NoBootstrap,
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "simulated-depletion",
                DepletionText.Example,
                "simulated-depletion.csv",
                ("method", "poisson"),
                ("area", "4ha"),
                ("swept-area", "2000m2")
            ),
        ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var method = job.Get(Method);
        var options = new DepletionOptions
        {
            Method = method,
            Midpoint = method != DepletionMethod.Poisson && job.Get(Midpoint),
            AreaRatio = AreaRatio(job),
            Uncertainty = new()
            {
                Level = job.Require(FitSettings.Level),
                Progress = job.Progress,
                Cancellation = job.Cancellation,
            },
        };
        return [new DepletionOutcome(StockDepletion.Fit(PeriodReader.Read(data), options), options).Describe()];
    }

    /// <summary>Two bare numbers are in the same unit, whatever it is.</summary>
    private static double? AreaRatio(Job job)
    {
        if (!job.Has(Area) && !job.Has(Swept))
        {
            return null;
        }

        var (area, swept) = (job.Require(Area), job.Require(Swept));
        var ratio =
            area.Value * (Units.Area.SizeOf(area.Unit) ?? 1) / (swept.Value * (Units.Area.SizeOf(swept.Unit) ?? 1));
        return (area.Unit is null) == (swept.Unit is null) && ratio is > 1e-12 and < 1e18
            ? ratio
            : throw new InputException(DepletionErrors.AreaUnits);
    }
}
