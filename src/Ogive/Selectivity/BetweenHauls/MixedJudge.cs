using Ogive.Fitting;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>Says whether the data pin down the typical curve of a mixed model.</summary>
internal static class MixedJudge
{
    /// <summary>The score, in standard errors, from which a parameter plainly varies between hauls.</summary>
    private const double PlainlyVaries = 3;

    /// <summary>What is wrong with the fit.</summary>
    /// <param name="mixed">The fit.</param>
    /// <param name="pooled">The same fish with one curve for all hauls.</param>
    public static List<FitWarning> Judge(MixedCurve mixed, Solution pooled)
    {
        var (curve, theta, axis) = (mixed.Varying.Curve, mixed.Theta, mixed.Axis);
        if (curve.ClassesOnSlope(theta) < 2)
        {
            return [axis.Covers(curve.InnerL50(theta)) ? MixedWarnings.EveryHaulSeparated : FitWarnings.NoSelection];
        }

        double[] quartiles = [curve.LengthAt(0.25, theta), curve.LengthAt(0.75, theta)];
        var l50 = curve.L50(theta);
        FitWarning?[] warnings =
        [
            ShapeOnBound(mixed),
            mixed.Varying.Design is PairedDesign paired && paired.Split.RanAway(theta)
                ? TowedWarnings.SplitAtBoundary
                : null,
            Doubt(mixed, pooled),
            mixed.Solution.VariesWithoutLimit ? MixedWarnings.NothingInCommon : null,
            HeldConstant(mixed),
            double.IsFinite(l50 + quartiles[0] + quartiles[1]) ? null : FitWarnings.NotReached,
            .. CurveJudge.Reach(
                double.IsFinite(l50) ? l50 : curve.InnerL50(theta),
                quartiles,
                axis.Smallest,
                axis.Largest
            ),
            mixed.HaulByHaul.Goodness.Pooled is { IsPoor: true } poor
                ? CurveWarnings.PoorFit(poor.Statistic, poor.Df, isWidened: true)
                : null,
            curve.Falls(theta) ? FitWarnings.FallingCurve : null,
            mixed.Sample.Units < FittedModel.FewestToBootstrap
                ? MixedWarnings.FewUnits(mixed.Sample.Units, mixed.Sample.Blocks > 1)
                : null,
        ];
        return [.. warnings.OfType<FitWarning>()];
    }

    private static FitWarning? ShapeOnBound(MixedCurve mixed)
    {
        var curve = mixed.Varying.Curve;
        if (curve.Curve.Shape is not { } shape || !shape.Bounds.Touches(mixed.Theta[curve.ShapeIndex]))
        {
            return null;
        }

        var value = mixed.Theta[curve.ShapeIndex];
        return value == shape.Logistic
            ? FitWarnings.ShapeIsLogistic(shape.Term.Name)
            : FitWarnings.ShapeAtBoundary(shape.Term.Name, shape.Report(value));
    }

    private static FitWarning? HeldConstant(MixedCurve mixed)
    {
        var (solution, afterCurve) = (mixed.Solution, mixed.Varying.Curve.Size);
        var (held, all) = (new List<string>(), new List<string>());
        void Check(int parameter, Term term)
        {
            if (solution.Structure.Parameters[parameter].Variation is not null)
            {
                all.Add(term.Name);
            }
            else if (solution.SignOfVariation(parameter) > PlainlyVaries)
            {
                held.Add(term.Name);
                all.Add(term.Name);
            }
        }

        Check(VaryingCurve.L50, FitTerms.L50);
        Check(VaryingCurve.LogRange, FitTerms.SR);
        if (mixed.Varying.Design is PairedDesign { Split.Size: > 0 })
        {
            Check(afterCurve, TowedTerms.Split);
        }

        return held.Count > 0 ? MixedWarnings.HeldConstant([.. held], [.. all]) : null;
    }

    private static FitWarning? Doubt(MixedCurve mixed, Solution pooled)
    {
        var (curve, theta, axis) = (mixed.Varying.Curve, mixed.Theta, mixed.Axis);
        if (!curve.IsResolved(theta))
        {
            return FitWarnings.RangeUnderOneClass(curve.InnerRange(theta), axis.ClassWidth);
        }

        if (mixed.Solution.Covariance is not { } covariance)
        {
            return FitWarnings.FlatLikelihood;
        }

        if (mixed.Uncertainty.Matrix is null)
        {
            return MixedWarnings.EffectOfOneBlock;
        }

        // The curvature sees only the top of the likelihood, which can be sharp though one side levels off.
        var isBounded = pooled.Excludes(curve.InnerL50, axis.Largest) && pooled.Excludes(curve.InnerL50, axis.Smallest);
        if (axis.Covers(curve.InnerL50(theta)) && !isBounded)
        {
            return FitWarnings.L50Unbounded(axis.Smallest, axis.Largest);
        }

        var logRange = mixed.Solution.Structure.PlaceOf(VaryingCurve.LogRange);
        return covariance[logRange, logRange] > 1 ? FitWarnings.RangeUnsure : null;
    }
}
