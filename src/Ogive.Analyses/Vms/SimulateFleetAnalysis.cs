using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Fleet;
using Ogive.Simulation;

namespace Ogive.Analyses.Vms;

internal sealed class SimulateFleetAnalysis() : Analysis("simulate fleet", Topic.Planning, 20)
{
    private static Setting<double?> Efficiency =>
        Setting.Number("efficiency", VmsHelp.TrueEfficiency, Allowed.Between(0.001, 1)) with
        {
            Default = "0.42",
        };

    private static Setting<bool> Behaviour =>
        Setting.Choice("behaviour", VmsHelp.Behaviour, ("chasing", true), ("even", false));

    private static Setting<int?> Vessels =>
        Setting.Integer("vessels", VmsHelp.Vessels, 1, 1000) with
        {
            Default = "12",
        };

    private static Setting<int?> Days => Setting.Integer("days", VmsHelp.Days, 1, 730) with { Default = "150" };

    private static Setting<int?> Trips => Setting.Integer("trips", VmsHelp.Trips, 1, 300) with { Default = "24" };

    private static Setting<double?> SampledShare =>
        Setting.Number("sampled", VmsHelp.SampledShare, Allowed.Between(0.01, 1)) with
        {
            Default = "0.25",
            IsAdvanced = true,
        };

    private static Setting<double?> TripSd =>
        Setting.Number("trip-sd", VmsHelp.TripSd, Allowed.Between(0, 2)) with
        {
            Default = "0.1",
            IsAdvanced = true,
        };

    private static Setting<double?> GearWidth => FleetSettings.GearWidth with { Default = "30ft" };

    public override AnalysisText About => VmsText.AboutSimulation;

    public override FileNeed Files => FileNeed.None;

    public override bool MakesData => true;

    public override IReadOnlyList<Setting> Settings =>
        [Efficiency, Behaviour, Vessels, Days, Trips, GearWidth, SampledShare, TripSd, FitSettings.Seed];

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        var fleet = new SimulatedFleet
        {
            Efficiency = job.Require(Efficiency),
            Chases = job.Get(Behaviour),
            Vessels = job.Require(Vessels),
            Days = job.Require(Days),
            Trips = job.Require(Trips),
            GearWidth = job.Require(GearWidth),
            SampledShare = job.Require(SampledShare),
            TripSd = job.Require(TripSd),
            Seed = job.Require(FitSettings.Seed),
        };
        var findings = new Findings();
        findings.Add(VmsLabels.TrueEfficiency, fleet.Efficiency);
        findings.Add(FleetTerms.WholeArea, ScallopGround.Width * ScallopGround.Height);
        yield return new("fleet", findings)
        {
            Summary = VmsText.Simulated(
                fleet.Vessels,
                fleet.Days,
                fleet.Efficiency,
                job.Given(GearWidth)?.Replace(" ", "", StringComparison.Ordinal) ?? "30ft"
            ),
            Method = VmsText.SimulationMethod(fleet.Chases),
            Attachments =
            [
                new("pings.csv", stream => FleetFiles.WritePings(fleet, stream, job.Cancellation)),
                new("tows.csv", stream => FleetFiles.WriteTows(fleet, stream)),
            ],
        };
    }
}
