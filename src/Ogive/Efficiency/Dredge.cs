using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Efficiency;

/// <summary>
/// The efficiency of a dredge by size, e(l) = emax ÷ (1 + exp(−α(l − L50))), after Fifas and Berthou (1999).
/// </summary>
public static class Dredge
{
    /// <summary>
    /// Fits the curve by binomial likelihood. By default, two to four dives get the jackknife, and more the bootstrap.
    /// </summary>
    /// <param name="dives">Dives whose counts are the animals caught, then those left in the track.</param>
    /// <param name="uncertainty">How intervals are worked out.</param>
    /// <param name="subsampling">What to do about counts of which only a part was measured.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static DredgeFit Likelihood(
        IEnumerable<Haul> dives,
        UncertaintyOptions? uncertainty = null,
        Subsampling subsampling = Subsampling.Offset
    )
    {
        const string Model = "likelihood";
        var (sample, findings) = (new Sample(dives, 2), new Findings());
        return
            FittedModel.Fit(sample, () => new DredgeDesign(sample.Axis), subsampling, uncertainty ?? new(), findings)
                is { Solution.Likelihood.Design: DredgeDesign design } fitted
            ? new(Model, findings, sample, new(design, fitted.Uncertainty)) { Fitted = fitted }
            : new(Model, findings, sample);
    }

    /// <summary>A curve that is known only by its parameters, as from a paper.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="hasCorrelations">Whether its covariance rests on known correlations.</param>
    /// <param name="smallest">Where to start drawing it; by default, near its foot.</param>
    /// <param name="largest">Where to stop; by default, well on its plateau.</param>
    internal static DredgeFit Given(
        DredgeCurve curve,
        double level,
        bool hasCorrelations,
        double? smallest = null,
        double? largest = null
    )
    {
        var (findings, uncertainty) = (new Findings(), new DeltaUncertainty(curve.Parameters, curve.Covariance, level));
        Formula[] parameters = [theta => theta[0], theta => theta[1], theta => theta[2]];
        foreach (var quantity in DredgeFit.QuantitiesOf(parameters))
        {
            uncertainty.Report(quantity, findings);
        }

        findings.Warn(curve.Covariance is null || hasCorrelations ? [] : [DredgeWarnings.NoCorrelations]);
        var end = largest ?? (Math.Max(curve.L50, smallest ?? 0) + (6 / curve.Alpha));
        var start = smallest ?? Math.Max(0, Math.Min(curve.L50, end) - (4 / curve.Alpha));
        var axis = new LengthAxis(
            [.. Enumerable.Range(0, 101).Select(step => start + ((end - start) * step / 100))],
            [.. Enumerable.Repeat(1.0, 101)]
        );
        var trace = new Trace(
            DredgeTerms.Efficiency,
            (length, theta) => Precise.Logit(Math.Clamp(DredgeCurve.Height(length, theta), 1e-300, 1 - 1e-15)),
            Scale.Logit
        );
        return new("parameters", findings, null, new(uncertainty, parameters, trace, axis));
    }
}
