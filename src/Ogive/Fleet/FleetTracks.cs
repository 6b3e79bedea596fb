using Ogive.Depletion;
using PingBatches = System.Collections.Generic.IEnumerable<System.ReadOnlyMemory<Ogive.Fleet.PackedPing>>;

namespace Ogive.Fleet;

/// <summary>
/// Cleans pings that come in time order for each vessel, and adds the fishing among them to a map. On the way it
/// gathers what <see cref="FleetAudit"/> holds the assumptions against.
/// </summary>
/// <param name="season">The tows and settings.</param>
/// <param name="sameAs">For each vessel that is another under a second name, that other.</param>
internal sealed class FleetTracks(SampledSeason season, Dictionary<int, int> sameAs)
{
    /// <summary>A limit of 5.3 knots must keep a speed of 5.3 that has been through single precision.</summary>
    private const double SpeedSlack = 1e-5;

    private readonly FleetOptions options = season.Options;
    private readonly double longestGap = season.Options.MaxGap.TotalSeconds;
    private readonly bool hasSeason = (season.Options.Start ?? season.Options.End) is not null;

    /// <summary>A deck limit is itself an allowance for lying to, which must not be made twice.</summary>
    private readonly double longestIdle = season.Options.DeckLimit is null
        ? season.Options.MaxIdle.TotalSeconds
        : double.PositiveInfinity;
    private readonly PingSample sample = new();
    private VesselTrack[] tracks = new VesselTrack[16];

    public SampledSeason Season { get; } = season;

    public EffortMap Map { get; } = new(season);

    public SpeedProfile Speeds { get; } = new(season.Options);

    public FishingCalendar Calendar { get; } = new(season);

    /// <summary>The number of pings with each <see cref="PingFate"/>.</summary>
    public long[] Tally { get; } = new long[(int)PingFate.Fishing + 1];

    /// <summary>The fishing pings whose speed came from their positions.</summary>
    public long DerivedSpeeds { get; private set; }

    /// <summary>The pings that such a speed showed as too fast.</summary>
    public long DerivedTooFast { get; private set; }

    /// <summary>The seconds near the sampled tows that were left out as lying to.</summary>
    public double IdleSeconds { get; private set; }

    /// <summary>The times of the first and last fishing.</summary>
    public (long First, long Last) Span { get; private set; } = (long.MaxValue, long.MinValue);

    public int Vessels => tracks.Skip(1).Count(track => track.Count > 0);

    /// <summary>The names that were taken for other vessels'.</summary>
    public int SecondNames => sameAs.Count;

    /// <summary>The same pings with more names joined, where some vessels only seem to be one.</summary>
    public FleetTracks? IfJoined { get; private set; }

    /// <summary>The vessels that are so often in two places at once that each must be several.</summary>
    public IEnumerable<VesselTrack> Shared => tracks.Where(track => track.SeemsShared);

    /// <summary>
    /// Reads a fleet's pings once, unless a vessel's are out of time order or a vessel has two names. They are then
    /// read again, sorted or with the names joined.
    /// </summary>
    /// <param name="season">The tows and settings.</param>
    /// <param name="pings">The pings in batches, of which each is done with before the next is asked for.</param>
    /// <param name="sort">Puts such batches in order.</param>
    public static FleetTracks Read(SampledSeason season, PingBatches pings, Func<PingBatches, PingBatches> sort)
    {
        FleetTracks Joining(IEnumerable<TwinNames> twins) =>
            TryRead(new(season, TwinNames.Join(twins)), pings)
            ?? TryRead(new(season, TwinNames.Join(twins)), sort(pings))
            ?? throw new InvalidOperationException("The pings were not sorted.");

        var asNamed = Joining([]);
        var twins = TwinNames.Among(asNamed.sample.Tracks(), asNamed.Calendar.Silences, season.Options.MaxSpeed);
        var copies = twins.FindAll(twin => twin.IsCopy);
        var tracks = copies.Count > 0 ? Joining(copies) : asNamed;
        tracks.IfJoined = TwinNames.Join(twins).Count > tracks.SecondNames ? Joining(twins) : null;
        return tracks;
    }

    private static FleetTracks? TryRead(FleetTracks tracks, PingBatches pings)
    {
        foreach (var batch in tracks.Map.IsTooLarge ? [] : pings)
        {
            tracks.options.Uncertainty.Cancellation.ThrowIfCancellationRequested();
            foreach (ref readonly var ping in batch.Span)
            {
                if (!(tracks.SecondNames == 0 ? tracks.TryAdd(ping) : tracks.TryAdd(tracks.Renamed(ping))))
                {
                    return null;
                }
            }
        }

        foreach (ref var track in tracks.tracks.AsSpan())
        {
            if (track.Count > 0)
            {
                tracks.Settle(ref track);
                tracks.EndSpell(ref track);
            }
        }

        return tracks;
    }

    private PackedPing Renamed(in PackedPing ping) =>
        ping with
        {
            Vessel = sameAs.GetValueOrDefault(ping.Vessel, ping.Vessel),
        };

    private ref VesselTrack TrackOf(int vessel)
    {
        if (vessel + 1 >= tracks.Length)
        {
            Array.Resize(ref tracks, 2 * (vessel + 1));
        }

        return ref tracks[vessel + 1];
    }

    /// <summary>
    /// A ping is held until the vessel's next one, in case a duplicate follows. False when it is out of order.
    /// </summary>
    private bool TryAdd(in PackedPing ping)
    {
        if (!PackedPing.IsOnEarth(ping.Latitude, ping.Longitude))
        {
            Tally[(int)ping.Fault]++;
            var marksTime = ping.Fault == PingFate.NotChosen && ping.Vessel != PackedPing.Anonymous;
            return !marksTime || TrackOf(ping.Vessel).TryPassOver(ping.Time);
        }

        ref var track = ref TrackOf(ping.Vessel);
        var order = track.Order(ping);
        if (order == 0)
        {
            Tally[(int)PingFate.Duplicate]++;
            track.Repeat(ping);
        }
        else if (order > 0)
        {
            if (track.Count > 0)
            {
                Settle(ref track);
            }

            track.Hold(ping, longestGap);
        }

        return order >= 0;
    }

    private void Settle(ref VesselTrack track)
    {
        ref readonly var ping = ref track.Held;
        var seconds = ping.Elapsed >= 0 ? Math.Round(ping.Elapsed) : track.StandsFor;
        var speed = ping.HasSpeed ? ping.Speed : track.SpeedMadeGood;
        var fate =
            hasSeason && !options.IsInSeason(ping.Time) ? PingFate.OutOfSeason
            : double.IsNaN(seconds) ? PingFate.First
            : seconds > longestGap ? PingFate.AfterGap
            : double.IsNaN(speed) ? PingFate.NoSpeed
            : speed > options.MaxSpeed + SpeedSlack ? PingFate.TooFast
            : speed < options.MinSpeed - SpeedSlack ? PingFate.TooSlow
            : PingFate.Fishing;
        if (fate == PingFate.Fishing && track.IsStill(Speeds.Idle))
        {
            ContinueSpell(ref track, new(ping, seconds, speed));
            return;
        }

        EndSpell(ref track);
        if (fate == PingFate.Fishing)
        {
            Fish(ref track, new(ping, seconds, speed));
        }
        else
        {
            Drop(track, fate, seconds);
        }
    }

    private void Fish(ref VesselTrack track, in PingTime time)
    {
        Tally[(int)PingFate.Fishing]++;
        DerivedSpeeds += time.Ping.HasSpeed ? 0 : 1;
        Span = (Math.Min(Span.First, time.Ping.Time), Math.Max(Span.Last, time.Ping.Time));
        if (Map.Add(time.Ping, time.Seconds))
        {
            track.SecondsNearTows += time.Seconds;
            Speeds.Add(time);
            Calendar.Add(time.Ping.Time, time.Seconds);
            sample.Add(time.Ping);
        }
    }

    private void Drop(in VesselTrack track, PingFate fate, double seconds)
    {
        ref readonly var last = ref track.Last;
        ref readonly var ping = ref track.Held;
        Tally[(int)fate]++;
        if (fate == PingFate.TooFast)
        {
            DerivedTooFast += ping.HasSpeed ? 0 : 1;
            Speeds.JustTooFast += Speeds.IsJustTooFast(ping.Speed) && Map.IsNearTows(ping) ? seconds : 0;
        }
        else if (fate == PingFate.AfterGap && track.HasLast)
        {
            var steamedOutAndBack = last.Speed > options.MaxSpeed && ping.Speed > options.MaxSpeed;
            Calendar.Add(
                new(
                    ping.Vessel,
                    last.Time,
                    ping.Time,
                    !steamedOutAndBack && Map.IsNearTows(last) && Map.IsNearTows(ping)
                )
            );
        }
    }

    /// <summary>
    /// Still pings wait until their spell has ended as a pause in fishing, or has lasted too long for one.
    /// </summary>
    private void ContinueSpell(ref VesselTrack track, in PingTime time)
    {
        if (track.SpeedMadeGood > 2 * Speeds.Idle)
        {
            EndSpell(ref track);
        }

        var spell = track.Spell ??= new();
        spell.Add(time);
        if (double.IsPositiveInfinity(longestIdle))
        {
            EndSpell(ref track);
        }
        else if (spell.IsLongerThan(longestIdle))
        {
            foreach (var idle in spell.Waiting)
            {
                Tally[(int)PingFate.LyingTo]++;
                IdleSeconds += Map.IsNearTows(idle.Ping) ? idle.Seconds : 0;
            }

            spell.Waiting.Clear();
        }
    }

    private void EndSpell(ref VesselTrack track)
    {
        if (track.Spell is { IsUnderWay: true } spell)
        {
            foreach (var pause in spell.Waiting)
            {
                Fish(ref track, pause);
            }

            spell.End();
        }
    }
}
