using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using Ogive.Reports.Fonts;
using Ogive.Reports.Plots;
using OxyPlot;

namespace Ogive.Reports.Printing;

/// <summary>A figure as a PNG that knows its size on paper.</summary>
internal sealed class FigurePng
{
    public const double PrintResolution = 300;

    /// <summary>A grid of hundreds of hauls gets fewer dots to the inch, and does not exhaust the memory.</summary>
    private const double MostPixels = 4e7;

    private static readonly uint[] Remainders =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(start =>
                Enumerable.Range(0, 8).Aggregate((uint)start, (bits, _) => (bits >> 1) ^ ((bits & 1) * 0xedb88320))
            ),
    ];

    private readonly Raster raster;
    private readonly float scale;
    private readonly Dictionary<(Typeface, int), List<Vector2[]>> glyphs = [];

    private FigurePng(Drawing drawing, double scale) =>
        (raster, this.scale) = (
            new((int)Math.Round(drawing.Width * scale), (int)Math.Round(drawing.Height * scale)),
            (float)scale
        );

    public static void Write(Drawing drawing, double dotsToTheInch, Stream stream)
    {
        var scale = Math.Min(
            drawing.Scale * dotsToTheInch / Drawing.PixelsToTheInch,
            Math.Sqrt(MostPixels / (drawing.Width * drawing.Height))
        );
        var picture = new FigurePng(drawing, scale);
        foreach (var shape in drawing.Shapes)
        {
            picture.Draw(shape);
        }

        var toTheMetre = Number((int)Math.Round(1000 * Drawing.PixelsToTheMillimetre * scale / drawing.Scale));
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            packer.Write(picture.raster.Rows);
        }

        stream.Write([0x89, .. "PNG\r\n\u001a\n"u8]);
        WriteChunk(
            [.. "IHDR"u8, .. Number(picture.raster.Width), .. Number(picture.raster.Height), 8, 2, 0, 0, 0],
            stream
        );
        WriteChunk([.. "pHYs"u8, .. toTheMetre, .. toTheMetre, 1], stream);
        WriteChunk([.. "IDAT"u8, .. packed.ToArray()], stream);
        WriteChunk([.. "IEND"u8], stream);
    }

    private static byte[] Number(int value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, value);
        return bytes;
    }

    /// <summary>A chunk starts with its four-letter name, and is written between its length and its CRC-32.</summary>
    private static void WriteChunk(byte[] chunk, Stream stream)
    {
        var check = uint.MaxValue;
        foreach (var part in chunk)
        {
            check = Remainders[(check ^ part) & 0xff] ^ (check >> 8);
        }

        stream.Write([.. Number(chunk.Length - 4), .. chunk, .. Number((int)~check)]);
    }

    private Vector2 Place(ScreenPoint point) => scale * new Vector2((float)point.X, (float)point.Y);

    private void Draw(Shape shape)
    {
        switch (shape)
        {
            case Outline { Corners.Length: > 1 } outline:
                Draw(Array.ConvertAll(outline.Corners, Place), outline.IsClosed, outline.Paint);
                break;
            case Disc disc when double.IsFinite(disc.Radius):
                Draw(Pen.Circle(Place(disc.Centre), scale * (float)disc.Radius), isClosed: true, disc.Paint);
                break;
            case Lettering text:
                raster.Fill(Outlines(text), text.Colour);
                break;
            case ClipStart { Frame: { } frame }:
                raster.Frame = new(scale * frame.Left, scale * frame.Top, scale * frame.Width, scale * frame.Height);
                break;
            case ClipEnd:
                raster.Frame = null;
                break;
            default:
                break;
        }
    }

    private void Draw(Vector2[] corners, bool isClosed, Paint paint)
    {
        if (paint.Fills)
        {
            raster.Fill([corners], paint.Fill);
        }

        if (paint.Strokes)
        {
            List<Vector2> line = isClosed ? [.. corners, .. corners.Take(2)] : [.. corners];
            var pieces = paint.Dashes is { } dashes
                ? Pen.Dashes(line, Array.ConvertAll(dashes, length => scale * (float)length))
                : [line];
            raster.Fill(pieces.SelectMany(piece => Pen.Stroke(piece, scale * (float)paint.Thickness)), paint.Stroke);
        }
    }

    private IEnumerable<Vector2[]> Outlines(Lettering text)
    {
        var (x, y, cos, sin) = text.Baseline();
        var size = scale * (float)text.Size;
        var (pen, along, up) = (
            Place(new(x, y)),
            size * new Vector2((float)cos, (float)sin),
            size * new Vector2((float)sin, (float)-cos)
        );
        foreach (var glyph in text.Face.GlyphsOf(text.Words))
        {
            var contours = glyphs.TryGetValue((text.Face, glyph), out var known)
                ? known
                : glyphs[(text.Face, glyph)] = GlyphOutline.Of(text.Face.File, glyph);
            foreach (var contour in contours)
            {
                yield return Array.ConvertAll(contour, point =>
                    pen + (((point.X * along) + (point.Y * up)) / Typeface.UnitsToTheEm)
                );
            }

            pen += along * (float)text.Face.Advance(glyph);
        }
    }
}
