using Ogive.Wording;

namespace Ogive.Inference;

/// <summary>How intervals were worked out.</summary>
internal static class IntervalText
{
    public static Text PairedReplicates(double level) =>
        new(
            $"""
            The {level:%} intervals are expanded percentiles of the differences between the groups’ bootstrap
            replicates.
            """,
            $"""
            Les intervalles à {level:%} sont les centiles élargis des différences entre les répliques bootstrap des
            groupes.
            """
        );

    public static Text Jackknife(double level, int units, bool areBlocks, bool unpaired)
    {
        Text each =
            areBlocks ? new($"each of the {units} blocks", $"chacun des {units} blocs")
            : unpaired ? new($"each haul of each gear", $"chaque trait de chaque engin")
            : new($"each of the {units} hauls", $"chacun des {units} traits");
        return new(
            $"""
            The {level:%} intervals come from a jackknife that leaves out {each} in turn, with Student’s t. None is
            narrower than the model’s own.
            """,
            $"""
            Les intervalles à {level:%} viennent d’un jackknife qui écarte tour à tour {each}, avec le t de Student.
            Aucun n’est plus étroit que celui du modèle.
            """
        );
    }

    public static Text JackknifeOfGroups(double level) =>
        new(
            $"The {level:%} intervals come from a jackknife over the hauls or blocks of both groups, with Student’s t.",
            $"""
            Les intervalles à {level:%} viennent d’un jackknife sur les traits ou les blocs des deux groupes, avec le t
            de Student.
            """
        );

    public static Text DeltaIntervals(double level) =>
        new(
            $"The {level:%} intervals are model-based (delta method).",
            $"Les intervalles à {level:%} reposent sur le modèle (méthode delta)."
        );

    public static Text ProfileIntervals(double level) =>
        new(
            $"The {level:%} intervals come from the profile likelihood.",
            $"Les intervalles à {level:%} viennent de la vraisemblance profilée."
        );

    public static Text Widened(double factor) =>
        new(
            $"They were widened {factor:0.00} times because the counts scatter more than the model allows.",
            $"""
            Ils ont été élargis d’un facteur {factor:0.00}, car les effectifs varient plus que le modèle ne le prévoit.
            """
        );

    public static Text Bootstrap(double level, int replicates, int seed, int hauls, int blocks, bool unpaired)
    {
        Text drawn =
            blocks > 1 ? new($"the {blocks} blocks, then their hauls", $"les {blocks} blocs, puis leurs traits")
            : unpaired ? new($"the hauls of each gear", $"les traits de chaque engin")
            : new($"the {hauls} hauls", $"les {hauls} traits");
        return hauls < 2
            ? new(
                $"""
                The {level:%} intervals come from {replicates} bootstrap replicates of the fish in the one haul (seed
                {seed}).
                """,
                $"""
                Les intervalles à {level:%} viennent de {replicates} répliques bootstrap des poissons de l’unique trait
                (graine {seed}).
                """
            )
            : new(
                $"""
                The {level:%} intervals are expanded percentiles of {replicates} double bootstrap replicates (Millar
                1993; Hesterberg 2015), drawing {drawn}, then the fish in each (seed {seed}).
                """,
                $"""
                Les intervalles à {level:%} sont les centiles élargis de {replicates} répliques de double bootstrap
                (Millar 1993 ; Hesterberg 2015), en tirant {drawn}, puis les poissons de chacun (graine {seed}).
                """
            );
    }
}
