using Ogive.Wording;

namespace Ogive.Page;

/// <summary>The words of a trial as a whole: its records and report, and keeping it.</summary>
internal static class TrialText
{
    public static Text Untitled => new($"Untitled trial", $"Essai sans titre");
    public static Text ThisTrial => new($"This trial", $"Cet essai");
    public static Text Records => new($"Records", $"Relevés");
    public static Text RecordsHelp =>
        new(
            $"Everything here is optional. The report lists what the manual asks for and is still blank.",
            $"Tout est facultatif ici. Le rapport énumère ce que le manuel demande et qui reste vide."
        );
    public static Text TextHelp =>
        new(
            $"A blank line starts a paragraph, and lines that start with a hyphen and a space make a list.",
            $"""
            Une ligne vide commence un paragraphe, et des lignes qui commencent par un tiret et une espace forment une
            liste.
            """
        );
    public static Text MoreRecords => new($"More details (# of # filled in)", $"Plus de détails (# sur # remplis)");
    public static Text AddRecord => new($"Add a record", $"Ajouter un relevé");
    public static Text BothLanguages => new($"Write in both languages", $"Écrire dans les deux langues");
    public static Text EnName => new($"English", $"anglais");
    public static Text FrName => new($"French", $"français");
    public static Text UnitOf => new($"#: unit", $"# : unité");
    public static Text Yes => new($"yes", $"oui");
    public static Text No => new($"no", $"non");
    public static Text NoReason => new($"no reason given", $"aucun motif donné");
    public static Text FullReport => new($"Full report", $"Rapport complet");
    public static Text Print => new($"Print", $"Imprimer");
    public static Text TablesAndFigures => new($"Tables and figures", $"Tableaux et figures");
    public static Text StepLeftOut =>
        new(
            $"“#” has no data yet, and is not in the report.",
            $"« # » n’a pas encore de données, et ne figure pas dans le rapport."
        );
    public static Text DeckSheets => new($"Sheets for the deck", $"Fiches de pont");
    public static Text DeckSheetsHelp =>
        new(
            $"""
            A checklist, a form for meshes, and for each haul a sheet and a length tally, filled in from the records.
            """,
            $"""
            Une liste de contrôle, une fiche de maillage et, pour chaque trait, une fiche et une feuille de pointage,
            remplies d’après les relevés.
            """
        );
    public static Text SheetCount => new($"Number of hauls", $"Nombre de traits");
    public static Text StudyHelp =>
        new(
            $"""
            One zip file with the counts, records, text and analyses. “Open a study” brings it all back, on any
            computer.
            """,
            $"""
            Un seul fichier zip avec les effectifs, les relevés, le texte et les analyses. « Ouvrir une étude » rétablit
            le tout, sur tout ordinateur.
            """
        );
    public static Text SpareFiles =>
        new(
            $"Files that are kept in the study, and that no analysis reads:",
            $"Fichiers gardés dans l’étude, et qu’aucune analyse ne lit :"
        );
    public static Text BookEdited =>
        new(
            $"# was changed outside this page, so it is opened as a table, as it now stands.",
            $"# a été modifié hors de cette page ; il est donc ouvert comme un tableau, tel qu’il est."
        );
    public static Text Save => new($"Save", $"Enregistrer");
    public static Text SaveAs => new($"Save to a file", $"Enregistrer dans un fichier");
    public static Text Undo => new($"Undo", $"Annuler la modification");
    public static Text Redo => new($"Redo", $"Refaire la modification");
    public static Text Close => new($"Close", $"Fermer");
    public static Text InBrowser => new($"Only in this browser", $"Dans ce navigateur seulement");
    public static Text OnDisk => new($"Saved in #", $"Enregistré dans #");
    public static Text SavingTo => new($"Saving to #…", $"Enregistrement dans #…");
    public static Text ChangedSince => new($"Changed since # was saved", $"Modifié depuis #");
    public static Text DiskLocked =>
        new($"Press Save to go on saving to #", $"Appuyez sur Enregistrer pour continuer dans #");
    public static Text DiskChanged =>
        new($"Not saved: something else has changed #", $"Non enregistré : # a été modifié par ailleurs");
    public static Text DiskFailed =>
        new($"Not saved: # could not be written", $"Non enregistré : impossible d’écrire #");
    public static Text Conflict =>
        new(
            $"Another tab changed the same thing. Its version is kept under “Trials”.",
            $"Un autre onglet a modifié la même chose. Sa version est gardée sous « Essais »."
        );
    public static Text ViewFailed =>
        new(
            $"Ogive has a fault, and cannot show this (#). Your work is kept: undo the last change, or save it.",
            $"""
            Ogive a un défaut et ne peut pas afficher ceci (#). Votre travail est gardé : annulez la dernière
            modification, ou enregistrez-le.
            """
        );
    public static Text Trials => new($"Trials", $"Essais");
    public static Text TrialsLead =>
        new(
            $"""
            Each change is kept in this browser at once. Clearing the browser’s data would erase them, so save each
            trial to a file too.
            """,
            $"""
            Chaque modification est aussitôt gardée dans ce navigateur. Effacer ses données les supprimerait :
            enregistrez donc aussi chaque essai dans un fichier.
            """
        );
    public static Text UnderWay => new($"Your latest trials", $"Vos derniers essais");
    public static Text InThisBrowser => new($"In this browser", $"Dans ce navigateur");
    public static Text NoTrials => new($"None yet.", $"Aucun pour l’instant.");
    public static Text Open => new($"Open", $"Ouvrir");
    public static Text RemoveTrial => new($"Move to the bin", $"Mettre à la corbeille");
    public static Text RemovedTrials => new($"Bin", $"Corbeille");
    public static Text Erase => new($"Erase for good", $"Effacer définitivement");
    public static Text EraseQuestion =>
        new(
            $"Erase “#” and all its versions from this browser? This cannot be undone.",
            $"Effacer « # » et toutes ses versions de ce navigateur ? C’est irréversible."
        );
    public static Text VersionsOf => new($"Earlier versions of “#”", $"Versions antérieures de « # »");
    public static Text NoVersions =>
        new(
            $"One is kept every ten minutes of work, and before anything is removed or replaced.",
            $"Une version est gardée toutes les dix minutes de travail, et avant tout retrait ou remplacement."
        );
    public static Text KeptByTime => new($"Kept as the work went on", $"Gardée au fil du travail");
    public static Text KeptFromTab => new($"As another tab had it", $"Telle qu’elle était dans un autre onglet");
    public static Text Before => new($"Just before this: #", $"Juste avant ceci : #");
    public static Text Restore => new($"Bring back", $"Rétablir");
    public static Text Restored =>
        new($"An earlier version was brought back.", $"Une version antérieure a été rétablie.");
    public static Text OpenCopy => new($"Open as a new trial", $"Ouvrir comme nouvel essai");
    public static Text FiguresHelp =>
        new(
            $"These hold for every analysis that does not set its own.",
            $"Ces réglages valent pour toute analyse qui n’a pas les siens."
        );
}
