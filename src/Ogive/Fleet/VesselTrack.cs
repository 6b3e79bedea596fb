namespace Ogive.Fleet;

/// <summary>A ping with the seconds that it stands for, and its speed whether stated or worked out.</summary>
internal readonly record struct PingTime(PackedPing Ping, double Seconds, double Speed);

/// <summary>The end of one vessel's track, as its pings go by in time order.</summary>
internal struct VesselTrack
{
    public PackedPing Last;
    public PackedPing Held;

    /// <summary>No fishing vessel makes so many knots.</summary>
    private const double ImpossibleSpeed = 20;

    /// <summary>The miles by which a rounded position may be out.</summary>
    private const double Slack = 1;

    /// <summary>
    /// Towing to and fro also makes little way, so a speed from positions must be lower to count as still.
    /// </summary>
    private const double StillMadeGood = 0.2;

    private long jumps;
    private bool hasMoved;
    private double? usualInterval;

    /// <summary>The first and the latest of the pings since the held one that a filter passed over.</summary>
    private (long First, long Latest)? passedOver;

    public long Count { readonly get; private set; }

    /// <summary>The seconds that the held ping stands for; NaN if nothing came before it.</summary>
    public double StandsFor { readonly get; private set; }

    public double SecondsNearTows { readonly get; set; }

    public StillSpell? Spell { readonly get; set; }

    public readonly bool HasLast => Count > 1 && Held.Vessel != PackedPing.Anonymous;

    /// <summary>The knots from the last position to the held one.</summary>
    public readonly double SpeedMadeGood =>
        HasLast ? GeoGrid.Distance(Last, Held) / ((Held.Time - Last.Time) / 3600.0) : double.NaN;

    /// <summary>The share of its pings that it could not have reached from the one before.</summary>
    public readonly double JumpShare => Math.Min(1, (double)jumps / Count);

    /// <summary>A stray position makes two jumps, so it takes many to show two vessels.</summary>
    public readonly bool SeemsShared => jumps >= 10 && JumpShare >= 0.05;

    private readonly bool IsInSamePlace => Held.Latitude == Last.Latitude && Held.Longitude == Last.Longitude;

    /// <summary>
    /// In port, some units repeat their last speed at sea. A position that stays the same shows that, unless it is
    /// rounded, or stands for a whole ground and never changes.
    /// </summary>
    private readonly bool IsMoored =>
        IsInSamePlace && hasMoved && !(IsRounded(Held.Latitude) && IsRounded(Held.Longitude));

    /// <summary>Whether a ping comes before the held one, is a duplicate of it, or comes after.</summary>
    public readonly int Order(in PackedPing ping) =>
        ping.Time < passedOver?.Latest ? -1
        : Count == 0 ? 1
        : ping.Vessel != PackedPing.Anonymous ? ping.Time.CompareTo(Held.Time)
        : (ping.Time, ping.Latitude, ping.Longitude).CompareTo((Held.Time, Held.Latitude, Held.Longitude));

    /// <summary>Whether the held ping shows no way on. </summary>
    public readonly bool IsStill(double idleSpeed) =>
        HasLast && (Held.HasSpeed ? Held.Speed < idleSpeed || IsMoored : SpeedMadeGood < StillMadeGood);

    /// <summary>
    /// Takes the next ping. After pings that a filter passed over, it stands for no more than its usual interval: the
    /// rest of the time was theirs.
    /// </summary>
    public void Hold(in PackedPing ping, double longestGap)
    {
        Last = Held;
        Held = ping;
        Count++;
        var interval = HasLast ? ping.Time - Last.Time : double.NaN;
        var isUnbroken = !(passedOver?.First < ping.Time);
        StandsFor = isUnbroken ? interval : Math.Min(interval, usualInterval ?? interval);
        usualInterval = isUnbroken && interval <= longestGap ? interval : usualInterval;
        passedOver = null;
        hasMoved = hasMoved || (HasLast && !IsInSamePlace);

        // A stated elapsed time is right whoever else has the name.
        jumps += HasLast && !(ping.Elapsed >= 0) && IsOutOfReach(Last, ping) ? 1 : 0;
    }

    /// <summary>
    /// Takes a second ping for the same moment. Not-a-number sorts lowest, so one with a speed is kept.
    /// </summary>
    public void Repeat(in PackedPing ping)
    {
        jumps += IsOutOfReach(Held, ping) ? 1 : 0;
        Held = ping.CompareTo(Held) > 0 ? ping : Held;
    }

    /// <summary>Notes the time of a ping that a filter passed over. False when it is out of order.</summary>
    public bool TryPassOver(long time)
    {
        if (time < passedOver?.Latest || (Count > 0 && time < Held.Time))
        {
            return false;
        }

        passedOver = Count == 0 || time > Held.Time ? (passedOver?.First ?? time, time) : passedOver;
        return true;
    }

    /// <summary>
    /// To a whole or half minute, or hundredth of a degree, all of which are steps of a six-hundredth.
    /// </summary>
    private static bool IsRounded(double degrees) => Math.Abs(Math.IEEERemainder(600 * degrees, 1)) < 0.04;

    private static bool IsOutOfReach(in PackedPing from, in PackedPing to) =>
        !GeoGrid.AreWithin(from, to, Slack + (ImpossibleSpeed / 3600 * (to.Time - from.Time)));
}
