using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Selection;
using Ogive.Analyses.Trials;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Simulate;

/// <summary>The designs whose subject is an S-shaped curve.</summary>
internal abstract class SimulateSigmoid(string design, int rank, params string[] columns)
    : SimulateAnalysis(design, rank)
{
    protected static Setting<double?> Split =>
        Setting.Number("split", SimulateText.Split, Allowed.Share) with
        {
            Default = "0.5",
        };

    protected sealed override IEnumerable<Setting> Own => [Curve, .. TrialSettings.Curve, .. Further, Fractions];

    protected virtual IEnumerable<Setting> Further => [];

    /// <summary>The curves of two logistic steps that it offers.</summary>
    protected virtual string[] TwoStepCurves => [];

    private Setting<string> Curve =>
        Setting.Choice(
            "curve",
            SimulateText.Curve,
            [.. Curves.Curve.All.Where(curve => curve.Shape is null).Select(curve => curve.Name), .. TwoStepCurves]
        );

    private static Setting<double[]?> Fractions =>
        Setting.Numbers("fractions", SimulateText.Fractions, new(x => x is > 0 and <= 1, InputText.AFraction)) with
        {
            IsAdvanced = true,
        };

    protected abstract Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    );

    /// <summary>A value of the truth, which is then stated with the rest.</summary>
    protected static double State(
        Job job,
        Setting<double?> setting,
        List<(Setting, double)> truth,
        double usual = double.NaN
    )
    {
        truth.Add((setting, job.Get(setting) ?? usual));
        return truth[^1].Item2;
    }

    protected sealed override Scenario Read(Job job)
    {
        var trial = TrialSettings.Read(job) with
        {
            Curve = TwoStepCurves.Contains(job.Get(Curve))
                ? Curves.Curve.Logistic
                : SelectionSettings.CurveNamed(job.Get(Curve)),
            Fractions = job.Get(Fractions),
        };
        if (trial.Fractions is { } fractions && fractions.Length != columns.Length)
        {
            throw new InputException(InputText.OneForEach(Fractions.Name, columns));
        }

        List<(Setting, double)> truth =
        [
            (TrialSettings.L50, trial.L50),
            (TrialSettings.SR, trial.SR),
            (TrialSettings.L50Sd, trial.L50Sd),
            (TrialSettings.SRSd, trial.SRSd),
        ];
        var weigh = Weigh(job, trial, truth);
        return new(trial, columns, weigh, [.. truth]);
    }
}

/// <summary>Two gears that both select.</summary>
internal abstract class SimulateGears(string design, int rank) : SimulateSigmoid(design, rank, "test", "control")
{
    protected override IEnumerable<Setting> Further => [ControlL50, ControlSR, Split];

    private static Setting<double?> ControlL50 =>
        Setting.Number("control-l50", SimulateText.ControlL50, TrialSettings.Length);

    private static Setting<double?> ControlSR =>
        Setting.Number("control-sr", SimulateText.ControlSR, TrialSettings.Length);

    protected override Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    ) =>
        SimulatedGear.TwoGears(
            trial,
            trial with
            {
                L50 = State(job, ControlL50, truth, 0.8 * trial.L50),
                SR = State(job, ControlSR, truth, trial.SR),
            },
            State(job, Split, truth)
        );
}

internal sealed class SimulateCompare() : SimulateGears("compare", 3);

internal sealed class SimulateTwoGear() : SimulateGears("two-gear", 5);

internal sealed class SimulateThreePart() : SimulateSigmoid("three-part", 4, "test", "control", "forepart")
{
    protected override IEnumerable<Setting> Further => [Split, Mode, Sd, Peak];

    private static Setting<double?> Mode =>
        Setting.Number("forepart-mode", SimulateText.ForepartMode, TrialSettings.Length);

    private static Setting<double?> Sd => Setting.Number("forepart-sd", SimulateText.ForepartSd, TrialSettings.Length);

    private static Setting<double?> Peak =>
        Setting.Number("forepart-peak", SimulateText.ForepartPeak, Allowed.Share) with
        {
            Default = "0.2",
        };

    protected override Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    ) =>
        SimulatedGear.ThreeParts(
            trial with
            {
                Split = State(job, Split, truth),
            },
            State(job, Mode, truth, trial.L50),
            State(job, Sd, truth, trial.SR),
            State(job, Peak, truth)
        );
}

internal sealed class SimulateDredge() : SimulateSigmoid("dredge", 8, "caught", "missed")
{
    protected override IEnumerable<Setting> Further => [Ceiling];

    private static Setting<double?> Ceiling =>
        Setting.Number("emax", SimulateText.Emax, Allowed.Between(0.01, 1)) with
        {
            Default = "0.65",
        };

    protected override Func<double, HaulEffect, double[]> Weigh(
        Job job,
        TrawlTrial trial,
        List<(Setting, double)> truth
    ) => SimulatedGear.Dredge(trial, State(job, Ceiling, truth));
}
