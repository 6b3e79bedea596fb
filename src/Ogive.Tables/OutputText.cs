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

    public static Text CannotWrite(string path, string reason) =>
        new(
            $"{path} could not be written: {reason} Check that there is room, and that no other program has it open.",
            $"""
            {path} n’a pas pu être écrit : {reason} Vérifiez qu’il reste de la place et qu’aucun autre programme ne l’a
            ouvert.
            """
        );
}
