using Ogive.Wording;

namespace Ogive.Efficiency;

/// <summary>The glossary of dredge efficiency.</summary>
internal static class DredgeTerms
{
    public static Term Efficiency => new("efficiency", new($"efficiency", $"efficacité"));
    public static Term OverallEfficiency =>
        new("efficiency", new($"share caught, all groups together", $"part capturée, tous groupes réunis"));
    public static Term Emax =>
        new("emax", new($"efficiency for the largest animals", $"efficacité pour les plus gros individus"))
        {
            IsSymbol = true,
        };
    public static Term Alpha => new("alpha", new($"steepness of the curve, α", $"raideur de la courbe, α"));
    public static Term L50 =>
        new(
            "L50",
            new($"size at half the top efficiency", $"taille à la moitié de l’efficacité maximale"),
            IsLength: true
        )
        {
            IsSymbol = true,
        };
    public static Term SR =>
        new(
            "SR",
            new($"from 25% to 75% of the top efficiency", $"de 25 % à 75 % de l’efficacité maximale"),
            IsLength: true
        )
        {
            IsSymbol = true,
        };
    public static Term SF =>
        new("SF", new($"selection factor, L50 ÷ ring size", $"facteur de sélection, L50 ÷ diamètre des anneaux"))
        {
            IsSymbol = true,
        };
    public static Term SensitivityMin =>
        new("alpha_sensitivity_min_length", new($"trough of ∂e/∂α", $"creux de ∂e/∂α"), IsLength: true);
    public static Term SensitivityMax =>
        new("alpha_sensitivity_max_length", new($"peak of ∂e/∂α", $"pic de ∂e/∂α"), IsLength: true);
    public static Term ElasticityMax =>
        new("alpha_elasticity_max_length", new($"peak of (α/e)∂e/∂α", $"pic de (α/e)∂e/∂α"), IsLength: true);

    public static Term EfficiencyOf(string group) =>
        new($"efficiency:{group}", new($"share caught in group {group}", $"part capturée du groupe {group}"));

    /// <summary>The three parameters, labelled by their symbols.</summary>
    public static Term[] Parameters =>
        [new("emax", Text.Of("emax")), new("alpha", Text.Of("α")), new("L50", Text.Of("L50"))];

    public static Term Smallest => new("smallest_length", new($"smallest size", $"plus petite taille"), IsLength: true);
    public static Term Largest => new("largest_length", new($"largest size", $"plus grande taille"), IsLength: true);
    public static Term Units => new("resampled_units", new($"dives or blocks drawn", $"plongées ou blocs tirés"));
    public static Term DroppedClasses => new("dropped_classes", new($"classes dropped", $"classes écartées"));
    public static Term Squares => new("sum_of_squares", new($"sum of squares", $"somme des carrés"));
    public static Term WeightedSquares =>
        new("weighted_sum_of_squares", new($"weighted sum of squares", $"somme pondérée des carrés"));

    public static Term CorrelationOf(Term first, Term second) =>
        new($"correlation_{first.Name}_{second.Name}", Text.Neutral($"r({first.Label}, {second.Label})"));
}
