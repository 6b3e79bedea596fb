namespace Ogive.Analyses.Shared;

/// <summary>The names of the roles, tables and columns of any fitted model.</summary>
internal static class FitLabels
{
    public static Term FittedTable =>
        new(
            "fitted",
            new($"observed and fitted, by length class", $"valeurs observées et ajustées par classe de longueur")
        );
    public static Term CurveTable => new("curve", new($"the curve and its bands", $"la courbe et ses bandes"));
    public static Term HaulTable => new("hauls", new($"the hauls", $"les traits"));
    public static Term RankingTable =>
        new("ranking", new($"curves ranked by AIC, best first", $"courbes classées par AIC, la meilleure en tête"));
    public static Term TestTable =>
        new(
            "tests",
            new(
                $"likelihood-ratio tests of nested curves",
                $"tests du rapport de vraisemblance entre courbes emboîtées"
            )
        );
    public static Term Observed => new("observed", new($"observed", $"observé"));
    public static Term Fitted => new("fitted", new($"fitted", $"ajusté"));
    public static Term Residual => new("residual", new($"deviance residual", $"résidu de déviance"));
    public static Term SimultaneousLower =>
        new("simultaneous_lower", new($"lower, simultaneous", $"inférieure, simultanée"));
    public static Term SimultaneousUpper =>
        new("simultaneous_upper", new($"upper, simultaneous", $"supérieure, simultanée"));
    public static Term Measured => new("measured", new($"measured", $"mesurés"));
    public static Term Raised => new("raised", new($"raised", $"extrapolés"));
    public static Term Model => new("model", new($"curve", $"courbe"));
    public static Term SimpleModel => new("simple", new($"simpler curve", $"courbe simple"));
    public static Term FullModel => new("full", new($"fuller curve", $"courbe complète"));
    public static Term LikelihoodRatio =>
        new("likelihood_ratio", new($"likelihood ratio", $"rapport de vraisemblance"));

    public static Term GroupTable => new("groups", new($"the groups side by side", $"les groupes côte à côte"));
    public static Term Group => new("group", new($"group", $"groupe"));

    public static Term LowerOf(Term estimate, double level) =>
        new($"{estimate.Name}_lower", new($"{level:%}: from", $"{level:%} : de"));

    public static Term UpperOf(Term estimate) => new($"{estimate.Name}_upper", new($"to", $"à"));
}
