using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Trials;

/// <summary>What the reader of a result should know about how its input was read.</summary>
internal static class InputWarnings
{
    public static FitWarning RowsSkipped(string file, IReadOnlyList<int> lines, Text reason) =>
        new(
            "rows-skipped",
            Ok,
            lines.Count == 1
                ? new(
                    $"Row {lines} of {file} was left out ({reason}).",
                    $"La ligne {lines} de {file} a été écartée ({reason})."
                )
                : new(
                    $"{lines.Count} rows of {file} were left out ({reason}): rows {lines}.",
                    $"{lines.Count} lignes de {file} ont été écartées ({reason}) : lignes {lines}."
                )
        );

    public static FitWarning BlanksAreZeros(string file, IReadOnlyList<int> lines) =>
        new(
            "blank-counts",
            Ok,
            new(
                $"Blank counts in {file} were read as 0 (rows {lines}). Where nothing was fished or counted, write NA.",
                $"""
                Les effectifs vides de {file} ont été lus comme 0 (lignes {lines}). Là où rien n’a été pêché ou compté,
                écrivez NA.
                """
            )
        );

    public static FitWarning ColumnsAssumed(string file, string[] roles) =>
        new(
            "columns-assumed",
            Ok,
            new(
                $"""
                {file} has no header, so its columns were taken in this order: {roles}. If that is wrong, give each
                option a column number.
                """,
                $"""
                {file} n’a pas d’en-tête ; ses colonnes ont donc été prises dans cet ordre : {roles}. Si c’est faux,
                donnez un numéro de colonne à chaque option.
                """
            )
        );

    public static FitWarning SubsamplingPartial(string[] compartments) =>
        new(
            "subsampling-partial",
            Ok,
            new(
                $"""
                Subsampling was found for some compartments, but none for: {compartments}. These were taken as measured
                whole. If they were not, give their fractions or raising factors.
                """,
                $"""
                Un sous-échantillonnage a été trouvé pour certains compartiments, mais aucun pour : {compartments}.
                Ceux-ci ont été pris comme mesurés en entier. Sinon, donnez leurs fractions ou facteurs d’extrapolation.
                """
            )
        )
        {
            Remedies = [new("fractions"), new("raising")],
        };

    public static FitWarning SheetsSkipped(string file, string[] sheets) =>
        new(
            "sheets-skipped",
            Ok,
            new(
                $"These sheets of {file} were not read: {sheets}. If they hold counts or a table of hauls, name them.",
                $"""
                Ces feuilles de {file} n’ont pas été lues : {sheets}. Si elles contiennent des effectifs ou un tableau
                des traits, nommez-les.
                """
            )
        )
        {
            Remedies = [new("sheet"), new("haul-sheet")],
        };

    public static FitWarning SimilarLabels(string column, string[] labels) =>
        new(
            "similar-labels",
            Ok,
            new(
                $"""
                These values of “{column}” look alike but were kept apart: {labels}. If they mean the same, write them
                the same way.
                """,
                $"""
                Ces valeurs de « {column} » se ressemblent mais ont été distinguées : {labels}. Si elles désignent la
                même chose, écrivez-les de la même façon.
                """
            )
        );

    public static FitWarning HaulsMerged(string[] hauls) =>
        new(
            "hauls-merged",
            Ok,
            new(
                $"""
                These haul names are in more than one file or sheet, and each was taken as one haul: {hauls}. If they
                are different hauls, give them different names.
                """,
                $"""
                Ces noms de trait figurent dans plusieurs fichiers ou feuilles, et chacun a été pris pour un seul
                trait : {hauls}. Si ce sont des traits différents, donnez-leur des noms différents.
                """
            )
        );

    public static FitWarning OneSidedHauls(string[] hauls, string compartment, bool takenAsEmpty) =>
        new(
            "one-sided-hauls",
            Ok,
            Text.Join(
                new Text(
                    $"These hauls have no count at all for “{compartment}”: {hauls}.",
                    $"Ces traits n’ont aucun effectif pour « {compartment} » : {hauls}."
                ),
                takenAsEmpty
                    ? new(
                        $"""
                        It was taken to have caught nothing. If it was not fished or measured, leave these hauls out.
                        """,
                        $"On a supposé une capture nulle. En l’absence de pêche ou de mesure, écartez ces traits."
                    )
                    : new(
                        $"It was taken as not fished. If it caught nothing, write 0.",
                        $"On a supposé l’absence de pêche. Si la capture était nulle, écrivez 0."
                    )
            )
        )
        {
            Remedies = takenAsEmpty ? [Remedy.Exclude(hauls)] : [],
        };

    public static FitWarning OpenClass(string label, double length) =>
        new(
            "open-class",
            Ok,
            new(
                $"""
                The open class “{label}” was placed at {length}, as if it were as wide as the others. If its fish spread
                much further, narrow the range of lengths to leave it out.
                """,
                $"""
                La classe ouverte « {label} » a été placée à {length}, comme si elle avait la largeur des autres. Si ses
                poissons s’étalent bien au-delà, restreignez la plage de longueurs pour l’écarter.
                """
            )
        )
        {
            Remedies = [new("range")],
        };

    public static FitWarning OddLength(string file, int line, double length, double next) =>
        new(
            "odd-length",
            Ok,
            new(
                $"""
                Row {line} of {file} has a length of {length}, far above the next largest, {next}. If it is a slip or a
                code for a missing value, correct it, or narrow the range of lengths to leave it out.
                """,
                $"""
                La ligne {line} de {file} a une longueur de {length}, bien au-dessus de la suivante, {next}. Si c’est
                une erreur ou un code de valeur manquante, corrigez-la, ou restreignez la plage de longueurs pour
                l’écarter.
                """
            )
        )
        {
            Remedies = [new("range")],
        };
}
