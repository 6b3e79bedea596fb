using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Wording;

namespace Ogive.Mixed;

/// <summary>
/// The errors of a mixed model's coefficients: the inverse curvature times H/(H − p) for H hauls and p coefficients of
/// one mean, with Student's t on H − p. When a few hauls carry most of the weight, a variance that came out too small
/// would go unnoticed, so the degrees of freedom count only as many hauls as the weights are worth.
/// </summary>
internal sealed class MixedUncertainty : DeltaUncertainty
{
    private readonly MixedStructure structure;
    private readonly double[] dfs;
    private readonly double level;
    private readonly int blocks;

    private MixedUncertainty(MixedSolution solution, SmallMatrix? covariance, double level, double[] dfs, int blocks)
        : base(solution.Coefficients, covariance?.Cells, level, df: dfs.Min()) =>
        (structure, Matrix, this.level, this.dfs, this.blocks) = (solution.Structure, covariance, level, dfs, blocks);

    /// <summary>The covariance of the coefficients; null when there is none.</summary>
    public SmallMatrix? Matrix { get; }

    public override Text Description =>
        blocks > 1
            ? MixedModelText.BlockIntervals(level, blocks, dfs.Min(), dfs.Max())
            : MixedModelText.Intervals(level, dfs.Min(), dfs.Max());

    /// <summary>Works out the errors.</summary>
    /// <param name="solution">The fit, which has more hauls than coefficients in any one mean.</param>
    /// <param name="blocks">The places of the hauls in each block. Hauls of one block may be alike.</param>
    /// <param name="level">The confidence level.</param>
    public static MixedUncertainty Of(MixedSolution solution, IReadOnlyList<int[]> blocks, double level)
    {
        var (rows, hauls) = (solution.Structure.Rows, solution.Hauls.Count);
        var widening = (double)hauls / (hauls - rows[0].Length);
        SmallMatrix? covariance = solution.Covariance is { } plain ? widening * plain : null;
        var isBlocked = blocks.Count > 1 && blocks.Count < hauls;
        var units = isBlocked ? blocks : [.. Enumerable.Range(0, hauls).Select(haul => new[] { haul })];

        // A predictor that changes within blocks costs none of their degrees of freedom.
        var spent = Enumerable
            .Range(0, rows[0].Length)
            .Count(column => units.All(unit => unit.All(haul => rows[haul][column] == rows[unit[0]][column])));
        return new(
            solution,
            isBlocked && covariance is { } least ? BlockJackknife.Covariance(solution, blocks, least) : covariance,
            level,
            Array.ConvertAll(EffectiveUnits(solution, units), count => Math.Max(1, Math.Round(count) - spent)),
            isBlocked ? blocks.Count : 0
        );
    }

    public override Estimate Of(Quantity quantity) =>
        new DeltaUncertainty(Theta, Matrix?.Cells, level, df: DfOf(quantity.Value)).Of(quantity);

    public override BandPoint[] Band(Trace trace, IReadOnlyList<double> lengths) =>
        Array.ConvertAll(base.Band(trace, lengths), point =>
            Of(trace.At(point.Length)) is { Lower: { } lower, Upper: { } upper }
                ? new(
                    point.Length,
                    point.Value,
                    lower,
                    upper,
                    point.SimultaneousLower ?? double.NaN,
                    point.SimultaneousUpper ?? double.NaN
                )
                : point
        );

    /// <summary>For each haul parameter, (Σw)²/Σw² over the units' parts w in the variance of its mean.</summary>
    private static double[] EffectiveUnits(MixedSolution solution, IReadOnlyList<int[]> units)
    {
        var size = solution.Structure.Parameters.Count;
        var (weights, total) = (new SmallMatrix[units.Count], new SmallMatrix(size, size));
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] = new(size, size);
            Array.ForEach(units[i], haul => weights[i].Add(1, solution.WeightOf(haul)));
            total.Add(1, weights[i]);
        }

        var held = new bool[size];
        for (var k = 0; k < size; k++)
        {
            held[k] = solution.Structure.PlaceOf(k) is var place && (place < 0 || solution.Held[place]);
        }

        var variance = total.Inverse(held) ?? new(size, size);
        var (squares, counts) = (new double[size], new double[size]);
        foreach (var weight in weights)
        {
            var part = variance * weight * variance;
            for (var k = 0; k < size; k++)
            {
                squares[k] += part[k, k] * part[k, k];
            }
        }

        for (var k = 0; k < size; k++)
        {
            counts[k] = squares[k] > 0 ? variance[k, k] * variance[k, k] / squares[k] : units.Count;
        }

        return counts;
    }

    /// <summary>The harmonic mean of the parameters' degrees of freedom, by their parts in a variance.</summary>
    private double DfOf(Formula formula)
    {
        var slopes = new double[Theta.Length];
        Quantity.Differentiate(formula, Theta, slopes);
        var (parts, shares) = (0.0, 0.0);
        for (var i = 0; i < slopes.Length; i++)
        {
            var part = slopes[i] * slopes[i] * (Matrix?[i, i] ?? 0);
            (parts, shares) = (parts + part, shares + (part / dfs[structure.Coefficients[i].Parameter]));
        }

        return shares > 0 ? parts / shares : Df;
    }
}
