using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Depletion;

namespace Ogive.Analyses.Depletion;

internal sealed class DepletionAnalysis() : TableAnalysis("depletion", Topic.Depletion, 1)
{
    private static Setting<Enum> Method { get; } =
        Setting.Choice<Enum>(
            "method",
            DepletionHelp.Method,
            ("leslie", DepletionMethod.Leslie),
            ("delury", DepletionMethod.DeLury),
            ("poisson", DepletionMethod.Poisson),
            ("removal", RemovalMethod.Moran),
            ("schnute", RemovalMethod.Schnute),
            ("carle-strub", RemovalMethod.CarleStrub)
        );

    private static Setting<bool> Midpoint => Setting.Flag("midpoint", DepletionHelp.Midpoint);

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
            PlotSettings.Area,
            PeriodRoles.SiteArea,
            PlotSettings.Swept,
            PlotSettings.Tows,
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
                ("swept-area", "2000m2"),
                ("tows", "random")
            ),
            new("removals", RemovalText.Example, "removals.csv", ("method", "removal"), ("site", "site")),
        ];

    /// <summary>A survey's sites are read together, as each shows what passes the others had.</summary>
    protected override List<RowGroup> RowGroups(Dataset whole) =>
        whole.Job.Get(Method) is RemovalMethod ? RowChoice.Filtered(whole) : base.RowGroups(whole);

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        if (job.Get(Method) is RemovalMethod removal)
        {
            return new RemovalSurvey(data, removal).Describe();
        }

        var (method, ratio) = ((DepletionMethod)job.Get(Method), PlotSettings.AreaRatio(job));
        var options = new DepletionOptions
        {
            Method = method,
            Midpoint = method != DepletionMethod.Poisson && job.Get(Midpoint),
            AreaRatio = ratio,
            Tows = ratio is null ? null : job.Get(PlotSettings.Tows),
            Uncertainty = new()
            {
                Level = job.Require(FitSettings.Level),
                Progress = job.Progress,
                Cancellation = job.Cancellation,
            },
        };
        return [new DepletionOutcome(StockDepletion.Fit(PeriodReader.Read(data), options), options).Describe()];
    }
}
