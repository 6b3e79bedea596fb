using static Ogive.FitStatus;

namespace Ogive.Analyses.Depletion;

/// <summary>What a reader should know about the input of <c>depletion</c>.</summary>
internal static class DepletionNotices
{
    public static FitWarning EqualEfforts =>
        new(
            "columns-assumed",
            Ok,
            new(
                $"""
                There is no column of effort, so each period counts as one unit. If efforts differed, add the column.
                """,
                $"""
                Il n’y a pas de colonne d’effort ; chaque période compte donc pour une unité. Si les efforts
                différaient, ajoutez la colonne.
                """
            )
        );

    public static FitWarning Reordered(string column) =>
        new(
            "rows-reordered",
            Ok,
            new(
                $"""
                The rows were put in order of “{column}”. If that is not the order fished, as when days of the month
                start again, number the periods in order.
                """,
                $"""
                Les lignes ont été triées selon « {column} ». Si ce n’est pas l’ordre de la pêche, comme lorsque les
                jours du mois repartent à 1, numérotez les périodes dans l’ordre.
                """
            )
        );
}
