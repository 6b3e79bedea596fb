using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>
/// What can be wrong with a workbook, or with tables that should fit together. Each message ends with its remedy.
/// </summary>
internal static class LayoutText
{
    public static Text FileTwice(string file) =>
        new(
            $"{file} is given twice, which would count its fish twice. Give it once.",
            $"{file} est donné deux fois, ce qui compterait ses poissons deux fois. Donnez-le une seule fois."
        );

    public static Text Locked(string file) =>
        new(
            $"{file} is locked with a password. Save a copy without one.",
            $"{file} est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe."
        );

    public static Text BadWorkbook(string file) =>
        new(
            $"{file} is damaged, or is not an xlsx, xls or ods workbook. Open it, and save it again as xlsx or CSV.",
            $"""
            {file} est endommagé, ou n’est pas un classeur xlsx, xls ou ods. Ouvrez-le et réenregistrez-le en xlsx ou en
            CSV.
            """
        );

    public static Text NotAWorkbook(string file) =>
        new(
            $"{file} is a text file, and has no sheets. Remove --sheet or --haul-sheet.",
            $"{file} est un fichier texte et n’a pas de feuilles. Retirez --sheet ou --haul-sheet."
        );

    public static Text NoSuchSheet(string file, string name, string[] sheets) =>
        new(
            $"{file} has no sheet “{name}”. Choose among: {sheets}.",
            $"{file} n’a pas de feuille « {name} ». Choisissez parmi : {sheets}."
        );

    public static Text SeveralSheets(string file, string[] sheets) =>
        new(
            $"""
            {file} has several sheets: {sheets}. Say which to read with --sheet NAME, or --sheet all if each is a haul.
            Name a sheet that lists the hauls with --haul-sheet.
            """,
            $"""
            {file} a plusieurs feuilles : {sheets}. Dites laquelle lire avec --sheet NOM, ou --sheet all si chacune est
            un trait. Nommez avec --haul-sheet une feuille qui liste les traits.
            """
        );

    public static Text ColumnLacking(string file, string part, string column, string[] columns) =>
        new(
            $"""
            {file}: “{part}” has no column “{column}”, which another file, sheet or haul has. Give them the same
            headers, or leave it out. Its columns are: {columns}.
            """,
            $"""
            {file} : « {part} » n’a pas de colonne « {column} », alors qu’un autre fichier, feuille ou trait en a une.
            Donnez-leur les mêmes en-têtes, ou écartez-le. Ses colonnes sont : {columns}.
            """
        );

    public static Text UnitsDiffer(string file, string column, string other) =>
        new(
            $"{file} has “{column}” where another file, sheet or haul has “{other}”. Put them all in one unit.",
            $"""
            {file} a « {column} » là où un autre fichier, feuille ou trait a « {other} ». Mettez-les tous dans une seule
            unité.
            """
        );

    public static Text NotInPart(string part) =>
        new(
            $"“{part}” does not give this value, though others do. Add it there.",
            $"« {part} » ne donne pas cette valeur, alors que d’autres la donnent. Ajoutez-la."
        );
}
