using Ogive.Wording;

namespace Ogive.Depletion;

/// <summary>The glossary of depletion experiments.</summary>
internal static class DepletionTerms
{
    public static Term Stock { get; } = new("N0", new($"stock before fishing", $"stock avant la pêche"));
    public static Term Q =>
        new(
            "q",
            new($"catchability: the share taken by a unit of effort", $"capturabilité : part prise par unité d’effort")
        );
    public static Term Rate =>
        new(
            "q",
            new(
                $"catchability: the rate of removal for a unit of effort",
                $"capturabilité : taux de prélèvement par unité d’effort"
            )
        );
    public static Term Efficiency => new("efficiency", new($"efficiency", $"efficacité"));

    public static Term StockOf(string site) =>
        new($"N0:{site}", new($"stock before fishing at {site}", $"stock avant la pêche à {site}"));

    public static Term Periods => new("periods", new($"periods", $"périodes"));
    public static Term Taken { get; } = new("total_catch", new($"total catch", $"capture totale"));
    public static Term Exploitation { get; } =
        new("exploitation", new($"share of the stock taken", $"part du stock prélevée"));
    public static Term RSquared => new("r_squared", Text.Of("R²"));
    public static Term Dispersion => new("dispersion", new($"dispersion", $"dispersion"));
    public static Term Curvature =>
        new("curvature_p_value", new($"p-value of a bend", $"valeur p d’une courbure")) { Style = NumberStyle.PValue };
    public static Term DurbinWatson => new("durbin_watson", Text.Of("Durbin–Watson"));
}
