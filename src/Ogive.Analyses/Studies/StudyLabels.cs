namespace Ogive.Analyses.Studies;

/// <summary>The names of the tables and columns that a study adds to its analyses.</summary>
internal static class StudyLabels
{
    public static Term CatchRates => new("catch_rates", new($"catch rates", $"taux de capture"));
    public static Term Group => new("group", new($"group", $"groupe"));
    public static Term Species => new("species", new($"species", $"espèce"));
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term PerHaul => new("per_haul", new($"per haul", $"par trait"));
    public static Term PerHour => new("per_hour", new($"per hour", $"par heure"));
}
