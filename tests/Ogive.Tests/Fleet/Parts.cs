using Ogive.Depletion;
using Ogive.Fleet;

namespace Ogive.Tests.Fleet;

/// <summary>
/// Short ways to make pings and seasons near 60° N, 0° E, where a degree east is half a degree north.
/// </summary>
internal static class Parts
{
    public const long Hour = 3600;
    public const long Day = 24 * Hour;

    /// <summary>A midnight.</summary>
    public const long Start = 20_000 * Day;

    public static FleetOptions Options { get; } = new() { GearWidth = 10, Origin = (60, 0) };

    public static PackedPing At(double hours, double milesNorth = 0, int vessel = 0, float speed = 4) =>
        new(vessel, Start + (long)Math.Round(hours * Hour), 60 + (milesNorth / 60), 0.0003, speed, float.NaN);

    public static SampledTow Tow(double days) =>
        new("T", DateTimeOffset.FromUnixTimeSeconds(Start + (long)Math.Round(days * Day)), 60, 0, 100, 50);

    public static SampledSeason Season(params IEnumerable<double> days) => new(days.Select(Tow), Options);
}
