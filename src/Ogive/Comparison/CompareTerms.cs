using Ogive.Wording;

namespace Ogive.Comparison;

/// <summary>The glossary of catch comparison.</summary>
internal static class CompareTerms
{
    public static Term Ratio =>
        new("ratio", new($"catch ratio, test ÷ control", $"rapport des captures, essai ÷ témoin"));
    public static Term TotalRatio =>
        new("catch_ratio", new($"total catch, test ÷ control", $"capture totale, essai ÷ témoin"));
    public static Term TypicalRatio =>
        new(
            "typical_ratio",
            new($"catch in a typical haul, test ÷ control", $"capture d’un trait typique, essai ÷ témoin")
        );
    public static Term SameLevelPValue =>
        new("same_level_p_value", new($"p-value of “same number in all”", $"valeur p de « même nombre en tout »"))
        {
            Style = NumberStyle.PValue,
        };
    public static Term KeptBelow =>
        new(
            "kept_below",
            new($"undersized catch, as % of the control’s", $"capture sous la taille, en % de celle du témoin")
        );
    public static Term KeptAbove =>
        new(
            "kept_above",
            new($"legal-sized catch, as % of the control’s", $"capture de taille légale, en % de celle du témoin")
        );
    public static Term SameCatchPValue =>
        new("same_catch_p_value", new($"p-value of “same catch”", $"valeur p de « même capture »"))
        {
            Style = NumberStyle.PValue,
        };
    public static Term NoLengthEffectPValue =>
        new(
            "no_length_effect_p_value",
            new($"p-value of “no length effect”", $"valeur p de « aucun effet de la longueur »")
        )
        {
            Style = NumberStyle.PValue,
        };
    public static Term LevelSd =>
        new(
            "level_between_sd",
            new($"sd of the log ratio between pairs", $"écart type du log du rapport entre paires")
        );
    public static Term Clumping =>
        new("clumping", new($"clumping within a length class; 0 is none", $"agrégation dans une classe ; 0 si aucune"));
    public static Term TrendPValue =>
        new(
            "level_by_size_p_value",
            new($"p-value of “levels unrelated to size”", $"valeur p de « niveaux sans lien avec la taille »")
        )
        {
            Style = NumberStyle.PValue,
        };
    public static Term Bands => new("bands", new($"bands of length", $"tranches de longueur"));
    public static Term Permutations => new("permutations", Text.Of("permutations"));
}
