using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.StaticGear;

namespace Ogive.Curves.Bells;

/// <summary>A curve with one mode.</summary>
internal abstract class OneBell(string name) : BellCurve(name)
{
    internal override int Bells => 1;

    internal override Bounds[] Limits => Bounds;

    /// <summary>
    /// The range of a bell's two parameters. At its ends the bell is far from any fish, a spike, or flat.
    /// </summary>
    public static Bounds[] Bounds => [new(-3, 3), new(Math.Log(0.004), Math.Log(3))];

    internal override void Prepare(ReadOnlySpan<double> theta, Span<Dual> terms) => Prepare(theta, 0, terms);

    /// <summary>Sets the two terms of the bell whose parameters start at <paramref name="first"/>.</summary>
    internal void Prepare(ReadOnlySpan<double> theta, int first, Span<Dual> terms)
    {
        terms[0] = Centre(Dual.Variable(theta[first], first));
        terms[1] = Dual.Exp(-2 * Dual.Variable(theta[first + 1], first + 1));
    }

    internal override Dual LogHeight(double size, double ratio, ReadOnlySpan<Dual> terms) =>
        -terms[1] * Distance(size, ratio, terms[0]);

    /// <summary>The standard deviation, over its mode, of a bell taken as a density.</summary>
    internal virtual double Spread(double width) => width;

    internal override IEnumerable<double[]> Starts(LengthAxis fish)
    {
        var width = Math.Log(fish.Spread / fish.Centre);
        return
        [
            [0, width],
            [0, width + 1],
            [Math.Log(fish.Quantile(0.1) / fish.Centre), width - 0.5],
            [Math.Log(fish.Quantile(0.9) / fish.Centre), width - 0.5],
        ];
    }

    internal override IEnumerable<Quantity> Quantities(LengthAxis fish, double[] best) =>
        Describe(BellTerms.Mode, BellTerms.Sd, fish.Centre, _ => 0);

    /// <summary>The mode and sd of the bell whose parameters start where <paramref name="first"/> says.</summary>
    internal Quantity[] Describe(Term mode, Term sd, double unit, Func<ReadOnlySpan<double>, int> first) =>
        [
            new(mode, theta => unit * Math.Exp(theta[first(theta)]), Scale.LogOfPlace),
            new(
                sd,
                theta => unit * Math.Exp(theta[first(theta)]) * Spread(Math.Exp(theta[first(theta) + 1])),
                Scale.Log
            ),
        ];

    /// <summary>
    /// The form of the mode that <see cref="Distance"/> works with: its inverse, unless a curve says otherwise.
    /// </summary>
    protected virtual Dual Centre(in Dual logMode) => Dual.Exp(-logMode);

    /// <summary>Minus the log height of a bell of width 1.</summary>
    protected abstract Dual Distance(double size, double ratio, in Dual centre);

    protected static Dual HalfSquare(in Dual x) => x.Apply(x.Value * x.Value / 2, x.Value);

    /// <summary>Keeps a size of zero from having no log.</summary>
    protected static double Positive(double size) => Math.Max(size, 1e-12);
}
