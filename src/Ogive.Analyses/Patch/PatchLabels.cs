namespace Ogive.Analyses.Patch;

/// <summary>The names of the roles, tables and columns of <c>patch</c>.</summary>
internal static class PatchLabels
{
    public static Term StartEast => new("x1", new($"start, east", $"début, est"));
    public static Term StartNorth => new("y1", new($"start, north", $"début, nord"));
    public static Term EndEast => new("x2", new($"end, east", $"fin, est"));
    public static Term EndNorth => new("y2", new($"end, north", $"fin, nord"));
    public static Term East => new("x", new($"track, east", $"tracé, est"));
    public static Term North => new("y", new($"track, north", $"tracé, nord"));
    public static Term Order => new("order", new($"order of fishing", $"ordre de la pêche"));
    public static Term Sensitivity =>
        new("sensitivity", new($"with error added to the positions", $"avec une erreur ajoutée aux positions"));
    public static Term Error => new("position_error_m", new($"error added (m)", $"erreur ajoutée (m)"));
    public static Term Least => new("least", new($"lowest try", $"essai le plus bas"));
    public static Term Most => new("most", new($"highest try", $"essai le plus haut"));
    public static Term TowTable =>
        new("tows", new($"observed and fitted, by tow", $"valeurs observées et ajustées par trait"));
    public static Term Tow => new("tow", new($"tow", $"trait"));
    public static Term Area => new("area_m2", new($"area (m²)", $"surface (m²)"));
    public static Term Fresh => new("fresh_m2", new($"not swept before (m²)", $"jamais balayée (m²)"));
    public static Term Effective => new("effective_m2", new($"effective area (m²)", $"surface effective (m²)"));
    public static Term Residual => new("residual", new($"deviance residual", $"résidu de déviance"));
    public static Term GroundTable =>
        new("ground", new($"the ground, by times swept", $"le fond, par nombre de balayages"));
    public static Term Times => new("times", new($"times swept", $"balayages"));
}
