using Ogive.Wording;

namespace Ogive.Efficiency;

/// <summary>The glossary of swept-area estimates.</summary>
internal static class AbundanceTerms
{
    public static Term Abundance => new("abundance", new($"stock", $"stock"));
    public static Term Biomass => new("biomass", new($"biomass (t)", $"biomasse (t)"));
    public static Term Uncorrected => new("uncorrected", new($"stock before correction", $"stock avant correction"));
    public static Term MeanEfficiency => new("efficiency", new($"mean efficiency", $"efficacité moyenne"));
    public static Term VarianceShare =>
        new(
            "efficiency_variance_share",
            new($"share of the variance due to efficiency", $"part de la variance due à l’efficacité")
        );

    public static Term Exploitable(bool inTonnes) =>
        new(
            "exploitable",
            inTonnes
                ? new($"biomass of legal size (t)", $"biomasse de taille légale (t)")
                : new($"stock of legal size", $"stock de taille légale")
        );

    public static Term Quota(bool inTonnes) => new("quota", Text.Of(inTonnes ? "quota (t)" : "quota"));

    public static Term Strata => new("strata", new($"strata", $"strates"));
    public static Term Caught => new("caught", new($"caught", $"capturés"));
    public static Term MeanWeight => new("mean_weight", new($"mean weight (g)", $"poids moyen (g)"));
    public static Term BiomassVarianceShare =>
        new(
            "biomass_efficiency_variance_share",
            new($"efficiency’s share of the biomass variance", $"part de l’efficacité dans la variance de la biomasse")
        );
}
