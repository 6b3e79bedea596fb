using Ogive.Wording;

namespace Ogive.Tables.Streaming;

/// <summary>Why a long file of records cannot be read, and what to do.</summary>
internal static class StreamText
{
    public static Text NotATrack(string file) =>
        new(
            $"""
            {file} does not look like pings. Give CSV, CSV in gzip, or Parquet, with a row for each ping: vessel, time,
            lat, lon and speed.
            """,
            $"""
            {file} ne ressemble pas à des positions. Donnez du CSV, du CSV en gzip ou du Parquet, avec une ligne par
            position : navire, heure, lat, lon et vitesse.
            """
        );

    public static Text Damaged(string file, string reason) =>
        new(
            $"{file} is damaged or cut short ({reason}). Copy or export it again.",
            $"{file} est endommagé ou tronqué ({reason}). Copiez-le ou exportez-le de nouveau."
        );

    public static Text BadParquet(string file, string reason) =>
        new(
            $"""
            {file} is damaged, or uses a part of Parquet that Ogive cannot read ({reason}). Export it again,
            with Snappy compression or as CSV.
            """,
            $"""
            {file} est endommagé, ou utilise une partie de Parquet qu’Ogive ne sait pas lire ({reason}). Exportez-le de
            nouveau, en compression Snappy ou en CSV.
            """
        );

    public static Text OpenQuote(string file, long line) =>
        new(
            $"{file}, row {line}: a quotation mark is not closed on its line. Close it or remove it.",
            $"{file}, ligne {line} : un guillemet n’est pas refermé sur sa ligne. Refermez-le ou supprimez-le."
        );

    public static Text NoScratch(string folder, string reason) =>
        new(
            $"""
            The pings are out of order, and could not be sorted in {folder} ({reason}). Make room there (40 bytes a
            ping), point TMPDIR or TMP elsewhere, or sort the file by time.
            """,
            $"""
            Les positions sont en désordre et n’ont pu être triées dans {folder} ({reason}). Libérez-y de la place (40
            octets par position), faites pointer TMPDIR ou TMP ailleurs, ou triez le fichier par heure.
            """
        );

    public static Text AmbiguousDate(string cell) =>
        new(
            $"""
            the order of day, month and year in “{cell}” is not clear, and no date in the file settles it. Give
            --date-order dmy, mdy or ymd.
            """,
            $"""
            l’ordre du jour, du mois et de l’année dans « {cell} » n’est pas clair, et aucune date du fichier ne le
            tranche. Donnez --date-order dmy, mdy ou ymd.
            """
        );

    public static Text MixedDates(string cell) =>
        new(
            $"""
            “{cell}” has day and month the other way round from earlier dates in the file. Write them all alike, best as
            1999-06-15.
            """,
            $"""
            « {cell} » inverse le jour et le mois par rapport aux dates précédentes du fichier. Écrivez-les toutes de la
            même façon, de préférence comme 1999-06-15.
            """
        );

    public static Text NoClock(string cell) =>
        new(
            $"“{cell}” has no time of day. Add it, or name its column with --time (--tow-time for tows).",
            $"« {cell} » n’a pas d’heure. Ajoutez-la, ou nommez sa colonne avec --time (--tow-time pour les traits)."
        );

    public static Text NotATime(string cell) =>
        new(
            $"""
            “{cell}” is not a date and time. Write it as 1999-06-15 14:30; if the date is in another column, name that
            with --date (--tow-date for tows).
            """,
            $"""
            « {cell} » n’est pas une date avec une heure. Écrivez-la comme 1999-06-15 14:30 ; si la date est dans une
            autre colonne, nommez-la avec --date (--tow-date pour les traits).
            """
        );
}
