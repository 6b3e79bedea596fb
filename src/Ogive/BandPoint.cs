namespace Ogive;

/// <summary>
/// A fitted curve and its confidence bands at one length. Limits that the data do not define are
/// <see langword="null"/>.
/// </summary>
public sealed class BandPoint
{
    internal BandPoint(
        double length,
        double value,
        double lower,
        double upper,
        double simultaneousLower,
        double simultaneousUpper
    )
    {
        Length = length;
        Value = value;
        Lower = Estimate.Defined(lower);
        Upper = Estimate.Defined(upper);
        SimultaneousLower = Estimate.Defined(simultaneousLower);
        SimultaneousUpper = Estimate.Defined(simultaneousUpper);
    }

    /// <summary>The length.</summary>
    public double Length { get; }

    /// <summary>The height of the curve.</summary>
    public double Value { get; }

    /// <summary>The lower limit for this length taken alone.</summary>
    public double? Lower { get; }

    /// <summary>The upper limit for this length taken alone.</summary>
    public double? Upper { get; }

    /// <summary>The lower edge of the band that holds the whole curve.</summary>
    public double? SimultaneousLower { get; }

    /// <summary>The upper edge of the band that holds the whole curve.</summary>
    public double? SimultaneousUpper { get; }
}
