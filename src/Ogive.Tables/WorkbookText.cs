using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>
/// What can be wrong with a cell of a workbook, or with an archive. Each message ends with its remedy.
/// </summary>
internal static class WorkbookText
{
    public static Text NoSavedValue =>
        new(
            $"""
            this formula has no saved value. Open the workbook in a spreadsheet program, recalculate it, and save it.
            """,
            $"""
            cette formule n’a pas de valeur enregistrée. Ouvrez le classeur dans un tableur, recalculez-le et
            enregistrez-le.
            """
        );

    public static Text Merged(string number) =>
        new(
            $"""
            {number} is merged over several cells, so it is not known how much belongs to each. Unmerge them, and give
            each its own number.
            """,
            $"""
            {number} est fusionné sur plusieurs cellules, et l’on ne sait pas ce qui revient à chacune. Annulez la
            fusion et donnez à chacune son propre nombre.
            """
        );

    public static Text BadArchive(string file) =>
        new(
            $"{file} is damaged, or is locked with a password. Download or save it again, or unpack it yourself.",
            $"""
            {file} est endommagé, ou protégé par un mot de passe. Téléchargez-le ou enregistrez-le de nouveau, ou
            décompressez-le vous-même.
            """
        );

    public static Text NoTableInArchive(string file) =>
        new(
            $"{file} holds no table. Give a CSV file or a workbook, or a zip archive of one.",
            $"""
            {file} ne contient aucun tableau. Donnez un fichier CSV ou un classeur, ou une archive zip qui en contient
            un.
            """
        );

    public static Text SeveralInArchive(string file, string[] members) =>
        new(
            $"{file} holds several files: {members}. Unpack it, and name the files or their folder.",
            $"""
            {file} contient plusieurs fichiers : {members}. Décompressez-le, puis nommez les fichiers ou leur dossier.
            """
        );
}
