using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>What can be wrong with a file. Each message ends with its remedy.</summary>
internal static class InputText
{
    public static Text Lengths(string file, int most) =>
        new(
            $"{file} has more than the limit of {most} different lengths. Group them into classes with --bin.",
            $"{file} dépasse la limite de {most} longueurs différentes. Groupez-les en classes avec --bin."
        );

    public static Text Classes(string file, int most) =>
        new(
            $"""
            {file} has more than the limit of {most} length classes over all its hauls. Make the classes wider with
            --bin.
            """,
            $"""
            {file} dépasse la limite de {most} classes de longueur sur l’ensemble des traits. Élargissez les classes
            avec --bin.
            """
        );

    public static Text Labels(string file, string column, int most) =>
        new(
            $"""
            {file}: “{column}” has more than the limit of {most} different values. Check that it is the right column.
            """,
            $"""
            {file} : « {column} » dépasse la limite de {most} valeurs différentes. Vérifiez que c’est la bonne colonne.
            """
        );

    public static Text NotInHaulTable(string file, string column, string haul) =>
        new(
            $"{file} has no row for haul {haul} under “{column}”. Add one, or leave the haul out with --exclude-hauls.",
            $"""
            {file} n’a pas de ligne pour le trait {haul} sous « {column} ». Ajoutez-en une, ou écartez le trait avec
            --exclude-hauls.
            """
        );

    public static Text HaulTwice(string haul, int earlier) =>
        new(
            $"haul {haul} is already in row {earlier}. Keep one row for each haul.",
            $"le trait {haul} figure déjà à la ligne {earlier}. Gardez une seule ligne par trait."
        );

    public static Text NoHaulColumn(string file, string[] columns) =>
        new(
            $"""
            {file}: nothing says which column names the haul. Head it “haul”, or as in the data. The columns are:
            {columns}.
            """,
            $"""
            {file} : rien n’indique quelle colonne nomme le trait. Intitulez-la « trait », ou comme dans les données.
            Les colonnes sont : {columns}.
            """
        );

    public static Text HaulsWithoutRows =>
        new($"the data have no row for these hauls", $"les données n’ont aucune ligne pour ces traits");
    public static Text MissingCount => new($"a count is marked as missing", $"un effectif est marqué manquant");

    public static Text NoValueIn(string column) => new($"no value in “{column}”", $"aucune valeur dans « {column} »");

    public static Text OtherCodes(string[] codes) =>
        new($"other gear codes: {codes}", $"autres codes d’engin : {codes}");

    public static Text NothingLeft(string file) =>
        new(
            $"No row of {file} is left. Check --where, --by and --exclude-hauls.",
            $"Il ne reste aucune ligne de {file}. Vérifiez --where, --by et --exclude-hauls."
        );

    public static Text SeveralColumns(string file, string role, string[] columns) =>
        new(
            $"{file}: more than one column could be the {role} ({columns}). Say which with --{role}.",
            $"{file} : plusieurs colonnes peuvent jouer le rôle « {role} » ({columns}). Dites laquelle avec --{role}."
        );

    public static Text NoColumnFor(string file, string[] options, string[] columns) =>
        new(
            $"""
            {file}: nothing says which column to use for {options}. Give each of these options a header or a column
            number. The columns are: {columns}.
            """,
            $"""
            {file} : rien n’indique quelle colonne prendre pour {options}. Donnez à chacune de ces options un en-tête ou
            un numéro de colonne. Les colonnes sont : {columns}.
            """
        );

    public static Text NoSuchColumn(string file, string option, string name, string[] columns) =>
        new(
            $"{file} has no column “{name}” for --{option}. Choose among: {columns}.",
            $"{file} n’a pas de colonne « {name} » pour --{option}. Choisissez parmi : {columns}."
        );

    public static Text HeaderTwice(string file, string option, string name) =>
        new(
            $"{file} has several columns called “{name}”. Give --{option} the number of the one to use.",
            $"{file} a plusieurs colonnes nommées « {name} ». Donnez à --{option} le numéro de la bonne."
        );

    public static Text OneColumnTwice(string file, string column, string[] options) =>
        new(
            $"{file}: {options} point to the same counts in “{column}”. Give each its own.",
            $"{file} : {options} désignent les mêmes effectifs dans « {column} ». Donnez à chacun les siens."
        );

    public static Text NoSuchValue(string file, string option, string column, string value, string[] values) =>
        new(
            $"{file}: no row has “{value}” in column “{column}”, as --{option} asks. Choose among: {values}.",
            $"""
            {file} : aucune ligne n’a « {value} » dans la colonne « {column} », comme le demande --{option}. Choisissez
            parmi : {values}.
            """
        );

    public static Text NoCodeFor(string file, string column, string role, string[] codes) =>
        new(
            $"{file}: say with --{role} which value of “{column}” is the {role}. Its values are: {codes}.",
            $"""
            {file} : dites avec --{role} quelle valeur de « {column} » joue le rôle « {role} ». Ses valeurs sont :
            {codes}.
            """
        );

    public static Text UnitUnknown(string option) =>
        new(
            $"""
            --{option} has a unit, but the file does not say what the lengths are in. Add --length-unit cm or
            --length-unit mm.
            """,
            $"""
            --{option} a une unité, mais le fichier ne dit pas celle des longueurs. Ajoutez --length-unit cm ou
            --length-unit mm.
            """
        );

    public static Text AFraction =>
        new(
            $"fractions above 0 and at most 1, or use --raising for raising factors",
            $"des fractions supérieures à 0 et d’au plus 1, ou utilisez --raising pour des facteurs d’extrapolation"
        );
    public static Text ARaisingFactor =>
        new(
            $"factors of 1 or more, or use --fractions for the fractions measured",
            $"des facteurs d’au moins 1, ou utilisez --fractions pour les fractions mesurées"
        );

    public static Text NoFraction =>
        new(
            $"""
            this row has fish, but does not say how much of the catch was measured. Fill it in, with 1 if all was
            measured.
            """,
            $"""
            cette ligne a des poissons, mais ne dit pas quelle part de la capture a été mesurée. Saisissez-la, avec 1 si
            tout a été mesuré.
            """
        );

    public static Text FractionAboveOne(string cell) =>
        new(
            $"""
            the fraction measured cannot be {cell}, which is above 1. If these are raising factors, name the columns
            with --raising; if percentages, divide them by 100.
            """,
            $"""
            la fraction mesurée ne peut valoir {cell}, qui dépasse 1. Si ce sont des facteurs d’extrapolation, nommez
            les colonnes avec --raising ; si ce sont des pourcentages, divisez-les par 100.
            """
        );

    public static Text RaisingBelowOne(string cell) =>
        new(
            $"""
            a raising factor cannot be {cell}, which is below 1. If these are the fractions measured, name the columns
            with --fractions.
            """,
            $"""
            un facteur d’extrapolation ne peut valoir {cell}, qui est inférieur à 1. Si ce sont les fractions mesurées,
            nommez les colonnes avec --fractions.
            """
        );

    public static Text OneForEach(string option, string[] parts) =>
        new(
            $"--{option} needs a column or a number for each of these, in order: {parts}.",
            $"--{option} demande une colonne ou un nombre pour chacun de ceux-ci, dans l’ordre : {parts}."
        );

    public static Text SeveralSubsamplings(string file, string[] columns) =>
        new(
            $"{file}: the subsampling columns {columns} disagree. Say which to use with --fractions or --raising.",
            $"""
            {file} : les colonnes de sous-échantillonnage {columns} se contredisent. Dites lesquelles prendre avec
            --fractions ou --raising.
            """
        );

    public static Text NoValueForHaul(string haul) =>
        new(
            $"haul {haul} has no value here. Fill it in, or leave the haul out with --exclude-hauls.",
            $"le trait {haul} n’a pas de valeur ici. Saisissez-la, ou écartez le trait avec --exclude-hauls."
        );

    public static Text VariesWithinHaul(string haul, string first, string other) =>
        new(
            $"""
            haul {haul} has both “{first}” and “{other}”, but must have one value throughout. Correct it, or give
            different hauls different names.
            """,
            $"""
            le trait {haul} a à la fois « {first} » et « {other} », mais doit avoir une seule valeur. Corrigez-la, ou
            donnez des noms différents aux traits différents.
            """
        );

    public static Text MostlyBlank =>
        new(
            $"most rows have no value here. If a value holds for the rows below it, fill it down.",
            $"""
            la plupart des lignes n’ont pas de valeur ici. Si une valeur vaut pour les lignes qui la suivent,
            recopiez-la vers le bas.
            """
        );

    public static Text DateForLength(string cell) =>
        new(
            $"""
            “{cell}” is a date. A spreadsheet turns a class such as 10-12 into one: format the column as text, and type
            the class again.
            """,
            $"""
            « {cell} » est une date. Un tableur transforme ainsi une classe comme 10-12 : mettez la colonne au format
            texte et ressaisissez la classe.
            """
        );

    public static Text OpenClassWithin(string cell) =>
        new(
            $"""
            the open class “{cell}” must lie beyond at least two others, and overlap none. Write the length that stands
            for it.
            """,
            $"""
            la classe ouverte « {cell} » doit se trouver au-delà d’au moins deux autres, sans en chevaucher aucune.
            Écrivez la longueur qui la représente.
            """
        );

    public static Text MixedUnits(string[] hauls, double theirs, double others) =>
        new(
            $"""
            lengths are about {theirs} in haul {hauls} but about {others} in the others, as if some were in mm and some
            in cm. Put them in one unit, or use --exclude-hauls.
            """,
            $"""
            les longueurs sont d’environ {theirs} dans le trait {hauls} mais d’environ {others} dans les autres, comme
            si certaines étaient en mm et d’autres en cm. Mettez-les dans une seule unité, ou utilisez --exclude-hauls.
            """
        );

    public static Text Repeated(string length, string? haul, int earlier, string? differs, string? otherFile = null) =>
        Text.Join(
            haul is null
                ? new Text(
                    $"length {length} was already entered in row {RowIn(earlier, otherFile)}.",
                    $"la longueur {length} a déjà été saisie à la ligne {RowIn(earlier, otherFile)}."
                )
                : new(
                    $"length {length} of haul {haul} was already entered in row {RowIn(earlier, otherFile)}.",
                    $"la longueur {length} du trait {haul} a déjà été saisie à la ligne {RowIn(earlier, otherFile)}."
                ),
            differs is null
                ? new(
                    $"Remove the duplicate, or add the rows up with --sum-repeats.",
                    $"Supprimez le doublon, ou additionnez les lignes avec --sum-repeats."
                )
                : new(
                    $"""
                    If “{differs}” tells them apart, name it with --by, --where or --haul; or add the rows up with
                    --sum-repeats.
                    """,
                    $"""
                    Si « {differs} » les distingue, nommez-la avec --by, --where ou --haul ; sinon, additionnez les
                    lignes avec --sum-repeats.
                    """
                )
        );

    private static Text RowIn(int line, string? file) =>
        file is null ? Text.Of(line) : new($"{line} of {file}", $"{line} de {file}");

    public static Text NoName =>
        new(
            $"a name is missing. Fill it in, or remove the row.",
            $"il manque un nom. Saisissez-le, ou supprimez la ligne."
        );

    public static Text AnEffort =>
        new(
            $"an effort must be above 0. Correct it, or leave the haul out with --exclude-hauls.",
            $"un effort doit dépasser 0. Corrigez-le, ou écartez le trait avec --exclude-hauls."
        );
}
