using System.Runtime.CompilerServices;
using Ogive.Counts;
using Ogive.Curves;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>
/// One S-shaped curve within a design. Its working parameters, from <paramref name="first"/> on, are the score at the
/// mean length, the slope of the score on the scaled axis, and the curve's shape if it has one.
/// </summary>
/// <param name="curve">The family.</param>
/// <param name="axis">The lengths of the fish.</param>
/// <param name="first">The place of its first parameter among the design's.</param>
/// <param name="mayFall">Whether retention may fall with length.</param>
internal sealed class SelectionCurve(Curve curve, LengthAxis axis, int first = 0, bool mayFall = false)
{
    /// <summary>A slope on the scaled axis at which the curve is flat for any purpose.</summary>
    private const double Flat = 1e-4;

    /// <summary>The steepest curve allowed has about this many selection ranges in one class.</summary>
    private const double Steepest = 40;

    private readonly bool hasShape = curve.Shape is not null;

    public Curve Curve => curve;

    public LengthAxis Axis => axis;

    public int Size => hasShape ? 3 : 2;

    /// <summary>The place of the shape among the design's parameters.</summary>
    public int ShapeIndex => first + 2;

    public IEnumerable<int> Shapes => hasShape ? [ShapeIndex] : [];

    public Bounds[] Bounds
    {
        get
        {
            var limit = 2 * Steepest * axis.Spread / axis.ClassWidth;
            Bounds slope = new(mayFall ? -limit : Flat, limit);
            return curve.Shape is { } shape
                ? [Numerics.Bounds.None, slope, shape.Bounds]
                : [Numerics.Bounds.None, slope];
        }
    }

    public Trace Retention => new(FitTerms.Retention, (length, theta) => At(length, theta).Logit, Scale.Logit);

    /// <summary>Retention, with its slopes by this curve's own parameters.</summary>
    public Retention At(double length, ReadOnlySpan<double> theta) =>
        curve.At(Score(length, theta), Dual.Variable(ShapeOf(theta), 2));

    /// <inheritdoc cref="Curve.LogKept"/>
    public Dual LogKept(double length, ReadOnlySpan<double> theta) =>
        curve.LogKept(Score(length, theta), Dual.Variable(ShapeOf(theta), 2));

    /// <summary>Multiplies a compartment's weight by one side of <see cref="At"/>.</summary>
    public void Apply(in Dual logFactor, int compartment, Weights weights) =>
        weights.Add(compartment, logFactor, first, Size);

    public double LengthAt(double retention, ReadOnlySpan<double> theta) =>
        LengthOf(curve.ScoreAt(retention, ShapeOf(theta)), theta);

    /// <summary>The length at which the curve has made this share of its rise.</summary>
    public double InnerLengthAt(double share, ReadOnlySpan<double> theta) =>
        LengthOf(curve.InnerScoreAt(share, ShapeOf(theta)), theta);

    public double L50(ReadOnlySpan<double> theta) => LengthAt(0.5, theta);

    public double Range(ReadOnlySpan<double> theta) => Math.Abs(LengthAt(0.75, theta) - LengthAt(0.25, theta));

    public double InnerL50(ReadOnlySpan<double> theta) => InnerLengthAt(0.5, theta);

    public double InnerRange(ReadOnlySpan<double> theta) =>
        Math.Abs(InnerLengthAt(0.75, theta) - InnerLengthAt(0.25, theta));

    public bool Falls(ReadOnlySpan<double> theta) => theta[first + 1] < 0;

    public bool IsFlat(ReadOnlySpan<double> theta) => Math.Abs(theta[first + 1]) <= Flat;

    public bool IsResolved(ReadOnlySpan<double> theta) => InnerRange(theta) >= axis.ClassWidth;

    /// <summary>How many classes lie where the curve is still visibly changing.</summary>
    public int ClassesOnSlope(ReadOnlySpan<double> theta)
    {
        var (a, b) = (InnerLengthAt(1e-4, theta), InnerLengthAt(1 - 1e-4, theta));
        var count = 0;
        foreach (var length in axis.Lengths)
        {
            count += (length - a) * (length - b) < 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// The working parameters of the curve with this inner L50 and range; a negative range makes it fall.
    /// </summary>
    public double[] Place(double l50, double range, double shape)
    {
        var slope = (curve.InnerScoreAt(0.75, shape) - curve.InnerScoreAt(0.25, shape)) * axis.Spread / range;
        var intercept = curve.InnerScoreAt(0.5, shape) - (slope * axis.Scale(l50));
        return hasShape ? [intercept, slope, shape] : [intercept, slope];
    }

    /// <summary>Gentle and steep curves across the lengths of the fish, the most ordinary first.</summary>
    public IEnumerable<double[]> Starts()
    {
        double[] ranges = mayFall ? [1, -1, 0.3, -0.3] : [1, 0.3];
        double[] shares = [0.5, 0.15, 0.85, 0.02, 0.98];
        foreach (var range in ranges)
        {
            foreach (var share in shares)
            {
                foreach (var shape in curve.Shape?.Starts ?? [0])
                {
                    yield return Place(
                        axis.Quantile(share),
                        Math.CopySign(Math.Max(Math.Abs(range) * axis.Spread, axis.ClassWidth), range),
                        shape
                    );
                }
            }
        }
    }

    /// <summary>L50, SR, the quartiles and SF of any curve, given the length at which it has a retention.</summary>
    public static IEnumerable<Quantity> Lengths(CurveFormula lengthAt, double? mesh)
    {
        yield return new(FitTerms.L50, theta => lengthAt(0.5, theta));
        yield return new(FitTerms.SR, theta => Math.Abs(lengthAt(0.75, theta) - lengthAt(0.25, theta)), Scale.Log);
        yield return new(FitTerms.L25, theta => lengthAt(0.25, theta));
        yield return new(FitTerms.L75, theta => lengthAt(0.75, theta));
        if (mesh is { } size)
        {
            yield return new(FitTerms.SF, theta => lengthAt(0.5, theta) / size);
        }
    }

    /// <summary>The lengths, ranges and shape of the curve.</summary>
    public IEnumerable<Quantity> Quantities(double? mesh = null)
    {
        foreach (var quantity in Lengths(LengthAt, mesh))
        {
            yield return quantity;
        }

        if (curve.HasInnerCurve)
        {
            yield return new(FitTerms.InnerL50, InnerL50);
            yield return new(FitTerms.InnerSR, InnerRange, Scale.Log);
        }

        if (curve.Shape is { } shape)
        {
            yield return new(shape.Term, theta => shape.Report(ShapeOf(theta)), shape.Scale);
        }
    }

    /// <summary>The a and b of the published formula.</summary>
    public IEnumerable<Quantity> Coefficients() =>
        [
            new(FitTerms.Intercept, theta => Eta(0, theta)),
            new(FitTerms.Slope, theta =>
                (Eta(axis.Centre + axis.Spread, theta) - Eta(axis.Centre, theta)) / axis.Spread
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Dual Score(double length, ReadOnlySpan<double> theta) =>
        Dual.Variable(theta[first], 0) + (Dual.Variable(theta[first + 1], 1) * axis.Scale(length));

    private double Eta(double length, ReadOnlySpan<double> theta) =>
        curve.Eta(theta[first] + (theta[first + 1] * axis.Scale(length)), ShapeOf(theta));

    private double ShapeOf(ReadOnlySpan<double> theta) => hasShape ? theta[first + 2] : 0;

    private double LengthOf(double score, ReadOnlySpan<double> theta) =>
        axis.Unscale((score - theta[first]) / theta[first + 1]);
}
