using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Patch;

/// <summary>Help for the options of a patch experiment, and of its simulation.</summary>
internal static class PatchHelp
{
    public static Help GearWidth =>
        new(
            new($"width of the gear", $"largeur de l’engin"),
            new(
                $"The width of the ground that the gear sweeps, with its unit, as in 3m or 8ft.",
                $"La largeur du fond que balaie l’engin, avec son unité, comme 3m ou 8ft."
            )
        );

    public static Help PositionError =>
        new(
            new($"position error", $"erreur de position"),
            new(
                $"The standard deviation of the gear’s recorded position about its true one, as in 2m.",
                $"L’écart type de la position enregistrée de l’engin autour de la vraie, comme 2m."
            )
        );

    public static Text Catch =>
        new(
            $"The column of each tow’s whole catch. A tow with a blank here still swept its ground.",
            $"La colonne de la capture totale de chaque trait. Un trait sans valeur ici a quand même balayé son fond."
        );

    public static Text Coordinate(Text which) =>
        new(
            $"The column of a position ({which}), in metres or degrees.",
            $"La colonne d’une position ({which}), en mètres ou en degrés."
        );

    public static Help Positions =>
        new(
            new($"kind of positions", $"type de positions"),
            new(
                $"How the positions are written: auto goes by their headers, and ddmm reads 4130.25 as 41° 30.25′.",
                $"L’écriture des positions : auto se fie aux en-têtes, et ddmm lit 4130,25 comme 41° 30,25′."
            )
        );

    public static Text Order =>
        new(
            $"""
            The column of numbers or times that orders the tows; none if the rows are in order. Without it, dates and
            times are used, or else the tows’ numbers.
            """,
            $"""
            La colonne de numéros ou d’heures qui ordonne les traits ; none si les lignes sont dans l’ordre. À défaut,
            les dates et heures servent, sinon les numéros des traits.
            """
        );

    public static Help Density =>
        new(
            new($"density", $"densité"),
            new($"The animals on each m² of the bed.", $"Le nombre d’individus par m² du gisement.")
        );

    public static Help Tows => new(new($"tows", $"traits"), new($"The number of tows.", $"Le nombre de traits."));

    public static Help PlotLength =>
        new(
            new($"length of the plot", $"longueur de la parcelle"),
            new(
                $"The length of the plot, which each tow runs from end to end.",
                $"La longueur de la parcelle, que chaque trait parcourt d’un bout à l’autre."
            )
        );

    public static Help PlotWidth =>
        new(
            new($"width of the plot", $"largeur de la parcelle"),
            new(
                $"The width within which tows start and end at random.",
                $"La largeur dans laquelle les traits commencent et finissent au hasard."
            )
        );

    public static Help Clump =>
        new(
            new($"animals in a clump", $"individus par agrégat"),
            new(
                $"The mean number of animals in a clump; 1 scatters them singly.",
                $"Le nombre moyen d’individus d’un agrégat ; 1 les disperse un à un."
            )
        );

    public static Help TowSd =>
        new(
            new($"variation between tows", $"variation entre traits"),
            new(
                $"The standard deviation between tows of the logit of the efficiency.",
                $"L’écart type entre traits du logit de l’efficacité."
            )
        );
}
