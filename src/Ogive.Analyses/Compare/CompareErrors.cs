using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>Why the input of <c>compare</c> can be refused.</summary>
internal static class CompareErrors
{
    public static Text NoLengthsOrHauls(string file, string[] columns) =>
        new(
            $"""
            {file}: nothing says which column to use for --length. Give it a header or a column number. If each row
            holds whole catches, name the pairs with --haul, or give --length none. The columns are: {columns}.
            """,
            $"""
            {file} : rien n’indique quelle colonne prendre pour --length. Donnez-lui un en-tête ou un numéro de colonne.
            Si chaque ligne contient des captures totales, nommez les paires avec --haul, ou donnez --length none. Les
            colonnes sont : {columns}.
            """
        );

    public static Text SeveralRows(string haul, string[] columns) =>
        new(
            $"""
            haul {haul} has several rows, and nothing says which column to use for --length. Name it, part the rows with
            --by, or add them up with --length none. The columns are: {columns}.
            """,
            $"""
            le trait {haul} a plusieurs lignes, et rien n’indique quelle colonne prendre pour --length. Désignez-la,
            séparez les lignes avec --by, ou additionnez-les avec --length none. Les colonnes sont : {columns}.
            """
        );

    public static Text MixedCurves =>
        new(
            $"With --method mixed, --curve is spline or polynomial.",
            $"Avec --method mixed, --curve vaut spline ou polynomial."
        );

    public static Text MixedNeedsCounts =>
        new(
            $"""
            --method mixed models the fish that were measured, so it cannot take --subsampling raise. Leave that option
            out.
            """,
            $"""
            --method mixed modélise les poissons mesurés : il n’admet donc pas --subsampling raise. Retirez cette
            option.
            """
        );
}
