using System.Runtime.CompilerServices;

namespace Ogive.Fleet;

/// <summary>
/// A node of the grid, and the fishing around it. Time is summed by ring, so that one reading of the pings serves every
/// radius of the sweep, and by slot between sampled tows, so that memory does not grow with the pings. The sums are of
/// whole seconds, and so exact in any order.
/// </summary>
internal sealed class GridNode
{
    /// <summary>
    /// The sweep's radii run from 13 to 28 nineteenths of the chosen one: 1.3 to 2.8 nm about the usual 1.9.
    /// </summary>
    public const int Rings = 16;

    public const int ChosenRing = 6;

    private const int FirstStep = 13;

    /// <summary>One more ring takes what falls outside, which spares the innermost loop a branch.</summary>
    private const int Stride = Rings + 1;

    private const int Sectors = 2 * FishedCircle.Quadrants;

    private readonly double east;
    private readonly double north;
    private readonly List<(int Tow, int Ring)> tows = [];
    private double[] bySector = [];
    private long[] times = [];
    private double[] bySlot = [];
    private int slot;
    private long slotStart;
    private long slotEnd;

    public GridNode(int x, int y, GeoGrid grid, double radius)
    {
        (X, Y) = (x, y);
        north = (FirstStep + ChosenRing) * grid.Spacing / radius;
        east = north * grid.Stretch(y);
    }

    public int X { get; }

    public int Y { get; }

    /// <summary>The outer radius of a ring, over the chosen radius.</summary>
    public static double Reach(int ring) => (double)(FirstStep + ring) / (FirstStep + ChosenRing);

    /// <summary>The smallest ring that holds a place; <see cref="Rings"/> if none does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RingOf(double x, double y)
    {
        var (dx, dy) = ((x - X) * east, (y - Y) * north);
        var ring = double.ConvertToIntegerNative<int>(Math.Sqrt((dx * dx) + (dy * dy))) - (FirstStep - 1);

        // Clamped with masks, as the branches could not be predicted.
        ring = (ring & ~(ring >> 31)) - Rings;
        return (ring & (ring >> 31)) + Rings;
    }

    /// <summary>Notes a tow. They come in time order.</summary>
    public void Sample(int tow, int ring) => tows.Add((tow, ring));

    /// <summary>Makes it ready for pings, once it has all its tows.</summary>
    public void Open(long[] towTimes)
    {
        times = [.. tows.Select(each => towTimes[each.Tow])];
        (bySector, bySlot) = (new double[Sectors * Stride], new double[(times.Length + 1) * Stride]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double x, double y, long time, int half, double seconds)
    {
        if (time <= slotStart || time > slotEnd)
        {
            Seek(time);
        }

        var ring = RingOf(x, y);
        var quadrant = (x >= X ? 1 : 0) + (2 * (y >= Y ? 1 : 0));
        bySector[(((FishedCircle.Quadrants * half) + quadrant) * Stride) + ring] += seconds;
        bySlot[(slot * Stride) + ring] += seconds;
    }

    /// <summary>The cell out to a ring.</summary>
    public FishedCircle Within(int ring)
    {
        double Seconds(double[] sums, int row)
        {
            var seconds = 0.0;
            foreach (var part in sums.AsSpan(row * Stride, ring + 1))
            {
                seconds += part;
            }

            return seconds;
        }

        var (inside, before, total) = (new List<int>(), new List<double>(), 0.0);
        for (var i = 0; i < tows.Count; i++)
        {
            total += Seconds(bySlot, i);
            if (tows[i].Ring <= ring)
            {
                inside.Add(tows[i].Tow);
                before.Add(total / 60);
            }
        }

        return new(
            this,
            ring,
            [.. inside],
            [.. before],
            [.. Enumerable.Range(0, Sectors).Select(sector => Seconds(bySector, sector) / 60)]
        );
    }

    /// <summary>The number of some ordered times that come before a time.</summary>
    public static int CountBefore(long[] ordered, long time)
    {
        var (low, high) = (0, ordered.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = ordered[middle] < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Seek(long time)
    {
        slot = CountBefore(times, time);
        (slotStart, slotEnd) = (
            slot > 0 ? times[slot - 1] : long.MinValue,
            slot < times.Length ? times[slot] : long.MaxValue
        );
    }
}
