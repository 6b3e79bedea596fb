using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Efficiency;

/// <summary>A dredge's efficiency by size. Its estimates include <c>emax</c>, <c>alpha</c> and <c>L50</c>.</summary>
public sealed class DredgeFit : Fit
{
    /// <summary>More replicates than this would swell a saved result without changing an interval.</summary>
    private const int MostDraws = 1000;

    internal DredgeFit(string model, Findings findings, Sample? sample, Solved? found = null)
        : base(model, findings, isJudged: false)
    {
        (Sample, Found) = (sample, found);
        if (found is not null)
        {
            var (uncertainty, parameters) = (found.Uncertainty, found.Parameters);
            double[] covariance =
            [
                .. from first in parameters from second in parameters select uncertainty.Covariance(first, second),
            ];
            Curve = new(
                Array.ConvertAll(parameters, parameter => parameter(uncertainty.Theta)),
                covariance.All(double.IsFinite) ? covariance : null
            );
            Report(Curve, found.Axis);
        }

        Findings.Freeze();
    }

    /// <summary>The animals; null for a curve given by its parameters.</summary>
    internal Sample? Sample { get; }

    internal Solved? Found { get; }

    internal DredgeCurve? Curve { get; }

    /// <summary>The likelihood fit, when that was the method.</summary>
    internal FittedModel? Fitted { get; init; }

    /// <summary>The classes that least squares fitted, when that was the method.</summary>
    internal IReadOnlyList<DredgeClass> Classes { get; init; } = [];

    /// <summary>
    /// emax, α and L50 in the bootstrap replicates, one set after another; empty without a bootstrap.
    /// </summary>
    internal double[] Draws =>
        Found is { Uncertainty: BootstrapUncertainty bootstrap, Parameters: var parameters }
            ?
            [
                .. Enumerable
                    .Range(0, Math.Min(bootstrap.Count, MostDraws))
                    .SelectMany(i => parameters.Select(parameter => parameter(bootstrap.Replicate(i)))),
            ]
            : [];

    /// <summary>The curve without each dive, when that is how its intervals were made.</summary>
    internal CurveJackknife? Jackknife =>
        Found is { Uncertainty: JackknifeUncertainty jackknife }
            ? CurveJackknife.Of(jackknife, Found.Parameters)
            : null;

    /// <summary>The share of the animals of one size in its path that the dredge catches.</summary>
    /// <param name="length">The size.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate EfficiencyAt(double length) => Found?.Uncertainty.Of(Found.Efficiency.At(length)) ?? new(null);

    /// <summary>The curve and its confidence bands, from the smallest animal to the largest.</summary>
    /// <returns>Evenly spaced points; none when the fit failed.</returns>
    public IReadOnlyList<BandPoint> Band() => Found?.Uncertainty.Band(Found.Efficiency, Found.Axis.Grid()) ?? [];

    /// <summary>
    /// Adds the selection factor for rings of some size, which is doubted if its unit was only assumed.
    /// </summary>
    internal void ReportFactor(double rings, bool isUnitKnown, Findings findings)
    {
        var factor = Estimates[DredgeTerms.L50.Name].Times(1 / rings);
        findings.Add(DredgeTerms.SF, factor);
        if (!isUnitKnown && factor.Value is { } value and (< 0.4 or > 2.5))
        {
            findings.Warn(DredgeWarnings.RingUnit(value));
        }
    }

    /// <summary>What to report of a curve, given the formulas for its emax, α and L50.</summary>
    internal static Quantity[] QuantitiesOf(Formula[] parameters)
    {
        var (emax, alpha, l50) = (parameters[0], parameters[1], parameters[2]);
        Quantity Landmark(Term term, double score) => new(term, theta => l50(theta) + (score / alpha(theta)));
        return
        [
            new(DredgeTerms.Emax, emax, Scale.Logit),
            new(DredgeTerms.Alpha, alpha, Scale.Log),
            new(DredgeTerms.L50, l50),
            new(DredgeTerms.SR, theta => Math.Log(9) / alpha(theta), Scale.Log),
            Landmark(DredgeTerms.SensitivityMin, -DredgeCurve.SensitivityExtreme),
            Landmark(DredgeTerms.SensitivityMax, DredgeCurve.SensitivityExtreme),
            Landmark(DredgeTerms.ElasticityMax, DredgeCurve.ElasticityPeak),
        ];
    }

    private void Report(DredgeCurve curve, LengthAxis axis)
    {
        if (Sample is not null)
        {
            Findings.Add(DredgeTerms.Smallest, axis.Smallest);
            Findings.Add(DredgeTerms.Largest, axis.Largest);
        }

        if (Found?.Uncertainty is BootstrapUncertainty && Sample is not null)
        {
            Findings.Add(DredgeTerms.Units, Sample.Units);
        }

        foreach (var (first, second) in curve.Covariance is null ? [] : DredgeCurve.Pairs)
        {
            Findings.Add(
                DredgeTerms.CorrelationOf(DredgeTerms.Parameters[first], DredgeTerms.Parameters[second]),
                curve.CorrelationOf(first, second)
            );
        }
    }

    /// <summary>A curve in the working parameters of the method that found it.</summary>
    /// <param name="Uncertainty">What is known of those.</param>
    /// <param name="Parameters">emax, α and L50 from them.</param>
    /// <param name="Efficiency">The curve from them.</param>
    /// <param name="Axis">The lengths over which it holds.</param>
    internal sealed record Solved(Uncertainty Uncertainty, Formula[] Parameters, Trace Efficiency, LengthAxis Axis)
    {
        public Solved(DredgeDesign design, Uncertainty uncertainty)
            : this(uncertainty, design.Parameters, design.Efficiency, design.Curve.Axis) { }
    }
}
