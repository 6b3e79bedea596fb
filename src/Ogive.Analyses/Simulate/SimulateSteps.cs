using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Selection;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Simulation;

namespace Ogive.Analyses.Simulate;

/// <summary>The designs whose gear may sort its fish twice. The usual L50 and SR are then the codend's.</summary>
internal abstract class SimulateSteps(string design, int rank, params string[] columns)
    : SimulateSigmoid(design, rank, columns)
{
    protected static IEnumerable<Setting> Device => [StepOutcome.Kind, DeviceL50, DeviceSR, Contact];

    protected override string[] TwoStepCurves => [SequenceFit.Sequential, SequenceFit.Dual];

    private static Setting<double?> DeviceL50 =>
        Setting.Number("device-l50", SimulateStepsText.DeviceL50, TrialSettings.Length) with
        {
            IsAdvanced = true,
        };

    private static Setting<double?> DeviceSR =>
        Setting.Number("device-sr", SimulateStepsText.DeviceSR, TrialSettings.Length) with
        {
            IsAdvanced = true,
        };

    private static Setting<double?> Contact =>
        Setting.Number("contact", SimulateStepsText.Contact, Allowed.Between(0.01, 1)) with
        {
            Default = "0.7",
            IsAdvanced = true,
        };

    /// <summary>The three compartments of a gear with a grid or panel.</summary>
    protected static Func<double, HaulEffect, double[]> Grid(
        Job job,
        TrawlTrial codend,
        List<(Setting, double)> truth
    ) =>
        SimulatedGear.Grid(
            Upper(job, codend, truth),
            codend,
            State(job, Contact, truth),
            mustPass: job.Get(StepOutcome.Kind) == TwoStepCurve.Pass
        );

    /// <summary>A covered trial, or a paired one if it has a split, of a gear with one step or two.</summary>
    protected static Func<double, HaulEffect, double[]> InTwo(Job job, TrawlTrial trial, List<(Setting, double)> truth)
    {
        var curve = job.Given("curve")?.Trim().ToLowerInvariant();
        if (curve == SequenceFit.Dual)
        {
            var (upper, weight) = (Upper(job, trial, truth), State(job, Contact, truth));
            return (length, haul) =>
                SimulatedGear.InTwo(
                    (weight * upper.Kept(length, haul)) + ((1 - weight) * trial.Kept(length, haul)),
                    trial.Split
                );
        }

        var grid = curve == SequenceFit.Sequential ? Grid(job, trial, truth) : null;
        return grid is null
            ? trial.Weigh
            : (length, haul) => SimulatedGear.InTwo(grid(length, haul)[GridDesign.Codend], trial.Split);
    }

    private static TrawlTrial Upper(Job job, TrawlTrial codend, List<(Setting, double)> truth) =>
        codend with
        {
            L50 = State(job, DeviceL50, truth, 1.3 * codend.L50),
            SR = State(job, DeviceSR, truth, 0.7 * codend.SR),
        };
}

internal sealed class SimulateCovered() : SimulateSteps("covered", 1, "codend", "cover")
{
    protected override IEnumerable<Setting> Further => Device;

    protected override Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    ) => InTwo(job, trial, truth);
}

internal sealed class SimulatePaired() : SimulateSteps("paired", 2, "test", "control")
{
    protected override IEnumerable<Setting> Further => [Split, .. Device];

    protected override Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    ) => InTwo(job, trial with { Split = State(job, Split, truth) }, truth);
}

internal sealed class SimulateGrid() : SimulateSteps("grid", 2, "device", "cover", "codend")
{
    protected override IEnumerable<Setting> Further => Device;

    protected override string[] TwoStepCurves => [];

    protected override Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    ) => Grid(job, trial, truth);
}
