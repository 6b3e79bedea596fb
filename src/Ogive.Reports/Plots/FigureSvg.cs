using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports.Plots;

/// <summary>A figure as SVG, sized for the text width of a printed page.</summary>
internal static class FigureSvg
{
    private const double Width = 680;

    /// <summary>As many small panels as fit one printed page.</summary>
    private const int PanelsToAPage = 20;

    /// <summary>A file of its own, on white.</summary>
    public static string Document(Figure figure, Language language)
    {
        var white = Markup.Trusted("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>");
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{Draw(figure, figure.Panels, language, white)}\n";
    }

    /// <summary>For a page: a long grid comes in parts, between which a printer can break.</summary>
    public static Markup Inline(Figure figure, Language language) =>
        Markup.Join(figure.Panels.Chunk(PanelsToAPage).Select(part => Draw(figure, part, language, null)));

    private static Markup Draw(Figure figure, IReadOnlyList<Panel> panels, Language language, Markup? background)
    {
        var columns = figure.Panels.Count switch
        {
            1 => 1,
            2 when figure.Panels[0].X.Categories?.Count > 8 => 1,
            2 or 4 => 2,
            <= 9 => 3,
            _ => 4,
        };
        var width = Width / columns;
        var usualAspect = columns switch
        {
            1 => 0.6 / Math.Sqrt(figure.Panels.Count),
            2 => 0.85,
            _ => 0.92,
        };
        var each = Math.Round(width * (panels[0].Aspect ?? usualAspect));
        var height = each * Math.Ceiling((double)panels.Count / columns);
        var drawings = panels.Select(
            (panel, i) =>
                PanelPlot.Draw(panel, language, new(i % columns * width, i / columns * each, width, each), columns > 1)
        );
        var kind = panels.Count > 2 ? "plot grid" : "plot";
        Markup[] attributes =
        [
            Markup.Of($" xmlns=\"http://www.w3.org/2000/svg\" class=\"{kind}\""),
            Markup.Of($" width=\"{Width}\" height=\"{height}\" viewBox=\"0 0 {Width} {height}\""),
            Markup.Of($" role=\"img\" aria-label=\"{figure.Caption.In(language)}\""),
            Markup.Trusted(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\""),
        ];
        return Markup.Of($"<svg{attributes}>{background}{drawings}</svg>");
    }
}
