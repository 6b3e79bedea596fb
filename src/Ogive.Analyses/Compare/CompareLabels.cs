namespace Ogive.Analyses.Compare;

/// <summary>The names of the roles, tables and columns of <c>compare</c>.</summary>
internal static class CompareLabels
{
    public static Term RatioTable =>
        new("ratio", new($"the catch ratio and its bands", $"le rapport des captures et ses bandes"));
    public static Term ErrorTable =>
        new(
            "ratio_errors",
            new($"the log ratio’s error, in independent parts", $"l’erreur du log du rapport, en parts indépendantes")
        );
    public static Term BandTable =>
        new("bands", new($"bands of length, each fitted alone", $"tranches de longueur, ajustées séparément"));
    public static Term TotalTable =>
        new("totals", new($"each haul’s catch, for equal effort", $"la capture de chaque trait, à effort égal"));
    public static Term LevelTable => new("levels", new($"each pair’s level", $"le niveau de chaque paire"));
    public static Term From => new("from", new($"from", $"de"), IsLength: true);
    public static Term To => new("to", new($"to", $"à"), IsLength: true);
    public static Term MeanLength =>
        new("mean_length", new($"mean length of the pair’s fish", $"longueur moyenne dans la paire"), IsLength: true);
    public static Term Pairs => new("pairs", new($"pairs", $"paires"));
    public static Term OwnRatio => new("ratio", new($"ratio", $"rapport"));
    public static Term Sums => new("sums", new($"of the sums", $"des sommes"));
    public static Term OnCurve => new("curve", new($"curve", $"courbe"));
    public static Term Disagrees => new("disagrees", new($"disagrees", $"en désaccord"));
    public static Term Level =>
        new("level", new($"log ratio less the curve’s", $"log du rapport moins celui de la courbe"));
    public static Term Excess => new("residual", new($"test gear less fitted", $"engin d’essai moins ajusté"));
    public static Term Residual => new("residual", new($"Pearson residual", $"résidu de Pearson"));

    public static Term Part(int number) => new($"part_{number}", new($"part {number}", $"part {number}"));
}
