using Ogive.Wording;

namespace Ogive;

/// <summary>The glossary of what every fitted curve reports.</summary>
internal static class FitTerms
{
    public static Term Test => new("test", new($"test gear", $"engin d’essai"));
    public static Term Control => new("control", new($"control", $"témoin"));
    public static Term L25 =>
        new("L25", new($"length at 25% retention", $"longueur à 25 % de rétention"), IsLength: true)
        {
            IsSymbol = true,
        };
    public static Term L50 =>
        new("L50", new($"length at 50% retention", $"longueur à 50 % de rétention"), IsLength: true)
        {
            IsSymbol = true,
        };
    public static Term L75 =>
        new("L75", new($"length at 75% retention", $"longueur à 75 % de rétention"), IsLength: true)
        {
            IsSymbol = true,
        };
    public static Term SR =>
        new("SR", new($"selection range, L25 to L75", $"gamme de sélection, de L25 à L75"), IsLength: true)
        {
            IsSymbol = true,
        };
    public static Term SF =>
        new("SF", new($"selection factor, L50 ÷ mesh", $"facteur de sélection, L50 ÷ maillage")) { IsSymbol = true };
    public static Term InnerL50 =>
        new("L50_inner", new($"L50 of the logistic inside", $"L50 de la logistique interne"), IsLength: true);
    public static Term InnerSR =>
        new("SR_inner", new($"SR of the logistic inside", $"SR de la logistique interne"), IsLength: true);
    public static Term Asymmetry => new("s", new($"asymmetry; 1 is logistic", $"asymétrie ; 1 pour la logistique"));
    public static Term Contact =>
        new("contact", new($"share that meets the meshes or grid", $"part qui touche les mailles ou la grille"));
    public static Term Ceiling =>
        new("ceiling", new($"retention of the largest fish", $"rétention des plus gros poissons"));
    public static Term Intercept => new("a", new($"intercept of the curve", $"ordonnée à l’origine de la courbe"));
    public static Term Slope => new("b", new($"slope of the curve", $"pente de la courbe"));
    public static Term Retention => new("retention", new($"share kept", $"part retenue"));
    public static Term Hauls => new("hauls", new($"hauls", $"traits"));
    public static Term Fish => new("fish", new($"fish measured", $"poissons mesurés"));
    public static Term Classes => new("classes", new($"length classes", $"classes de longueur"));
    public static Term Parameters => new("parameters", new($"parameters", $"paramètres"));
    public static Term Deviance => new("deviance", new($"deviance", $"déviance"));
    public static Term Df => new("df", new($"degrees of freedom", $"degrés de liberté"));
    public static Term PValue => new("p_value", new($"p-value", $"valeur p")) { Style = NumberStyle.PValue };
    public static Term Pearson => new("pearson", new($"Pearson’s χ²", $"χ² de Pearson"));
    public static Term PooledPearson =>
        new("pooled_pearson", new($"χ² with thin classes pooled", $"χ² après regroupement des classes rares"));
    public static Term PooledDf =>
        new("pooled_df", new($"degrees of freedom, pooled", $"degrés de liberté après regroupement"));
    public static Term PooledPValue =>
        new("pooled_p_value", new($"p-value of the fit", $"valeur p de l’ajustement")) { Style = NumberStyle.PValue };
    public static Term BehindPValue =>
        new("behind_p_value", new($"p-value over hauls", $"valeur p selon les traits")) { Style = NumberStyle.PValue };
    public static Term LogLikelihood => new("log_likelihood", new($"log-likelihood", $"log-vraisemblance"));
    public static Term Aic => new("aic", Text.Of("AIC"));
    public static Term Aicc => new("aicc", Text.Of("AICc"));
    public static Term DeltaAic => new("delta_aic", Text.Of("ΔAIC"));
    public static Term AicWeight => new("aic_weight", new($"AIC weight", $"poids AIC"));
    public static Term Dispersion => new("dispersion", new($"dispersion between hauls", $"dispersion entre traits"));
    public static Term JackknifeDf =>
        new("jackknife_df", new($"degrees of freedom between hauls", $"degrés de liberté entre traits"));
    public static Term Replicates => new("replicates", new($"bootstrap replicates", $"répliques bootstrap"));
    public static Term FailedReplicates => new("failed_replicates", new($"failed replicates", $"répliques en échec"));

    /// <summary>A quantity whose interval leaves out the variation between hauls.</summary>
    public static Term InTheseHauls(Term term) =>
        term with
        {
            Name = $"{term.Name}_these_hauls",
            Label = new($"{term.Label}, for these hauls alone", $"{term.Label}, pour ces seuls traits"),
            IsSymbol = false,
        };
}
