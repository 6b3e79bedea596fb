using Ogive.Depletion;

namespace Ogive.Patches;

/// <summary>
/// A gear's efficiency and the density of animals that do not move, from tows that crossed the same ground. The more of
/// a tow's ground was swept before, the less it catches.
/// </summary>
public static class PatchModel
{
    /// <summary>Every tow is laid over all before it, so the work grows with the square of their number.</summary>
    internal const int MostTows = 5000;

    /// <summary>One more than there are parameters.</summary>
    private const int FewestTows = 4;

    /// <summary>If no more than this share of the towing was on ground swept before, none was.</summary>
    private const double NoOverlap = 0.005;

    /// <summary>Fits the patch model.</summary>
    /// <param name="tows">The tows in the order fished.</param>
    /// <param name="options">The gear's width, and other choices.</param>
    /// <returns>The fit. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    public static PatchFit Fit(IEnumerable<PatchTow> tows, PatchOptions options)
    {
        var (all, findings) = (tows.ToList(), new Findings());
        if (!all.TrueForAll(IsPossible))
        {
            throw new ArgumentException(
                "A catch is 0 or more, and a track goes from one place to another.",
                nameof(tows)
            );
        }

        var known = all.Count(tow => tow.Catch is not null);
        findings.Add(PatchTerms.Tows, known);
        if (known == 0 || all.Count > MostTows)
        {
            return new(
                findings.Warn(known == 0 ? PatchWarnings.TooFewTows(FewestTows) : PatchWarnings.TooManyTows(MostTows)),
                null,
                null
            );
        }

        var experiment = new Experiment(all, options);
        findings.Add(DepletionTerms.Taken, experiment.Taken);
        findings.Add(PatchTerms.Ground, experiment.SweptAtLeast(1));
        findings.Add(PatchTerms.Reswept, experiment.Reswept);
        var (solution, obstacle) = Solve(experiment);
        var stray = Strays(experiment, solution);
        findings.Warn(obstacle is null || stray?.Status == FitStatus.Failed ? [] : [obstacle]);
        findings.Warn(stray is null ? [] : [stray]);
        if (solution is not null)
        {
            new PatchJudge(findings, experiment, solution).Judge();
        }

        return new(findings, experiment, solution);
    }

    /// <summary>
    /// A tow that strays and has no catch to fit was set aside for its position, so its ground is not known.
    /// </summary>
    internal static List<PatchTow> WithoutUnfittedStrays(List<PatchTow> tows, double width)
    {
        var strays = tows.Count == 0 ? [] : new Ground(tows, width).Strays;
        return [.. tows.Where((tow, place) => tow.Catch is not null || !strays.Exists(stray => stray.Tow == place))];
    }

    private static bool IsPossible(PatchTow tow) =>
        tow.Catch is null or (>= 0 and < double.PositiveInfinity)
        && tow.Track.All(place => double.IsFinite(place.X) && double.IsFinite(place.Y))
        && tow.Track.Any(place => place != tow.Track[0]);

    private static (PatchSolution? Solution, FitWarning? Obstacle) Solve(Experiment experiment)
    {
        var obstacle =
            experiment.Taken == 0 ? DepletionWarnings.NothingCaught
            : !(experiment.Reswept >= NoOverlap) ? PatchWarnings.NoOverlap(experiment.Taken / experiment.Towed)
            : experiment.Likelihood.Fitted.Length < FewestTows ? PatchWarnings.TooFewTows(FewestTows)
            : null;
        if (obstacle is not null)
        {
            return (null, obstacle);
        }

        var solution = new PatchSolution(experiment.Likelihood);
        return !solution.Declines ? (null, PatchWarnings.NoDecline)
            : !solution.HasConverged ? (null, PatchWarnings.NoMaximum)
            : (solution, null);
    }

    /// <summary>
    /// The tows with a position far from the rest, and the efficiency without them. They are to blame if only they
    /// stand in the way of one.
    /// </summary>
    private static FitWarning? Strays(Experiment experiment, PatchSolution? solution)
    {
        if (experiment.Ground.Strays is not { Count: > 0 } strays)
        {
            return null;
        }

        var others = experiment.Tows.Where((_, tow) => !strays.Exists(stray => stray.Tow == tow));
        var without = Solve(new([.. others], experiment.Options)).Solution?.BestEfficiency;
        var worst = strays.MaxBy(stray => stray.Distance)!;
        var isHarmless = Math.Abs((without / solution?.BestEfficiency ?? double.NaN) - 1) <= 0.01;
        return PatchWarnings.FarPosition(
            [.. strays.OrderByDescending(stray => stray.Distance).Select(stray => experiment.Tows[stray.Tow].Name)],
            PatchWarnings.PlaceInTrack(worst.Place + 1, experiment.Tows[worst.Tow].Track.Count),
            worst.Distance,
            without,
            isHarmless ? FitStatus.Ok
                : solution is null && without is not null ? FitStatus.Failed
                : FitStatus.Weak
        );
    }
}
