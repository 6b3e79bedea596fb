using Ogive.Wording;

namespace Ogive.Analyses.Patch;

/// <summary>Why the input of <c>patch</c> can be refused.</summary>
internal static class PatchErrors
{
    public static Text NotAnAngle(string cell) =>
        new(
            $"""
            “{cell}” is no latitude or longitude. Write degrees, as in -67.2051 or 41°30.25′N. For degrees and minutes
            run together give --positions ddmm, and for metres --positions metres.
            """,
            $"""
            « {cell} » n’est ni une latitude ni une longitude. Écrivez des degrés, comme -67,2051 ou 41°30,25′N. Pour
            des degrés et minutes accolés, donnez --positions ddmm, et pour des mètres --positions metres.
            """
        );

    public static Text NoPosition(string tow) =>
        new(
            $"""
            tow {tow} has no position, and the later tows cannot be judged without the ground that it swept. Fill it in,
            or give --exclude-hauls {tow} to do without it.
            """,
            $"""
            le trait {tow} n’a pas de position, et les suivants ne peuvent être jugés sans le fond qu’il a balayé.
            Saisissez-la, ou donnez --exclude-hauls {tow} pour vous en passer.
            """
        );

    public static Text NoLength(string tow) =>
        new(
            $"tow {tow} ends where it starts, so it swept no ground. Give it two different positions.",
            $"le trait {tow} finit où il commence, et n’a donc rien balayé. Donnez-lui deux positions différentes."
        );

    public static Text TowTwice(string tow) =>
        new(
            $"""
            tow {tow} comes twice. If these are different experiments, name their column with --by; otherwise give each
            tow its own name, or remove the row.
            """,
            $"""
            le trait {tow} revient deux fois. S’il s’agit d’expériences différentes, nommez leur colonne avec --by ;
            sinon, donnez à chaque trait son nom, ou retirez la ligne.
            """
        );

    public static Text CatchesDiffer(string tow) =>
        new(
            $"""
            the rows of tow {tow} give different catches. Write its whole catch once, or the same in every row. If these
            are different experiments, name their column with --by.
            """,
            $"""
            les lignes du trait {tow} donnent des captures différentes. Écrivez sa capture totale une fois, ou la même à
            chaque ligne. S’il s’agit d’expériences différentes, nommez leur colonne avec --by.
            """
        );

    public static Text TowsTooShort(string file, double length, double width) =>
        new(
            $"""
            {file}: a usual tow comes out {length} m long, less than the gear’s width of {width} m. If the positions are
            latitudes and longitudes, give --positions degrees. If they are in another unit, write it in their headers,
            as in “x1 (km)”.
            """,
            $"""
            {file} : un trait ordinaire ferait {length} m de long, moins que la largeur de l’engin ({width} m). Si les
            positions sont des latitudes et des longitudes, donnez --positions degrees. Si elles sont dans une autre
            unité, écrivez-la dans leurs en-têtes, comme « x1 (km) ».
            """
        );

    public static Text TooManyAnimals(int most) =>
        new(
            $"The bed would hold over {most} animals. Lower --density, or make the plot smaller.",
            $"Le gisement compterait plus de {most} individus. Baissez --density, ou réduisez la parcelle."
        );
}
