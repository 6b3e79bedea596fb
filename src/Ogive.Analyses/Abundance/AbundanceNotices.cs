using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Wording;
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

    public static FitWarning TowsNotMeasured(string[] tows) =>
        new(
            "not-measured",
            Ok,
            new(
                $"""
                These tows caught animals and measured none: {tows}. They were given the lengths of all the other tows.
                """,
                $"""
                Ces traits ont pris des individus sans en mesurer aucun : {tows}. On leur a attribué les longueurs de
                l’ensemble des autres traits.
                """
            )
        );

    public static FitWarning RowsAreNoTows(string column, Shift? shift) =>
        new(
            "columns-unused",
            Weak,
            Text.Join(
                new Text(
                    $"Each row was taken for a tow, but “{column}” may name tows that have several rows each.",
                    $"""
                    Chaque ligne a été prise pour un trait, mais « {column} » nomme peut-être des traits de plusieurs
                    lignes.
                    """
                ),
                AccountWarnings.ThatWay(shift)
            )
        )
        {
            Remedies = [new("haul", column), new("haul", Role.None)],
        };

    public static FitWarning WeightsAsCatch(string column, Shift? shift) =>
        new(
            "columns-unused",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    “{column}” was taken as the catch, so the stock is a weight. If each row is one animal, say that
                    there is no column of catches.
                    """,
                    $"""
                    « {column} » a été prise pour la capture ; le stock est donc un poids. Si chaque ligne est un
                    individu, indiquez qu’il n’y a pas de colonne de captures.
                    """
                ),
                AccountWarnings.ThatWay(shift)
            )
        )
        {
            Remedies = [new("catch", Role.None), new("catch", column)],
        };

    public static FitWarning RateAsCatch(string column) =>
        new(
            "check-units",
            Weak,
            new(
                $"""
                By its header, “{column}” is a rate, yet it was divided by each tow’s swept area as if it were the
                catch. Give what each tow caught, or the area that the rate is for.
                """,
                $"""
                D’après son en-tête, « {column} » est un taux, mais elle a été divisée par la surface balayée de chaque
                trait comme une capture. Donnez la capture de chaque trait, ou la surface à laquelle le taux se
                rapporte.
                """
            )
        )
        {
            Remedies = [new("catch")],
        };

    public static FitWarning TowsWithoutArea(string[] tows) =>
        new(
            "rows-skipped",
            Ok,
            new(
                $"""
                These tows have no swept area, and were left out: {tows}. If their distance is known, give the gear’s
                width to use them.
                """,
                $"""
                Ces traits n’ont pas de surface balayée, et ont été écartés : {tows}. Si leur distance est connue,
                donnez la largeur de l’engin pour les utiliser.
                """
            )
        )
        {
            Remedies = [new("gear-width")],
        };
}
