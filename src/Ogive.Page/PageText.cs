using Ogive.Wording;

namespace Ogive.Page;

/// <summary>The words of the local page, which gets them all by name. It puts a value in place of each #.</summary>
internal static class PageText
{
    public static Text Skip => new($"Skip to the result", $"Aller au résultat");
    public static Text OpenStudy => new($"Open a study", $"Ouvrir une étude");
    public static Text OtherLanguage => new($"Français", $"English");
    public static Text Theme => new($"Switch between light and dark", $"Basculer entre clair et sombre");
    public static Text Heading => new($"What did you do at sea?", $"Qu’avez-vous fait en mer ?");
    public static Text Lead =>
        new(
            $"""
            Enter hauls as you fish them, or choose the nearest case below and drop in a file. Nothing leaves this
            computer.
            """,
            $"""
            Saisissez les traits au fil de la pêche, ou choisissez ci-dessous le cas le plus proche et déposez un
            fichier. Rien ne quitte cet ordinateur.
            """
        );
    public static Text TryExample => new($"Try an example", $"Essayer un exemple");
    public static Text Replace =>
        new(
            $"This replaces the work on the page. If you want to keep it, cancel and download its study first.",
            $"Cela remplace le travail de la page. Pour le garder, annulez et téléchargez d’abord son étude."
        );
    public static Text TowedGear => new($"Trawls, traps and grids", $"Chaluts, trappes et grilles");
    public static Text StaticGear => new($"Gillnets and hooks", $"Filets maillants et hameçons");
    public static Text Efficiency => new($"Efficiency and stock size", $"Efficacité et taille du stock");
    public static Text Depletion => new($"Fishing a stock down", $"Épuisement d’un stock");
    public static Text Impact => new($"What a gear change does", $"Effets d’un changement d’engin");
    public static Text Planning => new($"Before the trip", $"Avant la sortie");
    public static Text Simulate =>
        new($"I want made-up data with a known truth", $"Je veux des données fabriquées, dont on connaît la vérité");
    public static Text Data => new($"Data", $"Données");
    public static Text Drop => new($"Drop a file here", $"Déposez un fichier ici");
    public static Text Formats => new($"A spreadsheet or a text file", $"Un classeur ou un fichier texte");
    public static Text Choose => new($"Choose a file", $"Choisir un fichier");
    public static Text Paste =>
        new(
            $"Or paste cells from a spreadsheet, with their headers",
            $"Ou collez des cellules d’un tableur, avec leurs en-têtes"
        );
    public static Text UseCells => new($"Use these cells", $"Utiliser ces cellules");
    public static Text Wanted => new($"Columns it looks for: #", $"Colonnes recherchées : #");
    public static Text OtherData => new($"Other data", $"Autres données");
    public static Text AddOrReplace =>
        new($"Add to the data, or replace them?", $"Ajouter aux données, ou les remplacer ?");
    public static Text Add => new($"Add as more hauls", $"Ajouter comme traits supplémentaires");
    public static Text ReplaceData => new($"Replace the data", $"Remplacer les données");
    public static Text AddHaul => new($"Add a haul", $"Ajouter un trait");
    public static Text Repair => new($"Correct row #", $"Corriger la ligne #");
    public static Text Remove => new($"Remove #", $"Retirer #");
    public static Text Apply => new($"Apply", $"Appliquer");
    public static Text Cancel => new($"Cancel", $"Annuler");
    public static Text Row => new($"Row", $"Ligne");
    public static Text RowCount => new($"# rows", $"# lignes");
    public static Text RoleOf => new($"Role of the column #", $"Rôle de la colonne #");
    public static Text NoRole => new($"not used", $"non utilisée");
    public static Text Options => new($"Options", $"Options");
    public static Text Advanced => new($"More options", $"Plus d’options");
    public static Text Automatic => new($"automatic", $"automatique");
    public static Text CompareCurves => new($"Compare all the curves", $"Comparer toutes les courbes");
    public static Text OneCurve => new($"Show one curve", $"Afficher une seule courbe");
    public static Text Hauls => new($"Hauls", $"Traits");
    public static Text UseHaul => new($"Use haul #", $"Utiliser le trait #");
    public static Text WhyOff => new($"Why is haul # left out?", $"Pourquoi le trait # est-il écarté ?");
    public static Text Enough => new($"Enough hauls?", $"Assez de traits ?");
    public static Text Precision => new($"Wanted precision of L50, ±", $"Précision voulue pour L50, ±");
    public static Text Result => new($"Result", $"Résultat");
    public static Text Working => new($"Working…", $"Calcul en cours…");
    public static Text Cancelled =>
        new($"Cancelled. Change an option, or try again.", $"Annulé. Changez une option, ou réessayez.");
    public static Text Retry => new($"Try again", $"Réessayer");
    public static Text Offline =>
        new(
            $"Ogive is not running. Your work is kept in this browser: start “ogive serve” again, then try again.",
            $"Ogive est arrêté. Votre travail est gardé dans ce navigateur : relancez « ogive serve », puis réessayez."
        );
    public static Text NotSaved =>
        new(
            $"This browser cannot keep your work. Download the study before you close the page.",
            $"Ce navigateur ne peut pas garder votre travail. Téléchargez l’étude avant de fermer la page."
        );
    public static Text Download => new($"Download", $"Télécharger");
    public static Text Report => new($"Report", $"Rapport");
    public static Text Tables => new($"Tables", $"Tableaux");
    public static Text Figures => new($"Figures", $"Figures");
    public static Text Study => new($"Study", $"Étude");
    public static Text Command => new($"The same from a terminal", $"La même chose dans un terminal");
    public static Text Copy => new($"Copy", $"Copier");

    // Only the page of the first release says these, and a tab may still have it open.
    public static Text Home => new($"All analyses", $"Toutes les analyses");
    public static Text Resume => new($"Go on with #", $"Reprendre #");
    public static Text WhichAnalysis => new($"Which analysis of the study?", $"Quelle analyse de l’étude ?");
    public static Text AddHelp =>
        new(
            $"Paste the new rows, with the same columns as before, or choose their file.",
            $"Collez les nouvelles lignes, avec les mêmes colonnes qu’avant, ou choisissez leur fichier."
        );
    public static Text Edit => new($"Edit #", $"Modifier #");
    public static Text EditHelp =>
        new(
            $"This changes the page’s copy, not your own file.",
            $"Cela modifie la copie de la page, pas votre fichier."
        );
}
