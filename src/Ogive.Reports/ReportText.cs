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

    public static Text FromTo(string lower, string upper) => new($"{lower} to {upper}", $"{lower} à {upper}");

    public static Text Options(string flags) => new($"Options: {flags}", $"Options\u00a0: {flags}");

    public static Text Rows(string file, long rows) => new($"{file}, {rows} rows", $"{file}, {rows} lignes");

    public static Text FigureNumber(int number) => Text.Neutral($"Figure {number}.");

    public static Text MoreRows(int count) =>
        new(
            $"… and {count} more rows, in the files of --out.",
            $"… et {count} autres lignes, dans les fichiers de --out."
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
