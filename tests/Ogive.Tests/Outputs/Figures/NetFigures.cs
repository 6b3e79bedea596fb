using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>The figures of gillnets and hooks, against the tables that they show.</summary>
internal static class NetFigures
{
    public static void CheckGang(Drawn figure)
    {
        var isFitted = figure.Answer.HasTable("fitted");
        Action<Drawn>? check = figure.Name switch
        {
            "curve" => Family,
            "catches" when isFitted => Catches,
            "master" => Master,
            "residuals" => Bubbles,
            "gang" => Gang,
            "corrected" => Corrected,
            "type-b" => TypeB,
            "holt" => Holt,
            "curves" => Ranked,
            _ => null,
        };
        check?.Invoke(figure);
    }

    public static void CheckDirect(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        var sizes = figure["fitted", "length"];
        switch (figure.Name)
        {
            case "curve":
                figure.HasBandedCurve("curve");
                figure.HasObserved();
                plot.Shows(sizes, figure["fitted", "observed"].Select(height => Math.Min(height, 2)));
                var ends = new[] { answer["range_low"], answer["range_high"] };
                Assert.All(
                    ends.Where(end => end > figure["curve", "length"][0] && end < figure["curve", "length"][^1]),
                    plot.HasUpright
                );
                break;
            case "frequencies":
                double[] Shares(string column) =>
                    [.. figure["fitted", column].Select(count => count / figure["fitted", column].Sum())];
                plot.Calls(plot.HasBars(sizes, Shares("catch"))[0], "catch");
                plot.Calls(plot.HasLine(sizes, Shares("population")), "population");
                break;
            case "nets" or "curves":
                foreach (
                    var (each, place) in figure
                        .All.Select((each, place) => (each, place))
                        .Where(pair => pair.each.Status == "ok")
                )
                {
                    var peak = figure.Name == "nets" ? figure["nets", "relative_peak"][place] : 1;
                    var line = plot.HasLine(
                        each.Column("curve", "length"),
                        each.Column("curve", "retention").Select(height => peak * height)
                    );
                    plot.Calls(line, figure.Name == "nets" ? each.Label.Split('=')[1] : each.Model);
                }

                break;
        }
    }

    public static void CheckGirth(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        if (figure.Name == "curve")
        {
            figure.HasBandedCurve("curve");
            plot.HasUpright(answer["rule_length"]);
            Assert.All([figure["curve", "retention"][0], figure["curve", "retention"][^1]], end =>
                Assert.InRange(end, 0, 0.01)
            );
        }
        else if (figure.Name == "girths")
        {
            foreach (var girth in (string[])["head", "max"])
            {
                var line = plot.HasCurve(
                    length => answer[$"{girth}_intercept"] + (answer[$"{girth}_slope"] * length),
                    2
                );
                var dots = plot.HasDots(figure.Given("length"), figure.Given(girth));
                Assert.Equal(line.Colour, dots[0].Colour);
                Assert.All(dots, dot => Assert.InRange(dot.Centre.X, line.Left - 0.2, line.Right + 0.2));
            }
        }
    }

    private static IEnumerable<IGrouping<double, System.Text.Json.JsonElement>> ByMesh(Drawn figure, string table) =>
        figure.Answer.Table(table).GroupBy(row => row.Number("mesh"));

    private static bool PassesThrough(Plot plot, Shape line, double x, double y)
    {
        var at = plot.At(x, y);
        return line
            .Corners.Zip(line.Corners.Skip(1))
            .Any(step =>
                at.X > step.First.X - 0.3
                && at.X < step.Second.X + 0.3
                && at.Y > Math.Min(step.First.Y, step.Second.Y) - 1
                && at.Y < Math.Max(step.First.Y, step.Second.Y) + 1
            );
    }

    private static void Family(Drawn figure)
    {
        foreach (var mesh in ByMesh(figure, "curves"))
        {
            var swatch = figure
                .Plot.Legend.Single(entry => entry.Name.EndsWith($" {mesh.Key}", StringComparison.Ordinal))
                .Swatch;
            var line = figure.Plot.Shapes.Single(shape => shape.Look == swatch.Look);
            Assert.All(mesh, row =>
                Assert.True(PassesThrough(figure.Plot, line, row.Number("length"), row.Number("retention")))
            );
        }
    }

    /// <summary>Each model's curve for the smallest mesh, under its name.</summary>
    private static void Ranked(Drawn figure)
    {
        foreach (var model in figure.All.Where(each => each.Status != "failed"))
        {
            var swatch = figure
                .Plot.Legend.Single(entry => entry.Name.Equals(model.Model, StringComparison.OrdinalIgnoreCase))
                .Swatch;
            var line = figure.Plot.Shapes.Single(shape => shape.Look == swatch.Look);
            var smallest = model.Table("curves").GroupBy(row => row.Number("mesh")).First();
            var within = smallest.Where(row => figure.Plot.X.PixelOf(row.Number("length")) < line.Right);
            Assert.All(within, row =>
                Assert.True(PassesThrough(figure.Plot, line, row.Number("length"), row.Number("retention")))
            );
            Assert.EndsWith($" {smallest.Key}", figure.Plot.Title);
        }
    }

    private static void Catches(Drawn figure)
    {
        Assert.Equal(
            figure["meshes", "mesh"],
            figure.Plots.Select(plot => Rounding.NumberIn(plot.Title.Split(' ')[^1]))
        );
        foreach (var (plot, mesh) in figure.Plots.Zip(ByMesh(figure, "fitted")))
        {
            var bars = plot.HasBars(mesh.Numbers("length"), mesh.Numbers("observed"));
            Assert.NotEqual(bars[0].Colour, plot.HasLine(mesh.Numbers("length"), mesh.Numbers("fitted")).Colour);
        }
    }

    /// <summary>All meshes on one curve: a point is its fitted height, times observed over fitted.</summary>
    private static void Master(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        var curve = plot.Shapes.Single(shape => shape.IsLine);
        foreach (var (counts, heights) in ByMesh(figure, "fitted").Zip(ByMesh(figure, "curves")))
        {
            var across = counts
                .Numbers("length")
                .Select(length =>
                    answer.Model == "normal-location" ? length - (answer["k"] * counts.Key) : length / counts.Key
                )
                .ToList();
            var dots = plot.HasDots(
                across,
                counts.Zip(heights, (count, height) =>
                    height.Number("retention") * count.Number("observed") / count.Number("fitted")
                )
            );
            plot.Calls(dots[0], $" {counts.Key}");
            Assert.All(across.Zip(heights.Numbers("retention")), point =>
                Assert.True(PassesThrough(plot, curve, point.First, point.Second))
            );
        }
    }

    private static void Bubbles(Drawn figure)
    {
        var meshes = figure["meshes", "mesh"];
        figure.Plot.Y.HasCategories(meshes.Select(mesh => $"{mesh}"));
        var largest = figure["fitted", "residual"].Max(Math.Abs);
        foreach (
            var cells in figure
                .Answer.Table("fitted")
                .Where(row => row.Number("residual") != 0)
                .GroupBy(row => row.Number("residual") < 0)
        )
        {
            var bubbles = figure.Plot.HasDots(
                cells.Numbers("length"),
                cells.Select(row => (double)Array.IndexOf(meshes, row.Number("mesh")))
            );
            Assert.Equal(cells.Key, bubbles[0].IsHollow);
            Assert.All(bubbles.Zip(cells.Numbers("residual")), bubble =>
                Assert.Equal(
                    Math.Sqrt(Math.Abs(bubble.Second) / largest),
                    bubble.First.Width / figure.Plot.Shapes.Max(shape => shape.Width),
                    0.05
                )
            );
        }
    }

    private static void Gang(Drawn figure)
    {
        figure.HasBandedCurve("gang");
        figure.Plot.Shows(figure["gang", "length"], figure["gang", "upper"].Select(height => Math.Min(height, 2)));
    }

    private static void Corrected(Drawn figure)
    {
        var lengths = figure["corrected", "length"];
        figure.Plot.HasBars(lengths, figure["corrected", "catch"]);
        Assert.All(lengths.Zip(figure["corrected", "corrected"]).Where(point => double.IsFinite(point.Second)), point =>
            Assert.Contains(figure.Plot.Shapes.Where(shape => shape.IsLine), line =>
                PassesThrough(figure.Plot, line, point.First, point.Second)
            )
        );
    }

    private static void TypeB(Drawn figure)
    {
        Assert.InRange(figure.Plot.Legend.Count, 3, 6);
        foreach (var (name, swatch) in figure.Plot.Legend)
        {
            var rows = figure
                .Answer.Table("type_b")
                .Where(row => name.Split(' ')[0].Shows(row.Number("length")))
                .ToList();
            Assert.Equal(swatch.Colour, figure.Plot.HasLine(rows.Numbers("mesh"), rows.Numbers("fitted")).Colour);
            Assert.Equal(swatch.Colour, figure.Plot.HasDots(rows.Numbers("mesh"), rows.Numbers("observed"))[0].Colour);
        }
    }

    private static void Holt(Drawn figure)
    {
        var pairs = figure.Answer.Table("log_ratios").GroupBy(row => row.Number("smaller_mesh")).ToList();
        Assert.Equal(pairs.Count, figure.Plots.Count);
        foreach (var (plot, ratios) in figure.Plots.Zip(pairs))
        {
            var pair = figure.Answer.Table("pairs").Single(row => row.Number("smaller_mesh") == ratios.Key);
            Assert.Equal($"{pair.Number("larger_mesh")} ÷ {ratios.Key}", plot.Title);
            plot.HasCurve(length => pair.Number("intercept") + (pair.Number("slope") * length), 2);
            foreach (var some in ratios.GroupBy(row => row.GetProperty("used").GetBoolean()))
            {
                Assert.Equal(!some.Key, plot.HasDots(some.Numbers("length"), some.Numbers("log_ratio"))[0].IsHollow);
            }
        }
    }
}
