using Ogive.Analyses.Declarations;
using Ogive.Wording;

namespace Ogive.Analyses.Warp;

/// <summary>Help for the options of <c>warp</c>, and what can be wrong with its input.</summary>
internal static class WarpHelp
{
    public static Text Depth =>
        new(
            $"The column of depths, in metres unless its header gives another unit.",
            $"La colonne des profondeurs, en mètres sauf si son en-tête donne une autre unité."
        );

    public static Text Offset =>
        new(
            $"The column of measured differences between the two warps, from which the slope is fitted.",
            $"La colonne des écarts mesurés entre les deux funes, à laquelle la pente est ajustée."
        );

    public static Help Model =>
        new(
            new($"model of the loss", $"modèle de la perte"),
            new(
                $"""
                With x the offset as a share of the largest, linear loses H·x of the catch and power loses x to the
                power θ.
                """,
                $"""
                Si x est le décalage rapporté au plus grand, linear perd H·x de la capture et power en perd x à la
                puissance θ.
                """
            )
        );

    public static Help Effect =>
        new(
            new($"assumed effect", $"effet supposé"),
            new(
                $"H, the share of the catch lost at the largest offset; under the power model, θ. It is 1 by default.",
                $"""
                H, la part de la capture perdue au plus grand décalage ; avec le modèle power, θ. Il vaut 1 par défaut.
                """
            )
        );

    public static Help Theta =>
        new(
            new($"assumed θ", $"θ supposé"),
            new(
                $"θ of the power model. Below 1, even shallow tows lose much; above 1, only the deepest do.",
                $"""
                Le θ du modèle power. Sous 1, même les traits peu profonds perdent beaucoup ; au-dessus, seuls les plus
                profonds.
                """
            )
        );

    public static Help Target =>
        new(
            new($"claimed multiplier", $"multiplicateur allégué"),
            new(
                $"Finds the H or θ at which the revised catch is this many times the observed.",
                $"Cherche le H ou le θ pour lequel la capture révisée vaut autant de fois la capture observée."
            )
        );

    public static Help Slope =>
        new(
            new($"offset by depth", $"décalage par profondeur"),
            new(
                $"The offset for each unit of depth. The default is that of the NEFSC survey.",
                $"Le décalage par unité de profondeur. La valeur par défaut est celle du relevé du NEFSC."
            )
        );

    public static Help MaxOffset =>
        new(
            new($"largest offset", $"plus grand décalage"),
            new(
                $"""
                The offset at which the loss is H, or total under the power model. The default is that of the NEFSC
                survey.
                """,
                $"""
                Le décalage où la perte vaut H, ou est totale avec le modèle power. La valeur par défaut est celle du
                relevé du NEFSC.
                """
            )
        );

    public static Help Offsets =>
        new(
            new($"measured offsets", $"décalages mesurés"),
            new(
                $"A file with columns of depth and offset, from which the slope is fitted.",
                $"Un fichier avec des colonnes de profondeur et de décalage, auquel la pente est ajustée."
            )
        );

    public static Help Deepest =>
        new(
            new($"deepest tows", $"traits les plus profonds"),
            new(
                $"How many of the deepest tows to report the share of.",
                $"Le nombre de traits les plus profonds dont la part est donnée."
            )
        );

    public static Text ATarget =>
        new(
            $"a number above 1, such as 2 for twice the catch",
            $"un nombre supérieur à 1, comme 2 pour le double de la capture"
        );

    public static Text AnEffect =>
        new(
            $"an H from 0 to 1 for the linear model, or a θ above 0 for the power model",
            $"un H de 0 à 1 pour le modèle linear, ou un θ supérieur à 0 pour le modèle power"
        );

    public static Text TooDeep(string? tow, double depth, double deepest, double maxOffset, double needed)
    {
        Text which = tow is null ? new($"this tow", $"ce trait") : new($"tow {tow}", $"le trait {tow}");
        return new(
            $"""
            {which} is at {depth} m, but the models hold only down to {deepest} m, where the offset reaches its largest
            ({maxOffset} m). Give --max-offset more than {needed} m, or leave the tow out with --exclude-hauls.
            """,
            $"""
            {which} est à {depth} m, mais les modèles ne valent que jusqu’à {deepest} m, où le décalage atteint son
            maximum ({maxOffset} m). Donnez à --max-offset plus de {needed} m, ou écartez le trait avec --exclude-hauls.
            """
        );
    }

    public static Text UnknownUnit(string file, string column, string unit, string[] known) =>
        new(
            $"{file}: “{unit}” in the header “{column}” is no unit of length that Ogive knows. Write one of {known}.",
            $"""
            {file} : « {unit} », dans l’en-tête « {column} », n’est pas une unité de longueur connue d’Ogive. Écrivez
            l’une de celles-ci : {known}.
            """
        );
}
