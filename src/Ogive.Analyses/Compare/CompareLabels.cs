namespace Ogive.Analyses.Compare;

/// <summary>The names of the roles, tables and columns of <c>compare</c>.</summary>
internal static class CompareLabels
{
    public static Term RatioTable =>
        new("ratio", new($"the catch ratio and its bands", $"le rapport des captures et ses bandes"));
}
