using Ogive.Counts;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>Puts into words the lengths over which a band shows something.</summary>
internal static class Stretches
{
    private const int FewestForCurve = 15;

    /// <summary>
    /// Each run of points that pass a test, rounded inwards so that the words claim no more than the band.
    /// </summary>
    public static IEnumerable<Text> Where(
        IReadOnlyList<BandPoint> band,
        Func<BandPoint, bool> holds,
        LengthAxis axis,
        string? unit
    ) => axis.Lengths.Length < FewestForCurve ? ByClass(band, holds, axis, unit) : AlongCurve(band, holds, axis, unit);

    /// <summary>Between few classes a band bulges, which would leave a scrap about each.</summary>
    private static IEnumerable<Text> ByClass(
        IReadOnlyList<BandPoint> band,
        Func<BandPoint, bool> holds,
        LengthAxis axis,
        string? unit
    )
    {
        var lengths = axis.Lengths;
        var passes = Array.ConvertAll(lengths, length => holds(band.MinBy(point => Math.Abs(point.Length - length))!));
        return Runs(passes)
            .Select(run =>
                run.First == run.Last
                    ? FitText.OneLength(lengths[run.First], unit)
                    : FitText.Stretch(lengths[run.First], lengths[run.Last], unit)
            );
    }

    private static IEnumerable<(int First, int Last)> Runs(bool[] passes)
    {
        for (var first = Array.IndexOf(passes, true); first >= 0; )
        {
            var end = Array.IndexOf(passes, false, first) is var next and >= 0 ? next : passes.Length;
            yield return (first, end - 1);
            first = Array.IndexOf(passes, true, end);
        }
    }

    private static IEnumerable<Text> AlongCurve(
        IReadOnlyList<BandPoint> band,
        Func<BandPoint, bool> holds,
        LengthAxis axis,
        string? unit
    )
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10((axis.Largest - axis.Smallest) / 15)));
        // Beside a real stretch, a lone point between two classes is not worth naming.
        var runs = Runs([.. band.Select(holds)]).ToList();
        foreach (
            var (first, last) in runs.Where(run =>
                run.Last > run.First || runs.TrueForAll(other => other.Last == other.First)
            )
        )
        {
            var (from, to) = (
                Math.Ceiling((band[first].Length / step) - 1e-9) * step,
                Math.Floor((band[last].Length / step) + 1e-9) * step
            );
            yield return from < to ? FitText.Stretch(from, to, unit)
            : first == last ? FitText.OneLength(band[first].Length, unit)
            : FitText.Stretch(band[first].Length, band[last].Length, unit);
        }
    }
}
