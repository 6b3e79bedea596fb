namespace Ogive.Depletion;

/// <summary>A ping as it is streamed and sorted: plain numbers, with NaN for what is not known.</summary>
/// <param name="Vessel">A number from 0 that stands for the vessel, or <see cref="Anonymous"/>.</param>
/// <param name="Time">Seconds since 1970, in UTC.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
/// <param name="Speed">Knots.</param>
/// <param name="Elapsed">Seconds since the vessel's last ping, as the file states them.</param>
internal readonly record struct Fix(
    int Vessel,
    long Time,
    double Latitude,
    double Longitude,
    float Speed,
    float Elapsed
) : IComparable<Fix>
{
    /// <summary>The vessel of a file that names none.</summary>
    public const int Anonymous = -1;

    public static bool IsOnEarth(double latitude, double longitude) =>
        latitude is >= -90 and <= 90 && longitude is >= -180 and <= 360;

    /// <summary>
    /// By time, then by all else but the vessel, so that the order of rows never decides between duplicates.
    /// </summary>
    public int CompareTo(Fix other) =>
        Time != other.Time
            ? Time.CompareTo(other.Time)
            : (Latitude, Longitude, Speed, Elapsed).CompareTo(
                (other.Latitude, other.Longitude, other.Speed, other.Elapsed)
            );
}

/// <summary>Gives each vessel a number, so that no name goes further than the reader.</summary>
internal sealed class VesselNumbers
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> numbers = new Dictionary<string, int>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public int Of(ReadOnlySpan<char> name) =>
        numbers.TryGetValue(name, out var number) ? number : numbers[name] = numbers.Dictionary.Count;
}
