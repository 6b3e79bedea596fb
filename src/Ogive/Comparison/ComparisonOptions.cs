using Ogive.Selectivity;

namespace Ogive.Comparison;

/// <summary>The form of the log catch ratio as a function of length.</summary>
public enum ComparisonCurve
{
    /// <summary>A penalised spline, loose enough to follow an effect on a few small fish.</summary>
    Spline,

    /// <summary>A polynomial of a chosen degree.</summary>
    Polynomial,

    /// <summary>The polynomials up to degree 4, averaged by their AIC weights.</summary>
    Averaged,
}

/// <summary>The choices in comparing the catches of two gears.</summary>
public sealed record ComparisonOptions
{
    internal const int HighestDegree = 8;
    internal const int FewestPermutations = 100;

    /// <summary>The form of the curve.</summary>
    public ComparisonCurve Curve { get; init; }

    /// <summary>The degree of a <see cref="ComparisonCurve.Polynomial"/>, from 0 to 8.</summary>
    public int Degree
    {
        get;
        init =>
            field = value is >= 0 and <= HighestDegree
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Degree), value, "The degree is from 0 to 8.");
    } = 3;

    /// <summary>The test gear's effort over the control's, in each haul.</summary>
    public double EffortRatio
    {
        get;
        init =>
            field = value is > 0 and < double.PositiveInfinity
                ? value
                : throw new ArgumentOutOfRangeException(nameof(EffortRatio), value, "An effort ratio is above 0.");
    } = 1;

    /// <summary>
    /// The smallest size that may be landed. It adds the indicators of the catch below and from that size.
    /// </summary>
    public double? MinimumSize { get; init; }

    /// <summary>
    /// The number of random permutations in the tests, when the hauls are enough to permute: from 100 to a million.
    /// </summary>
    public int Permutations
    {
        get;
        init =>
            field = value is >= FewestPermutations and <= UncertaintyOptions.MostReplicates
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(Permutations),
                    value,
                    "Give from 100 to 1,000,000 permutations."
                );
    } = 1000;

    /// <summary>What to do about catches of which only a part was measured.</summary>
    public Subsampling Subsampling { get; init; }

    /// <summary>How standard errors and intervals are worked out.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();

    /// <summary>Whether each pair has a level of its own. The curve is then a spline or a polynomial.</summary>
    internal bool IsMixed { get; init; }
}
