using Ogive.Reports.Fonts;
using OxyPlot;

namespace Ogive.Reports.Plots;

/// <summary>A figure that has been laid out, and that any kind of file can be written from.</summary>
/// <param name="Width">In its own units, in which lines and text have their usual sizes.</param>
/// <param name="Height">In the same units. They count downward.</param>
/// <param name="Scale">The pixels of a screen, 96 to the inch, that one such unit takes.</param>
/// <param name="Shapes">What is drawn, in order.</param>
internal sealed record Drawing(double Width, double Height, double Scale, IReadOnlyList<Shape> Shapes)
{
    public const double PixelsToTheInch = 96;
    public const double PixelsToTheMillimetre = PixelsToTheInch / 25.4;
    public const double PixelsToThePoint = PixelsToTheInch / 72;

    public (double Width, double Height) Millimetres =>
        (Width * Scale / PixelsToTheMillimetre, Height * Scale / PixelsToTheMillimetre);

    /// <summary>Its text, by the weight of font that it needs.</summary>
    public IEnumerable<(Typeface Face, bool IsBold, string Words)> Text =>
        Shapes
            .OfType<Lettering>()
            .GroupBy(text => text.IsBold, text => text.Words)
            .Select(alike => (Typeface.Of(alike.Key), alike.Key, string.Concat(alike)));
}

internal abstract record Shape;

/// <summary>How a shape is filled and edged. Dashes and gaps take turns in their list.</summary>
internal sealed record Paint(OxyColor Fill, OxyColor Stroke, double Thickness, double[]? Dashes = null)
{
    public bool Fills => Fill.IsVisible();

    public bool Strokes => Stroke.IsVisible() && Thickness > 0;
}

internal sealed record Outline(ScreenPoint[] Corners, bool IsClosed, Paint Paint) : Shape;

internal sealed record Disc(ScreenPoint Centre, double Radius, Paint Paint) : Shape;

/// <summary>One line of text, turned about a point.</summary>
/// <param name="Words">The text.</param>
/// <param name="At">The point.</param>
/// <param name="Share">How much of the text comes before the point: 0, a half or 1.</param>
/// <param name="Drop">How far below the point its baseline is, before turning.</param>
/// <param name="Degrees">How far it is turned, clockwise.</param>
/// <param name="Size">The size of its font.</param>
/// <param name="IsBold">Whether it is bold.</param>
/// <param name="Colour">Its colour.</param>
internal sealed record Lettering(
    string Words,
    ScreenPoint At,
    double Share,
    double Drop,
    double Degrees,
    double Size,
    bool IsBold,
    OxyColor Colour
) : Shape
{
    public Typeface Face => Typeface.Of(IsBold);

    /// <summary>Where its baseline starts, and the direction in which it runs.</summary>
    public (double X, double Y, double Cos, double Sin) Baseline()
    {
        var ((sin, cos), back) = (double.SinCosPi(Degrees / 180), Share * Size * Face.Width(Words));
        return (At.X - (back * cos) - (Drop * sin), At.Y - (back * sin) + (Drop * cos), cos, sin);
    }
}

/// <summary>Shapes that show only within a frame, if there is one.</summary>
internal sealed record ClipStart(OxyRect? Frame) : Shape;

internal sealed record ClipEnd : Shape;

/// <summary>The places of a panel that show some lines on hovering. Paper has no use for them.</summary>
internal sealed record Hints(IEnumerable<(ScreenPoint At, string Words)> Places) : Shape;
