using static Ogive.FitStatus;

namespace Ogive.Impact;

/// <summary>What can be wrong with a valuation or a separation of species.</summary>
internal static class ImpactWarnings
{
    public static FitWarning NoPairs =>
        new(
            "unpaired",
            Failed,
            new(
                $"""
                No haul has a catch in both gears, so there are no pairs to compare. Give the two hauls of each pair the
                same name in the haul column.
                """,
                $"""
                Aucun trait n’a de capture dans les deux engins ; il n’y a donc aucune paire à comparer. Donnez le même
                nom aux deux traits de chaque paire.
                """
            )
        );

    public static FitWarning OneSided(string[] hauls) =>
        new(
            "one-sided-hauls",
            Ok,
            new(
                $"""
                One gear caught nothing at all in these hauls, which was counted as a true zero: {hauls}. If it did not
                fish, leave them out.
                """,
                $"""
                Un des engins n’a rien pris dans ces traits, ce qui a compté comme un vrai zéro : {hauls}. S’il n’a pas
                pêché, écartez-les.
                """
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls)],
        };

    public static FitWarning OneHaul =>
        new(
            "few-hauls",
            Weak,
            new(
                $"""
                One haul cannot show how much the difference varies, so it has no interval. Give the catch haul by haul,
                and name the column of hauls.
                """,
                $"""
                Un seul trait ne montre pas combien la différence varie ; elle n’a donc pas d’intervalle. Donnez la
                capture trait par trait et nommez la colonne des traits.
                """
            )
        )
        {
            Remedies = [new("haul")],
        };

    public static FitWarning FewHauls(int hauls) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                With only {hauls} hauls the interval is wide, and rests on the differences being roughly normal. Make
                five or more.
                """,
                $"""
                Avec seulement {hauls} traits, l’intervalle est large et suppose des différences à peu près normales.
                Faites-en au moins cinq.
                """
            )
        );

    public static FitWarning NoSpread =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The difference in value is the same in every haul, so it has no interval. Check the prices, and that no
                column or haul was copied.
                """,
                $"""
                La différence de valeur est la même à chaque trait ; elle n’a donc pas d’intervalle. Vérifiez les prix,
                et qu’aucune colonne ni aucun trait n’a été recopié.
                """
            )
        );

    public static FitWarning NotCaught(string[] species) =>
        new(
            "no-fish",
            Ok,
            new(
                $"These species were not caught, and have no shares: {species}.",
                $"Ces espèces n’ont pas été capturées et n’ont pas de parts : {species}."
            )
        );

    public static FitWarning InOneHaul(string[] species) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                These species come from one haul only: {species}. Any interval allows for counting alone, and is too
                narrow if hauls differ. Give the catch haul by haul.
                """,
                $"""
                Ces espèces ne viennent que d’un trait : {species}. Leur intervalle éventuel ne tient compte que du
                comptage ; il est trop étroit si les traits diffèrent. Donnez la capture trait par trait.
                """
            )
        );

    public static FitWarning InFewHauls(string[] species) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"These species were caught in fewer than five hauls, so their intervals are rough: {species}.",
                $"""
                Ces espèces ont été prises dans moins de cinq traits ; leurs intervalles sont donc approximatifs :
                {species}.
                """
            )
        );
}
