using static Ogive.FitStatus;

namespace Ogive.Analyses.Abundance;

/// <summary>What a reader should know about the input of <c>abundance</c>.</summary>
internal static class AbundanceNotices
{
    public static FitWarning TowsInTwoStrata(string[] tows) =>
        new(
            "tow-in-two-strata",
            Weak,
            new(
                $"""
                These tows have rows in more than one stratum, and each was counted as several tows: {tows}. Correct the
                stratum; if they are different tows, name them differently.
                """,
                $"""
                Ces traits ont des lignes dans plusieurs strates, et chacun a été compté comme plusieurs traits :
                {tows}. Corrigez la strate ; s’il s’agit de traits différents, nommez-les différemment.
                """
            )
        );

    public static FitWarning AbsentTows(string[] tows) =>
        new(
            "absent-tows",
            Weak,
            new(
                $"""
                These tows are in the file, but have no row in this group: {tows}. If they caught none of it, leaving
                them out inflates the stock: count them as zeros. If they belong to another survey, name each survey’s
                tows differently.
                """,
                $"""
                Ces traits sont dans le fichier, mais n’ont aucune ligne dans ce groupe : {tows}. S’ils n’en ont rien
                capturé, les omettre gonfle le stock : comptez-les comme nuls. S’ils sont d’un autre relevé, donnez des
                noms distincts aux traits de chaque relevé.
                """
            )
        )
        {
            Remedies = [new("fill-zeros", Remedy.On)],
        };

    public static FitWarning Unsampled(string[] strata, double share) =>
        new(
            "unsampled-strata",
            Ok,
            new(
                $"""
                These strata ({share:%} of the area) have no tow, and their stock is not in the totals: {strata}. Merge
                each with a like stratum to count it.
                """,
                $"""
                Ces strates ({share:%} de la surface) n’ont aucun trait, et leur stock n’est pas dans les totaux :
                {strata}. Fusionnez chacune avec une strate semblable pour la compter.
                """
            )
        );

    public static FitWarning SameUnit =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                The swept areas and the strata’s areas state no unit, and were taken to have the same. If they differ,
                give both units.
                """,
                $"""
                Les surfaces balayées et celles des strates n’indiquent pas d’unité et sont supposées avoir la même.
                Sinon, donnez les deux unités.
                """
            )
        )
        {
            Remedies = [new("area-unit"), new("stratum-area-unit")],
        };

    public static FitWarning SameLengthUnit(string unit) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                Only one of the survey and the efficiency curve states its unit of length, so both were taken to be in
                {unit}. Give the unit in both analyses.
                """,
                $"""
                Entre le relevé et la courbe d’efficacité, un seul indique son unité de longueur : les deux sont
                supposés en {unit}. Donnez l’unité dans les deux analyses.
                """
            )
        )
        {
            Remedies = [new("length-unit")],
        };
}
