using MathNet.Numerics.RootFinding;

namespace Ogive.StaticGear;

/// <summary>Where curves cross a level, finely enough for the delta method to differentiate the answer.</summary>
internal static class Roots
{
    /// <summary>The zero of a function between two places; NaN when it has the same sign at both.</summary>
    public static double Between(Func<double, double> function, double low, double high) =>
        function(low) * function(high) < 0 && Brent.TryFindRoot(share => function(low + (share * (high - low))), 0, 1, 1e-12, 300, out var root)
            ? low + (root * (high - low))
            : double.NaN;

    /// <summary>One end of the selection range of a curve with one mode; NaN when the curve does not fall that far.</summary>
    public static double RangeEnd(Func<double, double> logHeight, double mode, bool isUpper)
    {
        var edge = logHeight(mode) + Math.Log(BellFamily.RangeEdge);
        var far = isUpper ? 2 * mode : 0;
        while (isUpper && logHeight(far) > edge && far < 1e4 * mode)
        {
            far *= 2;
        }

        return Between(size => Math.Max(logHeight(size) - edge, -50), mode, far);
    }
}
