namespace Ogive.Analyses.Direct;

/// <summary>The names of the roles, tables and columns of <c>direct</c>.</summary>
internal static class DirectLabels
{
    public static Term Population => new("population", new($"population", $"population"));
    public static Term Size => new("length", new($"size", $"taille"), IsLength: true);
    public static Term Selectivity =>
        new("selectivity", new($"catch ÷ (effort × population)", $"capture ÷ (effort × population)"));
    public static Term Height => new("relative_peak", new($"relative height", $"hauteur relative"));
    public static Term NetTable => new("nets", new($"the nets side by side", $"les filets côte à côte"));
}
