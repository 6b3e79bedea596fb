using System.Xml.Linq;
using Ogive.Analyses.Results;
using Ogive.Reports.Plots;
using Ogive.Tests.Outputs.Readers;
using Ogive.Wording;

namespace Ogive.Tests.Reports;

/// <summary>Made-up figures, for the cases that no example draws.</summary>
public class DrawingTests
{
    private static readonly Axis Plain = new(Text.Neutral($"axis"));

    [Theory]
    [InlineData(false, false, 5)]
    [InlineData(true, false, 3)]
    [InlineData(false, true, 4)]
    [InlineData(true, true, 2)]
    public void What_an_axis_cannot_show_is_left_out_of_points_and_lines(bool isLogX, bool isLogY, int shown)
    {
        Mark[] marks =
        [
            new(-1, 2),
            new(0, 2),
            new(0.5, 0),
            new(0.7, 0.5),
            new(9, 9),
            new(3, double.NaN),
            new(3, 2e100),
        ];

        Assert.All<Layer>([new Points(marks), new Line(marks)], layer =>
            Assert.Equal(
                shown,
                Hovers(Draw(new Panel(Plain with { IsLog = isLogX }, Plain with { IsLog = isLogY }, [layer]))).Count
            )
        );
    }

    [Fact]
    public void A_band_needs_both_limits_and_is_named_only_if_some_of_it_shows()
    {
        static Plot With(params Extent[] extents) =>
            PlotOf(new Band(extents) { Name = Text.Neutral($"band") }, new Points([new(0, 0), new(9, 9)]));

        var plot = With(new(1, 2, 3), new(4, 2, 6), new(6, 1, double.NaN), new(8, double.NaN, 7));

        var band = plot.Shapes.MaxBy(shape => shape.Width)!;
        Assert.True(plot.At(1, 2).DistanceTo(new(band.Left, band.Bottom)) < 0.3);
        Assert.True(plot.At(4, 6).DistanceTo(new(band.Right, band.Top)) < 0.3);
        Assert.Single(plot.Legend);
        Assert.Empty(With(new Extent(1, double.NaN, double.NaN)).Legend);
    }

    [Fact]
    public void A_bar_is_read_at_its_top_a_floating_box_at_its_middle_and_an_empty_one_not_at_all()
    {
        var plot = PlotOf(
            new Boxes([new(1, 3, 0, 8), new(4, 5, 2, 6), new(6, 7, 3, 3), new(8, 9, 0, double.NaN)]),
            new Whiskers([new(0, 0, 9), new(10, 0, 9)])
        );

        Assert.Equal(2, plot.Hovers.Count);
        Assert.True(plot.At(2, 8).DistanceTo(plot.Hovers[0].At) < 0.3);
        Assert.True(plot.At(4.5, 4).DistanceTo(plot.Hovers[1].At) < 0.3);
    }

    [Theory]
    [InlineData(79, 79)]
    [InlineData(80, 40)]
    [InlineData(121, 41)]
    public void A_long_line_is_read_at_about_forty_places(int marks, int hovers) =>
        Assert.Equal(hovers, Hovers(Draw(new Panel(Plain, Plain, [new Line(Diagonal(marks))]))).Count);

    [Fact]
    public void A_crowd_of_points_is_drawn_smaller_and_only_so_many_can_be_hovered_over()
    {
        static Plot Crowd(int points) => PlotOf(new Points(Diagonal(points)));

        Assert.Equal(0.5, Crowd(301).Shapes[0].Width / Crowd(300).Shapes[0].Width, 0.02);
        Assert.Equal(1500, Crowd(1501).Hovers.Count);
    }

    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(2, 8, 2)]
    [InlineData(2, 9, 1)]
    [InlineData(3, 9, 3)]
    [InlineData(4, 0, 2)]
    [InlineData(5, 0, 3)]
    [InlineData(9, 0, 3)]
    [InlineData(10, 0, 4)]
    public void Panels_fill_the_width_of_the_page_row_by_row(int panels, int categories, int columns)
    {
        var across = categories > 0 ? Plain with { Categories = Names(categories, 1) } : Plain;

        var figure = Draw([.. Enumerable.Repeat(new Panel(across, Plain, [new Points(Diagonal(2))]), panels)]);

        var places = Plot.AllIn(figure).ConvertAll(plot => plot.Place);
        var height = places[0].Bottom;
        Assert.Equal(panels, places.Count);
        Assert.All(places, (place, i) =>
        {
            var (row, column) = Math.DivRem(i, columns);
            var width = 680.0 / columns;
            Assert.True(place.Is(new(column * width, row * height, (column + 1) * width, (row + 1) * height)));
        });
        Assert.Equal(places[^1].Bottom, Rounding.NumberIn(figure.Element("svg")!.Get("height")));
        Assert.Equal(panels > 2, figure.Element("svg")!.Is("grid"));
    }

    [Theory]
    [InlineData(20, 1)]
    [InlineData(21, 2)]
    public void A_grid_of_over_twenty_panels_comes_in_parts(int panels, int parts) =>
        Assert.Equal(parts, Draw([.. Enumerable.Repeat(new Panel(Plain, Plain, []), panels)]).Elements("svg").Count());

    [Theory]
    [InlineData(1, 10, 6, 10, false)]
    [InlineData(1, 1, 70, 1, true)]
    [InlineData(3, 5, 6, 15, false)]
    [InlineData(3, 6, 5, 18, true)]
    [InlineData(1, 40, 1, 40, true)]
    [InlineData(1, 41, 1, 21, true)]
    public void Names_on_an_axis_are_tilted_and_then_thinned_when_they_crowd(
        int panels,
        int names,
        int letters,
        int shown,
        bool areTilted
    )
    {
        var panel = new Panel(Plain with { Categories = Names(names, letters) }, Plain, [new Points(Diagonal(1))]);

        var labels = Draw([.. Enumerable.Repeat(panel, panels)])
            .Descendants("text")
            .Where(text => text.Value == new string('Q', letters))
            .ToList();

        Assert.Equal(shown, labels.Count);
        Assert.All(labels, label => Assert.Equal(areTilted, label.Get("transform").Contains("-60")));
    }

    [Theory]
    [InlineData(1e10, "1e10")]
    [InlineData(1e9, "1000000000")]
    [InlineData(2e-4, "0.0002")]
    [InlineData(1e-5, "1e−5")]
    [InlineData(1e-12, "1e−12")]
    public void A_tick_is_a_power_of_ten_only_when_very_large_or_small(double end, string label)
    {
        var figure = Draw(new Panel(Plain with { Least = -1.1 * end, Most = 1.1 * end }, Plain, []));

        Assert.Superset(
            new HashSet<string> { label, $"−{label}", "0" },
            figure.Descendants("text").Select(text => text.Value).ToHashSet()
        );
    }

    private static Text[] Names(int count, int letters) =>
        [.. Enumerable.Repeat(Text.Neutral($"{new string('Q', letters)}"), count)];

    private static IEnumerable<Mark> Diagonal(int marks) => Enumerable.Range(0, marks).Select(i => new Mark(i, i));

    private static XElement Draw(params Panel[] panels) =>
        Html.Parse(FigureSvg.Inline(new("figure", Text.Neutral($"caption"), panels), Language.English).ToString());

    private static Plot PlotOf(params Layer[] layers) => Plot.AllIn(Draw(new Panel(Plain, Plain, layers)))[0];

    private static List<XElement> Hovers(XElement figure) => [.. figure.Descendants("title")];
}
