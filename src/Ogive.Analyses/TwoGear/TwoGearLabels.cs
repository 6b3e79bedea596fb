using Ogive.Analyses.Selection;

namespace Ogive.Analyses.TwoGear;

/// <summary>The names of the roles, tables and columns of <c>two-gear</c>.</summary>
internal static class TwoGearLabels
{
    public static Term GearCurve(int number, Term gear) =>
        SelectionLabels.CurveOf(gear) with
        {
            Name = $"gear{number}_curve",
        };

    public static Term Gear => new("gear", new($"gear", $"engin"));
    public static Term Count => new("count", new($"fish", $"poissons"));
    public static Term Expected => new("expected", new($"expected", $"attendus"));

    public static Term GearTable => new("gears", new($"the gears side by side", $"les engins côte à côte"));
}
