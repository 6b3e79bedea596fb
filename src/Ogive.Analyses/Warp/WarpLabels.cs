namespace Ogive.Analyses.Warp;

/// <summary>The names of the roles, tables and columns of <c>warp</c>.</summary>
internal static class WarpLabels
{
    public static Term Depth => new("depth", new($"depth (m)", $"profondeur (m)"));
    public static Term Offset => new("offset", new($"offset (m)", $"décalage (m)"));
    public static Term Raising => new("raising", new($"raising factor", $"facteur de correction"));
    public static Term Weight => new("weight", new($"weight in the mean", $"poids dans la moyenne"));
    public static Term ObservedMean =>
        new("observed_mean", new($"stratified mean catch", $"capture moyenne stratifiée"));
    public static Term RevisedMean =>
        new("revised_mean", new($"revised stratified mean catch", $"capture moyenne stratifiée révisée"));
    public static Term Revised => new("revised", new($"revised catch", $"capture révisée"));
    public static Term ScenarioTable =>
        new("scenarios", new($"the multiplier under other assumptions", $"le multiplicateur sous d’autres hypothèses"));
}
