using Ogive.Analyses.Results;
using Ogive.Reports.Fonts;
using Ogive.Wording;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using Axis = Ogive.Analyses.Results.Axis;

namespace Ogive.Reports.Plots;

/// <summary>Lays out one panel: its axes, legend and layers, and the values that show on hovering.</summary>
internal sealed class PanelPlot(Language language, FigureLook look, bool isSmall)
{
    /// <summary>
    /// OxyPlot reads _{ and ^{ as subscripts and superscripts; this between the two keeps them as they are.
    /// </summary>
    private const string Joiner = "\u2060";

    private const int MostHoverTargets = 1500;

    /// <summary>About what the other axis takes from a panel's width or height.</summary>
    private const double AxisRoom = 55;

    public static string Unguard(string words) => words.Replace(Joiner, "", StringComparison.Ordinal);

    public static double FontSize(bool isSmall) => isSmall ? 11 : 13;

    public List<Shape> Draw(Panel panel, OxyRect place)
    {
        var (size, palette) = (FontSize(isSmall), new Palette(panel, look.IsGrey));
        var model = new PlotModel
        {
            Title = Folded(Say(panel.Title), place.Width - AxisRoom),
            ClipTitle = false,
            TitleFontSize = size,
            TitlePadding = 2,
            DefaultFontSize = size,
            TextColor = Palette.Ink,
            TitleColor = Palette.Ink,
            PlotAreaBorderThickness = new(0),
            Padding = new(4, 6, 12, 4),
            IsLegendVisible = true,
        };
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendFontSize = look.FontSize is null ? size - 1 : size,
                LegendLineSpacing = 4,
                LegendItemSpacing = 12,
                LegendSymbolLength = look.IsGrey && panel.Layers.OfType<Line>().Count() > 1 ? 36 : 20,
                LegendMargin = 2,
                LegendPadding = 4,
                LegendTextColor = Palette.Ink,
            }
        );
        var (x, y) = (
            Build(panel.X, AxisPosition.Bottom, palette, place),
            Build(panel.Y, AxisPosition.Left, palette, place)
        );
        model.Axes.Add(x);
        model.Axes.Add(y);
        var layers = new LayerPlot(model, panel, palette, isSmall);
        foreach (var layer in panel.Layers)
        {
            layers.Add(layer, Folded(Say(layer.Name), place.Width - (1.5 * AxisRoom)));
        }

        var canvas = new Canvas();
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(canvas, place);
        if (model.GetLastPlotException() is { } fault)
        {
            throw new InvalidOperationException(fault.Message, fault);
        }

        var targets = layers
            .Targets.Take(MostHoverTargets)
            .Select(mark => (Mark: mark, At: x.Transform(mark.X, mark.Y, y)))
            .Where(target => model.PlotArea.Inflate(1, 1).Contains(target.At));
        return [.. canvas.Shapes, new Hints(targets.Select(target => (target.At, Describe(target.Mark, panel))))];
    }

    /// <summary>Words that are too long for their room go on two lines, as even as they can be.</summary>
    private string? Folded(string? words, double room)
    {
        var face = Typeface.Of(isBold: false);
        if (
            words is null
            || FontSize(isSmall) * face.Width(words) <= room
            || !words.Contains(' ', StringComparison.Ordinal)
        )
        {
            return words;
        }

        var at = Enumerable
            .Range(0, words.Length)
            .Where(i => words[i] == ' ')
            .MinBy(i => Math.Abs((2 * i) - words.Length));
        return $"{words[..at]}\n{words[(at + 1)..]}";
    }

    private string? Say(Text? text) =>
        text is null
            ? null
            : Display
                .Capitalise(text.In(language))
                .ReplaceLineEndings(" ")
                .Replace("{", Joiner + "{", StringComparison.Ordinal);

    private string Describe(Mark mark, Panel panel) =>
        string.Join(
            '\n',
            new[] { ValueOn(panel.X, mark.X), ValueOn(panel.Y, mark.Y), mark.Note?.In(language) }.OfType<string>()
        );

    private string ValueOn(Axis axis, double value) =>
        Text.Labelled(axis.Title, axis.Categories is null ? value : Category(axis, Math.Round(value))).In(language);

    private string Category(Axis axis, double place) =>
        place == Math.Round(place) ? Say(axis.Categories?.ElementAtOrDefault((int)place)) ?? "" : "";

    private string Tick(double value)
    {
        // Stepping along an axis leaves dust such as 1e-17 where zero should be.
        var format = Math.Abs(value) is >= 1e10 or < 1e-4 ? "0.###e0" : "0.######";
        return Math.Abs(value) < 1e-14
            ? "0"
            : Numbers
                .Localise(value.ToString(format, System.Globalization.CultureInfo.InvariantCulture), language)
                .Replace('-', '−');
    }

    private OxyPlot.Axes.Axis Build(Axis axis, AxisPosition position, Palette palette, OxyRect place)
    {
        OxyPlot.Axes.Axis built = axis.IsLog ? new LogarithmicAxis() : new LinearAxis();
        built.Position = position;
        built.Title = Folded(Say(axis.Title), (position == AxisPosition.Left ? place.Height : place.Width) - AxisRoom);
        built.ClipTitle = false;
        built.AxisTitleDistance = isSmall ? 3 : 8;
        (built.Minimum, built.Maximum) = (axis.Least ?? double.NaN, axis.Most ?? double.NaN);
        (built.MinimumPadding, built.MaximumPadding) = (0.04, 0.04);
        (built.AxislineStyle, built.AxislineColor, built.TicklineColor) = (LineStyle.Solid, palette.Grey, palette.Grey);
        (built.MajorTickSize, built.MinorTickSize) = (4, 0);
        (built.MajorGridlineStyle, built.MajorGridlineColor) = (
            position == AxisPosition.Left ? LineStyle.Solid : LineStyle.None,
            palette.Grid
        );
        built.IntervalLength = (position == AxisPosition.Left ? 42 : 60) * (isSmall ? 0.6 : 1);
        built.LabelFormatter = value => Tick(value);
        if (axis.Categories is { } names)
        {
            (built.Minimum, built.Maximum) = (-0.6, names.Count - 0.4);
            built.MajorStep = built.MinorStep = Math.Ceiling(names.Count / 40.0);
            built.LabelFormatter = value => Category(axis, value);
            built.Angle =
                position == AxisPosition.Bottom
                && names.Sum(name => name.In(language).Length + 1) > Math.Min(isSmall ? 35 : 70, place.Width / 6.4)
                    ? -60
                    : 0;
        }

        return built;
    }
}
