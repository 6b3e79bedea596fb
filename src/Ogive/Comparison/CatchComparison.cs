using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>Compares two gears that both select, with no assumption about either's curve.</summary>
public static class CatchComparison
{
    /// <summary>
    /// Fits the catch ratio by length, and tests whether the gears differ. When no haul has fish in both, the hauls are
    /// taken as unpaired.
    /// </summary>
    /// <param name="hauls">Hauls whose counts are the test gear's, then the other's.</param>
    /// <param name="options">The choices; a spline by default.</param>
    /// <returns>The fit.</returns>
    public static ComparisonFit Fit(IEnumerable<Haul> hauls, ComparisonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(hauls);
        var chosen = options ?? new();
        hauls = chosen.EffortRatio == 1 ? hauls : hauls.Select(haul => haul.WithEfforts([chosen.EffortRatio, 1]));
        var (sample, findings) = (new Sample(hauls, 2, mayBeUnpaired: true), new Findings());
        return chosen.IsMixed ? FitMixed(sample, chosen, findings) : FitPooled(sample, chosen, findings);
    }

    private static ComparisonFit FitPooled(Sample sample, ComparisonOptions options, Findings findings)
    {
        var name = options.Curve.ToString().ToLowerInvariant();
        if (Solve(sample, options, findings) is not { Likelihood.Design: SmoothDesign design } solution)
        {
            return new(name, findings, sample);
        }

        var fitted = FittedModel.Complete(solution, options.Uncertainty, findings);
        var totals = SizeTotals.Of(fitted, options.MinimumSize ?? 0, options.Uncertainty);
        GearTotals.Report(totals, options.MinimumSize, sample.Axis, findings);
        var differ = GearTests.Run(new(sample, fitted.Subsampling), options, findings);
        return new(name, findings, sample, new(design.Basis, fitted.Uncertainty))
        {
            Fitted = fitted,
            GearsDiffer = differ,
        };
    }

    private static ComparisonFit FitMixed(Sample sample, ComparisonOptions options, Findings findings)
    {
        if (MixedRatio.Fit(sample, options, findings) is not { } mixed)
        {
            return new(MixedRatio.Name, findings, sample);
        }

        var level = options.Uncertainty.Level;
        var totals = GearTotals.Jackknifed(sample, options.MinimumSize ?? 0, options.Subsampling, level);
        GearTotals.Report(totals, options.MinimumSize, sample.Axis, findings);
        var differ = GearTests.Run(new(sample, options.Subsampling), options, findings);
        findings.Add(CompareTerms.LevelSd, new Estimate(mixed.Model.LevelSd));
        findings.Add(CompareTerms.Clumping, new Estimate(mixed.Model.Clumping));
        return new(MixedRatio.Name, findings, sample, new(mixed.Basis, mixed.Model.Errors(level)))
        {
            Mixed = mixed,
            GearsDiffer = differ,
        };
    }

    private static Solution? Solve(Sample sample, ComparisonOptions options, Findings findings) =>
        options.Curve == ComparisonCurve.Averaged
            ? AveragedPolynomials.Solve(sample, options.Subsampling, options.Uncertainty, findings)
            : FittedModel.Solve(
                sample,
                () =>
                    new SmoothDesign(
                        options.Curve == ComparisonCurve.Spline
                            ? SplineBasis.For(sample, options.Subsampling, isLoose: true)
                            : new PolynomialBasis(sample.Axis, options.Degree)
                    ),
                options.Subsampling,
                options.Uncertainty,
                findings
            );
}
