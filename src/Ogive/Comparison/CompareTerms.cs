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
    public static Term Permutations => new("permutations", Text.Of("permutations"));
}
