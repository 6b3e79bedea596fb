using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>The names of the roles, tables and columns of gillnets and hooks.</summary>
internal static class GillnetLabels
{
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term Mesh => new("mesh", new($"mesh", $"maillage"));
    public static Term Effort => new("effort", new($"effort", $"effort"));
    public static Term ModeColumn => new("mode", new($"mode", $"mode"), IsLength: true);
    public static Term SdColumn => new("sd", new($"spread", $"écart type"), IsLength: true);
    public static Term Corrected => new("corrected", new($"corrected number", $"nombre corrigé"));
    public static Term SmallerMesh => new("smaller_mesh", new($"smaller mesh", $"petit maillage"));
    public static Term LargerMesh => new("larger_mesh", new($"larger mesh", $"grand maillage"));
    public static Term LogRatio => new("log_ratio", new($"log ratio", $"rapport logarithmique"));
    public static Term Used => new("used", new($"used", $"utilisé"));
    public static Term SumOfModes => new("sum_of_modes", new($"sum of the modes", $"somme des modes"), IsLength: true);
    public static Term MeshTable => new("meshes", new($"the meshes", $"les maillages"));
    public static Term CurvesTable => new("curves", new($"the curve of each mesh", $"la courbe de chaque maillage"));
    public static Term GangTable =>
        new("gang", new($"the gang’s curve and its bands", $"la courbe de la tésure et ses bandes"));
    public static Term CorrectedTable =>
        new(
            "corrected",
            new(
                $"length frequency corrected for the gang’s curve",
                $"fréquences de longueur corrigées de la courbe de la tésure"
            )
        );
    public static Term TypeBTable => new("type_b", new($"type B curves", $"courbes de type B"));
    public static Term RatioTable =>
        new("log_ratios", new($"log ratios of neighbouring meshes", $"rapports logarithmiques des maillages voisins"));
    public static Term PairTable => new("pairs", new($"Holt’s regressions", $"régressions de Holt"));

    public static Term Net(double mesh) =>
        new(FormattableString.Invariant($"mesh_{mesh}"), new($"mesh {mesh}", $"maillage {mesh}"));

    public static Term Gear(string name) => new(name, Text.Of(name));
}
