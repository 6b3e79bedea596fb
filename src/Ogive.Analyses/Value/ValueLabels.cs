namespace Ogive.Analyses.Value;

/// <summary>The names of the roles, tables and columns of <c>value</c>.</summary>
internal static class ValueLabels
{
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term Grade => new("grade", new($"grade", $"catégorie"));
    public static Term Price => new("price", new($"price", $"prix"));
    public static Term Minutes => new("minutes", new($"minutes fished", $"minutes de pêche"));
    public static Term Difference => new("difference", new($"difference", $"différence"));
    public static Term CatchDifference =>
        new("catch_difference_per_haul", new($"change in a haul", $"variation par trait"));
    public static Term GradeTable => new("grades", new($"catch by grade", $"capture par catégorie"));
}
