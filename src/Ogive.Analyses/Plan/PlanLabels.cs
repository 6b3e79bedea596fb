namespace Ogive.Analyses.Plan;

/// <summary>The names of the roles, tables and columns of <c>plan</c>.</summary>
internal static class PlanLabels
{
    public static Term Sizes =>
        new("sizes", new($"fish to measure against hauls to make", $"poissons à mesurer et traits à faire"));
    public static Term Outlook =>
        new("outlook", new($"what each number of hauls gives", $"ce que donne chaque nombre de traits"));
}
