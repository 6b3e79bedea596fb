using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Studies;

/// <summary>The words of <c>ogive run</c>, and what can be wrong with a study file.</summary>
internal static class StudyText
{
    public static Text AtLine(string file, int line, Text problem) =>
        new($"{file}, line {line}: {problem}", $"{file}, ligne {line} : {problem}");

    public static Text NotToml(string detail) =>
        new(
            $"""
            this is not valid TOML ({detail}). A study file has lines such as title = "Cod trial", with text in quotes
            and decimal points in numbers.
            """,
            $"""
            ceci n’est pas du TOML valide ({detail}). Un fichier d’étude a des lignes comme title = "Essai morue", avec
            le texte entre guillemets droits et des points décimaux.
            """
        );

    public static Text NoFormat(int format) =>
        new(
            $"a study file must begin with the line format = {format}.",
            $"un fichier d’étude doit commencer par la ligne format = {format}."
        );

    public static Text NewerFormat(double format, int known, string version) =>
        new(
            $"""
            this study is in format {format}, which is newer than Ogive {version} can read (format {known}). Update
            Ogive to run it.
            """,
            $"""
            cette étude est au format {format}, plus récent que ce qu’Ogive {version} sait lire (format {known}). Mettez
            Ogive à jour pour l’exécuter.
            """
        );

    public static Text UnknownKey(string key, string nearest) =>
        new(
            $"there is no key “{key}” here. The nearest valid key is “{nearest}”.",
            $"la clé « {key} » n’existe pas ici. La clé valide la plus proche est « {nearest} »."
        );

    public static Text UnknownCommand(string command, string nearest) =>
        new(
            $"there is no analysis “{command}”. The nearest is “{nearest}”.",
            $"il n’y a pas d’analyse « {command} ». La plus proche est « {nearest} »."
        );

    public static Text OutputKey(string key) =>
        new(
            $"“{key}” applies to the whole study. Give it on the command line: ogive run --{key}",
            $"« {key} » vaut pour toute l’étude. Donnez-le sur la ligne de commande : ogive run --{key}"
        );

    public static Text Needs(string key) =>
        new($"this section needs the key “{key}”.", $"il manque la clé « {key} » dans cette section.");

    public static Text MustBe(string key, Text what) => new($"“{key}” must be {what}.", $"« {key} » doit être {what}.");

    public static Text Words =>
        new(
            $"text in quotes, a number or a list of these",
            $"un texte entre guillemets, un nombre ou une liste de ceux-ci"
        );
    public static Text OneValue => new($"one value, not a list", $"une seule valeur, et non une liste");
    public static Text Openings =>
        new(
            $"a list of numbers above 0, such as [130, 132.5]",
            $"une liste de nombres supérieurs à 0, comme [130, 132.5]"
        );
    public static Text Truth => new($"true or false, with no quotes", $"true ou false, sans guillemets");

    public static Text Section(string header) =>
        new($"a section that starts with the line {header}", $"une section qui commence par la ligne {header}");

    public static Text NeedsReason(string haul) =>
        new(
            $"haul {haul} is not valid, so say why, as in reason = \"codend torn\".",
            $"le trait {haul} n’est pas valide ; dites pourquoi, comme dans reason = \"cul déchiré\"."
        );

    public static Text ReasonButValid(string haul) =>
        new(
            $"haul {haul} has a reason for leaving it out. Add valid = false, or move the remark to notes.",
            $"le trait {haul} a un motif de rejet. Ajoutez valid = false, ou mettez la remarque dans notes."
        );

    public static Text HaulTwice(string haul, int line) =>
        new(
            $"haul {haul} is already recorded at line {line}. Keep one record.",
            $"le trait {haul} figure déjà à la ligne {line}. Ne gardez qu’une fiche."
        );

    public static Text MeshTwice =>
        new(
            $"give the measurements, or else their count, mean and sd, but not both.",
            $"donnez soit measurements, soit count, mean et sd, mais pas les deux."
        );

    public static Text OddMeshes(Text part, double[] odd, double mean, double without) =>
        new(
            $"""
            Meshes of “{part}”: far from the other openings are {odd} mm. The mean is {mean:0.0} mm with them and
            {without:0.0} mm without. Check them against the deck sheet, and correct or remove them.
            """,
            $"""
            Mailles de « {part} » : s’écartent beaucoup des autres ouvertures {odd} mm. La moyenne est de {mean:0.0} mm
            avec elles et de {without:0.0} mm sans elles. Vérifiez-les sur la fiche de pont, puis corrigez-les ou
            retirez-les.
            """
        );

    public static Text FarFromNominal(Text part, double mean, double nominal) =>
        new(
            $"""
            Meshes of “{part}”: the openings average {mean:0.0} mm, but the netting is recorded as {nominal:0.#} mm.
            Check that they are in millimetres, and that both are of the whole mesh and not of a bar.
            """,
            $"""
            Mailles de « {part} » : les ouvertures font {mean:0.0} mm en moyenne, mais le maillage noté est de
            {nominal:0.#} mm. Vérifiez qu’elles sont en millimètres, et que les deux portent sur la maille entière et
            non sur un côté.
            """
        );

    public static FitWarning HaulsLeftOut(Text[] hauls) =>
        new(
            "invalid-hauls",
            Ok,
            new(
                $"These hauls are recorded as not valid, and were left out: {hauls}.",
                $"Ces traits sont notés comme non valides et ont été écartés : {hauls}."
            )
        );

    public static FitWarning HaulsNotFound(string[] hauls) =>
        new(
            "invalid-hauls-absent",
            Ok,
            new(
                $"""
                These hauls are recorded as not valid, but these data have no haul of that name: {hauls}. If their fish
                are in the data, check the ids and the haul column.
                """,
                $"""
                Ces traits sont notés comme non valides, mais ces données n’ont aucun trait de ce nom : {hauls}. Si
                leurs poissons y figurent, vérifiez les identifiants et la colonne des traits.
                """
            )
        );

    public static FitWarning HaulsKept(string[] hauls) =>
        new(
            "invalid-hauls-kept",
            Ok,
            new(
                $"These hauls are recorded as not valid, but this analysis leaves no haul out for that: {hauls}.",
                $"""
                Ces traits sont notés comme non valides, mais cette analyse n’écarte aucun trait pour cette raison :
                {hauls}.
                """
            )
        );

    public static Text Untitled => new($"Report of a fishing gear trial", $"Rapport d’essai d’engins de pêche");
}
