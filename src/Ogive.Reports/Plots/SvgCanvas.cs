using System.Globalization;
using System.Text;
using OxyPlot;

namespace Ogive.Reports.Plots;

/// <summary>
/// Lets OxyPlot draw into SVG that can stand inside a page. OxyPlot's own exporter writes clip-path ids, which clash
/// between the plots of one page, and style attributes, which a strict content security policy refuses and a dark theme
/// cannot override.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    /// <summary>The mean width of a letter over its size. Measuring this way needs no fonts on the machine.</summary>
    private const double LetterWidth = 0.55;

    private readonly List<Markup> pieces = [];

    public SvgCanvas() => RendersToScreen = false;

    public Markup Drawing => Markup.Join(pieces);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        var dashes = dashArray is null
            ? null
            : Markup.Of($" stroke-dasharray=\"{dashArray[0] * Math.Max(thickness, 1.2)} {3.5}\"");
        if (stroke.IsVisible() && thickness > 0)
        {
            pieces.Add(
                Markup.Of(
                    $"<polyline "
                        + $"points=\"{Coordinates(points)}\"{Paint(OxyColors.Undefined, stroke, thickness)}{dashes}/>"
                )
            );
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (fill.IsVisible() || (stroke.IsVisible() && thickness > 0))
        {
            pieces.Add(Markup.Of($"<polygon points=\"{Coordinates(points)}\"{Paint(fill, stroke, thickness)}/>"));
        }
    }

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) =>
        pieces.Add(
            Markup.Of(
                $"<circle cx=\"{rect.Center.X}\" cy=\"{rect.Center.Y}\" "
                    + $"r=\"{rect.Width / 2}\"{Paint(fill, stroke, thickness)}/>"
            )
        );

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        var anchor = horizontalAlignment switch
        {
            HorizontalAlignment.Left => "start",
            HorizontalAlignment.Center => "middle",
            _ => "end",
        };
        var baseline =
            fontSize
            * verticalAlignment switch
            {
                VerticalAlignment.Top => 0.9,
                VerticalAlignment.Middle => 0.35,
                _ => -0.25,
            };
        var turn = rotation == 0 ? null : Markup.Of($" transform=\"rotate({rotation} {p.X} {p.Y})\"");
        var weight = fontWeight > FontWeights.Normal ? Markup.Trusted(" font-weight=\"bold\"") : null;
        pieces.Add(
            Markup.Of(
                $"<text x=\"{p.X}\" y=\"{p.Y + baseline}\" font-size=\"{fontSize}\" text-anchor=\"{anchor}\" "
                    + $"fill=\"{Hex(fill)}\"{weight}{turn}>{PanelPlot.Unguard(text)}</text>"
            )
        );
    }

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(text.Length * fontSize * LetterWidth, 1.2 * fontSize);

    /// <summary>An inner viewport clips with no need of an id.</summary>
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var (x, y, width, height) = (
            clippingRectangle.Left,
            clippingRectangle.Top,
            clippingRectangle.Width,
            clippingRectangle.Height
        );
        pieces.Add(
            double.IsFinite(width + height) && width < 1e5
                ? Markup.Of(
                    $"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} "
                        + $"{height}\">"
                )
                : Markup.Trusted("<svg overflow=\"visible\">")
        );
    }

    protected override void ResetClip() => pieces.Add(Markup.Trusted("</svg>"));

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    private static Markup Paint(OxyColor fill, OxyColor stroke, double thickness)
    {
        var opacity = fill.A is > 0 and < 255 ? Markup.Of($" fill-opacity=\"{fill.A / 255.0}\"") : null;
        var inside = Markup.Of($" fill=\"{(fill.IsVisible() ? Hex(fill) : "none")}\"{opacity}");
        return stroke.IsVisible() && thickness > 0
            ? Markup.Of($"{inside} stroke=\"{Hex(stroke)}\" stroke-width=\"{thickness}\"")
            : inside;
    }

    private static string Coordinates(IList<ScreenPoint> points)
    {
        var text = new StringBuilder();
        foreach (var point in points)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"{Math.Clamp(point.X, -1e5, 1e5):0.#},{Math.Clamp(point.Y, -1e5, 1e5):0.#} "
            );
        }

        return text.ToString();
    }
}
