using MathNet.Numerics.Distributions;
using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>Foretells the default interval of L50, by jackknife or double bootstrap, for a trial of any size.</summary>
/// <param name="Variance">What one haul brings.</param>
/// <param name="Fish">The fish measured in such a haul.</param>
/// <param name="Level">The confidence level.</param>
internal sealed record Forecast(HaulVariance Variance, double Fish, double Level)
{
    public const int MostHauls = 1000;

    /// <summary>The width of an interval from two hauls is too much a matter of luck to plan on.</summary>
    public const int FewestUnits = 3;

    /// <summary>The hauls that are already made.</summary>
    public int Done { get; init; }

    /// <summary>The hauls in a block, where blocks are the independent units.</summary>
    public double HaulsInUnit { get; init; } = 1;

    /// <summary>The degrees of freedom with which the variance is known.</summary>
    public double KnownDf { get; init; } = 1e4;

    /// <summary>
    /// By what share a real interval is wider than the linear formula's, times the hauls at which that was seen. It
    /// comes from the curvature of the fit, so it fades as hauls are added.
    /// </summary>
    public double Excess { get; init; }

    /// <summary>
    /// The standard deviation of the log of an interval's width between rehearsed trials, times the root of their
    /// hauls.
    /// </summary>
    public double Scatter { get; init; }

    /// <summary>No smaller trial is advised, whatever the formula says.</summary>
    public int Fewest { get; init; } = FewestUnits;

    /// <summary>From the hauls of a fit. Null when it gives no variance.</summary>
    public static Forecast? Of(SelectionFit fit, double level) =>
        HaulVariance.Of(fit.Fitted?.Solution) is { } variance && HaulVariance.CountOf(fit.Sample) is var hauls
            ? new(variance, fit.Sample.Fish / hauls, level)
            {
                Done = hauls,
                HaulsInUnit = (double)hauls / fit.Sample.Units,
            }
            : null;

    /// <summary>Half the width of the interval, when each haul still to come has so many fish measured.</summary>
    public double HalfWidth(int hauls, double fish, double inflation = 1) =>
        Tails.T(Level, Df(hauls)) * Errors(hauls, fish, inflation).Reported;

    /// <summary>
    /// The chance that a t test on two such trials shows a difference, by the normal approximation to the noncentral t.
    /// </summary>
    public double Power(int hauls, double fish, double difference)
    {
        var (actual, reported) = Errors(hauls, fish, inflation: 1);
        var df = 2 * Df(hauls);
        var threshold = Tails.T(Level, df) * Math.Sqrt(2) * reported;
        var spread = Math.Sqrt((2 * actual * actual) + (threshold * threshold / (2 * df)));
        return Normal.CDF(0, 1, (difference - (threshold * (1 - (1 / (4 * df))))) / spread);
    }

    /// <summary>The fewest hauls in all that reach a goal; null when <see cref="MostHauls"/> do not.</summary>
    /// <param name="goal">The goal.</param>
    /// <param name="fish">The fish measured in each haul to come.</param>
    /// <param name="assurance">If given, a precision allows for hauls that turn out more variable than all but this
    /// share of trials'.</param>
    public int? HaulsFor(PlanGoal goal, double fish, double? assurance = null)
    {
        var (low, high) = (Math.Max(Fewest, Done), Math.Max(MostHauls, Done));

        // The first bootstrap can be wider than the last jackknife, so the gain is steady only from there on.
        while (!IsBootstrapped(low) && !Reaches(low))
        {
            low++;
        }

        if (Reaches(low))
        {
            return low;
        }

        if (!Reaches(high))
        {
            return null;
        }

        return Halving.Whole(high, low, Reaches);

        bool Reaches(int hauls) =>
            goal.Power is { } power
                ? Power(hauls, fish, goal.Size) >= power
                : HalfWidth(hauls, fish, assurance is { } share ? Inflation(hauls, share) : 1) <= goal.Size;
    }

    private double Df(int hauls) => Math.Max(1, (hauls / HaulsInUnit) - 1);

    private bool IsBootstrapped(int hauls) => hauls / HaulsInUnit >= FittedModel.FewestToBootstrap - 1e-9;

    /// <summary>
    /// The variance of the hauls to come, over that expected of them, follows an F distribution, unless rehearsals
    /// scattered more.
    /// </summary>
    private double Inflation(int hauls, double assurance) =>
        (hauls - Math.Max(1, Done)) / HaulsInUnit is var df and > 0
            ? Math.Max(
                1 + (df / Df(hauls) * (FisherSnedecor.InvCDF(Math.Max(1, df), KnownDf, assurance) - 1)),
                Math.Exp(2 * Normal.InvCDF(0, 1, assurance) * Scatter / Math.Sqrt(hauls))
            )
            : 1;

    /// <summary>
    /// The standard error of the pooled L50, in which a haul weighs as its fish do; and the error that is
    /// reported, which for the double bootstrap is larger because it draws the fish of each haul again.
    /// </summary>
    private (double Actual, double Reported) Errors(int hauls, double fish, double inflation)
    {
        var (more, weight) = (hauls - Done, fish / Fish);
        var total = Done + (more * weight);
        var within = Variance.Within / total;
        var whole = inflation * (within + (Variance.Between * (Done + (more * weight * weight)) / (total * total)));
        var curvature = Math.Max(0.5, 1 + (Excess / total));
        var again = IsBootstrapped(hauls) ? within * (1 + (1 / Df(hauls))) : 0;
        return (curvature * Math.Sqrt(whole), curvature * Math.Sqrt(whole + again));
    }
}
