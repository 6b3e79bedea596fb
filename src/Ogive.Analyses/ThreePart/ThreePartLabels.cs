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
}
