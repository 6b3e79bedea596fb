namespace Ogive.Analyses.Depletion;

/// <summary>The names of the roles, tables and columns of the removal methods.</summary>
internal static class RemovalLabels
{
    public static Term SiteArea => new("site_area", new($"area of each site", $"surface de chaque site"));
    public static Term Overview => new("site_summary", new($"the stock at each site", $"le stock de chaque site"));
    public static Term Sites =>
        new("sites", new($"all the estimates of each site", $"toutes les estimations de chaque site"));
    public static Term Stocks => new("stocks", new($"stocks", $"stocks"));
    public static Term WeakStocks => new("weak_stocks", new($"weak stocks", $"stocks fragiles"));
    public static Term FailedStocks => new("failed_stocks", new($"stocks with no estimate", $"stocks sans estimation"));
    public static Term Error => new("se", new($"std. error", $"erreur type"));
    public static Term Warnings => new("warnings", new($"warnings", $"avertissements"));
    public static Term PassTable { get; } =
        new("fitted", new($"observed and fitted, by pass", $"valeurs observées et ajustées par passage"));
    public static Term Pass { get; } = new("pass", new($"pass", $"passage"));
    public static Term Observed { get; } = new("observed", new($"observed catch", $"capture observée"));
    public static Term Fitted { get; } = new("fitted", new($"fitted catch", $"capture ajustée"));
}
