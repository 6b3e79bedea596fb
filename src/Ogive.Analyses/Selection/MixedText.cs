using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The sentences and captions of the mixed model, and of its curve beside the pooled one.</summary>
internal static class MixedText
{
    public static Text Typical => new($"This is the curve of a typical haul.", $"C’est la courbe d’un trait typique.");

    public static Text TypicalAtMeanCovariates =>
        new(
            $"This is the curve of a typical haul with average covariates.",
            $"C’est la courbe d’un trait typique aux covariables moyennes."
        );

    public static Text Pooled =>
        new($"This is the pooled curve, of the whole catch.", $"C’est la courbe de toute la capture réunie.");

    public static Text LogitOfSplit => new($"the logit of the split", $"le logit du partage");

    public static Text ExpectedCurvature =>
        new(
            $"Some hauls hold so few fish that the approximation took their expected curvature, not the observed.",
            $"Certains traits ont si peu de poissons que l’approximation a pris leur courbure espérée, non l’observée."
        );

    public static Text InnerCurveVaries =>
        new(
            $"The variation and any effects are those of the L50 and SR of the logistic inside the curve.",
            $"La variation et les effets éventuels portent sur la L50 et la SR de la logistique interne à la courbe."
        );

    public static Text HaulCurvesCaption =>
        new(
            $"Each haul’s L50 and SR with its interval. The model draws them towards the mean, which is dashed.",
            $"L50 et SR de chaque trait, avec leur intervalle. Le modèle les rapproche de la moyenne, en tirets."
        );

    public static Text HaulPanelsCaption =>
        new(
            $"Each haul’s fish, with the curve that the mixed model gives that haul.",
            $"Les poissons de chaque trait, avec la courbe que le modèle mixte donne à ce trait."
        );

    public static Text PooledRangeIs(Text range) =>
        new(
            $"The pooled curve, of the whole catch, has a selection range of {range}.",
            $"La courbe de toute la capture réunie a une gamme de sélection de {range}."
        );

    public static Text TypicalRangeIs(Text range) =>
        new(
            $"The hauls differ, and by the mixed model a typical haul has a selection range of {range}.",
            $"Les traits diffèrent et, d’après le modèle mixte, un trait typique a une gamme de sélection de {range}."
        );

    public static Text Method(string curve, Text[] varying) =>
        new(
            $"""
            All hauls were fitted at once by a mixed model with a {curve} curve, in which these vary normally from haul
            to haul: {varying}. The marginal likelihood was maximised with Laplace’s approximation. Each haul’s own
            curve is its likeliest under the model, and is drawn towards the mean the fewer fish it has.
            """,
            $"""
            Tous les traits ont été ajustés ensemble par un modèle mixte à courbe {ChoiceNames.Of(
                curve
            )}, où ceci varie d’un
            trait à l’autre selon une loi normale : {varying}. La vraisemblance marginale a été maximisée par
            l’approximation de Laplace. La courbe de chaque trait est la plus probable selon le modèle, d’autant plus
            proche de la moyenne qu’il a peu de poissons.
            """
        );

    public static Text SplitAbout(double share) =>
        new(
            $"The hauls’ splits vary about a fixed {share}.",
            $"Les partages des traits varient autour de {share}, fixé."
        );

    public static Text CommonShape(string name) =>
        new(
            $"The parameter “{name}” is the same in all hauls.",
            $"Le paramètre « {name} » est le même dans tous les traits."
        );
}
