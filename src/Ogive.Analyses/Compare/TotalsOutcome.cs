using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Comparison;
using Ogive.Wording;

namespace Ogive.Analyses.Compare;

/// <summary>Describes a comparison of whole catches.</summary>
internal sealed class TotalsOutcome(TotalsComparison fit, Catches catches, double level)
{
    private readonly Lazy<List<HaulCatch>> hauls = new(() =>
        [.. fit.Sample.Hauls.Select((haul, i) => new HaulCatch(haul.Name, fit.CatchOf(i, 0), fit.CatchOf(i, 1)))]
    );

    public Outcome Describe()
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Level = level };
        if (fit.Findings.Failed || fit.Findings.EstimateOf(CompareTerms.TotalRatio) is not { Value: { } value } ratio)
        {
            return outcome;
        }

        var hasInterval = ratio is { Lower: not null, Upper: not null };
        return outcome with
        {
            Summary = Text.Join(
                !hasInterval ? null
                    : ratio.Lower > 1 || ratio.Upper < 1 ? RatioText.TotalsDiffer
                    : RatioText.TotalsAlike,
                CompareText.InAll(FitText.Quote(ratio, level)),
                RatioText.Direction(catches.Sources[0].Name, catches.Sources[1].Name)
            ),
            Method = Text.Join(RatioText.TotalsMethod, hasInterval ? fit.Intervals : null),
            Tables =
            [
                ResultTable
                    .Later(CompareLabels.TotalTable, () => hauls.Value)
                    .Words(InputLabels.Haul, haul => haul.Name)
                    .Numbers(FitTerms.Test, haul => haul.Test)
                    .Numbers(FitTerms.Control, haul => haul.Control)
                    .If(!fit.Sample.IsUnpaired, table =>
                        table
                            .Numbers(FitLabels.Fitted, haul => value * haul.Control)
                            .Numbers(CompareLabels.Excess, haul => haul.Test - (value * haul.Control))
                    ),
            ],
            Figures = () => fit.Sample.IsUnpaired ? [ByGear()] : [Pairs(value), .. Trend(value)],
        };
    }

    private static Mark MarkOf(HaulCatch haul, double? x, double? y) =>
        new(x ?? double.NaN, y ?? double.NaN, Note: FitText.HaulTitle(haul.Name));

    private Figure Pairs(double ratio)
    {
        var most = 1.05 * hauls.Value.Max(haul => Math.Max(haul.Test ?? 0, haul.Control ?? 0));
        return new(
            "totals",
            RatioText.PairsCaption,
            new Panel(
                new(RatioText.ControlAxis, 0, most),
                new(RatioText.TestAxis, 0, most),
                [
                    Line.Of([0, most], x => x) with
                    {
                        Name = RatioText.Equal,
                        Colour = Layer.Grey,
                        IsDashed = true,
                    },
                    Line.Of([0, most / Math.Max(1, ratio)], x => ratio * x) with
                    {
                        Name = FitText.Fitted,
                    },
                    new Points(hauls.Value.Select(haul => MarkOf(haul, haul.Control, haul.Test))) { Colour = 1 },
                ]
            )
            {
                Aspect = 0.8,
            }
        );
    }

    private Figure[] Trend(double ratio)
    {
        var marks = hauls
            .Value.FindAll(haul => haul.Test * haul.Control > 0)
            .ConvertAll(haul => MarkOf(haul, (haul.Test + haul.Control) / 2, haul.Test / haul.Control));
        Axis Around(Text title, Func<Mark, double> place) =>
            new(title, marks.Min(place) / 2.5, marks.Max(place) * 2.5) { IsLog = true };
        if (marks.Count < 3)
        {
            return [];
        }

        var panel = new Panel(
            Around(RatioText.MeanAxis, mark => mark.X),
            Around(CompareText.RatioAxis, mark => mark.Y),
            [new Rule(ratio), new Points(marks) { Colour = 1 }]
        );
        return [new("trend", RatioText.TrendCaption, panel with { Aspect = 0.5 })];
    }

    private Figure ByGear() =>
        new(
            "totals",
            RatioText.UnpairedCaption,
            new Panel(
                new(RatioText.GearAxis) { Categories = [.. catches.Sources.Select(gear => Text.Of(gear.Name))] },
                new(RatioText.CatchAxis, 0),
                [
                    new Points(
                        hauls.Value.Select(haul => MarkOf(haul, haul.Test is null ? 1 : 0, haul.Test ?? haul.Control))
                    )
                    {
                        IsHollow = true,
                    },
                ]
            )
        );

    private sealed record HaulCatch(string Name, double? Test, double? Control);
}
