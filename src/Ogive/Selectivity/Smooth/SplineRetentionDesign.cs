using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity.Smooth;

/// <summary>
/// A covered trial whose retention is a spline. Its L50 and quartiles exist only within the lengths caught.
/// </summary>
internal sealed class SplineRetentionDesign(SplineBasis basis, double? mesh) : SmoothDesign(basis), ISelectionDesign
{
    private readonly double[] grid = basis.Axis.Grid(41);

    public Trace Retention => new(FitTerms.Retention, Basis.Sum, Scale.Logit);

    public override IEnumerable<Quantity> Quantities =>
        SelectionCurve.Lengths((retention, theta) => LengthAt(retention, theta, out _), mesh);

    public Trace Share(int? haul) => Retention;

    public override IEnumerable<FitWarning> Inspect(Sample sample) => CoveredDesign.InspectCompartments(sample);

    public override IEnumerable<FitWarning> Judge(Solution solution)
    {
        if (!IsUsable(solution.Theta))
        {
            return base.Judge(solution);
        }

        var crossings = new int[3];
        for (var i = 0; i < crossings.Length; i++)
        {
            LengthAt(0.25 * (i + 1), solution.Theta, out crossings[i]);
        }

        FitWarning?[] warnings =
        [
            crossings.Contains(0)
                ? DesignWarnings.SplineNotReached(
                    crossings[1] == 0 || crossings[0] + crossings[2] == 0 ? FitStatus.Weak : FitStatus.Ok
                )
                : null,
            crossings.Any(count => count > 1)
                ? DesignWarnings.SeveralCrossings(crossings[1] > 1 ? FitStatus.Weak : FitStatus.Ok)
                : null,
            LengthAt(0.75, solution.Theta, out _) < LengthAt(0.25, solution.Theta, out _)
                ? FitWarnings.FallingCurve
                : null,
        ];
        return warnings.OfType<FitWarning>();
    }

    /// <summary>
    /// Where the curve passes a retention. Of several places, the one nearest the mean length has most fish behind it.
    /// </summary>
    private double LengthAt(double retention, ReadOnlySpan<double> theta, out int crossings)
    {
        var (target, nearest) = (Precise.Logit(retention), -1);
        var wasAbove = Basis.Sum(grid[0], theta) > target;
        crossings = 0;
        for (var i = 1; i < grid.Length; i++)
        {
            if (Basis.Sum(grid[i], theta) > target != wasAbove)
            {
                (wasAbove, crossings) = (!wasAbove, crossings + 1);
                nearest =
                    nearest < 0 || Math.Abs(grid[i] - Basis.Axis.Centre) < Math.Abs(grid[nearest] - Basis.Axis.Centre)
                        ? i
                        : nearest;
            }
        }

        if (nearest < 0)
        {
            return double.NaN;
        }

        // Bisection to the last digit, so that the result can be differentiated.
        var (low, parameters) = (grid[nearest - 1], theta.ToArray());
        bool IsAbove(double length) => Basis.Sum(length, parameters) > target;
        var lowIsAbove = IsAbove(low);
        return Halving.Repeat(48, low, grid[nearest], length => IsAbove(length) == lowIsAbove).Inside;
    }
}
