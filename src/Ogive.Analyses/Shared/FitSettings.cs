using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Shared;

/// <summary>The values of <c>--intervals</c>.</summary>
internal enum IntervalKind
{
    Delta,
    Profile,
    Jackknife,
}

/// <summary>The settings that mean the same in every fitted model.</summary>
internal static class FitSettings
{
    /// <summary>The value of <c>--curve</c> that fits and ranks them all.</summary>
    public const string AllCurves = "all";

    public static Setting<double[]?> At { get; } = Setting.Numbers("at", FitHelp.At, Allowed.NotNegative);

    public static Setting<Subsampling> Subsampling { get; } =
        Setting.Choice(
            "subsampling",
            FitHelp.Subsampling,
            ("offset", Selectivity.Subsampling.Offset),
            ("raise", Selectivity.Subsampling.Raise),
            ("ignore", Selectivity.Subsampling.Ignore)
        ) with
        {
            IsAdvanced = true,
        };

    public static Setting<int?> Bootstrap { get; } =
        new("bootstrap", FitHelp.Bootstrap, SettingKind.Number, "N", text => ParseReplicates(text))
        {
            IsAdvanced = true,
        };

    /// <summary>
    /// For an analysis whose errors are always model-based, so that a script can ask every command for those in the
    /// same way.
    /// </summary>
    public static Setting<int?> NoBootstrap { get; } =
        new("bootstrap", FitHelp.NoBootstrap, SettingKind.Number, "0", text =>
            text == "0" ? 0 : throw Setting.Expected(FitHelp.OnlyZero)
        )
        {
            IsAdvanced = true,
            IsRecorded = false,
        };

    public static Setting<int?> Seed { get; } =
        Setting.Integer("seed", FitHelp.Seed, 0, int.MaxValue) with
        {
            Default = "1",
            IsAdvanced = true,
        };

    public static Setting<double?> Level { get; } =
        Setting.Number("level", FitHelp.Level, new(x => x is >= 0.5 and <= 0.9999, FitHelp.ALevel)) with
        {
            Default = "0.95",
            IsAdvanced = true,
        };

    public static Setting<int?> Threads { get; } =
        Setting.Integer("threads", FitHelp.Threads, 1, 1024) with
        {
            IsAdvanced = true,
            IsRecorded = false,
        };

    public static Setting<IntervalKind> Intervals { get; } =
        Setting.Choice(
            "intervals",
            FitHelp.Intervals,
            ("delta", IntervalKind.Delta),
            ("profile", IntervalKind.Profile),
            ("jackknife", IntervalKind.Jackknife)
        ) with
        {
            IsAdvanced = true,
        };

    public static Setting<bool> Information { get; } =
        Setting.Choice("information", FitHelp.Information, ("expected", false), ("observed", true)) with
        {
            IsAdvanced = true,
        };

    public static Setting<bool> Overdispersion { get; } =
        Setting.Flag("overdispersion", FitHelp.Overdispersion) with
        {
            IsAdvanced = true,
        };

    /// <summary>What any analysis that resamples declares.</summary>
    public static IReadOnlyList<Setting> Resampling => [Bootstrap, Seed, Level, Threads];

    /// <summary>What an analysis that uses the multinomial fitter declares.</summary>
    public static IReadOnlyList<Setting> Likelihood =>
        [Subsampling, .. Resampling, Intervals, Information, Overdispersion];

    /// <summary>The options for the library. Settings that the analysis does not declare keep their defaults.</summary>
    public static UncertaintyOptions Uncertainty(Job job)
    {
        var intervals = job.Get(Intervals);
        var options = new UncertaintyOptions
        {
            Jackknife = intervals == IntervalKind.Jackknife,
            Bootstrap = intervals == IntervalKind.Jackknife ? null : job.Get(Bootstrap),
            Seed = job.Require(Seed),
            Level = job.Require(Level),
            Threads = job.Get(Threads),
            Profile = intervals == IntervalKind.Profile,
            ObservedInformation = job.Get(Information),
            Overdispersion = job.Get(Overdispersion),
            Progress = job.Progress,
            Cancellation = job.Cancellation,
        };
        return options is { Profile: true, Bootstrap: > 0 }
            ? throw new InputException(SettingText.NotBoth("intervals profile", Bootstrap.Name))
            : options;
    }

    /// <summary>An outcome with the estimates that <c>--at</c> asks for.</summary>
    public static Outcome WithEstimatesAt(
        Job job,
        Outcome outcome,
        LengthAxis? axis,
        Uncertainty uncertainty,
        params Trace[] traces
    ) =>
        job.Get(At) is { } lengths
            ? outcome.With(findings => Readings.Add(findings, lengths, axis, uncertainty, traces))
            : outcome;

    private static int ParseReplicates(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var count)
        && count is 0 or (>= UncertaintyOptions.FewestReplicates and <= UncertaintyOptions.MostReplicates)
            ? count
            : throw Setting.Expected(
                FitHelp.Replicates(UncertaintyOptions.FewestReplicates, UncertaintyOptions.MostReplicates)
            );
}
