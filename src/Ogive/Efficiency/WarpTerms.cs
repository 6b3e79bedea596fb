namespace Ogive.Efficiency;

/// <summary>The glossary of warp offsets.</summary>
internal static class WarpTerms
{
    public static Term Multiplier => new("multiplier", new($"revised ÷ observed catch", $"capture révisée ÷ observée"));
    public static Term Effect =>
        new("effect", new($"H, the loss at the largest offset", $"H, perte au plus grand décalage"));
    public static Term Theta => new("theta", new($"θ, the power of the offset", $"θ, puissance du décalage"));
    public static Term Slope =>
        new("slope", new($"offset for each unit of depth", $"décalage par unité de profondeur"));
    public static Term ObservedTotal => new("observed_total", new($"catch of all tows", $"capture de tous les traits"));
    public static Term RevisedTotal =>
        new("revised_total", new($"revised catch of all tows", $"capture révisée de tous les traits"));

    public static Term DeepestShare(int tows) =>
        new("deepest_share", new($"share of it in the {tows} deepest", $"part des {tows} plus profonds"));

    public static Term Tows => new("tows", new($"tows", $"traits"));
    public static Term LinearLimit =>
        new(
            "max_linear_multiplier",
            new($"largest multiplier of the linear model", $"plus grand multiplicateur du modèle linéaire")
        );
    public static Term Measurements => new("offsets", new($"offsets measured", $"décalages mesurés"));
    public static Term RSquared => new("r_squared", new($"R² about the origin", $"R² par rapport à l’origine"));
}
