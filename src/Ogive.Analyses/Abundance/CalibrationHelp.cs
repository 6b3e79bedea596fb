using Ogive.Analyses.Declarations;

namespace Ogive.Analyses.Abundance;

/// <summary>Help for the options that calibrate a survey.</summary>
internal static class CalibrationHelp
{
    public static Help Ratio =>
        new(
            new($"ratio between the gears", $"rapport entre les engins"),
            new(
                $"The new gear’s catch over the old gear’s, such as 1.4, or a file saved from ogive compare --json.",
                $"""
                La capture du nouvel engin divisée par celle de l’ancien, comme 1,4, ou un fichier enregistré par ogive
                compare --json.
                """
            )
        );

    public static Help Error =>
        new(
            new($"the ratio’s standard error", $"erreur type du rapport"),
            new(
                $"The standard error of a ratio that is given as a number.",
                $"L’erreur type d’un rapport donné par un nombre."
            )
        );

    public static Help File =>
        new(
            new($"saved calibration", $"étalonnage enregistré"),
            new(
                $"The JSON result of compare, for a survey that changed its vessel or gear.",
                $"Le résultat JSON de compare, pour un relevé qui a changé de navire ou d’engin."
            )
        );

    public static Help OldGear =>
        new(
            new($"tows of the old gear", $"traits de l’ancien engin"),
            new(
                $"The tows to calibrate, as in vessel=Alba or year=1982:2008, or all.",
                $"Les traits à étalonner, comme navire=Alba ou annee=1982:2008, ou all pour tous."
            )
        );

    public static Help OldIs =>
        new(
            new($"the old gear’s role", $"rôle de l’ancien engin"),
            new(
                $"""
                Which gear of the comparison is the old one. auto takes the control, unless the test gear bears the old
                gear’s name.
                """,
                $"""
                Lequel des engins comparés est l’ancien. auto prend le témoin, sauf si l’engin d’essai porte le nom de
                l’ancien.
                """
            )
        );

    public static Help ByLength =>
        new(
            new($"how to calibrate", $"mode d’étalonnage"),
            new(
                $"""
                Whether to apply the ratio at each length, or the one ratio of the whole catch. auto goes by length
                where it can.
                """,
                $"""
                Applique le rapport à chaque longueur, ou le seul rapport de toute la capture. auto procède par longueur
                si possible.
                """
            )
        );

    public static Help Group =>
        new(
            new($"the calibration’s group", $"groupe de l’étalonnage"),
            new(
                $"Which result to take from a saved comparison that has several, by its label.",
                $"Le résultat à prendre dans une comparaison enregistrée qui en a plusieurs, par son étiquette."
            )
        );
}
