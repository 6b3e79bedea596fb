namespace Ogive.Wording;

/// <summary>The glossary of swept-area estimates.</summary>
internal static class AbundanceTerms
{
    public static Term SweptArea => new("area", new($"swept area", $"surface balayée"));
    public static Term Stratum => new("stratum", new($"stratum", $"strate"));
    public static Term StratumArea => new("stratum_area", new($"stratum area", $"surface de la strate"));

    public static Term Abundance => new("abundance", new($"stock", $"stock"));
    public static Term Biomass => new("biomass", new($"biomass (t)", $"biomasse (t)"));
    public static Term Uncorrected => new("uncorrected", new($"stock before correction", $"stock avant correction"));
    public static Term MeanEfficiency => new("efficiency", new($"mean efficiency", $"efficacité moyenne"));
    public static Term VarianceShare => new("efficiency_variance_share", new($"share of the variance due to efficiency", $"part de la variance due à l’efficacité"));

    public static Term Exploitable(bool inTonnes) =>
        new("exploitable", inTonnes ? new($"biomass of legal size (t)", $"biomasse de taille légale (t)") : new($"stock of legal size", $"stock de taille légale"));

    public static Term Quota(bool inTonnes) => new("quota", Text.Of(inTonnes ? "quota (t)" : "quota"));

    public static Term Strata => new("strata", new($"strata", $"strates"));
    public static Term Caught => new("caught", new($"caught", $"capturés"));
    public static Term MeanWeight => new("mean_weight", new($"mean weight (g)", $"poids moyen (g)"));
    public static Term BiomassVarianceShare => new("biomass_efficiency_variance_share", new($"efficiency’s share of the biomass variance", $"part de l’efficacité dans la variance de la biomasse"));

    public static Term ScenarioTable => new("scenarios", new($"if the true efficiency were different", $"si la vraie efficacité était différente"));
    public static Term SizeTable => new("sizes", new($"the stock by size", $"le stock par taille"));
    public static Term Factor => new("factor", new($"× estimate", $"× estimation"));
    public static Term RealisedRate => new("realised_exploitation", new($"share that the estimated quota takes", $"part prise par le quota estimé"));
    public static Term Density => new("density", new($"stock per unit area", $"stock par unité de surface"));
    public static Term TowError => new("se", new($"error between tows", $"erreur entre traits"));
    public static Term Error => new("se", new($"standard error", $"erreur type"));
    public static Term IsTooLow => new("too_low", new($"left out", $"écartée"));
}
