using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Comparison;
using Ogive.Counts;

namespace Ogive.Analyses.Compare;

/// <summary>The tables and plots that only the mixed model of a catch ratio has.</summary>
internal sealed class MixedRatioParts(MixedRatio mixed, Sample sample, Catches catches)
{
    /// <summary>Each band's own ratio, its interval, and the lengths that it spans.</summary>
    public IEnumerable<Layer> BandLayers =>
        mixed
            .Bands.GroupBy(band => band.Disagrees)
            .OrderBy(alike => alike.Key)
            .SelectMany(alike =>
            {
                var colour = alike.Key ? 1 : Layer.Grey;
                return (Layer[])
                    [
                        .. alike.Select(band =>
                            Line.Of([band.From, band.To], _ => RatioOf(band)) with
                            {
                                Colour = colour,
                                IsThin = true,
                            }
                        ),
                        new Whiskers(
                            alike.Select(band => new Extent(
                                band.Length,
                                band.Ratio.Lower ?? double.NaN,
                                band.Ratio.Upper ?? double.NaN
                            ))
                        )
                        {
                            Colour = colour,
                        },
                        new Points(
                            alike.Select(band => new Mark(
                                band.Length,
                                RatioOf(band),
                                Note: FitText.FishNote(band.Fish)
                            ))
                        )
                        {
                            Name = alike.Key ? RatioText.BandAgainst : RatioText.BandAlone,
                            Colour = colour,
                        },
                    ];
            })
            .Append(
                new Points(mixed.Bands.Select(band => new Mark(band.Length, band.Sums)))
                {
                    Name = mixed.Bands.Count > 0 ? RatioText.BandSums : null,
                    Colour = 2,
                    IsHollow = true,
                }
            );

    public ResultTable[] Tables() =>
        [
            ResultTable
                .Of(CompareLabels.BandTable, mixed.Bands, Prominence.Main)
                .Numbers(CompareLabels.From, band => band.From)
                .Numbers(CompareLabels.To, band => band.To)
                .Numbers(InputLabels.Length, band => band.Length)
                .Numbers(CompareLabels.Pairs, band => band.Pairs)
                .Numbers(CompareLabels.OwnRatio, band => band.Ratio.Value)
                .Limits(band => band.Ratio)
                .Numbers(CompareLabels.Sums, band => band.Sums)
                .Numbers(CompareLabels.OnCurve, band => band.Curve.Value)
                .Truths(CompareLabels.Disagrees, band => band.Disagrees),
            ResultTable
                .Later(FitLabels.FittedTable, () => mixed.Classes)
                .Numbers(InputLabels.Length, c => c.Length)
                .Numbers(catches.Compartments, (c, j) => j == 0 ? c.Test : c.Control)
                .Numbers(FitLabels.Observed, c => c.Test / c.Fish)
                .Numbers(FitLabels.Fitted, c => c.Expected / c.Fish)
                .Numbers(CompareLabels.Residual, c => c.Residual),
            ResultTable
                .Of(CompareLabels.LevelTable, sample.Hauls.Index())
                .Words(InputLabels.Haul, pair => pair.Item.Name)
                .Numbers(CompareLabels.MeanLength, pair => mixed.Model.SizeIn(mixed.Pairs[pair.Index], pair.Index))
                .Numbers(CompareLabels.Level, pair => mixed.Model.LevelOf(pair.Index)),
        ];

    public Figure Levels()
    {
        var marks = sample.Hauls.Select(
            (haul, i) =>
                new Mark(
                    mixed.Model.SizeIn(mixed.Pairs[i], i),
                    mixed.Model.LevelOf(i),
                    Note: FitText.HaulTitle(haul.Name)
                )
        );
        var across = new Axis(ResultText.WithUnit(CompareLabels.MeanLength.Label, catches.Unit));
        return new(
            "levels",
            RatioText.LevelsCaption,
            new Panel(across, new(RatioText.LevelAxis), [new Rule(0), new Points(marks)]) { Aspect = 0.5 }
        );
    }

    private static double RatioOf(LengthBand band) => band.Ratio.Value ?? double.NaN;
}
