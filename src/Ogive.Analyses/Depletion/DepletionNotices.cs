using Ogive.Analyses.Declarations;
using Ogive.Wording;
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
        )
        {
            Remedies = [new("effort", Role.None)],
        };

    public static FitWarning EffortInferred(string column) =>
        new(
            "columns-assumed",
            Ok,
            new(
                $"“{column}” was taken as the effort of each period.",
                $"« {column} » a été prise pour l’effort de chaque période."
            )
        )
        {
            Remedies = [new("effort", column), new("effort", Role.None)],
        };

    public static FitWarning DateOrderAssumed(string column, string order) =>
        new(
            "date-order",
            Ok,
            new(
                $"""
                The dates in “{column}” can be read with day, month and year in more than one order, and that changes
                the order of fishing. They were read as {order}, which keeps the rows as they stand.
                """,
                $"""
                Les dates de « {column} » se lisent avec le jour, le mois et l’année dans plus d’un ordre, ce qui change
                l’ordre de la pêche. Elles ont été lues en {order}, qui laisse les lignes telles quelles.
                """
            )
        )
        {
            Remedies = [new("date-order", order)],
        };

    public static FitWarning PassesFilled(string[] passes) =>
        new(
            "empty-passes",
            Ok,
            new(
                $"These periods have no row here, and were taken as fished with nothing caught: {passes}.",
                $"Ces périodes n’ont ici aucune ligne, et ont été tenues pour pêchées sans capture : {passes}."
            )
        );

    public static FitWarning PassesUnknown(string[] passes) =>
        new(
            "empty-passes",
            Weak,
            new(
                $"""
                These periods have no row, so their effort is not known and they were left out: {passes}. If they were
                fished, add a row for each with its effort and a catch of 0.
                """,
                $"""
                Ces périodes n’ont aucune ligne : leur effort est inconnu et elles ont été écartées : {passes}. Si elles
                ont été pêchées, ajoutez à chacune une ligne avec son effort et une capture de 0.
                """
            )
        );

    public static FitWarning MorePassesElsewhere(double last, double most, Text? otherwise, Remedy remedy) =>
        new(
            "empty-passes",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    Here the animals end with pass {last}, and elsewhere in the file with pass {most}. If the later
                    passes were made and caught nothing, give the number of passes.
                    """,
                    $"""
                    Ici les individus s’arrêtent au passage {last}, et ailleurs dans le fichier au passage {most}. Si
                    les passages suivants ont eu lieu sans capture, donnez le nombre de passages.
                    """
                ),
                otherwise
            )
        )
        {
            Remedies = [remedy],
        };

    public static FitWarning StocksPooled(string column, Remedy apart) =>
        new(
            "groups-pooled",
            Weak,
            new(
                $"""
                The rows were fitted as one stock, but “{column}” seems to part them into several, each with its own
                decline. If so, this result is that of none of them.
                """,
                $"""
                Les lignes ont été ajustées comme un seul stock, mais « {column} » semble les partager en plusieurs,
                chacun avec sa propre baisse. Dans ce cas, ce résultat n’est celui d’aucun.
                """
            )
        )
        {
            Remedies = [apart, new("site", Role.None)],
        };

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
