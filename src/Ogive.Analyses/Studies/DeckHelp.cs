using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>The words of the settings of the deck sheets.</summary>
internal static class DeckHelp
{
    public static Help Hauls =>
        new(
            new($"hauls", $"traits"),
            new(
                $"How many hauls get sheets. By default, those that the study records, or one.",
                $"Le nombre de traits à pourvoir de fiches. Par défaut, ceux que l’étude a notés, ou un seul."
            )
        );

    public static Help Range =>
        new(
            new($"lengths", $"longueurs"),
            new(
                $"The first and last length classes of the tally form, as in 20:70.",
                $"La première et la dernière classe de longueur de la feuille de pointage, comme 20:70."
            )
        );

    public static Help Width =>
        new(
            new($"class width", $"largeur des classes"),
            new(
                $"The width of a length class, as in 0.5cm. By default, the study’s, or 1.",
                $"La largeur d’une classe de longueur, comme 0,5cm. Par défaut, celle de l’étude, ou 1."
            )
        );

    public static Help Compartments =>
        new(
            new($"compartments", $"compartiments"),
            new(
                $"What is sampled apart, as in codend,cover. By default, what the study or its first analysis names.",
                $"""
                Ce qui est échantillonné à part, comme cul,housse. Par défaut, ce que nomme l’étude ou sa première
                analyse.
                """
            )
        );

    public static Text BadClasses(double smallest, double largest, double width, int most) =>
        new(
            $"""
            A tally form has from 1 to {most} length classes, which {smallest} to {largest} in steps of {width} does not
            give. Check the smallest and largest lengths, and the class width.
            """,
            $"""
            Une feuille de pointage a de 1 à {most} classes, ce que ne donne pas l’intervalle de {smallest} à {largest}
            par pas de {width}. Vérifiez les longueurs extrêmes et la largeur des classes.
            """
        );
}
