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
            $"The column of sites, to fit one catchability and a stock for each.",
            $"La colonne des sites, pour ajuster une seule capturabilité et un stock par site."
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
                takes zero catches.
                """,
                $"""
                leslie régresse le taux de capture sur la capture cumulée ; delury, son logarithme sur l’effort cumulé ;
                poisson ajuste des effectifs et accepte les captures nulles.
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
                $"The area of one site, as in 4ha. With --swept-area, it turns catchability into efficiency.",
                $"La surface d’un site, comme 4ha. Avec --swept-area, elle convertit la capturabilité en efficacité."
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
}
