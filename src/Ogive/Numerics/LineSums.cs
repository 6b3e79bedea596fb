namespace Ogive.Numerics;

/// <summary>The sums from which a straight line is fitted.</summary>
internal struct LineSums
{
    private double x;
    private double y;
    private double xx;
    private double xy;
    private double yy;

    public double Weight { readonly get; private set; }

    /// <summary>The squares of x about its mean. What rounding alone could leave counts as none.</summary>
    public readonly double Sxx =>
        Weight > 0 && xx - (x * x / Weight) is var squares && squares > 1e-12 * xx ? squares : 0;

    public readonly double Sxy => Sxx > 0 ? xy - (x * y / Weight) : 0;

    public readonly double Syy => Weight > 0 ? Math.Max(0, yy - (y * y / Weight)) : 0;

    public readonly double Slope => Sxy / Sxx;

    public readonly double RSquared => Sxy * Sxy / (Sxx * Syy);

    public static LineSums Of(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        var sums = default(LineSums);
        for (var i = 0; i < xs.Length; i++)
        {
            sums.Add(xs[i], ys[i]);
        }

        return sums;
    }

    /// <summary>The one slope of several lines that each have their own intercept.</summary>
    public static double CommonSlope(IReadOnlyCollection<LineSums> lines) =>
        lines.Sum(line => line.Sxy) / lines.Sum(line => line.Sxx);

    /// <summary>The intercept of the best line with a given slope.</summary>
    public readonly double Intercept(double slope) => (y - (slope * x)) / Weight;

    public void Add(double atX, double atY, double weight = 1)
    {
        Weight += weight;
        x += weight * atX;
        y += weight * atY;
        xx += weight * atX * atX;
        xy += weight * atX * atY;
        yy += weight * atY * atY;
    }

    public void Add(in LineSums other, double times)
    {
        Weight += times * other.Weight;
        x += times * other.x;
        y += times * other.y;
        xx += times * other.xx;
        xy += times * other.xy;
        yy += times * other.yy;
    }
}
