namespace Ogive.Comparison;

/// <summary>
/// The catch ratio that the fish of a few neighbouring classes give alone, beside the mixed model's curve. The model
/// gives a pair one level for all lengths, so the fish of one size can pull the curve at another. They cannot pull a
/// band.
/// </summary>
/// <param name="From">Its smallest class.</param>
/// <param name="To">Its largest.</param>
/// <param name="Length">The length at which it is read: the mean of its fish, with the pairs counting alike.</param>
/// <param name="Pairs">The pairs that have fish in it.</param>
/// <param name="Fish">The fish measured.</param>
/// <param name="Ratio">The ratio of a typical pair, by the same model on these fish.</param>
/// <param name="Sums">The ratio of the summed catches, in which a shoal counts for all its fish.</param>
/// <param name="Curve">The curve's ratio.</param>
internal sealed record LengthBand(
    double From,
    double To,
    double Length,
    int Pairs,
    double Fish,
    Estimate Ratio,
    double Sums,
    Estimate Curve
)
{
    /// <summary>The one of its two ratios that contradicts the curve, if either does.</summary>
    public double? Contradiction { get; init; }

    public bool Disagrees => Contradiction is not null;

    /// <summary>The factor between a ratio and the curve's, from 1.</summary>
    public double GapTo(double? ratio) => Math.Exp(Math.Abs(Math.Log(ratio / Curve.Value ?? 1)));
}
