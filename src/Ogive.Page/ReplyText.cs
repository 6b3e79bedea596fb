using Ogive.Wording;

namespace Ogive.Page;

/// <summary>The words of the page's replies.</summary>
internal static class ReplyText
{
    public static Text NotFound => new($"There is nothing at this address.", $"Il n’y a rien à cette adresse.");
    public static Text BadRequest =>
        new(
            $"The request was not understood. Reload the page.",
            $"La requête n’a pas été comprise. Rechargez la page."
        );

    public static Text NotUploaded(string name) =>
        new(
            $"The file {name} has not been added to the page. Add it, or clear the option that names it.",
            $"Le fichier {name} n’a pas été ajouté à la page. Ajoutez-le, ou effacez l’option qui le nomme."
        );

    public static Text Draft =>
        new(
            $"A first look: the fit alone. Its intervals and warnings are on their way.",
            $"Premier aperçu : l’ajustement seul. Ses intervalles et ses avertissements arrivent."
        );

    public static Text NoReason => new($"no reason given", $"aucun motif donné");
    public static Text HowPlanned => new($"How this was worked out", $"Comment cela a été calculé");

    public static Text TooLarge(int mebibytes, int files) =>
        new(
            $"""
            The page takes at most {mebibytes} MiB of data, in at most {files} files. For more, use the ogive command.
            """,
            $"""
            La page accepte au plus {mebibytes} Mio de données, en {files} fichiers au plus. Au-delà, utilisez la
            commande ogive.
            """
        );

    public static Text CannotEdit(int cells) =>
        new(
            $"""
            The page edits tables of at most {cells} cells, and no exchange files. Change the file itself, then drop it
            here again.
            """,
            $"""
            La page modifie des tableaux de {cells} cellules au plus, et aucun fichier d’échange. Modifiez le fichier
            lui-même, puis déposez-le de nouveau ici.
            """
        );

    public static Text NotAStudy =>
        new(
            $"""
            This is not a study. Choose the zip file that this page saved, or one study.toml together with its data
            files, each with a name of its own.
            """,
            $"""
            Ce n’est pas une étude. Choisissez le fichier zip enregistré par cette page, ou un seul study.toml avec ses
            fichiers de données, chacun sous un nom distinct.
            """
        );

    public static Text PartOfStudy(Text title) =>
        new(
            $"""
            One analysis of “{title}”. The study’s records and other analyses stay in its own file: a study saved from
            here holds this analysis alone.
            """,
            $"""
            Une analyse de « {title} ». Les relevés et les autres analyses de l’étude restent dans son fichier : une
            étude enregistrée d’ici ne contient que cette analyse.
            """
        );

    public static Text OutOfMemory =>
        new(
            $"There is not enough memory for this. Use fewer rows, classes or replicates.",
            $"La mémoire ne suffit pas. Utilisez moins de lignes, de classes ou de répliques."
        );

    public static Text Bug(string message) =>
        new(
            $"Ogive has a fault, and stopped: {message} Please report it with the command and, if you can, the data.",
            $"""
            Ogive a un défaut et s’est arrêté : {message} Merci de le signaler avec la commande et, si possible, les
            données.
            """
        );
}
