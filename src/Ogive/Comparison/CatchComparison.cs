using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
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
        var fitted = Solve(sample, chosen, findings) is { } solution
            ? FittedModel.Complete(solution, chosen.Uncertainty, findings)
            : null;
        bool? differ = null;
        if (fitted is not null)
        {
            AddIndicators(fitted, chosen, findings);
            differ = GearTests.Run(fitted, chosen, findings);
        }

        return new(chosen.Curve.ToString().ToLowerInvariant(), findings, sample, fitted) { GearsDiffer = differ };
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

    private static void AddIndicators(FittedModel model, ComparisonOptions options, Findings findings)
    {
        var totals = SizeTotals.Of(model, options.MinimumSize ?? 0, options.Uncertainty);
        List<Quantity> quantities =
        [
            new(CompareTerms.TotalRatio, sums => SizeTotals.All(0, sums) / SizeTotals.All(1, sums), Scale.Log),
        ];
        if (options.MinimumSize is { } size)
        {
            quantities.AddRange(
                new(
                    CompareTerms.KeptBelow,
                    sums => 100 * SizeTotals.Below(0, sums) / SizeTotals.Below(1, sums),
                    Scale.Log
                ),
                new(
                    CompareTerms.KeptAbove,
                    sums => 100 * SizeTotals.Above(0, sums) / SizeTotals.Above(1, sums),
                    Scale.Log
                ),
                new(
                    DesignTerms.Undersized.Of(FitTerms.Test),
                    sums => SizeTotals.Below(0, sums) / SizeTotals.All(0, sums),
                    Scale.Logit
                ),
                new(
                    DesignTerms.Undersized.Of(FitTerms.Control),
                    sums => SizeTotals.Below(1, sums) / SizeTotals.All(1, sums),
                    Scale.Logit
                )
            );
            findings.Warn(SizeTotals.Check(size, model.Sample.Axis));
        }

        quantities.ForEach(quantity => totals.Report(quantity, findings));
        totals.Supplement(quantities.Take(3), findings);
    }
}
