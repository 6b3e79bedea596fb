using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>The figures of depletions, against the tables that they show.</summary>
internal static class DepletionFigures
{
    public static void CheckPeriods(Drawn figure)
    {
        var isLeslie = figure.Answer.Model == "leslie";
        var before = figure["fitted", isLeslie ? "catch_before" : "effort_before"];
        if (figure.Name == "residuals")
        {
            figure.Plot.HasDots(before, figure["fitted", "residual"]);
            figure.Plot.HasLevel(0);
        }
        else if (figure.Name == "decline")
        {
            figure.Plot.Calls(figure.Plot.HasDots(before, figure["fitted", "observed"])[0], "observed");
            figure.Plot.Calls(figure.Plot.HasLine(before, figure["fitted", "fitted"]), "fitted");
            Assert.Equal(figure.Plot.Area.Bottom, figure.Plot.Y.PixelOf(0), 0.2);
            Assert.True(
                !isLeslie
                    || figure
                        .Plot.HasLine([before[^1], figure.Answer["N0"]], [figure["fitted", "fitted"][^1], 0])
                        .IsDashed
            );
        }
    }

    public static void CheckRemovals(Drawn figure)
    {
        var sites = figure.Answer.Table("sites");
        if (figure.Name == "decline")
        {
            figure.Plot.X.HasCategories(figure["fitted", "pass"].Select(pass => $"{pass}"));
            var passes = Drawn.Places(figure["fitted", "pass"].Length);
            figure.Plot.Calls(figure.Plot.HasDots(passes, figure["fitted", "observed"])[0], "observed");
            figure.Plot.Calls(figure.Plot.HasLine(passes, figure["fitted", "fitted"]), "fitted");
        }
        else if (figure.Name == "declines")
        {
            Assert.Equal(
                sites.Select(site => site.GetProperty("site").ToString()),
                figure.Plots.Select(plot => plot.Title),
                StringComparer.OrdinalIgnoreCase
            );
            Assert.Equal(
                sites.Numbers("passes"),
                figure.Plots.Select(plot => (double)plot.Shapes.Count(shape => !shape.IsLine))
            );
        }
        else
        {
            var (value, prefix) = sites[0].TryGetProperty("density", out _) ? ("density", "density_") : ("N0", "");
            figure.Plot.X.HasCategories(
                sites
                    .Where(site => double.IsFinite(site.Number("N0")))
                    .Select(site => site.GetProperty("site").ToString())
            );
            var top = figure.Plot.Y.ValueAt(figure.Plot.Area.Top);
            foreach (
                var alike in sites
                    .Where(site => double.IsFinite(site.Number("N0")))
                    .Index()
                    .GroupBy(site => site.Item.GetProperty("status").ToString())
            )
            {
                var (places, rows) = (
                    alike.Select(site => (double)site.Index).ToList(),
                    alike.Select(site => site.Item).ToList()
                );
                Assert.Equal(alike.Key == "weak", figure.Plot.HasDots(places, rows.Numbers(value))[0].IsHollow);
                figure.Plot.HasWhiskers(
                    places,
                    rows.Numbers(prefix + "lower"),
                    rows.Numbers(prefix + "upper").Select(upper => double.MinNumber(upper, top))
                );
            }
        }
    }

    public static void CheckPatch(Drawn figure)
    {
        var (plot, areas) = (figure.Plot, figure["tows", "area_m2"]);
        double[] order = [.. Drawn.Places(areas.Length).Select(place => place + 1)];
        IEnumerable<double> Rates(string column) => figure["tows", column].Zip(areas, (caught, area) => caught / area);
        if (figure.Name == "decline")
        {
            plot.Calls(plot.HasDots(order, Rates("observed"))[0], "observed");
            plot.Calls(plot.HasLine(order, Rates("fitted")), "fitted");
        }
        else if (figure.Name == "residuals")
        {
            plot.HasDots(order, figure["tows", "residual"]);
            plot.HasLevel(0);
        }
        else if (figure.Name == "sensitivity")
        {
            var errors = figure["sensitivity", "position_error_m"];
            plot.HasDots(errors, figure["sensitivity", "efficiency"]);
            plot.HasWhiskers(errors, figure["sensitivity", "least"], figure["sensitivity", "most"]);
        }
        else
        {
            // The palest tiles cover the ground that their name says, and all of them cover all of it.
            double AreaOf(IEnumerable<Shape> tiles) =>
                tiles.Sum(tile =>
                    (plot.X.ValueAt(tile.Right) - plot.X.ValueAt(tile.Left))
                    * (plot.Y.ValueAt(tile.Top) - plot.Y.ValueAt(tile.Bottom))
                );
            var palest = plot.Shapes.GroupBy(tile => tile.Opacity).MinBy(tiles => tiles.Key)!;
            plot.Calls(palest.First(), "1 to 2 times");
            Near.Relative(figure["ground", "area_m2"][..2].Sum(), AreaOf(palest), 0.03);
            Near.Relative(figure.Answer["ground_m2"], AreaOf(plot.Shapes), 0.02);
        }
    }

    public static void CheckFleet(Drawn figure)
    {
        Action<Drawn>? check = figure.Name switch
        {
            "map" => Map,
            "declines" => Declines,
            "sensitivity" => Sensitivity,
            "whole-area" => WholeArea,
            _ => null,
        };
        check?.Invoke(figure);
    }

    private static void Map(Drawn figure)
    {
        var plot = figure.Plot;
        var shown = figure.Answer.Table("selection").Where(cell => double.IsFinite(cell.Number("lat"))).ToList();
        plot.Shows(shown.Numbers("lon"), shown.Numbers("lat"));
        foreach (var cells in shown.GroupBy(cell => cell.GetProperty("fate").ToString()))
        {
            var dots = plot.HasDots(cells.Numbers("lon"), cells.Numbers("lat"));
            plot.Calls(dots[0], cells.Key);
            Assert.Equal(!cells.First().GetProperty("kept").GetBoolean(), dots[0].IsHollow);
        }

        // A mile is about as long across as it is up, and the tiles of effort are square and lie within the frame.
        var (latitude, longitude) = (shown.Numbers("lat").Average(), shown.Numbers("lon").Average());
        var across =
            (plot.X.PixelOf(longitude + 1) - plot.X.PixelOf(longitude)) / Math.Cos(double.DegreesToRadians(latitude));
        Assert.Equal(1, across / (plot.Y.PixelOf(latitude) - plot.Y.PixelOf(latitude + 1)), 0.1);
        var tiles = plot.Shapes.FindAll(shape => !shape.IsHollow && shape.Opacity < 0.6);
        Assert.All(tiles, tile =>
            Assert.True(plot.Area.Holds(tile.Centre) && Math.Abs((tile.Width / tile.Height) - 1) < 0.15)
        );
        Assert.Equal(5, tiles.DistinctBy(tile => tile.Opacity).Count());
        Assert.All(shown.Where(cell => cell.GetProperty("kept").GetBoolean()), cell =>
            Assert.Contains(tiles, tile =>
                tile.Corners.Any(corner => corner.DistanceTo(plot.At(cell.Number("lon"), cell.Number("lat"))) < 0.5)
            )
        );
    }

    /// <summary>Effort is in thousands of minutes.</summary>
    private static void Declines(Drawn figure)
    {
        Assert.Equal(Math.Min(20, figure.Answer["cells"]), figure.Plots.DistinctBy(plot => plot.Title).Count());
        foreach (var plot in figure.Plots)
        {
            var number = plot.Title.Split(' ', ':').Select(Rounding.NumberIn).First(double.IsFinite);
            var cell = figure.Answer.Table("cells").Single(row => row.Number("cell") == number);
            Assert.True(plot.Title.Split(' ')[^1].Shows(cell.Number("efficiency")), plot.Title);
            plot.HasCurve(effort => cell.Number("intercept") - (1000 * cell.Number("q") * effort), 2);
            Assert.Equal(cell.Number("df") + 2, plot.Shapes.Count(shape => !shape.IsLine));
            IsRegression(plot);
            var pooled = plot.Shapes.Single(shape => shape.IsDashed);
            Near.Relative(-1000 * figure.Answer["q"], SlopeOf(plot, pooled), 0.02);
        }
    }

    private static void WholeArea(Drawn figure)
    {
        Assert.Equal(figure.Answer["tows"], figure.Plot.Shapes.Count(shape => !shape.IsLine));
        IsRegression(figure.Plot);
    }

    private static void Sensitivity(Drawn figure)
    {
        (string Table, string Across)[] sweeps =
        [
            ("by_radius", "radius_nm"),
            ("by_rules", "cells"),
            ("by_bottom_time", "bottom_time"),
            ("by_tow_speed", "tow_speed"),
        ];
        Assert.All(figure.Plots, plot => plot.HasLevel(figure.Answer["efficiency"]));
        Assert.All(figure.Plots.Zip(sweeps[..3]), each =>
            each.First.HasDots(figure[each.Second.Table, each.Second.Across], figure[each.Second.Table, "efficiency"])
        );
        figure.Plots[3].HasLine(figure["by_tow_speed", "tow_speed"], figure["by_tow_speed", "efficiency"]);
        foreach (var same in figure.Answer.Table("by_bottom_time_and_speed").GroupBy(row => row.Number("bottom_time")))
        {
            var dots = figure.Plots[3].HasDots(same.Numbers("tow_speed"), same.Numbers("efficiency"));
            Assert.Contains(figure.Plots[3].Legend, entry =>
                entry.Name.StartsWith($"{same.Key} ", StringComparison.Ordinal) && entry.Swatch.Colour == dots[0].Colour
            );
        }
    }

    /// <summary>The solid line is the least-squares line of the points, from the first to the last.</summary>
    private static void IsRegression(Plot plot)
    {
        var dots = plot.Shapes.Where(shape => !shape.IsLine).Select(shape => shape.Centre).ToList();
        var (x, y) = (dots.Average(dot => dot.X), dots.Average(dot => dot.Y));
        var slope = dots.Sum(dot => (dot.X - x) * (dot.Y - y)) / dots.Sum(dot => Math.Pow(dot.X - x, 2));
        var line = plot.Shapes.Single(shape => shape is { IsLine: true, IsDashed: false });
        Assert.All(line.Corners, corner => Assert.Equal(y + (slope * (corner.X - x)), corner.Y, 0.3));
        Assert.Equal(dots.Max(dot => dot.X) - dots.Min(dot => dot.X), line.Width, 0.3);
    }

    private static double SlopeOf(Plot plot, Shape line) =>
        (plot.Y.ValueAt(line.Corners[^1].Y) - plot.Y.ValueAt(line.Corners[0].Y))
        / (plot.X.ValueAt(line.Corners[^1].X) - plot.X.ValueAt(line.Corners[0].X));
}
