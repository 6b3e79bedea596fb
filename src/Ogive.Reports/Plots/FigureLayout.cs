using Ogive.Analyses.Results;
using Ogive.Reports.Fonts;
using Ogive.Wording;

namespace Ogive.Reports.Plots;

/// <summary>Sets a figure's panels in a grid of the size that was asked for, and draws them.</summary>
internal sealed class FigureLayout
{
    /// <summary>The text width of a printed page, in pixels.</summary>
    private const double UsualWidth = 680;

    /// <summary>As many rows of small panels as fit one printed page.</summary>
    private const int RowsToAPage = 5;

    /// <summary>The least room that a panel needs, in the units in which its text has its usual size.</summary>
    private const double LeastWidth = 165;
    private const double LeastHeight = 150;
    private const double LeastHeightAlone = 240;

    private readonly Figure figure;
    private readonly int columns;
    private readonly double scale;
    private readonly double width;

    public FigureLayout(Figure figure)
    {
        this.figure = figure;
        var (look, panels) = (figure.Look, figure.Panels);
        var pixels = look.Width * Drawing.PixelsToTheMillimetre ?? UsualWidth;
        double ScaleFor(bool isSmall) => look.FontSize * Drawing.PixelsToThePoint / PanelPlot.FontSize(isSmall) ?? 1;
        var wanted = panels.Count switch
        {
            1 => 1,
            2 when panels[0].X.Categories?.Count > 8 => 1,
            2 or 4 => 2,
            <= 9 => 3,
            _ => 4,
        };
        var hasLegend = panels.Any(panel => panel.Layers.Any(layer => layer.Name is not null));
        var least = hasLegend && wanted <= 2 ? 1.5 * LeastWidth : LeastWidth;
        columns = Math.Clamp((int)(pixels / ScaleFor(isSmall: true) / least), 1, wanted);
        scale = ScaleFor(isSmall: columns > 1);
        width = pixels / scale;
    }

    public static Drawing Draw(Figure figure, Language language) =>
        new FigureLayout(figure).Draw(figure.Panels, language);

    /// <summary>A long grid comes in parts, between which a printer can break.</summary>
    public IEnumerable<Drawing> Pages(Language language)
    {
        var rows = Math.Clamp((int)(1.35 * UsualWidth / (scale * RowHeight(language))), 1, RowsToAPage);
        return figure.Panels.Chunk(rows * columns).Select(part => Draw(part, language));
    }

    private double RowHeight(Language language)
    {
        var count = figure.Panels.Count;
        var usualAspect = columns switch
        {
            1 => 0.6 / Math.Sqrt(count),
            2 => 0.85,
            _ => 0.92,
        };
        var natural = Math.Round(width / columns * (figure.Panels[0].Aspect ?? usualAspect));
        var isResized = (figure.Look.Width ?? figure.Look.FontSize) is not null;
        return figure.Look.Height is { } height && count <= columns ? height * Drawing.PixelsToTheMillimetre / scale
            : isResized ? Math.Max(natural, (columns == 1 ? LeastHeightAlone : LeastHeight) + LegendHeight(language))
            : natural;
    }

    /// <summary>About what the rows of a legend take beyond the first.</summary>
    private double LegendHeight(Language language)
    {
        const double SymbolWidth = 50;
        const double RowOfLegend = 20;
        var face = Typeface.Of(isBold: false);
        var across = figure
            .Panels[0]
            .Layers.Select(layer => layer.Name)
            .OfType<Text>()
            .Sum(name => SymbolWidth + (PanelPlot.FontSize(columns > 1) * face.Width(name.In(language))));
        return RowOfLegend * Math.Floor(across / (0.8 * width / columns));
    }

    private Drawing Draw(IReadOnlyList<Panel> panels, Language language)
    {
        var (across, down) = (width / columns, RowHeight(language));
        var plot = new PanelPlot(language, figure.Look, isSmall: columns > 1);
        var shapes = panels.SelectMany(
            (panel, i) => plot.Draw(panel, new(i % columns * across, i / columns * down, across, down))
        );
        return new(width, down * Math.Ceiling((double)panels.Count / columns), scale, [.. shapes]);
    }
}
