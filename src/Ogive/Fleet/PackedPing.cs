namespace Ogive.Fleet;

/// <summary>A ping as it is streamed and sorted: plain numbers, with NaN for what is not known.</summary>
/// <param name="Vessel">A number from 0 that stands for the vessel, or <see cref="Anonymous"/>.</param>
/// <param name="Time">Seconds since 1970, in UTC.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Longitude">Degrees east.</param>
/// <param name="Speed">Knots.</param>
/// <param name="Elapsed">Seconds since the vessel's last ping, as the file states them.</param>
internal readonly record struct PackedPing(
    int Vessel,
    long Time,
    double Latitude,
    double Longitude,
    float Speed,
    float Elapsed
) : IComparable<PackedPing>
{
    /// <summary>The vessel of a file that names none.</summary>
    public const int Anonymous = -1;

    public static PackedPing Incomplete => Nowhere(PingFate.Incomplete);

    public static PackedPing Unreadable => Nowhere(PingFate.Unreadable);

    public bool HasSpeed => Speed >= 0;

    /// <summary>
    /// Why a ping that is not on earth is of no use. One that is nowhere carries that in place of its longitude.
    /// </summary>
    public PingFate Fault =>
        double.IsNegativeInfinity(Latitude) && double.IsNegativeInfinity(Speed) ? (PingFate)Longitude
        : double.IsNaN(Latitude + Longitude) ? PingFate.Incomplete
        : PingFate.BadPosition;

    /// <summary>A ping that a filter passed over. It still marks the time in its vessel's track.</summary>
    public static PackedPing NotChosen(int vessel, long time) =>
        Nowhere(PingFate.NotChosen) with
        {
            Vessel = vessel,
            Time = time,
        };

    public static bool IsOnEarth(double latitude, double longitude) =>
        latitude is >= -90 and <= 90 && longitude is >= -180 and <= 360;

    /// <summary>
    /// By time, then by all else but the vessel, so that the order of rows never decides between duplicates.
    /// </summary>
    public int CompareTo(PackedPing other) =>
        Time != other.Time
            ? Time.CompareTo(other.Time)
            : (Latitude, Longitude, Speed, Elapsed).CompareTo(
                (other.Latitude, other.Longitude, other.Speed, other.Elapsed)
            );

    private static PackedPing Nowhere(PingFate fate) =>
        new(Anonymous, 0, double.NegativeInfinity, (int)fate, float.NegativeInfinity, 0);
}
