using Ogive.Analyses.Depletion;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Depletion;
using Ogive.Patches;
using Ogive.Wording;

namespace Ogive.Analyses.Patch;

/// <summary>Describes a fitted patch model.</summary>
internal sealed class PatchOutcome(PatchFit fit, PatchOptions options)
{
    /// <summary>The position errors that are always tried, in gear widths.</summary>
    private static readonly double[] Widths = [0.25, 0.5, 1, 2];

    private readonly double level = options.Uncertainty.Level;

    public Outcome Describe()
    {
        var outcome = new Outcome(fit.Model, fit.Findings) { Level = level };
        if (fit.Experiment is not { } experiment)
        {
            return outcome;
        }

        var figures = new PatchFigures(experiment, fit.Solution);
        if (fit is not { Solution: { } solution, Efficiency: { } efficiency, Density: { } density })
        {
            return outcome with { Tables = [Tows(experiment), Ground(experiment)], Figures = figures.Ground };
        }

        var best = solution.BestEfficiency;
        var tried = Widths
            .Select(widths => widths * options.GearWidth)
            .Append(options.PositionError ?? options.GearWidth);
        List<Blurred> blurred =
        [
            new(0, best, best, best, solution.BestDensity),
            .. tried.Distinct().Order().Select(experiment.Errors.Of),
        ];
        return outcome with
        {
            Summary = Text.Join(
                DepletionText.EfficiencyIs(FitText.Quote(efficiency, level)),
                PatchText.DensityWas(FitText.Quote(density, level)),
                PatchText.Sensitive(
                    options.GearWidth,
                    blurred.First(each => each.Error == options.GearWidth).Efficiency
                )
            ),
            Method = PatchText.Method(level, experiment.Errors.Tries),
            Tables = [Sensitivity(blurred), Tows(experiment), Ground(experiment)],
            Figures = () =>
                [
                    .. figures.Ground(),
                    figures.Residuals(solution),
                    PatchFigures.Sensitivity(blurred, efficiency, level),
                ],
        };
    }

    private static ResultTable Sensitivity(List<Blurred> blurred) =>
        ResultTable
            .Of(PatchLabels.Sensitivity, blurred, Prominence.Main)
            .Numbers(PatchLabels.Error, each => each.Error)
            .Numbers(DepletionTerms.Efficiency, each => each.Efficiency)
            .Numbers(PatchLabels.Least, each => each.Least)
            .Numbers(PatchLabels.Most, each => each.Most)
            .Numbers(RemovalTerms.Density, each => each.Density);

    private static ResultTable Ground(Experiment experiment) =>
        ResultTable
            .Of(PatchLabels.GroundTable, Enumerable.Range(1, experiment.Areas.Max(areas => areas.Length)))
            .Numbers(PatchLabels.Times, times => times)
            .Numbers(PatchLabels.Area, times =>
                Math.Max(0, experiment.SweptAtLeast(times) - experiment.SweptAtLeast(times + 1))
            );

    private ResultTable Tows(Experiment experiment) =>
        ResultTable
            .Of(PatchLabels.TowTable, Enumerable.Range(0, experiment.Tows.Count))
            .Words(PatchLabels.Tow, tow => experiment.Tows[tow].Name)
            .Numbers(PatchLabels.Area, tow => experiment.Areas[tow].Sum())
            .Numbers(PatchLabels.Fresh, tow => experiment.Areas[tow].FirstOrDefault())
            .Numbers(PatchLabels.Effective, tow =>
                fit.Solution is { } solution ? solution.Likelihood.Effective(tow, solution.BestEfficiency).Area : null
            )
            .Numbers(RemovalLabels.Observed, tow => experiment.Tows[tow].Catch)
            .Numbers(RemovalLabels.Fitted, tow => fit.Solution?.Mean(tow))
            .Numbers(PatchLabels.Residual, tow => fit.Solution?.ResidualOf(tow, experiment.Tows[tow].Catch));
}
