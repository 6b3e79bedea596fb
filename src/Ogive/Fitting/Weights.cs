using System.Runtime.CompilerServices;
using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>
/// What a <see cref="Design"/> fills in for one length. It starts as zeros, and factors are multiplied in by adding
/// their logs.
/// </summary>
internal sealed class Weights(int compartments, int parameters)
{
    public double[] Logs { get; } = new double[compartments];

    /// <summary>The slope of each log weight, at compartment × parameters + parameter.</summary>
    public double[] Slopes { get; } = new double[compartments * parameters];

    public void Clear()
    {
        Logs.AsSpan().Clear();
        Slopes.AsSpan().Clear();
    }

    /// <summary>
    /// Multiplies in a factor whose variables are <paramref name="count"/> parameters from <paramref name="first"/> on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int compartment, in Dual logFactor, int first, int count)
    {
        Logs[compartment] += logFactor.Value;
        if (count > 0)
        {
            logFactor.AddSlopesTo(Slopes.AsSpan((compartment * parameters) + first, count));
        }
    }

    /// <summary>
    /// Multiplies in a factor whose log is a sum of <paramref name="terms"/> times the parameters from
    /// <paramref name="first"/> on.
    /// </summary>
    public void AddLinear(int compartment, ReadOnlySpan<double> terms, int first, ReadOnlySpan<double> theta)
    {
        for (var i = 0; i < terms.Length; i++)
        {
            Logs[compartment] += terms[i] * theta[first + i];
            Slopes[(compartment * parameters) + first + i] += terms[i];
        }
    }
}
