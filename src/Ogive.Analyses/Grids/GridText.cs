using Ogive.Analyses.Declarations;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Grids;

/// <summary>The sentences and captions of <c>grid</c>.</summary>
internal static class GridText
{
    public static AnalysisText Grid =>
        new(
            new(
                $"Selectivity of a grid or panel and its codend",
                $"Sélectivité d’une grille ou d’un panneau et de son cul"
            ),
            new(
                $"Selection curves of a grid or panel, of the codend behind it, and of the whole gear.",
                $"Courbes de sélection d’une grille ou d’un panneau, du cul placé derrière, et de l’engin entier."
            ),
            new(
                $"I had covers over both a grid or panel and the codend",
                $"J’avais des housses sur une grille ou un panneau et sur le cul"
            )
        );

    public static ExampleText SimulatedGrid =>
        new(
            new($"Simulated escape grid ahead of a codend", $"Grille d’échappement simulée, devant un cul"),
            new(
                $"""
                Simulated data: 75% of the fish meet a grid with L50 52 cm and SR 7 cm; the codend has L50 42 cm and SR
                9 cm.
                """,
                $"""
                Données simulées : 75 % des poissons touchent une grille de L50 52 cm et de SR 7 cm ; le cul a une L50
                de 42 cm et une SR de 9 cm.
                """
            )
        );

    public static ExampleText SimulatedNordmore =>
        new(
            new($"Simulated Nordmøre grid ahead of a codend", $"Grille Nordmøre simulée, devant un cul"),
            new(
                $"""
                Simulated data: 85% of the fish meet a grid with L50 17 cm and SR 4 cm; the codend has L50 9.5 cm and SR
                2.5 cm.
                """,
                $"""
                Données simulées : 85 % des poissons touchent une grille de L50 17 cm et de SR 4 cm ; le cul a une L50
                de 9,5 cm et une SR de 2,5 cm.
                """
            )
        );

    public static Text Method =>
        new(
            $"""
            The shares of each length class that left at the device, went through the codend and stayed in it were
            fitted together by multinomial maximum likelihood.
            """,
            $"""
            Les parts de chaque classe de longueur sorties au dispositif, passées à travers le cul et restées dans
            celui-ci ont été ajustées ensemble par maximum de vraisemblance multinomiale.
            """
        );

    public static Text WholeAxis => new($"Share kept by the whole gear", $"Part retenue par l’engin entier");
    public static Text DeviceAxis => new($"Share that reaches the codend", $"Part qui atteint le cul");
    public static Text CodendAxis => new($"Share kept by the codend", $"Part retenue par le cul");

    public static Text WholeCaption =>
        new(
            $"What the whole gear keeps of the fish that enter it.",
            $"Ce que l’engin entier retient des poissons qui y entrent."
        );
    public static Text DeviceCaption =>
        new(
            $"The grid or panel: the share of the fish that gets beyond it, to the codend.",
            $"La grille ou le panneau : la part des poissons qui va au-delà, jusqu’au cul."
        );
    public static Text CodendCaption =>
        new(
            $"The codend: what it keeps of the fish that reach it.",
            $"Le cul : ce qu’il retient des poissons qui l’atteignent."
        );

    public static Text Parts(double contact, Text device, Text codend) =>
        new(
            $"""
            Of the fish, {contact:%} meet the grid or panel, whose own L50 is {device}; the codend’s is {codend}.
            """,
            $"""
            Parmi les poissons, {contact:%} touchent la grille ou le panneau, dont la propre L50 est de {device} ; celle
            du cul est de {codend}.
            """
        );

    public static Text KindSeen(TwoStepCurve kind) =>
        kind == TwoStepCurve.Pass
            ? new(
                $"""
                The fish that left at the device are the larger ones, so it was taken as one that they must pass, like a
                Nordmøre grid.
                """,
                $"""
                Les poissons sortis au dispositif sont les plus gros : il a donc été tenu pour un dispositif à
                traverser, comme une grille Nordmøre.
                """
            )
            : new(
                $"The fish that left at the device are the smaller ones, so it was taken as an escape device.",
                $"""
                Les poissons sortis au dispositif sont les plus petits : il a donc été tenu pour un dispositif
                d’échappement.
                """
            );

    public static Text NoCover(string source, string[] columns) =>
        new(
            $"""
            {source}: no column was recognised as the codend’s cover. If there is one, name it with --cover. If the
            codend was lined, the trial has two compartments: use ogive covered --grid, with --codend for the fish that
            the grid stopped and --cover for those that went through. The columns are: {columns}.
            """,
            $"""
            {source} : aucune colonne n’a été reconnue comme la housse du cul. S’il y en a une, nommez-la avec --cover.
            Si le cul était doublé, l’essai a deux compartiments : prenez ogive covered --grid, avec --codend pour les
            poissons arrêtés par la grille et --cover pour ceux qui l’ont traversée. Les colonnes sont : {columns}.
            """
        );
}
