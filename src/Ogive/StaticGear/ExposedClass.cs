namespace Ogive.StaticGear;

/// <summary>The fish of one size class that a gear caught, and those that were there to be caught.</summary>
public sealed class ExposedClass
{
    /// <summary>Records one class.</summary>
    /// <param name="size">Its middle: a length or a weight.</param>
    /// <param name="caught">The number caught.</param>
    /// <param name="population">The number exposed to the gear, or any index in proportion to it.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is negative or not finite, or the population is
    /// zero.</exception>
    public ExposedClass(double size, double caught, double population)
    {
        Size =
            size >= 0 && double.IsFinite(size)
                ? size
                : throw new ArgumentOutOfRangeException(nameof(size), size, "A size is finite and not negative.");
        Caught =
            caught >= 0 && double.IsFinite(caught)
                ? caught
                : throw new ArgumentOutOfRangeException(nameof(caught), caught, "A catch is finite and not negative.");
        Population =
            population > 0 && double.IsFinite(population)
                ? population
                : throw new ArgumentOutOfRangeException(
                    nameof(population),
                    population,
                    "A population is finite and above 0."
                );
    }

    /// <summary>The middle of the class.</summary>
    public double Size { get; }

    /// <summary>The number caught.</summary>
    public double Caught { get; }

    /// <summary>The number exposed to the gear.</summary>
    public double Population { get; }

    internal double Rate => Caught / Population;
}
