using System.Runtime.CompilerServices;
using Ogive.Numerics;

namespace Ogive.Curves;

/// <summary>
/// The logs of a probability and of its complement, computed together so that neither tail loses its digits.
/// </summary>
internal readonly record struct Retention(Dual LogKept, Dual LogLost)
{
    public double Logit => LogKept.Value - LogLost.Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Retention Logistic(in Dual eta)
    {
        var small = Math.Exp(-Math.Abs(eta.Value));
        var logLarge = -Precise.Log1P(small);
        var large = 1 / (1 + small);
        return eta.Value >= 0
            ? new(eta.Apply(logLarge, small * large), eta.Apply(logLarge - eta.Value, -large))
            : new(eta.Apply(logLarge + eta.Value, large), eta.Apply(logLarge, -small * large));
    }

    /// <summary>The curve exp(−e^−η).</summary>
    public static Retention Gompertz(in Dual eta)
    {
        // Far down, retention is zero to any precision; going on in a straight line keeps its log finite and still
        // sloping.
        var logKept = eta.Value < -40 ? Math.Exp(40) * (eta + 39) : -Dual.Exp(-eta);
        return new(logKept, eta.Value > 40 ? -eta : Dual.LogComplement(logKept));
    }

    /// <summary>What is kept is lost, and the reverse.</summary>
    public Retention Complement() => new(LogLost, LogKept);
}
