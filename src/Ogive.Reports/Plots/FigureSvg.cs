using System.Globalization;
using System.Text;
using Ogive.Analyses.Results;
using Ogive.Reports.Fonts;
using Ogive.Wording;
using OxyPlot;

namespace Ogive.Reports.Plots;

/// <summary>
/// A figure as SVG that can stand inside a page. OxyPlot's own exporter writes clip-path ids, which clash between the
/// plots of one page, and style attributes, which a strict content security policy refuses and a dark theme cannot
/// override.
/// </summary>
internal static class FigureSvg
{
    /// <summary>A file of its own, on white, with its size in millimetres and the letters that it needs.</summary>
    public static string Document(Figure figure, Language language)
    {
        var drawing = FigureLayout.Draw(figure, language);
        var (width, height) = drawing.Millimetres;
        var fonts = drawing.Text.Select(text => FontFace(text.Face, text.IsBold, text.Words));
        var start = Markup.Of($"<style>{fonts}</style><rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>");
        var svg = Write(figure, drawing, language, Markup.Of($"width=\"{width}mm\" height=\"{height}mm\""), start);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{svg}\n";
    }

    /// <summary>For a page, whose own fonts it uses.</summary>
    public static Markup Inline(Figure figure, Language language) =>
        Markup.Join(
            new FigureLayout(figure)
                .Pages(language)
                .Select(part =>
                    Write(
                        figure,
                        part,
                        language,
                        Markup.Of($"width=\"{part.Width * part.Scale}\" height=\"{part.Height * part.Scale}\""),
                        null
                    )
                )
        );

    private static Markup FontFace(Typeface face, bool isBold, string words)
    {
        var source = $"url(data:font/ttf;base64,{Convert.ToBase64String(face.File.Subset(face.GlyphsOf(words)))})";
        return Markup.Trusted(
            $"@font-face{{font-family:{Typeface.Family};font-weight:{(isBold ? 700 : 400)};src:{source}}}"
        );
    }

    private static Markup Write(Figure figure, Drawing drawing, Language language, Markup size, Markup? start)
    {
        var kind = (figure.Panels.Count > 2 ? "plot grid" : "plot") + (figure.Look.Width is null ? "" : " sized");
        Markup[] attributes =
        [
            Markup.Of($" xmlns=\"http://www.w3.org/2000/svg\" class=\"{kind}\""),
            Markup.Of($" {size} viewBox=\"0 0 {drawing.Width} {drawing.Height}\""),
            Markup.Of($" role=\"img\" aria-label=\"{figure.Caption.In(language)}\""),
            Markup.Of($" font-family=\"{Typeface.Family}, Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\""),
        ];
        return Markup.Of($"<svg{attributes}>{start}{drawing.Shapes.Select(Write)}</svg>");
    }

    /// <summary>An inner viewport clips with no need of an id.</summary>
    private static Markup Write(Shape shape) =>
        shape switch
        {
            Outline(var corners, var isClosed, var paint) => Markup.Of(
                $"<{(isClosed ? "polygon" : "polyline")} points=\"{Coordinates(corners)}\"{Write(paint)}/>"
            ),
            Disc(var at, var radius, var paint) => Markup.Of(
                $"<circle cx=\"{at.X}\" cy=\"{at.Y}\" r=\"{radius}\"{Write(paint)}/>"
            ),
            Lettering text => Write(text),
            ClipStart { Frame: { Left: var x, Top: var y, Width: var w, Height: var h } } => Markup.Of(
                $"<svg x=\"{x}\" y=\"{y}\" width=\"{w}\" height=\"{h}\" viewBox=\"{x} {y} {w} {h}\">"
            ),
            ClipStart => Markup.Trusted("<svg overflow=\"visible\">"),
            Hints hints => Markup.Of($"<g fill=\"none\" pointer-events=\"all\">{hints.Places.Select(Hint)}</g>"),
            _ => Markup.Trusted("</svg>"),
        };

    private static Markup Hint((ScreenPoint At, string Words) hint) =>
        Markup.Of($"<circle cx=\"{hint.At.X}\" cy=\"{hint.At.Y}\" r=\"6\"><title>{hint.Words}</title></circle>");

    private static Markup Write(Lettering text)
    {
        var anchor = text.Share switch
        {
            0 => "start",
            1 => "end",
            _ => "middle",
        };
        Markup[] attributes =
        [
            Markup.Of($" x=\"{text.At.X}\" y=\"{text.At.Y + text.Drop}\" font-size=\"{text.Size}\""),
            Markup.Of($" text-anchor=\"{anchor}\" fill=\"{Hex(text.Colour)}\""),
            text.IsBold ? Markup.Trusted(" font-weight=\"bold\"") : Markup.Empty,
            text.Degrees == 0
                ? Markup.Empty
                : Markup.Of($" transform=\"rotate({text.Degrees} {text.At.X} {text.At.Y})\""),
        ];
        return Markup.Of($"<text{attributes}>{text.Words}</text>");
    }

    private static Markup Write(Paint paint)
    {
        var opacity = paint.Fill.A is > 0 and < 255 ? Markup.Of($" fill-opacity=\"{paint.Fill.A / 255.0}\"") : null;
        var edge = paint.Strokes
            ? Markup.Of($" stroke=\"{Hex(paint.Stroke)}\" stroke-width=\"{paint.Thickness}\"")
            : null;
        var dashes = paint.Dashes is { } lengths
            ? Markup.Of($" stroke-dasharray=\"{string.Join(' ', lengths.Select(length => Markup.Of($"{length}")))}\"")
            : null;
        return Markup.Of($" fill=\"{(paint.Fills ? Hex(paint.Fill) : "none")}\"{opacity}{edge}{dashes}");
    }

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    private static string Coordinates(ScreenPoint[] points)
    {
        var text = new StringBuilder();
        foreach (var point in points)
        {
            text.Append(CultureInfo.InvariantCulture, $"{point.X:0.#},{point.Y:0.#} ");
        }

        return text.ToString();
    }
}
