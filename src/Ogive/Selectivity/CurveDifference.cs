using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Selectivity;

/// <summary>One group's fitted curve, if it has one, and how far it can be trusted.</summary>
internal sealed record GroupCurve(string Label, EstimatedCurve? Curve, FitStatus Status);

/// <summary>One group's selection curve less another's.</summary>
internal sealed class CurveDifference(Findings findings, EstimatedCurve? curve) : Fit("difference", findings)
{
    /// <summary>Null when either fit failed, or the groups share no lengths.</summary>
    public EstimatedCurve? Curve { get; } = curve;

    public static CurveDifference Of(GroupCurve group, GroupCurve baseline, double level)
    {
        var findings = new Findings();
        if (
            group.Curve is not { } first
            || baseline.Curve is not { } second
            || first.Minus(second, level) is not { } difference
        )
        {
            return new(findings.Warn(DesignWarnings.NoDifference), null);
        }

        foreach (var quantity in difference.Quantities)
        {
            findings.Add(quantity.Term, difference.Uncertainty.Of(quantity));
        }

        findings.Warn(
            new[] { group, baseline }
                .Where(each => each.Status == FitStatus.Weak)
                .Select(each => DesignWarnings.WeakGroup(each.Label))
        );
        findings.Warn(
            AllowsForHauls(first.Uncertainty) && AllowsForHauls(second.Uncertainty)
                ? []
                : [DesignWarnings.DifferenceWithoutHauls]
        );
        return new(findings, difference);
    }

    private static bool AllowsForHauls(Uncertainty uncertainty) =>
        uncertainty
            is BootstrapUncertainty { Units: >= FittedModel.FewestToBootstrap }
                or DeltaUncertainty { Df: < double.PositiveInfinity };
}
