using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Ogive.Counts;
using Ogive.Numerics;
using Ogive.Resampling;

namespace Ogive.Comparison;

/// <summary>
/// Relabels the gears as chance might have: within each pair, a whole block at a time if there are blocks; or among the
/// unpaired hauls of a block. The statistic is the size of the hauls' summed scores against their own scatter, which no
/// relabelling changes.
/// </summary>
internal sealed class PermutationTest
{
    private readonly Sample sample;
    private readonly UncertaintyOptions options;
    private readonly int[][] groups;
    private readonly bool isExhaustive;

    public PermutationTest(Sample sample, int count, UncertaintyOptions options)
    {
        (this.sample, this.options) = (sample, options);
        var hauls = Enumerable.Range(0, sample.Hauls.Count);
        groups =
            sample.IsUnpaired || sample.Blocks > 1
                ? [.. hauls.GroupBy(haul => sample.Hauls[haul].Block).Select(block => block.ToArray())]
                : [.. hauls.Select(haul => new[] { haul })];

        // Swapping every label gives the same statistic, where that is a possible labelling.
        var isBalanced =
            !sample.IsUnpaired || Array.TrueForAll(groups, group => 2 * group.Sum(sample.GearOf) == group.Length);
        var labellings =
            groups.Aggregate(1.0, (ways, group) =>
                ways * (sample.IsUnpaired ? SpecialFunctions.Binomial(group.Length, group.Sum(sample.GearOf)) : 2)
            ) / (isBalanced ? 2 : 1);
        isExhaustive = !sample.IsUnpaired && labellings <= count;
        Count = isExhaustive ? (int)labellings : count;
        SmallestPValue = 1 / Math.Min(labellings, count + 1);
    }

    /// <summary>The labellings tried: all there are, when the pairs allow no more than were asked for.</summary>
    public int Count { get; }

    public double SmallestPValue { get; }

    /// <summary>
    /// The share of labellings that look at least as different as the true one; NaN when there is no other.
    /// </summary>
    public double PValue(HaulScores hauls)
    {
        if (SmallestPValue == 1 || Whiten(hauls) is not { } units)
        {
            return double.NaN;
        }

        var extreme = new bool[Count];
        var observed = Statistic(units, Labels(units.Length), new double[units[0].Length]);
        Replicates.Run(Count, options with { Progress = null }, () =>
        {
            var (truth, labels, sum) = (Labels(units.Length), Labels(units.Length), new double[units[0].Length]);
            return (replicate, random) =>
            {
                truth.CopyTo(labels, 0);
                Relabel(labels, replicate, random);
                extreme[replicate] = Statistic(units, labels, sum) >= observed * (1 - 1e-9);
            };
        });
        return isExhaustive
            ? (double)extreme.AsSpan().Count(true) / Count
            : (1.0 + extreme.AsSpan().Count(true)) / (1 + Count);
    }

    private static double Statistic(double[][] units, double[] labels, double[] sum)
    {
        Array.Clear(sum);
        for (var unit = 0; unit < units.Length; unit++)
        {
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] += labels[unit] * units[unit][i];
            }
        }

        var size = 0.0;
        foreach (var part in sum)
        {
            size += part * part;
        }

        return size;
    }

    /// <summary>
    /// The true labels: a sign for each pair or block of pairs, or the gear of each unpaired haul, block after block.
    /// </summary>
    private double[] Labels(int units) =>
        sample.IsUnpaired
            ? [.. groups.SelectMany(group => group.Select(haul => (double)sample.GearOf(haul)))]
            : [.. Enumerable.Repeat(1.0, units)];

    private void Relabel(Span<double> labels, int replicate, SeededRandom random)
    {
        for (int group = 0, first = 0; group < groups.Length; first += groups[group++].Length)
        {
            if (sample.IsUnpaired)
            {
                random.Shuffle(labels.Slice(first, groups[group].Length));
            }
            else if (isExhaustive ? ((replicate >> group) & 1) == 1 : random.NextDouble() < 0.5)
            {
                labels[group] = -1;
            }
        }
    }

    /// <summary>
    /// The scores of what is relabelled, in the order of the labels, turned so that their scatter is the same in every
    /// direction.
    /// </summary>
    private double[][]? Whiten(HaulScores hauls)
    {
        var zero = CreateVector.Dense<double>(hauls.Chance.RowCount);
        var units = new List<Vector<double>>();
        foreach (var group in groups)
        {
            // An empty haul has no shape, and stands at its block's mean.
            var known = group.Select(haul => hauls.Scores[haul]).Where(score => double.IsFinite(score[0])).ToList();
            var sum = known.Aggregate(zero, (a, b) => a + b);
            units.AddRange(
                sample.IsUnpaired
                    ? group.Select(haul =>
                        double.IsFinite(hauls.Scores[haul][0]) ? hauls.Scores[haul] - (sum / known.Count) : zero
                    )
                    : [sum]
            );
        }

        // With few hauls their scatter alone is singular or erratic; the scatter of counting steadies it.
        var scatter = units.Aggregate(hauls.Chance, (sum, unit) => sum + unit.OuterProduct(unit));
        scatter += CreateMatrix.DenseIdentity<double>(zero.Count) * (1e-9 * scatter.Trace());
        if (!Cholesky.Factor(scatter.ToRowMajorArray(), zero.Count))
        {
            return null;
        }

        var whitener = scatter.Cholesky().Factor.Inverse();
        return [.. units.Select(unit => (whitener * unit).ToArray())];
    }
}
