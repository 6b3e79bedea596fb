using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>
/// What a mixed model would change, foreseen from one pass over the fish: each haul's shift along the pooled curve is
/// one step of scoring, and the variance of the shifts is DerSimonian and Laird's moment estimate.
/// </summary>
/// <param name="ErrorRatio">The error of the pooled L50 over that of the mixed model.</param>
/// <param name="RangeRatio">The pooled SR over a typical haul's.</param>
internal sealed record PoolingForecast(double ErrorRatio, double RangeRatio)
{
    /// <summary>
    /// Averaging logistic curves whose L50 has variance v adds about this many times v to the square of their SR.
    /// </summary>
    private const double Flattening = 1.67;

    /// <summary>Null for a fit that is not one S-shaped curve, or whose hauls show nothing of its place.</summary>
    /// <param name="pooled">The pooled fit.</param>
    /// <param name="l50Sd">The standard deviation of L50 between hauls, if a mixed model has given it.</param>
    public static PoolingForecast? Of(SelectionFit pooled, double? l50Sd = null)
    {
        if (pooled.Fitted is not { Solution.Likelihood.Design: SelectionDesign design } model)
        {
            return null;
        }

        var shifts = new List<Shift>();
        var (total, squares, score, spread) = (0.0, 0.0, 0.0, 0.0);
        for (var haul = 0; haul < model.Sample.Hauls.Count; haul++)
        {
            if (ShiftOf(haul, design, model) is { Information: > 1e-9 } shift)
            {
                shifts.Add(shift);
                (total, squares) = (total + shift.Information, squares + (shift.Information * shift.Information));
                (score, spread) = (score + shift.Score, spread + (shift.Score * shift.Score / shift.Information));
            }
        }

        if (shifts.Count < 2)
        {
            return null;
        }

        var scoresPerLength = model.Theta[1] / model.Sample.Axis.Spread;
        var excess = spread - (score * score / total) - (shifts.Count - 1);
        var between = l50Sd is { } sd
            ? Math.Pow(sd * scoresPerLength, 2)
            : Math.Max(0, excess / (total - (squares / total)));
        var (weights, pooledVariance, mixedPrecision) = (0.0, 0.0, 0.0);
        foreach (var shift in shifts)
        {
            var (weight, variance) = (shift.Information * shift.Raising, between + (1 / shift.Information));
            weights += weight;
            pooledVariance += weight * weight * variance;
            mixedPrecision += 1 / variance;
        }

        var rangeInScores = design.Curve.InnerRange(model.Theta) * scoresPerLength;
        var left = 1 - (Flattening * between / (rangeInScores * rangeInScores));
        return new(Math.Sqrt(pooledVariance * mixedPrecision) / weights, 1 / Math.Sqrt(Math.Max(left, 0)));
    }

    /// <summary>A haul's score and information for the curve's intercept, with any split free to be its own.</summary>
    private static Shift ShiftOf(int haul, SelectionDesign design, FittedModel model)
    {
        var (sample, size) = (model.Sample, design.Bounds.Length);
        var (weights, efforts) = (new Weights(2, size), sample.EffortsAround(haul));
        var (score, information, levelScore, level, shared) = (0.0, 0.0, 0.0, 0.0, 0.0);
        var (measured, raised) = (0.0, 0.0);
        for (var (row, end) = sample.RowsOf(haul); row < end; row++)
        {
            weights.Clear();
            design.Weigh(sample.Lengths[row], haul, model.Theta, weights);
            var odds = efforts[0] / efforts[1] * OddsOfMeasuring(sample, row, model.Subsampling);
            var share = Precise.Logistic(weights.Logs[0] - weights.Logs[1] + Math.Log(odds));
            var (fish, slope) = (
                sample.Counts[2 * row] + sample.Counts[(2 * row) + 1],
                weights.Slopes[0] - weights.Slopes[size]
            );
            var (residual, variance) = (sample.Counts[2 * row] - (fish * share), fish * share * (1 - share));
            (score, information) = (score + (residual * slope), information + (variance * slope * slope));
            (levelScore, level, shared) = (levelScore + residual, level + variance, shared + (variance * slope));
            (measured, raised) = (measured + fish, raised + sample.Raised(2 * row) + sample.Raised((2 * row) + 1));
        }

        var taken = design is PairedDesign { Split.Size: > 0 } ? shared / level : 0;
        return new(
            score - (taken * levelScore),
            information - (taken * shared),
            model.Subsampling == Subsampling.Raise ? raised / measured : 1
        );
    }

    private static double OddsOfMeasuring(Sample sample, int row, Subsampling subsampling) =>
        subsampling == Subsampling.Ignore ? 1 : sample.Fractions[2 * row] / sample.Fractions[(2 * row) + 1];

    /// <param name="Score">The slope of the haul's log-likelihood.</param>
    /// <param name="Information">Its expected curvature.</param>
    /// <param name="Raising">What its weight in the pooled fit is multiplied by.</param>
    private sealed record Shift(double Score, double Information, double Raising);
}
