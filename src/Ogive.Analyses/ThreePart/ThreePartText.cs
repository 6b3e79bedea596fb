using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.ThreePart;

/// <summary>The sentences and captions of <c>three-part</c>.</summary>
internal static class ThreePartText
{
    public static AnalysisText ThreePart =>
        new(
            new($"Selectivity of a codend and a forepart", $"Sélectivité d’un cul et d’une partie avant"),
            new(
                $"Selection curves of a trouser trawl in whose forepart fish are meshed too.",
                $"Courbes de sélection d’un chalut pantalon dont la partie avant maille aussi des poissons."
            ),
            new(
                $"My trouser trawl also meshed fish ahead of the codends",
                $"Mon chalut pantalon a aussi maillé des poissons en avant des culs"
            )
        );

    public static ExampleText TurbotThreePart =>
        new(
            new(
                $"Turbot in a trouser trawl with a 160 mm forepart",
                $"Flétan noir au chalut pantalon, partie avant de 160 mm"
            ),
            ExampleText.FromSun("I")
        );

    public static Text ThreePartMethod(bool twoStage, string bell) =>
        twoStage
            ? new(
                $"""
                The two codends were fitted by the SELECT method, and then, with those held, a {bell} bell for the
                forepart (Sun 2001).
                """,
                $"""
                Les deux culs ont été ajustés par la méthode SELECT puis, ceux-ci étant fixés, une cloche de type {bell}
                pour la partie avant (Sun 2001).
                """
            )
            : new(
                $"""
                The two codends and a {bell} bell for the forepart were fitted together by multinomial maximum
                likelihood (after Sun 2001).
                """,
                $"""
                Les deux culs et une cloche de type {bell} pour la partie avant ont été ajustés ensemble par maximum de
                vraisemblance multinomiale (d’après Sun 2001).
                """
            );

    public static Text ForepartMeshes(double peak, double mode) =>
        new(
            $"The forepart meshes at most {peak:%} of the fish, at a length of {mode:0.0}.",
            $"La partie avant maille au plus {peak:%} des poissons, à une longueur de {mode:0.0}."
        );

    public static Text UndersizedShare(double share, double size) =>
        new(
            $"Fish under {size} are {share:%} of the whole gear’s catch.",
            $"Les poissons de moins de {size} font {share:%} de la capture de l’engin entier."
        );

    public static Text OverLimit(double limit) =>
        new($"That is clearly over the limit of {limit:%}.", $"C’est nettement au-dessus de la limite de {limit:%}.");

    public static Text UnderLimit(double limit) =>
        new($"That is clearly within the limit of {limit:%}.", $"C’est nettement sous la limite de {limit:%}.");

    public static Text NearLimit(double limit) =>
        new(
            $"The data cannot tell whether that is over the limit of {limit:%}.",
            $"Les données ne permettent pas de dire si cela dépasse la limite de {limit:%}."
        );

    public static Text PartsCaption =>
        new(
            $"Retention by the test codend, by the forepart and by the two together, each with its pointwise band.",
            $"""
            Rétention par le cul d’essai, par la partie avant et par les deux ensemble, chacune avec sa bande point par
            point.
            """
        );
    public static Text ForepartResidualCaption =>
        new(
            $"Residuals of the forepart’s count against the whole catch of each length class.",
            $"Résidus de l’effectif de la partie avant par rapport à la capture totale de chaque classe de longueur."
        );

    public static Text QuantileAxis => new($"Normal quantile", $"Quantile normal");
    public static Text MeshedAxis => new($"Share meshed in the forepart", $"Part maillée dans la partie avant");

    public static Text QuantileCaption =>
        new(
            $"""
            The share that the forepart meshed in each length class, of 2 × control + forepart, against normal quantiles
            (Sun 2001). It shows classes that stand apart. Whether the bell fits is for the residuals to say.
            """,
            $"""
            La part maillée dans la partie avant pour chaque classe de longueur, sur 2 × témoin + partie avant, selon
            les quantiles normaux (Sun 2001). On y voit les classes qui se détachent. C’est aux résidus de dire si la
            cloche convient.
            """
        );

    public static Text AtLength(double length) => new($"length {length}", $"longueur {length}");
}
