using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>The words of the account of a trial.</summary>
internal static class AccountText
{
    public static Term Register => new("register", new($"the register of hauls", $"le registre des traits"));
    public static Term Columns => new("columns", new($"the use of each column", $"l’usage de chaque colonne"));
    public static Term Column => new("column", new($"column", $"colonne"));
    public static Term Use => new("use", new($"use", $"usage"));
    public static Term Gears => new("gears", new($"fished", $"engins à la pêche"));
    public static Term IsFitted => new("fitted", new($"fitted", $"ajusté"));
    public static Term Reason => new("reason", new($"reason", $"raison"));
    public static Text NotUsed => new($"not used", $"non utilisée");
    public static Text Filter => new($"filter", $"filtre");
    public static Text OtherGroups => new($"other groups", $"autres groupes");
    public static Text Excluded => new($"at your request", $"à votre demande");
    public static Text OutOfRange => new($"outside the range of lengths", $"hors de la plage de longueurs");
    public static Text CaughtNothing => new($"nothing caught", $"aucune capture");
    public static Text NoPartner => new($"the other gear did not fish", $"l’autre engin n’a pas pêché");
    public static Text NoneMeasured => new($"none measured", $"aucun individu mesuré");
    public static Text Subtotals => new($"sums of the counts, with no length", $"sommes des effectifs, sans longueur");
    public static Text GearUnknown =>
        new($"an empty haul, and nothing says of which gear", $"un trait vide, dont rien n’indique l’engin");
    public static Text AsTotals =>
        new(
            $"the whole catch, of which the counts are the part measured",
            $"la capture totale, dont les effectifs sont la part mesurée"
        );
    public static Text AsUnits =>
        new(
            $"the pots, nets or sides that each fished on their own, whose catches were added up",
            $"les casiers, filets ou bords qui ont pêché chacun à part, et dont les captures ont été additionnées"
        );

    public static Text AsEfforts => new($"how hard each gear fished", $"l’effort de chaque engin");
    public static Text EffortRatio => new($"ratio of efforts", $"rapport des efforts");

    public static Text OtherValues(string column) =>
        new($"other values of “{column}”", $"autres valeurs de « {column} »");

    public static Text Invalid(string column) => new($"not valid, by “{column}”", $"non valides, d’après « {column} »");

    public static Text NamesRestart(string haul, string[] columns) =>
        new(
            $"The names in “{haul}” start again, so hauls are told apart by {columns} too.",
            $"Les noms de « {haul} » se répètent ; les traits sont donc aussi distingués par {columns}."
        );

    public static Text CountsInferred(string column) =>
        new(
            $"The rows are classes, with their counts in “{column}”.",
            $"Les lignes sont des classes, dont les effectifs sont dans « {column} »."
        );

    public static Text EffortsFrom(string[] columns) =>
        new(
            $"Catches are compared for equal effort, as given in {columns}.",
            $"Les captures sont comparées à effort égal, d’après {columns}."
        );

    public static Text CatchesAreRates =>
        new(
            $"By their headers, the catches are rates, so no effort was applied to them.",
            $"D’après leurs en-têtes, les captures sont des taux : aucun effort ne leur a été appliqué."
        );

    public static Text EqualEfforts =>
        new(
            $"The gears are taken to have fished equally hard.",
            $"On suppose que les engins ont fourni le même effort."
        );

    public static Text Converted(string column, string unit, double factor) =>
        new(
            $"“{column}” was converted to {unit} (× {factor}).",
            $"« {column} » a été convertie en {unit} (× {factor})."
        );

    public static Text NotAMark(string cell) =>
        new(
            $"""
            “{cell}” does not say whether the haul is valid. Write yes or no, or choose the hauls by this column with
            --where.
            """,
            $"""
            « {cell} » ne dit pas si le trait est valide. Écrivez oui ou non, ou choisissez les traits d’après cette
            colonne avec --where.
            """
        );

    public static Text TotalBelowMeasured(string cell, double measured) =>
        new(
            $"""
            the whole catch, {cell}, is less than the {measured} measured. Correct it, or check the order of --totals.
            """,
            $"""
            la capture totale, {cell}, est inférieure aux {measured} mesurés. Corrigez-la, ou vérifiez l’ordre de
            --totals.
            """
        );

    public static Text UnitsClash(string file, string first, string second) =>
        new(
            $"""
            {file}: the units of “{first}” and “{second}” cannot be turned into each other. Give both columns in one
            unit.
            """,
            $"""
            {file} : les unités de « {first} » et de « {second} » ne peuvent être converties l’une en l’autre. Donnez
            les deux colonnes dans la même unité.
            """
        );

    public static Text Format(string name) =>
        new($"The file was read as {name}.", $"Le fichier a été lu au format {name}.");
}
