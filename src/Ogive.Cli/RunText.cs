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

    public static Text Sheets =>
        new(
            $"Writes deck sheets, a length tally form and a sampling checklist, to print for a trip.",
            $"Écrit les fiches de pont, la feuille de pointage et la liste de contrôle à imprimer pour une sortie."
        );

    public static Text SheetsStudy =>
        new(
            $"The study that fills them in, or its folder. By default study.toml, and if there is none they are blank.",
            $"L’étude qui les remplit, ou son dossier. Par défaut study.toml ; à défaut, elles restent vierges."
        );

    public static Text SheetsFile(string usual) =>
        new($"The file to write; {usual} by default.", $"Le fichier à écrire ; {usual} par défaut.");

    public static Text SheetsName(string path) =>
        new(
            $"The sheets are a web page to print, so their name must end in .html, which {path} does not.",
            $"""
            Les fiches sont une page web à imprimer : leur nom doit finir par .html, ce qui n’est pas le cas de {path}.
            """
        );

    public static Text RunIt(string command) =>
        new($"Or run the whole study with: {command}", $"Ou exécutez toute l’étude avec : {command}");
}
