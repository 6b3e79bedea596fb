using Ogive.Depletion;

namespace Ogive.Fleet;

/// <summary>
/// Nodes at even steps of latitude and longitude, which are square at the origin. Places on it are in steps from the
/// origin.
/// </summary>
internal sealed class GeoGrid(double latitude, double longitude, double spacing)
{
    public const double MilesToADegree = 60;

    private readonly double northward = MilesToADegree / spacing;
    private readonly double eastward = MilesToADegree * Cosine(latitude) / spacing;

    public double Latitude { get; } = latitude;

    public double Longitude { get; } = longitude;

    /// <summary>The step in nautical miles.</summary>
    public double Spacing { get; } = spacing;

    /// <summary>A longitude, or a difference of two, brought within half a turn of zero.</summary>
    public static double Wrap(double degrees) => degrees - (360 * Math.Round(degrees / 360));

    public static double Cosine(double degrees) => Math.Cos(double.DegreesToRadians(degrees));

    /// <summary>
    /// The median place of some tows, on either side of the date line, rounded so that it is no vessel's position.
    /// </summary>
    public static (double Latitude, double Longitude) Middle(IReadOnlyList<SampledTow> tows)
    {
        double Median(Func<SampledTow, double> value) => tows.Select(value).Order().ElementAt(tows.Count / 2);
        var mean = double.RadiansToDegrees(
            Math.Atan2(tows.Sum(tow => Cosine(tow.Longitude - 90)), tows.Sum(tow => Cosine(tow.Longitude)))
        );
        return (
            Math.Round(Median(tow => tow.Latitude), 1),
            Math.Round(Wrap(mean + Median(tow => Wrap(tow.Longitude - mean))), 1)
        );
    }

    /// <summary>Nautical miles between two nearby places.</summary>
    public static double Distance(in PackedPing from, in PackedPing to) =>
        MilesToADegree
        * double.Hypot(
            to.Latitude - from.Latitude,
            Wrap(to.Longitude - from.Longitude) * Cosine((from.Latitude + to.Latitude) / 2)
        );

    /// <summary>Whether two nearby places are within some miles. Most pairs are settled with no trigonometry.</summary>
    public static bool AreWithin(in PackedPing from, in PackedPing to, double miles)
    {
        var (north, east) = (to.Latitude - from.Latitude, to.Longitude - from.Longitude);
        var reach = miles / MilesToADegree;
        return (north * north) + (east * east) <= reach * reach
            || (Math.Abs(north) <= reach && Distance(from, to) <= miles);
    }

    public double X(double atLongitude) => Wrap(atLongitude - Longitude) * eastward;

    public double Y(double atLatitude) => (atLatitude - Latitude) * northward;

    public double LatitudeOf(double y) => Latitude + (y / northward);

    /// <summary>It runs on past 180°, so that a map across the date line stays in one piece.</summary>
    public double LongitudeOf(double x) => Longitude + (x / eastward);

    /// <summary>
    /// The length of a step east over that of a step north. Allowing for it keeps cells round far from the origin.
    /// </summary>
    public double Stretch(double y) => Cosine(LatitudeOf(y)) / Cosine(Latitude);

    /// <summary>Whether the grid is still usable at a place.</summary>
    public bool Reaches(double atLatitude, double atLongitude) =>
        Math.Abs(atLatitude) <= 85
        && Math.Abs(Wrap(atLongitude - Longitude)) <= 120
        && Stretch(Y(atLatitude)) is >= 0.5 and <= 2;
}
