using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>The sentences and captions of any fitted model.</summary>
internal static class FitText
{
    public static Text Stretch(double from, double to, string? unit) =>
        unit is null
            ? new($"from {from} to {to}", $"de {from} à {to}")
            : new($"from {from} to {to} {unit}", $"de {from} à {to}\u00a0{unit}");

    public static Text OneLength(double length, string? unit) =>
        unit is null ? new($"of {length}", $"de {length}") : new($"of {length} {unit}", $"de {length} {unit}");

    public static Text LengthAxis(string? unit) => ResultText.WithUnit(new($"Length", $"Longueur"), unit);

    public static Text RetentionAxis => new($"Share kept", $"Part retenue");
    public static Text NumberAxis => new($"Number", $"Nombre");
    public static Text ResidualAxis => new($"Deviance residual", $"Résidu de déviance");
    public static Text Observed => new($"Observed", $"Observé");
    public static Text Fitted => new($"Fitted", $"Ajusté");

    public static Text PointwiseBand(double level) => new($"{level:%} at each length", $"{level:%} à chaque longueur");

    public static Text SimultaneousBand(double level) =>
        new($"{level:%} for the whole curve", $"{level:%} pour toute la courbe");

    public static Text HaulTitle(string name) => new($"Haul {name}", $"Trait {name}");

    public static Text FishNote(double fish) => new($"{fish} fish", $"{fish} poissons");

    public static Text FrequencyCaption(bool isRaised) =>
        isRaised
            ? new(
                $"Length frequencies over all hauls, raised to the whole catch.",
                $"Fréquences de longueur de tous les traits, extrapolées à la capture totale."
            )
            : new($"Length frequencies of the fish measured.", $"Fréquences de longueur des poissons mesurés.");

    public static Text BandCaption =>
        new(
            $"The inner band holds the true curve at any one length; the outer band holds it at all lengths at once.",
            $"""
            La bande intérieure contient la vraie courbe à une longueur donnée ; la bande extérieure la contient à
            toutes les longueurs à la fois.
            """
        );

    public static Text PointCaption =>
        new(
            $"Points are the observed shares; a larger point stands for more fish.",
            $"Les points sont les parts observées ; un gros point représente plus de poissons."
        );

    /// <summary>What to add to <see cref="PointCaption"/>, where it is so.</summary>
    public static Text? Corrected(bool isSubsampled, Selectivity.Subsampling treatment) =>
        isSubsampled && treatment != Selectivity.Subsampling.Ignore
            ? new($"They are corrected for subsampling.", $"Ces parts sont corrigées du sous-échantillonnage.")
            : null;

    public static Text ResidualCaption =>
        new(
            $"""
            Residuals by length class. With a good fit they scatter about zero, mostly between the dashed lines, without
            long runs on one side.
            """,
            $"""
            Résidus par classe de longueur. Si l’ajustement est bon, ils se dispersent autour de zéro, surtout entre les
            tirets, sans longue suite du même côté.
            """
        );

    public static Text HaulsCaption =>
        new(
            $"Each haul’s observed shares beside the curve fitted to all hauls.",
            $"Parts observées dans chaque trait, avec la courbe ajustée à l’ensemble des traits."
        );

    public static Text AllCurvesCaption =>
        new(
            $"Every curve that could be fitted, best first.",
            $"Toutes les courbes qui ont pu être ajustées, la meilleure en tête."
        );

    public static Text Treatment(Selectivity.Subsampling subsampling) =>
        subsampling switch
        {
            Selectivity.Subsampling.Offset => new(
                $"Subsampling entered the model as the fraction measured.",
                $"Le sous-échantillonnage entre dans le modèle par la fraction mesurée."
            ),
            Selectivity.Subsampling.Raise => new(
                $"Subsampled counts were raised to the whole catch, then scaled to the number measured.",
                $"Les effectifs ont été extrapolés à la capture totale, puis ramenés au nombre mesuré."
            ),
            _ => new($"Subsampling was ignored.", $"Le sous-échantillonnage a été ignoré."),
        };

    /// <summary>A value with its unit and interval, to stand in a sentence.</summary>
    public static Text Quote(Estimate estimate, double level, string? unit = null)
    {
        var decimals = estimate.Decimals;
        Text Show(double? number) =>
            new(
                $"{Numbers.Fixed(number ?? double.NaN, decimals, Language.English)}",
                $"{Numbers.Fixed(number ?? double.NaN, decimals, Language.French)}"
            );
        var value = unit is null
            ? Show(estimate.Value)
            : new($"{Show(estimate.Value)} {unit}", $"{Show(estimate.Value)}\u00a0{unit}");
        return estimate.Lower is null || estimate.Upper is null
            ? value
            : new(
                $"{value} ({level:%} interval {Show(estimate.Lower)} to {Show(estimate.Upper)})",
                $"{value} (intervalle à {level:%} : {Show(estimate.Lower)} à {Show(estimate.Upper)})"
            );
    }

    public static Text InTheseHauls(string name, Text estimate) =>
        new($"For these hauls alone, {name} is {estimate}.", $"Pour ces seuls traits, {name} vaut {estimate}.");

    public static Text CurveUsed(string curve) =>
        new($"The curve is {curve}.", $"C’est une courbe {ChoiceNames.Of(curve)}.");

    public static Text GroupsCaption(bool hasBands, int shown, int groups) =>
        hasBands
            ? new(
                $"The curve of each group over the lengths that it caught, with its pointwise band.",
                $"La courbe de chaque groupe sur les longueurs qu’il a capturées, avec sa bande point par point."
            )
        : shown == groups
            ? new(
                $"The curve of each group over the lengths that it caught.",
                $"La courbe de chaque groupe sur les longueurs qu’il a capturées."
            )
        : new(
            $"The curves of the first {shown} of the {groups} groups.",
            $"Les courbes des {shown} premiers des {groups} groupes."
        );

    public static Text AllGroups => new($"All the groups", $"Tous les groupes");
}
