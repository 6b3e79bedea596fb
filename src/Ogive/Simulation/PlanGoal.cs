namespace Ogive.Simulation;

/// <summary>What a trial is to achieve. Lengths are in the unit of the trial's.</summary>
public sealed class PlanGoal
{
    private PlanGoal(double size, double? power) =>
        (Size, Power) = (
            size is > 0 and < double.PositiveInfinity
                ? size
                : throw new ArgumentOutOfRangeException(nameof(size), size, "Give a finite number above 0."),
            power is null or (>= 0.5 and < 1)
                ? power
                : throw new ArgumentOutOfRangeException(nameof(power), power, "The power is at least 0.5 and below 1.")
        );

    internal double Size { get; }

    /// <summary>Null when the goal is a precision.</summary>
    internal double? Power { get; }

    /// <summary>A confidence interval of L50 that reaches no further than this to either side.</summary>
    /// <param name="halfWidth">Half the width of the interval.</param>
    /// <returns>The goal.</returns>
    public static PlanGoal Precision(double halfWidth) => new(halfWidth, null);

    /// <summary>To detect a difference in L50 between two gears, each tried in hauls of its own.</summary>
    /// <param name="difference">The true difference.</param>
    /// <param name="power">The wanted chance that the trial shows it.</param>
    /// <returns>The goal.</returns>
    public static PlanGoal Difference(double difference, double power = 0.8) => new(difference, power);
}
