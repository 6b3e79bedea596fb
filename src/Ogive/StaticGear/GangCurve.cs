using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.StaticGear;

/// <summary>One length class of the whole catch, and what it says of the population.</summary>
/// <param name="Length">The class.</param>
/// <param name="Caught">The fish in all nets, raised.</param>
/// <param name="Selectivity">The gang's curve.</param>
/// <param name="Corrected">The catch over the gang's curve; NaN where the curve is too low to divide by.</param>
internal sealed record CorrectedClass(double Length, double Caught, double Selectivity, double Corrected);

/// <summary>
/// The curve of all the nets together, as they were fished, scaled to a peak of 1 among the lengths caught.
/// </summary>
internal sealed class GangCurve
{
    private readonly GillnetDesign design;
    private readonly FittedModel model;
    private readonly double[] timesFished;
    private readonly double peakLength;

    public GangCurve(GillnetDesign design, FittedModel model)
    {
        (this.design, this.model) = (design, model);
        timesFished = TimesFished(null);
        var grid = model.Sample.Axis.Grid(201);
        var heights = Array.ConvertAll(grid, length => Sum(length, timesFished, model.Theta));
        peakLength = grid[Array.IndexOf(heights, heights.Max())];
    }

    /// <summary>The curve relative to its height where the estimate peaks. A replicate may pass 1 elsewhere.</summary>
    public Trace Trace =>
        new(
            StaticTerms.GangCurve,
            (length, theta) => Math.Log(Sum(length, timesFished, theta) / Sum(peakLength, timesFished, theta)),
            Scale.Log
        );

    public IEnumerable<CorrectedClass> Corrected()
    {
        var (sample, nets) = (model.Sample, design.Gang.Count);
        var caught = new double[sample.Axis.Lengths.Length];
        for (var cell = 0; cell < sample.Counts.Length; cell++)
        {
            caught[Array.BinarySearch(sample.Axis.Lengths, sample.Lengths[cell / nets])] +=
                model.Subsampling == Subsampling.Ignore ? sample.Counts[cell] : sample.Raised(cell);
        }

        var peak = Sum(peakLength, timesFished, model.Theta);
        var hasGaps = sample.Fractions.Contains(0);
        return sample.Axis.Lengths.Select(
            (length, i) =>
            {
                var height = Sum(length, hasGaps ? TimesFished(length) : timesFished, model.Theta) / peak;
                return new CorrectedClass(
                    length,
                    caught[i],
                    height,
                    height >= BellFamily.RangeEdge ? caught[i] / height : double.NaN
                );
            }
        );
    }

    private double Sum(double length, double[] times, ReadOnlySpan<double> theta)
    {
        var family = design.Family;
        Span<Dual> terms = stackalloc Dual[BellFamily.Terms];
        family.Curve.Prepare(theta, terms);
        var sum = 1e-300;
        for (var j = 0; j < times.Length; j++)
        {
            sum +=
                times[j]
                * design.Intensity(j)
                * Math.Exp(
                    family
                        .Curve.LogHeight(length / family.Unit, design.Gang.Meshes[j] / family.SmallestMesh, terms)
                        .Value
                );
        }

        return sum;
    }

    /// <summary>
    /// How often each net was fished, for one length or overall. A set that lists a length twice, with different nets
    /// missing, holds several trials one under another. Otherwise a missing count is a gap at that length alone.
    /// </summary>
    private double[] TimesFished(double? length)
    {
        var times = new double[design.Gang.Count];
        foreach (var set in model.Sample.Hauls)
        {
            var isStacked =
                set.Classes.DistinctBy(c => $"{c.Length} {Nets(c)}").Count()
                > set.Classes.DistinctBy(c => c.Length).Count();
            var here = set.Classes.Where(c => c.Length == length).ToList();
            for (var j = 0; j < times.Length; j++)
            {
                var fishing = (isStacked || here.Count == 0 ? set.Classes : here).Where(c => c.Fractions[j] > 0);
                times[j] +=
                    isStacked ? fishing.DistinctBy(Nets).Count()
                    : fishing.Any() ? 1
                    : 0;
            }
        }

        return times;

        static string Nets(CatchAtLength c) => string.Concat(c.Fractions.Select(q => q > 0 ? "1" : "0"));
    }
}
