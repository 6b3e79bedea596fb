using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.Analyses.Shared;

/// <summary>The plots, and parts of plots, that look the same for every fitted model.</summary>
internal static class FitFigures
{
    /// <summary>The length axis, a little wider than the fish.</summary>
    public static Axis Lengths(LengthAxis axis, string? unit)
    {
        var margin = Math.Max(axis.ClassWidth * 0.6, (axis.Largest - axis.Smallest) * 0.02);
        return new(FitText.LengthAxis(unit), axis.Smallest - margin, axis.Largest + margin);
    }

    /// <summary>A curve within its pointwise and simultaneous bands.</summary>
    public static Layer[] Banded(IReadOnlyList<BandPoint> band, double level, int colour = 0) =>
        [
            new Band(
                band.Select(p => new Extent(
                    p.Length,
                    p.SimultaneousLower ?? double.NaN,
                    p.SimultaneousUpper ?? double.NaN
                ))
            )
            {
                Name = FitText.SimultaneousBand(level),
                IsFaint = true,
                Colour = colour,
            },
            Pointwise(band) with
            {
                Name = FitText.PointwiseBand(level),
                Colour = colour,
            },
            Centre(band) with
            {
                Name = FitText.Fitted,
                Colour = colour,
            },
        ];

    /// <summary>A named curve within its pointwise band, to stand beside others.</summary>
    public static Layer[] OneOfSeveral(IReadOnlyList<BandPoint> band, Text name, int colour) =>
        [
            Pointwise(band) with
            {
                Colour = colour,
                IsFaint = true,
            },
            Centre(band) with
            {
                Name = name,
                Colour = colour,
                IsDashed = colour % 2 == 1,
            },
        ];

    public static Band Pointwise(IReadOnlyList<BandPoint> band) =>
        new(band.Select(p => new Extent(p.Length, p.Lower ?? double.NaN, p.Upper ?? double.NaN)));

    public static Line Centre(IReadOnlyList<BandPoint> band) => new(band.Select(p => new Mark(p.Length, p.Value)));

    /// <summary>The share of the first compartment against the second in each class.</summary>
    public static Points Observed(FittedModel model) =>
        new(
            model
                .Goodness.Classes.Where(c => c.Fished[0] && c.Fished[1])
                .Select(c => Share(c.Length, FitTables.PairShare(c.ObservedShares), c.Observed[0] + c.Observed[1]))
        )
        {
            Name = FitText.Observed,
            Colour = Layer.Grey,
        };

    public static Mark Share(double length, double share, double fish) =>
        new(length, share, fish, FitText.FishNote(fish));

    public static Figure Residuals(FittedModel model, string? unit) =>
        new("residuals", FitText.ResidualCaption, ResidualPanel(model, unit, c => c.Residual()) with { Aspect = 0.38 });

    public static Panel ResidualPanel(FittedModel model, string? unit, Func<ClassFit, double> residual)
    {
        var marks = model
            .Goodness.Classes.Where(c => c.Fished.AsSpan().Count(true) > 1)
            .Select(c => new Mark(c.Length, residual(c)))
            .ToList();
        var reach = 1.1 * marks.Select(mark => Math.Abs(mark.Y)).Append(2.5).Max();
        return new(
            Lengths(model.Sample.Axis, unit),
            new(FitText.ResidualAxis, -reach, reach),
            [
                new Rule(2),
                new Rule(-2),
                new Whiskers(marks.Select(mark => new Extent(mark.X, 0, mark.Y))),
                new Points(marks),
            ]
        );
    }

    /// <summary>The numbers at length in each compartment, over all hauls.</summary>
    public static Figure Frequencies(Catches catches, LengthAxis axis, bool raise)
    {
        var classes = catches
            .Hauls.SelectMany(haul => haul.Classes)
            .Where(c => axis.Covers(c.Length))
            .GroupBy(c => c.Length)
            .OrderBy(group => group.Key)
            .ToList();
        var width = 0.9 * axis.ClassWidth / catches.Compartments.Count;
        var bars = catches.Compartments.Select(
            (term, j) =>
                new Boxes(
                    classes.Select(group =>
                    {
                        var left = group.Key - (0.45 * axis.ClassWidth) + (j * width);
                        return new Box(left, left + width, 0, group.Sum(c => Number(c, j, raise)));
                    })
                )
                {
                    Name = term.Label,
                    Colour = j,
                }
        );
        return new(
            "frequencies",
            FitText.FrequencyCaption(raise && catches.IsSubsampled),
            new Panel(Lengths(axis, catches.Unit), new(FitText.NumberAxis, 0), [.. bars]) { Aspect = 0.48 }
        );
    }

    /// <summary>
    /// A small plot for each haul: its share of the first compartment against the second, and the curve that it should
    /// follow.
    /// </summary>
    public static Figure Hauls(FittedModel model, string? unit, Text share, Func<int, Inference.Trace> curve) =>
        Hauls(model.Sample, unit, model.Subsampling != Subsampling.Ignore, share, (haul, length) =>
            curve(haul).At(length).Value(model.Theta)
        );

    /// <summary>The same, given the height of each haul's curve at a length.</summary>
    public static Figure Hauls(Sample sample, string? unit, bool raise, Text share, Func<int, double, double> curve) =>
        Hauls(sample, unit, raise, share, curve, [0, 1]);

    /// <summary>The same for the share of the first of some compartments among them all.</summary>
    public static Figure Hauls(
        Sample sample,
        string? unit,
        bool raise,
        Text share,
        Func<int, double, double> curve,
        int[] among
    ) =>
        new(
            "hauls",
            FitText.HaulsCaption,
            [
                .. sample.Hauls.Select(
                    (haul, h) =>
                        new Panel(
                            Lengths(sample.Axis, unit),
                            Axis.Share(share),
                            [
                                Line.Of(sample.Axis.Grid(41), length => curve(h, length)),
                                new Points(
                                    haul.Classes.Where(c => among.Any(j => c.Counts[j] > 0))
                                        .Select(c =>
                                            Share(
                                                c.Length,
                                                Number(c, among[0], raise) / among.Sum(j => Number(c, j, raise)),
                                                among.Sum(j => c.Counts[j])
                                            )
                                        )
                                )
                                {
                                    Colour = Layer.Grey,
                                },
                            ]
                        )
                        {
                            Title = FitText.HaulTitle(haul.Name),
                        }
                ),
            ]
        );

    private static double Number(CatchAtLength fish, int compartment, bool raise) =>
        raise ? fish.Raised(compartment) : fish.Counts[compartment];
}
