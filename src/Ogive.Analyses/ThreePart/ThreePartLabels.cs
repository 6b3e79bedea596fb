namespace Ogive.Analyses.ThreePart;

/// <summary>The names of the roles, tables and columns of <c>three-part</c>.</summary>
internal static class ThreePartLabels
{
    public static Term ForepartTest => new("forepart_test", new($"forepart, test side", $"partie avant, côté essai"));
    public static Term ForepartControl =>
        new("forepart_control", new($"forepart, control side", $"partie avant, côté témoin"));
    public static Term ForepartTable =>
        new(
            "forepart",
            new($"the forepart against the whole catch", $"la partie avant par rapport à la capture totale")
        );

    public static Term PopulationTable =>
        new(
            "population",
            new(
                $"the population: 2 × control + forepart, for each tow",
                $"la population : 2 × témoin + partie avant, par trait"
            )
        );
    public static Term InATow => new("number", new($"fish in a tow", $"poissons par trait"));
    public static Term MeshedShare =>
        new("meshed", new($"share meshed in the forepart", $"part maillée dans la partie avant"));
}
