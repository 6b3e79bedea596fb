using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Resampling;

namespace Ogive.Selectivity;

/// <summary>
/// Each compartment's raised catch below and from a size, with the same kind of uncertainty as a fitted model. Shares
/// and ratios of these need no curve.
/// </summary>
internal static class SizeTotals
{
    public static double Below(int compartment, ReadOnlySpan<double> totals) => totals[2 * compartment];

    public static double Above(int compartment, ReadOnlySpan<double> totals) => totals[(2 * compartment) + 1];

    public static double All(int compartment, ReadOnlySpan<double> totals) =>
        Below(compartment, totals) + Above(compartment, totals);

    public static IEnumerable<FitWarning> Check(double size, LengthAxis axis) =>
        size > axis.Smallest && size <= axis.Largest
            ? []
            : [DesignWarnings.SizeOutside(size, axis.Smallest, axis.Largest)];

    /// <summary>The totals, to be read with the other members. They are for equal effort in each compartment.</summary>
    public static Uncertainty Of(FittedModel model, double size, UncertaintyOptions options)
    {
        var sample = model.Sample;
        var (places, factors) = Arrange(sample, size, model.Subsampling);
        var totals = Sum(sample, sample.Counts);
        if (model.Uncertainty is not BootstrapUncertainty)
        {
            var covariance = Counted(sample, sample.Counts, size, model.Subsampling).Covariance;
            var jackknife = model.Uncertainty as JackknifeUncertainty;
            var dispersion = (jackknife?.Model ?? model.Uncertainty as DeltaUncertainty)?.Dispersion ?? 1;
            var counting = new DeltaUncertainty(totals, covariance, options.Level, dispersion);
            return jackknife is null
                ? counting
                : new JackknifeUncertainty(
                    counting,
                    [.. sample.SamplingUnits.Select(Without)],
                    options.Level,
                    jackknife.Description
                );
        }

        var resampler = new HaulResampler(sample);
        var count = FittedModel.ReplicatesFor(sample, options);
        var replicates = new double[count * totals.Length];
        Replicates.Run(count, options, () =>
        {
            var (times, counts) = (new int[sample.Hauls.Count], new double[places.Length]);
            return (replicate, random) =>
            {
                resampler.Draw(random, times, counts);
                Add(counts, places, factors, replicates.AsSpan(replicate * totals.Length, totals.Length));
            };
        });
        return new BootstrapUncertainty(totals, replicates, options.Level, sample.Units, model.Uncertainty.Description);

        FitWithout Without(SamplingUnit unit) =>
            new(unit, sample.Without(unit) is var (rest, counts) ? Sum(rest, counts) : null);

        double[] Sum(Sample rows, double[] counts) => Counted(rows, counts, size, model.Subsampling).Sums;
    }

    /// <summary>The totals of some counts. Their Poisson variances give the multinomial ones for any ratio.</summary>
    public static (double[] Sums, double[] Covariance) Counted(
        Sample sample,
        double[] counts,
        double size,
        Subsampling subsampling
    )
    {
        var (places, factors) = Arrange(sample, size, subsampling);
        var sums = new double[2 * sample.Compartments];
        var covariance = new double[sums.Length * sums.Length];
        Add(counts, places, factors, sums);
        for (var cell = 0; cell < places.Length; cell++)
        {
            covariance[places[cell] * (sums.Length + 1)] += counts[cell] * factors[cell] * factors[cell];
        }

        return (sums, covariance);
    }

    private static void Add(double[] counts, int[] places, double[] factors, Span<double> sums)
    {
        for (var cell = 0; cell < counts.Length; cell++)
        {
            sums[places[cell]] += counts[cell] * factors[cell];
        }
    }

    /// <summary>For each cell of the sample, the total that it joins and what raises it.</summary>
    private static (int[] Places, double[] Factors) Arrange(Sample sample, double size, Subsampling subsampling)
    {
        var (places, factors) = (new int[sample.Counts.Length], new double[sample.Counts.Length]);
        for (var haul = 0; haul < sample.Hauls.Count; haul++)
        {
            // Catches are brought to the harmonic mean of the efforts, which is nothing in a block that lacks a gear.
            var efforts = sample.EffortsAround(haul);
            var common = 1 / efforts.Average(effort => 1 / effort);
            var (first, count) = sample.CellsOf(haul).GetOffsetAndLength(places.Length);
            for (var cell = first; cell < first + count; cell++)
            {
                var (row, compartment) = Math.DivRem(cell, sample.Compartments);
                places[cell] = (2 * compartment) + (sample.Lengths[row] < size ? 0 : 1);
                var isComplete =
                    sample.IsUnpaired
                    || !sample.Fractions.AsSpan(row * sample.Compartments, sample.Compartments).Contains(0);
                var weight = common / efforts[compartment];
                factors[cell] =
                    sample.Counts[cell] == 0 || !isComplete ? 0
                    : subsampling == Subsampling.Ignore ? weight
                    : weight / sample.Fractions[cell];
            }
        }

        return (places, factors);
    }
}
