using System.Globalization;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Resampling;

namespace Ogive.Simulation;

/// <summary>
/// Makes up the opening of a closed ground to a fleet with a known efficiency: hourly pings, and the tows of some
/// trips.
/// </summary>
internal sealed record SimulatedFleet
{
    private const double SouthEdge = 41;
    private const double WestEdge = -67.2;
    private const int TripHours = 240;
    private const int PortHours = 24;
    private const double SteamingShare = 0.08;
    private const double TowSd = 0.25;

    private static readonly DateTimeOffset Opens = new(2024, 6, 15, 0, 0, 0, TimeSpan.Zero);
    private static readonly double MilesToADegreeEast =
        GeoGrid.MilesToADegree * GeoGrid.Cosine(SouthEdge + (ScallopGround.Height / 2 / GeoGrid.MilesToADegree));

    public double Efficiency { get; init; } = 0.42;

    /// <summary>In metres.</summary>
    public double GearWidth { get; init; } = 9.144;

    public int Vessels { get; init; } = 12;

    public int Days { get; init; } = 150;

    /// <summary>Whether the fleet goes to the densest beds first, and spreads out as they thin.</summary>
    public bool Chases { get; init; } = true;

    /// <summary>The trips with an observer, spread over the season.</summary>
    public int Trips { get; init; } = 24;

    /// <summary>The share of an observed trip's tows that is sampled.</summary>
    public double SampledShare { get; init; } = 0.25;

    /// <summary>The standard deviation between trips of the log catch rate.</summary>
    public double TripSd { get; init; } = 0.1;

    public int Seed { get; init; } = 1;

    /// <summary>
    /// The settings that analyse it: the fleet tows at the default speed, with the default time on the bottom.
    /// </summary>
    public FleetOptions Options => new() { GearWidth = GearWidth };

    public IEnumerable<Ping> Pings => Run().Select(hour => hour.Ping);

    public IEnumerable<SampledTow> Tows => Run().Select(hour => hour.Tow).OfType<SampledTow>();

    /// <summary>
    /// Every ping in time order, with its tow if that was sampled. Each reading gives the same opening.
    /// </summary>
    public IEnumerable<(Ping Ping, SampledTow? Tow)> Run()
    {
        var random = new SeededRandom(Seed);
        var (ground, options) = (new ScallopGround(random), Options);
        var (observed, cleared) = (ObservedTrips(random), Efficiency * options.Swept * options.BottomTime);
        var names = Enumerable
            .Range(1, Vessels)
            .Select(vessel => string.Create(CultureInfo.InvariantCulture, $"V{vessel}"))
            .ToArray();
        for (var hour = 0; hour < 24 * Days; hour++)
        {
            ground.Scout(Chases ? 2 : 0);
            for (var vessel = 0; vessel < Vessels; vessel++)
            {
                var (trip, hourOfTrip) = TripAt(vessel, hour);
                if (hourOfTrip >= TripHours)
                {
                    continue;
                }

                // A vessel's first ping, and its first after port, stand for no fishing.
                var isFishing = hour > 0 && hourOfTrip > 0 && random.NextDouble() >= SteamingShare;
                var middle = ground.Choose(random);
                var (caught, place) = isFishing ? ground.Dredge(middle, cleared, random) : (0, middle);
                var (time, (latitude, longitude)) = (
                    Opens.AddSeconds((3600L * hour) + (3600L * vessel / Vessels)),
                    Degrees(place)
                );
                var speed = isFishing ? options.TowSpeed - 0.5 + random.NextDouble() : 7 + (3 * random.NextDouble());
                yield return (
                    new(names[vessel], time, latitude, longitude, Math.Round(speed, 1)),
                    isFishing
                    && observed.TryGetValue((vessel, trip), out var observer)
                    && random.NextDouble() < SampledShare
                        ? Sample(observer, time, Degrees(middle), caught / options.BottomTime, random)
                        : null
                );
            }
        }
    }

    private static (double Latitude, double Longitude) Degrees((double X, double Y) place) =>
        (
            Math.Round(SouthEdge + (place.Y / GeoGrid.MilesToADegree), 5),
            Math.Round(WestEdge + (place.X / MilesToADegreeEast), 5)
        );

    private static SampledTow Sample(
        (string Name, double Luck) trip,
        DateTimeOffset pinged,
        (double Latitude, double Longitude) place,
        double rate,
        SeededRandom random
    )
    {
        var minutes = 30 + random.Next(41);
        return new(
            trip.Name,
            pinged.AddSeconds(-30),
            place.Latitude,
            place.Longitude,
            Math.Round(rate * minutes * trip.Luck * Math.Exp(TowSd * random.NextNormal())),
            minutes
        );
    }

    /// <summary>The vessels' trips are staggered, so that some are always at sea.</summary>
    private (int Trip, int Hour) TripAt(int vessel, int hour) =>
        Math.DivRem(hour + (int)((long)vessel * TripHours / Vessels), TripHours + PortHours);

    private Dictionary<(int Vessel, int Trip), (string Name, double Luck)> ObservedTrips(SeededRandom random)
    {
        var observed = new Dictionary<(int, int), (string, double)>();
        for (var i = 0; i < Trips; i++)
        {
            var (hour, first) = ((int)((i + 0.5) * 24 * Days / Trips), random.Next(Vessels));
            var free = Enumerable
                .Range(first, Vessels)
                .Select(vessel => (vessel % Vessels, TripAt(vessel % Vessels, hour).Trip))
                .Where(trip => !observed.ContainsKey(trip));
            foreach (var trip in free.Take(1))
            {
                observed[trip] = (
                    string.Create(CultureInfo.InvariantCulture, $"T{i + 1}"),
                    Math.Exp(TripSd * random.NextNormal())
                );
            }
        }

        return observed;
    }
}
