using Ogive.Depletion;
using Ogive.Numerics;

namespace Ogive.Patches;

/// <summary>Reports a patch model that has a maximum, and says how far it can be trusted.</summary>
internal sealed class PatchJudge(Findings findings, Experiment experiment, PatchSolution solution)
{
    /// <summary>The least share of the towing on ground swept before that an efficiency can rest on.</summary>
    private const double LittleOverlap = 0.1;

    /// <summary>The chance that a sound experiment has a tow called odd.</summary>
    private const double OddRisk = 0.005;

    private const int FewestToCompare = 8;

    public void Judge()
    {
        var (efficiency, density) = solution.Estimates(experiment.Options.Uncertainty.Level);

        findings.Add(DepletionTerms.Efficiency, efficiency);
        findings.Add(RemovalTerms.Density, density);
        findings.Add(PatchTerms.Overall, OverTows(efficiency, experiment.Options.Uncertainty.Level));
        findings.Add(PatchTerms.Scatter, solution.Scatter);
        findings.Add(
            DepletionTerms.Exploitation,
            solution.BestEfficiency
                * experiment
                    .Tows.Select((_, tow) => solution.Likelihood.Effective(tow, solution.BestEfficiency).Area)
                    .Sum()
                / experiment.SweptAtLeast(1)
        );
        findings.Warn(experiment.Reswept < LittleOverlap ? [PatchWarnings.LittleOverlap(experiment.Reswept)] : []);
        findings.Warn(efficiency.Lower == 0 ? [DepletionWarnings.UnclearDecline] : []);
        findings.Warn(solution.BestEfficiency == 1 ? [PatchWarnings.TakesAll] : []);

        findings.Warn(experiment.Tows.Any(tow => !double.IsInteger(tow.Catch ?? 0)) ? [PatchWarnings.NotCounts] : []);
        findings.Warn(experiment.Ground.Strays.Count == 0 ? OddCatch(efficiency) : []);
        if (experiment.Options.PositionError is { } error)
        {
            JudgePositions(efficiency, error);
        }
    }

    /// <summary>
    /// The model takes the scatter for the bed's. If it is the gear's, these tows are also a sample of all that it
    /// makes, and their mean efficiency has an error of its own.
    /// </summary>
    private Estimate OverTows(Estimate efficiency, double level)
    {
        var best = solution.BestEfficiency;
        var error = best * solution.Scatter / Math.Sqrt(solution.Likelihood.Fitted.Length);
        double Widened(double? reach, double times) => double.Hypot(reach ?? double.NaN, times * error);
        return new(
            best,
            Widened(efficiency.StandardError, 1),
            Math.Max(0, best - Widened(best - efficiency.Lower, Tails.Z(level))),
            Math.Min(1, best + Widened(efficiency.Upper - best, Tails.Z(level)))
        );
    }

    /// <summary>
    /// The real catches show the errors already, and more would move them less than the first did. So the errors are
    /// tried on the catches that exact positions would have given.
    /// </summary>
    private void JudgePositions(Estimate efficiency, double error)
    {
        double?[] exact =
        [
            .. experiment.Tows.Select((tow, place) => tow.Catch is null ? (double?)null : solution.Mean(place)),
        ];
        var blurred = new PositionErrors(experiment.Paths, exact, experiment.Options.Uncertainty).Of(error);
        var bias = blurred.Efficiency - solution.BestEfficiency;
        findings.Add(PatchTerms.PositionBias, bias);

        // A bias of half a standard error already takes a 95% interval down to 92%. With errors of half the gear's
        // width, it is no longer known which tows overlapped.
        var errors = Math.Abs(bias) / efficiency.StandardError;
        var isGrave = !(errors <= 1) || error >= experiment.Options.GearWidth / 2;
        if (isGrave || errors > 0.5)
        {
            findings.Warn(
                PatchWarnings.Blurred(solution.BestEfficiency, blurred, isGrave ? FitStatus.Weak : FitStatus.Ok)
            );
        }
    }

    /// <summary>
    /// The worst catch is held against a fit without it, as it would widen the scatter that judges it.
    /// </summary>
    private IEnumerable<FitWarning> OddCatch(Estimate efficiency)
    {
        var (catches, tows) = (solution.Likelihood.Catches, solution.Likelihood.Fitted);
        if (tows.Length < FewestToCompare || catches.Count(caught => caught > 0) < 2)
        {
            return [];
        }

        var worst = tows.MaxBy(tow => Math.Abs(solution.ResidualOf(tow, catches[tow])));
        var without = new PatchSolution(
            new([.. catches.Select((caught, tow) => tow == worst ? null : caught)], experiment.Areas)
        );
        var df = tows.Length - 1 - PatchLikelihood.Size;
        var limit = Tails.T(1 - (OddRisk / tows.Length), df) * Math.Sqrt((double)tows.Length / df);
        var moves = !(Math.Abs(without.BestEfficiency - solution.BestEfficiency) <= efficiency.StandardError / 10);
        return moves && Math.Abs(without.ResidualOf(worst, catches[worst])) > limit
            ?
            [
                PatchWarnings.OddCatch(
                    experiment.Tows[worst].Name,
                    catches[worst].GetValueOrDefault(),
                    without.Mean(worst),
                    without.BestEfficiency
                ),
            ]
            : [];
    }
}
