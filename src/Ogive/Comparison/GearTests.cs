using Ogive.Selectivity.Smooth;

namespace Ogive.Comparison;

/// <summary>
/// Tests whether two gears differ in their overall catch or in its lengths, and joins the two in one verdict. Enough
/// hauls are permuted; fewer get Student's t.
/// </summary>
internal static class GearTests
{
    /// <summary>
    /// The part of the risk that goes to the overall catch. That then loses little power against a test of it alone,
    /// while effects of length, which differences between hauls blur less, need little.
    /// </summary>
    private const double ForLevel = 0.9;

    /// <summary>The test of lengths looks for differences up to this degree, unless a polynomial was chosen.</summary>
    private const int TestedDegree = 3;

    /// <summary>
    /// Adds the tests to the findings, and says whether the gears differ; null when the hauls cannot tell.
    /// </summary>
    public static bool? Run(ComparedHauls trial, ComparisonOptions options, Findings findings)
    {
        var relabelling = new Relabelling(trial.Sample, options.Permutations);
        var (same, level, shape) = (double.NaN, double.NaN, double.NaN);
        if (relabelling.Contrasts > 1)
        {
            var levels = HaulLevels.Of(trial, relabelling);
            var scores = ScoresOf(trial, options, relabelling);
            var lengths = Evidence.Of(scores, relabelling);
            if (levels.IsLog)
            {
                findings.Add(CompareTerms.TypicalRatio, levels.Ratio(options.Uncertainty.Level));
            }

            level = levels.PValue;
            shape = Math.Max(
                lengths?.PValue(relabelling.Labels()) ?? double.NaN,
                Evidence.ByCounting(scores, relabelling)
            );
            same = Math.Min(1, Both(level, shape));
            if (relabelling.Count > 0)
            {
                var permuted = relabelling.PValues(Measure, options.Uncertainty);

                // The verdict is never surer than the surer of its parts, nor less sure than the test of lengths
                // allows.
                shape = permuted[1];
                same = double.MinNumber(Math.Max(permuted[0], double.MinNumber(level, shape)), shape / (1 - ForLevel));
            }

            double[] Measure(double[] labels) =>
                (lengths?.PValue(labels) ?? double.NaN) is var p ? [Both(levels.Evidence.PValue(labels), p), p] : [];
        }

        findings.Add(CompareTerms.SameCatchPValue, same);
        findings.Add(CompareTerms.SameLevelPValue, level);
        findings.Add(CompareTerms.NoLengthEffectPValue, shape);
        findings.Add(CompareTerms.Permutations, relabelling.Count);
        return double.IsNaN(same) ? null : same < 1 - options.Uncertainty.Level;
    }

    private static double Both(double level, double shape) =>
        double.MinNumber(level / ForLevel, shape / (1 - ForLevel));

    /// <summary>Hauls too few to permute can bear out a trend with length, and no more.</summary>
    private static HaulScores ScoresOf(ComparedHauls trial, ComparisonOptions options, Relabelling relabelling)
    {
        var chosen = options is { Curve: ComparisonCurve.Polynomial, Degree: > 0 } ? options.Degree : TestedDegree;
        var most = Math.Min(trial.Sample.Axis.Lengths.Length - 1, relabelling.Contrasts / 2);
        var basis = new PolynomialBasis(trial.Sample.Axis, relabelling.Count > 0 ? Math.Min(chosen, most) : 1);
        return HaulScores.Of(trial, basis);
    }
}
