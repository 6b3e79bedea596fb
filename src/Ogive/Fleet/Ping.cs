namespace Ogive.Depletion;

/// <summary>One report of a vessel monitoring system.</summary>
/// <param name="Vessel">What tells the vessel from the others. It appears in no result.</param>
/// <param name="Time">When it was sent. Parts of a second are ignored.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
/// <param name="Speed">Knots; without it, the speed is worked out from the vessel's last position.</param>
/// <param name="Elapsed">The time since the vessel's last report, if the system states it.</param>
public readonly record struct Ping(
    string Vessel,
    DateTimeOffset Time,
    double Latitude,
    double Longitude,
    double? Speed = null,
    TimeSpan? Elapsed = null
);

/// <summary>A successful tow whose catch was counted.</summary>
/// <param name="Trip">What is resampled for the interval. It appears in no result. Without trips, days are
/// resampled.</param>
/// <param name="Time">When it was made.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
/// <param name="Catch">The number caught.</param>
/// <param name="Minutes">The time that the gear was on the bottom.</param>
public sealed record SampledTow(
    string? Trip,
    DateTimeOffset Time,
    double Latitude,
    double Longitude,
    double Catch,
    double Minutes
)
{
    /// <summary>
    /// The region, for the test of one catchability. A cell belongs to the region of most of its tows.
    /// </summary>
    public string? Region { get; init; }
}
