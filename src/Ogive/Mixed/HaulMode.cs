using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>One haul at its likeliest parameters, given their mean and their variation between hauls.</summary>
/// <param name="Value">Laplace's approximation to the log of its marginal likelihood.</param>
/// <param name="Parameters">The mode.</param>
/// <param name="Score">The slope g of its own log-likelihood there.</param>
/// <param name="Curvature">The curvature H that the approximation used.</param>
/// <param name="Information">The expected curvature.</param>
/// <param name="Covariance">The covariance S of its parameters, were the mean and the variation known.</param>
/// <param name="Skew">What the change of curvature with the mode adds to the slope of the value by the mean.</param>
internal sealed record HaulMode(
    double Value,
    SmallMatrix Parameters,
    SmallMatrix Score,
    SmallMatrix Curvature,
    SmallMatrix Information,
    SmallMatrix Covariance,
    SmallMatrix Skew
)
{
    /// <summary>W = H − HSH, what the haul tells of the mean once its own departure is allowed for.</summary>
    public SmallMatrix Weight { get; } = Curvature - (Curvature * Covariance * Curvature);

    /// <summary>
    /// Whether the mode is so much flatter than expected that it is about to part in two. The approximation then rises
    /// without limit, which the likelihood does not.
    /// </summary>
    public bool IsDegenerate { get; init; }
}
