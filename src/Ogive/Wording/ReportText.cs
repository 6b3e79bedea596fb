namespace Ogive.Wording;

/// <summary>The headings and labels of any result, in the console and in reports.</summary>
internal static class ReportText
{
    public static Text Quantity => new($"Quantity", $"Grandeur");
    public static Text Estimate => new($"Estimate", $"Estimation");
    public static Text StandardError => new($"Std. error", $"Erreur type");
    public static Text Meaning => new($"Meaning", $"Signification");
    public static Text Method => new($"Method", $"Méthode");
    public static Text Record => new($"Data and settings", $"Données et réglages");
    public static Text Settings => new($"Settings", $"Réglages");
    public static Text Interval(double level) => new($"{level:%} interval", $"Intervalle à {level:%}");
    public static Text FromTo(string lower, string upper) => new($"{lower} to {upper}", $"{lower} à {upper}");
    public static Text Rows(string file, long rows) => new($"{file}, {rows} rows", $"{file}, {rows} lignes");
    public static Text Labelled(object label, object value) => new($"{label}: {value}", $"{label}\u00a0: {value}");
    public static Text FigureNumber(int number) => Text.Neutral($"Figure {number}.");
    public static Text MoreRows(int count) => new($"… and {count} more rows, in the files of --out.", $"… et {count} autres lignes, dans les fichiers de --out.");
    public static Text MadeBy(string version) => new($"Made with Ogive {version}.", $"Réalisé avec Ogive {version}.");
    public static Text YesOrNo(bool value) => value ? new($"yes", $"oui") : new($"no", $"non");

    public static Text Status(FitStatus status) => status switch
    {
        FitStatus.Ok => new($"ok", $"correct"),
        FitStatus.Weak => new($"weak", $"fragile"),
        _ => new($"failed", $"échec"),
    };

    /// <summary>What stands before the numbers of a result that is not sound.</summary>
    public static Text? Caution(FitStatus status) => status switch
    {
        FitStatus.Ok => null,
        FitStatus.Weak => new($"Weak result: the data do not pin these numbers down.", $"Résultat fragile : les données ne fixent pas ces valeurs."),
        _ => new($"No result: these data cannot support one.", $"Aucun résultat : ces données ne permettent pas de conclure."),
    };
}
