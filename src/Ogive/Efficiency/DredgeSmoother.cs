using Ogive.Counts;
using Ogive.Selectivity;

namespace Ogive.Efficiency;

/// <summary>The animals of one size class, over all dives.</summary>
internal readonly record struct DredgeClass(double Length, double Caught, double Missed)
{
    public double Total => Caught + Missed;

    public double Observed => Caught / Total;
}

/// <summary>
/// Pools dives by size class, and replaces both counts by their mean over the classes within half a window.
/// </summary>
internal sealed class DredgeSmoother
{
    /// <summary>A gap of more classes than this is not a run of empty classes.</summary>
    private const int WidestGap = 100;

    private readonly Sample sample;
    private readonly double[] lengths;
    private readonly double reach;
    private readonly bool raise;

    public DredgeSmoother(Sample sample, double window, Subsampling subsampling)
    {
        (this.sample, reach, raise) = (sample, window / 2 * (1 + 1e-9), subsampling != Subsampling.Ignore);
        double[] listed = [.. sample.Hauls.SelectMany(haul => haul.Classes).Select(c => c.Length).Distinct().Order()];

        // An empty class lowers the mean, whether the file lists it with zeros or leaves it out.
        lengths =
        [
            .. listed.Zip(listed.Skip(1)).SelectMany(pair => Fill(pair.First, pair.Second, sample.Axis.ClassWidth)),
            listed[^1],
        ];
    }

    /// <summary>Every class, from counts that are laid out as the sample's.</summary>
    public DredgeClass[] Smooth(double[] counts)
    {
        var pooled = new double[2 * lengths.Length];
        for (var row = 0; row < sample.Lengths.Length; row++)
        {
            var (place, first, second) = (2 * Array.BinarySearch(lengths, sample.Lengths[row]), 2 * row, (2 * row) + 1);
            if (sample.Fractions[first] > 0 && sample.Fractions[second] > 0)
            {
                pooled[place] += counts[first] / (raise ? sample.Fractions[first] : 1);
                pooled[place + 1] += counts[second] / (raise ? sample.Fractions[second] : 1);
            }
        }

        var classes = new DredgeClass[lengths.Length];
        for (int i = 0, first = 0; i < classes.Length; i++)
        {
            while (lengths[i] - lengths[first] > reach)
            {
                first++;
            }

            var (caught, missed, end) = (0.0, 0.0, first);
            for (; end < lengths.Length && lengths[end] - lengths[i] <= reach; end++)
            {
                (caught, missed) = (caught + pooled[2 * end], missed + pooled[(2 * end) + 1]);
            }

            classes[i] = new(lengths[i], caught / (end - first), missed / (end - first));
        }

        return classes;
    }

    private static IEnumerable<double> Fill(double from, double before, double width) =>
        (before - from) / width is var steps and > 1.5 and < WidestGap && Math.Abs(steps - Math.Round(steps)) < 1e-6
            ? Enumerable.Range(0, (int)Math.Round(steps)).Select(step => from + (step * width))
            : [from];
}
