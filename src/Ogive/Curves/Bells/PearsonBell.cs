using Ogive.Counts;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.StaticGear;

namespace Ogive.Curves.Bells;

/// <summary>
/// Pearson's type IV (Bromaghin 2005), whose two tails can each be long or short. In the published form σ, θ and λ run
/// off together as the bell nears the normal or loses a tail. So its working parameters are the mode, the width of the
/// normal bell that fits its top, ln θ, and the angle whose tangent is −λ/2θ.
/// </summary>
internal sealed class PearsonBell() : BellCurve("pearson")
{
    private const int Tails = 2;
    private const int Lean = 3;

    internal override CurveEntry Entry =>
        new("Pearson’s type IV in length ÷ ρ", "The bell is sharp, with one long tail or two");

    internal override int Bells => 1;

    internal override Bounds[] Limits { get; } =
    [.. OneBell.Bounds, new(Math.Log(0.02), Math.Log(1000)), new(-1.56, 1.56)];

    internal override IEnumerable<int> Shapes => [Tails, Lean];

    internal override void Prepare(ReadOnlySpan<double> theta, Span<Dual> terms)
    {
        var (logTails, lean) = (Dual.Variable(theta[Tails], Tails), Dual.Variable(theta[Lean], Lean));
        var (sine, cosine) = Math.SinCos(lean.Value);
        terms[0] = Dual.Exp(-Dual.Variable(theta[0], 0));
        terms[1] = Dual.Exp(-Dual.Variable(theta[1], 1) - ((logTails + Math.Log(2)) / 2));
        terms[2] = Dual.Exp(logTails);
        terms[3] = lean.Apply(sine, cosine);
        terms[4] = lean.Apply(cosine, -sine);
    }

    /// <summary>
    /// With these two sides, (1 + u²)/(1 + u₀²) is the square of a radius, and atan u − atan u₀ its angle.
    /// </summary>
    internal override Dual LogHeight(double size, double ratio, ReadOnlySpan<Dual> terms)
    {
        var offset = ((size / ratio * terms[0]) - 1) * terms[1];
        var (across, up) = (1 + (offset * terms[3]), offset * terms[4]);
        var square = (across * across) + (up * up);
        var angle =
            up.Apply(Math.Atan2(up.Value, across.Value), across.Value / square.Value)
            + across.Apply(0, -up.Value / square.Value);
        return terms[2] * ((2 * angle * terms[3] / terms[4]) - Dual.Log(square));
    }

    internal override IEnumerable<double[]> Starts(LengthAxis fish) =>
        from tails in (double[])[0.5, -1]
        from lean in (double[])[0.6, -0.4]
        from place in (double[])[0.4, 0.1, 0.9]
        select (double[])
            [Math.Log(fish.Quantile(place) / fish.Centre), Math.Log(fish.Spread / fish.Centre) - 0.5, tails, lean];

    internal override IEnumerable<Quantity> Quantities(LengthAxis fish, double[] best)
    {
        double Mode(ReadOnlySpan<double> theta) => fish.Centre * Math.Exp(theta[0]);

        // At the end of a range, the published parameters say only where the search was stopped.
        var isNormal = Limits[Tails].Touches(best[Tails]);
        var hasRunOff = isNormal || Limits[Lean].Touches(best[Lean]);
        return
        [
            new(BellTerms.Mode, Mode, Scale.LogOfPlace),
            new(BellTerms.Width, theta => Mode(theta) * HalfHeightWidth([.. theta]), Scale.Log),
            .. double.IsFinite(Sd(best))
                ? [new Quantity(BellTerms.Sd, theta => Mode(theta) * Sd(theta), Scale.Log)]
                : Array.Empty<Quantity>(),
            new(BellTerms.Sigma, theta => hasRunOff ? double.NaN : Mode(theta) * Sigma(theta), Scale.Log),
            new(BellTerms.Theta, theta => isNormal ? double.NaN : Math.Exp(theta[Tails]), Scale.Log),
            new(BellTerms.Lambda, theta =>
                hasRunOff ? double.NaN : -2 * Math.Exp(theta[Tails]) * Math.Tan(theta[Lean])
            ),
        ];
    }

    /// <summary>As a share of the mode.</summary>
    private static double Sigma(ReadOnlySpan<double> theta) =>
        Math.Exp(theta[1]) * Math.Sqrt(2 * Math.Exp(theta[Tails])) * Math.Cos(theta[Lean]);

    /// <summary>As a share of the mode. With θ at 1.5 or less the tails are too long for there to be one.</summary>
    private static double Sd(ReadOnlySpan<double> theta)
    {
        var tails = Math.Exp(theta[Tails]);
        var skew = tails * Math.Tan(theta[Lean]) / (tails - 1);
        return Sigma(theta) * Math.Sqrt((1 + (skew * skew)) / ((2 * tails) - 3));
    }

    /// <summary>As a share of the mode.</summary>
    private double HalfHeightWidth(double[] theta)
    {
        var terms = new Dual[BellFamily.Terms];
        Prepare(theta, terms);
        double Above(double offset) => LogHeight(Math.Exp(theta[0]) * (1 + offset), 1, terms).Value + Math.Log(2);
        double Edge(double far)
        {
            while (Above(far) > 0 && Math.Abs(far) < 1e6)
            {
                far *= 2;
            }

            return Roots.Between(Above, 0, far);
        }

        return Edge(Math.Exp(theta[1])) - Edge(-Math.Exp(theta[1]));
    }
}
