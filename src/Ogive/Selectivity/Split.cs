namespace Ogive.Selectivity;

/// <summary>The share of the fish that enters the test gear and not the control.</summary>
public sealed class Split
{
    private Split(double? share, bool isPerHaul) => (Share, IsPerHaul) = (share, isPerHaul);

    /// <summary>One share for all hauls, estimated with the curve.</summary>
    public static Split Estimated { get; } = new(null, false);

    /// <summary>A share for each haul, estimated with the curve.</summary>
    public static Split PerHaul { get; } = new(null, true);

    internal double? Share { get; }

    internal bool IsPerHaul { get; }

    /// <summary>A share that is known, such as 0.5.</summary>
    /// <param name="share">Above 0 and below 1.</param>
    /// <returns>The split.</returns>
    public static Split Fixed(double share) =>
        share is > 0 and < 1
            ? new(share, false)
            : throw new ArgumentOutOfRangeException(nameof(share), share, "A split is above 0 and below 1.");
}
