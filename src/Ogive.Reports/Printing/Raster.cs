using System.Numerics;
using OxyPlot;

namespace Ogive.Reports.Printing;

/// <summary>A white picture on which polygons are filled, with smooth edges.</summary>
internal sealed class Raster
{
    /// <summary>
    /// Each row of pixels is crossed by this many lines, along which a pixel has <see cref="Steps"/>.
    /// </summary>
    private const int Lines = 4;
    private const int Steps = 256;
    private const int Full = Lines * Steps;

    /// <summary>Where edges cross lines: the line, then the place along it, then whether the edge runs down.</summary>
    private readonly List<long> crossings = [];

    /// <summary>For the row in hand, how much more of each pixel is covered than of the one before.</summary>
    private readonly int[] changes;

    public Raster(int width, int height)
    {
        (Width, Height, changes) = (width, height, new int[width + 2]);
        Rows = new byte[height * Stride];
        Rows.AsSpan().Fill(byte.MaxValue);
        for (var row = 0; row < height; row++)
        {
            Rows[row * Stride] = 0;
        }
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>The rows as PNG holds them: a zero, then the red, green and blue of each pixel.</summary>
    public byte[] Rows { get; }

    /// <summary>What may be drawn on; everything, if null.</summary>
    public OxyRect? Frame { get; set; }

    private int Stride => 1 + (3 * Width);

    /// <summary>Fills what the polygons wind round. Those that run the same way add up to one shape.</summary>
    public void Fill(IEnumerable<Vector2[]> polygons, OxyColor colour)
    {
        crossings.Clear();
        var frame = new OxyRect(0, 0, Width, Height).Intersect(Frame ?? new(0, 0, Width, Height));
        foreach (var corners in polygons)
        {
            for (var i = 0; i < corners.Length; i++)
            {
                Cross(corners[i], corners[(i + 1) % corners.Length], frame);
            }
        }

        crossings.Sort();
        var (winding, left, right) = (0, Width, 0);
        for (var i = 0; i < crossings.Count; i++)
        {
            var (row, (pixel, part)) = (RowOf(i), Math.DivRem((int)crossings[i] >> 1, Steps));
            var wasInside = winding != 0;
            winding += (crossings[i] & 1) == 1 ? 1 : -1;
            if (wasInside != (winding != 0))
            {
                changes[pixel] += (wasInside ? -1 : 1) * (Steps - part);
                changes[pixel + 1] += (wasInside ? -1 : 1) * part;
                (left, right) = (Math.Min(left, pixel), Math.Max(right, pixel + 1));
            }

            if (i + 1 == crossings.Count || RowOf(i + 1) != row)
            {
                Blend(row, left, right, colour);
                (left, right) = (Width, 0);
            }
        }
    }

    private int RowOf(int crossing) => (int)(crossings[crossing] >> 32) / Lines;

    private void Cross(Vector2 from, Vector2 to, OxyRect frame)
    {
        var (top, bottom) = from.Y < to.Y ? (from, to) : (to, from);
        var first = (int)Math.Ceiling((Math.Max(top.Y, frame.Top) * Lines) - 0.5);
        var end = (int)Math.Ceiling((Math.Min(bottom.Y, frame.Bottom) * Lines) - 0.5);
        var slope = ((double)bottom.X - top.X) / (bottom.Y - top.Y);
        for (var line = first; line < end; line++)
        {
            var x = Math.Clamp(top.X + ((((line + 0.5) / Lines) - top.Y) * slope), frame.Left, frame.Right);
            crossings.Add(((long)line << 32) + (2 * (long)(x * Steps)) + (from.Y < to.Y ? 1 : 0));
        }
    }

    private void Blend(int row, int left, int right, OxyColor colour)
    {
        var (pixels, cover) = (Rows, 0);
        var (red, green, blue, opacity) = (colour.R, colour.G, colour.B, colour.A);
        for (int x = left, at = (row * Stride) + 1 + (3 * left); x <= right; x++, at += 3)
        {
            cover += changes[x];
            changes[x] = 0;
            if (cover > 0)
            {
                var weight = cover * opacity / byte.MaxValue;
                pixels[at] += (byte)((red - pixels[at]) * weight / Full);
                pixels[at + 1] += (byte)((green - pixels[at + 1]) * weight / Full);
                pixels[at + 2] += (byte)((blue - pixels[at + 2]) * weight / Full);
            }
        }
    }
}
