using Ogive.Fitting;

namespace Ogive.Selectivity;

/// <summary>Says whether the data pin down a fitted S-shaped curve, whatever design it is part of.</summary>
internal static class CurveJudge
{
    private const double LeastFactor = 1;
    private const double MostFactor = 15;

    /// <summary>A replicate is of use unless its curve shows no selection among the fish at all.</summary>
    public static bool IsUsable(SelectionCurve curve, ReadOnlySpan<double> theta) =>
        !curve.IsFlat(theta) && (curve.Axis.Covers(curve.InnerL50(theta)) || curve.ClassesOnSlope(theta) > 1);

    public static List<FitWarning> Judge(SelectionCurve curve, Solution solution)
    {
        var (theta, axis) = (solution.Theta, curve.Axis);
        var middle = curve.InnerL50(theta);
        if (curve.IsFlat(theta))
        {
            return [FitWarnings.NoSelection];
        }

        if (curve.ClassesOnSlope(theta) < 2)
        {
            var near = axis.ClassWidth / 2;
            return middle < axis.Smallest - near || middle > axis.Largest + near
                ? [FitWarnings.NoSelection]
                :
                [
                    FitWarnings.Separation(
                        axis.Lengths.LastOrDefault(l => l < middle - (near / 2), axis.Smallest),
                        axis.Lengths.FirstOrDefault(l => l > middle + (near / 2), axis.Largest)
                    ),
                ];
        }

        var warnings = new List<FitWarning>();
        if (curve.Curve.Shape is { } shape && solution.IsOnBound(curve.ShapeIndex))
        {
            var value = theta[curve.ShapeIndex];
            warnings.Add(
                value == shape.Logistic
                    ? FitWarnings.ShapeIsLogistic(shape.Term.Name)
                    : FitWarnings.ShapeAtBoundary(shape.Term.Name, shape.Report(value))
            );
        }

        if (Doubt(curve, solution) is { } doubt)
        {
            warnings.Add(doubt);
        }

        double[] quartiles = [curve.LengthAt(0.25, theta), curve.LengthAt(0.75, theta)];
        var l50 = curve.L50(theta);
        if (!double.IsFinite(l50 + quartiles[0] + quartiles[1]))
        {
            warnings.Add(FitWarnings.NotReached);
        }

        warnings.AddRange(Reach(double.IsFinite(l50) ? l50 : middle, quartiles, axis.Smallest, axis.Largest));
        if (curve.Falls(theta))
        {
            warnings.Add(FitWarnings.FallingCurve);
        }

        return warnings;
    }

    /// <summary>A selection factor that no fish has is the sign of a mesh in one unit and lengths in another.</summary>
    public static IEnumerable<FitWarning> MeshUnit(Findings findings) =>
        findings.ValueOf(FitTerms.SF) is var factor and (< LeastFactor or > MostFactor)
            ? [TowedWarnings.MeshUnit(factor)]
            : [];

    /// <summary>
    /// Whether the fish reach a curve's L50 and its quartiles. A quartile that does not exist is not held against it.
    /// </summary>
    public static IEnumerable<FitWarning> Reach(double l50, double[] quartiles, double smallest, double largest) =>
        l50 < smallest || l50 > largest ? [FitWarnings.L50Outside(l50, smallest, largest)]
        : quartiles.Count(length => double.IsFinite(length) && (length < smallest || length > largest))
            is var outside
                and > 0
            ?
            [
                outside > 1
                    ? FitWarnings.QuartilesOutside(smallest, largest)
                    : FitWarnings.QuartileOutside(smallest, largest),
            ]
        : [];

    /// <summary>
    /// A standard error sees only the top of the likelihood, which can be sharp though one side levels off. So the
    /// profile is followed out to the smallest and the largest fish.
    /// </summary>
    private static FitWarning? Doubt(SelectionCurve curve, Solution solution)
    {
        var (theta, axis) = (solution.Theta, curve.Axis);
        if (!curve.IsResolved(theta))
        {
            return FitWarnings.RangeUnderOneClass(curve.InnerRange(theta), axis.ClassWidth);
        }

        if (solution.Covariance is null)
        {
            return null;
        }

        if (
            axis.Covers(curve.InnerL50(theta))
            && !(solution.Excludes(curve.InnerL50, axis.Largest) && solution.Excludes(curve.InnerL50, axis.Smallest))
        )
        {
            return FitWarnings.L50Unbounded(axis.Smallest, axis.Largest);
        }

        return solution.StandardError(curve.InnerRange) > curve.InnerRange(theta) ? FitWarnings.RangeUnsure : null;
    }
}
