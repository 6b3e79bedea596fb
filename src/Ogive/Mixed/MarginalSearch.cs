using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>
/// Climbs a marginal likelihood by Newton's method on its rough curvature, and near the top by BFGS. The fitter's
/// <see cref="Optimiser"/> will not do here: it needs a curvature that is never negative, and cheap values.
/// </summary>
internal static class MarginalSearch
{
    private const int MostSteps = 100;
    private const int MostRetreats = 10;
    private const int RoughSteps = 5;

    /// <summary>The squared distance to the maximum, in standard errors, at which the search ends.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>The same, where rounding lets it go no further.</summary>
    private const double NearEnough = 1e-4;

    /// <summary>The same, from which it is plain how high the search will end.</summary>
    private const double PlainToSee = 1e-3;

    private const double LongestStep = 0.7;

    /// <summary>
    /// The maximum that a start leads to; null if it leads to none, or to none above the best so far.
    /// </summary>
    public static MarginalPoint? Climb(MarginalLikelihood likelihood, double[] start, MarginalPoint? best = null)
    {
        if (likelihood.At(start, null) is not { } here)
        {
            return null;
        }

        var cells = likelihood.Structure.Cells;
        SmallMatrix? learnt = null;
        for (var count = 0; count < MostSteps && !Array.Exists(here.Hauls, haul => haul.IsDegenerate); count++)
        {
            var (step, curvature) = Newton(learnt ?? likelihood.RoughCurvature(here), here, cells);
            var distance = step.Dot(here.Score);
            if (distance < PlainToSee && here.Value < best?.Value + Tolerance)
            {
                return null;
            }

            if (distance < Tolerance)
            {
                return here;
            }

            if (Advance(likelihood, here, step) is { } next)
            {
                learnt = count < RoughSteps || distance > 1 ? null : Learn(curvature, here, next);
                here = next;
            }
            else if (distance < NearEnough || learnt is null)
            {
                return distance < NearEnough ? here : null;
            }
            else
            {
                learnt = null;
            }
        }

        return null;
    }

    /// <summary>
    /// The step, and the curvature that it was taken on. Where the surface bends upward it is treated as bending down
    /// as much, which leads away from a saddle.
    /// </summary>
    private static (SmallMatrix Step, SmallMatrix Curvature) Newton(
        SmallMatrix curvature,
        MarginalPoint here,
        MixedStructure.Cell[] cells
    )
    {
        var (size, step, held) = (cells.Length, here.Score.Copy(), new bool[cells.Length]);
        for (var i = 0; i < size; i++)
        {
            held[i] = step[i] > 0 ? here.Working[i] >= cells[i].Bounds.Upper : here.Working[i] <= cells[i].Bounds.Lower;
            step[i] = held[i] ? 0 : step[i];
        }

        Cholesky.Hold(curvature.Cells, size, held);
        var factor = new SmallMatrix(size, size);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var rest = curvature[i, j];
                for (var k = 0; k < j; k++)
                {
                    rest -= factor[i, k] * factor[j, k];
                }

                var least = 1e-6 * (1 + Math.Abs(curvature[i, i]));
                factor[i, j] = j < i ? rest / factor[j, j] : Math.Sqrt(Math.Max(Math.Abs(rest), least));
            }
        }

        Cholesky.Solve(factor.Cells, step.Cells);
        return (step, factor * factor.Transposed);
    }

    private static MarginalPoint? Advance(MarginalLikelihood likelihood, MarginalPoint from, SmallMatrix step)
    {
        var share = Math.Min(1, LongestStep / step.Largest);
        for (var retreat = 0; retreat < MostRetreats; retreat++, share /= 3)
        {
            var trial = new double[step.Rows];
            for (var i = 0; i < trial.Length; i++)
            {
                trial[i] = likelihood.Structure.Cells[i].Bounds.Clamp(from.Working[i] + (share * step[i]));
            }

            if (likelihood.At(trial, from) is { } next && next.Value > from.Value)
            {
                return next;
            }
        }

        return null;
    }

    /// <summary>The BFGS update; null where the step met no downward bend.</summary>
    private static SmallMatrix? Learn(SmallMatrix curvature, MarginalPoint from, MarginalPoint to)
    {
        var (step, change) = (SmallMatrix.Column(to.Working) - SmallMatrix.Column(from.Working), from.Score - to.Score);
        var foreseen = curvature * step;
        return change.Dot(step) > 0
            ? curvature
                .Plus(1 / change.Dot(step), change * change.Transposed)
                .Add(-1 / foreseen.Dot(step), foreseen * foreseen.Transposed)
            : null;
    }
}
