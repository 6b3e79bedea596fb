namespace Ogive.Analyses.Results;

/// <summary>The names of the roles, tables and columns of any result.</summary>
internal static class ResultLabels
{
    public static Term Status => new("status", new($"status", $"état"));
    public static Term Lower => new("lower", new($"lower limit", $"limite inférieure"));
    public static Term Upper => new("upper", new($"upper limit", $"limite supérieure"));
    public static Term Selectivity => new("selectivity", new($"selectivity", $"sélectivité"));
}
