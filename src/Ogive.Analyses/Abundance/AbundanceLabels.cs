namespace Ogive.Analyses.Abundance;

/// <summary>The names of the roles, tables and columns of <c>abundance</c>.</summary>
internal static class AbundanceLabels
{
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term SweptArea => new("area", new($"swept area", $"surface balayée"));
    public static Term Stratum => new("stratum", new($"stratum", $"strate"));
    public static Term StratumArea => new("stratum_area", new($"stratum area", $"surface de la strate"));
    public static Term ScenarioTable =>
        new("scenarios", new($"if the true efficiency were different", $"si la vraie efficacité était différente"));
    public static Term SizeTable => new("sizes", new($"the stock by size", $"le stock par taille"));
    public static Term Factor => new("factor", new($"× estimate", $"× estimation"));
    public static Term RealisedRate =>
        new("realised_exploitation", new($"share that the estimated quota takes", $"part prise par le quota estimé"));
    public static Term Density => new("density", new($"stock per unit area", $"stock par unité de surface"));
    public static Term TowError => new("se", new($"error between tows", $"erreur entre traits"));
    public static Term Error => new("se", new($"standard error", $"erreur type"));
    public static Term IsTooLow => new("too_low", new($"left out", $"écartée"));

    public static Term Distance => new("distance", new($"distance towed", $"distance parcourue"));
    public static Term Spread => new("spread", new($"width swept", $"largeur balayée"));
}
