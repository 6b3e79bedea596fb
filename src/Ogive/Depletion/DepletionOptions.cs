namespace Ogive.Depletion;

/// <summary>How a falling catch rate is fitted.</summary>
public enum DepletionMethod
{
    /// <summary>The catch rate, regressed on the catch taken before.</summary>
    Leslie,

    /// <summary>The log of the catch rate, regressed on the effort spent before.</summary>
    DeLury,

    /// <summary>
    /// The catches as Poisson counts from a stock that falls exponentially with effort. It takes zero catches.
    /// </summary>
    Poisson,
}

/// <summary>The choices of a depletion fit.</summary>
public sealed record DepletionOptions
{
    /// <summary>The method; Leslie's by default.</summary>
    public DepletionMethod Method { get; init; }

    /// <summary>
    /// Adds half of each period's own catch or effort to what went before. The Poisson fit has no need of it.
    /// </summary>
    public bool Midpoint { get; init; }

    /// <summary>
    /// The area of one site over the area swept by a unit of effort. With it, the fit also gives <c>efficiency</c>.
    /// </summary>
    public double? AreaRatio
    {
        get;
        init =>
            field = value is null or (> 0 and < double.PositiveInfinity)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(AreaRatio), value, "The ratio is above 0.");
    }

    /// <summary>
    /// How the tows were laid, on which the efficiency depends. Without it, the efficiency is the catchability times
    /// <see cref="AreaRatio"/>, with a warning if the pattern would matter.
    /// </summary>
    public TowPattern? Tows { get; init; }

    /// <summary>The level of the intervals, and cancellation. Nothing is resampled.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();
}
