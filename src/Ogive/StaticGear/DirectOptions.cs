using Ogive.Curves.Bells;

namespace Ogive.StaticGear;

/// <summary>One set's catch beside the population that it fished.</summary>
internal sealed record ExposedSet(string Name, IReadOnlyList<ExposedClass> Classes);

/// <summary>The choices in fitting a gear against a known population.</summary>
public sealed record DirectOptions
{
    /// <summary>The family of the curve, which must have one mode.</summary>
    public BellCurve Curve
    {
        get;
        init =>
            field =
                value is OneBell ? value : throw new ArgumentException("Give a curve with one mode.", nameof(Curve));
    } = BellCurve.Normal;

    /// <summary>
    /// Whether every fish was counted, so that the catch is a binomial share of the population and not a Poisson count.
    /// </summary>
    public bool IsCensus { get; init; }

    /// <summary>
    /// Whether the population is the count of a sample, such as a trawl's catch, so that the catch is a binomial share
    /// of the two. By default the fit is Poisson, and its errors allow for a sample if the population is in whole
    /// numbers. It plays no part in a census.
    /// </summary>
    public bool? IsSample { get; init; }

    /// <summary>The same classes set by set, where there are replicate sets to leave out in turn.</summary>
    internal IReadOnlyList<ExposedSet> Sets { get; init; } = [];

    /// <summary>The gear's effort. It changes the height of the curve alone, and plays no part in a census.</summary>
    public double Effort
    {
        get;
        init =>
            field = value is > 0 and < double.PositiveInfinity
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Effort), value, "An effort is above 0.");
    } = 1;

    /// <summary>How standard errors and intervals are worked out.  There is no bootstrap.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();
}
