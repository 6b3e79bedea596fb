using System.Runtime.InteropServices;

namespace Ogive.Patches;

/// <summary>
/// Finds how much of each tow's ground had been swept before, and how often. Lines are run down the length of each
/// strip, and cut exactly by the earlier strips. There is no grid, so a tow's length costs neither time nor memory.
/// </summary>
internal sealed class Overlaps
{
    /// <summary>The lines across a straight tow. A track has fewer in each of its strips.</summary>
    private const int Lines = 48;

    /// <summary>The lines in all of a tow, for a rough measure that is to be repeated.</summary>
    private const int RoughLines = 8;

    /// <summary>Steps of this share, taken round and round, spread more evenly than any other.</summary>
    private const double Golden = 0.6180339887498949;

    private readonly TowPath[] paths;
    private readonly List<Strip> near = [];
    private readonly List<double> entries = [];
    private readonly List<double> exits = [];
    private readonly List<double> areas = [];
    private double phase;

    private Overlaps(TowPath[] paths, double phase) => (this.paths, this.phase) = (paths, phase);

    /// <summary>For each tow, the square metres that had been swept never, once, twice and so on.</summary>
    public static double[][] Of(TowPath[] paths, CancellationToken cancellation)
    {
        var work = new Overlaps(paths, 0.5);
        return work.ForEachTow(work.Measure, cancellation);
    }

    /// <summary>The same from a few lines, placed at random. It is right on average.</summary>
    public static double[][] Roughly(TowPath[] paths, Random random)
    {
        var work = new Overlaps(paths, random.NextDouble());
        return work.ForEachTow(work.Sample, CancellationToken.None);
    }

    private double[][] ForEachTow(Action<int> measure, CancellationToken cancellation)
    {
        var all = new double[paths.Length][];
        for (var tow = 0; tow < paths.Length; tow++)
        {
            cancellation.ThrowIfCancellationRequested();
            areas.Clear();
            measure(tow);
            all[tow] = [.. areas];
        }

        return all;
    }

    private void Measure(int tow)
    {
        var path = paths[tow];
        foreach (var (place, strip) in path.Strips.Index())
        {
            FindNear(tow, place);
            var lines = Math.Max(2, (int)Math.Ceiling(Lines * Math.Sqrt(strip.Length / path.Length)));
            var edges = Bands(strip.HalfWidth, lines, findsSides: path.Strips.Length == 1);
            var within = path.Strips.Length == 1 ? 0.5 : NextPhase();
            for (var band = 1; band < edges.Count; band++)
            {
                var width = edges[band] - edges[band - 1];
                AddLine(edges[band - 1] + (within * width), strip.Length, width);
            }
        }
    }

    /// <summary>
    /// Each line stands for an equal share of the tow, and lies in the strip at that share of its length.
    /// </summary>
    private void Sample(int tow)
    {
        var (path, within) = (paths[tow], NextPhase());
        var (place, passed, searched) = (0, 0.0, -1);
        for (var line = 0; line < RoughLines && path.Length > 0; line++)
        {
            while (passed + path.Strips[place].Length < (line + 0.5) / RoughLines * path.Length)
            {
                passed += path.Strips[place++].Length;
            }

            if (searched != place)
            {
                FindNear(tow, searched = place);
            }

            // Steps of three keep the place across the tow from following the place along it.
            var (strip, across) = (path.Strips[place], ((3 * line % RoughLines) + within) / RoughLines);
            var width = 2 * strip.HalfWidth;
            AddLine((across - 0.5) * width, strip.Length, width * path.Length / (RoughLines * strip.Length));
        }
    }

    private double NextPhase() => phase = (phase + Golden) % 1;

    /// <summary>The earlier strips that may cross one, in its own axes.</summary>
    private void FindNear(int tow, int place)
    {
        var strip = paths[tow].Strips[place];
        var (box, frame, kept) = (strip.Extents, strip.Frame, 0);
        near.Clear();
        for (var earlier = 0; earlier <= tow; earlier++)
        {
            paths[earlier].FindNear(box, earlier == tow ? place : int.MaxValue, near);
        }

        var own = new Extents(0, strip.Length, -strip.HalfWidth, strip.HalfWidth);
        for (var i = 0; i < near.Count; i++)
        {
            if (near[i].In(frame) is var other && other.Extents.Meets(own))
            {
                near[kept++] = other;
            }
        }

        CollectionsMarshal.SetCount(near, kept);
    }

    /// <summary>
    /// The edges of even bands across a strip. The side of a parallel strip is an edge too, as the count jumps there.
    /// </summary>
    private List<double> Bands(double halfWidth, int count, bool findsSides)
    {
        var (edges, step) = (new List<double>(count + 1), 2 * halfWidth / count);
        for (var edge = 0; edge <= count; edge++)
        {
            edges.Add((edge * step) - halfWidth);
        }

        foreach (var other in findsSides ? near : [])
        {
            var middle = (other.From.Y + other.To.Y) / 2;
            var side = middle - Math.CopySign(halfWidth, middle);
            if (Math.Abs(other.To.Y - other.From.Y) < step && Math.Abs(side) < halfWidth && !edges.Contains(side))
            {
                edges.Add(side);
            }
        }

        edges.Sort();
        return edges;
    }

    /// <summary>Shares a band's ground among the numbers of earlier strips over its line.</summary>
    private void AddLine(double across, double length, double width)
    {
        entries.Clear();
        exits.Clear();
        foreach (ref readonly var other in CollectionsMarshal.AsSpan(near))
        {
            var (enters, leaves) = other.Cut(across);
            if (enters < leaves && enters < length && leaves > 0)
            {
                entries.Add(Math.Max(enters, 0));
                exits.Add(Math.Min(leaves, length));
            }
        }

        entries.Sort();
        exits.Sort();
        var (entered, left, at) = (0, 0, 0.0);
        while (left < exits.Count)
        {
            var enters = entered < entries.Count && entries[entered] < exits[left];
            var next = enters ? entries[entered] : exits[left];
            Add(entered - left, (next - at) * width);
            (entered, left, at) = enters ? (entered + 1, left, next) : (entered, left + 1, next);
        }

        Add(0, (length - at) * width);
    }

    private void Add(int timesBefore, double area)
    {
        if (area > 0)
        {
            while (areas.Count <= timesBefore)
            {
                areas.Add(0);
            }

            areas[timesBefore] += area;
        }
    }
}
