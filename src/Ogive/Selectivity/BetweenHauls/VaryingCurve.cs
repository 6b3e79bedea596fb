using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Mixed;
using Ogive.Numerics;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>
/// A design that starts with an S-shaped curve, in the terms in which its hauls are normal: L50 and ln SR on the scaled
/// axis, then the design's other parameters as they are. For a curve with a floor or a ceiling, these are the L50 and
/// SR of the logistic inside, which exist in every haul.
/// </summary>
internal sealed class VaryingCurve
{
    public const int L50 = 0;
    public const int LogRange = 1;

    /// <summary>A curve this many times as wide as the lengths' spread is flat for any purpose.</summary>
    private const double Widest = 200;

    /// <summary>One with this many ranges in a class is a step.</summary>
    private const double Steepest = 20;

    private readonly double middle;
    private readonly double width;

    public VaryingCurve(Design design, SelectionCurve curve, bool falls)
    {
        (Design, Curve) = (design, curve);
        double Score(double share) => curve.Curve.InnerScoreAt(share, curve.Curve.Shape?.Logistic ?? 0);
        (middle, width) = (Score(0.5), (falls ? -1 : 1) * (Score(0.75) - Score(0.25)));
    }

    public Design Design { get; }

    public SelectionCurve Curve { get; }

    public LengthAxis Axis => Curve.Axis;

    /// <summary>L50 and ln SR, which follow the predictors, and the other parameters as common to all hauls.</summary>
    public HaulParameter[] Parameters(Varying varying)
    {
        var parameters = Array.ConvertAll(Design.Bounds, bounds => new HaulParameter(bounds));
        var span = (Axis.Largest - Axis.Smallest) / Axis.Spread;
        parameters[L50] = new(new(Axis.Scale(Axis.Smallest) - (2 * span), Axis.Scale(Axis.Largest) + (2 * span)))
        {
            FollowsPredictors = true,
            Variation = varying.HasFlag(Varying.L50) ? new(Family: 0, Usual: 0.25, Most: 2 * span) : null,
        };
        parameters[LogRange] = new(new(Math.Log(Axis.ClassWidth / Steepest / Axis.Spread), Math.Log(Widest)))
        {
            FollowsPredictors = true,
            Variation = varying.HasFlag(Varying.SelectionRange) ? new(Family: 0, Usual: 0.15, Most: 2) : null,
        };
        return parameters;
    }

    /// <inheritdoc cref="Coordinates"/>
    public void ToDesign(ReadOnlySpan<double> parameters, Span<double> theta, Span<double> slopes)
    {
        var (size, slope) = (parameters.Length, width * Math.Exp(-parameters[LogRange]));
        parameters.CopyTo(theta);
        (theta[0], theta[1]) = (middle - (slope * parameters[L50]), slope);
        slopes.Clear();
        (slopes[L50], slopes[LogRange], slopes[size + LogRange]) = (-slope, slope * parameters[L50], -slope);
        for (var i = LogRange + 1; i < size; i++)
        {
            slopes[(i * size) + i] = 1;
        }
    }

    public double[] ToDesign(ReadOnlySpan<double> parameters)
    {
        var theta = new double[parameters.Length];
        ToDesign(parameters, theta, stackalloc double[theta.Length * theta.Length]);
        return theta;
    }

    public double[] FromDesign(double[] theta) =>
        [Axis.Scale(Curve.InnerL50(theta)), Math.Log(Curve.InnerRange(theta) / Axis.Spread), .. theta[2..]];

    /// <summary>One of the design's quantities, as a function of whatever sets a haul's parameters.</summary>
    public Quantity Through(Quantity quantity, HaulFormula parameters) =>
        quantity with
        {
            Value = working => quantity.Value(ToDesign(parameters(working).Cells)),
        };

    /// <summary>The same for one of its curves.</summary>
    public Trace Through(Trace trace, HaulFormula parameters) =>
        trace with
        {
            Height = (length, working) => trace.Height(length, ToDesign(parameters(working).Cells)),
        };

    /// <summary>A haul's parameters, worked out from some others.</summary>
    public delegate SmallMatrix HaulFormula(ReadOnlySpan<double> working);
}
