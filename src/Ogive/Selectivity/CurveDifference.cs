using Ogive.Selectivity.Keeping;

namespace Ogive.Selectivity;

/// <summary>One group's fitted curve, if it has one, and how far it can be trusted.</summary>
internal sealed record GroupCurve(string Label, EstimatedCurve? Curve, FitStatus Status);

/// <summary>One group's selection curve less another's.</summary>
internal sealed class CurveDifference(Findings findings, EstimatedCurve? curve) : Fit(Name, findings)
{
    public const string Name = "difference";

    /// <summary>Null when either fit failed, or the groups share no lengths.</summary>
    public EstimatedCurve? Curve { get; } = curve;

    /// <summary>Whether the groups were resampled together.</summary>
    public bool SharesHauls { get; private init; }

    /// <summary>The difference, and with a limit and a population that of the indicators too.</summary>
    public static CurveDifference Of(
        GroupCurve group,
        GroupCurve baseline,
        double level,
        SizeLimit? limit = null,
        Population? population = null
    )
    {
        var findings = new Findings();
        if (
            group.Curve is not { } first
            || baseline.Curve is not { } second
            || first.Minus(second, level, findings) is not { } difference
        )
        {
            return new(findings.Warn(DesignWarnings.NoDifference), null);
        }

        foreach (var quantity in difference.Quantities)
        {
            difference.Uncertainty.Report(quantity, findings);
        }

        if (limit is not null && population is not null)
        {
            Indicators.Compare(first, second, difference.Uncertainty, population, limit, level, findings);
        }

        findings.Warn(
            new[] { group, baseline }
                .Where(each => each.Status == FitStatus.Weak)
                .Select(each => DesignWarnings.WeakGroup(each.Label))
        );
        findings.Warn(
            first.Uncertainty.AllowsForHauls && second.Uncertainty.AllowsForHauls
                ? []
                : [DesignWarnings.DifferenceWithoutHauls]
        );
        difference.Uncertainty.Supplement(difference.Quantities.Take(2), findings);
        return new(findings, difference) { SharesHauls = JointUncertainty.SharesHauls(first, second) };
    }
}
