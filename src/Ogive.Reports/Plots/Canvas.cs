using Ogive.Reports.Fonts;
using OxyPlot;

namespace Ogive.Reports.Plots;

/// <summary>Takes down what OxyPlot draws, as shapes.</summary>
internal sealed class Canvas : ClippingRenderContext
{
    private const double LineHeight = 1.2;
    private const double Gap = 3.5;

    /// <summary>A point that is further out than this is only on its way off the page.</summary>
    private const double Far = 1e5;

    public Canvas() => RendersToScreen = false;

    public List<Shape> Shapes { get; } = [];

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        var dashes = dashArray?.Select((length, i) => i % 2 == 0 ? length * Math.Max(thickness, 1.2) : Gap).ToArray();
        Add(points, isClosed: false, new(OxyColors.Undefined, stroke, thickness, dashes));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    ) => Add(points, isClosed: true, new(fill, stroke, thickness));

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) => Shapes.Add(new Disc(rect.Center, rect.Width / 2, new(fill, stroke, thickness)));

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
        var lines = PanelPlot.Unguard(text).Split('\n');
        var (share, below) = (((int)horizontalAlignment + 1) / 2.0, (lines.Length - 1) * LineHeight);
        var first = verticalAlignment switch
        {
            VerticalAlignment.Top => 0.9,
            VerticalAlignment.Middle => 0.35 - (below / 2),
            _ => -0.25 - below,
        };
        var isBold = fontWeight > FontWeights.Normal;
        Shapes.AddRange(
            lines.Select(
                (line, i) =>
                    new Lettering(
                        line,
                        p,
                        share,
                        fontSize * (first + (i * LineHeight)),
                        rotation,
                        fontSize,
                        isBold,
                        fill
                    )
            )
        );
    }

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight)
    {
        var lines = PanelPlot.Unguard(text ?? "").Split('\n');
        return string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(
                fontSize * lines.Max(Typeface.Of(fontWeight > FontWeights.Normal).Width),
                lines.Length * LineHeight * fontSize
            );
    }

    protected override void SetClip(OxyRect clippingRectangle) =>
        Shapes.Add(
            new ClipStart(
                double.IsFinite(clippingRectangle.Height) && clippingRectangle.Width < Far ? clippingRectangle : null
            )
        );

    protected override void ResetClip() => Shapes.Add(new ClipEnd());

    private void Add(IList<ScreenPoint> points, bool isClosed, Paint paint)
    {
        if (paint.Fills || paint.Strokes)
        {
            var corners = points.Select(point => new ScreenPoint(
                Math.Clamp(point.X, -Far, Far),
                Math.Clamp(point.Y, -Far, Far)
            ));
            Shapes.Add(new Outline([.. corners], isClosed, paint));
        }
    }
}
