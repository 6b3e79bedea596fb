using Ogive.Analyses.Results;
using OxyPlot;

namespace Ogive.Reports.Plots;

/// <summary>
/// How the series of a panel are told apart. In colour, that is by Okabe and Ito's colours, which colour-blind readers
/// can tell apart, and which the page's dark theme restyles by value. In greys it is by dashes, marks and shades.
/// </summary>
internal sealed class Palette(Panel panel, bool isGrey)
{
    private static readonly OxyColor[] Colours = Parse("#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #222222");

    /// <summary>Neighbours are far apart, as most panels use only the first few.</summary>
    private static readonly OxyColor[] Shades = Parse("#333333 #d4d4d4 #8a8a8a #ffffff #5e5e5e #b0b0b0 #000000");

    /// <summary>The lengths of dashes, in widths of the line. The canvas sets the gaps.</summary>
    private static readonly double[]?[] Patterns = [null, [4, 1], [1, 1], [5, 1, 1, 1], [9, 1], [5, 1, 1, 1, 1, 1]];

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    /// <summary>The kinds of line that colour would tell apart.</summary>
    private readonly List<(int Colour, bool IsDashed)> lines =
    [
        .. panel
            .Layers.OfType<Line>()
            .Where(line => line.Colour >= 0)
            .Select(line => (line.Colour, line.IsDashed))
            .Distinct(),
    ];

    public static OxyColor Ink => Colours[^1];

    public bool IsGrey => isGrey;

    public OxyColor Grey { get; } = OxyColor.Parse(isGrey ? "#808080" : "#6b7280");

    public OxyColor Grid { get; } = OxyColor.Parse(isGrey ? "#e8e8e8" : "#e5e7eb");

    /// <summary>Shapes differ too, for print in black and white.</summary>
    public static MarkerType Marker(int place) => Markers[Math.Max(place, 0) % Markers.Length];

    /// <summary>The colour of edges, whiskers and bands.</summary>
    public OxyColor Colour(int place, double opacity = 1) =>
        OxyColor.FromAColor(
            (byte)(255 * opacity),
            place < 0 ? Grey
                : isGrey ? Ink
                : Colours[place % Colours.Length]
        );

    /// <summary>The colour within bars and marks.</summary>
    public OxyColor Fill(int place, double opacity) =>
        isGrey && place >= 0
            ? OxyColor.FromAColor((byte)(255 * opacity), Shades[place % Shades.Length])
            : Colour(place, opacity);

    /// <summary>A line that has gone round the palette needs dots, or in greys a paler ink, to stand apart.</summary>
    public (OxyColor Colour, double[]? Dashes) Pen(Line line)
    {
        if (!isGrey || line.Colour < 0)
        {
            return (
                Colour(line.Colour),
                Patterns[
                    line.IsDashed ? 1
                    : line.Colour >= Colours.Length ? 2
                    : 0
                ]
            );
        }

        // A caption may speak of the dashed line, so that one never becomes solid.
        var place = lines.IndexOf((line.Colour, line.IsDashed)) + (lines[0].IsDashed ? 1 : 0);
        return (place / Patterns.Length % 2 == 0 ? Ink : OxyColor.Parse("#999999"), Patterns[place % Patterns.Length]);
    }

    private static OxyColor[] Parse(string colours) => Array.ConvertAll(colours.Split(' '), OxyColor.Parse);
}
