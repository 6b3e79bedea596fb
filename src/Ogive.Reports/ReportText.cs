using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>The headings and labels of any result, in the console and in reports.</summary>
internal static class ReportText
{
    public static Text Quantity => new($"Quantity", $"Grandeur");
    public static Text Estimate => new($"Estimate", $"Estimation");
    public static Text StandardError => new($"Std. error", $"Erreur type");
    public static Text Meaning => new($"Meaning", $"Signification");
    public static Text Method => new($"Method", $"Méthode");
    public static Text Record => new($"Data and settings", $"Données et réglages");
    public static Text Account => new($"The account of the trial", $"Le bilan de l’essai");
    public static Text Settings => new($"Settings", $"Réglages");

    public static Text Estimates => new($"Estimates", $"Estimations");
    public static Text Statistics => new($"Statistics", $"Statistiques");
    public static Text Warnings => new($"Warnings", $"Avertissements");
    public static Text Value => new($"Value", $"Valeur");
    public static Text Code => new($"Code", $"Code");
    public static Text Message => new($"Message", $"Message");
    public static Text Group => new($"Group", $"Groupe");
    public static Text Model => new($"Model", $"Modèle");
    public static Text WholeFile => new($"all", $"tout");
    public static Text InBrief => new($"In brief", $"En bref");
    public static Text Results => new($"Results", $"Résultats");
    public static Text References => new($"References", $"Références");
    public static Text Appendix => new($"Appendix", $"Annexe");
    public static Text Figure => new($"Figure", $"Figure");
    public static Text Table => new($"Table", $"Tableau");
    public static Text NoUnit =>
        new(
            $"Lengths are in the unit of the data, which was not stated.",
            $"Les longueurs sont dans l’unité des données, qui n’a pas été précisée."
        );

    public static Text FromTo(string lower, string upper) => new($"{lower} to {upper}", $"{lower} à {upper}");

    public static Text Options(string flags) => new($"Options: {flags}", $"Options\u00a0: {flags}");

    public static Text Rows(string file, long rows) => new($"{file}, {rows} rows", $"{file}, {rows} lignes");

    public static Text FigureNumber(int number) => Text.Neutral($"Figure {number}.");

    public static Text MoreRows(int count) =>
        new(
            $"… and {count} more rows, in the files of --out.",
            $"… et {count} autres lignes, dans les fichiers de --out."
        );

    public static Text SeeWarnings(int count) =>
        new($"Warnings in the results: {count}.", $"Avertissements dans les résultats : {count}.");

    public static Text Manual =>
        new(
            $"""
            Fisheries and Oceans Canada (1995). Manuel de méthodologie : mesurer la sélectivité des engins de pêche. In
            French.
            """,
            $"Pêches et Océans Canada (1995). Manuel de méthodologie : mesurer la sélectivité des engins de pêche."
        );

    public static Text Software(string version) =>
        new(
            $"Ogive {version}. Selectivity and efficiency of fishing gear. Software.",
            $"Ogive {version}. Sélectivité et efficacité des engins de pêche. Logiciel."
        );

    public static Text MoreRowsInWorkbook(int count) =>
        new(
            $"… and {count} more rows, in the result’s workbook.",
            $"… et {count} autres lignes, dans le classeur du résultat."
        );

    public static Text MadeBy(string version) => new($"Made with Ogive {version}.", $"Réalisé avec Ogive {version}.");

    /// <summary>What stands before the numbers of a result that is not sound.</summary>
    public static Text? Caution(FitStatus status) =>
        status switch
        {
            FitStatus.Ok => null,
            FitStatus.Weak => new(
                $"Weak result: the data do not pin these numbers down.",
                $"Résultat fragile : les données ne fixent pas ces valeurs."
            ),
            _ => new(
                $"No result: these data cannot support one.",
                $"Aucun résultat : ces données ne permettent pas de conclure."
            ),
        };
}
