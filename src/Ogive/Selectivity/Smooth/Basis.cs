using Ogive.Counts;
using Ogive.Fitting;

namespace Ogive.Selectivity.Smooth;

/// <summary>Functions of length whose weighted sum is a flexible curve on the logit scale.</summary>
internal abstract class Basis(LengthAxis axis, int size)
{
    public LengthAxis Axis { get; } = axis;

    public int Size { get; } = size;

    /// <inheritdoc cref="Design.Penalty"/>
    public virtual double[]? Penalty => null;

    /// <summary>Overwrites <paramref name="terms"/> with each function's value.</summary>
    public abstract void At(double length, Span<double> terms);

    public double Sum(double length, ReadOnlySpan<double> theta)
    {
        Span<double> terms = stackalloc double[Size];
        At(length, terms);
        var sum = 0.0;
        for (var i = 0; i < terms.Length; i++)
        {
            sum += terms[i] * theta[i];
        }

        return sum;
    }

    /// <summary>From 0 at the smallest fish to 1 at the largest.</summary>
    protected double Place(double length) => (length - Axis.Smallest) / (Axis.Largest - Axis.Smallest);
}

/// <summary>
/// Chebyshev polynomials, which span the same curves as plain powers and stay far better conditioned.
/// </summary>
internal sealed class PolynomialBasis(LengthAxis axis, int degree) : Basis(axis, degree + 1)
{
    public override void At(double length, Span<double> terms)
    {
        var x = (2 * Place(length)) - 1;
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] =
                i == 0 ? 1
                : i == 1 ? x
                : (2 * x * terms[i - 1]) - terms[i - 2];
        }
    }
}
