using System.Globalization;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Efficiency;
using Ogive.Fitting;
using Ogive.Wording;

namespace Ogive.Analyses.Efficiency;

/// <summary>The tables and figures on how the errors of a dredge curve's parameters reach its efficiency.</summary>
internal sealed class SensitivityStudy(DredgeCurve curve, LengthAxis axis, string? unit)
{
    private static readonly double[] Strengths = [0, 0.25, 0.5, 0.75, 1];

    private readonly double[] lengths = axis.Grid();

    public void Report(Findings findings)
    {
        foreach (var (place, length) in curve.CancellingLengths().Index())
        {
            findings.Add(DredgeTerms.ZeroVariance(place + 1), length);
        }
    }

    public IEnumerable<ResultTable> Tables()
    {
        var parameters = DredgeTerms.Parameters;
        yield return new(
            DredgeTerms.SensitivityTable,
            [FitTerms.Length, .. parameters.Select(DredgeTerms.Sensitivity.Of), .. parameters.Select(DredgeTerms.Elasticity.Of)],
            lengths.Select(object?[] (length) => [length, .. curve.Sensitivities(length).Cast<object>(), .. curve.Elasticities(length).Cast<object>()]));
        if (curve.Covariance is null)
        {
            yield break;
        }

        yield return Matrix(DredgeTerms.CovarianceTable, curve.CovarianceOf);
        yield return Matrix(DredgeTerms.CorrelationTable, curve.CorrelationOf);
        DredgeCurve[] cases = [curve, .. parameters.Select((_, i) => curve.Holding(i)), .. Strengths.Select(curve.Correlated)];
        yield return new(
            DredgeTerms.VarianceTable,
            [
                FitTerms.Length, DredgeTerms.Variance, .. parameters.Select(DredgeTerms.Held),
                .. Strengths.Select(strength => DredgeTerms.Correlated((100 * strength).ToString(CultureInfo.InvariantCulture), strength)),
            ],
            lengths.Select(object?[] (length) => [length, .. cases.Select(object (each) => each.Variance(length))]))
        { Prominence = Prominence.Export };
    }

    public IEnumerable<Figure> Figures()
    {
        double Landmark(double score) => curve.L50 + (score / curve.Alpha);
        yield return new("sensitivity", DredgeText.SensitivityCaption, ByParameter(
            DredgeText.SensitivityAxis, curve.Sensitivities, [[], [Landmark(-DredgeCurve.SensitivityExtreme), Landmark(DredgeCurve.SensitivityExtreme)], [curve.L50]]));
        yield return new("elasticity", DredgeText.ElasticityCaption, ByParameter(DredgeText.ElasticityAxis, curve.Elasticities, [[], [Landmark(DredgeCurve.ElasticityPeak)], [curve.L50]]));
        if (curve.Covariance is null)
        {
            yield break;
        }

        var own = Line.Of(lengths, curve.Variance) with { Name = DredgeText.AsEstimated, Colour = Layer.Grey, IsDashed = true };
        yield return new("variance", DredgeText.VarianceCaption, Variances(
            [Line.Of(lengths, _ => curve.CovarianceOf(0, 0)) with { Colour = Layer.Grey, IsDashed = true, IsThin = true }, Line.Of(lengths, curve.Variance)]));
        yield return new("variance-held", DredgeText.HeldCaption, Variances(
            [.. DredgeTerms.Parameters.Select((term, i) => Line.Of(lengths, curve.Holding(i).Variance) with { Name = DredgeTerms.Held(term).Label, Colour = i }), own]));
        var possible = Strengths.Where(strength => curve.Correlated(strength).Covariance is not null);
        yield return new("variance-correlated", DredgeText.CorrelatedCaption, Variances(
            [.. possible.Select((strength, i) => Line.Of(lengths, curve.Correlated(strength).Variance) with { Name = Text.Neutral($"|r| = {strength}"), Colour = i }), own]));
    }

    private static ResultTable Matrix(Term name, Func<int, int, double> cell) => new(
        name,
        [DredgeTerms.Parameter, .. DredgeTerms.Parameters],
        DredgeTerms.Parameters.Select(object?[] (term, i) => [term.Name, cell(i, 0), cell(i, 1), cell(i, 2)]));

    private Panel Variances(IReadOnlyList<Layer> layers) => new(FitFigures.Lengths(axis, unit), new(DredgeTerms.Variance.Label, 0), layers) { Aspect = 0.5 };

    private Panel[] ByParameter(Text title, Func<double, double[]> heights, double[][] landmarks) =>
    [
        .. DredgeTerms.Parameters.Select((term, i) => new Panel(
            FitFigures.Lengths(axis, unit),
            i == 0 ? new(title, 0, 1.1) : new(title),
            [new Rule(0), .. landmarks[i].Select(length => new Rule(length, IsUpright: true)), Line.Of(lengths, length => heights(length)[i]) with { Colour = i }])
        { Title = term.Label }),
    ];
}
