using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>
/// Adds up strata into a total and its variance between tows. A stratum with one tow has no variance of its own, and
/// borrows the pooled coefficient of variation of the others.
/// </summary>
internal sealed class StratifiedTotal
{
    private double variance;
    private double squaredVariances;
    private double thirdMoment;
    private double loneSquares;
    private double relativeSquares;
    private double relativeDf;

    public double Total { get; private set; }

    /// <summary>NaN when only strata of one tow hold animals.</summary>
    public double Variance => variance + Borrowed;

    private double Borrowed => loneSquares > 0 ? loneSquares * relativeSquares / relativeDf : 0;

    /// <summary>Satterthwaite's degrees of freedom.</summary>
    private double Df =>
        Variance * Variance / (squaredVariances + (Borrowed > 0 ? Borrowed * Borrowed / relativeDf : 0));

    /// <summary>Adds a stratum by the sum of its tows' densities, of their squares and of their cubes.</summary>
    public void Add(Stratum stratum, double sum, double squares, double cubes)
    {
        var (tows, mean) = (stratum.Tows.Count, sum / stratum.Tows.Count);
        Total += stratum.Area * mean;
        if (tows == 1)
        {
            loneSquares += Math.Pow(stratum.Area * mean, 2);
        }
        else if (sum > 0)
        {
            // Tows that are all alike leave only rounding dust.
            var deviations = squares - (sum * mean) is var excess && excess > 1e-13 * squares ? excess : 0;
            var part = stratum.Area * stratum.Area * deviations / (tows - 1) / tows;
            variance += part;
            squaredVariances += part * part / (tows - 1);
            thirdMoment +=
                tows > 2 && deviations > 0
                    ? Math.Pow(stratum.Area, 3)
                        * (cubes - (3 * mean * squares) + (2 * sum * mean * mean))
                        / (tows - 1)
                        / (tows - 2)
                        / tows
                    : 0;
            relativeSquares += deviations / (mean * mean);
            relativeDf += tows - 1;
        }
    }

    /// <summary>Adds the strata of another survey.</summary>
    public void Add(StratifiedTotal other)
    {
        Total += other.Total;
        variance += other.Variance;
        squaredVariances += other.Variance > 0 ? other.Variance * other.Variance / other.Df : 0;
        thirdMoment += other.thirdMoment;
    }

    /// <summary>
    /// The total with an interval on the log scale. The reaches that the tows and the efficiency would each give alone
    /// are added in quadrature, on either side apart, so that a lopsided interval for the efficiency stays lopsided.
    /// </summary>
    public Estimate Estimate(double level, LogSpread efficiency = default)
    {
        if (Total == 0)
        {
            return new(0);
        }

        var error = Math.Sqrt(Variance) / Total;
        var (below, above) = error > 0 ? Reaches(Tails.T(level, Math.Min(Df, 1e5)), error) : (error, error);
        return error + efficiency.Error > 0
            ? new(
                Total,
                Total * double.Hypot(error, efficiency.Error),
                Total * Math.Exp(-double.Hypot(below, efficiency.Below)),
                Total * Math.Exp(double.Hypot(above, efficiency.Above))
            )
            : new(Total);
    }

    /// <summary>The share of the whole variance that comes from one source, beside the tows and another.</summary>
    public double ShareOf(LogSpread source, LogSpread other) =>
        Math.Pow(source.Error, 2) / ((Variance / Total / Total) + Math.Pow(source.With(other).Error, 2));

    /// <summary>
    /// How far the tows' own interval reaches on the log scale. A survey that missed the dense patches has both a low
    /// total and a low variance, so a t interval falls short too often. The log scale allows for some skew; where the
    /// tows show more than that, Hall's (1992) cubic transformation of t takes over.
    /// </summary>
    private (double Below, double Above) Reaches(double t, double error)
    {
        var skew = thirdMoment / Math.Pow(Variance, 1.5);
        double LogLimit(double quantile) =>
            Math.Log(1 - (error * 3 / skew * (Math.Cbrt(1 + (skew * (quantile - (skew / 6)))) - 1)));
        return skew > 1e-6 && LogLimit(-t) > t * error && double.IsFinite(LogLimit(t))
            ? (-LogLimit(t), LogLimit(-t))
            : (t * error, t * error);
    }
}
