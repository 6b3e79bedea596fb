namespace Ogive.Depletion;

/// <summary>How the catches of equal passes are turned into a stock.</summary>
public enum RemovalMethod
{
    /// <summary>Moran's and Zippin's maximum likelihood, with one capture probability.</summary>
    Moran,

    /// <summary>Schnute's, in which the first pass has a capture probability of its own.</summary>
    Schnute,

    /// <summary>Carle and Strub's weighted likelihood, which gives a whole number for any catches.</summary>
    CarleStrub,
}

/// <summary>The choices of a removal estimate.</summary>
public sealed record RemovalOptions
{
    /// <summary>The method; Moran's by default.</summary>
    public RemovalMethod Method { get; init; }

    /// <summary>The area of the site in square metres. With it, the fit also gives <c>density</c>.</summary>
    public double? Area
    {
        get;
        init =>
            field = value is null or (> 0 and < double.PositiveInfinity)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), value, "The area is above 0.");
    }

    /// <summary>The level of the intervals. Nothing is resampled.</summary>
    public UncertaintyOptions Uncertainty { get; init; } = new();

    /// <summary>How many times over a pass sweeps the site, if the gear's efficiency is wanted.</summary>
    internal double? Sweeps { get; init; }

    internal TowPattern? Tows { get; init; }
}
