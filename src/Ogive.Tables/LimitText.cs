using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Refusals of input that is past a stated limit.</summary>
internal static class LimitText
{
    public static Text Bytes(string file, int mebibytes) =>
        new(
            $"""
            {file} is larger than the limit of {mebibytes} MiB. Check that it is the right file, or keep only the rows
            and columns that you need.
            """,
            $"""
            {file} dépasse la limite de {mebibytes} Mio. Vérifiez que c’est le bon fichier, ou ne gardez que les lignes
            et colonnes utiles.
            """
        );

    public static Text Unpacked(string file, int mebibytes) =>
        new(
            $"{file} unpacks to more than the limit of {mebibytes} MiB. Save the sheet that you need as CSV.",
            $"{file} dépasse, une fois décompressé, la limite de {mebibytes} Mio. Enregistrez la feuille utile en CSV."
        );

    public static Text Line(string file, int mebibytes) =>
        new(
            $"""
            {file} has a line longer than the limit of {mebibytes} MiB. Check that it is a table, with a line for each
            row.
            """,
            $"""
            {file} a une ligne qui dépasse la limite de {mebibytes} Mio. Vérifiez que c’est un tableau, avec un saut de
            ligne après chaque enregistrement.
            """
        );

    public static Text Rows(string file, int most) =>
        new(
            $"{file} has more than the limit of {most} rows. Count the fish by haul and length class first.",
            $"""
            {file} dépasse la limite de {most} lignes. Comptez d’abord les poissons par trait et par classe de longueur.
            """
        );

    public static Text Columns(string file, int most) =>
        new(
            $"""
            {file} has more than the limit of {most} columns. Put hauls one under another, with a column that names
            them.
            """,
            $"""
            {file} dépasse la limite de {most} colonnes. Mettez les traits les uns sous les autres, avec une colonne qui
            les nomme.
            """
        );

    public static Text Cells(string file, int most) =>
        new(
            $"""
            {file} has more than the limit of {most} cells. Delete the rows and columns that you do not need, empty ones
            too.
            """,
            $"{file} dépasse la limite de {most} cellules. Supprimez les lignes et colonnes inutiles, même vides."
        );

    public static Text Parts(string file, int most) =>
        new(
            $"{file} has more than the limit of {most} files or sheets. Put the hauls in one table.",
            $"{file} dépasse la limite de {most} fichiers ou feuilles. Réunissez les traits dans un seul tableau."
        );
}
