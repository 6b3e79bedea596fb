namespace Ogive.Patches;

/// <summary>The choices of a patch model.</summary>
public sealed record PatchOptions
{
    /// <summary>The width of the ground that the gear sweeps, in metres.</summary>
    public required double GearWidth
    {
        get;
        init =>
            field = value is > 0 and < double.PositiveInfinity
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "The width is above 0.");
    }

    /// <summary>
    /// The standard deviation in metres of the gear's recorded position, east and north alike. With it, the fit is
    /// judged on how far such errors move the efficiency.
    /// </summary>
    public double? PositionError
    {
        get;
        init =>
            field = value is null or (> 0 and < double.PositiveInfinity)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "The error is above 0.");
    }

    /// <summary>The level of the intervals, the seed of the position errors that are tried, and cancellation.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();
}
