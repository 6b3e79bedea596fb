using Ogive.Counts;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>Puts into words the lengths over which a band shows something.</summary>
internal static class Stretches
{
    /// <summary>
    /// Each run of points that pass a test, rounded inwards so that the words claim no more than the band.
    /// </summary>
    public static IEnumerable<Text> Where(
        IReadOnlyList<BandPoint> band,
        Func<BandPoint, bool> holds,
        LengthAxis axis,
        string? unit
    )
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10((axis.Largest - axis.Smallest) / 15)));
        for (var first = 0; first < band.Count; first++)
        {
            var last = first;
            while (holds(band[first]) && last + 1 < band.Count && holds(band[last + 1]))
            {
                last++;
            }

            if (holds(band[first]))
            {
                var (from, to) = (
                    Math.Ceiling((band[first].Length / step) - 1e-9) * step,
                    Math.Floor((band[last].Length / step) + 1e-9) * step
                );
                yield return from < to
                    ? FitText.Stretch(from, to, unit)
                    : FitText.Stretch(band[first].Length, band[last].Length, unit);
            }

            first = last;
        }
    }
}
