using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>What every figure must be, and the way to the checks of each kind.</summary>
internal static class FigureAssertions
{
    public static void Agrees(this Drawn figure, string analysis)
    {
        Assert.NotEmpty(figure.Plots);
        Assert.All(figure.Plots, IsReadable);
        Assert.All(figure.Plots, HoversTellTheTruth);
        Assert.Distinct(figure.Plots.Select(plot => (plot.Place.Left, plot.Place.Top)));
        Action<Drawn>? check = analysis switch
        {
            _ when figure.Answer.Status == "failed" => null,
            _ when figure.Answer.Model == "overview" => GridFigures.CheckOverview,
            "grid" => GridFigures.Check,
            "covered" or "paired" or "compare" or "three-part" or "two-gear" => TowedFigures.Check,
            "gillnet" => NetFigures.CheckGang,
            "direct" => NetFigures.CheckDirect,
            "girth" => NetFigures.CheckGirth,
            "dredge" => EfficiencyFigures.CheckDredge,
            "warp" => EfficiencyFigures.CheckWarp,
            "abundance" => EfficiencyFigures.CheckAbundance,
            "depletion" when figure.Answer.HasTable("sites") => DepletionFigures.CheckRemovals,
            "depletion" => DepletionFigures.CheckPeriods,
            "patch" => DepletionFigures.CheckPatch,
            "vms" => DepletionFigures.CheckFleet,
            "value" => TrialFigures.CheckValue,
            "species" => TrialFigures.CheckSpecies,
            "plan" => TrialFigures.CheckPlan,
            _ => null,
        };
        if (check is not null && Record.Exception(() => check(figure)) is { } failure)
        {
            Assert.Fail($"Figure {figure.Name} of {figure.Answer.Label}, {figure.Answer.Model}: {failure}");
        }
    }

    /// <summary>The same drawing, wherever it stands.</summary>
    public static IEnumerable<string> Outlines(IEnumerable<Plot> plots) =>
        plots.SelectMany(plot => plot.Shapes).Select(shape => shape.Element.ToString());

    private static void IsReadable(Plot plot)
    {
        Assert.True(
            plot.X.IsNumeric || plot.Y.IsNumeric,
            $"Neither axis is to scale: {string.Join(' ', plot.Y.Labels)}"
        );
        Assert.True(
            plot.Area.Right - plot.Area.Left > (plot.Place.Right - plot.Place.Left) / 2,
            "The plot is squeezed."
        );
        Assert.True(plot.Area.Bottom - plot.Area.Top > 60, "The plot is flattened.");
        Assert.NotEmpty(plot.Shapes);
        Assert.Distinct(plot.Legend.Select(entry => entry.Name));
        Assert.Distinct(plot.Legend.Select(entry => entry.Swatch.Look));
    }

    private static void HoversTellTheTruth(Plot plot)
    {
        static bool Tells(string line, Scale scale, double pixel)
        {
            var shown = line[(line.LastIndexOf(": ", StringComparison.Ordinal) + 2)..];
            var (value, half) = (Rounding.NumberIn(shown), Rounding.LastDigit(shown) / 2);
            double[] ends = [scale.PixelOf(value - half), scale.PixelOf(value + half)];
            return scale.IsNumeric
                ? pixel > ends.Min() - 0.3 && pixel < ends.Max() + 0.3 || scale.Labels.Contains(shown)
                : scale.Labels.Contains(shown);
        }

        Assert.All(plot.Hovers, hover =>
            Assert.True(
                Tells(hover.Lines[0], plot.X, hover.At.X) && Tells(hover.Lines[1], plot.Y, hover.At.Y),
                string.Join(' ', hover.Lines)
            )
        );
    }
}
