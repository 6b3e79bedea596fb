using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>The words of <c>ogive run</c>.</summary>
internal static class RunText
{
    public static Text Run =>
        new(
            $"Runs every analysis of a study file, and writes the trial’s report.",
            $"Exécute toutes les analyses d’un fichier d’étude et rédige le rapport de l’essai."
        );
    public static Text File =>
        new(
            $"The study file, or its folder; study.toml by default.",
            $"Le fichier d’étude, ou son dossier ; study.toml par défaut."
        );

    public static Text RunIt(string command) =>
        new($"Or run the whole study with: {command}", $"Ou exécutez toute l’étude avec : {command}");
}
