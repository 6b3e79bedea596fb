using MathNet.Numerics.RootFinding;

namespace Ogive.Numerics;

/// <summary>Where curves cross a level, finely enough for the delta method to differentiate the answer.</summary>
internal static class Roots
{
    /// <summary>The zero of a function between two places; NaN when it has the same sign at both.</summary>
    public static double Between(Func<double, double> function, double low, double high) =>
        function(low) * function(high) < 0
        && Brent.TryFindRoot(share => function(low + (share * (high - low))), 0, 1, 1e-12, 300, out var root)
            ? low + (root * (high - low))
            : double.NaN;
}
