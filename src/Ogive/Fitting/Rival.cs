using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>Another curve on offer for the same counts.</summary>
/// <param name="Name">What the user would choose it by.</param>
/// <param name="Design">The same design with that curve.</param>
internal sealed record Rival(string Name, Design Design)
{
    /// <summary>A smaller change in an estimate, as a share of it, alters no decision.</summary>
    private const double LeastMove = 0.03;

    /// <summary>Any curve leaves at least this much deviance, for each degree of freedom, to chance.</summary>
    private const double LeastDeviance = 0.7;

    private const int QuickStarts = 3;
    private const double QuickTolerance = 1e-2;

    /// <summary>The estimates to set against the fit's own of the same names, given the rival's parameters.</summary>
    public Func<double[], IEnumerable<Quantity>> Headlines { get; init; } = _ => Design.Headlines;

    /// <summary>
    /// Warns of the best rival that fits far better and moves a main estimate. Most fits leave too little deviance for
    /// that, and a short search rules out most rivals of the others.
    /// </summary>
    /// <param name="model">The fit, whose estimates are in the findings.</param>
    /// <param name="rivals">Asked for only if one could matter.</param>
    /// <param name="findings">Receives the warning.</param>
    /// <param name="stage">The solution that the rivals stand against, if it is not the whole model's.</param>
    public static void Challenge(
        FittedModel model,
        IEnumerable<Rival> rivals,
        Findings findings,
        Solution? stage = null
    )
    {
        if (model.Goodness.Deviance < Contest.FarBetter + (LeastDeviance * model.Goodness.Pooled.Df))
        {
            return;
        }

        var own = stage ?? model.Solution;
        var promising = rivals
            .Select(rival => new Promising(rival, rival.Promise(own, findings, model.Options.Cancellation)))
            .Where(each => each.Lead > Contest.FarBetter / 2)
            .ToList();
        promising.Sort((first, second) => second.Lead.CompareTo(first.Lead));
        var warning = promising
            .Select(each => each.Rival.Confirm(own, findings, model.Options))
            .FirstOrDefault(found => found is not null);
        findings.Warn(warning is null ? [] : [warning]);
    }

    /// <summary>
    /// Whether another curve's value lies outside an estimate's interval, and far enough from it to matter.
    /// </summary>
    public static bool Moves(Estimate estimate, double other) =>
        estimate is { Value: { } value, Lower: { } lower, Upper: { } upper }
        && !(other >= lower && other <= upper)
        && !(Math.Abs(other - value) <= LeastMove * Math.Abs(value));

    /// <summary>Its lead in AIC after a short search; nothing if it would move no estimate.</summary>
    private double Promise(Solution own, Findings findings, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var optimiser = new Optimiser(new Likelihood(Design, own.Likelihood.Layout), Design.Bounds);
        var (best, place) = (double.NegativeInfinity, Array.Empty<double>());
        foreach (var theta in Design.Starts().Take(QuickStarts))
        {
            optimiser.Maximise(theta, QuickTolerance);
            (best, place) = optimiser.Value > best ? (optimiser.Value, theta) : (best, place);
        }

        var lead = 2 * (best - own.Best.Value - (Design.Bounds.Length - own.Parameters));
        return lead > 0 && Moved(place, findings) is not null ? lead : 0;
    }

    /// <summary>Searches in full, and warns if the promise holds.</summary>
    private FitWarning? Confirm(Solution own, Findings findings, UncertaintyOptions options)
    {
        var layout = own.Likelihood.Layout;
        if (
            FittedModel.Solve(layout.Sample, Design, layout.Subsampling, options, new())
            is not { Best.IsResolved: true } found
        )
        {
            return null;
        }

        var contest = Contest.Of(found, own);
        var isFarBetter = contest.IsDecisive(new PooledTest(found.Likelihood, found.Theta).Scatter);
        return isFarBetter && Moved(found.Theta, findings) is { } moved
            ? CurveWarnings.BetterCurve(
                Name,
                contest.Lead,
                moved.Term.Name,
                findings.ValueOf(moved.Term),
                moved.Value(found.Theta)
            )
            : null;
    }

    private Quantity? Moved(double[] theta, Findings findings) =>
        Headlines(theta)
            .FirstOrDefault(each => findings.EstimateOf(each.Term) is { } own && Moves(own, each.Value(theta)));

    private sealed record Promising(Rival Rival, double Lead);
}
