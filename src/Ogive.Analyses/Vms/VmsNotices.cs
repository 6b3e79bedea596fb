using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Vms;

/// <summary>What a reader should know about the input of <c>vms</c>.</summary>
internal static class VmsNotices
{
    public static FitWarning UnreadablePings(long pings, long rows, Text first) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"Pings that could not be read were left out: {pings} of {rows}. For instance, {first}",
                $"Des positions illisibles ont été écartées : {pings} sur {rows}. Par exemple, {first}"
            )
        );

    public static FitWarning Respelt(int names) =>
        new(
            "vessels-joined",
            Ok,
            new(
                $"""
                Names that differ from another only in case, spaces, punctuation or leading zeros were taken as that
                vessel: {names}.
                """,
                $"""
                Des noms qui ne diffèrent d’un autre que par la casse, les espaces, la ponctuation ou des zéros initiaux
                ont été pris pour ce navire : {names}.
                """
            )
        );

    public static FitWarning MixedCatches(string column, string[] values, Remedy choice) =>
        new(
            "mixed-catches",
            Weak,
            new(
                $"""
                The tows hold different catches, by “{column}”: {values}. One line was fitted through them all, so the
                efficiency is that of none. Choose one; if they are parts of one catch, add them up to a row a tow.
                """,
                $"""
                Les traits contiennent des captures différentes, selon « {column} » : {values}. Une seule droite passe
                par toutes : l’efficacité n’est celle d’aucune. Choisissez-en une ; si ce sont les parts d’une même
                capture, additionnez-les en une ligne par trait.
                """
            )
        )
        {
            Remedies = [choice],
        };

    public static FitWarning TowsRepeated(int rows) =>
        new(
            "mixed-catches",
            Weak,
            new(
                $"""
                Some rows have the time and place of another tow but a different catch: {rows}. If they are other
                species, keep one species; if they are parts of one catch, add them up to a row a tow.
                """,
                $"""
                Des lignes ont l’heure et le lieu d’un autre trait, mais une autre capture : {rows}. S’il s’agit
                d’autres espèces, gardez-en une ; si ce sont les parts d’une même capture, additionnez-les en une ligne
                par trait.
                """
            )
        );

    public static FitWarning BushelsFilled(int tows) =>
        new(
            "bushels-filled",
            Ok,
            new(
                $"Tows with no count for a bushel took the mean of their trip, or else of all trips: {tows}.",
                $"""
                Des traits sans nombre par boisseau ont pris la moyenne de leur marée ou, à défaut, de toutes les
                marées : {tows}.
                """
            )
        );
}
