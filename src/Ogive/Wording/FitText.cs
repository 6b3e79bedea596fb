namespace Ogive.Wording;

/// <summary>How a fit was made, and the words on its plots.</summary>
internal static class FitText
{
    public static Text LengthAxis(string? unit) => WithUnit(new($"Length", $"Longueur"), unit);
    public static Text RetentionAxis => new($"Share kept", $"Part retenue");
    public static Text NumberAxis => new($"Number", $"Nombre");
    public static Text ResidualAxis => new($"Deviance residual", $"Résidu de déviance");
    public static Text Observed => new($"Observed", $"Observé");
    public static Text Fitted => new($"Fitted", $"Ajusté");
    public static Text PointwiseBand(double level) => new($"{level:%} at each length", $"{level:%} à chaque longueur");
    public static Text SimultaneousBand(double level) => new($"{level:%} for the whole curve", $"{level:%} pour toute la courbe");
    public static Text HaulTitle(string name) => new($"Haul {name}", $"Trait {name}");
    public static Text FishNote(double fish) => new($"{fish} fish", $"{fish} poissons");

    public static Text FrequencyCaption(bool isRaised) => isRaised
        ? new($"Length frequencies over all hauls, raised to the whole catch.", $"Fréquences de longueur de tous les traits, extrapolées à la capture totale.")
        : new($"Length frequencies of the fish measured.", $"Fréquences de longueur des poissons mesurés.");

    public static Text BandCaption => new(
        $"The inner band holds the true curve at any one length; the outer band holds it at all lengths at once.",
        $"La bande intérieure contient la vraie courbe à une longueur donnée ; la bande extérieure la contient à toutes les longueurs à la fois.");

    public static Text PointCaption => new(
        $"Points are the observed shares, corrected for subsampling; a larger point stands for more fish.",
        $"Les points sont les parts observées, corrigées du sous-échantillonnage ; un gros point représente plus de poissons.");

    public static Text ResidualCaption => new(
        $"Residuals by length class. With a good fit they scatter about zero, mostly between the dashed lines, without long runs on one side.",
        $"Résidus par classe de longueur. Si l’ajustement est bon, ils se dispersent autour de zéro, surtout entre les tirets, sans longue suite du même côté.");

    public static Text HaulsCaption => new(
        $"Each haul’s observed shares beside the curve fitted to all hauls.",
        $"Parts observées dans chaque trait, avec la courbe ajustée à l’ensemble des traits.");

    public static Text AllCurvesCaption => new($"Every curve that could be fitted, best first.", $"Toutes les courbes qui ont pu être ajustées, la meilleure en tête.");

    public static Text DeltaIntervals(double level) => new(
        $"The {level:%} intervals are model-based (delta method).",
        $"Les intervalles à {level:%} reposent sur le modèle (méthode delta).");

    public static Text ProfileIntervals(double level) => new(
        $"The {level:%} intervals come from the profile likelihood.",
        $"Les intervalles à {level:%} viennent de la vraisemblance profilée.");

    public static Text Widened(double factor) => new(
        $"They were widened {factor:0.00} times because the counts scatter more than the model allows.",
        $"Ils ont été élargis d’un facteur {factor:0.00}, car les effectifs varient plus que le modèle ne le prévoit.");

    public static Text Bootstrap(double level, int replicates, int seed, int hauls, int blocks, bool unpaired)
    {
        Text drawn = blocks > 1 ? new($"the {blocks} blocks, then their hauls", $"les {blocks} blocs, puis leurs traits")
            : unpaired ? new($"the hauls of each gear", $"les traits de chaque engin")
            : new($"the {hauls} hauls", $"les {hauls} traits");
        return hauls < 2
            ? new($"The {level:%} intervals come from {replicates} bootstrap replicates of the fish in the one haul (seed {seed}).", $"Les intervalles à {level:%} viennent de {replicates} répliques bootstrap des poissons de l’unique trait (germe {seed}).")
            : new(
                $"The {level:%} intervals are expanded percentiles of {replicates} double bootstrap replicates (Millar 1993; Hesterberg 2015), drawing {drawn}, then the fish in each (seed {seed}).",
                $"Les intervalles à {level:%} sont les centiles élargis de {replicates} répliques de double bootstrap (Millar 1993 ; Hesterberg 2015), en tirant {drawn}, puis les poissons de chacun (germe {seed}).");
    }

    public static Text Treatment(Selectivity.Subsampling subsampling) => subsampling switch
    {
        Selectivity.Subsampling.Offset => new($"Subsampling entered the model as the fraction measured.", $"Le sous-échantillonnage entre dans le modèle par la fraction mesurée."),
        Selectivity.Subsampling.Raise => new($"Subsampled counts were raised to the whole catch, then scaled to the number measured.", $"Les effectifs ont été extrapolés à la capture totale, puis ramenés au nombre mesuré."),
        _ => new($"Subsampling was ignored.", $"Le sous-échantillonnage a été ignoré."),
    };

    public static Text WithUnit(Text words, string? unit) => unit is null ? words : Text.Neutral($"{words} ({unit})");

    /// <summary>A value with its unit and interval, to stand in a sentence.</summary>
    public static Text Quote(Estimate estimate, double level, string? unit = null)
    {
        var decimals = Numbers.DecimalsFor(estimate);
        Text Show(double? number) => new($"{Numbers.Fixed(number ?? double.NaN, decimals, Language.English)}", $"{Numbers.Fixed(number ?? double.NaN, decimals, Language.French)}");
        var value = unit is null ? Show(estimate.Value) : Text.Neutral($"{Show(estimate.Value)} {unit}");
        return estimate.Lower is null || estimate.Upper is null
            ? value
            : new($"{value} ({level:%} interval {Show(estimate.Lower)} to {Show(estimate.Upper)})", $"{value} (intervalle à {level:%} : {Show(estimate.Lower)} à {Show(estimate.Upper)})");
    }
}
