using System.Globalization;
using Ogive.Wording;

namespace Ogive.Fleet;

/// <summary>The names of a fleet's dates, regions and rules.</summary>
internal static class FleetNames
{
    /// <summary>A moment in UTC, as an option takes it.</summary>
    public static string Date(long seconds) =>
        DateTimeOffset
            .FromUnixTimeSeconds(seconds)
            .ToString(seconds % 86_400 == 0 ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>The day of a moment in UTC.</summary>
    public static string Day(long seconds) => Date(seconds)[..10];

    public static Text Fate(CellRule? broken) =>
        broken switch
        {
            null => new($"kept", $"retenue"),
            CellRule.Effort => new($"too little effort", $"trop peu d’effort"),
            CellRule.Quadrants => new($"uneven effort", $"effort inégal"),
            CellRule.Tows => new($"too few tows", $"trop peu de traits"),
            CellRule.Span => new($"tows span too little effort", $"effort couvert trop faible"),
            _ => new($"tows span too small a share", $"part couverte trop faible"),
        };

    public static Text Removed(int cells, CellRule rule) =>
        new($"{cells} as “{Fate(rule)}”", $"{cells} pour « {Fate(rule)} »");

    public static Text Half(bool isEastWest, bool isUpper) =>
        isEastWest
            ? isUpper
                ? new($"east", $"est")
                : new($"west", $"ouest")
            : isUpper
                ? new($"north", $"nord")
                : new($"south", $"sud");

    public static Text Elsewhere => new($"elsewhere", $"ailleurs");

    public static Text Cluster(int number) => new($"cluster {number}", $"groupe {number}");
}
