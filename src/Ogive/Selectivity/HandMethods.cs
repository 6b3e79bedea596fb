using MathNet.Numerics.LinearRegression;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>The share kept in one class of the pooled, raised catch, and the number that it is a share of.</summary>
internal sealed record Proportion(double Length, double Kept, double Fish);

/// <summary>A line fitted by one of the manual's hand methods.</summary>
/// <param name="Used">The classes that the method took.</param>
/// <param name="Retention">The line's height at a length.</param>
internal sealed record HandLine(IReadOnlyList<Proportion> Used, Func<double, double> Retention);

/// <summary>The 1995 manual's two methods for a pocket calculator. They give no intervals.</summary>
internal static class HandMethods
{
    /// <summary>The codend's share of each class.</summary>
    public static List<Proportion> Covered(Sample sample, Subsampling subsampling) =>
        Pool(sample, subsampling)
            .ConvertAll(c => new Proportion(c.Length, c.First / (c.First + c.Second), c.First + c.Second));

    /// <summary>
    /// The test gear's catch over the control's, at most 1, once the control is scaled to match it among the large
    /// fish.
    /// </summary>
    public static List<Proportion> Paired(Sample sample, Subsampling subsampling, double equalAbove, Findings findings)
    {
        var classes = Pool(sample, subsampling);
        var large = classes.FindAll(c => c.Length >= equalAbove);
        var scale = large.Sum(c => c.First) / large.Sum(c => c.Second);
        if (!(scale is > 0 and < double.PositiveInfinity))
        {
            findings.Warn(DesignWarnings.NoLargeFish(equalAbove));
            return [];
        }

        findings.Add(DesignTerms.ControlScale, scale);
        return classes
            .FindAll(c => c.Second > 0)
            .ConvertAll(c => new Proportion(c.Length, Math.Min(1, c.First / (scale * c.Second)), scale * c.Second));
    }

    /// <summary>Regresses the logit on length with weights N·P(1 − P), leaving out shares of 0 and 1.</summary>
    public static HandLine? LogitRegression(List<Proportion> classes, double? mesh, Findings findings)
    {
        var used = classes.FindAll(c => c.Kept is > 0 and < 1);
        var (a, b) = Regress(used, c => c.Length, c => Precise.Logit(c.Kept), c => c.Fish * c.Kept * (1 - c.Kept));
        if (!Report(classes, retention => (Precise.Logit(retention) - a) / b, mesh, findings))
        {
            return null;
        }

        findings.Add(FitTerms.Intercept, new Estimate(a));
        findings.Add(FitTerms.Slope, new Estimate(b));
        return new(used, length => Precise.Logistic(a + (b * length)));
    }

    /// <summary>
    /// Regresses length on the share, over the classes from the first at or above 20% to the first above 80%.
    /// </summary>
    public static HandLine? StraightLine(List<Proportion> classes, double? mesh, Findings findings)
    {
        // A curve that falls with length is read in the same way from the share that is not kept.
        var sign = Regress(classes, c => c.Length, c => c.Kept, c => c.Fish).Slope < 0 ? -1 : 1;
        double Risen(Proportion c) => sign > 0 ? c.Kept : 1 - c.Kept;
        var (first, last) = (classes.FindIndex(c => Risen(c) >= 0.2), classes.FindIndex(c => Risen(c) > 0.8));
        var used = first >= 0 && last > first ? classes[first..(last + 1)] : [];
        var (start, run) = Regress(used, c => c.Kept, c => c.Length, _ => 1);
        return Report(classes, retention => sign * run > 0 ? start + (run * retention) : double.NaN, mesh, findings)
            ? new(used, length => Math.Clamp((length - start) / run, 0, 1))
            : null;
    }

    private static bool Report(List<Proportion> classes, Func<double, double> lengthAt, double? mesh, Findings findings)
    {
        var l50 = lengthAt(0.5);
        if (!double.IsFinite(l50))
        {
            findings.Warn(findings.Failed ? [] : [DesignWarnings.NoMiddleClasses]);
            return false;
        }

        foreach (var quantity in SelectionCurve.Lengths((retention, _) => lengthAt(retention), mesh))
        {
            findings.Add(quantity.Term, new Estimate(quantity.Value([])));
        }

        findings.Warn(FitWarnings.HandMethod);
        findings.Warn(CurveJudge.Reach(l50, [lengthAt(0.25), lengthAt(0.75)], classes[0].Length, classes[^1].Length));
        findings.Warn(lengthAt(0.75) < l50 ? [FitWarnings.FallingCurve] : []);
        return true;
    }

    private static (double Intercept, double Slope) Regress(
        List<Proportion> classes,
        Func<Proportion, double> x,
        Func<Proportion, double> y,
        Func<Proportion, double> weight
    ) =>
        classes.DistinctBy(x).Count() > 1
        && WeightedRegression.Weighted(
            [.. classes.Select(c => new[] { x(c) })],
            [.. classes.Select(y)],
            [.. classes.Select(weight)],
            intercept: true
        )
            is [var intercept, var slope]
        && classes.DistinctBy(y).Count() > 1
            ? (intercept, slope)
            : (double.NaN, double.NaN);

    private static List<(double Length, double First, double Second)> Pool(Sample sample, Subsampling subsampling)
    {
        double Raised(int cell) => subsampling == Subsampling.Ignore ? sample.Counts[cell] : sample.Raised(cell);
        var rows = Enumerable
            .Range(0, sample.Lengths.Length)
            .Where(row => sample.IsUnpaired || sample.Fractions[2 * row] * sample.Fractions[(2 * row) + 1] > 0);
        return
        [
            .. rows.GroupBy(row => sample.Lengths[row])
                .OrderBy(group => group.Key)
                .Select(group =>
                    (group.Key, group.Sum(row => Raised(2 * row)), group.Sum(row => Raised((2 * row) + 1)))
                ),
        ];
    }
}
