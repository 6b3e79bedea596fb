using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace Ogive.Resampling;

/// <summary>
/// Blackman and Vigna's xoshiro256++ generator. Each replicate has a stream of its own, so a result depends on the seed
/// and not on which thread drew it; and unlike the runtime's generator, the sequence is fixed for good.
/// </summary>
internal sealed class SeededRandom : Random
{
    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;

    public SeededRandom(int seed, int stream = 0)
        : base(0) => Restart(seed, stream);

    public void Restart(int seed, int stream)
    {
        var state = ((ulong)(uint)seed << 32) | (uint)stream;
        state = Mix(ref state);
        (s0, s1, s2, s3) = (Mix(ref state), Mix(ref state), Mix(ref state), Mix(ref state));
    }

    /// <summary>Uniform on [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    public override int Next() => Next(int.MaxValue);

    public override int Next(int maxValue) => (int)(NextDouble() * maxValue);

    public override int Next(int minValue, int maxValue) => minValue + Next(maxValue - minValue);

    public double NextNormal() => Normal.Sample(this, 0, 1);

    protected override double Sample() => NextDouble();

    /// <summary>SplitMix64, which spreads a seed over the generator's state.</summary>
    private static ulong Mix(ref ulong state)
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        var result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        var shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }
}
