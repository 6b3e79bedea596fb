using Ogive.Counts;
using Ogive.Inference;

namespace Ogive.Fitting;

/// <summary>Reads fitted curves at chosen lengths.</summary>
internal static class Readings
{
    /// <summary>
    /// Adds each curve's height at each length, and warns of lengths beyond the fish unless there is no axis.
    /// </summary>
    public static void Add(
        Findings findings,
        double[] lengths,
        LengthAxis? axis,
        Uncertainty uncertainty,
        params Trace[] traces
    )
    {
        foreach (var trace in traces)
        {
            foreach (var length in lengths)
            {
                uncertainty.Report(trace.At(length), findings);
            }
        }

        if (axis is not null && Array.FindAll(lengths, length => !axis.Covers(length)) is { Length: > 0 } outside)
        {
            findings.Warn(FitWarnings.AskedOutside(outside, axis.Smallest, axis.Largest));
        }
    }
}
