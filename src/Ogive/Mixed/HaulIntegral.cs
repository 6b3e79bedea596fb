using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>
/// Integrates one haul's likelihood over its departure from the mean, by Laplace's method.
/// The likelihood need only give its exact slope: the next two derivatives are differences of that.
/// </summary>
/// <param name="likelihood">The haul's log-likelihood.</param>
/// <param name="varying">The places of the parameters that vary between hauls.</param>
/// <param name="observed">Whether the approximation takes the observed curvature, and not the expected.</param>
internal sealed class HaulIntegral(IObjective likelihood, int[] varying, bool observed)
{
    private const int MostSteps = 60;
    private const int MostHalvings = 25;

    /// <summary>The squared distance to the mode, in standard errors, that is made up for and not walked.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>Scoring crawls in a haul of few fish, so the curvature is measured afresh this often.</summary>
    private const int StepsOnOneCurvature = 5;

    private const double Reach = 3e-5;

    /// <summary>The log of the expected curvature over the observed from which a mode is degenerate.</summary>
    private const double MostFlattening = 3;

    /// <summary>Finds the mode; null if there is none.</summary>
    /// <param name="mean">The mean of the haul's parameters.</param>
    /// <param name="loadings">Λ, which turns a standard normal u into the haul's departure.</param>
    /// <param name="near">Its mode under a model much like this one, if that is known.</param>
    public HaulMode? Find(SmallMatrix mean, SmallMatrix loadings, HaulMode? near)
    {
        var prior = new Prior(mean, loadings);
        var excess = near is null ? new(mean.Rows, mean.Rows) : near.Curvature - near.Information;
        var here = At(prior, prior.Foresee(near));
        for (var count = 1; count <= MostSteps && double.IsFinite(here.Value); count++)
        {
            var pull = (prior.Turned * here.Score) - here.U;
            if ((prior.Spread(here.Information + excess) ?? prior.Spread(here.Information)) is not { } spread)
            {
                return null;
            }

            var step = spread * pull;
            if (step.Dot(pull) < Tolerance || count % StepsOnOneCurvature == 0)
            {
                var stencil = Measure(here);
                excess = stencil.Curvature - here.Information;
                if (prior.Spread(stencil.Curvature) is { } exact)
                {
                    step = exact * pull;
                    if (step.Dot(pull) < 2 * Tolerance)
                    {
                        return Finish(prior, here, stencil, exact, pull);
                    }
                }
            }

            if (Climb(prior, here, step) is not { } higher)
            {
                return null;
            }

            here = higher;
        }

        return null;
    }

    /// <summary>Laplace's formula at a point so near the mode that the last step can be allowed for.</summary>
    private HaulMode? Finish(Prior prior, Point near, Stencil stencil, SmallMatrix spread, SmallMatrix pull)
    {
        var (step, curvature) = (spread * pull, observed ? stencil.Curvature : near.Information);
        if ((observed ? spread : prior.Spread(curvature)) is not { } used)
        {
            return null;
        }

        var (move, covariance) = (prior.Loadings * step, prior.Loadings * used * prior.Turned);
        var tilt = observed ? ObservedTilt(near, covariance, stencil) : ExpectedTilt(near, covariance);
        var logWidth = used.LogDeterminant();
        return new(
            near.Value + (step.Dot(pull) / 2) + tilt.Dot(move) + (logWidth / 2),
            near.Parameters + move,
            near.Score - (stencil.Curvature * move),
            curvature,
            near.Information,
            covariance,
            tilt - (stencil.Curvature * (prior.Loadings * (spread * (prior.Turned * tilt))))
        )
        {
            IsDegenerate = logWidth + prior.Precision(near.Information).LogDeterminant() > MostFlattening,
        };
    }

    private Point? Climb(Prior prior, Point from, SmallMatrix step)
    {
        var share = Math.Min(1, 1 / (prior.Loadings * step).Largest);
        for (var halving = 0; halving < MostHalvings; halving++, share /= 2)
        {
            var trial = At(prior, from.U.Plus(share, step));
            if (trial.Value > from.Value - (1e-13 * Math.Abs(from.Value)))
            {
                return trial;
            }
        }

        return null;
    }

    private Point At(Prior prior, SmallMatrix u)
    {
        var parameters = (prior.Loadings * u).Add(1, prior.Mean);
        var (score, information) = (new SmallMatrix(u.Rows, 1), new SmallMatrix(u.Rows, u.Rows));
        var value = likelihood.Evaluate(parameters.Cells, score.Cells, information.Cells);
        return new(u, parameters, value - (u.Dot(u) / 2), score, information);
    }

    /// <summary>The score a little way along one parameter, or along two at once.</summary>
    private SmallMatrix ScoreBeside(Point point, double reach, int first, int second)
    {
        var size = point.U.Rows;
        Span<double> moved = stackalloc double[size];
        point.Parameters.Cells.CopyTo(moved);
        moved[first] += reach;
        moved[second] += second == first ? 0 : reach;
        var score = new SmallMatrix(size, 1);
        likelihood.Evaluate(moved, score.Cells, stackalloc double[size * size]);
        return score;
    }

    /// <summary>
    /// The observed curvature. Between two parameters that do not vary the expected stands in, as there it only steers
    /// the search.
    /// </summary>
    private Stencil Measure(Point point)
    {
        var curvature = point.Information.Copy();
        var (above, bends) = (new SmallMatrix[varying.Length], new SmallMatrix[varying.Length]);
        for (var a = 0; a < varying.Length; a++)
        {
            var k = varying[a];
            above[a] = ScoreBeside(point, Reach, k, k);
            var below = ScoreBeside(point, -Reach, k, k);
            for (var i = 0; i < curvature.Rows; i++)
            {
                curvature[i, k] = curvature[k, i] = (below[i] - above[a][i]) / (2 * Reach);
            }

            bends[a] = below.Add(1, above[a]).Add(-2, point.Score);
        }

        return new(curvature, above, bends);
    }

    /// <summary>The slope, by the haul's parameters, of minus half the log determinant in Laplace's formula.</summary>
    private SmallMatrix ObservedTilt(Point point, SmallMatrix covariance, Stencil stencil)
    {
        var tilt = new SmallMatrix(point.U.Rows, 1);
        for (var a = 0; a < varying.Length; a++)
        {
            tilt.Add(covariance[varying[a], varying[a]] / (2 * Reach * Reach), stencil.Bends[a]);
            for (var b = 0; b < a; b++)
            {
                var twist = ScoreBeside(point, Reach, varying[a], varying[b])
                    .Add(-1, stencil.ScoresAbove[a])
                    .Add(-1, stencil.ScoresAbove[b])
                    .Add(1, point.Score);
                tilt.Add(covariance[varying[a], varying[b]] / (Reach * Reach), twist);
            }
        }

        return tilt;
    }

    /// <summary>
    /// The same for the expected curvature. It looks downward, as a share of the fish may stand at 1.
    /// </summary>
    private SmallMatrix ExpectedTilt(Point point, SmallMatrix covariance)
    {
        const double Back = 1e-7;
        var size = point.U.Rows;
        var (tilt, information) = (new SmallMatrix(size, 1), new SmallMatrix(size, size));
        for (var k = 0; k < size; k++)
        {
            var moved = point.Parameters.Copy();
            moved[k] -= Back;
            likelihood.Evaluate(moved.Cells, new double[size], information.Cells);
            tilt[k] = covariance.Dot(information - point.Information) / (2 * Back);
        }

        return tilt;
    }

    /// <summary>
    /// The curvature, with the score above and its second difference along each parameter that varies.
    /// </summary>
    private sealed record Stencil(SmallMatrix Curvature, SmallMatrix[] ScoresAbove, SmallMatrix[] Bends);

    /// <summary>A departure u, with the log-likelihood less u′u/2 as its value.</summary>
    private sealed record Point(
        SmallMatrix U,
        SmallMatrix Parameters,
        double Value,
        SmallMatrix Score,
        SmallMatrix Information
    );

    private sealed record Prior(SmallMatrix Mean, SmallMatrix Loadings)
    {
        /// <summary>A departure so far out that the normal likelihood which foresaw it cannot be trusted.</summary>
        private const double Wild = 8;

        public SmallMatrix Turned { get; } = Loadings.Transposed;

        public SmallMatrix Precision(SmallMatrix curvature) =>
            SmallMatrix.Identity(Mean.Rows).Add(1, Turned * curvature * Loadings);

        /// <summary>The covariance of u; null where the curvature is not that of a maximum.</summary>
        public SmallMatrix? Spread(SmallMatrix curvature) => Precision(curvature).Inverse();

        /// <summary>Where the mode would be, were the haul's likelihood normal about an earlier one.</summary>
        public SmallMatrix Foresee(HaulMode? near) =>
            near is not null
            && Spread(near.Curvature) is { } spread
            && spread * (Turned * (near.Curvature * (near.Parameters - Mean)).Add(1, near.Score))
                is { Largest: < Wild } u
                ? u
                : new(Mean.Rows, 1);
    }
}
