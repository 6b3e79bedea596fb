using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Vms;

internal sealed class VmsAnalysis() : Analysis("vms", Topic.Depletion, 3)
{
    private const string ExamplePings = "simulated-pings.csv";
    private const string ExampleTows = "simulated-tows.csv";

    public override AnalysisText About => VmsText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            .. FleetSettings.Main,
            .. FleetSettings.Advanced,
            .. PingColumns
                .Settings.Concat(SampledTowReader.Roles)
                .Select(setting => setting with { IsAdvanced = true }),
            Where,
            TowWhere,
            TableSettings.Decimal,
            FitSettings.Bootstrap with
            {
                Help = VmsHelp.Bootstrap,
            },
            .. FitSettings.Resampling.Skip(1),
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new("simulated-fleet", VmsText.Example, ExamplePings, ("tows", ExampleTows), ("gear-width", "30ft"))
            {
                Generate = () =>
                    [
                        InMemory(ExamplePings, stream => FleetFiles.WritePings(ExampleFleet, stream)),
                        InMemory(ExampleTows, stream => FleetFiles.WriteTows(ExampleFleet, stream)),
                    ],
            },
        ];

    private static Setting<Condition[]?> Where => TableSettings.Where with { Help = VmsHelp.Where };

    private static Setting<Condition[]?> TowWhere =>
        TableSettings.Where with
        {
            Name = "tow-where",
            Help = VmsHelp.TowWhere,
        };

    private static SimulatedFleet ExampleFleet => new() { Seed = 2 };

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        var (towFile, options) = (job.Require(FleetSettings.Tows), FleetSettings.Options(job));
        var pings = new PingReader(job);
        var tows = DatasetReader.Read(job, job.Open(towFile));
        foreach (var filter in ValueFilter.Of(Where, job.Get(Where)).Where(filter => pings.Has(filter.Column)))
        {
            pings.Apply(filter);
        }

        // A column that neither file has is refused as the tows'.
        var ofTows = job.Get(Where)?.Where(each => tows.Lookup(each.Column) is not null || !pings.Has(each.Column));
        var sampled = SampledTowReader.Read(
            tows,
            [.. ValueFilter.Of(Where, ofTows), .. ValueFilter.Of(TowWhere, job.Get(TowWhere))]
        );
        var fit = SpatialDeLury.Fit(pings.Read(new(sampled.Values, options)));
        return
        [
            FleetOutcome.Describe(fit).Noting([.. pings.Warnings, .. tows.Warnings]) with
            {
                Account = new(() => FleetAccount.DrawUp(fit, tows, sampled)),
            },
        ];
    }

    /// <summary>A file that is made only when it is first read.</summary>
    private static InputFile InMemory(string name, Action<Stream> write)
    {
        var bytes = new Lazy<byte[]>(() =>
        {
            using var memory = new MemoryStream();
            write(memory);
            return memory.ToArray();
        });
        return new(name, () => new MemoryStream(bytes.Value, writable: false));
    }
}
