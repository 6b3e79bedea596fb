namespace Ogive.Patches;

/// <summary>The glossary of the patch model.</summary>
internal static class PatchTerms
{
    public static Term Tows => new("tows", new($"tows", $"traits"));
    public static Term Ground => new("ground_m2", new($"ground swept (m²)", $"fond balayé (m²)"));
    public static Term Reswept =>
        new(
            "reswept_share",
            new($"share of towing on ground swept before", $"part des traits sur un fond déjà balayé")
        );
    public static Term Scatter =>
        new("extra_cv", new($"CV of catches beyond that of counts", $"CV des captures en plus de celui d’un comptage"));
    public static Term Overall =>
        new(
            "efficiency_overall",
            new($"efficiency, if it varies from tow to tow", $"efficacité, si elle varie d’un trait à l’autre")
        );
    public static Term PositionBias =>
        new(
            "position_bias",
            new($"bias of the efficiency from position error", $"biais de l’efficacité dû à l’erreur de position")
        );
}
