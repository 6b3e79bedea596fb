using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>Why a calibration can be refused.</summary>
internal static class CalibrationErrors
{
    public static Text NotSaved(string file) =>
        new(
            $"""
            {file} holds no catch ratio that --calibration can use. Save one with: ogive compare pairs.csv --json >
            ratio.json
            """,
            $"""
            {file} ne contient aucun rapport des captures utilisable par --calibration. Enregistrez-en un avec : ogive
            compare paires.csv --json > rapport.json
            """
        );

    public static Text SavedFailed(string file) =>
        new(
            $"""
            The comparison saved in {file} failed, so it has no ratio. Give --calibration another result or a number.
            """,
            $"""
            La comparaison enregistrée dans {file} a échoué : elle n’a pas de rapport. Donnez à --calibration un autre
            résultat ou un nombre.
            """
        );

    public static Text WhichGroup(string file, string[] labels) =>
        new(
            $"""
            No result of {file} is plainly that of these tows. Say with --calibration-group which to use. Choose among:
            {labels}.
            """,
            $"""
            Aucun résultat de {file} n’est clairement celui de ces traits. Dites lequel prendre avec
            --calibration-group. Choisissez parmi : {labels}.
            """
        );

    public static Text NeedsRatio =>
        new(
            $"--old-gear needs a ratio to apply. Give --calibration a number, or a result saved from ogive compare.",
            $"""
            --old-gear demande un rapport à appliquer. Donnez à --calibration un nombre, ou un résultat enregistré par
            ogive compare.
            """
        );

    public static Text NoLengths(string file) =>
        new(
            $"{file} has no lengths, so the ratio cannot go by length. Use --calibrate in-all.",
            $"""
            {file} n’a pas de longueurs : le rapport ne peut donc pas s’appliquer par longueur. Utilisez --calibrate
            in-all.
            """
        );

    public static Text NoOldTows(string file, string column, string[] values) =>
        new(
            $"{file}: no tow has “{column}” within {values}, so there is nothing to calibrate. Correct --old-gear.",
            $"{file} : aucun trait n’a « {column} » dans {values} : il n’y a rien à étalonner. Corrigez --old-gear."
        );
}
