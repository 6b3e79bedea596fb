using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>The figures of value, species and plans, against the tables that they show.</summary>
internal static class TrialFigures
{
    public static void CheckValue(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        if (figure.Name == "hauls")
        {
            plot.X.HasCategories(answer.Words("hauls", "haul"));
            plot.HasBars(Drawn.Places(plot.X.Labels.Length), figure["hauls", "difference"]);
            var mean = plot.Shapes.Single(shape => shape.IsLine);
            var band = plot.Shapes.Single(shape => !shape.IsLine && shape.Colour == mean.Colour);
            Assert.All([mean, band], shape =>
                Assert.True(shape.Left < plot.Area.Left && shape.Right > plot.Area.Right)
            );
            Assert.Equal(plot.Y.PixelOf(answer["difference_per_haul"]), mean.Top, 0.3);
            Assert.Equal(plot.Y.PixelOf(answer["difference_per_haul/upper"]), band.Top, 0.3);
            Assert.Equal(plot.Y.PixelOf(answer["difference_per_haul/lower"]), band.Bottom, 0.3);
        }
        else if (figure.Name == "grades")
        {
            plot.X.HasCategories(answer.Words("grades", "grade"));
            var places = Drawn.Places(plot.X.Labels.Length);
            plot.HasDots(places, figure["grades", "catch_difference_per_haul"]);
            plot.HasWhiskers(places, figure["grades", "lower"], figure["grades", "upper"]);
            Assert.Contains(plot.Shapes, line =>
                line.Left < plot.Area.Left && Math.Abs(line.Top - plot.Y.PixelOf(0)) < 0.3
            );
        }
    }

    /// <summary>Under each species, from left to right: its hauls' shares, then each compartment's estimate.</summary>
    public static void CheckSpecies(Drawn figure)
    {
        var plot = figure.Plot;
        var species = figure
            .Input(0)
            .GroupBy(row => row["species"])
            .OrderByDescending(rows =>
                rows.Sum(row => Rounding.NumberIn(row["upper"]) + Rounding.NumberIn(row["lower"]))
            )
            .ToList();
        plot.X.HasCategories(species.Select(rows => rows.Key));
        var offsets = plot.Series().Select(dots => plot.X.ValueAt(dots[0].Centre.X)).ToList();
        Assert.Equal(offsets.Distinct().Order(), offsets);
        Assert.Equal(0, offsets.Average(), 0.01);
        Assert.All(offsets, offset => Assert.InRange(offset, -0.3, 0.3));

        var hauls = species
            .SelectMany(
                (rows, place) =>
                    rows.Select(row =>
                        (
                            Place: place + offsets[0],
                            Share: 1 / (1 + (Rounding.NumberIn(row["lower"]) / Rounding.NumberIn(row["upper"])))
                        )
                    )
            )
            .ToList();
        Assert.True(plot.HasDots(hauls.Select(haul => haul.Place), hauls.Select(haul => haul.Share))[0].IsHollow);
        foreach (var (compartment, offset) in offsets.Skip(1).Zip(["upper", "lower"], (offset, name) => (name, offset)))
        {
            var places = Drawn.Places(species.Count).Select(place => place + offset).ToList();
            IEnumerable<double> Shares(string field) =>
                species.Select(rows => figure.Answer[$"{rows.Key}_{compartment}_share/{field}"]);
            plot.Calls(plot.HasDots(places, Shares("value"))[0], compartment);
            plot.HasWhiskers(places, Shares("lower"), Shares("upper"));
        }
    }

    public static void CheckPlan(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        var (hauls, gains) = (figure["outlook", "hauls"], figure["outlook", answer.Headers("outlook")[1]]);
        var own = plot.HasLine(hauls, gains);
        plot.Shows(hauls, gains);
        plot.HasUpright(answer["hauls_needed"]);
        Assert.Single(plot.Shapes, line => line.Thickness >= own.Thickness);

        // Each size of sample meets the goal at the number of hauls that the table gives it.
        var goal = plot.Shapes.Single(shape => shape.IsDashed && shape.Height == 0).Top;
        foreach (
            var size in answer
                .Table("sizes")
                .Where(size => size.Number("hauls_needed") > hauls[0] && size.Number("hauls_needed") < hauls[^1])
        )
        {
            var swatch = plot
                .Legend.Single(entry =>
                    entry.Name.StartsWith($"{size.Number("fish_per_haul")} ", StringComparison.Ordinal)
                )
                .Swatch;
            var corners = plot.Shapes.Single(shape => shape.Look == swatch.Look).Corners;
            var crossing = corners
                .Zip(corners.Skip(1))
                .First(step => (step.First.Y - goal) * (step.Second.Y - goal) <= 0);
            Assert.InRange(
                size.Number("hauls_needed"),
                plot.X.ValueAt(crossing.First.X) - 0.1,
                plot.X.ValueAt(crossing.Second.X) + 1.1
            );
        }
    }
}
