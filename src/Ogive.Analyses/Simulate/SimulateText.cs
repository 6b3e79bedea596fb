using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Simulate;

/// <summary>The words of <c>simulate</c> for the selectivity designs.</summary>
internal static class SimulateText
{
    public static AnalysisText About(string design) =>
        new(
            new($"Simulated data for {design}", $"Données simulées pour {design}"),
            new(
                $"Makes up a file for ogive {design}, with a known truth.",
                $"Fabrique un fichier pour ogive {design}, dont la vérité est connue."
            ),
            new($"I want made-up data for {design}", $"Je veux des données fictives pour {design}")
        );

    public static Help Curve =>
        new(new($"curve", $"courbe"), new($"The shape of the true curve.", $"La forme de la vraie courbe."));
    public static Help Bin =>
        new(
            new($"class width", $"largeur des classes"),
            new(
                $"The width of a length class; by default a power of ten that suits the lengths.",
                $"La largeur d’une classe ; par défaut une puissance de dix adaptée aux longueurs."
            )
        );
    public static Help Split =>
        new(
            new($"true split", $"vrai partage"),
            new(
                $"The share of the fish that enters the test gear.",
                $"La part des poissons qui entre dans l’engin d’essai."
            )
        );
    public static Help Fractions =>
        new(
            new($"fractions measured", $"fractions mesurées"),
            new(
                $"The share of each compartment that is measured, as in 0.5,0.2.",
                $"La part mesurée de chaque compartiment, comme 0.5,0.2."
            )
        );
    public static Help ControlL50 =>
        new(
            new($"true L50 of the control", $"vraie L50 du témoin"),
            new(
                $"The control’s L50; 80% of the test gear’s by default.",
                $"La L50 du témoin ; par défaut 80 % de celle de l’engin d’essai."
            )
        );
    public static Help ControlSR =>
        new(
            new($"true range of the control", $"vraie gamme du témoin"),
            new(
                $"The control’s selection range; the test gear’s by default.",
                $"La gamme de sélection du témoin ; par défaut celle de l’engin d’essai."
            )
        );
    public static Help ForepartMode =>
        new(
            new($"forepart mode", $"mode de la partie avant"),
            new(
                $"The length most often meshed in the forepart; L50 by default.",
                $"La longueur la plus souvent maillée dans la partie avant ; par défaut L50."
            )
        );
    public static Help ForepartSd =>
        new(
            new($"forepart sd", $"écart type de la partie avant"),
            new(
                $"The standard deviation of that bell; the selection range by default.",
                $"L’écart type de cette cloche ; par défaut la gamme de sélection."
            )
        );
    public static Help ForepartPeak =>
        new(
            new($"forepart peak", $"sommet de la partie avant"),
            new($"The share that is meshed at that length.", $"La part maillée à cette longueur.")
        );
    public static Help Emax =>
        new(
            new($"greatest efficiency", $"efficacité maximale"),
            new(
                $"The efficiency for the largest animals. L50 and the range then describe the rise to it.",
                $"L’efficacité pour les plus gros animaux. L50 et la gamme décrivent alors la montée jusqu’à elle."
            )
        );
    public static Help Mode =>
        new(
            new($"true mode", $"vrai mode"),
            new(
                $"The length that the net, or the smallest mesh, catches best.",
                $"La longueur que le filet, ou le plus petit maillage, prend le mieux."
            )
        );
    public static Help Sd =>
        new(
            new($"true sd", $"vrai écart type"),
            new(
                $"The standard deviation of that curve; an eighth of the mode by default.",
                $"L’écart type de cette courbe ; par défaut un huitième du mode."
            )
        );
    public static Help ModeSd =>
        new(
            new($"sd of the mode between sets", $"écart type du mode entre levées"),
            new($"The standard deviation of the mode between sets.", $"L’écart type du mode d’une levée à l’autre.")
        );
    public static Help Meshes =>
        new(
            new($"meshes", $"maillages"),
            new($"The mesh sizes, all fished with the same effort.", $"Les maillages, tous pêchés avec le même effort.")
        );
    public static Help Peak =>
        new(
            new($"share caught at the mode", $"part prise au mode"),
            new(
                $"The share of the fish that the net catches at its mode.",
                $"La part des poissons que le filet prend à son mode."
            )
        );

    public static Text MeshList(int most) =>
        new($"from 2 to {most} different sizes", $"de 2 à {most} maillages différents");

    public static Text Made(int hauls, int fish, string design, string file) =>
        new(
            $"These data are simulated: {hauls} hauls of {fish} fish. Analyse them with: ogive {design} {file}",
            $"Ces données sont simulées : {hauls} traits de {fish} poissons. Analysez-les avec : ogive {design} {file}"
        );

    public static FitWarning NoFish =>
        new(
            "no-fish",
            FitStatus.Failed,
            new(
                $"""
                This gear would catch none of these fish. Bring their mean length nearer to the curve, or use narrower
                classes.
                """,
                $"""
                Cet engin ne prendrait aucun de ces poissons. Rapprochez leur longueur moyenne de la courbe, ou prenez
                des classes plus étroites.
                """
            )
        )
        {
            Remedies = [new("mean-length"), new("bin")],
        };
}
