using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Ogive.Numerics;

/// <summary>Elementary functions that keep their digits in the tails.</summary>
internal static class Precise
{
    /// <summary>ln(1 + x). The runtime's own <c>LogP1</c> loses a small x when it adds 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Log1P(double x) =>
        Math.Abs(x) < 1e-4 ? x * (1 - (x * (0.5 - (x * ((1.0 / 3) - (x / 4)))))) : Math.Log(1 + x);

    /// <summary>eˣ − 1.</summary>
    public static double ExpM1(double x) => ExpM1(x, Math.Exp(x));

    /// <summary>eˣ − 1, when eˣ is at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ExpM1(double x, double exp) =>
        Math.Abs(x) < 1e-4 ? x * (1 + (x * (0.5 + (x * ((1.0 / 6) + (x / 24)))))) : exp - 1;

    public static double Logistic(double x) => 1 / (1 + Math.Exp(-x));

    /// <summary>NaN outside [0, 1].</summary>
    public static double Logit(double p) => Math.Log(p / (1 - p));

    public static double LogNormalDensity(double z) => (-0.5 * z * z) - Constants.LogSqrt2Pi;

    /// <summary>ln Φ(z), by the asymptotic series where Φ itself would underflow.</summary>
    public static double LogNormalCdf(double z)
    {
        if (z > -30)
        {
            var tail = 0.5 * SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2);
            return z < 0 ? Math.Log(tail) : Log1P(-tail);
        }

        var w = 1 / (z * z);
        return LogNormalDensity(z) - Math.Log(-z) + Log1P(-w * (1 - (3 * w * (1 - (5 * w * (1 - (7 * w)))))));
    }
}
