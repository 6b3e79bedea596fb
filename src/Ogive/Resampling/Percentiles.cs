using MathNet.Numerics.Distributions;
using Ogive.Numerics;

namespace Ogive.Resampling;

/// <summary>Intervals from bootstrap replicates.</summary>
internal static class Percentiles
{
    /// <summary>
    /// Beyond this share of replicates without a value, those that have one no longer describe the uncertainty.
    /// </summary>
    public const double MostUndefined = 0.05;

    /// <summary>
    /// The tail probability to cut at. Resampling few units understates their spread and ignores that it is itself
    /// estimated, so the tail is moved out to where a t interval would have it.
    /// </summary>
    public static double ExpandedTail(double level, int units) =>
        units < 2 ? (1 - level) / 2 : Normal.CDF(0, 1, -Math.Sqrt(units / (units - 1.0)) * Tails.T(level, units - 1));

    /// <summary>
    /// The estimate with the standard deviation and percentiles of its replicates, which are reordered.
    /// </summary>
    public static Estimate Summarise(double value, Span<double> replicates, double tail)
    {
        var defined = 0;
        var sum = 0.0;
        foreach (var replicate in replicates)
        {
            if (double.IsFinite(replicate))
            {
                replicates[defined++] = replicate;
                sum += replicate;
            }
        }

        if (!double.IsFinite(value) || defined < 2 || defined < (1 - MostUndefined) * replicates.Length)
        {
            return new(value);
        }

        replicates = replicates[..defined];
        var squares = 0.0;
        foreach (var replicate in replicates)
        {
            squares += (replicate - (sum / defined)) * (replicate - (sum / defined));
        }

        return new(
            value,
            Math.Sqrt(squares / (defined - 1)),
            Quantile(replicates, tail),
            Quantile(replicates, 1 - tail)
        );
    }

    /// <summary>
    /// The value at rank (n + 1) × probability, which leaves that probability below it on average. The values, none of
    /// them NaN, are reordered but not sorted: bands need too many quantiles for that.
    /// </summary>
    public static double Quantile(Span<double> values, double probability)
    {
        var rank = Math.Clamp(((values.Length + 1) * probability) - 1, 0, values.Length - 1);
        var below = (int)rank;
        Select(values, below);
        if (rank == below)
        {
            return values[below];
        }

        var next = double.PositiveInfinity;
        foreach (var value in values[(below + 1)..])
        {
            next = value < next ? value : next;
        }

        return values[below] + ((rank - below) * (next - values[below]));
    }

    /// <summary>
    /// Hoare's selection: puts the value of this rank in its place, with none larger before it and none smaller after.
    /// </summary>
    private static void Select(Span<double> values, int rank)
    {
        for (int low = 0, high = values.Length - 1; low < high; )
        {
            var pivot = values[rank];
            var (i, j) = (low, high);
            while (i <= j)
            {
                while (values[i] < pivot)
                {
                    i++;
                }

                while (pivot < values[j])
                {
                    j--;
                }

                if (i <= j)
                {
                    (values[i], values[j]) = (values[j], values[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }

            (low, high) = (j < rank ? i : low, rank < i ? j : high);
        }
    }
}
