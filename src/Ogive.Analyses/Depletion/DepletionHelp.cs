using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>Help for the options of a depletion experiment.</summary>
internal static class DepletionHelp
{
    public static Text Catch =>
        new(
            $"The column of what was removed in each period; none if each row is one animal.",
            $"La colonne de ce qui a été prélevé à chaque période ; none si chaque ligne est un individu."
        );

    public static Text Effort =>
        new(
            $"The column of the effort spent in each period, in any unit or as h:mm; none if efforts were equal.",
            $"""
            La colonne de l’effort de chaque période, dans n’importe quelle unité ou en h:mm ; none si les efforts
            étaient égaux.
            """
        );

    public static Text Period =>
        new(
            $"The column of numbers or dates that orders the periods. Without one, rows are in the order fished.",
            $"""
            La colonne de numéros ou de dates qui ordonne les périodes. À défaut, les lignes sont dans l’ordre de la
            pêche.
            """
        );

    public static Text Site =>
        new(
            $"""
            The column of sites, or several, to fit a stock for each. With leslie, delury and poisson they share one
            catchability.
            """,
            $"""
            La colonne des sites, ou plusieurs, pour ajuster un stock par site. Avec leslie, delury et poisson, ils
            partagent une même capturabilité.
            """
        );

    public static Help DateOrder =>
        new(
            new($"order of dates", $"ordre des dates"),
            new(
                $"The order of day, month and year, for a file whose own dates do not prove it.",
                $"L’ordre du jour, du mois et de l’année, pour un fichier dont les dates ne le prouvent pas."
            )
        );

    public static Help Passes =>
        new(
            new($"passes", $"passages"),
            new(
                $"""
                The columns of the passes, in order, where each has its own. Or the number of passes made, where the
                last may have no rows.
                """,
                $"""
                Les colonnes des passages, dans l’ordre, si chacun a la sienne. Ou le nombre de passages faits, si les
                derniers peuvent n’avoir aucune ligne.
                """
            )
        );

    public static Help Method =>
        new(
            new($"method", $"méthode"),
            new(
                $"""
                leslie regresses the catch rate on past catch; delury, its log on past effort; poisson fits counts, and
                takes zero catches. removal (Moran, Zippin), schnute and carle-strub take counts from equal passes, and
                fit each site on its own.
                """,
                $"""
                leslie régresse le taux de capture sur la capture cumulée ; delury, son logarithme sur l’effort cumulé ;
                poisson ajuste des effectifs et accepte les captures nulles. removal (Moran, Zippin), schnute et
                carle-strub prennent les effectifs de passages égaux, et ajustent chaque site à part.
                """
            )
        );

    public static Help Midpoint =>
        new(
            new($"midpoint correction", $"correction de mi-période"),
            new(
                $"""
                Adds half of each period to what went before it, which matters when one period takes much of the stock.
                """,
                $"""
                Ajoute la moitié de chaque période à ce qui la précède, ce qui compte quand une période prend une grande
                part du stock.
                """
            )
        );

    public static Help Area =>
        new(
            new($"area of a site", $"surface d’un site"),
            new(
                $"""
                The area of one site, as in 4ha. With --swept-area, it turns catchability into efficiency. With a
                removal method it gives the density.
                """,
                $"""
                La surface d’un site, comme 4ha. Avec --swept-area, elle convertit la capturabilité en efficacité. Avec
                une méthode de retraits, elle donne la densité.
                """
            )
        );

    public static Help Swept =>
        new(
            new($"area swept", $"surface balayée"),
            new(
                $"The area swept by one unit of effort, as in 2000m2.",
                $"La surface balayée par une unité d’effort, comme 2000m2."
            )
        );

    public static Help Tows =>
        new(
            new($"pattern of the tows", $"disposition des traits"),
            new(
                $"""
                How the tows of each period were laid on the site: at random, or side by side (systematic). The
                efficiency depends on it.
                """,
                $"""
                La disposition des traits de chaque période sur le site : au hasard (random) ou côte à côte
                (systematic). L’efficacité en dépend.
                """
            )
        );

    public static Text SiteArea =>
        new(
            $"""
            The column of each site’s area, from which the removal methods give densities. It is in m² unless its header
            says otherwise.
            """,
            $"""
            La colonne de la surface de chaque site, d’où les méthodes de retraits tirent des densités. Elle est en m²,
            sauf si son en-tête dit autre chose.
            """
        );
}
