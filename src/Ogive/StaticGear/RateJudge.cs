using Ogive.Curves.Bells;

namespace Ogive.StaticGear;

/// <summary>Says whether catch ÷ population has the shape of one whole bell.</summary>
internal static class RateJudge
{
    /// <summary>A bump counts as a mode from this share of the highest rate.</summary>
    private const double LeastBump = 0.2;

    /// <summary>In standard errors. It is high because every class is tried as the dip.</summary>
    private const double BeyondChance = 3;

    /// <summary>Moments follow the rates however few fish lie behind them, so any bump matters.</summary>
    public static IEnumerable<FitWarning> ForMoments(IReadOnlyList<ExposedClass> classes)
    {
        var edge = BellFamily.RangeEdge * classes.Max(c => c.Rate);
        return [.. CutOff(classes, c => c.Rate > edge, isBiased: true), .. SecondMode(classes, 0)];
    }

    /// <summary>
    /// <paramref name="scatter"/> is the dispersion that the errors have not allowed for: counts far from any bell pin
    /// none down.
    /// </summary>
    public static IEnumerable<FitWarning> ForLikelihood(
        IReadOnlyList<ExposedClass> classes,
        Findings findings,
        DirectLikelihood likelihood,
        double[] theta,
        double scatter
    )
    {
        var (axis, mode) = (DirectFit.AxisOf(classes), findings.ValueOf(StaticTerms.BestSize));
        List<FitWarning> warnings =
        [
            .. CutOff(classes, c => likelihood.Family.Height(c.Size, 1, theta) > BellFamily.RangeEdge, isBiased: false),
            .. SecondMode(classes, BeyondChance),
        ];
        if (!axis.Covers(mode))
        {
            warnings.Add(StaticWarnings.ModeOutside(mode, axis.Smallest, axis.Largest));
        }

        if (!likelihood.Family.IsResolved(theta, axis.ClassWidth))
        {
            warnings.Add(StaticWarnings.BellUnderOneClass(axis.ClassWidth));
        }
        else if (
            findings.EstimateOf(StaticTerms.Spread) is { } sd
            && sd.StandardError * Math.Sqrt(scatter) > sd.Value / 2
        )
        {
            warnings.Add(StaticWarnings.BellUnsure);
        }

        if (likelihood.Bounds[DirectLikelihood.Peak].Touches(theta[DirectLikelihood.Peak]))
        {
            warnings.Add(StaticWarnings.CatchesAll);
        }

        if (classes.Any(c => c.Caught != Math.Round(c.Caught)))
        {
            warnings.Add(StaticWarnings.NotCounts);
        }

        return warnings;
    }

    private static IEnumerable<FitWarning> CutOff(
        IReadOnlyList<ExposedClass> classes,
        Func<ExposedClass, bool> isHigh,
        bool isBiased
    ) =>
        new[] { classes[0], classes[^1] }.Where(isHigh).Select(c => c.Size).ToArray() is { Length: > 0 } ends
            ? [StaticWarnings.CutOff(ends, isBiased)]
            : [];

    /// <summary>Looks for a class whose rate is under half of the highest on each side of it.</summary>
    private static IEnumerable<FitWarning> SecondMode(IReadOnlyList<ExposedClass> classes, double standardErrors)
    {
        var top = classes.Max(c => c.Rate);
        bool Towers(ExposedClass bump, ExposedClass dip)
        {
            var common = (bump.Caught + dip.Caught) / (bump.Population + dip.Population);
            return bump.Rate >= LeastBump * top
                && bump.Rate > 2 * dip.Rate
                && bump.Rate - dip.Rate
                    > standardErrors * Math.Sqrt(common * ((1 / bump.Population) + (1 / dip.Population)));
        }

        for (var i = 1; i < classes.Count - 1; i++)
        {
            var dip = classes[i];
            if (
                classes.Take(i).Where(c => Towers(c, dip)).MaxBy(c => c.Rate) is { } left
                && classes.Skip(i + 1).Where(c => Towers(c, dip)).MaxBy(c => c.Rate) is { } right
            )
            {
                return [StaticWarnings.SecondMode(left.Size, right.Size)];
            }
        }

        return [];
    }
}
