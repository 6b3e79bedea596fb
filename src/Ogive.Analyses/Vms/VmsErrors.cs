using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>Why the input of <c>vms</c> can be refused.</summary>
internal static class VmsErrors
{
    public static Text FailedTow => new($"marked as failed", $"marqué raté");
    public static Text IncompleteTow =>
        new($"no time, position, catch or minutes", $"heure, position, capture ou durée manquante");

    public static Text NotAnAngle =>
        new(
            $"this is not a latitude or longitude. Write degrees, as in -67.205 or 67°12.3′W.",
            $"ce n’est ni une latitude ni une longitude. Écrivez des degrés, comme -67,205 ou 67°12,3′W."
        );

    public static Text TooManyVessels(int most) =>
        new(
            $"""
            there are more than {most} different values, so these cannot be vessels. Name the right column with
            --vessel.
            """,
            $"""
            il y a plus de {most} valeurs différentes : ce ne sont pas des navires. Nommez la bonne colonne avec
            --vessel.
            """
        );

    public static Text TooManyUnreadable(Text first, long pings, long rows) =>
        new(
            $"{first} In all, {pings} of {rows} rows cannot be read; under 1% would have been skipped.",
            $"{first} En tout, {pings} lignes sur {rows} sont illisibles ; à moins de 1 %, elles auraient été écartées."
        );

    public static Text NoSuchVessel(string file, string column, string value) =>
        new(
            $"{file}: no ping has “{value}” in “{column}”. Check how it is written.",
            $"{file} : aucune position n’a « {value} » dans « {column} ». Vérifiez son écriture."
        );

    public static Text ElapsedUnitUnknown =>
        new(
            $"nothing shows the unit of the elapsed time. Give --elapsed-unit s, min, h or d.",
            $"rien n’indique l’unité du temps écoulé. Donnez --elapsed-unit s, min, h ou d."
        );

    public static Text NoTrip => new($"the trip is missing. Fill it in.", $"il manque la marée. Saisissez-la.");

    public static Text NoMinutes =>
        new(
            $"a tow cannot last no time. Correct it, or mark the tow as failed.",
            $"un trait ne peut avoir une durée nulle. Corrigez-la, ou marquez le trait comme raté."
        );

    public static Text NotYesOrNo(string cell) =>
        new(
            $"“{cell}” does not say whether the tow failed. Write ok or failed.",
            $"« {cell} » ne dit pas si le trait est raté. Écrivez valide ou échec."
        );
}
