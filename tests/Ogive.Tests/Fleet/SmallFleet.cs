using Ogive.Depletion;
using Ogive.Simulation;

namespace Ogive.Tests.Fleet;

/// <summary>A short opening with wide gear, which is fished down in few enough pings for many tests.</summary>
internal static class SmallFleet
{
    public static SimulatedFleet Opening { get; } =
        new()
        {
            Vessels = 6,
            Days = 40,
            GearWidth = 60,
            Trips = 12,
            SampledShare = 0.3,
        };

    public static Ping[] Pings { get; } = [.. Opening.Pings];

    public static SampledTow[] Tows { get; } = [.. Opening.Tows];

    public static FleetOptions Options { get; } =
        Opening.Options with
        {
            Rules = new()
            {
                MinEffort = 1500,
                MinSpan = 4000,
                MinTows = 25,
            },
            EffortRuns = 0,
            Uncertainty = new() { Bootstrap = 50 },
        };

    public static FleetFit Standard { get; } = SpatialDeLury.Fit(Pings, Tows, Options);
}
