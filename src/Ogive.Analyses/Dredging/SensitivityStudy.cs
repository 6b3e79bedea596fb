using System.Globalization;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Dredging;

/// <summary>The tables and figures on how the errors of a dredge curve's parameters reach its efficiency.</summary>
internal sealed class SensitivityStudy(DredgeCurve curve, LengthAxis axis, string? unit)
{
    private static readonly double[] Strengths = [0, 0.25, 0.5, 0.75, 1];

    private readonly double[] lengths = axis.Grid();

    public void Report(Findings findings)
    {
        foreach (var (place, length) in curve.CancellingLengths().Index())
        {
            findings.Add(DredgeLabels.ZeroVariance(place + 1), length);
        }
    }

    public IEnumerable<ResultTable> Tables()
    {
        var parameters = DredgeTerms.Parameters;
        yield return ResultTable
            .Of(DredgeLabels.SensitivityTable, lengths)
            .Numbers(InputLabels.Length, length => length)
            .Numbers(parameters.Select(DredgeLabels.Sensitivity.Of), (length, i) => curve.Sensitivities(length)[i])
            .Numbers(parameters.Select(DredgeLabels.Elasticity.Of), (length, i) => curve.Elasticities(length)[i]);
        if (curve.Covariance is null)
        {
            yield break;
        }

        yield return Matrix(DredgeLabels.CovarianceTable, curve.CovarianceOf);
        yield return Matrix(DredgeLabels.CorrelationTable, curve.CorrelationOf);
        var correlated = Strengths.Select(strength =>
            DredgeLabels.Correlated((100 * strength).ToString(CultureInfo.InvariantCulture), strength)
        );
        yield return ResultTable
            .Of(DredgeLabels.VarianceTable, lengths, Prominence.Export)
            .Numbers(InputLabels.Length, length => length)
            .Numbers(DredgeLabels.Variance, length => curve.Variance(length))
            .Numbers(parameters.Select(DredgeLabels.Held), (length, i) => curve.Holding(i).Variance(length))
            .Numbers(correlated, (length, i) => curve.Correlated(Strengths[i]).Variance(length));
    }

    public IEnumerable<Figure> Figures()
    {
        double Landmark(double score) => curve.L50 + (score / curve.Alpha);
        yield return new(
            "sensitivity",
            DredgeText.SensitivityCaption,
            ByParameter(
                DredgeText.SensitivityAxis,
                curve.Sensitivities,
                [
                    [],
                    [Landmark(-DredgeCurve.SensitivityExtreme), Landmark(DredgeCurve.SensitivityExtreme)],
                    [curve.L50],
                ]
            )
        );
        yield return new(
            "elasticity",
            DredgeText.ElasticityCaption,
            ByParameter(
                DredgeText.ElasticityAxis,
                curve.Elasticities,
                [
                    [],
                    [Landmark(DredgeCurve.ElasticityPeak)],
                    [curve.L50],
                ]
            )
        );
        if (curve.Covariance is null)
        {
            yield break;
        }

        var own = Line.Of(lengths, curve.Variance) with
        {
            Name = DredgeText.AsEstimated,
            Colour = Layer.Grey,
            IsDashed = true,
        };
        yield return new(
            "variance",
            DredgeText.VarianceCaption,
            Variances([
                Line.Of(lengths, _ => curve.CovarianceOf(0, 0)) with
                {
                    Colour = Layer.Grey,
                    IsDashed = true,
                    IsThin = true,
                },
                Line.Of(lengths, curve.Variance),
            ])
        );
        yield return new(
            "variance-held",
            DredgeText.HeldCaption,
            Variances([
                .. DredgeTerms.Parameters.Select(
                    (term, i) =>
                        Line.Of(lengths, curve.Holding(i).Variance) with
                        {
                            Name = DredgeLabels.Held(term).Label,
                            Colour = i,
                        }
                ),
                own,
            ])
        );
        var possible = Strengths.Where(strength => curve.Correlated(strength).Covariance is not null);
        yield return new(
            "variance-correlated",
            DredgeText.CorrelatedCaption,
            Variances([
                .. possible.Select(
                    (strength, i) =>
                        Line.Of(lengths, curve.Correlated(strength).Variance) with
                        {
                            Name = Text.Neutral($"|r| = {strength}"),
                            Colour = i,
                        }
                ),
                own,
            ])
        );
    }

    private static ResultTable Matrix(Term name, Func<int, int, double> cell) =>
        ResultTable
            .Of(name, DredgeTerms.Parameters.Index())
            .Words(DredgeLabels.Parameter, row => row.Item.Name)
            .Numbers(DredgeTerms.Parameters, (row, column) => cell(row.Index, column));

    private Panel Variances(IReadOnlyList<Layer> layers) =>
        new(FitFigures.Lengths(axis, unit), new(DredgeLabels.Variance.Label, 0), layers) { Aspect = 0.5 };

    private Panel[] ByParameter(Text title, Func<double, double[]> heights, double[][] landmarks) =>
        [
            .. DredgeTerms.Parameters.Select(
                (term, i) =>
                    new Panel(
                        FitFigures.Lengths(axis, unit),
                        i == 0 ? new(title, 0, 1.1) : new(title),
                        [
                            new Rule(0),
                            .. landmarks[i].Select(length => new Rule(length, IsUpright: true)),
                            Line.Of(lengths, length => heights(length)[i]) with
                            {
                                Colour = i,
                            },
                        ]
                    )
                    {
                        Title = term.Label,
                    }
            ),
        ];
}
