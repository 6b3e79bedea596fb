using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Simulate;

/// <summary>The help for the options of <c>simulate</c>.</summary>
internal static class SimulateHelp
{
    public static Help Hauls =>
        new(
            new($"hauls", $"traits"),
            new($"The number of hauls, sets or dives.", $"Le nombre de traits, de levées ou de plongées.")
        );
    public static Help L50 =>
        new(
            new($"true L50", $"vraie L50"),
            new(
                $"The true L50. Other lengths default to shares of it.",
                $"La vraie L50. Les autres longueurs en sont par défaut des fractions."
            )
        );
    public static Help SR =>
        new(
            new($"true selection range", $"vraie gamme de sélection"),
            new(
                $"The true selection range; a fifth of L50 by default.",
                $"La vraie gamme de sélection ; par défaut un cinquième de L50."
            )
        );

    public static Help Fish =>
        new(
            new($"fish measured in a haul", $"poissons mesurés par trait"),
            new(
                $"The fish measured in each haul, over all its compartments; 400 by default, or as many as so far.",
                $"""
                Les poissons mesurés à chaque trait, tous compartiments réunis ; par défaut 400, ou autant que
                jusqu’ici.
                """
            )
        );

    public static Help L50Sd =>
        new(
            new($"sd of L50 between hauls", $"écart type de L50 entre traits"),
            new(
                $"The standard deviation of L50 between hauls; 5% of L50 by default.",
                $"L’écart type de L50 entre traits ; par défaut 5 % de L50."
            )
        );

    public static Help SRSd =>
        new(
            new($"sd of the range between hauls", $"écart type de la gamme entre traits"),
            new(
                $"The standard deviation of the selection range between hauls; none by default.",
                $"L’écart type de la gamme de sélection entre traits ; nul par défaut."
            )
        );

    public static Help MeanLength =>
        new(
            new($"mean length", $"longueur moyenne"),
            new(
                $"The mean length of the fish that meet the gear; the middle of the curve by default.",
                $"La longueur moyenne des poissons qui rencontrent l’engin ; par défaut le milieu de la courbe."
            )
        );

    public static Help LengthSd =>
        new(
            new($"sd of lengths", $"écart type des longueurs"),
            new(
                $"The standard deviation of their lengths; 23% of the mean by default.",
                $"L’écart type de leurs longueurs ; par défaut 23 % de la moyenne."
            )
        );

    public static Text TooManyClasses(int most) =>
        new(
            $"These lengths would fill more than {most} classes. Give a wider --bin or a smaller --length-sd.",
            $"""
            Ces longueurs rempliraient plus de {most} classes. Donnez un --bin plus large ou un --length-sd plus petit.
            """
        );
}
