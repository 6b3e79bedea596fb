using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Inference;
using Ogive.Selectivity;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Towed;

/// <summary>The difference between two groups' curves, as an outcome of its own.</summary>
internal static class DifferenceOutcome
{
    public static Setting<bool> CompareGroups => Setting.Flag("compare-groups", DesignHelp.Difference) with { IsAdvanced = true };

    /// <summary>The outcomes and, if it was asked for, each group's difference from the first.</summary>
    public static List<Outcome> AddTo(IEnumerable<Outcome> outcomes, Job job)
    {
        var all = outcomes.ToList();
        var groups = all.FindAll(outcome => !outcome.IsRunnerUp);
        return !job.Get(CompareGroups) ? all
            : groups.Count > 1 ? [.. all, .. groups.Skip(1).Select(group => Of(job, group, groups[0]))]
            : throw new InputException(DesignHelp.NeedsTwoGroups);
    }

    private static Outcome Of(Job job, Outcome group, Outcome baseline)
    {
        var (findings, level, unit) = (new Findings(), group.Level, group.Unit);
        var outcome = new Outcome("difference", findings) { Label = $"{group.Label} vs {baseline.Label}", Level = level, Unit = unit };
        if (group.Curve is not { } first || baseline.Curve is not { } second || first.Minus(second, level) is not { } difference)
        {
            findings.Warn(DesignWarnings.NoDifference);
            return outcome;
        }

        foreach (var quantity in difference.Quantities)
        {
            findings.Add(quantity.Term, difference.Uncertainty.Of(quantity));
        }

        FitSettings.AddEstimatesAt(job, findings, difference.Axis, difference.Uncertainty, difference.Retention);
        findings.Warn(new[] { group, baseline }.Where(each => each.Findings.Status == FitStatus.Weak).Select(each => DesignWarnings.WeakGroup(each.Label)));
        findings.Warn(AllowsForHauls(first.Uncertainty) && AllowsForHauls(second.Uncertainty) ? [] : [DesignWarnings.DifferenceWithoutHauls]);

        var band = difference.Uncertainty.Band(difference.Retention, difference.Axis.Grid());
        Text[] clear = [.. Stretches.Where(band, p => p.SimultaneousLower > 0 || p.SimultaneousUpper < 0, difference.Axis, unit)];
        var lengths = FitFigures.Lengths(difference.Axis, unit);
        return outcome with
        {
            Summary = Text.Join(
                findings.EstimateOf(DesignTerms.DifferenceIn(FitTerms.L50)) is { } l50 ? DesignText.L50Differs(FitText.Quote(l50, level, unit)) : null,
                clear.Length > 0 ? DesignText.CurvesDiffer(clear) : DesignText.CurvesAlike),
            Method = Text.Join(DesignText.DifferenceMethod, difference.Uncertainty.Description),
            Tables = [FitTables.Curve(difference.Retention.Term, new(band), DesignTerms.DifferenceTable)],
            Figures = () =>
            [
                new("difference", Text.Join(DesignText.DifferenceCaption, FitText.BandCaption), new Panel(lengths, new(difference.Retention.Term.Label), [new Rule(0), .. FitFigures.Banded(band, level)])),
                new("curves", DesignText.BothCurvesCaption, new Panel(lengths, Axis.Share(first.Retention.Term.Label), [.. Draw(first, group.Label, 0), .. Draw(second, baseline.Label, 1)])),
            ],
        };
    }

    private static bool AllowsForHauls(Uncertainty uncertainty) =>
        uncertainty is BootstrapUncertainty { Units: >= Fitting.FittedModel.FewestToBootstrap } or DeltaUncertainty { Df: < double.PositiveInfinity };

    private static Layer[] Draw(EstimatedCurve curve, string label, int colour) => FitFigures.OneOfSeveral(curve.Uncertainty.Band(curve.Retention, curve.Axis.Grid()), Text.Of(label), colour);
}
