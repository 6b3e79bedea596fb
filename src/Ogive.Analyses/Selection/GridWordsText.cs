using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The words for a grid with two compartments.</summary>
internal static class GridWordsText
{
    public static Help Flag =>
        new(
            new($"sorting grid", $"grille de tri"),
            new(
                $"""
                The first count is the fish that a grid stopped, and the second those that went through it. It changes
                only the words.
                """,
                $"""
                Le premier effectif est celui des poissons arrêtés par une grille, et le second celui des poissons qui
                l’ont traversée. Seuls les mots changent.
                """
            )
        );

    public static Text Stopped => new($"stopped by the grid", $"arrêtés par la grille");
    public static Text Through => new($"through the grid", $"passés par la grille");
    public static Text StoppedAxis => new($"Share stopped by the grid", $"Part arrêtée par la grille");

    public static Text Method =>
        new(
            $"""
            The share of each length class that the grid stopped was fitted by binomial maximum likelihood (Wileman et
            al. 1996).
            """,
            $"""
            La part de chaque classe de longueur arrêtée par la grille a été ajustée par maximum de vraisemblance
            binomiale (Wileman et al. 1996).
            """
        );

    public static Text OneSideEmpty =>
        new(
            $"""
            All the fish are on one side of the grid, so there is nothing to compare. Check the columns; otherwise the
            trial needs a wider range of sizes.
            """,
            $"""
            Tous les poissons sont du même côté de la grille : il n’y a rien à comparer. Vérifiez les colonnes ; sinon,
            l’essai demande un plus large éventail de tailles.
            """
        );

    public static Text HalfStopped(Text l50) =>
        new(
            $"The grid stops half the fish, and lets half through, at a length of {l50}.",
            $"La grille arrête la moitié des poissons, et laisse passer l’autre, à une longueur de {l50}."
        );

    /// <summary>The label of an estimate that speaks of retention; null for any other.</summary>
    public static Text? LabelOf(string name) =>
        name.Split('@') switch
        {
            ["L25"] => LengthAt(0.25),
            ["L50"] => LengthAt(0.5),
            ["L75"] => LengthAt(0.75),
            ["L50_these_hauls"] => new(
                $"{LengthAt(0.5)}, for these hauls alone",
                $"{LengthAt(0.5)}, pour ces seuls traits"
            ),
            ["retention"] => new($"share stopped", $"part arrêtée"),
            ["retention", var length] => new(
                $"share stopped at {length}",
                $"part arrêtée à {length.Replace('.', ',')}"
            ),
            ["ceiling"] => new($"share of the largest fish stopped", $"part des plus gros poissons arrêtés"),
            ["kept_below"] => new($"% of undersized fish stopped", $"% des poissons sous la taille arrêtés"),
            ["kept_above"] => new($"% of legal fish stopped", $"% des poissons de taille légale arrêtés"),
            ["undersized"] => new($"undersized share of the fish stopped", $"part sous la taille des poissons arrêtés"),
            [var whole] when whole.EndsWith("_weight", StringComparison.Ordinal) && LabelOf(whole[..^7]) is { } label =>
                new($"{label}, by weight", $"{label}, en poids"),
            _ => null,
        };

    private static Text LengthAt(double share) =>
        new($"length at which {share:%} are stopped", $"longueur à laquelle {share:%} sont arrêtés");
}
