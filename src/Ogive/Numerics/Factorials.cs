using MathNet.Numerics;

namespace Ogive.Numerics;

/// <summary>
/// The log of (rest + count)! ÷ rest! for real numbers. Two log-gammas would cancel where the rest is large, so
/// Stirling's series is subtracted term by term there.
/// </summary>
internal static class Factorials
{
    /// <summary>From here the series is good to twelve digits.</summary>
    private const double Large = 20;

    public static double LogRatio(double rest, double count)
    {
        static double Tail(double x) => (1 - ((1 - (2 / (7 * x * x))) / (30 * x * x))) / (12 * x);
        var all = rest + count;
        return rest < Large
            ? SpecialFunctions.GammaLn(all + 1) - SpecialFunctions.GammaLn(rest + 1)
            : ((rest + 0.5) * Precise.Log1P(count / rest)) + (count * (Math.Log(all) - 1)) + (Tail(all) - Tail(rest));
    }

    /// <summary>The derivative of <see cref="LogRatio"/> by the rest.</summary>
    public static double Slope(double rest, double count)
    {
        static double Tail(double x) => (0.5 - ((1 - ((1 - (10 / (21 * x * x))) / (10 * x * x))) / (12 * x))) / x;
        var all = rest + count;
        return rest < Large
            ? SpecialFunctions.DiGamma(all + 1) - SpecialFunctions.DiGamma(rest + 1)
            : Precise.Log1P(count / rest) + (Tail(all) - Tail(rest));
    }
}
