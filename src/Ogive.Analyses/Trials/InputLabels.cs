using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>The names of the roles, tables and columns of any table of catches.</summary>
internal static class InputLabels
{
    public static Term Codend => new("codend", new($"codend", $"cul de chalut"));
    public static Term Cover => new("cover", new($"cover", $"housse"));
    public static Term Length => new("length", new($"length", $"longueur"), IsLength: true);
    public static Term Haul => new("haul", new($"haul", $"trait"));

    public static Term Effort => new("effort", Text.Of("effort"));

    public static Term Device => new("device", new($"left at the grid or panel", $"sortis à la grille ou au panneau"));
}
