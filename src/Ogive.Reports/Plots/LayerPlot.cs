using Ogive.Analyses.Results;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace Ogive.Reports.Plots;

/// <summary>Turns a panel's layers into OxyPlot's series.</summary>
internal sealed class LayerPlot(PlotModel model, Panel panel, Palette palette, bool isSmall)
{
    private readonly double heaviest = panel
        .Layers.OfType<Points>()
        .SelectMany(points => points.Marks)
        .Select(mark => mark.Weight)
        .Where(double.IsFinite)
        .DefaultIfEmpty(1)
        .Max();

    /// <summary>The places that show their values on hovering; later ones lie on top.</summary>
    public List<Mark> Targets { get; } = [];

    public void Add(Layer layer, string? name)
    {
        if (layer is Rule rule)
        {
            model.Annotations.Add(
                new LineAnnotation
                {
                    Type = rule.IsUpright ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                    X = rule.At,
                    Y = rule.At,
                    Color = palette.Grey,
                    LineStyle = LineStyle.Dash,
                    StrokeThickness = 0.8,
                    Text = name,
                    TextColor = palette.Grey,
                    Layer = AnnotationLayer.BelowSeries,
                }
            );
            return;
        }

        var series = layer switch
        {
            Line line => Draw(line),
            Points points => Draw(points),
            Band band => Draw(band),
            Whiskers whiskers => Draw(whiskers),
            Boxes boxes => (Series)Draw(boxes),
            _ => throw new ArgumentException($"No way to draw a {layer.GetType().Name}.", nameof(layer)),
        };
        series.Title =
            layer is Band { Extents: var extents } && !extents.Any(extent => CanShow(extent.At, extent.From))
                ? null
                : name;
        model.Series.Add(series);
    }

    private bool CanShow(double x, double y) =>
        double.IsFinite(x + y)
        && Math.Abs(x) + Math.Abs(y) < 1e100
        && (x > 0 || !panel.X.IsLog)
        && (y > 0 || !panel.Y.IsLog);

    /// <summary>A pale shade needs an edge to show.</summary>
    private double Edge(Layer layer) => palette.IsGrey && layer.Colour >= 0 ? 0.5 : 0;

    private DataPoint Point(double x, double y) => CanShow(x, y) ? new(x, y) : DataPoint.Undefined;

    private LineSeries Draw(Line line)
    {
        var (marks, (colour, dashes)) = (line.Marks.ToList(), palette.Pen(line));
        var series = new LineSeries
        {
            Color = colour,
            StrokeThickness =
                line.IsThin ? 1
                : isSmall ? 1.5
                : 2,
            LineStyle = LineStyle.Solid,
            Dashes = dashes,
            MinimumSegmentLength = 1,
        };
        series.Points.AddRange(marks.Select(mark => Point(mark.X, mark.Y)));
        Targets.AddRange(
            marks
                .Where(
                    (mark, i) =>
                        !isSmall && !line.IsThin && i % Math.Max(1, marks.Count / 40) == 0 && CanShow(mark.X, mark.Y)
                )
                .Select(mark => mark with { Note = mark.Note ?? line.Name })
        );
        return series;
    }

    private ScatterSeries Draw(Points points)
    {
        var marks = points.Marks.Where(mark => CanShow(mark.X, mark.Y)).ToList();
        var (least, most) = points.AreBubbles ? (0.5, 11.0) : (1.8, 6.0);
        var scale = isSmall ? 0.62 : 1;
        var series = new ScatterSeries
        {
            MarkerType = points.AreBubbles ? MarkerType.Circle : Palette.Marker(points.Colour),
            MarkerSize = (marks.Count > 300 ? 1.6 : 3.2) * scale,
            MarkerFill = points.IsHollow ? OxyColors.Transparent : palette.Fill(points.Colour, 0.75),
            MarkerStroke = palette.Colour(points.Colour),
            MarkerStrokeThickness = points.IsHollow ? 1.2 : Edge(points),
        };
        series.Points.AddRange(
            marks.Select(mark => new ScatterPoint(
                mark.X,
                mark.Y,
                scale * (least + ((most - least) * Math.Sqrt(mark.Weight / heaviest)))
            ))
        );
        Targets.AddRange(marks);
        return series;
    }

    private Ribbon Draw(Band band)
    {
        var extents = band
            .Extents.Where(extent => CanShow(extent.At, extent.From) && CanShow(extent.At, extent.To))
            .ToList();
        var series = new Ribbon
        {
            Fill = palette.Colour(band.Colour, (band.IsFaint ? 0.13 : 0.27) * (palette.IsGrey ? 0.65 : 1)),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            MinimumSegmentLength = 1,
        };
        series.Points.AddRange(extents.Select(extent => new DataPoint(extent.At, extent.From)));
        series.Points2.AddRange(extents.Select(extent => new DataPoint(extent.At, extent.To)));
        return series;
    }

    private LineSeries Draw(Whiskers whiskers)
    {
        var series = new LineSeries { Color = palette.Colour(whiskers.Colour), StrokeThickness = 1.2 };
        foreach (var (at, from, to) in whiskers.Extents)
        {
            series.Points.AddRange([Point(at, from), Point(at, to), DataPoint.Undefined]);
        }

        return series;
    }

    private RectangleBarSeries Draw(Boxes boxes)
    {
        var series = new RectangleBarSeries
        {
            FillColor = palette.Fill(boxes.Colour, boxes.Opacity),
            StrokeColor = Palette.Ink,
            StrokeThickness = Edge(boxes),
            LabelFormatString = null,
        };
        foreach (
            var box in boxes.Items.Where(box =>
                CanShow(box.Left, box.Bottom) && CanShow(box.Right, box.Top) && box.Top != box.Bottom
            )
        )
        {
            series.Items.Add(new(box.Left, box.Bottom, box.Right, box.Top));
            Targets.Add(
                new(
                    (box.Left + box.Right) / 2,
                    box.Bottom == 0 ? box.Top : (box.Top + box.Bottom) / 2,
                    Note: box.Note ?? boxes.Name
                )
            );
        }

        return series;
    }

    /// <summary>An area whose legend is a plain swatch.</summary>
    private sealed class Ribbon : AreaSeries
    {
        public override void RenderLegend(IRenderContext rc, OxyRect legendBox) =>
            rc.DrawRectangle(legendBox.Inflate(0, -2), Fill, OxyColors.Undefined, 0, EdgeRenderingMode.Automatic);
    }
}
