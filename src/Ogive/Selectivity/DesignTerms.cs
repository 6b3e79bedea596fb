namespace Ogive.Selectivity;

/// <summary>The glossary of three-part and two-gear trials, mean selection, differences and the hand methods.</summary>
internal static class DesignTerms
{
    public static Term Forepart => new("forepart", new($"forepart", $"partie avant"));
    public static Term WholeGear => new("whole", new($"whole gear", $"engin entier"));
    public static Term ForepartMode =>
        new(
            "forepart_mode",
            new($"length meshed most readily", $"longueur la plus facilement maillée"),
            IsLength: true
        );
    public static Term ForepartSd =>
        new(
            "forepart_sd",
            new($"spread of the forepart’s bell", $"étalement de la cloche de la partie avant"),
            IsLength: true
        );
    public static Term ForepartPeak =>
        new("forepart_peak", new($"share meshed at that length", $"part maillée à cette longueur"));
    public static Term ForepartRetention =>
        new("forepart_retention", new($"share meshed in the forepart", $"part maillée dans la partie avant"));
    public static Term WholeRetention =>
        new("whole_retention", new($"share kept by the whole gear", $"part retenue par l’engin entier"));

    public static Term ForepartCoefficient(string letter) =>
        new($"forepart_{letter}", new($"{letter} of exp(a + b·l + c·l²)", $"{letter} de exp(a + b·l + c·l²)"));

    public static Term Undersized =>
        new("undersized", new($"share of the catch that is undersized", $"part de la capture sous la taille"));
    public static Term FlatShareRatio =>
        new(
            "flat_share_likelihood_ratio",
            new($"likelihood ratio against a flat share", $"rapport de vraisemblance face à une part constante")
        );
    public static Term FlatSharePValue =>
        new("flat_share_p_value", new($"p-value of a flat share", $"valeur p d’une part constante"))
        {
            Style = NumberStyle.PValue,
        };
    public static Term HaulsUsed => new("hauls_used", new($"hauls that could be fitted", $"traits ajustables"));

    public static Term BetweenSd(Term of) =>
        new(
            $"{of.Name}_between_sd",
            new($"sd of {of.Name} between hauls", $"écart type de {of.Name} entre traits"),
            IsLength: true
        );

    public static Term BetweenCorrelation =>
        new(
            "between_correlation",
            new($"correlation of L50 and SR between hauls", $"corrélation de L50 et SR entre traits")
        );

    public static Term InterceptOf(Term of) =>
        new(
            $"{of.Name}:intercept",
            new($"{of.Name} where every covariate is zero", $"{of.Name} quand toutes les covariables sont nulles"),
            IsLength: true
        );

    public static Term Effect(Term on, string predictor, bool isCategory) =>
        new(
            $"{on.Name}:{predictor}",
            isCategory
                ? new(
                    $"change in {on.Name} from the first category to {Spaced(predictor)}",
                    $"écart de {on.Name} entre la première catégorie et {Spaced(predictor)}"
                )
                : new(
                    $"change in {on.Name} for one unit more of {predictor}",
                    $"variation de {on.Name} par unité de {predictor} en plus"
                ),
            IsLength: true
        );

    public static Term DifferenceIn(Term of) =>
        new($"{of.Name}_difference", new($"difference in {of.Label}", $"différence de {of.Label}"), of.IsLength);

    public static Term ControlScale =>
        new("control_scale", new($"factor on the control’s catch", $"facteur appliqué à la capture du témoin"));

    /// <summary>A category is named as in light=night.</summary>
    private static string Spaced(string predictor) => predictor.Replace("=", " = ", StringComparison.Ordinal);
}
