using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>Describes the size of a stock as an outcome.</summary>
internal sealed class AbundanceOutcome(
    AbundanceFit fit,
    AbundanceOptions options,
    bool hasLengths,
    string? unit,
    StratumAreas areas
)
{
    private static readonly double[] Factors = [0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.5];

    private readonly bool inTonnes = options.Weight is not null;

    /// <summary>The factor that would take the efficiency to 1.</summary>
    private double MostFactor => 1 / fit.Efficiency.Highest;

    /// <param name="calibration">How tows of an old gear were calibrated, if there are any.</param>
    public Outcome Describe(Text? calibration)
    {
        var outcome = new Outcome(fit.Model, fit.Findings)
        {
            Unit = unit,
            Level = options.Level,
            Method = Text.Join(
                AbundanceText.Method(fit.Efficiency.DependsOnSize, options.Level),
                calibration is null ? null : CalibrationText.Method
            ),
        };
        if (fit.Abundance is not { } abundance)
        {
            return outcome;
        }

        var sizes = new Lazy<List<SizeStock>>(() => [.. fit.Sizes]);
        Text Quote(Estimate estimate, bool isWeight) => FitText.Quote(estimate, options.Level, isWeight ? "t" : null);
        return outcome with
        {
            Summary = Text.Join(
                hasLengths && abundance.Value >= 1e6
                    ? AbundanceText.Millions(Quote(abundance.Times(1e-6), false))
                    : AbundanceText.Stock(Quote(abundance, false), hasLengths),
                fit.CountedFrom is { } from ? AbundanceText.CountedFrom(from) : null,
                fit.Biomass is { } biomass ? AbundanceText.Weighs(Quote(biomass, true)) : null,
                options.Exploitation is { } rate
                    ? AbundanceText.Quota(rate, Quote(fit.Estimates[AbundanceTerms.Quota(inTonnes).Name], inTonnes))
                    : null,
                fit.Findings.ValueOf(AbundanceTerms.VarianceShare) is var share and > 0
                    ? AbundanceText.VarianceShare(share)
                    : null,
                calibration,
                fit.Findings.ValueOf(CalibrationTerms.VarianceShare) is var part and > 0
                    ? CalibrationText.VarianceShare(part)
                    : null
            ),
            Tables = [Scenarios(), Strata(), .. hasLengths ? [Sizes(sizes)] : Array.Empty<ResultTable>()],
            Figures = () => [WhatIf(), .. hasLengths ? [BySize(sizes.Value)] : Array.Empty<Figure>(), ByStratum()],
        };
    }

    private List<(Term Term, Func<Scenario, double> Value)> Amounts()
    {
        List<(Term Term, Func<Scenario, double> Value)> all =
        [
            (AbundanceTerms.Abundance, s => s.Abundance),
            (AbundanceTerms.Biomass, s => s.Biomass),
            (AbundanceTerms.Quota(inTonnes), s => s.Quota),
        ];
        return all.FindAll(amount => double.IsFinite(amount.Value(fit.If(1))));
    }

    private ResultTable Scenarios()
    {
        List<(Term Term, Func<Scenario, double> Value)> columns =
        [
            (AbundanceLabels.Factor, s => s.Factor),
            (DredgeTerms.Efficiency, s => s.Efficiency),
            .. Amounts(),
        ];
        if (options.Exploitation is not null)
        {
            columns.Add((AbundanceLabels.RealisedRate, s => s.RealisedRate));
        }

        var scenarios = Factors.Where(factor => factor <= MostFactor).Select(fit.If);
        return ResultTable
            .Of(AbundanceLabels.ScenarioTable, scenarios, Prominence.Main)
            .Numbers(columns.Select(column => column.Term), (scenario, i) => columns[i].Value(scenario));
    }

    private ResultTable Strata() =>
        ResultTable
            .Of(AbundanceTerms.Strata, fit.Strata)
            .Words(AbundanceLabels.Stratum, each => each.Stratum.Name)
            .Numbers(WithAreaUnit(AbundanceLabels.StratumArea), each => each.Stratum.Area)
            .Numbers(WarpTerms.Tows, each => each.Stratum.Tows.Count)
            .Numbers(WithAreaUnit(AbundanceLabels.Density), each => each.Number.Total / each.Stratum.Area)
            .Numbers(AbundanceTerms.Abundance, each => each.Number.Total)
            .Numbers(AbundanceLabels.TowError, each => Math.Sqrt(each.Number.Variance));

    private Term WithAreaUnit(Term term) => term with { Label = ResultText.WithUnit(term.Label, areas.Unit) };

    private ResultTable Sizes(Lazy<List<SizeStock>> sizes) =>
        ResultTable
            .Later(AbundanceLabels.SizeTable, () => sizes.Value)
            .Numbers(InputLabels.Length, size => size.Length)
            .Numbers(AbundanceTerms.Caught, size => size.Caught)
            .If(fit.Survey.OldTows > 0, table =>
                table.Numbers(CalibrationLabels.Ratio, size => fit.Calibration?.At(size.Length))
            )
            .Numbers(AbundanceTerms.Uncorrected, size => size.Uncorrected)
            .Numbers(DredgeTerms.Efficiency, size => size.Efficiency)
            .Numbers(AbundanceTerms.Abundance, size => size.Number.Value)
            .Numbers(AbundanceLabels.Error, size => size.Number.StandardError)
            .Limits(size => size.Number)
            .Numbers(AbundanceTerms.Biomass, size => size.Biomass)
            .ShownIf(inTonnes)
            .Truths(AbundanceLabels.IsTooLow, size => size.Number.Value is null);

    private Figure WhatIf() =>
        new(
            "what-if",
            AbundanceText.WhatIfCaption(options.Level),
            [.. Amounts().Skip(inTonnes ? 1 : 0).Select(amount => WhatIf(amount.Term, amount.Value))]
        );

    /// <summary>A curve has no one efficiency to put on the axis, so it is scaled as a whole.</summary>
    private Panel WhatIf(Term term, Func<Scenario, double> amount)
    {
        var (across, scale) = fit.Efficiency.DependsOnSize
            ? (AbundanceText.FactorAxis, 1)
            : (DredgeTerms.Efficiency.Label, fit.Efficiency.Highest);
        double[] limits = fit.SpreadOf(term) is { Error: > 0 } spread
            ? [Math.Exp(-spread.Above), Math.Exp(spread.Below)]
            : [];
        var (least, most) = (limits.Append(Factors[0]).Min(), Math.Min(MostFactor, limits.Append(Factors[^1]).Max()));
        Mark At(double factor) => new(factor * scale, amount(fit.If(factor)));
        return new(
            new(across),
            new(term.Label, 0),
            [
                .. limits.Select(limit => new Rule(limit * scale, IsUpright: true)),
                new Line(Enumerable.Range(0, 61).Select(step => At(least + ((most - least) * step / 60))))
                {
                    IsThin = true,
                },
                new Points([At(1)]) { Colour = 1 },
            ]
        );
    }

    private Figure BySize(List<SizeStock> sizes)
    {
        var axis = new LengthAxis(fit.Survey.Lengths, fit.Survey.Caught);
        Box Bar(SizeStock size, double? top) =>
            new(size.Length - (0.45 * axis.ClassWidth), size.Length + (0.45 * axis.ClassWidth), 0, top ?? double.NaN);
        return new(
            "sizes",
            AbundanceText.SizeCaption(options.Level),
            new Panel(
                Shared.FitFigures.Lengths(axis, unit),
                new(AbundanceTerms.Abundance.Label, 0),
                [
                    new Boxes(sizes.Where(s => s.Number.Value is not null).Select(s => Bar(s, s.Number.Value)))
                    {
                        Name = AbundanceText.Corrected,
                        Opacity = 0.45,
                    },
                    new Boxes(sizes.Select(s => Bar(s, s.Uncorrected)))
                    {
                        Name = AbundanceTerms.Uncorrected.Label,
                        Colour = Layer.Grey,
                    },
                    new Whiskers(
                        sizes.Select(s => new Extent(
                            s.Length,
                            s.Number.Lower ?? double.NaN,
                            s.Number.Upper ?? double.NaN
                        ))
                    ),
                ]
            )
        );
    }

    private Figure ByStratum()
    {
        const int MostStrata = 40;
        var strata = fit.Strata.OrderByDescending(each => each.Number.Total).Take(MostStrata).ToList();
        return new(
            "strata",
            AbundanceText.StrataCaption(strata.Count, fit.Survey.Strata.Count),
            new Panel(
                new(AbundanceLabels.Stratum.Label)
                {
                    Categories = strata.ConvertAll(each => Text.Of(each.Stratum.Name)),
                },
                new(AbundanceTerms.Abundance.Label, 0),
                [
                    new Boxes(strata.Select((each, i) => new Box(i - 0.35, i + 0.35, 0, each.Number.Total)))
                    {
                        Opacity = 0.45,
                    },
                    new Whiskers(
                        strata.Select(
                            (each, i) =>
                                new Extent(
                                    i,
                                    each.Number.Total - Math.Sqrt(each.Number.Variance),
                                    each.Number.Total + Math.Sqrt(each.Number.Variance)
                                )
                        )
                    ),
                ]
            )
            {
                Aspect = 0.45,
            }
        );
    }
}
