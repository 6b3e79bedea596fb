using System.Numerics;

namespace Ogive.Patches;

/// <summary>A tow as straight strips, under a tree of boxes that finds those near any ground.</summary>
internal sealed class TowPath
{
    /// <summary>
    /// Fixes within so many gear widths of each other are averaged, lest their jitter lengthen the tow.
    /// </summary>
    public const double WidthsAveraged = 2;

    /// <summary>Node 1 is the root, node n has 2n and 2n + 1 under it, and the last half are the strips.</summary>
    private readonly Extents[] tree;

    private TowPath(Strip[] strips)
    {
        Strips = strips;
        tree = new Extents[2 * BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, strips.Length))];
        for (var node = tree.Length - 1; node > 0; node--)
        {
            var leaf = node - (tree.Length / 2);
            tree[node] =
                leaf < 0 ? tree[2 * node].With(tree[(2 * node) + 1])
                : leaf < strips.Length ? strips[leaf].Extents
                : Extents.None;
            Length += leaf >= 0 && leaf < strips.Length ? strips[leaf].Length : 0;
        }
    }

    public Strip[] Strips { get; }

    public double Length { get; }

    public static TowPath Of(IReadOnlyList<Position> track, double width) =>
        Through(Smoothed(track, WidthsAveraged * width), width / 2);

    /// <summary>The tow with its ends moved, and the positions between them in proportion.</summary>
    public TowPath Moved(Position atStart, Position atEnd)
    {
        if (Strips.Length == 0)
        {
            return this;
        }

        Position Shifted(Position place, double share) =>
            new(place.X + double.Lerp(atStart.X, atEnd.X, share), place.Y + double.Lerp(atStart.Y, atEnd.Y, share));
        var (places, towed) = (new List<Position>(Strips.Length + 1) { Shifted(Strips[0].From, 0) }, 0.0);
        foreach (var strip in Strips)
        {
            towed += strip.Length;
            places.Add(Shifted(strip.To, towed / Length));
        }

        return Through(places, Strips[0].HalfWidth);
    }

    /// <summary>Adds to a list those of its first so many strips whose boxes meet another.</summary>
    public void FindNear(in Extents box, int first, List<Strip> found, int node = 1)
    {
        if (!tree[node].Meets(box))
        {
            return;
        }

        var leaf = node - (tree.Length / 2);
        if (leaf < 0)
        {
            FindNear(box, first, found, 2 * node);
            FindNear(box, first, found, (2 * node) + 1);
        }
        else if (leaf < first)
        {
            found.Add(Strips[leaf]);
        }
    }

    private static TowPath Through(List<Position> places, double halfWidth)
    {
        var strips = new List<Strip>(places.Count);
        for (var i = 1; i < places.Count; i++)
        {
            if (places[i - 1].DistanceTo(places[i]) is var length and > 0)
            {
                strips.Add(new(places[i - 1], places[i], length, halfWidth));
            }
        }

        return new([.. strips]);
    }

    /// <summary>
    /// The two ends stand for the fixes close to them. Between them, each run of close fixes is its mean.
    /// </summary>
    private static List<Position> Smoothed(IReadOnlyList<Position> track, double reach)
    {
        var (next, last) = (1, track.Count - 2);
        while (next <= last && track[next].DistanceTo(track[0]) < reach / 2)
        {
            next++;
        }

        while (next <= last && track[last].DistanceTo(track[^1]) < reach / 2)
        {
            last--;
        }

        List<Position> places = [track[0]];
        while (next <= last)
        {
            var (first, x, y) = (next, 0.0, 0.0);
            for (; next <= last && track[next].DistanceTo(track[first]) < reach; next++)
            {
                (x, y) = (x + track[next].X, y + track[next].Y);
            }

            places.Add(new(x / (next - first), y / (next - first)));
        }

        places.Add(track[^1]);
        return places;
    }
}
