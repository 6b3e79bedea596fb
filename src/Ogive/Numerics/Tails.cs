using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Ogive.Numerics;

/// <summary>Critical values and tail probabilities. Without degrees of freedom they are NaN.</summary>
internal static class Tails
{
    /// <summary>The half-width, in standard errors, of a two-sided normal interval.</summary>
    public static double Z(double level) => Normal.InvCDF(0, 1, (1 + level) / 2);

    /// <summary>The same for Student's t.</summary>
    public static double T(double level, double df) => df > 0 ? StudentT.InvCDF(0, 1, df, (1 + level) / 2) : double.NaN;

    /// <summary>The probability of a chi-squared value above <paramref name="statistic"/>.</summary>
    public static double ChiSquared(double statistic, double df) =>
        df > 0 && double.IsFinite(statistic)
            ? SpecialFunctions.GammaUpperRegularized(df / 2, Math.Max(statistic, 0) / 2)
            : double.NaN;

    /// <summary>The probability of an F value above <paramref name="statistic"/>.</summary>
    public static double F(double statistic, double df, double errorDf) =>
        df > 0 && errorDf > 0 && !double.IsNaN(statistic)
            ? SpecialFunctions.BetaRegularized(errorDf / 2, df / 2, errorDf / (errorDf + (df * Math.Max(statistic, 0))))
            : double.NaN;
}
