namespace Ogive.Analyses.Dredging;

/// <summary>The names of the roles, tables and columns of <c>dredge</c>.</summary>
internal static class DredgeLabels
{
    public static Term Caught => new("caught", new($"caught", $"capturés"));
    public static Term Missed => new("missed", new($"missed", $"manqués"));
    public static Term Age => new("age", new($"age group", $"groupe d’âge"));

    public static Term ZeroVariance(int place) =>
        new(
            $"zero_variance_length_{place}",
            new($"size {place} of no variance if |r| = 1", $"taille {place} de variance nulle si |r| = 1"),
            IsLength: true
        );

    public static Term SensitivityTable =>
        new("sensitivities", new($"sensitivities by size", $"sensibilités selon la taille"));
    public static Term CovarianceTable =>
        new("covariance", new($"covariances of the parameters", $"covariances des paramètres"));
    public static Term CorrelationTable =>
        new("correlation", new($"correlations of the parameters", $"corrélations des paramètres"));
    public static Term VarianceTable =>
        new("variance", new($"variance of the efficiency by size", $"variance de l’efficacité selon la taille"));
    public static Term DrawTable =>
        new("replicates", new($"parameters of the bootstrap replicates", $"paramètres des répliques bootstrap"));
    public static Term JackknifeTable =>
        new("jackknife", new($"parameters without each dive", $"paramètres sans chaque plongée"));
    public static Term LeftOut => new("left_out", new($"left out", $"écartée"));
    public static Term ModelCovarianceTable =>
        new("model_covariance", new($"covariances from counting alone", $"covariances dues au seul comptage"));
    public static Term RatioTable =>
        new("ratios", new($"ratio estimates by group", $"estimations par quotient, par groupe"));
    public static Term Parameter => new("parameter", new($"parameter", $"paramètre"));
    public static Term Sensitivity => new("sensitivity", new($"absolute", $"absolue"));
    public static Term Elasticity => new("elasticity", new($"relative", $"relative"));
    public static Term Variance => new("variance", new($"variance", $"variance"));

    public static Term Held(Term parameter) =>
        new($"{parameter.Name}_fixed", new($"{parameter.Label} fixed", $"{parameter.Label} fixé"));

    public static Term Correlated(string percent, double strength) =>
        new($"correlation_{percent}", new($"correlations of {strength}", $"corrélations de {strength}"));

    public static Term Group => new("group", new($"group", $"groupe"));
    public static Term Dives => new("dives", new($"dives", $"plongées"));
    public static Term Bias => new("bias", new($"bias", $"biais"));
    public static Term Jackknife => new("jackknife", new($"jackknife", $"jackknife"));
    public static Term JackknifeError => new("jackknife_se", new($"its error", $"son erreur"));
}
