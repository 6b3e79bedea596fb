namespace Ogive.Curves.Bells;

/// <summary>The glossary of a bell-shaped curve.</summary>
internal static class BellTerms
{
    public static Term Mode =>
        new(
            "mode",
            new($"length best caught by the smallest mesh", $"longueur la mieux capturée par le plus petit maillage"),
            IsLength: true
        );
    public static Term Sd => new("sd", new($"spread of its bell", $"écart type de sa cloche"), IsLength: true);
    public static Term Mode2 =>
        new("mode2", new($"mode of the second bell", $"mode de la seconde cloche"), IsLength: true);
    public static Term Sd2 =>
        new("sd2", new($"spread of the second bell", $"écart type de la seconde cloche"), IsLength: true);
    public static Term Weight => new("weight", new($"weight of the first bell", $"poids de la première cloche"));
    public static Term Retention => new("retention", new($"relative selectivity", $"sélectivité relative"));

    public static Term Width => new("width", new($"width at half its height", $"largeur à mi-hauteur"), IsLength: true);
    public static Term Sigma => new("sigma", new($"scale σ", $"échelle σ"), IsLength: true);
    public static Term Theta =>
        new(
            "theta",
            new($"θ; the smaller, the longer the tails", $"θ ; plus il est petit, plus les queues sont longues")
        );
    public static Term Lambda =>
        new(
            "lambda",
            new($"λ; negative for a tail of large fish", $"λ ; négatif pour une queue vers les gros poissons")
        );
    public static Term Tangling =>
        new(
            "tangling",
            new($"floor for large fish, which are tangled", $"plancher pour les gros poissons, qui s’emmêlent")
        );
}
