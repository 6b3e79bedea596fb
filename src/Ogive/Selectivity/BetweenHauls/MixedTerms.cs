namespace Ogive.Selectivity.BetweenHauls;

/// <summary>The glossary of the mixed model, and of its curve beside the pooled one.</summary>
internal static class MixedTerms
{
    public static Term LogRange => new("logSR", new($"natural logarithm of SR", $"logarithme naturel de SR"));

    public static Term LogRangeSd =>
        new("logSR_between_sd", new($"sd of ln SR between hauls", $"écart type de ln SR entre traits"));

    public static Term LogitSplitSd =>
        new(
            "logit_split_between_sd",
            new($"sd of the split’s logit between hauls", $"écart type du logit du partage entre traits")
        );

    public static Term Correlation =>
        DesignTerms.BetweenCorrelation with
        {
            Label = new($"correlation of L50 and ln SR between hauls", $"corrélation de L50 et ln SR entre traits"),
        };

    public static Term PooledRange =>
        new("SR_pooled", new($"SR of the whole catch, pooled", $"SR de toute la capture réunie"), IsLength: true);

    public static Term TypicalRange =>
        new("SR_typical", new($"SR of a typical haul", $"SR d’un trait typique"), IsLength: true);
}
