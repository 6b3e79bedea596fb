using Ogive.Analyses.Declarations;
using Ogive.Analyses.Gillnet;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.StaticGear;

namespace Ogive.Analyses.Direct;

internal sealed class DirectAnalysis() : TableAnalysis("direct", Topic.StaticGear, 2)
{
    public override AnalysisText About => DirectText.Direct;

    public override IReadOnlyList<Setting> Settings =>
        [
            DirectReader.Catch,
            DirectReader.Population,
            Curve,
            Method,
            Census,
            PopulationType,
            .. NetSettings.All,
            FitSettings.At,
            .. IndicatorOutcome.Limit,
            .. CatchSettings.Common.Where(setting => setting != CatchSettings.Block),
            FitSettings.NoBootstrap,
            FitSettings.Level,
            FitSettings.Intervals,
            FitSettings.Information,
            FitSettings.Overdispersion,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "herring",
                DirectText.Herring,
                "herring-gillnets.csv",
                ("net-depths", "150,200,200,200,200"),
                ("range", "30:"),
                ("length-unit", "cm")
            ),
            new("trout-pool", DirectText.Trout, "trout-pool-gillnet.csv", ("census", "true"), ("length-unit", "g")),
            new(
                "turbot-gillnet",
                DirectText.Turbot,
                "turbot-gillnet-vs-trawl.csv",
                ("method", "moments"),
                ("length-unit", "cm")
            ),
            new("longline", DirectText.Longline, "longline-vs-trawl.csv", ("curve", "all"), ("length-unit", "cm")),
        ];

    private static Setting<string> Curve =>
        Setting.Choice("curve", FitHelp.Curve, [.. Curves.Select(curve => curve.Name), FitSettings.AllCurves]);

    private static Setting<bool> Method =>
        Setting.Choice("method", DirectHelp.DirectMethod, ("likelihood", false), (KnownPopulation.MomentsMethod, true));

    private static Setting<bool> Census => Setting.Flag("census", DirectHelp.Census);

    private static Setting<bool?> PopulationType =>
        Setting.Choice<bool?>(
            "population-type",
            DirectHelp.PopulationType,
            ("auto", null),
            ("sample", true),
            ("exact", false)
        ) with
        {
            IsAdvanced = true,
        };

    /// <summary>With one mesh at a time, the two normal curves are the same.</summary>
    private static IEnumerable<BellCurve> Curves =>
        BellCurve.All.Where(curve => curve is OneBell { ScalesWithMesh: true });

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var reader = new DirectReader(data);
        var options = job.Get(Method)
            ? null
            : new DirectOptions
            {
                IsCensus = job.Get(Census),
                IsSample = job.Get(Census) ? null : job.Get(PopulationType),
                Uncertainty = FitSettings.Uncertainty(job),
            };
        var describer = new DirectOutcome(job, reader, options, IndicatorOutcome.For(data, reader.Unit));
        var nets = reader
            .Read(options?.IsCensus == true, options?.IsSample == true)
            .ConvertAll(exposure => (Exposure: exposure, Fits: Fit(job, exposure, options)));
        List<Outcome> outcomes =
        [
            .. nets.SelectMany(net =>
                describer
                    .Describe(net.Exposure, net.Fits)
                    .Select(outcome =>
                        nets.Count > 1 ? outcome with { Label = $"mesh={net.Exposure.Net.Name}" } : outcome
                    )
            ),
        ];
        if (nets.Count > 1 && outcomes.FindIndex(outcome => !outcome.Findings.Failed) is var first and >= 0)
        {
            outcomes[first] = describer.WithAllNets(
                outcomes[first],
                [.. nets.Select(net => (net.Exposure, net.Fits[0]))]
            );
        }

        return outcomes;
    }

    /// <summary>The nets of one group have a table and a figure of their own.</summary>
    protected override Outcome? Overview(Job job, IReadOnlyList<Outcome> outcomes) =>
        job.Has(TableSettings.By) ? GroupOverview.Of(outcomes) : null;

    /// <summary>The fits of one net, best first. Without options, the method is that of moments.</summary>
    private static List<DirectFit> Fit(Job job, Exposure exposure, DirectOptions? options)
    {
        if (options is null)
        {
            return [KnownPopulation.Moments(exposure.Classes)];
        }

        var name = job.Get(Curve);
        List<DirectFit> fits =
        [
            .. Curves
                .Where(curve => name == FitSettings.AllCurves || curve.Name == name)
                .Select(curve =>
                    KnownPopulation.Fit(
                        exposure.Classes,
                        options with
                        {
                            Curve = curve,
                            Effort = exposure.Effort,
                            Sets = exposure.Sets,
                        }
                    )
                ),
        ];
        return fits.Count > 1 ? Ranking.ByAic(fits) : fits;
    }
}
