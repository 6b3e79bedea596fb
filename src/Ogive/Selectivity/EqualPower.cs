using Ogive.Fitting;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>
/// Checks the assumption that gears with no control fished equally hard. Their curves are told from the ratio of their
/// catches alone, so a small difference in power moves them far.
/// </summary>
internal static class EqualPower
{
    private const double Risk = 0.05;

    /// <summary>Makes a fit weak unless the fit with the power estimated stands too, and agrees with it.</summary>
    /// <param name="equal">The fit with equal power, whose estimates are in the findings.</param>
    /// <param name="free">The design with the power estimated.</param>
    /// <param name="findings">Receives the warning.</param>
    public static void Check(FittedModel equal, GearsDesign free, Findings findings)
    {
        var own = new Findings();
        if (
            FittedModel.Solve(equal.Sample, free, equal.Subsampling, equal.Options, own) is not { } solution
            || own.Status != FitStatus.Ok
        )
        {
            findings.Warn(DesignWarnings.PowerUnchecked);
            return;
        }

        var isMoved = free.Headlines.Any(headline =>
            findings.EstimateOf(headline.Term) is { } estimate
            && headline.Value(solution.Theta) is var other
            && (other < estimate.Lower || other > estimate.Upper)
        );
        var contest = Contest.Of(solution, equal.Solution);
        var scatter = new PooledTest(solution.Likelihood, solution.Theta).Scatter;
        var differs = Tails.ChiSquared(contest.Gain / scatter, contest.ExtraParameters) < Risk && !contest.IsInDoubt;
        if (isMoved || differs)
        {
            findings.Warn(
                DesignWarnings.PowerUnequal([.. free.Headlines.Select(headline => headline.Value(solution.Theta))])
            );
        }
    }
}
