using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>The sentences and captions of gillnets and hooks.</summary>
internal static class GillnetText
{
    public static AnalysisText Gillnet =>
        new(
            new($"Selectivity of a gang of nets", $"Sélectivité d’une tésure de filets"),
            new(
                $"Bell-shaped curves from several meshes or hook sizes that fished an unknown population.",
                $"Courbes en cloche de plusieurs maillages ou tailles d’hameçon pêchant une population inconnue."
            ),
            new(
                $"I fished gillnets of several meshes, or hooks of several sizes",
                $"J’ai pêché avec des filets maillants de plusieurs maillages, ou des hameçons de plusieurs tailles"
            )
        );

    public static ExampleText Sockeye =>
        new(
            new($"Sockeye salmon in eight gillnets", $"Saumon rouge dans huit filets maillants"),
            ExampleText.FromManual("Peterson (1954)", "7.15")
        );

    public static ExampleText SimulatedSets =>
        new(
            new(
                $"Simulated gillnet survey, 10 sets of five meshes",
                $"Relevé simulé au filet maillant, 10 calées de cinq maillages"
            ),
            new(
                $"""
                Simulated data: the true curve is lognormal, with a mode of 25 cm in the 50 mm mesh that varies by 3%
                between sets.
                """,
                $"""
                Données simulées : la vraie courbe est lognormale, avec un mode de 25 cm pour le maillage de 50 mm, qui
                varie de 3 % entre calées.
                """
            )
        );

    public static Text Power(bool growsWithMesh) =>
        growsWithMesh
            ? new(
                $"Fishing power was taken as proportional to mesh.",
                $"La puissance de pêche est supposée proportionnelle au maillage."
            )
            : new(
                $"Fishing power was taken as equal for all meshes.",
                $"La puissance de pêche est supposée égale pour tous les maillages."
            );

    public static Text GillnetMethod =>
        new(
            $"""
            The meshes’ shares of each length class were fitted by multinomial maximum likelihood (the SELECT method;
            Millar & Fryer 1999).
            """,
            $"""
            Les parts des maillages dans chaque classe de longueur ont été ajustées par maximum de vraisemblance
            multinomiale (méthode SELECT ; Millar et Fryer 1999).
            """
        );

    public static Text HoltMethod =>
        new(
            $"""
            The log ratio of the catches of neighbouring meshes was regressed on length (Holt 1963), over the classes
            that hold at least 2.5% of the pair’s catch.
            """,
            $"""
            Le rapport logarithmique des captures de maillages voisins a été régressé sur la longueur (Holt 1963), pour
            les classes qui comptent au moins 2,5 % de la capture de la paire.
            """
        );

    public static Text MeshCatchesBest(double mesh, Text length) =>
        new(
            $"Mesh {mesh} best catches fish of {length}.",
            $"Le maillage {mesh} capture le mieux les poissons de {length}."
        );

    public static Text SelectivityAxis => new($"Relative selectivity", $"Sélectivité relative");
    public static Text MeshAxis => new($"Mesh", $"Maillage");
    public static Text RatioAxis => new($"Log ratio", $"Rapport log.");
    public static Text RelativeAxis => new($"Length ÷ mesh", $"Longueur ÷ maillage");
    public static Text OffsetAxis => new($"Length − mode of the mesh", $"Longueur − mode du maillage");
    public static Text RateAxis => new($"Scaled catch per effort", $"Capture par effort, réduite");
    public static Text MoreThanFitted => new($"More than fitted", $"Plus que prévu");
    public static Text FewerThanFitted => new($"Fewer than fitted", $"Moins que prévu");
    public static Text Caught => new($"Caught", $"Capturés");
    public static Text Corrected => new($"Corrected", $"Corrigés");

    public static Text MeshName(double mesh) => new($"Mesh {mesh}", $"Maillage {mesh}");

    public static Text FamilyCaption(string curve) =>
        new($"The curve of each mesh ({curve}).", $"La courbe de chaque maillage ({ChoiceNames.Of(curve)}).");

    public static Text AskedMeshCaption =>
        new(
            $"The dashed grey curve is that of the mesh asked for.",
            $"La courbe en tirets gris est celle du maillage demandé."
        );

    public static Text CatchCaption =>
        new(
            $"The fish measured in each mesh (bars), and what the fit expects, if there is one (line).",
            $"Les poissons mesurés dans chaque maillage (barres) et, s’il y a un ajustement, ce qu’il prévoit (ligne)."
        );

    public static Text MasterCaption =>
        new(
            $"""
            The master curve: all meshes on one axis. Points are the catches relative to the fitted abundance of their
            class; a larger point stands for more fish.
            """,
            $"""
            La courbe maîtresse : tous les maillages sur un même axe. Les points sont les captures rapportées à
            l’abondance ajustée de leur classe ; un gros point représente plus de poissons.
            """
        );

    public static Text BubbleCaption(double largest) =>
        new(
            $"""
            Deviance residuals by length and mesh, by area; the largest is {largest:0.0}. With a good fit the two kinds
            are mixed, and few exceed 2.
            """,
            $"""
            Résidus de déviance par longueur et maillage, selon l’aire ; le plus grand vaut {largest:0.0}. Si
            l’ajustement est bon, les deux sortes sont mêlées et peu dépassent 2.
            """
        );

    public static Text GangCaption =>
        new(
            $"The curve of the whole gang, with each net counted by its effort and power.",
            $"La courbe de toute la tésure, chaque filet comptant selon son effort et sa puissance."
        );

    public static Text CorrectedCaption =>
        new(
            $"""
            The catch, and the catch divided by the gang’s curve, which estimates the shape of the population. Classes
            where that curve is under 5% are not corrected.
            """,
            $"""
            La capture, et la capture divisée par la courbe de la tésure, qui estime la forme de la population. Les
            classes où cette courbe est sous 5 % ne sont pas corrigées.
            """
        );

    public static Text TypeBCaption =>
        new(
            $"""
            Type B curves: how the meshes catch one length class, observed (points) and fitted (lines), for the
            best-filled classes.
            """,
            $"""
            Courbes de type B : la capture d’une classe de longueur selon le maillage, observée (points) et ajustée
            (lignes), pour les classes les mieux fournies.
            """
        );

    public static Text HoltCaption =>
        new(
            $"Holt’s regressions for neighbouring meshes. Hollow points had too few fish to be used.",
            $"""
            Régressions de Holt pour les maillages voisins. Les points creux comptent trop peu de poissons pour servir.
            """
        );

    public static Text Tangled(double floor) =>
        new(
            $"Much larger fish are still caught at {floor:%} of that rate.",
            $"Les poissons bien plus gros sont encore pris à {floor:%} de ce taux."
        );

    public static Text FloorUsed =>
        new(
            $"To the right of its mode it falls no lower than a floor, for tangled fish.",
            $"À droite de son mode, elle ne descend pas sous un plancher, pour les poissons emmêlés."
        );

    public static Text IndicatorsAreOf(double? mesh) =>
        mesh is null
            ? new(
                $"They are for the whole gang, as it was fished.",
                $"Elles valent pour toute la tésure, telle qu’elle a pêché."
            )
            : new($"They are for mesh {mesh}.", $"Elles valent pour le maillage {mesh}.");
}
