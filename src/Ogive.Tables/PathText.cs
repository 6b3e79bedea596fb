using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Hints for paths that were written for Windows.</summary>
internal static class PathText
{
    public static Text Backslashes =>
        new(
            $"""
            Between double quotes, a backslash starts a special character. Write a Windows path with forward slashes, as
            data/trial.csv, or between single quotes.
            """,
            $"""
            Entre guillemets doubles, une barre oblique inverse annonce un caractère spécial. Écrivez un chemin Windows
            avec des barres obliques, comme data/essai.csv, ou entre apostrophes.
            """
        );

    public static Text OtherSystem =>
        new(
            $"""
            This is a Windows path, and this computer does not run Windows. Give the path with forward slashes and no
            drive letter; in a study file, give it from the study’s own folder.
            """,
            $"""
            C’est un chemin Windows, et cet ordinateur n’est pas sous Windows. Donnez le chemin avec des barres obliques
            et sans lettre de lecteur ; dans un fichier d’étude, donnez-le à partir du dossier de l’étude.
            """
        );
}
