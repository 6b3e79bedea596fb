using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>The help for the options of any fitted model.</summary>
internal static class FitHelp
{
    public static Help Curve =>
        new(
            new($"curve", $"courbe"),
            new(
                $"The shape of the selection curve. all fits each and ranks them.",
                $"La forme de la courbe de sélection. all les ajuste toutes et les classe."
            )
        );
    public static Text ALevel =>
        new($"a number from 0.5 to 0.9999, such as 0.95", $"un nombre de 0,5 à 0,9999, par exemple 0,95");
    public static Text OnlyZero =>
        new($"0, as this analysis has no bootstrap", $"0, car cette analyse n’a pas de bootstrap");

    public static Text Replicates(int least, int most) =>
        new($"0, or a whole number from {least} to {most}", $"0, ou un nombre entier de {least} à {most}");

    public static Help At =>
        new(
            new($"estimate at lengths", $"estimer aux longueurs"),
            new(
                $"Adds the height of the curve at these lengths, as in 30,35.",
                $"Ajoute la hauteur de la courbe à ces longueurs, comme 30,35."
            )
        );

    public static Help Subsampling =>
        new(
            new($"subsampling", $"sous-échantillonnage"),
            new(
                $"""
                offset fits the measured counts with their fractions; raise scales them to the whole catch first; ignore
                takes them as the whole catch.
                """,
                $"""
                offset ajuste les effectifs mesurés avec leurs fractions ; raise les extrapole d’abord à la capture
                totale ; ignore les prend pour la capture totale.
                """
            )
        );

    public static Help Bootstrap =>
        new(
            new($"bootstrap replicates", $"répliques bootstrap"),
            new(
                $"The number of bootstrap replicates: 1000 by default from five hauls. 0 gives model-based errors.",
                $"""
                Le nombre de répliques bootstrap : 1000 par défaut à partir de cinq traits. 0 donne les erreurs du
                modèle.
                """
            )
        );

    public static Help NoBootstrap =>
        Bootstrap with
        {
            Detail = new(
                $"Only 0, which gives model-based errors: there is no bootstrap here.",
                $"0 seulement, qui donne les erreurs du modèle : il n’y a pas de bootstrap ici."
            ),
        };

    public static Help Seed =>
        new(
            new($"random seed", $"graine aléatoire"),
            new(
                $"The seed of the random draws. The same seed gives the same result.",
                $"La graine des tirages aléatoires. Une même graine donne le même résultat."
            )
        );

    public static Help Level =>
        new(
            new($"confidence level", $"niveau de confiance"),
            new(
                $"The confidence level of intervals and bands.",
                $"Le niveau de confiance des intervalles et des bandes."
            )
        );

    public static Help Threads =>
        new(
            new($"threads", $"fils d’exécution"),
            new(
                $"The most processor cores to use. It never changes the result.",
                $"Le nombre maximal de cœurs à utiliser. Il ne change jamais le résultat."
            )
        );

    public static Help Intervals =>
        new(
            new($"intervals", $"intervalles"),
            new(
                $"""
                jackknife leaves out each haul in turn, and is the default for two to four. profile follows the
                likelihood, is better for one small haul, and replaces any default. delta serves where nothing is
                resampled.
                """,
                $"""
                jackknife écarte chaque trait tour à tour ; c’est le choix par défaut de deux à quatre. profile suit la
                vraisemblance, convient mieux à un seul petit trait et remplace tout choix par défaut. delta sert quand
                rien n’est rééchantillonné.
                """
            )
        );

    public static Help Information =>
        new(
            new($"information matrix", $"matrice d’information"),
            new(
                $"The source of model-based errors. observed matches the R packages.",
                $"La source des erreurs du modèle. observed correspond aux paquets R."
            )
        );

    public static Help Overdispersion =>
        new(
            new($"widen for overdispersion", $"élargir pour la surdispersion"),
            new(
                $"Widens model-based errors when the counts scatter about the curve more than chance explains.",
                $"""
                Élargit les erreurs du modèle quand les effectifs se dispersent autour de la courbe plus que le hasard
                ne l’explique.
                """
            )
        );
}
