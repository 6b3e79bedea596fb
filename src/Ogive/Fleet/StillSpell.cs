namespace Ogive.Fleet;

/// <summary>
/// A run of one vessel's pings with no way on: hauling if it is short, lying to or in port if it is long.
/// </summary>
internal sealed class StillSpell
{
    /// <summary>With pings hours apart, one or two could each have caught the vessel hauling.</summary>
    private const int FewestPings = 3;

    private long pings;
    private double start;
    private double end;

    /// <summary>Those of its pings whose fate is not settled.</summary>
    public List<PingTime> Waiting { get; } = [];

    public bool IsUnderWay => pings > 0;

    public void Add(in PingTime time)
    {
        (start, end) = (IsUnderWay ? start : time.Ping.Time - time.Seconds, time.Ping.Time);
        pings++;
        Waiting.Add(time);
    }

    public bool IsLongerThan(double seconds) => pings >= FewestPings && end - start > seconds;

    public void End()
    {
        pings = 0;
        Waiting.Clear();
    }
}
