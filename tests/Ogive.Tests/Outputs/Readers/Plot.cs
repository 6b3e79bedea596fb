using System.Xml.Linq;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>One panel of an SVG figure, read as a person reads it: by the ticks on its axes.</summary>
internal sealed class Plot
{
    private const double TickLength = 4;

    private Plot(List<XElement> parts)
    {
        var layers = parts.Where(part => part.Name == "svg").ToList();
        Place = Frame.Of(layers[0]);
        var around = layers.Where(layer => Frame.Of(layer) == Place).Elements().ToList();
        var rules = around.Where(part => part.Name == "polyline").Select(Shape.Of).ToList();
        var (bottom, left) = (rules[0], rules.First(rule => rule.Width == 0 && rule.Height > 2 * TickLength));
        Area = new(bottom.Left, left.Top, bottom.Right, left.Bottom);
        Texts = around.FindAll(part => part.Name == "text");

        var ticks = rules.FindAll(rule => Math.Abs(rule.Width + rule.Height - TickLength) < 0.15);
        X = new([.. ticks.Where(tick => tick.Width == 0).Select(LabelUnder)], Area.Left, Area.Right);
        Y = new([.. ticks.Where(tick => tick.Height == 0).Select(LabelBeside)], Area.Top, Area.Bottom);

        var inner = layers.Where(layer => Frame.Of(layer) != Place).ToLookup(layer => Frame.Of(layer).Is(Area));
        Shapes = [.. inner[true].Elements().Where(part => part.Name != "text").Select(Shape.Of)];
        var legend = inner[false].Elements().ToList();
        Legend =
        [
            .. legend
                .Zip(legend.Skip(1))
                .Where(pair => pair.First.Name == "text" && pair.Second.Name != "text")
                .Select(pair => (pair.First.Value, Shape.Of(pair.Second))),
        ];
        Hovers = [.. parts[^1].Elements().Select(target => (Shape.Of(target).Centre, target.Value.Split('\n')))];
    }

    /// <summary>The panel's part of the figure.</summary>
    public Frame Place { get; }

    /// <summary>What lies within the axes.</summary>
    public Frame Area { get; }

    public Scale X { get; }

    public Scale Y { get; }

    /// <summary>The titles and the labels of the ticks.</summary>
    public List<XElement> Texts { get; }

    public string Title => Texts.Find(text => text.Get("font-weight") == "bold")?.Value ?? "";

    public List<Shape> Shapes { get; }

    public List<(string Name, Shape Swatch)> Legend { get; }

    /// <summary>The places that show some lines of text on hovering.</summary>
    public List<(Pixel At, string[] Lines)> Hovers { get; }

    /// <summary>Each panel ends with its group of targets to hover over.</summary>
    public static List<Plot> AllIn(XElement figure)
    {
        var (plots, parts) = (new List<Plot>(), new List<XElement>());
        foreach (var part in figure.Elements("svg").Elements())
        {
            parts.Add(part);
            if (part.Name == "g")
            {
                plots.Add(new(parts));
                parts = [];
            }
        }

        return plots;
    }

    public Pixel At(double x, double y) => new(X.PixelOf(x), Y.PixelOf(y));

    private static double Number(XElement text, string attribute) => Rounding.NumberIn(text.Get(attribute));

    private (double, string) LabelUnder(Shape tick)
    {
        var below = Texts.Where(text => Number(text, "y") > Area.Bottom && Number(text, "y") < Area.Bottom + 24);
        var label = below.FirstOrDefault(text => Math.Abs(Number(text, "x") - tick.Left) < 0.1);
        return (label is null ? tick.Left : Number(label, "x"), label?.Value ?? "");
    }

    private (double, string) LabelBeside(Shape tick)
    {
        var beside = Texts.Where(text => text.Get("text-anchor") == "end" && Number(text, "x") < Area.Left);
        var label = beside.FirstOrDefault(text => Number(text, "y") - tick.Top is > 2 and < 6);
        return (tick.Top, label?.Value ?? "");
    }
}
