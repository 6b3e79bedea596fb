using Ogive.Wording;

namespace Ogive.Page;

/// <summary>The page's help.</summary>
internal static class GuideText
{
    public static Text Help => new($"Help", $"Aide");
    public static Text HelpLogbookTitle => new($"Entering hauls", $"Saisir les traits");
    public static Text HelpLogbook =>
        new(
            $"""
            Start a logbook, and give the kind of trial and the length classes. For each haul, type the fish measured,
            or choose Tally and tap each fish’s length. A blank cell is 0. The plot and the checks beside the grid
            follow each count. If a haul went wrong, untick Valid and say why: it stays in the logbook and out of the
            analyses.
            """,
            $"""
            Commencez un journal de bord, et indiquez le type d’essai et les classes de longueur. Pour chaque trait,
            saisissez les individus mesurés, ou choisissez Pointer et touchez la longueur de chacun. Une cellule vide
            vaut 0. Le graphique et les vérifications suivent chaque effectif. Si un trait a mal tourné, décochez Valide
            et dites pourquoi : il reste au journal, hors des analyses.
            """
        );
    public static Text HelpKeysTitle => new($"The keyboard", $"Le clavier");
    public static Text HelpKeys =>
        new(
            $"""
            In a grid, Enter moves down, Tab across, the arrows any way, and Esc leaves it with nothing lost. Ctrl+Z
            undoes any change, Ctrl+Y redoes it, and Ctrl+S saves. Cells pasted with their lengths in the first column
            go to those lengths.
            """,
            $"""
            Dans une grille, Entrée descend, Tab avance, les flèches vont en tous sens, et Échap en sort sans rien
            perdre. Ctrl+Z annule toute modification, Ctrl+Y la refait, et Ctrl+S enregistre. Des cellules collées avec
            leurs longueurs en première colonne vont à ces longueurs.
            """
        );
    public static Text HelpSamplingTitle =>
        new($"When only part of a catch is measured", $"Quand seule une partie de la capture est mesurée");
    public static Text HelpSampling =>
        new(
            $"""
            Enter only the fish that were measured, and never raise them yourself. Above the grid, say for each
            compartment how the sample relates to its catch: by a fraction, by the number caught, by the two weights, or
            by a raising factor.
            """,
            $"""
            Ne saisissez que les individus mesurés, sans jamais les extrapoler vous-même. Au-dessus de la grille,
            indiquez pour chaque compartiment le rapport entre l’échantillon et la capture : une fraction, le nombre
            capturé, les deux poids, ou un facteur d’extrapolation.
            """
        );
    public static Text HelpFilesTitle => new($"Using a file", $"Utiliser un fichier");
    public static Text HelpFiles =>
        new(
            $"""
            Choose what you did on the first page, then drop a spreadsheet or text file, or paste cells. Check the role
            over each column. Cells are corrected in the page’s copy, never in your own file. When Ogive cannot read
            something, the menus under its message settle it.
            """,
            $"""
            Choisissez ce que vous avez fait sur la première page, puis déposez un classeur ou un fichier texte, ou
            collez des cellules. Vérifiez le rôle au-dessus de chaque colonne. Les cellules sont corrigées dans la copie
            de la page, jamais dans votre fichier. Quand Ogive ne peut pas lire quelque chose, les menus sous son
            message règlent la question.
            """
        );
    public static Text HelpResultTitle => new($"Reading a result", $"Lire un résultat");
    public static Text HelpResult =>
        new(
            $"""
            Read the sentence at the top, then each warning. L50 is the length at which half the fish are kept, and the
            selection range runs from a quarter kept to three quarters. The interval says how far the truth may lie from
            the estimate. The account, under the figures, says what became of every haul, fish and column.
            """,
            $"""
            Lisez la phrase du haut, puis chaque avertissement. L50 est la longueur à laquelle la moitié des individus
            sont retenus, et la gamme de sélection va d’un quart à trois quarts de retenus. L’intervalle de
            confiance dit à quel point la vraie valeur peut s’écarter de l’estimation. Le bilan, sous les figures, dit
            ce qu’il est advenu de chaque trait, individu et colonne.
            """
        );
    public static Text HelpSavingTitle => new($"Keeping your work", $"Garder votre travail");
    public static Text HelpSaving =>
        new(
            $"""
            Every change is kept in this browser at once, and shows in its other tabs. The bar at the top says whether
            it is also in a file. Press Save to make one: where the browser allows, the file then follows your work, and
            elsewhere each Save downloads a copy. Trials lists your trials, their earlier versions and the bin.
            """,
            $"""
            Chaque modification est aussitôt gardée dans ce navigateur, et apparaît dans ses autres onglets. La barre du
            haut dit si elle est aussi dans un fichier. Appuyez sur Enregistrer pour en créer un : si le navigateur le
            permet, ce fichier suit ensuite votre travail ; sinon, chaque enregistrement télécharge une copie. Essais
            présente vos essais, leurs versions antérieures et la corbeille.
            """
        );
    public static Text HelpReportTitle => new($"Reporting", $"Rédiger le rapport");
    public static Text HelpReport =>
        new(
            $"""
            Records holds the vessel, gear, meshes and your own text. Report puts them together with every analysis of
            the trial, and prints the sheets to take on deck.
            """,
            $"""
            Relevés contient le navire, l’engin, les maillages et votre texte. Rapport les réunit avec toutes les
            analyses de l’essai, et imprime les fiches à emporter sur le pont.
            """
        );
    public static Text Checklist => new($"Sampling checklist", $"Liste de contrôle de l’échantillonnage");
    public static Text Version =>
        new(
            $"Ogive #. Nothing that you enter leaves this computer.",
            $"Ogive #. Rien de ce que vous saisissez ne quitte cet ordinateur."
        );
}
