using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Fitting;
using Ogive.StaticGear;
using Ogive.Tables;

namespace Ogive.Analyses.Gillnet;

internal sealed class GillnetAnalysis() : TableAnalysis("gillnet", Topic.StaticGear, 1)
{
    public static Setting<double?> Mesh { get; } = Setting.Number("mesh", GillnetHelp.Mesh, NetSettings.Size);

    public static Setting<bool> TypeB { get; } =
        Setting.Choice("type-b", GillnetHelp.TypeB, ("heights", false), ("areas", true)) with
        {
            IsAdvanced = true,
        };

    public static Setting<bool> Power { get; } =
        Setting.Choice("power", GillnetHelp.Power, ("equal", false), ("mesh", true));

    public static Setting<bool> Tangling { get; } = Setting.Flag("tangling", GillnetHelp.Tangling);

    public override AnalysisText About => GillnetText.Gillnet;

    public override IReadOnlyList<Setting> Settings =>
        [
            Curve,
            Tangling,
            Method,
            .. NetSettings.All,
            GearEfforts.NetEffort,
            Power,
            Mesh,
            FitSettings.At,
            .. IndicatorOutcome.Settings,
            TypeB,
            .. CatchSettings.Common,
            .. FitSettings.Likelihood,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new("sockeye", GillnetText.Sockeye, "sockeye-gillnets.csv", ("curve", "all"), ("length-unit", "cm")),
            new(
                "simulated-gillnet-sets",
                GillnetText.SimulatedSets,
                "simulated-gillnet-sets.csv",
                ("curve", "lognormal")
            ),
        ];

    private static Setting<string> Curve =>
        Setting.Choice(
            "curve",
            FitHelp.Curve,
            [.. BellCurve.All.Select(curve => curve.Name), FitSettings.AllCurves]
        ) with
        {
            Default = BellCurve.Normal.Name,
        };

    private static Setting<bool> Method =>
        Setting.Choice("method", GillnetHelp.GillnetMethod, ("likelihood", false), (HoltFit.Method, true));

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var (catches, gang) = Read(data);
        if (job.Get(Method))
        {
            return [HoltOutcome.Describe(job, HoltFit.Of(catches.Hauls, gang, job.Get(Mesh)), catches.Unit)];
        }

        var options = new GillnetOptions
        {
            Mesh = job.Get(Mesh),
            PowerGrowsWithMesh = job.Get(Power),
            HasTangling = job.Get(Tangling),
            Subsampling = job.Get(FitSettings.Subsampling),
            Uncertainty = FitSettings.Uncertainty(job),
        };
        var name = job.Get(Curve);
        if (options.HasTangling && BellCurve.All.Any(curve => curve.Name == name && curve.Bells > 1))
        {
            throw new InputException(GillnetHelp.TanglingNeedsOneBell(name));
        }

        var indicators = IndicatorOutcome.For(data, catches);
        var fits = BellCurve
            .All.Where(curve => name == FitSettings.AllCurves || curve.Name == name)
            .Select(curve => Gillnets.Fit(catches.Hauls, gang, options with { Curve = curve }))
            .ToList();
        Outcome Describe(GillnetFit fit) => GillnetOutcome.Describe(job, fit, catches, indicators);
        if (fits is [var only])
        {
            return [Describe(only)];
        }

        // The second bell has no mode once its weight is 0, so the likelihood ratio has no chi-squared distribution to
        // test by.
        var ranked = Ranking.ByAic(fits);
        return FitTables.Ranked(
            ranked,
            [],
            [GillnetLabels.ModeColumn, GillnetLabels.SdColumn],
            Describe,
            () => GillnetFigures.Overlay(ranked, catches.Unit),
            BellCurve.Normal.Name
        );
    }

    protected override Outcome? Overview(Job job, IReadOnlyList<Outcome> outcomes) => GroupOverview.Of(outcomes);

    private static (Catches Catches, Gang Gang) Read(Dataset data)
    {
        var lengths = MeshColumns.Lengths(data);
        var nets = MeshColumns.InRows(data) ?? MeshColumns.InColumns(data, lengths);
        var efforts = NetSettings.EffortsOf(data.Job, nets);

        // A mesh that has rows only in other groups may not have been fished in this one. Leaving it out is right
        // either way.
        var present = nets.Zip(efforts)
            .Where(net =>
                net.First.Code is not { } code
                || data.Scope.Rows.Any(row => code.Equals(net.First.Column[row], StringComparison.OrdinalIgnoreCase))
            )
            .ToList();
        present = present.Count > 0 ? present : [.. nets.Zip(efforts)];
        var catches = CatchReader.Read(data, [.. present.Select(net => net.First.Assign(data))], lengths);

        // The gang has each net's mean effort, which plots and Holt's method go by, and each set its departure from
        // that.
        double[] means =
        [
            .. present.Select((_, j) => catches.Hauls.Select(set => set.EffortOf(j)).DefaultIfEmpty(1).Average()),
        ];
        var sets = catches.Hauls.Select(set =>
            set.WithEfforts(set.Efforts?.Select((effort, j) => effort / means[j]).ToList())
        );
        return (
            catches with
            {
                Hauls = [.. sets],
            },
            new([.. present.Select(net => net.First.Mesh)], [.. present.Select((net, j) => net.Second * means[j])])
        );
    }
}
