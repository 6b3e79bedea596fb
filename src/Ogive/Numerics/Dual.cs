using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Ogive.Numerics;

/// <summary>
/// A number that carries its derivatives by up to six variables, so that a curve is written once and differentiated
/// exactly. The lanes are 128-bit vectors because those are compiled ahead of time, and accelerated, on both x64 and
/// Arm.
/// </summary>
internal readonly struct Dual
{
    private readonly Vector128<double> first;
    private readonly Vector128<double> second;
    private readonly Vector128<double> third;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Dual(double value, Vector128<double> first, Vector128<double> second, Vector128<double> third)
    {
        Value = value;
        this.first = first;
        this.second = second;
        this.third = third;
    }

    public double Value { get; }

    /// <summary>The derivative by one variable.</summary>
    public double this[int variable] =>
        variable < 2 ? first[variable]
        : variable < 4 ? second[variable - 2]
        : third[variable - 4];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Dual(double constant) => new(constant, default, default, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator +(in Dual a, in Dual b) =>
        new(a.Value + b.Value, a.first + b.first, a.second + b.second, a.third + b.third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a, in Dual b) =>
        new(a.Value - b.Value, a.first - b.first, a.second - b.second, a.third - b.third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator -(in Dual a) => new(-a.Value, -a.first, -a.second, -a.third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator *(in Dual a, in Dual b) => Chain(a.Value * b.Value, a, b.Value, b, a.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual operator /(in Dual a, in Dual b) =>
        Chain(a.Value / b.Value, a, 1 / b.Value, b, -a.Value / b.Value / b.Value);

    /// <summary>Variable number <paramref name="variable"/>, from 0 to 5.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dual Variable(double value, int variable)
    {
        var unit = variable % 2 == 0 ? Vector128.Create(1.0, 0.0) : Vector128.Create(0.0, 1.0);
        return new(
            value,
            variable / 2 == 0 ? unit : default,
            variable / 2 == 1 ? unit : default,
            variable / 2 == 2 ? unit : default
        );
    }

    public static Dual Exp(in Dual x)
    {
        var value = Math.Exp(x.Value);
        return x.Apply(value, value);
    }

    public static Dual Log(in Dual x) => x.Apply(Math.Log(x.Value), 1 / x.Value);

    /// <summary>
    /// ln(1 − eˣ) for negative x: the log of a probability's complement, from the log of the probability.
    /// </summary>
    public static Dual LogComplement(in Dual x)
    {
        var probability = Math.Exp(x.Value);
        var complement = -Precise.ExpM1(x.Value, probability);
        return x.Apply(
            probability < 0.5 ? Precise.Log1P(-probability) : Math.Log(complement),
            -probability / complement
        );
    }

    /// <summary>ln(eᵃ + eᵇ) without overflow.</summary>
    public static Dual LogSum(in Dual a, in Dual b)
    {
        var share = Precise.Logistic(a.Value - b.Value);
        return Chain(
            Math.Max(a.Value, b.Value) + Precise.Log1P(Math.Exp(-Math.Abs(a.Value - b.Value))),
            a,
            share,
            b,
            1 - share
        );
    }

    /// <summary>Adds the derivatives by the first variables to as many sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSlopesTo(Span<double> sums)
    {
        if (sums.Length is 2 or 3)
        {
            (Vector128.Create<double>(sums) + first).CopyTo(sums);
            if (sums.Length == 3)
            {
                sums[2] += second.ToScalar();
            }

            return;
        }

        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] += this[i];
        }
    }

    /// <summary>A function of this number, given the function's value and slope here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dual Apply(double value, double slope) => new(value, first * slope, second * slope, third * slope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dual Chain(double value, in Dual a, double byA, in Dual b, double byB) =>
        new(
            value,
            (a.first * byA) + (b.first * byB),
            (a.second * byA) + (b.second * byB),
            (a.third * byA) + (b.third * byB)
        );
}
