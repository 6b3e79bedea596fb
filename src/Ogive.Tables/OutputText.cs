using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>What can go wrong in writing a file.</summary>
internal static class OutputText
{
    public static Text IsAFolder(string path) =>
        new($"{path} is a folder. Give the name of a file.", $"{path} est un dossier. Donnez un nom de fichier.");

    public static Text WouldReplaceInput(string path) =>
        new(
            $"{path} is one of the input files, and nothing was written. Choose another name or folder for the output.",
            $"""
            {path} est l’un des fichiers d’entrée ; rien n’a été écrit. Choisissez un autre nom ou dossier pour la
            sortie.
            """
        );

    public static Text NotAFolder(string path) =>
        new($"{path} is a file. Give the name of a folder.", $"{path} est un fichier. Donnez un nom de dossier.");

    public static Text NotOurs(string path) =>
        new(
            $"""
            {path} is not a file that Ogive wrote, or it has been changed since, so nothing was written. Move or delete
            it, or choose another name or folder for the output.
            """,
            $"""
            {path} n’a pas été écrit par Ogive, ou a été modifié depuis ; rien n’a donc été écrit. Déplacez-le ou
            supprimez-le, ou choisissez un autre nom ou dossier pour la sortie.
            """
        );

    public static Text Kept(string path) =>
        new(
            $"{path} belongs to an earlier result. It was kept, as it has been changed since.",
            $"{path} appartient à un résultat antérieur. Il a été conservé, car il a été modifié depuis."
        );

    public static Text CannotWrite(string path, string reason) =>
        new(
            $"""
            {path} could not be written: {reason} No file was changed. Check that there is room, and that no other
            program has it open.
            """,
            $"""
            {path} n’a pas pu être écrit : {reason} Aucun fichier n’a été modifié. Vérifiez qu’il reste de la place et
            qu’aucun autre programme ne l’a ouvert.
            """
        );
}
