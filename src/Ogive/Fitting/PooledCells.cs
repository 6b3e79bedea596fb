namespace Ogive.Fitting;

/// <summary>
/// Joins each compartment's neighbouring length classes until their count is far from empty. The fitted model decides
/// where, so a stray fish cannot.
/// </summary>
internal sealed class PooledCells
{
    /// <summary>From this variance on, a count is near enough to normal.</summary>
    public const double LeastVariance = 5;

    /// <summary>More pools than this would only thin out a misfit, and slow the test.</summary>
    private const int MostPools = 200;

    private readonly int compartments;
    private readonly int[] pools;

    /// <summary>Pools the cells.</summary>
    /// <param name="lengths">The length of each group of rows, in rising order.</param>
    /// <param name="variances">The variance of each count, at group × compartments + compartment.</param>
    /// <param name="compartments">How many there are.</param>
    public PooledCells(double[] lengths, double[] variances, int compartments)
    {
        (this.compartments, pools) = (compartments, new int[variances.Length]);
        for (var least = LeastVariance; Count == 0 || Count > Math.Max(MostPools, compartments); least *= 2)
        {
            Count = 0;
            for (var j = 0; j < compartments; j++)
            {
                Pool(j, lengths, variances, least);
            }
        }
    }

    public int Count { get; private set; }

    public int Of(int group, int compartment) => pools[(group * compartments) + compartment];

    /// <summary>What is left over at the end joins the last pool.</summary>
    private void Pool(int compartment, double[] lengths, double[] variances, double least)
    {
        var (left, held) = (0.0, 0.0);
        for (var cell = compartment; cell < variances.Length; cell += compartments)
        {
            left += variances[cell];
        }

        for (int group = 0, cell = compartment; group < lengths.Length; group++, cell += compartments)
        {
            if (held >= least && left >= least && lengths[group] > lengths[group - 1])
            {
                (Count, held) = (Count + 1, 0);
            }

            (pools[cell], held, left) = (Count, held + variances[cell], left - variances[cell]);
        }

        Count++;
    }
}
