using OxyPlot;

namespace Ogive.Reports.Plots;

/// <summary>
/// Okabe and Ito's colours, which colour-blind readers can tell apart. The page's dark theme restyles these by value.
/// </summary>
internal static class Palette
{
    private static readonly OxyColor[] Colours =
    [
        .. new[] { "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222" }.Select(OxyColor.Parse),
    ];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];

    public static OxyColor Ink => Colours[^1];

    public static OxyColor Grey { get; } = OxyColor.Parse("#6b7280");

    public static OxyColor Grid { get; } = OxyColor.Parse("#e5e7eb");

    public static OxyColor Colour(int place, double opacity = 1) =>
        OxyColor.FromAColor((byte)(255 * opacity), place < 0 ? Grey : Colours[place % Colours.Length]);

    /// <summary>Shapes differ too, for print in black and white.</summary>
    public static MarkerType Marker(int place) => Markers[Math.Max(place, 0) % Markers.Length];

    /// <summary>Whether a place has gone round the palette, so that its line needs dots to stand apart.</summary>
    public static bool Repeats(int place) => place >= Colours.Length;
}
