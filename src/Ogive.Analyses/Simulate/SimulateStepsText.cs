using Ogive.Analyses.Declarations;

namespace Ogive.Analyses.Simulate;

/// <summary>The help for simulating gears that catch or sort their fish in two ways.</summary>
internal static class SimulateStepsText
{
    public static Help DeviceL50 =>
        new(
            new($"L50 of the grid or panel", $"L50 de la grille ou du panneau"),
            new(
                $"The true L50 of the device, or of a dual curve’s upper step; 1.3 × the codend’s by default.",
                $"""
                La vraie L50 du dispositif, ou de la marche supérieure d’une courbe dual ; par défaut, 1,3 × celle du
                cul.
                """
            )
        );

    public static Help DeviceSR =>
        new(
            new($"SR of the grid or panel", $"SR de la grille ou du panneau"),
            new(
                $"Its true selection range; 0.7 × the codend’s by default.",
                $"Sa vraie gamme de sélection ; par défaut, 0,7 × celle du cul."
            )
        );

    public static Help Contact =>
        new(
            new($"contact", $"contact"),
            new(
                $"The true share of the fish that meets the device, or that a dual curve’s upper step sorts.",
                $"""
                La vraie part des poissons qui touche le dispositif, ou que trie la marche supérieure d’une courbe dual.
                """
            )
        );

    public static Help Tangling =>
        new(
            new($"floor for tangled fish", $"plancher des poissons emmêlés"),
            new(
                $"The true height below which the bell does not fall among large fish.",
                $"La vraie hauteur sous laquelle la cloche ne descend pas chez les gros poissons."
            )
        );
}
