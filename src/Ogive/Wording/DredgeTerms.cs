namespace Ogive.Wording;

/// <summary>The glossary of dredge efficiency.</summary>
internal static class DredgeTerms
{
    public static Term Caught => new("caught", new($"caught", $"capturés"));
    public static Term Missed => new("missed", new($"missed", $"manqués"));
    public static Term Age => new("age", new($"age group", $"groupe d’âge"));
    public static Term Efficiency => new("efficiency", new($"efficiency", $"efficacité"));
    public static Term OverallEfficiency => new("efficiency", new($"share caught, all groups together", $"part capturée, tous groupes réunis"));
    public static Term Emax => new("emax", new($"efficiency for the largest animals", $"efficacité pour les plus gros individus"));
    public static Term Alpha => new("alpha", new($"steepness of the curve", $"raideur de la courbe"));
    public static Term L50 => new("L50", new($"size at half of emax", $"taille à la moitié de emax"), IsLength: true);
    public static Term SR => new("SR", new($"from 25% to 75% of emax", $"de 25 % à 75 % de emax"), IsLength: true);
    public static Term SensitivityMin => new("alpha_sensitivity_min_length", new($"trough of ∂e/∂α", $"creux de ∂e/∂α"), IsLength: true);
    public static Term SensitivityMax => new("alpha_sensitivity_max_length", new($"peak of ∂e/∂α", $"pic de ∂e/∂α"), IsLength: true);
    public static Term ElasticityMax => new("alpha_elasticity_max_length", new($"peak of (α/e)∂e/∂α", $"pic de (α/e)∂e/∂α"), IsLength: true);
    public static Term EfficiencyOf(string group) => new($"efficiency:{group}", new($"share caught in group {group}", $"part capturée du groupe {group}"));

    /// <summary>The three parameters, labelled by their symbols.</summary>
    public static Term[] Parameters => [new("emax", Text.Of("emax")), new("alpha", Text.Of("α")), new("L50", Text.Of("L50"))];

    public static Term Smallest => new("smallest_length", new($"smallest size", $"plus petite taille"), IsLength: true);
    public static Term Largest => new("largest_length", new($"largest size", $"plus grande taille"), IsLength: true);
    public static Term Units => new("resampled_units", new($"dives or blocks drawn", $"plongées ou blocs tirés"));
    public static Term DroppedClasses => new("dropped_classes", new($"classes dropped", $"classes écartées"));
    public static Term Squares => new("sum_of_squares", new($"sum of squares", $"somme des carrés"));
    public static Term WeightedSquares => new("weighted_sum_of_squares", new($"weighted sum of squares", $"somme pondérée des carrés"));
    public static Term CorrelationOf(Term first, Term second) => new($"correlation_{first.Name}_{second.Name}", Text.Neutral($"r({first.Label}, {second.Label})"));
    public static Term ZeroVariance(int place) => new($"zero_variance_length_{place}", new($"size {place} of no variance if |r| = 1", $"taille {place} de variance nulle si |r| = 1"), IsLength: true);

    public static Term SensitivityTable => new("sensitivities", new($"sensitivities by size", $"sensibilités selon la taille"));
    public static Term CovarianceTable => new("covariance", new($"covariances of the parameters", $"covariances des paramètres"));
    public static Term CorrelationTable => new("correlation", new($"correlations of the parameters", $"corrélations des paramètres"));
    public static Term VarianceTable => new("variance", new($"variance of the efficiency by size", $"variance de l’efficacité selon la taille"));
    public static Term DrawTable => new("replicates", new($"parameters of the bootstrap replicates", $"paramètres des répliques bootstrap"));
    public static Term RatioTable => new("ratios", new($"ratio estimates by group", $"estimations par quotient, par groupe"));

    public static Term Parameter => new("parameter", new($"parameter", $"paramètre"));
    public static Term Sensitivity => new("sensitivity", new($"absolute", $"absolue"));
    public static Term Elasticity => new("elasticity", new($"relative", $"relative"));
    public static Term Variance => new("variance", new($"variance", $"variance"));
    public static Term Held(Term parameter) => new($"{parameter.Name}_fixed", new($"{parameter.Label} fixed", $"{parameter.Label} fixé"));
    public static Term Correlated(string percent, double strength) => new($"correlation_{percent}", new($"correlations of {strength}", $"corrélations de {strength}"));
    public static Term Group => new("group", new($"group", $"groupe"));
    public static Term Dives => new("dives", new($"dives", $"plongées"));
    public static Term Bias => new("bias", new($"bias", $"biais"));
    public static Term Jackknife => new("jackknife", new($"jackknife", $"jackknife"));
    public static Term JackknifeError => new("jackknife_se", new($"its error", $"son erreur"));
}
