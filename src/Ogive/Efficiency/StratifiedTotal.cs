using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>
/// Adds up strata into a total and its variance between tows. A stratum with one tow has no variance of its own, and borrows the
/// pooled coefficient of variation of the others.
/// </summary>
internal sealed class StratifiedTotal
{
    private double variance;
    private double squaredVariances;
    private double loneSquares;
    private double relativeSquares;
    private double relativeDf;

    public double Total { get; private set; }

    /// <summary>NaN when only strata of one tow hold animals.</summary>
    public double Variance => variance + Borrowed;

    private double Borrowed => loneSquares > 0 ? loneSquares * relativeSquares / relativeDf : 0;

    /// <summary>Satterthwaite's degrees of freedom.</summary>
    private double Df => Variance * Variance / (squaredVariances + (Borrowed > 0 ? Borrowed * Borrowed / relativeDf : 0));

    /// <summary>Adds a stratum by the sum of its tows' densities and of their squares.</summary>
    public void Add(Stratum stratum, double sum, double squares)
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
            relativeSquares += deviations / (mean * mean);
            relativeDf += tows - 1;
        }
    }

    /// <summary>
    /// The total with an interval on the log scale. The reaches that the tows and the efficiency would each give alone are added in
    /// quadrature, on either side apart, so that a lopsided interval for the efficiency stays lopsided.
    /// </summary>
    public Estimate Estimate(double level, LogSpread efficiency = default)
    {
        if (Total == 0)
        {
            return new(0);
        }

        var error = Math.Sqrt(Variance) / Total;
        var reach = error > 0 ? Tails.T(level, Math.Min(Df, 1e5)) * error : error;
        return error + efficiency.Error > 0
            ? new(Total, Total * double.Hypot(error, efficiency.Error), Total * Math.Exp(-double.Hypot(reach, efficiency.Below)), Total * Math.Exp(double.Hypot(reach, efficiency.Above)))
            : new(Total);
    }

    /// <summary>The share of the whole variance that comes from the efficiency.</summary>
    public double ShareOf(LogSpread efficiency) => 1 - (Variance / (Variance + Math.Pow(Total * efficiency.Error, 2)));
}
