using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Vms;
using Ogive.Patches;
using Ogive.Resampling;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Patch;

internal sealed class SimulatePatchAnalysis() : Analysis("simulate patch", Topic.Planning, 19)
{
    /// <summary>Every tow is held against every animal.</summary>
    private const int MostAnimals = 2_000_000;

    private static Setting<double?> Efficiency =>
        Setting.Number("efficiency", VmsHelp.TrueEfficiency, Allowed.Between(0.001, 1)) with
        {
            Default = "0.6",
        };

    private static Setting<double?> Density =>
        Setting.Number("density", PatchHelp.Density, Allowed.Between(0.001, 1000)) with
        {
            Default = "0.8",
        };

    private static Setting<int?> Tows => Setting.Integer("tows", PatchHelp.Tows, 1, 1000) with { Default = "30" };

    private static Setting<double?> GearWidth => PatchSettings.GearWidth with { Default = "3m" };

    private static Setting<double?> PlotLength => Side("plot-length", PatchHelp.PlotLength) with { Default = "300m" };

    private static Setting<double?> PlotWidth => Side("plot-width", PatchHelp.PlotWidth) with { Default = "24m" };

    private static Setting<double?> Clump =>
        Setting.Number("clump", PatchHelp.Clump, Allowed.Between(1, 1000)) with
        {
            Default = "1",
            IsAdvanced = true,
        };

    private static Setting<double?> TowSd =>
        Setting.Number("tow-sd", PatchHelp.TowSd, Allowed.Between(0, 2)) with
        {
            Default = "0",
            IsAdvanced = true,
        };

    public override AnalysisText About => PatchText.AboutSimulation;

    public override FileNeed Files => FileNeed.None;

    public override bool MakesData => true;

    public override IReadOnlyList<Setting> Settings =>
        [
            Efficiency,
            Density,
            Tows,
            GearWidth,
            PlotLength,
            PlotWidth,
            PatchSettings.PositionError,
            Clump,
            TowSd,
            FitSettings.Seed,
        ];

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        var bed = new SimulatedBed
        {
            Efficiency = job.Require(Efficiency),
            Density = job.Require(Density),
            Tows = job.Require(Tows),
            GearWidth = job.Require(GearWidth),
            PlotLength = job.Require(PlotLength),
            PlotWidth = job.Require(PlotWidth),
            PositionError = job.Get(PatchSettings.PositionError) ?? 0,
            Clump = job.Require(Clump),
            TowSd = job.Require(TowSd),
        };
        var tows =
            bed.ExpectedAnimals <= MostAnimals
                ? bed.Dredge(new SeededRandom(job.Require(FitSettings.Seed))).Tows
                : throw new InputException(PatchErrors.TooManyAnimals(MostAnimals));
        var findings = new Findings();
        findings.Add(VmsLabels.TrueEfficiency, bed.Efficiency);
        findings.Add(PatchTerms.Tows, bed.Tows);
        static object?[] RowOf(PatchTow tow) =>
            [
                tow.Name,
                .. tow.Track.SelectMany(end => new[] { end.X, end.Y }, (_, metres) => Math.Round(metres, 2)),
                tow.Catch,
            ];
        var sheet = new Sheet("patch", ["tow", "x1", "y1", "x2", "y2", "catch"], tows.Select(RowOf));
        yield return new("patch", findings)
        {
            Summary = PatchText.Simulated(bed.Tows, bed.Efficiency, bed.Density),
            Attachments = [new("patch.csv", stream => TableWriter.WriteCsv(sheet, stream))],
        };
    }

    private static Setting<double?> Side(string name, Help help) =>
        FleetSettings.Within(Units.Length.Quantity(name, help), 1, 100_000, "1m", "100km");
}
