using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Fitting;
using Ogive.Selectivity;

namespace Ogive.Analyses.ThreePart;

/// <summary>
/// What Sun's thesis makes of the counts with no model, at an equal split: the population that met the trawl in a tow
/// (section 3.3.2), and the share of it that the forepart meshed, as a normal quantile plot (section 3.3.1).
/// </summary>
internal static class ThesisViews
{
    public static Outcome AddTo(Outcome outcome, FittedModel model)
    {
        var sample = model.Sample;
        var (all, meshed) = (
            new Population(sample, Population.Trouser, model.Subsampling),
            new Population(sample, [0, 0, 1, 1], model.Subsampling)
        );
        List<Exposed> classes =
        [
            .. all
                .Lengths.Select(
                    (length, i) =>
                        new Exposed(length, all.Numbers[i] / sample.Hauls.Count, meshed.Numbers[i] / all.Numbers[i])
                )
                .Where(each => each.Number > 0),
        ];
        var population = ResultTable
            .Of(ThreePartLabels.PopulationTable, classes)
            .Numbers(InputLabels.Length, each => each.Length)
            .Numbers(ThreePartLabels.InATow, each => each.Number)
            .Numbers(ThreePartLabels.MeshedShare, each => each.Meshed);
        return outcome with
        {
            Tables = [.. outcome.Tables, population],
            Figures = () => [.. outcome.Figures(), QuantilePlot(classes)],
        };
    }

    /// <summary>Its positions, and its line through the quartiles, are those of R's qqnorm and qqline.</summary>
    private static Figure QuantilePlot(List<Exposed> classes)
    {
        var ranked = classes.OrderBy(each => each.Meshed).ToList();
        var offset = ranked.Count <= 10 ? 3.0 / 8 : 0.5;
        List<Mark> marks =
        [
            .. ranked.Select(
                (each, rank) =>
                    new Mark(
                        Normal.InvCDF(0, 1, (rank + 1 - offset) / (ranked.Count + 1 - (2 * offset))),
                        each.Meshed,
                        Note: ThreePartText.AtLength(each.Length)
                    )
            ),
        ];
        double Quartile(double share) =>
            ranked.Select(each => each.Meshed).QuantileCustom(share, QuantileDefinition.R7);
        var (low, high) = (Quartile(0.25), Quartile(0.75));
        var slope = (high - low) / (2 * Normal.InvCDF(0, 1, 0.75));
        var line = Line.Of([marks[0].X, marks[^1].X], quantile => ((low + high) / 2) + (slope * quantile));
        return new(
            "forepart-quantiles",
            ThreePartText.QuantileCaption,
            new Panel(
                new(ThreePartText.QuantileAxis),
                new(ThreePartText.MeshedAxis),
                [line with { Colour = Layer.Grey, IsDashed = true }, new Points(marks)]
            )
        );
    }

    private sealed record Exposed(double Length, double Number, double Meshed);
}
