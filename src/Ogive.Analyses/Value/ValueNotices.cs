using Ogive.Analyses.Trials;
using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Value;

/// <summary>What a reader should know about the input of <c>value</c>.</summary>
internal static class ValueNotices
{
    public static FitWarning NotPaired(string[] hauls) =>
        new(
            "one-sided-hauls",
            Ok,
            new(
                $"""
                Only one gear fished in these hauls, so they were left out: {hauls}. Give the two hauls of each pair the
                same name.
                """,
                $"""
                Un seul engin a pêché dans ces traits, qui ont donc été écartés : {hauls}. Donnez le même nom aux deux
                traits de chaque paire.
                """
            )
        );

    public static FitWarning DiscardsPriced(string column, string[] marks, Shift shift, Remedy remedy) =>
        new(
            "columns-unused",
            Ok,
            Text.Join(
                new Text(
                    $"“{column}” marks some catches as thrown back ({marks}), yet they were priced. Leave them out.",
                    $"« {column} » marque des captures comme rejetées ({marks}), mais elles ont un prix. Écartez-les."
                ),
                AccountWarnings.ThatWay(shift)
            )
        )
        {
            Remedies = [remedy],
        };

    public static FitWarning OddWeight(double length, double kilograms) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                By the length–weight relation, a fish of length {length} weighs {kilograms} kg. If that is wrong, so are
                all the values: give a and b for grams and the unit of your lengths.
                """,
                $"""
                D’après la relation longueur–poids, un poisson de longueur {length} pèse {kilograms} kg. Si c’est faux,
                toutes les valeurs le sont : donnez a et b pour des grammes et l’unité de vos longueurs.
                """
            )
        )
        {
            Remedies = [new("length-weight")],
        };
}
