namespace Ogive.Depletion;

/// <summary>The glossary of removal estimates. Each is made once, as a survey may have thousands of sites.</summary>
internal static class RemovalTerms
{
    public static Term Passes { get; } = new("passes", new($"passes", $"passages"));
    public static Term CaptureProbability { get; } =
        new("capture_probability", new($"share taken by a pass", $"part prise par passage"));
    public static Term FirstProbability { get; } =
        new("first_capture_probability", new($"share taken by the first pass", $"part prise au premier passage"));
    public static Term Density { get; } = new("density", new($"density for each m²", $"densité par m²"));
    public static Term FirstPassTest { get; } =
        new(
            "first_pass_chi_squared",
            new($"χ² of the first pass against the rest", $"χ² du premier passage contre les autres")
        );
    public static Term FirstPassPValue { get; } =
        new("first_pass_p_value", new($"p-value of the first pass", $"valeur p du premier passage"))
        {
            Style = NumberStyle.PValue,
        };
}
