using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Ogive.Counts;
using Ogive.Resampling;

namespace Ogive.Comparison;

/// <summary>
/// The ways in which chance might have labelled the gears: within each pair, a whole block at a time if there are
/// blocks; or among the unpaired hauls of a block.
/// </summary>
internal sealed class Relabelling
{
    /// <summary>
    /// With fewer labellings, the steps between p-values are too coarse to share a risk between two tests.
    /// </summary>
    private const int FewestLabellings = 300;

    private readonly Sample sample;
    private readonly bool isExhaustive;

    /// <summary>Counts the ways.</summary>
    /// <param name="sample">The hauls.</param>
    /// <param name="most">The most labellings to try.</param>
    public Relabelling(Sample sample, int most)
    {
        this.sample = sample;
        var hauls = Enumerable.Range(0, sample.Hauls.Count);
        Groups = sample.IsUnpaired
            ? [.. hauls.GroupBy(haul => sample.Hauls[haul].Block).Select(block => block.ToArray()).Where(HasBothGears)]
            : [.. sample.SamplingUnits.Select(unit => unit.Hauls)];

        // Swapping every label gives the same statistic, where that is a possible labelling.
        var isBalanced = !sample.IsUnpaired || Array.TrueForAll(Groups, group => 2 * Controls(group) == group.Length);
        var labellings =
            Groups.Aggregate(1.0, (ways, group) =>
                ways * (sample.IsUnpaired ? SpecialFunctions.Binomial(group.Length, Controls(group)) : 2)
            ) / (isBalanced ? 2 : 1);
        isExhaustive = !sample.IsUnpaired && labellings <= most;
        Count =
            labellings < FewestLabellings ? 0
            : isExhaustive ? (int)labellings
            : most;
    }

    /// <summary>The pairs that swap together, or the unpaired hauls that are shuffled among themselves.</summary>
    public int[][] Groups { get; }

    /// <summary>
    /// The labellings to try: all there are, if no more than were asked for; none, if they are too few.
    /// </summary>
    public int Count { get; }

    /// <summary>The independent differences between the gears that the hauls hold.</summary>
    public int Contrasts => sample.IsUnpaired ? Groups.Sum(group => group.Length - 1) : Groups.Length;

    /// <summary>
    /// The true labels: a sign for each pair or block of pairs, or the gear of each unpaired haul, block after block.
    /// </summary>
    public double[] Labels() =>
        sample.IsUnpaired
            ? [.. Groups.SelectMany(group => group.Select(haul => (double)sample.GearOf(haul)))]
            : [.. Enumerable.Repeat(1.0, Groups.Length)];

    /// <summary>The variance of each label, in the same order, as it bears on a sum of centred scores.</summary>
    public double[] Variances() =>
        sample.IsUnpaired
            ?
            [
                .. Groups.SelectMany(group =>
                    Enumerable.Repeat(
                        Controls(group) * (group.Length - Controls(group)) / (group.Length * (group.Length - 1.0)),
                        group.Length
                    )
                ),
            ]
            : Labels();

    /// <summary>The scores of what is relabelled, in the order of the labels.</summary>
    /// <param name="scores">Each haul's. An empty haul has no shape, and stands at its block's mean.</param>
    public List<Vector<double>> Gather(Vector<double>[] scores)
    {
        var (zero, units) = (CreateVector.Dense<double>(scores[0].Count), new List<Vector<double>>());
        foreach (var group in Groups)
        {
            var known = group.Select(haul => scores[haul]).Where(score => double.IsFinite(score[0])).ToList();
            var sum = known.Aggregate(zero, (a, b) => a + b);
            units.AddRange(
                sample.IsUnpaired
                    ? group.Select(haul => double.IsFinite(scores[haul][0]) ? scores[haul] - (sum / known.Count) : zero)
                    : [sum]
            );
        }

        return units;
    }

    /// <summary>
    /// For each of some measures, the share of labellings that make it at least as small as the true one.
    /// </summary>
    public double[] PValues(Func<double[], double[]> measure, UncertaintyOptions options)
    {
        var (observed, tried) = (measure(Labels()), new double[Count][]);
        Replicates.Run(Count, options with { Progress = null }, () =>
        {
            var (truth, labels) = (Labels(), Labels());
            return (replicate, random) =>
            {
                truth.CopyTo(labels, 0);
                Relabel(labels, replicate, random);
                tried[replicate] = measure(labels);
            };
        });
        var truthToo = isExhaustive ? 0.0 : 1;
        return
        [
            .. observed.Select(
                (own, i) =>
                    double.IsNaN(own)
                        ? own
                        : (truthToo + tried.Count(other => other[i] <= own * (1 + 1e-9))) / (truthToo + Count)
            ),
        ];
    }

    private int Controls(int[] group) => group.Sum(sample.GearOf);

    private bool HasBothGears(int[] group) => Controls(group) > 0 && Controls(group) < group.Length;

    private void Relabel(Span<double> labels, int replicate, SeededRandom random)
    {
        for (int group = 0, first = 0; group < Groups.Length; first += Groups[group++].Length)
        {
            if (sample.IsUnpaired)
            {
                random.Shuffle(labels.Slice(first, Groups[group].Length));
            }
            else if (isExhaustive ? ((replicate >> group) & 1) == 1 : random.NextDouble() < 0.5)
            {
                labels[group] = -1;
            }
        }
    }
}
