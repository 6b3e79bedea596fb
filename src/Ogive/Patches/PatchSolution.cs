using Ogive.Numerics;
using static Ogive.Patches.PatchLikelihood;

namespace Ogive.Patches;

/// <summary>The patch model at its maximum, with profile intervals.</summary>
internal sealed class PatchSolution
{
    /// <summary>An efficiency this low is none that an experiment could measure.</summary>
    private const double LeastEfficiency = 1e-4;

    /// <summary>With so little excess variance, the catches are Poisson counts.</summary>
    private const double LeastExcess = 1e-9;

    private static readonly double[] Starts = [0.01, 0.05, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9];

    private static readonly Bounds[] Limits = [Bounds.None, new(Math.Log(LeastEfficiency), 0), new(LeastExcess, 1e3)];

    private readonly double[] theta;
    private readonly double maximum;

    public PatchSolution(PatchLikelihood likelihood)
    {
        Likelihood = likelihood;
        var (score, information) = (new double[Size], new double[Size * Size]);
        theta = Starts.Select(likelihood.StartAt).MaxBy(start => likelihood.Evaluate(start, score, information))!;
        var optimiser = new Optimiser(likelihood, Limits);
        HasConverged = optimiser.Maximise(theta);
        maximum = optimiser.Value;
    }

    public PatchLikelihood Likelihood { get; }

    public bool HasConverged { get; }

    public double BestEfficiency => Math.Exp(theta[LogEfficiency]);

    public double BestDensity => Math.Exp(theta[LogDensity]);

    /// <summary>The coefficient of variation of a catch, beyond that of a count.</summary>
    public double Scatter => theta[Excess] > LeastExcess ? Math.Sqrt(theta[Excess]) : 0;

    /// <summary>Whether ground that was swept before gave less.</summary>
    public bool Declines => BestEfficiency > 10 * LeastEfficiency;

    public double Mean(int tow) => Likelihood.Mean(tow, theta);

    public double ResidualOf(int tow, double? caught) => Residual(caught ?? double.NaN, Mean(tow), theta[Excess]);

    /// <summary>Where the efficiency could be nothing, the density has no upper limit.</summary>
    public (Estimate Efficiency, Estimate Density) Estimates(double level)
    {
        var (drop, covariance) = (Math.Pow(Tails.Z(level), 2) / 2, new Optimiser(Likelihood, Limits).Covariance(theta));
        double ErrorOf(int parameter) =>
            covariance?[(parameter * Size) + parameter] is { } variance and > 0 ? Math.Sqrt(variance) : double.NaN;
        double LimitOf(int parameter, double end) =>
            Math.Exp(Limit(parameter, Math.Min(1, double.MaxNumber(ErrorOf(parameter), 1e-3)), end, drop));

        var least = LimitOf(LogEfficiency, Limits[LogEfficiency].Lower);
        var isClear = !double.IsNaN(least);
        const double FarAway = 30;
        return (
            new(
                BestEfficiency,
                BestEfficiency * ErrorOf(LogEfficiency),
                isClear ? least : 0,
                double.MinNumber(LimitOf(LogEfficiency, 0), 1)
            ),
            new(
                BestDensity,
                BestDensity * ErrorOf(LogDensity),
                LimitOf(LogDensity, theta[LogDensity] - FarAway),
                isClear ? LimitOf(LogDensity, theta[LogDensity] + FarAway) : null
            )
        );
    }

    /// <summary>Where the profile has dropped so far, on the way to some end; NaN if it has not by then.</summary>
    private double Limit(int parameter, double stride, double end, double drop)
    {
        var inside = (double[])theta.Clone();
        double[] Held(double value)
        {
            var (trial, bounds) = ((double[])inside.Clone(), (Bounds[])Limits.Clone());

            // The catches fix the product of the two far better than either.
            trial[parameter == LogDensity ? LogEfficiency : LogDensity] -= value - trial[parameter];
            bounds[parameter] = new(value, value);
            trial[LogEfficiency] = parameter == LogDensity ? Math.Min(trial[LogEfficiency], -1e-3) : value;
            var optimiser = new Optimiser(Likelihood, bounds);
            optimiser.Maximise(trial, 1e-9);
            return [.. trial, optimiser.Value - maximum + drop];
        }

        for (; inside[parameter] != end; stride *= 2)
        {
            var from = inside[parameter];
            var next = end > from ? Math.Min(from + stride, end) : Math.Max(from - stride, end);
            var held = Held(next);
            if (held[Size] < 0)
            {
                return Roots.Between(value => Math.Round(Held(value)[Size], 9), from, next);
            }

            inside = held[..Size];
        }

        return double.NaN;
    }
}
