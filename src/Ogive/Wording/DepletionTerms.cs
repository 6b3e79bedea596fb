namespace Ogive.Wording;

/// <summary>The glossary of depletion experiments.</summary>
internal static class DepletionTerms
{
    public static Term Stock => new("N0", new($"stock before fishing", $"stock avant la pêche"));
    public static Term Q => new("q", new($"catchability: the share taken by a unit of effort", $"capturabilité : part prise par unité d’effort"));
    public static Term Efficiency => new("efficiency", new($"efficiency", $"efficacité"));
    public static Term StockOf(string site) => new($"N0:{site}", new($"stock before fishing at {site}", $"stock avant la pêche à {site}"));

    public static Term Periods => new("periods", new($"periods", $"périodes"));
    public static Term Taken => new("total_catch", new($"total catch", $"capture totale"));
    public static Term Exploitation => new("exploitation", new($"share of the stock taken", $"part du stock prélevée"));
    public static Term RSquared => new("r_squared", Text.Of("R²"));
    public static Term Dispersion => new("dispersion", new($"dispersion", $"dispersion"));
    public static Term Curvature => new("curvature_p_value", new($"p-value of a bend", $"valeur p d’une courbure"));
    public static Term DurbinWatson => new("durbin_watson", Text.Of("Durbin–Watson"));

    public static Term PeriodTable => new("fitted", new($"observed and fitted, by period", $"valeurs observées et ajustées par période"));
    public static Term Site => new("site", new($"site", $"site"));
    public static Term Period => new("period", new($"period", $"période"));
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term Effort => new("effort", new($"effort", $"effort"));
    public static Term CatchBefore => new("catch_before", new($"catch taken before", $"capture cumulée"));
    public static Term EffortBefore => new("effort_before", new($"effort spent before", $"effort cumulé"));
    public static Term Observed => new("observed", new($"observed catch rate", $"taux de capture observé"));
    public static Term Fitted => new("fitted", new($"fitted catch rate", $"taux de capture ajusté"));
    public static Term Residual => new("residual", new($"standardised residual", $"résidu réduit"));
}
