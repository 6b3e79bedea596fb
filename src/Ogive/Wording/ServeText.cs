namespace Ogive.Wording;

/// <summary>What the server of the local page says.</summary>
internal static class ServeText
{
    public static Text About => new($"Opens Ogive as a page in your browser, on this computer only.", $"Ouvre Ogive dans votre navigateur, sur cet ordinateur seulement.");
    public static Text Port(int usual) => new($"The port: {usual} by default, or 0 for any that is free.", $"Le port : {usual} par défaut, ou 0 pour n’importe quel port libre.");
    public static Text NoBrowser => new($"Prints the address without opening a browser.", $"Affiche l’adresse sans ouvrir de navigateur.");
    public static Text Running => new($"Ogive is running at this address. Leave this window open; Ctrl-C stops it.", $"Ogive fonctionne à cette adresse. Laissez cette fenêtre ouverte ; Ctrl-C l’arrête.");
    public static Text OpenByHand => new($"No browser could be opened. Type the address into one.", $"Aucun navigateur n’a pu être ouvert. Saisissez l’adresse dans le vôtre.");
    public static Text PortTaken(int port) => new($"Port {port} is in use or not allowed. Choose another with --port, or --port 0 for any.", $"Le port {port} est occupé ou interdit. Choisissez-en un autre avec --port, ou --port 0 pour n’importe lequel.");

    public static Text UsualPortTaken(int port) => new(
        $"Port {port} is in use, perhaps by another Ogive, so another was taken. Work kept at the usual address will not show at this one.",
        $"Le port {port} est occupé, peut-être par un autre Ogive ; un autre a donc été pris. Le travail gardé à l’adresse habituelle n’apparaîtra pas à celle-ci.");

    public static Text Foreign => new($"Ogive answers only its own page. Type the address that it printed into the browser.", $"Ogive ne répond qu’à sa propre page. Saisissez dans le navigateur l’adresse qu’il a affichée.");
    public static Text NotFound => new($"There is nothing at this address.", $"Il n’y a rien à cette adresse.");
    public static Text BadRequest => new($"The request was not understood. Reload the page.", $"La requête n’a pas été comprise. Rechargez la page.");
    public static Text NotUploaded(string name) => new($"The file {name} has not been added to the page. Add it, or clear the option that names it.", $"Le fichier {name} n’a pas été ajouté à la page. Ajoutez-le, ou effacez l’option qui le nomme.");
    public static Text NoReason => new($"no reason given", $"aucun motif donné");
    public static Text HowPlanned => new($"How this was worked out", $"Comment cela a été calculé");

    public static Text TooLarge(int mebibytes, int files) => new(
        $"The page takes at most {mebibytes} MiB of data, in at most {files} files. For more, use the ogive command.",
        $"La page accepte au plus {mebibytes} Mio de données, en {files} fichiers au plus. Au-delà, utilisez la commande ogive.");

    public static Text NotAStudy => new(
        $"This is not a study. Choose the zip file that this page saved, or one study.toml together with its data files, each with a name of its own.",
        $"Ce n’est pas une étude. Choisissez le fichier zip enregistré par cette page, ou un seul study.toml avec ses fichiers de données, chacun sous un nom distinct.");

    public static Text PartOfStudy(Text title) => new(
        $"One analysis of “{title}”. The study’s records and other analyses stay in its own file: a study saved from here holds this analysis alone.",
        $"Une analyse de « {title} ». Les relevés et les autres analyses de l’étude restent dans son fichier : une étude enregistrée d’ici ne contient que cette analyse.");
}
