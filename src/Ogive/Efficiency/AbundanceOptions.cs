namespace Ogive.Efficiency;

/// <summary>The choices in turning survey catches into a stock.</summary>
public sealed record AbundanceOptions
{
    /// <summary>The weight in grams of an animal of some length. It adds <c>biomass</c>, in tonnes.</summary>
    public Func<double, double>? Weight { get; init; }

    /// <summary>
    /// The share of the stock to be taken, above 0 and at most 1. It adds <c>quota</c>: in tonnes if there are weights,
    /// else in animals.
    /// </summary>
    public double? Exploitation
    {
        get;
        init =>
            field = value is null or (> 0 and <= 1)
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Exploitation),
                    value,
                    "The rate is above 0 and at most 1."
                );
    }

    /// <summary>
    /// The smallest size that may be landed. It adds <c>exploitable</c>, on which the quota then rests.
    /// </summary>
    public double? MinSize { get; init; }

    /// <summary>
    /// Sizes at which a curve's efficiency is below this are left out of the totals, with a warning. From 0.001 to 1.
    /// </summary>
    public double MinEfficiency
    {
        get;
        init =>
            field = value is >= 0.001 and <= 1
                ? value
                : throw new ArgumentOutOfRangeException(nameof(MinEfficiency), value, "Give from 0.001 to 1.");
    } = 0.05;

    /// <summary>The unit of the lengths, if known, so that weights can be held against them.</summary>
    internal double? MetresPerUnit { get; init; }

    /// <summary>What brings the tows of an old gear to the new one, whose efficiency is the one given.</summary>
    internal GearCalibration? Calibration { get; init; }

    /// <summary>The confidence level, at least 0.5 and below 1.</summary>
    public double Level
    {
        get;
        init => field = new UncertaintyOptions { Level = value }.Level;
    } = 0.95;
}
