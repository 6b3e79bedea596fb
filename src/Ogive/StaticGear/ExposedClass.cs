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

    private ExposedClass(double size) => Size = size;

    /// <summary>The middle of the class.</summary>
    public double Size { get; }

    /// <summary>The number caught.</summary>
    public double Caught { get; private init; }

    /// <summary>The number exposed to the gear.</summary>
    public double Population { get; private init; }

    internal double Rate => Caught / Population;

    /// <summary>What one fish measured in the population's sample stands for.</summary>
    internal double Raising { get; private init; } = 1;

    /// <summary>The fish measured in the population's sample.</summary>
    internal double Sampled => Population / Raising;

    /// <summary>A class as a file gives it, where a sample of the population may hold none of its size.</summary>
    internal static ExposedClass Measured(double size, double caught, double population, double raising) =>
        new(size)
        {
            Caught = caught,
            Population = population,
            Raising = raising,
        };

    /// <summary>One class for each size, in rising order.</summary>
    internal static List<ExposedClass> Pool(IEnumerable<ExposedClass> classes) =>
        [.. classes.GroupBy(c => c.Size).OrderBy(same => same.Key).Select(same => Sum([.. same]))];

    private static ExposedClass Sum(ExposedClass[] same)
    {
        var population = same.Sum(c => c.Population);
        var raising = population > 0 ? population / same.Sum(c => c.Sampled) : same.Average(c => c.Raising);
        return Measured(same[0].Size, same.Sum(c => c.Caught), population, raising);
    }
}
