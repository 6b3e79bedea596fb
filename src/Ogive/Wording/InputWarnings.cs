using static Ogive.FitStatus;

namespace Ogive.Wording;

/// <summary>What the reader of a result should know about how its input was read.</summary>
internal static class InputWarnings
{
    public static FitWarning RowsSkipped(string file, IReadOnlyList<int> lines, Text reason) => new("rows-skipped", Ok, lines.Count == 1
        ? new($"Row {lines} of {file} was left out ({reason}).", $"La ligne {lines} de {file} a été écartée ({reason}).")
        : new($"{lines.Count} rows of {file} were left out ({reason}): rows {lines}.", $"{lines.Count} lignes de {file} ont été écartées ({reason}) : lignes {lines}."));

    public static FitWarning BlanksAreZeros(string file, IReadOnlyList<int> lines) => new("blank-counts", Ok, new(
        $"Blank counts in {file} were read as 0 (rows {lines}). Where nothing was fished or counted, write NA.",
        $"Les effectifs vides de {file} ont été lus comme 0 (lignes {lines}). Là où rien n’a été pêché ou compté, écrivez NA."));

    public static FitWarning ColumnsAssumed(string file, string[] roles) => new("columns-assumed", Ok, new(
        $"{file} has no header, so its columns were taken in this order: {roles}. If that is wrong, give each option a column number.",
        $"{file} n’a pas d’en-tête ; ses colonnes ont donc été prises dans cet ordre : {roles}. Si c’est faux, donnez un numéro de colonne à chaque option."));

    public static FitWarning SubsamplingUnused(string[] columns) => new("subsampling-unused", Ok, new(
        $"These columns look like subsampling but were not used: {columns}. If they are, name them with --fractions or --raising, or the result will be biased.",
        $"Ces colonnes ressemblent à du sous-échantillonnage mais n’ont pas servi : {columns}. Si c’en est, nommez-les avec --fractions ou --raising, sans quoi le résultat sera biaisé."));

    public static FitWarning OptionsIgnored(string[] options) => new("option-ignored", Ok, new(
        $"These options play no part in the method chosen, and were ignored: {options}.",
        $"Ces options ne jouent aucun rôle dans la méthode choisie et ont été ignorées : {options}."));
}
