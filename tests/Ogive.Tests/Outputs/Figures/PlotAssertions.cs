using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>Asserts that a panel draws some numbers where its axes say, and returns what draws them.</summary>
internal static class PlotAssertions
{
    /// <summary>Ticks and corners are each written to a tenth of a pixel.</summary>
    private const double Close = 0.35;

    /// <summary>A line may skip a point that is within a pixel of the last.</summary>
    private const double Skipped = 1.4;

    public static Shape HasLine(this Plot plot, IEnumerable<double> xs, IEnumerable<double> ys)
    {
        var expected = plot.Pixels(xs, ys);
        return Found(plot.Shapes.Where(shape => shape.IsLine && plot.Traces(shape, expected)), "line", xs, ys);
    }

    /// <summary>A line that follows a formula, at whatever places it is drawn.</summary>
    public static Shape HasCurve(this Plot plot, Func<double, double> height, int fewestCorners = 10)
    {
        bool Follows(Pixel corner)
        {
            double[] near = [.. new[] { -Close, 0, Close }.Select(off => height(plot.X.ValueAt(corner.X + off)))];
            var rows = Array.ConvertAll(near, plot.Y.PixelOf);
            return corner.Y > rows.Min() - Close && corner.Y < rows.Max() + Close;
        }

        var lines = plot.Shapes.Where(shape =>
            shape.IsLine && shape.Corners.Length >= fewestCorners && shape.Width > 1
        );
        var following = lines.Where(line =>
            line.Corners.Where(corner => plot.Area.Holds(corner)).ToList() is { Count: > 0 } seen
            && seen.TrueForAll(Follows)
        );
        var middle = plot.X.ValueAt((plot.Area.Left + plot.Area.Right) / 2);
        return Found(following, "curve through", [middle], [height(middle)]);
    }

    public static Shape HasBand(this Plot plot, double[] xs, double[] lower, double[] upper)
    {
        var kept = Enumerable.Range(0, xs.Length).Where(i => double.IsFinite(lower[i] + upper[i])).ToList();
        var expected = plot.Pixels(
            [.. kept.Select(i => xs[i]), .. kept.Select(i => xs[i])],
            [.. kept.Select(i => lower[i]), .. kept.Select(i => upper[i])]
        );
        return Found(plot.Shapes.Where(shape => !shape.IsLine && plot.Traces(shape, expected)), "band", xs, lower);
    }

    /// <summary>Marks of one look at just these places, in this order.</summary>
    public static List<Shape> HasDots(this Plot plot, IEnumerable<double> xs, IEnumerable<double> ys)
    {
        var expected = plot.Pixels(xs, ys).FindAll(pixel => plot.Area.Holds(pixel));
        Assert.NotEmpty(expected);
        bool Matches(List<Shape> dots) =>
            dots.Count == expected.Count
            && dots.Zip(expected).All(pair => pair.First.Centre.DistanceTo(pair.Second) < Close);

        var seen = plot.Series().Select(dots => dots.FindAll(dot => plot.Area.Holds(dot.Centre)));
        return Found(seen.Where(Matches), "dots", xs, ys);
    }

    /// <summary>
    /// Bars of one look from zero to these heights, each within <paramref name="reach"/> of its place.
    /// </summary>
    public static List<Shape> HasBars(
        this Plot plot,
        IEnumerable<double> xs,
        IEnumerable<double> heights,
        double reach = 0
    )
    {
        var expected = xs.Zip(heights).Where(bar => Math.Abs(bar.Second) > 0).OrderBy(bar => bar.First).ToList();
        bool Stands(Shape bar, (double X, double Height) at)
        {
            var (foot, top) = (plot.Y.PixelOf(0), plot.Y.PixelOf(at.Height));
            return Math.Abs(bar.Top - Math.Min(foot, top)) < Close
                && Math.Abs(bar.Bottom - Math.Max(foot, top)) < Close
                && bar.Width > 0
                && Math.Abs(bar.Centre.X - plot.X.PixelOf(at.X)) < Close + plot.X.PixelOf(reach) - plot.X.PixelOf(0);
        }

        var matching = plot.Series()
            .Where(bars =>
                bars.Count == expected.Count
                && bars.OrderBy(bar => bar.Left).Zip(expected, Stands).All(stands => stands)
            );
        var found = Found(matching, "bars", xs, heights);
        var all = found.OrderBy(bar => bar.Left).ToList();
        Assert.True(
            2 * all.Zip(all.Skip(1)).Count(pair => pair.First.Right >= pair.Second.Left) < all.Count,
            "Bars touch."
        );
        Assert.All(all, bar => Assert.True(plot.Area.Holds(new(bar.Left, bar.Top)), "A bar is cut off."));
        return found;
    }

    public static void HasWhiskers(
        this Plot plot,
        IEnumerable<double> xs,
        IEnumerable<double> from,
        IEnumerable<double> to
    )
    {
        foreach (var (x, start, end) in xs.Zip(from, to))
        {
            if (plot.At(x, start).DistanceTo(plot.At(x, end)) > Skipped)
            {
                plot.HasLine([x, x], [start, end]);
            }
        }
    }

    /// <summary>A dashed line right across the plot at a height.</summary>
    public static void HasLevel(this Plot plot, double y) =>
        plot.HasRule(plot.Area with { Top = plot.Y.PixelOf(y), Bottom = plot.Y.PixelOf(y) }, y);

    /// <summary>A dashed line from the bottom of the plot to its top.</summary>
    public static void HasUpright(this Plot plot, double x) =>
        plot.HasRule(plot.Area with { Left = plot.X.PixelOf(x), Right = plot.X.PixelOf(x) }, x);

    /// <summary>The legend gives a shape's colour and dashes to a name that ends in these words.</summary>
    public static void Calls(this Plot plot, Shape shape, string words) =>
        Assert.Contains(plot.Legend, entry =>
            entry.Name.EndsWith(words, StringComparison.OrdinalIgnoreCase)
            && (entry.Swatch.Colour, entry.Swatch.IsDashed) == (shape.Colour, shape.IsDashed)
        );

    /// <summary>The axes take in these values.</summary>
    public static void Shows(this Plot plot, IEnumerable<double> xs, IEnumerable<double> ys) =>
        Assert.DoesNotContain(plot.Pixels(xs, ys), pixel => !plot.Area.Holds(pixel));

    /// <summary>The shapes other than lines, by their look.</summary>
    public static IEnumerable<List<Shape>> Series(this Plot plot) =>
        plot
            .Shapes.Where(shape => !shape.IsLine)
            .GroupBy(shape => (shape.Look, shape.Corners.Length))
            .Select(same => same.ToList());

    private static void HasRule(this Plot plot, Frame expected, double at) =>
        Assert.True(
            plot.Shapes.Exists(rule => rule.IsDashed && expected.Is(new(rule.Left, rule.Top, rule.Right, rule.Bottom))),
            $"No dashed line at {at}"
        );

    private static List<Pixel> Pixels(this Plot plot, IEnumerable<double> xs, IEnumerable<double> ys) =>
        [.. xs.Zip(ys, plot.At).Where(pixel => double.IsFinite(pixel.X + pixel.Y))];

    private static bool Traces(this Plot plot, Shape shape, List<Pixel> expected)
    {
        bool Near(IEnumerable<Pixel> these, IEnumerable<Pixel> those, double within) =>
            these
                .Where(pixel => plot.Area.Holds(pixel, 1))
                .All(pixel => those.Any(other => other.DistanceTo(pixel) < within));

        return expected.Exists(pixel => plot.Area.Holds(pixel, 1))
            && Near(expected, shape.Corners, Skipped)
            && Near(shape.Corners, expected, Close);
    }

    private static T Found<T>(IEnumerable<T> matching, string what, IEnumerable<double> xs, IEnumerable<double> ys)
        where T : class
    {
        var found = matching.FirstOrDefault();
        Assert.True(found is not null, $"No {what} at {string.Join(' ', xs.Zip(ys).Take(4))}…");
        return found;
    }
}
