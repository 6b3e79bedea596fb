namespace Ogive.Analyses.Girth;

/// <summary>The names of the roles, tables and columns of <c>girth</c>.</summary>
internal static class GirthLabels
{
    public static Term HeadGirth => new("head_girth", new($"head girth", $"circonférence de la tête"));
    public static Term MaxGirth => new("max_girth", new($"greatest girth", $"circonférence maximale"));
}
