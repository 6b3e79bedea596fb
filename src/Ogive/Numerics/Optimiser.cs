namespace Ogive.Numerics;

/// <summary>
/// Fisher scoring within bounds, damped as Levenberg and Marquardt do when a step fails. It allocates only when
/// constructed, and serves one thread.
/// </summary>
internal sealed class Optimiser
{
    private const int MostSteps = 400;

    /// <summary>Scoring crawls when the model fits badly; from this step on, Newton's method is tried first.</summary>
    private const int NewtonFrom = 15;

    /// <summary>The steps over which progress is judged.</summary>
    private const int Stretch = 5;

    private const double NoInformation = 1e-30;

    private readonly IObjective objective;
    private readonly Bounds[] bounds;
    private readonly int size;
    private readonly bool[] held;
    private readonly double[] step;
    private readonly double[] trial;
    private readonly double[] factor;
    private readonly double[] observed;
    private double[] score;
    private double[] information;
    private double[] trialScore;
    private double[] trialInformation;

    public Optimiser(IObjective objective, Bounds[] bounds)
    {
        this.objective = objective;
        this.bounds = bounds;
        size = bounds.Length;
        held = new bool[size];
        (step, trial, score, trialScore) = (new double[size], new double[size], new double[size], new double[size]);
        var square = size * size;
        (factor, observed, information, trialInformation) = (
            new double[square],
            new double[square],
            new double[square],
            new double[square]
        );
    }

    /// <summary>The objective where the last search ended.</summary>
    public double Value { get; private set; }

    /// <summary>Climbs from <paramref name="theta"/>, in place, and says whether it reached a maximum.</summary>
    /// <param name="theta">The start, and then the end.</param>
    /// <param name="tolerance">The squared distance to the maximum, in standard errors, at which one last step is
    /// taken.</param>
    public bool Maximise(Span<double> theta, double tolerance = 1e-11)
    {
        for (var i = 0; i < size; i++)
        {
            theta[i] = bounds[i].Clamp(theta[i]);
        }

        Value = objective.Evaluate(theta, score, information);
        var (damping, earlier) = (0.0, double.NegativeInfinity);
        for (var count = 0; count < MostSteps && double.IsFinite(Value); count++)
        {
            HoldWhatCannotMove(theta);
            var curvature =
                count >= NewtonFrom && Solve(ObservedInformation(theta, bothSides: false), 0) ? observed : information;
            if (
                Solve(curvature, 0)
                && Slope() is var distance
                && distance < Math.Max(tolerance, 1e-14 * Math.Abs(Value))
            )
            {
                Finish(theta, distance);
                return true;
            }

            // Along a ridge that the data cannot tell apart, the search could creep on for ever and gain nothing.
            if (count % Stretch == 0)
            {
                if (Value - earlier < Stretch * tolerance && count >= NewtonFrom)
                {
                    return true;
                }

                earlier = Value;
            }

            if (!Climb(theta, curvature, ref damping))
            {
                return IsLevel();
            }
        }

        return double.IsFinite(Value) && IsLevel();
    }

    /// <summary>
    /// The covariance at a maximum, with parameters on a bound held there; null when the information is singular.
    /// </summary>
    public double[]? Covariance(ReadOnlySpan<double> theta, bool fromObserved = false)
    {
        objective.Evaluate(theta, score, information);
        for (var i = 0; i < size; i++)
        {
            held[i] = bounds[i].Touches(theta[i]);
        }

        return Cholesky.Invert(fromObserved ? ObservedInformation(theta, bothSides: true) : information, size, held);
    }

    private void HoldWhatCannotMove(ReadOnlySpan<double> theta)
    {
        for (var i = 0; i < size; i++)
        {
            held[i] =
                (theta[i] <= bounds[i].Lower && score[i] <= 0)
                || (theta[i] >= bounds[i].Upper && score[i] >= 0)
                || (information[(i * size) + i] < NoInformation && Math.Abs(score[i]) < 1e-12);
        }
    }

    private bool Solve(double[] curvature, double damping)
    {
        curvature.CopyTo(factor, 0);
        for (var i = 0; i < size; i++)
        {
            // The small ridge lets the search run along a flat valley.
            factor[(i * size) + i] += ((damping + 1e-10) * information[(i * size) + i]) + damping + 1e-14;
            step[i] = held[i] ? 0 : score[i];
        }

        Cholesky.Hold(factor, size, held);
        if (!Cholesky.Factor(factor, size))
        {
            return false;
        }

        Cholesky.Solve(factor, step);
        return true;
    }

    private bool Climb(Span<double> theta, double[] curvature, ref double damping)
    {
        for (; damping < 1e12; damping = Math.Max(8 * damping, 1e-5))
        {
            if (!Solve(curvature, damping))
            {
                continue;
            }

            var shrink = Math.Min(1, 1 / Stride(theta));
            for (var i = 0; i < size; i++)
            {
                trial[i] = bounds[i].Clamp(theta[i] + (shrink * step[i]));
            }

            var value = objective.Evaluate(trial, trialScore, trialInformation);
            if (value > Value && double.IsFinite(value))
            {
                var asPromised = value - Value > 0.1 * shrink * Slope();
                damping = asPromised ? (damping < 1e-9 ? 0 : damping / 10) : Math.Max(4 * damping, 1e-5);
                Value = value;
                trial.CopyTo(theta);
                (score, trialScore, information, trialInformation) = (trialScore, score, trialInformation, information);
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes the last step unchecked, unless it is a long one along a flat valley.</summary>
    private void Finish(Span<double> theta, double distance)
    {
        if (Stride(theta) < 0.01)
        {
            Value += distance / 2;
            for (var i = 0; i < size; i++)
            {
                theta[i] = bounds[i].Clamp(theta[i] + step[i]);
            }
        }
    }

    /// <summary>The length of the step, where 1 is the longest that can be trusted.</summary>
    private double Stride(ReadOnlySpan<double> theta)
    {
        var stride = 0.0;
        for (var i = 0; i < size; i++)
        {
            stride = Math.Max(stride, Math.Abs(step[i]) / (2 + Math.Abs(theta[i])));
        }

        return stride;
    }

    private double Slope()
    {
        var slope = 0.0;
        for (var i = 0; i < size; i++)
        {
            slope += step[i] * score[i];
        }

        return slope;
    }

    private bool IsLevel()
    {
        for (var i = 0; i < size; i++)
        {
            if (!held[i] && !(Math.Abs(score[i]) < 1e-3 * Math.Sqrt(1 + information[(i * size) + i])))
            {
                return false;
            }
        }

        return true;
    }

    private double[] ScoreAtTrial()
    {
        objective.Score(trial, trialScore, trialInformation);
        return trialScore;
    }

    /// <summary>
    /// Minus the Hessian, by differences of the exact gradient. One side is enough to steer by, at half the cost.
    /// </summary>
    private double[] ObservedInformation(ReadOnlySpan<double> theta, bool bothSides)
    {
        Array.Clear(observed);
        for (var i = 0; i < size; i++)
        {
            if (held[i])
            {
                continue;
            }

            var reach = (bothSides ? 1e-6 : 1e-8) * (1 + Math.Abs(theta[i]));
            var above = bounds[i].Clamp(theta[i] + reach);
            var below = bothSides || above == theta[i] ? bounds[i].Clamp(theta[i] - reach) : theta[i];
            theta.CopyTo(trial);
            for (var sign = -1; sign <= 1; sign += 2)
            {
                trial[i] = sign < 0 ? below : above;
                var gradient = trial[i] == theta[i] ? score : ScoreAtTrial();
                for (var k = 0; k < size; k++)
                {
                    observed[(i * size) + k] -= sign * gradient[k] / (above - below);
                }
            }
        }

        return observed;
    }
}
