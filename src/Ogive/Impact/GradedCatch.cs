namespace Ogive.Impact;

/// <summary>What two gears caught of one grade in one pair of hauls.</summary>
public sealed class GradedCatch
{
    /// <summary>Records one catch. Those of the same haul and grade add up.</summary>
    /// <param name="haul">The haul, or pair of hauls.</param>
    /// <param name="grade">The grade or species.</param>
    /// <param name="price">What a unit of it fetches. A grade with no price is discarded.</param>
    /// <param name="test">The test gear's catch, usually in kilograms.</param>
    /// <param name="control">The control's.</param>
    public GradedCatch(string haul, string grade, double price, double test, double control)
    {
        ArgumentNullException.ThrowIfNull(haul);
        ArgumentNullException.ThrowIfNull(grade);
        (Haul, Grade, Price, Test, Control) = (
            haul,
            grade,
            Amount(price, nameof(price)),
            Amount(test, nameof(test)),
            Amount(control, nameof(control))
        );
    }

    /// <summary>The haul, or pair of hauls.</summary>
    public string Haul { get; }

    /// <summary>The grade or species.</summary>
    public string Grade { get; }

    /// <summary>What a unit of it fetches.</summary>
    public double Price { get; }

    /// <summary>The test gear's catch.</summary>
    public double Test { get; }

    /// <summary>The control's catch.</summary>
    public double Control { get; }

    internal static double Amount(double amount, string name) =>
        amount is >= 0 and < double.PositiveInfinity
            ? amount
            : throw new ArgumentOutOfRangeException(name, amount, "Give a finite number that is not negative.");
}
