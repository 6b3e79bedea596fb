using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>The marginal log-likelihood at some working parameters, its exact slope, and each haul's mode.</summary>
internal sealed record MarginalPoint(double[] Working, double Value, SmallMatrix Score, HaulMode[] Hauls);

/// <summary>The likelihood of a mixed model, with each haul's departure integrated out. It serves one thread.</summary>
/// <param name="structure">What varies, and what the means follow.</param>
/// <param name="hauls">Each haul's log-likelihood.</param>
/// <param name="observed">Whether Laplace's approximation takes the observed curvature, and not the expected.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class MarginalLikelihood(
    MixedStructure structure,
    IReadOnlyList<IObjective> hauls,
    bool observed,
    CancellationToken cancellation
)
{
    public MixedStructure Structure => structure;

    public bool IsObserved => observed;

    /// <summary>Null where some haul has no mode.</summary>
    /// <param name="working">The coefficients and loadings.</param>
    /// <param name="near">A point close by, from whose modes to search.</param>
    public MarginalPoint? At(double[] working, MarginalPoint? near)
    {
        cancellation.ThrowIfCancellationRequested();
        var (coefficients, loadings) = (structure.Coefficients, structure.LoadingsOf(working));
        var (value, score, modes) = (0.0, new SmallMatrix(working.Length, 1), new HaulMode[hauls.Count]);
        for (var haul = 0; haul < modes.Length; haul++)
        {
            var (row, integral) = (structure.Rows[haul], new HaulIntegral(hauls[haul], structure.Varying, observed));
            if (integral.Find(structure.Mean(working, row), loadings, near?.Hauls[haul]) is not { } mode)
            {
                return null;
            }

            (modes[haul], value) = (mode, value + mode.Value);
            for (var i = 0; i < coefficients.Length; i++)
            {
                var k = coefficients[i].Parameter;
                score[i] += (mode.Score[k] + mode.Skew[k]) * row[coefficients[i].Column];
            }
        }

        var byLoadings = SlopeByVariance(modes) * loadings;
        for (var i = coefficients.Length; i < working.Length; i++)
        {
            score[i] = byLoadings[structure.Cells[i].Parameter, structure.Cells[i].Column];
        }

        return double.IsFinite(value + score.Largest) ? new(working, value, score, modes) : null;
    }

    /// <summary>
    /// Minus the second derivatives, were each haul's likelihood normal about its mode. That costs no further look at
    /// the fish, and is near enough to steer by.
    /// </summary>
    public SmallMatrix RoughCurvature(MarginalPoint point)
    {
        var (cells, first) = (structure.Cells, structure.Coefficients.Length);
        var loadings = structure.LoadingsOf(point.Working);
        var (curvature, turned) = (new SmallMatrix(cells.Length, cells.Length), loadings.Transposed);
        for (var haul = 0; haul < point.Hauls.Length; haul++)
        {
            var (score, weight) = (point.Hauls[haul].Score, point.Hauls[haul].Weight);
            var (u, weighted) = (turned * score, weight * loadings);
            var (shifts, inner) = (new SmallMatrix(loadings.Rows, cells.Length), turned * weighted);
            for (var i = 0; i < cells.Length; i++)
            {
                var (k, column) = (cells[i].Parameter, cells[i].Column);
                shifts[k, i] = i < first ? structure.Rows[haul][column] : u[column];
                for (var other = 0; i >= first && other < loadings.Rows; other++)
                {
                    shifts[other, i] += loadings[other, column] * score[k];
                }

                for (var j = first; i >= first && j < cells.Length; j++)
                {
                    var (l, across) = (cells[j].Parameter, cells[j].Column);
                    curvature[i, j] -=
                        (weight[k, l] * inner[column, across]) + (weighted[k, across] * weighted[l, column]);
                }
            }

            curvature.Add(1, shifts.Transposed * (weight * shifts));
        }

        var byVariance = SlopeByVariance(point.Hauls);
        for (var i = first; i < cells.Length; i++)
        {
            for (var j = first; j < cells.Length; j++)
            {
                curvature[i, j] -=
                    cells[i].Column == cells[j].Column ? byVariance[cells[i].Parameter, cells[j].Parameter] : 0;
            }
        }

        return curvature;
    }

    /// <summary>
    /// Minus the second derivatives by the coefficients, from differences of the exact slope; null if there are none.
    /// </summary>
    public SmallMatrix? CoefficientCurvature(MarginalPoint point)
    {
        const double ShareOfAnError = 0.005;
        var (size, rough) = (structure.Coefficients.Length, RoughCurvature(point));
        var curvature = new SmallMatrix(size, size);
        for (var i = 0; i < size; i++)
        {
            var reach = ShareOfAnError / Math.Sqrt(1 + Math.Abs(rough[i, i]));
            reach *= point.Working[i] + reach > structure.Cells[i].Bounds.Upper ? -1 : 1;
            double[] moved = [.. point.Working];
            moved[i] += reach;
            if (At(moved, point) is not { } beside)
            {
                return null;
            }

            for (var k = 0; k < size; k++)
            {
                curvature[i, k] = (point.Score[k] - beside.Score[k]) / reach;
            }
        }

        return 0.5 * (curvature + curvature.Transposed);
    }

    /// <summary>Twice the slope of the value by the covariance between hauls, ΛΛ′.</summary>
    private SmallMatrix SlopeByVariance(HaulMode[] modes)
    {
        var size = structure.Parameters.Count;
        var slope = new SmallMatrix(size, size);
        foreach (var mode in modes)
        {
            var (score, skew) = (mode.Score, mode.Skew);
            for (var k = 0; k < size; k++)
            {
                for (var l = 0; l < size; l++)
                {
                    slope[k, l] += (score[k] * (score[l] + skew[l])) + (skew[k] * score[l]) - mode.Weight[k, l];
                }
            }
        }

        return slope;
    }
}
