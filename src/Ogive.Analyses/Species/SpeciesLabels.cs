namespace Ogive.Analyses.Species;

/// <summary>The names of the roles, tables and columns of <c>species</c>.</summary>
internal static class SpeciesLabels
{
    public static Term Species => new("species", new($"species", $"espèce"));
    public static Term Compartment => new("compartment", new($"compartment", $"compartiment"));
    public static Term Share => new("share", new($"share", $"part"));
    public static Term CatchTable => new("catches", new($"raised catch by species", $"capture extrapolée par espèce"));
    public static Term ShareTable =>
        new("shares", new($"shares by species and compartment", $"parts par espèce et par compartiment"));

    public static Term ShareOf(string species, string compartment) =>
        new(
            $"{species}_{compartment}_share",
            new($"share of {species} in {compartment}", $"part de {species} dans {compartment}")
        );
}
