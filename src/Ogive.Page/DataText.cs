using Ogive.Wording;

namespace Ogive.Page;

/// <summary>The words of an analysis's data and of the remedies beside an error.</summary>
internal static class DataText
{
    public static Text TypeHauls => new($"Type the hauls here", $"Saisir les traits ici");
    public static Text TypeTable => new($"Type a table here", $"Saisir un tableau ici");
    public static Text UseLogbook => new($"Use the logbook", $"Utiliser le journal de bord");
    public static Text TypeInLogbook =>
        new(
            $"Type or tally it, in a logbook made from this table",
            $"Le saisir ou le pointer, dans un journal de bord tiré de ce tableau"
        );
    public static Text TypeRows =>
        new($"Type or paste its rows under the table", $"Saisir ou coller ses lignes sous le tableau");
    public static Text ChooseHaulFile => new($"Choose its file", $"Choisir son fichier");
    public static Text EditCells => new($"Edit the cells", $"Modifier les cellules");
    public static Text Copied =>
        new(
            $"The table is now edited as #. The original stays in the study.",
            $"Le tableau se modifie désormais sous le nom #. L’original reste dans l’étude."
        );
    public static Text MoreRows => new($"Show more rows", $"Afficher plus de lignes");
    public static Text FewerRows => new($"Show fewer rows", $"Afficher moins de lignes");
    public static Text InsertRow => new($"Insert a row above", $"Insérer une ligne au-dessus");
    public static Text RemoveRow => new($"Remove the row", $"Supprimer la ligne");
    public static Text RowRemoved => new($"Row # was removed.", $"La ligne # a été supprimée.");
    public static Text RowsOf => new($"Rows # to # of #", $"Lignes # à # sur #");
    public static Text Previous => new($"Previous", $"Précédentes");
    public static Text Next => new($"Next", $"Suivantes");
    public static Text Removed => new($"“#” was removed.", $"« # » a été retiré.");
    public static Text Replaced =>
        new(
            $"Other data took the place of #, and the options that described it were cleared.",
            $"D’autres données ont remplacé #, et les options qui le décrivaient ont été effacées."
        );
    public static Text Renewed =>
        new(
            $"# was replaced by the file of the same name. Its options were kept.",
            $"# a été remplacé par le fichier de même nom. Ses options ont été gardées."
        );
    public static Text AllSheets => new($"All, each as a haul", $"Toutes, une par trait");
    public static Text NoSheet => new($"none", $"aucune");
    public static Text NoColumn => new($"no such column", $"aucune colonne");
    public static Text KeepRows => new($"Keep only some rows, by", $"Ne garder que certaines lignes, selon");
    public static Text ChooseColumn => new($"Choose a column", $"Choisir une colonne");
    public static Text ChooseOne => new($"Choose", $"Choisir");
    public static Text ClearOption => new($"Clear “#”", $"Effacer « # »");
    public static Text LeaveOut => new($"Leave out haul #", $"Écarter le trait #");
    public static Text LeaveOutWhich => new($"Leave out a haul", $"Écarter un trait");
    public static Text KeepAllHauls =>
        new($"This analysis keeps the hauls that are not valid", $"Cette analyse garde les traits non valides");
    public static Text Quoted => new($"“#”", $"« # »");
    public static Text Labelled => new($"#: #", $"# : #");
    public static Text ReadAs =>
        new($"Values read: # (#). Semicolons part them.", $"Valeurs lues : # (#). Le point-virgule les sépare.");
    public static Text Analyses => new($"Analyses", $"Analyses");
    public static Text AddAnalysis => new($"Add an analysis", $"Ajouter une analyse");
    public static Text SameAnalysis =>
        new($"This one again, to try other options", $"La même, pour essayer d’autres options");
    public static Text NoAnalysis => new($"This study has no analysis yet", $"Cette étude n’a pas encore d’analyse");
    public static Text AboutAnalysis =>
        new($"Rename, change or remove this analysis", $"Renommer, changer ou retirer cette analyse");
    public static Text HeadingInReport => new($"Its heading in the report", $"Son titre dans le rapport");
    public static Text KindOfAnalysis => new($"Kind of analysis", $"Type d’analyse");
    public static Text MoveUp => new($"Move it earlier", $"La placer plus tôt");
    public static Text RemoveAnalysis => new($"Remove this analysis", $"Retirer cette analyse");

    public static Text CopyFigure => new($"Copy the figure", $"Copier la figure");
    public static Text FigureCopied =>
        new(
            $"The figure was copied. Paste it into your document.",
            $"La figure est copiée. Collez-la dans votre document."
        );
    public static Text FigureFailed =>
        new(
            $"The browser did not allow copying. Save the figure as PNG instead.",
            $"Le navigateur n’a pas permis la copie. Enregistrez plutôt la figure en PNG."
        );
    public static Text SaveFigure => new($"Save as #", $"Enregistrer en #");
    public static Text LookOfFigures => new($"Size and look of the figures", $"Taille et aspect des figures");
    public static Text Word => new($"Word", $"Word");
    public static Text NoLogbook =>
        new(
            $"This table holds something that a logbook cannot, so type or paste the new rows under it.",
            $"""
            Ce tableau contient quelque chose qu’un journal de bord ne peut pas garder ; saisissez ou collez donc les
            nouvelles lignes dessous.
            """
        );
}
