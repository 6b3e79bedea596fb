using System.Globalization;
using System.Text;
using Ogive.Reports.Plots;
using OxyPlot;

namespace Ogive.Reports.Printing;

/// <summary>A figure as a PDF of one page of its own size: vectors, with real text in an embedded font.</summary>
internal sealed class FigurePdf
{
    /// <summary>How far a Bézier curve's handles reach along a quarter of a circle.</summary>
    private const double Handle = 0.5523;

    private readonly StringBuilder page = new();
    private readonly SortedSet<byte> opacities = [];

    public static void Write(Drawing drawing, string title, Stream stream)
    {
        var (figure, file) = (new FigurePdf(), new PdfFile());
        var scale = drawing.Scale / Drawing.PixelsToThePoint;
        var (width, height) = (drawing.Width * scale, drawing.Height * scale);
        figure.Add($"{scale:0.######} 0 0 {-scale:0.######} 0 {height:0.###} cm 1 j");
        foreach (var shape in drawing.Shapes)
        {
            figure.Draw(shape);
        }

        var fonts = string.Concat(
            drawing.Text.Select(text => $"/{text.Face.Name} {PdfFont.Embed(file, text.Face, text.Words)} ")
        );
        var states = string.Concat(
            figure.opacities.Select(alpha => PdfFile.Plain($"/A{alpha} << /ca {alpha / 255.0:0.###} >> "))
        );
        var content = file.AddStream(Encoding.ASCII.GetBytes(figure.page.ToString()));
        file.Write(
            PdfFile.Plain($"/MediaBox [0 0 {width:0.###} {height:0.###}] /Contents {content}")
                + $" /Resources << /Font << {fonts}>> /ExtGState << {states}>> >>",
            title,
            stream
        );
    }

    private void Add(FormattableString operators) =>
        page.Append(operators.ToString(CultureInfo.InvariantCulture)).Append('\n');

    private void Draw(Shape shape)
    {
        switch (shape)
        {
            case Outline { Corners: [var first, .. var rest] } outline:
                Prepare(outline.Paint);
                Add($"{first.X:0.##} {first.Y:0.##} m");
                Array.ForEach(rest, corner => Add($"{corner.X:0.##} {corner.Y:0.##} l"));
                Finish(outline.Paint, outline.IsClosed);
                break;
            case Disc disc when (disc.Paint.Fills || disc.Paint.Strokes) && double.IsFinite(disc.Radius):
                Prepare(disc.Paint);
                Trace(disc);
                Finish(disc.Paint, isClosed: true);
                break;
            case Lettering text:
                Draw(text);
                break;
            case ClipStart { Frame: { } frame }:
                Add($"q {frame.Left:0.##} {frame.Top:0.##} {frame.Width:0.##} {frame.Height:0.##} re W n");
                break;
            case ClipStart or ClipEnd:
                Add($"{(shape is ClipStart ? 'q' : 'Q')}");
                break;
            default:
                break;
        }
    }

    private void Trace(Disc disc)
    {
        var (x, y, dx, dy) = (disc.Centre.X, disc.Centre.Y, disc.Radius, 0.0);
        Add($"{x + dx:0.##} {y:0.##} m");
        for (var quarter = 0; quarter < 4; quarter++)
        {
            Add($"{x + dx - (Handle * dy):0.##} {y + dy + (Handle * dx):0.##}");
            (dx, dy) = (-dy, dx);
            Add($"{x + dx + (Handle * dy):0.##} {y + dy - (Handle * dx):0.##} {x + dx:0.##} {y + dy:0.##} c");
        }
    }

    private void Draw(Lettering text)
    {
        var (x, y, cos, sin) = text.Baseline();
        var glyphs = string.Concat(text.Face.GlyphsOf(text.Words).Select(glyph => $"{glyph:X4}"));
        SetFill(text.Colour);
        Add($"BT /{text.Face.Name} {text.Size:0.##} Tf");
        Add($"{cos:0.####} {sin:0.####} {sin:0.####} {-cos:0.####} {x:0.##} {y:0.##} Tm <{glyphs}> Tj ET");
    }

    private void Prepare(Paint paint)
    {
        if (paint.Fills)
        {
            SetFill(paint.Fill);
        }

        if (paint.Strokes)
        {
            var dashes = string.Join(' ', (paint.Dashes ?? []).Select(length => PdfFile.Plain($"{length:0.##}")));
            SetColour(paint.Stroke, "G", "RG");
            Add($"{paint.Thickness:0.##} w [{dashes}] 0 d");
        }
    }

    private void Finish(Paint paint, bool isClosed) =>
        Add($"{(isClosed ? "h " : "")}{(!paint.Fills ? 'S' : paint.Strokes ? 'B' : 'f')}");

    private void SetFill(OxyColor colour)
    {
        opacities.Add(colour.A);
        Add($"/A{colour.A} gs");
        SetColour(colour, "g", "rg");
    }

    /// <summary>A grey is written as one, so that a printer uses black ink alone for it.</summary>
    private void SetColour(OxyColor colour, string grey, string mixed)
    {
        var (red, green, blue) = (colour.R / 255.0, colour.G / 255.0, colour.B / 255.0);
        Add(
            red == green && green == blue
                ? (FormattableString)$"{red:0.###} {grey}"
                : $"{red:0.###} {green:0.###} {blue:0.###} {mixed}"
        );
    }
}
