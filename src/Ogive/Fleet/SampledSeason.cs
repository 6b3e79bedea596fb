using Ogive.Depletion;

namespace Ogive.Fleet;

/// <summary>
/// All that is settled before the pings are read: the usable tows in time order, the grid and the mid-season.
/// </summary>
internal sealed class SampledSeason
{
    /// <summary>With fewer trips, days are resampled in their place.</summary>
    public const int FewestTrips = 5;

    private const long Day = 86_400;

    public SampledSeason(IEnumerable<SampledTow> tows, FleetOptions options)
    {
        List<SampledTow> sorted =
        [
            .. tows.OrderBy(tow => (tow.Time, tow.Latitude, tow.Longitude, tow.Catch, tow.Minutes)),
        ];
        if (!options.IsValid)
        {
            throw new ArgumentException("A setting is out of its range.", nameof(options));
        }

        if (!sorted.TrueForAll(IsPossible))
        {
            throw new ArgumentException(
                "A tow has a real position, a catch of 0 or more and minutes above 0.",
                nameof(tows)
            );
        }

        Options = options;
        Drop(sorted, tow => !options.IsInSeason(tow.Time.ToUnixTimeSeconds()), FleetWarnings.TowsOutOfSeason);
        Drop(sorted, tow => tow.Catch == 0, FleetWarnings.EmptyTows);
        var (latitude, longitude) = options.Origin ?? (sorted.Count > 0 ? GeoGrid.Middle(sorted) : default);
        Grid = new(latitude, longitude, options.Spacing);
        Drop(sorted, tow => !Grid.Reaches(tow.Latitude, tow.Longitude), FleetWarnings.TowsOffGrid);

        Tows = sorted;
        Times = [.. sorted.Select(tow => tow.Time.ToUnixTimeSeconds())];
        LogRates = [.. sorted.Select(tow => Math.Log(tow.Catch / tow.Minutes))];
        MidSeason = options.MidSeason?.ToUnixTimeSeconds() ?? (sorted.Count > 0 ? Halfway(Times[0], Times[^1]) : 0);
    }

    public FleetOptions Options { get; }

    public GeoGrid Grid { get; }

    public IReadOnlyList<SampledTow> Tows { get; }

    /// <summary>The tows' times in seconds since 1970.</summary>
    public long[] Times { get; }

    /// <summary>The log of each tow's catch a minute.</summary>
    public double[] LogRates { get; }

    public long MidSeason { get; }

    public List<FitWarning> Warnings { get; } = [];

    /// <summary>The day of a tow, in UTC.</summary>
    public long DayOf(int tow) => (long)Math.Floor((double)Times[tow] / Day);

    private static bool IsPossible(SampledTow tow) =>
        PackedPing.IsOnEarth(tow.Latitude, tow.Longitude)
        && tow is { Catch: >= 0, Minutes: > 0 }
        && double.IsFinite((tow.Catch / tow.Minutes) + tow.Minutes);

    /// <summary>A round date is easier to report and to repeat, unless the season is too short for rounding.</summary>
    private static long Halfway(long first, long last) =>
        last - first < 10 * Day ? (first + last) / 2 : (long)Math.Round((first + last) / 2.0 / Day) * Day;

    private void Drop(List<SampledTow> tows, Predicate<SampledTow> match, Func<int, FitWarning> warning)
    {
        if (tows.RemoveAll(match) is var count and > 0)
        {
            Warnings.Add(warning(count));
        }
    }
}
