using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Impact;
using Ogive.Wording;

namespace Ogive.Analyses.Value;

/// <summary>The currency and the unit of the catch, where they are known.</summary>
internal sealed record ValueUnits(string? Currency, string? Weight)
{
    private static readonly string[] Sums =
    [
        ImpactTerms.DifferencePerHaul.Name,
        ImpactTerms.DifferencePerHour.Name,
        ImpactTerms.Net.Name,
        ImpactTerms.Value.Of(FitTerms.Test).Name,
        ImpactTerms.Value.Of(FitTerms.Control).Name,
    ];

    private static readonly string[] Weights =
    [
        ImpactTerms.DiscardDifference.Name,
        ImpactTerms.Discards.Of(FitTerms.Test).Name,
        ImpactTerms.Discards.Of(FitTerms.Control).Name,
    ];

    public Term Money(Term term) => term with { Label = ResultText.WithUnit(term.Label, Currency) };

    public Term Amount(Term term) => term with { Label = ResultText.WithUnit(term.Label, Weight) };

    /// <summary>Any estimate or statistic of a valuation, with its unit if it has one.</summary>
    public Term Of(Term term) =>
        Sums.Contains(term.Name) ? Money(term)
        : Weights.Contains(term.Name) ? Amount(term)
        : term;
}

/// <summary>Describes a valuation haul by haul and grade by grade.</summary>
internal static class ValueOutcome
{
    public static Outcome Describe(Fit fit, List<GradedCatch> catches, double level, Text method, ValueUnits units)
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Level = level }.With(findings =>
        {
            fit.Findings.Estimates.ToList().ForEach(each => findings.Add(units.Of(each.Term), each.Estimate));
            fit.Findings.Statistics.ToList()
                .ForEach(each => findings.Add(units.Of(each.Term), each.Value ?? double.NaN));
        });
        if (fit.Findings.EstimateOf(ImpactTerms.DifferencePerHaul) is not { } gain || fit.Findings.Failed)
        {
            return outcome;
        }

        var hauls = GearValue.ByHaul(catches);
        var (test, control) = (
            GearValue.Sums(hauls, each => each.Price * each.Test),
            GearValue.Sums(hauls, each => each.Price * each.Control)
        );
        var grades = catches
            .GroupBy(each => each.Grade, StringComparer.OrdinalIgnoreCase)
            .Select(grade =>
                (
                    Catches: grade,
                    Change: GearValue.Mean(
                        GearValue.Sums(hauls, each =>
                            each.Grade.Equals(grade.Key, StringComparison.OrdinalIgnoreCase)
                                ? each.Test - each.Control
                                : 0
                        ),
                        level
                    )
                )
            )
            .ToList();
        return outcome with
        {
            Summary = Summarise(fit.Findings, gain, level, units),
            Method = method,
            Tables =
            [
                ResultTable
                    .Of(ValueLabels.GradeTable, grades, Prominence.Main)
                    .Words(ValueLabels.Grade, grade => grade.Catches.Key)
                    .Numbers(units.Money(ValueLabels.Price), grade => MeanPrice(grade.Catches))
                    .Numbers(units.Amount(FitTerms.Test), grade => grade.Catches.Sum(each => each.Test))
                    .Numbers(units.Amount(FitTerms.Control), grade => grade.Catches.Sum(each => each.Control))
                    .Numbers(units.Amount(ValueLabels.CatchDifference), grade => grade.Change.Value)
                    .Limits(grade => grade.Change),
                ResultTable
                    .Of(FitLabels.HaulTable, hauls.Index())
                    .Words(InputLabels.Haul, haul => haul.Item.Key)
                    .Numbers(units.Money(ImpactTerms.Value.Of(FitTerms.Test)), haul => test[haul.Index])
                    .Numbers(units.Money(ImpactTerms.Value.Of(FitTerms.Control)), haul => control[haul.Index])
                    .Numbers(units.Money(ValueLabels.Difference), haul => test[haul.Index] - control[haul.Index]),
            ],
            Figures = () =>
                [
                    new(
                        "hauls",
                        ValueText.HaulCaption,
                        HaulPanel(
                            [.. hauls.Select(haul => Text.Of(haul.Key))],
                            [.. test.Zip(control, (first, second) => first - second)],
                            gain,
                            level,
                            units.Currency
                        )
                    ),
                    new(
                        "grades",
                        ValueText.GradeCaption,
                        new Panel(
                            new(ValueLabels.Grade.Label)
                            {
                                Categories = grades.ConvertAll(grade => Text.Of(grade.Catches.Key)),
                            },
                            new(ResultText.WithUnit(ValueText.CatchAxis, units.Weight)),
                            [
                                Line.Of([-1, grades.Count], _ => 0) with
                                {
                                    Colour = Layer.Grey,
                                    IsThin = true,
                                },
                                new Whiskers(
                                    grades.Select(
                                        (grade, i) =>
                                            new Extent(
                                                i,
                                                grade.Change.Lower ?? double.NaN,
                                                grade.Change.Upper ?? double.NaN
                                            )
                                    )
                                ),
                                new Points(grades.Select((grade, i) => new Mark(i, grade.Change.Value ?? double.NaN))),
                            ]
                        )
                    ),
                ],
        };
    }

    /// <summary>A column of prices can differ from haul to haul.</summary>
    private static double MeanPrice(IEnumerable<GradedCatch> catches) =>
        catches.Select(each => each.Price).Distinct().ToList() is [var only]
            ? only
            : catches.Sum(each => each.Price * (each.Test + each.Control))
                / catches.Sum(each => each.Test + each.Control);

    private static Panel HaulPanel(Text[] hauls, double[] gains, Estimate mean, double level, string? currency) =>
        new(
            new(ValueText.HaulAxis) { Categories = hauls },
            new(ResultText.WithUnit(ValueText.ValueAxis, currency)),
            [
                new Band(
                    ((double[])[-1, hauls.Length]).Select(x => new Extent(
                        x,
                        mean.Lower ?? double.NaN,
                        mean.Upper ?? double.NaN
                    ))
                )
                {
                    Name = ResultText.Interval(level),
                    Colour = 1,
                },
                new Boxes(gains.Select((gain, i) => new Box(i - 0.3, i + 0.3, Math.Min(0, gain), Math.Max(0, gain)))),
                Line.Of([-1, hauls.Length], _ => mean.Value ?? double.NaN) with
                {
                    Name = ValueText.Mean,
                    Colour = 1,
                },
            ]
        );

    private static Text Summarise(Findings findings, Estimate gain, double level, ValueUnits units)
    {
        var (net, payback) = (
            findings.Estimates.FirstOrDefault(each => each.Term.Name == ImpactTerms.Net.Name),
            findings.EstimateOf(ImpactTerms.Payback)
        );
        return Text.Join(
            ValueText.Changes(FitText.Quote(gain, level, units.Currency)),
            gain.Lower is null ? null
                : gain.Lower > 0 ? ValueText.Gains
                : gain.Upper < 0 ? ValueText.Loses
                : ValueText.Undecided,
            findings.EstimateOf(ImpactTerms.DiscardDifference) is { } discards
                ? ValueText.DiscardsChange(FitText.Quote(discards, level, units.Weight))
                : null,
            net is null ? null : ValueText.NetIs(net.Term.Label, FitText.Quote(net.Estimate, level, units.Currency)),
            payback?.Value is { } hauls ? ValueText.PaysBack(hauls) : null,
            payback is { Upper: null } ? ValueText.MayNeverPay : null
        );
    }
}
