using MathNet.Numerics.Distributions;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>
/// A simulated trial's interval, and its ratio to the formula's for the same hauls, in which the luck of those hauls
/// cancels.
/// </summary>
internal sealed record Rehearsal(double HalfWidth, double Widening)
{
    private const int ReplicatesInTail = 3;
    private const int FewestReplicates = 200;

    /// <summary>
    /// A rehearsal is one of many, so it needs only enough replicates to reach its limits, which lie further out with
    /// fewer hauls. Null for a trial that is too small to be bootstrapped.
    /// </summary>
    public static int? ReplicatesFor(int hauls, double level) =>
        hauls < UncertaintyOptions.FewestToBootstrap
            ? null
            : (int)
                Math.Clamp(
                    ReplicatesInTail / Percentiles.ExpandedTail(level, hauls),
                    FewestReplicates,
                    UncertaintyOptions.DefaultReplicates
                );

    /// <summary>Null if the trial gave no sound interval.</summary>
    public static Rehearsal? Of(SelectionFit fit, double level) =>
        fit.Status == FitStatus.Ok
        && Forecast.Of(fit, level) is { } own
        && (fit.L50?.Upper - fit.L50?.Lower) / 2 / Overreach(own.Done, level) is { } halfWidth and > 0
            ? new(halfWidth, halfWidth / own.HalfWidth(own.Done, own.Fish))
            : null;

    /// <summary>
    /// A percentile of few replicates lies a little further out than one of the default number. This is their ratio
    /// for normal replicates, by Blom's approximation to the expected order statistics.
    /// </summary>
    internal static double Overreach(int hauls, double level)
    {
        if (ReplicatesFor(hauls, level) is not { } replicates)
        {
            return 1;
        }

        var tail = Percentiles.ExpandedTail(level, hauls);
        return Limit(replicates) / Limit(UncertaintyOptions.DefaultReplicates);

        double Limit(int count) => Normal.InvCDF(0, 1, (Math.Max(1, (count + 1) * tail) - 0.375) / (count + 0.25));
    }
}
