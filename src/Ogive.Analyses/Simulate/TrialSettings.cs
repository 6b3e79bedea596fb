using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Trials;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Simulate;

/// <summary>
/// The assumed truth of a trial. What is not given is in proportion to what is, so any unit of length will do.
/// </summary>
internal static class TrialSettings
{
    private const double Longest = 1e6;

    /// <summary>Declared first, as the settings below are made from it.</summary>
    public static Allowed Length { get; } = Allowed.Between(1e-3, Longest);

    public static Setting<int?> Fish { get; } = Setting.Integer("fish", SimulateHelp.Fish, 1, 1_000_000);

    public static Setting<double?> L50 { get; } =
        Setting.Number("l50", SimulateHelp.L50, Length) with
        {
            Default = "30",
        };

    public static Setting<double?> SR { get; } = Setting.Number("sr", SimulateHelp.SR, Length);

    public static Setting<double?> L50Sd { get; } =
        Setting.Number("l50-sd", SimulateHelp.L50Sd, Allowed.Between(0, Longest));

    public static Setting<double?> SRSd { get; } =
        Setting.Number("sr-sd", SimulateHelp.SRSd, Allowed.Between(0, Longest)) with
        {
            IsAdvanced = true,
        };

    public static Setting<double?> MeanLength { get; } = Setting.Number("mean-length", SimulateHelp.MeanLength, Length);

    public static Setting<double?> LengthSd { get; } = Setting.Number("length-sd", SimulateHelp.LengthSd, Length);

    public static IReadOnlyList<Setting> Curve => [L50, SR, L50Sd, SRSd];

    public static IReadOnlyList<Setting> Population => [Fish, MeanLength, LengthSd];

    /// <summary>A trial with an S-shaped curve.</summary>
    public static TrawlTrial Read(Job job)
    {
        var l50 = job.Require(L50);
        return ReadPopulation(job, l50) with
        {
            L50 = l50,
            SR = job.Get(SR) ?? (l50 / 5),
            L50Sd = job.Get(L50Sd) ?? (TrialPlanner.UsualVariation * l50),
            SRSd = job.Get(SRSd) ?? 0,
        };
    }

    /// <summary>The fish alone, around some usual length.</summary>
    public static TrawlTrial ReadPopulation(Job job, double usualLength)
    {
        var mean = job.Get(MeanLength) ?? usualLength;
        var sd = job.Get(LengthSd) ?? (7 * mean / 30);

        // A power of ten that parts the lengths into 20 to 200 classes.
        var width = job.Get(CatchSettings.Bin) ?? Math.Pow(10, Math.Floor(Math.Log10(sd / 2.5)));
        var trial = new TrawlTrial
        {
            Fish = job.Get(Fish) ?? 400,
            MeanLength = mean,
            LengthSd = sd,
            ClassWidth = width,
            L50Sd = 0,
        };
        return trial.Classes <= TrawlTrial.MostClasses
            ? trial
            : throw new InputException(SimulateHelp.TooManyClasses(TrawlTrial.MostClasses));
    }

    /// <summary>The truth of a trial with an S-shaped curve, by the option that sets each part.</summary>
    public static (Setting Setting, double Value)[] Truth(TrawlTrial trial) =>
        [
            (L50, trial.L50),
            (SR, trial.SR),
            (L50Sd, trial.L50Sd),
            (MeanLength, trial.MeanLength),
            (LengthSd, trial.LengthSd),
        ];

    public static double Rounded(double number, int digits) =>
        double.Parse(number.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
