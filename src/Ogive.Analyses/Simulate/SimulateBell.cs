using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Simulate;

/// <summary>The designs whose subject is a bell-shaped curve.</summary>
internal abstract class SimulateBell(string design, int rank) : SimulateAnalysis(design, rank)
{
    protected sealed override IEnumerable<Setting> Own => [Curve, Mode, Sd, ModeSd, .. Further];

    protected abstract IEnumerable<Setting> Further { get; }

    private static Setting<SimulatedBell> Curve =>
        Setting.Choice(
            "curve",
            SimulateText.Curve,
            ("normal", SimulatedBell.Normal),
            ("normal-location", SimulatedBell.NormalLocation),
            ("lognormal", SimulatedBell.Lognormal),
            ("gamma", SimulatedBell.Gamma),
            ("pearson", SimulatedBell.Pearson)
        );

    private static Setting<double?> Mode =>
        Setting.Number("mode", SimulateText.Mode, TrialSettings.Length) with
        {
            Default = "30",
        };

    private static Setting<double?> Sd => Setting.Number("sd", SimulateText.Sd, TrialSettings.Length);

    private static Setting<double?> ModeSd =>
        Setting.Number("mode-sd", SimulateText.ModeSd, Allowed.Between(0, 1e6)) with
        {
            Default = "0",
            IsAdvanced = true,
        };

    /// <summary>Nets whose meshes are these multiples of the smallest, among fish that suit the middle one.</summary>
    protected static Scenario Nets(Job job, double[] ratios, string[] columns, double tangling = 0)
    {
        var mode = job.Require(Mode);
        var (sd, trial) = (
            job.Get(Sd) ?? (mode / 8),
            TrialSettings.ReadPopulation(job, mode * ratios.Average()) with
            {
                L50Sd = job.Require(ModeSd),
            }
        );
        return new(
            trial,
            columns,
            SimulatedGear.Nets(job.Get(Curve), mode, sd, ratios, tangling),
            (Mode, mode),
            (Sd, sd),
            (ModeSd, trial.L50Sd)
        );
    }
}

internal sealed class SimulateGillnet() : SimulateBell("gillnet", 6)
{
    private const int MostMeshes = 20;

    protected override IEnumerable<Setting> Further => [Meshes, Tangling];

    private static Setting<double?> Tangling => Setting.Number("tangling", SimulateStepsText.Tangling, Allowed.Share);

    private static Setting<double[]?> Meshes =>
        Setting.Numbers("meshes", SimulateText.Meshes, TrialSettings.Length) with
        {
            Default = "50,57,64,70,76",
        };

    protected override Scenario Read(Job job)
    {
        double[] meshes = [.. job.Require(Meshes).Distinct().Order()];
        if (meshes.Length is < 2 or > MostMeshes)
        {
            throw new InputException(
                SettingText.BadValue(Meshes.Name, job.Given(Meshes) ?? "", SimulateText.MeshList(MostMeshes))
            );
        }

        var floor = job.Get(Tangling);
        var nets = Nets(
            job,
            Array.ConvertAll(meshes, mesh => mesh / meshes[0]),
            Array.ConvertAll(meshes, mesh => mesh.ToString(CultureInfo.InvariantCulture)),
            floor ?? 0
        );
        return floor is { } height ? nets with { Truth = [.. nets.Truth, (Tangling, height)] } : nets;
    }
}

/// <summary>A census: every fish that met the net is counted, whether it was caught or not.</summary>
internal sealed class SimulateDirect() : SimulateBell("direct", 7)
{
    protected override IEnumerable<Setting> Further => [Peak];

    private static Setting<double?> Peak =>
        Setting.Number("peak", SimulateText.Peak, Allowed.Between(0.001, 1)) with
        {
            Default = "0.5",
        };

    protected override Scenario Read(Job job)
    {
        var (net, peak) = (Nets(job, [1], ["catch", "population"]), job.Require(Peak));
        return net with
        {
            Weigh = (length, haul) => SimulatedGear.CaughtOrNot(peak * net.Weigh(length, haul)[0]),
            Truth = [.. net.Truth, (Peak, peak)],
        };
    }

    protected override IEnumerable<double> Cells(CatchAtLength fish) => [fish.Counts[0], fish.Total];
}
