using Ogive.Depletion;

namespace Ogive.Fleet;

/// <summary>What became of a ping. It has the first of these that applies.</summary>
internal enum PingFate
{
    Incomplete,
    BadPosition,
    Duplicate,
    OutOfSeason,
    First,
    AfterGap,
    NoSpeed,
    TooFast,
    TooSlow,
    Fishing,
}

/// <summary>Cleans pings that come in time order for each vessel, and adds the fishing among them to a map.</summary>
internal sealed class FleetTracks(SampledSeason season)
{
    /// <summary>A limit of 5.3 knots must keep a speed of 5.3 that has been through single precision.</summary>
    private const double SpeedSlack = 1e-5;

    private readonly FleetOptions options = season.Options;
    private readonly double longestGap = season.Options.MaxGap.TotalSeconds;
    private readonly bool hasSeason = (season.Options.Start ?? season.Options.End) is not null;
    private Track[] tracks = new Track[16];

    public SampledSeason Season { get; } = season;

    public EffortMap Map { get; } = new(season);

    /// <summary>The number of pings with each <see cref="PingFate"/>.</summary>
    public long[] Tally { get; } = new long[(int)PingFate.Fishing + 1];

    /// <summary>The fishing pings whose speed came from their positions.</summary>
    public long DerivedSpeeds { get; private set; }

    /// <summary>The pings that such a speed showed as too fast.</summary>
    public long DerivedTooFast { get; private set; }

    /// <summary>The times of the first and last fishing.</summary>
    public (long First, long Last) Span { get; private set; } = (long.MaxValue, long.MinValue);

    public int Vessels => tracks.Skip(1).Count(track => track.Count > 0);

    /// <summary>
    /// Reads a fleet's pings once if each vessel's are in time order, and otherwise a second time, sorted.
    /// </summary>
    /// <param name="season">The tows and settings.</param>
    /// <param name="pings">The pings in batches, of which each is done with before the next is asked for.</param>
    /// <param name="sort">Puts such batches in order.</param>
    public static FleetTracks Read(
        SampledSeason season,
        IEnumerable<ReadOnlyMemory<PackedPing>> pings,
        Func<IEnumerable<ReadOnlyMemory<PackedPing>>, IEnumerable<ReadOnlyMemory<PackedPing>>> sort
    ) =>
        TryRead(season, pings)
        ?? TryRead(season, sort(pings))
        ?? throw new InvalidOperationException("The pings were not sorted.");

    private static FleetTracks? TryRead(SampledSeason season, IEnumerable<ReadOnlyMemory<PackedPing>> pings)
    {
        var tracks = new FleetTracks(season);
        foreach (var batch in tracks.Map.IsTooLarge ? [] : pings)
        {
            season.Options.Uncertainty.Cancellation.ThrowIfCancellationRequested();
            foreach (ref readonly var ping in batch.Span)
            {
                if (!tracks.TryAdd(ping))
                {
                    return null;
                }
            }
        }

        foreach (var track in tracks.tracks.Where(track => track.Count > 0))
        {
            tracks.Settle(track);
        }

        return tracks;
    }

    /// <summary>
    /// A ping is held until the vessel's next one, in case a duplicate follows. False when it is out of order.
    /// </summary>
    private bool TryAdd(in PackedPing ping)
    {
        if (!PackedPing.IsOnEarth(ping.Latitude, ping.Longitude))
        {
            Tally[(int)(double.IsNaN(ping.Latitude + ping.Longitude) ? PingFate.Incomplete : PingFate.BadPosition)]++;
            return true;
        }

        if (ping.Vessel + 1 >= tracks.Length)
        {
            Array.Resize(ref tracks, 2 * (ping.Vessel + 1));
        }

        ref var track = ref tracks[ping.Vessel + 1];
        var order =
            track.Count == 0 ? 1
            : ping.Vessel != PackedPing.Anonymous ? ping.Time.CompareTo(track.Held.Time)
            : (ping.Time, ping.Latitude, ping.Longitude).CompareTo(
                (track.Held.Time, track.Held.Latitude, track.Held.Longitude)
            );
        if (order == 0)
        {
            // Not-a-number sorts lowest, so of two copies this keeps one with a speed.
            Tally[(int)PingFate.Duplicate]++;
            track.Held = ping.CompareTo(track.Held) > 0 ? ping : track.Held;
        }
        else if (order > 0)
        {
            if (track.Count > 0)
            {
                Settle(track);
            }

            (track.Last, track.Held, track.Count) = (track.Held, ping, track.Count + 1);
        }

        return order >= 0;
    }

    private void Settle(in Track track)
    {
        ref readonly var ping = ref track.Held;
        var sinceLast =
            track.Count > 1 && ping.Vessel != PackedPing.Anonymous ? ping.Time - track.Last.Time : double.NaN;
        var seconds = ping.Elapsed >= 0 ? Math.Round(ping.Elapsed) : sinceLast;
        var speed = ping.Speed >= 0 ? ping.Speed : GeoGrid.Distance(track.Last, ping) / (sinceLast / 3600);
        var fate =
            hasSeason && !options.IsInSeason(ping.Time) ? PingFate.OutOfSeason
            : double.IsNaN(seconds) ? PingFate.First
            : seconds > longestGap ? PingFate.AfterGap
            : double.IsNaN(speed) ? PingFate.NoSpeed
            : speed > options.MaxSpeed + SpeedSlack ? PingFate.TooFast
            : speed < options.MinSpeed - SpeedSlack ? PingFate.TooSlow
            : PingFate.Fishing;
        Tally[(int)fate]++;
        DerivedTooFast += fate == PingFate.TooFast && !(ping.Speed >= 0) ? 1 : 0;
        if (fate == PingFate.Fishing)
        {
            DerivedSpeeds += ping.Speed >= 0 ? 0 : 1;
            Span = (Math.Min(Span.First, ping.Time), Math.Max(Span.Last, ping.Time));
            Map.Add(ping, seconds);
        }
    }

    private struct Track
    {
        public PackedPing Last;
        public PackedPing Held;
        public long Count;
    }
}
