using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>Why the input of <c>abundance</c> can be refused.</summary>
internal static class AbundanceErrors
{
    public static Text NoSweptArea =>
        new(
            $"""
            the swept area must be above 0, as the catch is divided by it. Correct it, name another column with --area,
            give --gear-width,
            or leave the tow out with --exclude-hauls.
            """,
            $"""
            la surface balayée doit être supérieure à 0, car elle divise la capture. Corrigez-la, désignez une autre
            colonne avec --area, donnez --gear-width, ou écartez le trait avec --exclude-hauls.
            """
        );

    public static Text TowTwice(string tow, int earlier) =>
        new(
            $"""
            tow {tow} was already entered in row {earlier}. Remove the duplicate, tell the rows apart with --by or
            --length, or add them up with --sum-repeats.
            """,
            $"""
            le trait {tow} a déjà été saisi à la ligne {earlier}. Supprimez le doublon, distinguez les lignes avec --by
            ou --length, ou additionnez-les avec --sum-repeats.
            """
        );

    public static Text TooManyClasses(int most) =>
        new(
            $"there are more than {most} different sizes. Group them into classes with --bin.",
            $"il y a plus de {most} tailles différentes. Groupez-les en classes avec --bin."
        );

    public static Text NoStratumArea(string stratum) =>
        new(
            $"stratum “{stratum}” has no area above 0. Give it one in the --stratum-area column or the --strata file.",
            $"""
            la strate « {stratum} » n’a pas de surface supérieure à 0. Donnez-lui-en une dans la colonne --stratum-area
            ou le fichier --strata.
            """
        );

    public static Text TwoAreas(string stratum, double first, double other) =>
        new(
            $"""
            stratum “{stratum}” has two areas, {first} and {other}. Correct one, or name the column of strata with
            --stratum.
            """,
            $"""
            la strate « {stratum} » a deux surfaces, {first} et {other}. Corrigez-en une, ou désignez la colonne des
            strates avec --stratum.
            """
        );

    public static Text LoneTow(string stratum) =>
        new(
            $"""
            stratum “{stratum}” has only this tow, so its variance cannot be measured. Merge it with a like stratum, or
            add --borrow-variance to use that of the others.
            """,
            $"""
            la strate « {stratum} » n’a que ce trait : sa variance ne peut être mesurée. Fusionnez-la avec une strate
            semblable, ou ajoutez --borrow-variance pour prendre celle des autres.
            """
        );

    public static Text TowExceedsStratum(string stratum) =>
        new(
            $"""
            this tow swept more than the whole of stratum “{stratum}”. Give the units with --area-unit and
            --stratum-area-unit.
            """,
            $"""
            ce trait a balayé plus que toute la strate « {stratum} ». Donnez les unités avec --area-unit et
            --stratum-area-unit.
            """
        );

    public static Text NoAreas(string file) =>
        new(
            $"""
            {file}: nothing gives the area to raise the catches to. Name a column with --stratum-area, give a file with
            --strata, or for a survey with no strata give --survey-area.
            """,
            $"""
            {file} : rien ne donne la surface à laquelle extrapoler les captures. Désignez une colonne avec
            --stratum-area, donnez un fichier avec --strata ou, pour un relevé sans strates, donnez --survey-area.
            """
        );

    public static Text WholeAreaWithStrata(string file) =>
        new(
            $"""
            {file} has several strata, so one --survey-area will not do. Give each its area with --stratum-area or
            --strata.
            """,
            $"""
            {file} a plusieurs strates : un seul --survey-area ne suffit pas. Donnez à chacune sa surface avec
            --stratum-area ou --strata.
            """
        );

    public static Text OneUnit(string file, string option, string[] units) =>
        new(
            $"""
            {file}: of the swept areas and the strata’s areas, only one has a known unit. Give the other with --{option}
            ({units}).
            """,
            $"""
            {file} : des surfaces balayées et de celles des strates, une seule série a une unité connue. Donnez l’autre
            avec --{option} ({units}).
            """
        );

    public static Text NeedsLengths(string file) =>
        new(
            $"""
            {file} has no column of sizes, which an efficiency curve, --length-weight and --min-size all need. Name it
            with --length.
            """,
            $"""
            {file} n’a pas de colonne de tailles, nécessaire à une courbe d’efficacité, à --length-weight et à
            --min-size. Désignez-la avec --length.
            """
        );

    public static Text NotSaved(string file) =>
        new(
            $"""
            {file} holds no efficiency that --efficiency can use. Save one with: ogive dredge dives.csv --json >
            efficiency.json, or likewise from ogive patch or vms.
            """,
            $"""
            {file} ne contient aucune efficacité utilisable par --efficiency. Enregistrez-en une avec : ogive dredge
            plongees.csv --json > efficacite.json, ou de même avec ogive patch ou vms.
            """
        );

    public static Text SavedByNewer(string file) =>
        new(
            $"{file} was saved by a newer Ogive. Update this one, or give --efficiency a number.",
            $"""
            {file} a été enregistré par un Ogive plus récent. Mettez celui-ci à jour, ou donnez un nombre à
            --efficiency.
            """
        );

    public static Text SavedFailed(string file) =>
        new(
            $"""
            The analysis saved in {file} failed, so it has no efficiency. Give --efficiency another result or a number.
            """,
            $"""
            L’analyse enregistrée dans {file} a échoué : elle n’a pas d’efficacité. Donnez à --efficiency un autre
            résultat ou un nombre.
            """
        );

    public static Text SavedOutOfRange(string file, double value) =>
        new(
            $"""
            The efficiency in {file} is {value}, but must be above 0 and at most 1. Check that analysis, or give
            --efficiency a number.
            """,
            $"""
            L’efficacité de {file} vaut {value}, mais doit être supérieure à 0 et d’au plus 1. Vérifiez cette analyse,
            ou donnez un nombre à --efficiency.
            """
        );

    public static Text WhichGroup(string file, string[] labels) =>
        new(
            $"Say with --efficiency-group which result of {file} to use. Choose among: {labels}.",
            $"Dites avec --efficiency-group quel résultat de {file} prendre. Choisissez parmi : {labels}."
        );

    public static Text NoLengthUnit(string file, string column) =>
        new(
            $"{file}: the header “{column}” does not say its unit. Add one, as in “{column} (m)” or “{column} (nm)”.",
            $"""
            {file} : l’en-tête « {column} » n’indique pas son unité. Ajoutez-en une, comme « {column} (m) » ou
            « {column} (nm) ».
            """
        );
}
