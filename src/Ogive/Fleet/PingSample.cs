using System.Numerics;

namespace Ogive.Fleet;

/// <summary>
/// All the fishing pings of some quarter-days spread over the season, so that vessels can be set side by side. Whenever
/// it is full, half of its quarter-days go. Which ones remain does not depend on the order of the pings.
/// </summary>
internal sealed class PingSample
{
    private const int Most = 1 << 15;
    private const long Window = 6 * 3600;

    private readonly List<PackedPing> pings = [];
    private int halvings;

    public static long WindowOf(long time) => time / Window;

    public void Add(in PackedPing ping)
    {
        if (ping.Vessel != PackedPing.Anonymous && IsKept(ping.Time))
        {
            pings.Add(ping);
            while (pings.Count > Most)
            {
                halvings++;
                pings.RemoveAll(each => !IsKept(each.Time));
            }
        }
    }

    /// <summary>Each vessel's pings, which came in time order.</summary>
    public List<PackedPing[]> Tracks() => [.. pings.GroupBy(ping => ping.Vessel).Select(track => track.ToArray())];

    /// <summary>Multiples of the golden ratio spread evenly, and fall in step with no time of day.</summary>
    private bool IsKept(long time) =>
        BitOperations.LeadingZeroCount(unchecked((ulong)WindowOf(time) * 0x9E3779B97F4A7C15)) >= halvings;
}
