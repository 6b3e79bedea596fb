using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>A figure described as data. Several panels are drawn as a grid.</summary>
/// <param name="Name">The name of its file.</param>
/// <param name="Caption">What it shows and how to read it.</param>
/// <param name="Panels">Its plots.</param>
internal sealed record Figure(string Name, Text Caption, params IReadOnlyList<Panel> Panels)
{
    public FigureLook Look { get; init; } = new();
}

/// <summary>One plot. Its layers are drawn in order, and those with a name enter the legend.</summary>
internal sealed record Panel(Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    public Text? Title { get; init; }

    /// <summary>The height over the width, where the usual shape will not do.</summary>
    public double? Aspect { get; init; }
}

/// <summary>An axis. Ends that are not given follow the data.</summary>
internal sealed record Axis(Text Title, double? Least = null, double? Most = null)
{
    public bool IsLog { get; init; }

    /// <summary>Names for the positions 0, 1, 2 and so on, in place of numbers.</summary>
    public IReadOnlyList<Text>? Categories { get; init; }

    /// <summary>From 0 to 1, with room for points at either end.</summary>
    public static Axis Share(Text title) => new(title, -0.03, 1.03);
}

/// <summary>Something drawn. Points that are not finite are left out.</summary>
internal abstract record Layer
{
    /// <summary>The colour of reference marks.</summary>
    public const int Grey = -1;

    public Text? Name { get; init; }

    /// <summary>
    /// A place in a palette that is safe for colour-blind readers; it repeats, with other dashes and markers.
    /// </summary>
    public int Colour { get; init; }
}

/// <summary>A point, with the weight that sets its area if it has one, and words to show on hovering.</summary>
internal sealed record Mark(double X, double Y, double Weight = double.NaN, Text? Note = null);

internal sealed record Line(IEnumerable<Mark> Marks) : Layer
{
    public bool IsDashed { get; init; }

    public bool IsThin { get; init; }

    public static Line Of(IEnumerable<double> xs, Func<double, double> height) =>
        new(xs.Select(x => new Mark(x, height(x))));
}

internal sealed record Points(IEnumerable<Mark> Marks) : Layer
{
    public bool IsHollow { get; init; }

    /// <summary>
    /// Whether the weights are the message, so that marks are large and on one scale across the panel.
    /// </summary>
    public bool AreBubbles { get; init; }
}

/// <summary>From one value to another, at a position on the other axis.</summary>
internal sealed record Extent(double At, double From, double To);

internal sealed record Band(IEnumerable<Extent> Extents) : Layer
{
    public bool IsFaint { get; init; }
}

/// <summary>Error bars.</summary>
internal sealed record Whiskers(IEnumerable<Extent> Extents) : Layer;

internal sealed record Box(double Left, double Right, double Bottom, double Top, Text? Note = null);

/// <summary>Bars, or the tiles of a map.</summary>
internal sealed record Boxes(IEnumerable<Box> Items) : Layer
{
    public double Opacity { get; init; } = 0.85;
}

/// <summary>A dashed grey line right across the plot, level unless it is upright.</summary>
internal sealed record Rule(double At, bool IsUpright = false) : Layer;
