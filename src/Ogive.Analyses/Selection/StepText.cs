using Ogive.Analyses.Declarations;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The words for curves of two steps.</summary>
internal static class StepText
{
    public static Help Kind =>
        new(
            new($"kind of grid or panel", $"type de grille ou de panneau"),
            new(
                $"""
                escape: fish that go through it are out of the gear, as with a Sort-V grid or a square-mesh panel. pass:
                they go on to the codend, as with a Nordmøre grid.
                """,
                $"""
                escape : les poissons qui le traversent sortent de l’engin, comme avec une grille Sort-V ou un panneau à
                mailles carrées. pass : ils continuent vers le cul, comme avec une grille Nordmøre.
                """
            )
        );

    public static Text KindNeedsSequential =>
        new(
            $"--kind describes the device of --curve sequential. Choose that curve, or leave --kind out.",
            $"--kind décrit le dispositif de --curve sequential. Choisissez cette courbe, ou retirez --kind."
        );

    public static Text NeedsLikelihood(string method) =>
        new(
            $"""
            The sequential and dual curves are fitted to the pooled hauls only. Leave out --method {method}, or choose
            another curve.
            """,
            $"""
            Les courbes sequential et dual ne s’ajustent qu’aux traits regroupés. Retirez --method {method}, ou
            choisissez une autre courbe.
            """
        );

    public static Text DeviceAlone => new($"grid or panel alone", $"grille ou panneau seul");

    public static Text PartsCaption =>
        new(
            $"What the whole gear keeps, and what each of its parts would keep alone, with pointwise bands.",
            $"""
            Ce que retient l’engin entier, et ce que chacune de ses parties retiendrait seule, avec les bandes point par
            point.
            """
        );

    public static ExampleText SimulatedPanel =>
        new(
            new($"Simulated grid and codend against a control", $"Grille et cul simulés, face à un témoin"),
            new(
                $"""
                Simulated data: 60% of the fish meet an escape grid with L50 55 and SR 5; the codend has L50 38 and SR
                6; the split is 0.55.
                """,
                $"""
                Données simulées : 60 % des poissons touchent une grille d’échappement de L50 55 et de SR 5 ; le cul a
                une L50 de 38 et une SR de 6 ; le partage est de 0,55.
                """
            )
        );

    public static ExampleText SimulatedSteps =>
        new(
            new($"Simulated covered gear that sorts in steps", $"Engin couvert simulé, qui trie par marches"),
            new(
                $"""
                Simulated data: the true curve has three logistic steps, at 24, 38 and 55, so no curve on offer is quite
                right.
                """,
                $"""
                Données simulées : la vraie courbe a trois marches logistiques, à 24, 38 et 55 ; aucune courbe proposée
                n’est donc tout à fait juste.
                """
            )
        );

    public static Text Model(TwoStepCurve curve) =>
        curve switch
        {
            TwoStepCurve.Escape => new(
                $"""
                A share of the fish meets a grid or panel, through which the smaller ones escape, and the codend sorts
                all the rest; each has a logistic curve.
                """,
                $"""
                Une part des poissons touche une grille ou un panneau, par où les plus petits s’échappent, et le cul
                trie tous les autres ; chacun a une courbe logistique.
                """
            ),
            TwoStepCurve.Pass => new(
                $"""
                A share of the fish meets a grid, and only those that go through it reach the codend, which sorts them
                again; each has a logistic curve.
                """,
                $"""
                Une part des poissons touche une grille, et seuls ceux qui la traversent atteignent le cul, qui les trie
                de nouveau ; chacun a une courbe logistique.
                """
            ),
            _ => new(
                $"A share of the fish is sorted by one logistic curve, and the rest by another.",
                $"Une part des poissons est triée par une courbe logistique, et le reste par une autre."
            ),
        };
}
