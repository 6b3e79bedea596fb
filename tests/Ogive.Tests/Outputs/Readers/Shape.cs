using System.Xml.Linq;

namespace Ogive.Tests.Outputs.Readers;

internal readonly record struct Pixel(double X, double Y)
{
    public double DistanceTo(Pixel other) => double.Hypot(X - other.X, Y - other.Y);
}

internal readonly record struct Frame(double Left, double Top, double Right, double Bottom)
{
    public static Frame Of(XElement svg)
    {
        double Number(string name) => Rounding.NumberIn(svg.Get(name));
        return new(Number("x"), Number("y"), Number("x") + Number("width"), Number("y") + Number("height"));
    }

    public bool Is(Frame other) =>
        new Pixel(Left, Top).DistanceTo(new(other.Left, other.Top)) < 0.35
        && new Pixel(Right, Bottom).DistanceTo(new(other.Right, other.Bottom)) < 0.35;

    public bool Holds(Pixel pixel, double margin = 0.2) =>
        pixel.X >= Left - margin && pixel.X <= Right + margin && pixel.Y >= Top - margin && pixel.Y <= Bottom + margin;
}

/// <summary>A line, polygon or circle of an SVG file.</summary>
internal sealed record Shape(XElement Element, Pixel[] Corners)
{
    public bool IsLine => Element.Name == "polyline";

    public bool IsDashed => Element.Get("stroke-dasharray").Length > 0;

    public bool IsHollow => !IsLine && Element.Get("fill") == "none";

    public string Colour => Element.Get(Element.Get("fill") == "none" ? "stroke" : "fill");

    public double Opacity => Element.Attribute("fill-opacity") is null ? 1 : Number(Element, "fill-opacity");

    public double Thickness => Number(Element, "stroke-width");

    /// <summary>What a reader tells one series from another by.</summary>
    public string Look => $"{Element.Name} {Colour} {Opacity} {IsHollow} {Element.Get("stroke-dasharray")} {Thickness}";

    public Pixel Centre => new(Corners.Average(corner => corner.X), Corners.Average(corner => corner.Y));

    public double Left => Corners.Min(corner => corner.X);

    public double Right => Corners.Max(corner => corner.X);

    public double Top => Corners.Min(corner => corner.Y);

    public double Bottom => Corners.Max(corner => corner.Y);

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public static Shape Of(XElement element)
    {
        if (element.Name == "circle")
        {
            var (x, y, r) = (Number(element, "cx"), Number(element, "cy"), Number(element, "r"));
            return new(element, [new(x - r, y), new(x, y - r), new(x + r, y), new(x, y + r)]);
        }

        var numbers = element.Get("points").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        return new(
            element,
            [.. numbers.Select(Rounding.NumberIn).Chunk(2).Select(pair => new Pixel(pair[0], pair[1]))]
        );
    }

    private static double Number(XElement element, string attribute) => Rounding.NumberIn(element.Get(attribute));
}
