using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Depletion;
using Ogive.Patches;
using Ogive.Wording;

namespace Ogive.Analyses.Patch;

/// <summary>The figures of a patch experiment.</summary>
internal sealed class PatchFigures(Experiment experiment, PatchSolution? solution)
{
    private const int Shades = 5;

    private static Axis InOrder => new(PatchText.TowAxis);

    public static Figure Sensitivity(List<Blurred> blurred, Estimate efficiency, double level)
    {
        Mark[] means = [.. blurred.Select(each => new Mark(each.Error, each.Efficiency))];
        var interval = means.Select(mean => new Extent(mean.X, efficiency.Lower ?? 0, efficiency.Upper ?? 1));
        return new(
            "sensitivity",
            PatchText.SensitivityCaption,
            new Panel(
                new(PatchLabels.Error.Label),
                new(DepletionTerms.Efficiency.Label, 0),
                [
                    new Band(interval)
                    {
                        Colour = Layer.Grey,
                        IsFaint = true,
                        Name = PatchText.IntervalAsRecorded(level),
                    },
                    new Whiskers(blurred.Select(each => new Extent(each.Error, each.Least, each.Most))),
                    new Line(means) { IsThin = true },
                    new Points(means),
                ]
            )
        );
    }

    /// <summary>These two are drawn even when nothing could be fitted, as they show why.</summary>
    public IEnumerable<Figure> Ground() => [Map(), Decline()];

    public Figure Residuals(PatchSolution fitted) =>
        new(
            "residuals",
            PatchText.ResidualCaption,
            new Panel(
                InOrder,
                new(FitText.ResidualAxis),
                [new Rule(0), new Points(ByTow(tow => fitted.ResidualOf(tow, experiment.Tows[tow].Catch)))]
            )
        );

    private IEnumerable<Mark> ByTow(Func<int, double> value) =>
        experiment.Tows.Select((tow, place) => new Mark(place + 1, value(place), Note: FitText.HaulTitle(tow.Name)));

    private Figure Decline()
    {
        IEnumerable<Mark> Rates(Func<int, double?> caught) =>
            ByTow(tow => caught(tow) / experiment.Areas[tow].Sum() ?? double.NaN);
        List<Layer> layers = [new Points(Rates(tow => experiment.Tows[tow].Catch)) { Name = FitText.Observed }];
        layers.AddRange(
            solution is null ? [] : [new Line(Rates(tow => solution.Mean(tow))) { Colour = 1, Name = FitText.Fitted }]
        );
        return new("decline", PatchText.DeclineCaption, new Panel(InOrder, new(PatchText.RateAxis, 0), layers));
    }

    private Figure Map()
    {
        // The darkest shade starts at the most times that a fiftieth of the ground was swept.
        var deepest = Enumerable
            .Range(1, experiment.Areas.Max(areas => areas.Length))
            .Last(times => 50 * experiment.SweptAtLeast(times) >= experiment.SweptAtLeast(1));
        var step = Math.Max(1, (int)Math.Round((deepest - 1.0) / (Shades - 1)));
        Text NameOf(int shade) => PatchText.Times(((shade - 1) * step) + 1, shade == Shades ? null : shade * step);
        var shades = experiment
            .Ground.Map(experiment.Paths, times => Math.Min(Shades, (times + step - 1) / step))
            .GroupBy(tile => tile.Shade, tile => tile.Extents)
            .OrderBy(tiles => tiles.Key)
            .Select(tiles => new Boxes([.. tiles.Select(tile => new Box(tile.Left, tile.Right, tile.Bottom, tile.Top))])
            {
                Name = NameOf(tiles.Key),
                Opacity = (tiles.Key - 0.2) / (Shades - 0.2),
            });
        return new(
            "map",
            PatchText.MapCaption(experiment.Ground.Bearing),
            new Panel(new(PatchText.AlongAxis), new(PatchText.AcrossAxis), [.. shades])
        );
    }
}
