using Ogive.Analyses.Results;

namespace Ogive.Analyses.Jobs;

/// <summary>
/// Holds the record of settings to what was done. How intervals are made, and whether subsampling arises, is settled
/// only by the data, and each outcome's sentences on its method are where that is told.
/// </summary>
internal static class SettingsInForce
{
    private const string Intervals = "intervals";
    private const string Subsampling = "subsampling";

    private static readonly string[] Resampling = ["jackknife", "bootstrap"];

    public static Result Correct(Result result) =>
        result with
        {
            Settings = [.. result.Settings.Select(used => used with { InForce = InForce(used, result) })],
        };

    /// <summary>How an outcome's intervals were made, in an analysis that has a choice.</summary>
    public static string? IntervalsOf(Outcome outcome, Result result) =>
        outcome.Method is not null
        && result.Settings.FirstOrDefault(used => used.Setting.Name == Intervals) is { } asked
            ? Array.Find(Resampling, kind => Tells(outcome, kind)) ?? $"{asked.Value}"
            : null;

    private static bool Tells(Outcome outcome, string word) =>
        $"{outcome.Method}".Contains(word, StringComparison.OrdinalIgnoreCase);

    private static IReadOnlyList<object> InForce(UsedSetting used, Result result) =>
        used.Setting.Name switch
        {
            Intervals =>
            [
                .. result
                    .Outcomes.Where(outcome => !outcome.IsRunnerUp)
                    .Select(outcome => IntervalsOf(outcome, result))
                    .OfType<string>()
                    .Distinct(),
            ],
            Subsampling
                when used.Value.Equals(used.Setting.Default)
                    && !result.Outcomes.Any(outcome => Tells(outcome, "subsampl")) => [],
            _ => [used.Value],
        };
}
