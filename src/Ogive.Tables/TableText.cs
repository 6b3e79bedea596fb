using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Why a file or a cell cannot be read, and what to do.</summary>
internal static class TableText
{
    public static Text TitleRows => new($"title", $"titre");
    public static Text CommentRows => new($"comment", $"commentaire");
    public static Text TotalRows => new($"totals", $"totaux");
    public static Text NoteRows => new($"notes under the table", $"notes sous le tableau");
    public static Text CovariateRows =>
        new($"read as a name and a value for the whole haul", $"lecture comme un nom et une valeur pour tout le trait");
    public static Text SamplingAbove =>
        new(
            $"subsampling is not read above the header: use --fractions or --raising",
            $"le sous-échantillonnage n’est pas lu au-dessus de l’en-tête : utilisez --fractions ou --raising"
        );
    public static Text RepeatedHeader => new($"repeated header", $"en-tête répété");

    public static Text InCell(string file, int line, string column, Text problem) =>
        new(
            $"{file}, row {line}, column “{column}”: {problem}",
            $"{file}, ligne {line}, colonne « {column} » : {problem}"
        );

    public static Text NoSuchFile(string file) =>
        new(
            $"There is no file {file}. Check its name and folder.",
            $"Il n’y a pas de fichier {file}. Vérifiez son nom et son dossier."
        );

    public static Text CannotRead(string file, string reason) =>
        new(
            $"{file} could not be read: {reason} Close it in other programs, and try again.",
            $"{file} n’a pas pu être lu : {reason} Fermez-le dans les autres programmes et réessayez."
        );

    public static Text NotText(string file) =>
        new(
            $"{file} is neither a text table nor a workbook. Save it as CSV or xlsx.",
            $"{file} n’est ni un tableau en texte ni un classeur. Enregistrez-le en CSV ou en xlsx."
        );

    public static Text NoRows(string file) =>
        new(
            $"{file} has no rows of data. It needs a header, then one row for each record.",
            $"{file} n’a aucune ligne de données. Il lui faut un en-tête, puis une ligne par enregistrement."
        );

    public static Text EmptyFolder(string folder) =>
        new(
            $"There is no data file in {folder}. Check its name, or name the files themselves.",
            $"Il n’y a aucun fichier de données dans {folder}. Vérifiez son nom, ou nommez les fichiers eux-mêmes."
        );

    public static Text RowTooWide(string file, int line, int cells, int columns) =>
        new(
            $"""
            {file}, row {line}: there are {cells} cells under {columns} headers. Give every column a header, and look
            for a stray separator or a decimal comma.
            """,
            $"""
            {file}, ligne {line} : il y a {cells} cellules sous {columns} en-têtes. Donnez un en-tête à chaque colonne
            et cherchez un séparateur égaré ou une virgule décimale.
            """
        );

    public static Text RowTooShort(string file, int line, int cells, int columns) =>
        new(
            $"""
            {file}, row {line}: there are {cells} cells for {columns} columns, and spaces do not show which is empty.
            Write 0 or NA in each gap, and keep each header to one word.
            """,
            $"""
            {file}, ligne {line} : il y a {cells} cellules pour {columns} colonnes, et les espaces ne montrent pas
            laquelle est vide. Écrivez 0 ou NA dans chaque vide, et gardez un seul mot par en-tête.
            """
        );

    public static Text OpenQuote(string file, int line) =>
        new(
            $"""
            {file}, row {line}: a quotation mark opens a cell and does not close it. Remove or close it; if it means
            “ditto”, write the value out.
            """,
            $"""
            {file}, ligne {line} : un guillemet ouvre une cellule sans la fermer. Supprimez-le ou fermez-le ; s’il veut
            dire « idem », écrivez la valeur.
            """
        );

    public static Text MissingNumber =>
        new(
            $"a number is missing. Fill it in, or remove the row.",
            $"il manque un nombre. Saisissez-le, ou supprimez la ligne."
        );

    public static Text NotANumber(string cell) =>
        new(
            $"“{cell}” is not a number. Correct it, or remove the row.",
            $"« {cell} » n’est pas un nombre. Corrigez-le, ou supprimez la ligne."
        );

    public static Text TooLarge(string cell) =>
        new(
            $"{cell} is too large to be real. Correct it, or remove the row.",
            $"{cell} est trop grand pour être vrai. Corrigez-le, ou supprimez la ligne."
        );

    public static Text CommaAmbiguous(string cell) =>
        new(
            $"""
            “{cell}” could have thousands or decimals. Say which mark is for decimals, with --decimal point or --decimal
            comma.
            """,
            $"""
            « {cell} » peut avoir des milliers ou des décimales. Dites quel signe marque les décimales, avec --decimal
            point ou --decimal comma.
            """
        );

    public static Text Negative(string cell) =>
        new(
            $"{cell} is negative. If it is a code for a missing value, write NA; if there was nothing, write 0.",
            $"{cell} est négatif. Si c’est un code de valeur manquante, écrivez NA ; s’il n’y avait rien, écrivez 0."
        );
}
