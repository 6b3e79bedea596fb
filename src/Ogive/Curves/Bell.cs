using Ogive.Numerics;

namespace Ogive.Curves;

/// <summary>A family of bell-shaped curves of height 1, placed by their mode and their width at the mode.</summary>
internal abstract class Bell(string name)
{
    public static Bell Normal { get; } = new NormalBell();

    public static Bell Gamma { get; } = new GammaBell();

    public static Bell Lognormal { get; } = new LognormalBell();

    public static IReadOnlyList<Bell> All { get; } = [Normal, Gamma, Lognormal];

    public string Name { get; } = name;

    /// <summary>The log of the height.</summary>
    /// <param name="length">Where.</param>
    /// <param name="mode">Where the height is 1.</param>
    /// <param name="width">The sd of the normal bell that has the same curvature at the mode.</param>
    public abstract Dual LogHeight(double length, in Dual mode, in Dual width);

    /// <summary>The sd of the curve taken as a density.</summary>
    public abstract double Sd(double mode, double width);

    /// <summary>A length of zero would have no log.</summary>
    private static Dual Ratio(double length, in Dual mode) => Math.Max(length, 1e-9 * mode.Value) / mode;

    private sealed class NormalBell() : Bell("normal")
    {
        public override Dual LogHeight(double length, in Dual mode, in Dual width)
        {
            var z = (length - mode) / width;
            return -0.5 * z * z;
        }

        public override double Sd(double mode, double width) => width;
    }

    /// <summary>Its shape parameter is 1 + (mode ÷ width)², which overflows the usual formula but not this log.</summary>
    private sealed class GammaBell() : Bell("gamma")
    {
        public override Dual LogHeight(double length, in Dual mode, in Dual width)
        {
            var (ratio, sharpness) = (Ratio(length, mode), mode / width);
            return sharpness * sharpness * (Dual.Log(ratio) - ratio + 1);
        }

        public override double Sd(double mode, double width) => width * Math.Sqrt(1 + (width / mode * (width / mode)));
    }

    private sealed class LognormalBell() : Bell("lognormal")
    {
        public override Dual LogHeight(double length, in Dual mode, in Dual width)
        {
            var z = Dual.Log(Ratio(length, mode)) * mode / width;
            return -0.5 * z * z;
        }

        public override double Sd(double mode, double width)
        {
            var variance = width / mode * (width / mode);
            return mode * Math.Exp(1.5 * variance) * Math.Sqrt(Precise.ExpM1(variance));
        }
    }
}
