using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>The words of the command line itself.</summary>
internal static class CommandText
{
    public static Text About =>
        new(
            $"Selectivity and efficiency of fishing gear. To begin, try: ogive serve, or ogive example",
            $"Sélectivité et efficacité des engins de pêche. Pour commencer, essayez : ogive serve, ou ogive example"
        );

    public static Text Simulate =>
        new($"Makes up data with a known truth.", $"Fabrique des données dont on connaît la vérité.");
    public static Text Files => new($"The data.", $"Les données.");
    public static Text FileForms =>
        new(
            $"Text tables or workbooks, a folder of them, or - for standard input.",
            $"Des tableaux en texte ou des classeurs, un dossier qui en contient, ou - pour l’entrée standard."
        );

    public static Text Json =>
        new($"Prints the result as JSON, and nothing else.", $"Écrit le résultat en JSON, et rien d’autre.");
    public static Text Report =>
        new(
            $"Writes a report: a self-contained web page (.html), or a Word document (.docx).",
            $"Écrit un rapport : une page web autonome (.html) ou un document Word (.docx)."
        );
    public static Text Out =>
        new(
            $"Writes the result, its tables (CSV and xlsx) and its figures into this folder.",
            $"Écrit le résultat, ses tableaux (CSV et xlsx) et ses figures dans ce dossier."
        );
    public static Text Language =>
        new(
            $"The language of messages, reports and plots.",
            $"La langue des messages, des rapports et des graphiques."
        );

    public static Text Choices(Text[] names) => new($"One of: {names}.", $"Au choix : {names}.");

    public static Text Default(string value) => new($"Default: {value}.", $"Par défaut : {value}.");

    public static Text Wrote(string path) => new($"Wrote {path}", $"Écrit : {path}");

    public static Text Stopped => new($"Stopped. Nothing was written.", $"Arrêté. Rien n’a été écrit.");

    public static Text SeeHelp(string command) => new($"See: {command} --help", $"Voir : {command} --help");

    public static Text NeedsOut =>
        new(
            $"This makes several files. Name a folder for them with --out.",
            $"Cette commande crée plusieurs fichiers. Nommez leur dossier avec --out."
        );

    public static Text NoSuchOption(string option, string? nearest) =>
        nearest is null
            ? new($"There is no option {option}.", $"Il n’y a pas d’option {option}.")
            : new(
                $"There is no option {option}. Did you mean {nearest}?",
                $"Il n’y a pas d’option {option}. Vouliez-vous dire {nearest} ?"
            );

    public static Text NoSuchCommand(string name, string? nearest) =>
        nearest is null
            ? new($"There is no command “{name}”.", $"Il n’y a pas de commande « {name} ».")
            : new(
                $"There is no command “{name}”. Did you mean {nearest}?",
                $"Il n’y a pas de commande « {name} ». Vouliez-vous dire {nearest} ?"
            );

    public static Text ReportName(string path) =>
        new(
            $"""
            A report is a web page or a Word document, so its name must end in .html or .docx, which {path} does not.
            """,
            $"""
            Un rapport est une page web ou un document Word : son nom doit finir par .html ou .docx, ce qui n’est pas le
            cas de {path}.
            """
        );

    public static Text FiguresNeedOut =>
        new(
            $"--figures chooses the files that go into a folder. Name that folder with --out.",
            $"--figures choisit les fichiers à écrire dans un dossier. Nommez ce dossier avec --out."
        );

    public static Text Help => new($"Shows this help.", $"Affiche cette aide.");
    public static Text Version => new($"Shows the version.", $"Affiche la version.");

    public static Text HelpHeading(string english) =>
        english switch
        {
            "Usage:" => new($"Usage:", $"Utilisation :"),
            "Commands:" => new($"Commands:", $"Commandes :"),
            _ => new($"{english.TrimEnd(':')}:", $"{english.TrimEnd(':')} :"),
        };

    public static Text NeedsValue(string option) =>
        new($"{option} needs a value.", $"Il manque une valeur après {option}.");

    public static Text OneValue(string option) =>
        new($"{option} takes one value, once.", $"{option} ne prend qu’une valeur, une seule fois.");

    public static Text NotUnderstood(string word) =>
        new(
            $"“{word}” is no option or argument of this command.",
            $"« {word} » n’est ni une option ni un argument de cette commande."
        );

    public static Text Example =>
        new($"Lists the example data, or copies one out.", $"Liste les exemples de données, ou en copie un.");
    public static Text ExampleName => new($"The example to copy, or all.", $"L’exemple à copier, ou all.");
    public static Text ExampleFolder =>
        new(
            $"The folder to copy it into; the current one by default.",
            $"Le dossier où le copier ; par défaut le dossier courant."
        );
    public static Text[] ExampleColumns =>
        [new($"Example", $"Exemple"), new($"Command", $"Commande"), new($"Data", $"Données")];
    public static Text HowToCopy =>
        new(
            $"Copy one into the current folder with: ogive example NAME",
            $"Copiez-en un dans le dossier courant avec : ogive example NOM"
        );
    public static Text TryIt => new($"Analyse it with:", $"Analysez-le avec :");

    public static Text NoSuchExample(string name, string nearest) =>
        new(
            $"There is no example “{name}”. Did you mean {nearest}? List them with: ogive example",
            $"Il n’y a pas d’exemple « {name} ». Vouliez-vous dire {nearest} ? Listez-les avec : ogive example"
        );

    public static Text WouldReplace(string path) =>
        new(
            $"{path} is already there and differs from the example, so nothing was written. Name another folder.",
            $"{path} existe déjà et diffère de l’exemple ; rien n’a été écrit. Nommez un autre dossier."
        );
}
