using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Girth;

/// <summary>The sentences and captions of <c>girth</c>.</summary>
internal static class GirthText
{
    public static AnalysisText Girth =>
        new(
            new($"Selectivity from girths", $"Sélectivité d’après les circonférences"),
            new(
                $"Predicts a gillnet’s curve, and the mesh for a target length, from the girths of the fish.",
                $"""
                Prédit la courbe d’un filet maillant, et le maillage pour une longueur cible, d’après les circonférences
                des poissons.
                """
            ),
            new(
                $"I measured girths, and want to choose a mesh",
                $"J’ai mesuré des circonférences et je veux choisir un maillage"
            )
        );

    public static ExampleText SimulatedGirths =>
        new(
            new($"Simulated girths of 60 fish", $"Circonférences simulées de 60 poissons"),
            new(
                $"""
                Simulated data: head girth is 0.395 × length − 0.645 (sd 0.55), and greatest girth 0.573 × length − 5.43
                (sd 0.70).
                """,
                $"""
                Données simulées : la circonférence de la tête vaut 0,395 × longueur − 0,645 (écart type 0,55), et la
                maximale 0,573 × longueur − 5,43 (écart type 0,70).
                """
            )
        );

    public static Text GirthMethod =>
        new(
            $"""
            A fish is held when its head girth is less than the mesh’s perimeter and its greatest girth is more, each
            girth being normal about a straight line in length (Sechin 1969).
            """,
            $"""
            Un poisson est retenu quand la circonférence de sa tête est inférieure au périmètre de la maille et sa
            circonférence maximale supérieure, chacune étant normale autour d’une droite en fonction de la longueur
            (Sechin 1969).
            """
        );

    public static Text GirthIntervals(double level) =>
        new(
            $"The {level:%} intervals carry the uncertainty of the lines alone (delta method).",
            $"Les intervalles à {level:%} ne portent que l’incertitude des droites (méthode delta)."
        );

    public static Text ChooseMesh(double length, Text mesh) =>
        new(
            $"For fish of length {length}, the girths suggest a mesh of {mesh}.",
            $"Pour des poissons de longueur {length}, les circonférences suggèrent un maillage de {mesh}."
        );

    public static Text GirthAxis => new($"Girth", $"Circonférence");
    public static Text Perimeter => new($"Perimeter of the mesh", $"Périmètre de la maille");

    public static Text GirthCurveCaption(double mesh) =>
        new(
            $"""
            The curve that the girths predict for mesh {mesh}. The dashed line marks the best length by the rule of
            thumb.
            """,
            $"""
            La courbe que les circonférences prédisent pour le maillage {mesh}. Les tirets marquent la meilleure
            longueur selon la règle empirique.
            """
        );

    public static Text GirthLinesCaption =>
        new(
            $"Both girths against length. A fish is held where the perimeter of the mesh lies between its two girths.",
            $"""
            Les deux circonférences selon la longueur. Un poisson est retenu quand le périmètre de la maille se situe
            entre ses deux circonférences.
            """
        );

    public static Text RuleLength(double mesh, Text length) =>
        new(
            $"By the rule of thumb, mesh {mesh} best catches fish of length {length}.",
            $"Selon la règle empirique, le maillage {mesh} capture le mieux les poissons de longueur {length}."
        );

    public static Text NoHeadGirth =>
        new(
            $"The one girth was taken as the greatest; a whole curve needs the girth of the head too.",
            $"La seule circonférence a été tenue pour la maximale ; une courbe entière demande aussi celle de la tête."
        );

    public static Text RuleMethod(double level) =>
        new(
            $"""
            The greatest girth was regressed on length. A mesh is taken to catch best the fish whose girth is 1.25 times
            its perimeter. The {level:%} intervals carry the uncertainty of the line alone, and not that of the rule.
            """,
            $"""
            La circonférence maximale a été régressée sur la longueur. Une maille est censée capturer le mieux les
            poissons dont la circonférence vaut 1,25 fois son périmètre. Les intervalles à {level:%} ne portent que
            l’incertitude de la droite, et non celle de la règle.
            """
        );

    public static Text OneGirthCaption =>
        new(
            $"The greatest girth against length. The dashed line marks the length in question.",
            $"La circonférence maximale selon la longueur. Les tirets marquent la longueur en question."
        );
}
