using Ogive.Analyses.Results;
using Ogive.Wording;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using Axis = Ogive.Analyses.Results.Axis;

namespace Ogive.Reports.Plots;

/// <summary>Lays out one panel: its axes, legend and layers, and the values that show on hovering.</summary>
internal static class PanelPlot
{
    /// <summary>
    /// OxyPlot reads _{ and ^{ as subscripts and superscripts; this between the two keeps them as they are.
    /// </summary>
    private const string Joiner = "\u2060";

    private const int MostHoverTargets = 1500;

    public static string Unguard(string words) => words.Replace(Joiner, "", StringComparison.Ordinal);

    public static Markup Draw(Panel panel, Language language, OxyRect place, bool isSmall)
    {
        var size = isSmall ? 11 : 13;
        var model = new PlotModel
        {
            Title = Say(panel.Title, language),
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
                LegendFontSize = size - 1,
                LegendLineSpacing = 4,
                LegendItemSpacing = 12,
                LegendSymbolLength = 20,
                LegendMargin = 2,
                LegendPadding = 4,
                LegendTextColor = Palette.Ink,
            }
        );
        var (x, y) = (
            Build(panel.X, AxisPosition.Bottom, language, isSmall),
            Build(panel.Y, AxisPosition.Left, language, isSmall)
        );
        model.Axes.Add(x);
        model.Axes.Add(y);
        var layers = new LayerPlot(model, panel, isSmall);
        foreach (var layer in panel.Layers)
        {
            layers.Add(layer, Say(layer.Name, language));
        }

        var canvas = new SvgCanvas();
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
        var tips = targets.Select(target =>
        {
            var title = Markup.Of($"<title>{Describe(target.Mark, panel, language)}</title>");
            return Markup.Of($"<circle cx=\"{target.At.X}\" cy=\"{target.At.Y}\" r=\"6\">{title}</circle>");
        });
        return Markup.Of($"{canvas.Drawing}<g fill=\"none\" pointer-events=\"all\">{tips}</g>");
    }

    private static string? Say(Text? text, Language language) =>
        text is null
            ? null
            : Display
                .Capitalise(text.In(language))
                .ReplaceLineEndings(" ")
                .Replace("{", Joiner + "{", StringComparison.Ordinal);

    private static string Describe(Mark mark, Panel panel, Language language) =>
        string.Join(
            '\n',
            new[]
            {
                ValueOn(panel.X, mark.X, language),
                ValueOn(panel.Y, mark.Y, language),
                mark.Note?.In(language),
            }.OfType<string>()
        );

    private static string ValueOn(Axis axis, double value, Language language) =>
        Text.Labelled(axis.Title, axis.Categories is null ? value : Category(axis, Math.Round(value), language))
            .In(language);

    private static string Category(Axis axis, double place, Language language) =>
        place == Math.Round(place) ? Say(axis.Categories?.ElementAtOrDefault((int)place), language) ?? "" : "";

    private static string Tick(double value, Language language)
    {
        // Stepping along an axis leaves dust such as 1e-17 where zero should be.
        var format = Math.Abs(value) is >= 1e10 or < 1e-4 ? "0.###e0" : "0.######";
        return Math.Abs(value) < 1e-14
            ? "0"
            : Numbers
                .Localise(value.ToString(format, System.Globalization.CultureInfo.InvariantCulture), language)
                .Replace('-', '−');
    }

    private static OxyPlot.Axes.Axis Build(Axis axis, AxisPosition position, Language language, bool isSmall)
    {
        OxyPlot.Axes.Axis built = axis.IsLog ? new LogarithmicAxis() : new LinearAxis();
        built.Position = position;
        built.Title = Say(axis.Title, language);
        built.ClipTitle = false;
        built.AxisTitleDistance = isSmall ? 3 : 8;
        (built.Minimum, built.Maximum) = (axis.Least ?? double.NaN, axis.Most ?? double.NaN);
        (built.MinimumPadding, built.MaximumPadding) = (0.04, 0.04);
        (built.AxislineStyle, built.AxislineColor, built.TicklineColor) = (LineStyle.Solid, Palette.Grey, Palette.Grey);
        (built.MajorTickSize, built.MinorTickSize) = (4, 0);
        (built.MajorGridlineStyle, built.MajorGridlineColor) = (
            position == AxisPosition.Left ? LineStyle.Solid : LineStyle.None,
            Palette.Grid
        );
        built.IntervalLength = (position == AxisPosition.Left ? 42 : 60) * (isSmall ? 0.6 : 1);
        built.LabelFormatter = value => Tick(value, language);
        if (axis.Categories is { } names)
        {
            (built.Minimum, built.Maximum) = (-0.6, names.Count - 0.4);
            built.MajorStep = built.MinorStep = Math.Ceiling(names.Count / 40.0);
            built.LabelFormatter = value => Category(axis, value, language);
            built.Angle =
                position == AxisPosition.Bottom && names.Sum(name => name.In(language).Length + 1) > (isSmall ? 35 : 70)
                    ? -60
                    : 0;
        }

        return built;
    }
}
