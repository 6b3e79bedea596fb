using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>The ratio at one length, and what is known of it.</summary>
/// <param name="Length">The length.</param>
/// <param name="LogRatio">The log of the ratio.</param>
/// <param name="Parts">Its error in independent parts, which all lengths share.</param>
/// <param name="Below">How far its own interval reaches down, over what a normal error would give.</param>
/// <param name="Above">The same upward.</param>
internal sealed record CalibrationPoint(double Length, double LogRatio, double[] Parts, double Below, double Above)
{
    /// <summary>A ratio with its limits at their own level. With no parts given, its error is one part.</summary>
    public static CalibrationPoint Of(double length, Estimate ratio, double level, double[]? parts = null)
    {
        var (value, z) = (ratio.Value ?? double.NaN, Tails.Z(level));
        var (below, above) = (
            Math.Log(value / ratio.Lower ?? double.NaN) / z,
            Math.Log(ratio.Upper / value ?? double.NaN) / z
        );
        parts ??= [ratio.StandardError / value ?? Estimate.Defined((below + above) / 2) ?? 0];
        var error = Math.Sqrt(parts.Sum(part => part * part));
        double Widening(double reach) => Estimate.Defined(Math.Max(0, reach) / error) ?? 1;
        return new(length, Math.Log(value), parts, Widening(below), Widening(above));
    }

    public CalibrationPoint Inverse() => this with { LogRatio = -LogRatio, Below = Above, Above = Below };
}

/// <summary>
/// What multiplies an old gear's catch to give the new gear's. Between its points it runs straight on the log scale,
/// and beyond them it is held level.
/// </summary>
/// <param name="Points">In rising order of length; one, for a ratio that is the same at all.</param>
internal sealed record GearCalibration(CalibrationPoint[] Points)
{
    /// <summary>The sizes on which it was measured, if they are known.</summary>
    public (double Smallest, double Largest)? Measured { get; init; }

    /// <summary>What the reader of any figure that rests on it must know.</summary>
    public IReadOnlyList<FitWarning> Doubts { get; init; } = [];

    public bool DependsOnSize => Points.Length > 1;

    public GearCalibration Inverse() => this with { Points = Array.ConvertAll(Points, point => point.Inverse()) };

    public double At(double length) => Math.Exp(Between(length).Sum(near => near.Weight * near.Point.LogRatio));

    /// <summary>
    /// The error of a sum of calibrated amounts, in independent parts. The covariance of two such sums, as of two
    /// years, is the sum of the products of their parts.
    /// </summary>
    public double[] PartsOf(double[] lengths, double[] amounts) => PartsOf(lengths, amounts, _ => 1);

    /// <summary>What the ratio's uncertainty does to a total, of which some amounts were calibrated.</summary>
    public LogSpread SpreadOf(double[] lengths, double[] amounts, double total, double level)
    {
        var (old, z) = (amounts.Sum(), Tails.Z(level));
        double Error(Func<CalibrationPoint, double> widening) =>
            Math.Sqrt(PartsOf(lengths, amounts, widening).Sum(part => part * part));
        double Reach(double change) => Math.Abs(Math.Log(1 + (old / total * (Math.Exp(change / old) - 1))));
        return old > 0
            ? new(
                Error(_ => 1) / total,
                Reach(-z * Error(point => point.Below)),
                Reach(z * Error(point => point.Above))
            )
            : default;
    }

    private double[] PartsOf(double[] lengths, double[] amounts, Func<CalibrationPoint, double> widening)
    {
        var parts = new double[Points[0].Parts.Length];
        foreach (var (length, amount) in lengths.Zip(amounts).Where(size => size.Second > 0))
        {
            foreach (var (point, weight) in Between(length))
            {
                for (var k = 0; k < parts.Length; k++)
                {
                    parts[k] += amount * weight * widening(point) * point.Parts[k];
                }
            }
        }

        return parts;
    }

    private (CalibrationPoint Point, double Weight)[] Between(double length)
    {
        var next = Array.FindIndex(Points, point => point.Length >= length);
        if (next <= 0)
        {
            return [(next == 0 ? Points[0] : Points[^1], 1)];
        }

        var (low, high) = (Points[next - 1], Points[next]);
        var share = (length - low.Length) / (high.Length - low.Length);
        return [(low, 1 - share), (high, share)];
    }
}
