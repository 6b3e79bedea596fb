using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Dredging;

/// <summary>Help for the options of <c>dredge</c>.</summary>
internal static class DredgeHelp
{
    public static Text Caught =>
        new($"The column of animals that the dredge caught.", $"La colonne des individus capturés par la drague.");

    public static Text Missed =>
        new(
            $"The column of animals that divers or cameras found left in its track.",
            $"La colonne des individus que plongeurs ou caméras ont trouvés dans sa trace."
        );

    public static Text Age =>
        new(
            $"The column of ages or other groups, for the ratio method.",
            $"La colonne des âges ou d’autres groupes, pour la méthode du quotient."
        );

    public static Help Method =>
        new(
            new($"method", $"méthode"),
            new(
                $"""
                likelihood fits the curve to the raw counts; least-squares is the smoothed fit of Fifas and Berthou;
                ratio gives one efficiency for each age or size group.
                """,
                $"""
                likelihood ajuste la courbe aux effectifs bruts ; least-squares est l’ajustement lissé de Fifas et
                Berthou ; ratio donne une efficacité par groupe d’âge ou de taille.
                """
            )
        );

    public static Help Mesh =>
        new(
            new($"ring size", $"diamètre des anneaux"),
            new(
                $"The diameter of the rings, or the mesh, as in 50mm. It adds the selection factor.",
                $"Le diamètre des anneaux, ou le maillage, comme 50mm. Il ajoute le facteur de sélection."
            )
        );

    public static Help Smooth =>
        new(
            new($"smoothing window", $"fenêtre de lissage"),
            new(
                $"""
                For least squares, replaces both counts by their mean over the classes within half this width on either
                side.
                """,
                $"""
                Pour les moindres carrés, remplace les deux effectifs par leur moyenne sur les classes situées à une
                demi-largeur au plus de part et d’autre.
                """
            )
        );

    public static Help MinCount =>
        new(
            new($"fewest in a class", $"effectif minimal d’une classe"),
            new(
                $"For least squares, drops the classes that hold fewer animals than this after smoothing.",
                $"Pour les moindres carrés, écarte les classes qui comptent moins d’individus après lissage."
            )
        );

    public static Help Groups =>
        new(
            new($"size groups", $"groupes de taille"),
            new(
                $"For the ratio method, the sizes at which a new group starts, as in 60,80.",
                $"Pour la méthode du quotient, les tailles où commence un nouveau groupe, comme 60,80."
            )
        );

    public static Help Parameters =>
        new(
            new($"known curve", $"courbe connue"),
            new(
                $"Studies the curve with this emax, alpha and L50, with no data file, as in 0.646,0.088,58.62.",
                $"Étudie la courbe qui a ces emax, alpha et L50, sans fichier de données, comme 0.646,0.088,58.62."
            )
        );

    public static Help Errors =>
        new(
            new($"its standard errors", $"ses erreurs types"),
            new(
                $"With --parameters, the standard errors of emax, alpha and L50.",
                $"Avec --parameters, les erreurs types de emax, alpha et L50."
            )
        );

    public static Help Correlations =>
        new(
            new($"its correlations", $"ses corrélations"),
            new(
                $"With --errors, the correlations of emax with alpha, emax with L50, and alpha with L50.",
                $"Avec --errors, les corrélations de emax avec alpha, de emax avec L50, et de alpha avec L50."
            )
        );

    public static Text AParameters =>
        new(
            $"three numbers: emax above 0 and at most 1, then alpha and L50 above 0",
            $"trois nombres : emax supérieur à 0 et d’au plus 1, puis alpha et L50 supérieurs à 0"
        );

    public static Text AErrors =>
        new(
            $"three numbers that are 0 or more, the first at most 1",
            $"trois nombres positifs ou nuls, le premier d’au plus 1"
        );
    public static Text ACorrelations =>
        new(
            $"three correlations from −1 to 1 that can all hold at once",
            $"trois corrélations de −1 à 1 compatibles entre elles"
        );

    public static Text FileOrParameters =>
        new(
            $"""
            Give either a data file, as in: ogive dredge dives.csv; or a known curve, as in: ogive dredge --parameters
            0.646,0.088,58.62
            """,
            $"""
            Donnez soit un fichier de données, comme : ogive dredge plongees.csv ; soit une courbe connue, comme : ogive
            dredge --parameters 0.646,0.088,58.62
            """
        );
}
