using Ogive.Counts;
using Ogive.Inference;
using Ogive.Selectivity;

namespace Ogive.Comparison;

/// <summary>What two gears' summed catches give, with no curve.</summary>
internal static class GearTotals
{
    public static Quantity Ratio =>
        new(CompareTerms.TotalRatio, sums => SizeTotals.All(0, sums) / SizeTotals.All(1, sums), Scale.Log);

    /// <summary>The totals below and from a size, with errors from leaving out each haul or block.</summary>
    public static JackknifeUncertainty Jackknifed(
        Sample sample,
        double size,
        Subsampling subsampling,
        double level,
        bool areCounts = true
    )
    {
        var (sums, counting) = SizeTotals.Counted(sample, sample.Counts, size, subsampling);
        FitWithout Without(SamplingUnit unit) =>
            new(
                unit,
                sample.Without(unit) is var (rest, counts)
                    ? SizeTotals.Counted(rest, counts, size, subsampling).Sums
                    : null
            );
        return new(
            new(sums, areCounts ? counting : null, level),
            [.. sample.SamplingUnits.Select(Without)],
            level,
            IntervalText.Jackknife(level, sample.SamplingUnits.Count, sample.Blocks > 1, sample.IsUnpaired)
        );
    }

    /// <summary>Adds the ratio and, given a minimum size, the catch below and from it.</summary>
    public static void Report(Uncertainty totals, double? minimumSize, LengthAxis axis, Findings findings)
    {
        List<Quantity> quantities = [Ratio];
        if (minimumSize is { } size)
        {
            quantities.AddRange(
                new(
                    CompareTerms.KeptBelow,
                    sums => 100 * SizeTotals.Below(0, sums) / SizeTotals.Below(1, sums),
                    Scale.Log
                ),
                new(
                    CompareTerms.KeptAbove,
                    sums => 100 * SizeTotals.Above(0, sums) / SizeTotals.Above(1, sums),
                    Scale.Log
                ),
                Undersized(FitTerms.Test, 0),
                Undersized(FitTerms.Control, 1)
            );
            findings.Warn(SizeTotals.Check(size, axis));
        }

        quantities.ForEach(quantity => totals.Report(quantity, findings));
        totals.Supplement(quantities.Take(3), findings);
    }

    private static Quantity Undersized(Term gear, int place) =>
        new(
            DesignTerms.Undersized.Of(gear),
            sums => SizeTotals.Below(place, sums) / SizeTotals.All(place, sums),
            Scale.Logit
        );
}
