namespace Ogive.Simulation;

/// <summary>The glossary of plans.</summary>
internal static class PlanTerms
{
    public static Term Needed => new("hauls_needed", new($"hauls needed in all", $"traits nécessaires en tout"));
    public static Term More => new("more_hauls", new($"hauls still to make", $"traits restant à faire"));
    public static Term Cautious =>
        new(
            "hauls_cautious",
            new($"hauls that are enough about 9 times in 10", $"traits qui suffisent environ 9 fois sur 10")
        );
    public static Term Precision =>
        new(
            "precision",
            new($"expected half-width of L50’s interval", $"demi-largeur prévue de l’intervalle de L50"),
            IsLength: true
        );
    public static Term PrecisionNow =>
        new("precision_now", new($"half-width so far", $"demi-largeur actuelle"), IsLength: true);
    public static Term Power =>
        new("power", new($"chance of showing the difference", $"chance de montrer la différence"));
    public static Term Fish => new("fish_per_haul", new($"fish measured in a haul", $"poissons mesurés par trait"));
    public static Term BetweenSd =>
        new("between_sd", new($"sd of L50 between hauls", $"écart type de L50 entre traits"), IsLength: true);
    public static Term WithinSd =>
        new(
            "within_sd",
            new($"sampling error of one haul’s L50", $"erreur d’échantillonnage de la L50 d’un trait"),
            IsLength: true
        );
}
