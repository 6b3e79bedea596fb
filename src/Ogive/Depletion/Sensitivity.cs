using MathNet.Numerics.Statistics;
using Ogive.Resampling;

namespace Ogive.Depletion;

/// <summary>The analysis with something changed.</summary>
internal sealed record Variant(FleetOptions Options, int Cells, double Efficiency)
{
    /// <summary>For a change of rules, the options that make it.</summary>
    public string Change { get; init; } = "";
}

/// <summary>
/// How the efficiency moves with each assumption. All of it comes from the sums of one reading of the pings.
/// </summary>
internal sealed class Sensitivity
{
    private readonly Tracks tracks;
    private readonly FleetOptions options;
    private readonly IReadOnlyList<Decline> kept;

    public Sensitivity(Tracks tracks, IReadOnlyList<Circle> circles, IReadOnlyList<Decline> kept)
    {
        (this.tracks, options, this.kept) = (tracks, tracks.Opening.Options, kept);
        Radius =
        [
            .. Enumerable
                .Range(0, Cell.Rings)
                .Select(ring =>
                    Reselect(
                        SpatialDeLury.Circles(tracks, ring),
                        options with
                        {
                            Radius = options.Radius * Cell.Reach(ring),
                        }
                    )
                ),
        ];
        Rules =
        [
            .. RuleChanges(options.Rules)
                .Select(each =>
                    Reselect(circles, options with { Rules = each.Rules }) with
                    {
                        Change = FormattableString.Invariant(each.Change),
                    }
                ),
        ];
        BottomTime =
        [
            .. Enumerable
                .Range(3, 10)
                .Select(step => 5.0 * step)
                .Append(options.BottomTime)
                .Distinct()
                .Order()
                .Select(minutes => Rescale(options with { BottomTime = minutes })),
        ];
        TowSpeed =
        [
            .. Enumerable
                .Range(4, 11)
                .Select(tenths => Rescale(options with { TowSpeed = options.TowSpeed * tenths / 10 })),
        ];
        Both =
        [
            .. from minutes in new[]
            {
                options.BottomTime * 8 / 9,
                options.BottomTime,
                Math.Min(60, options.BottomTime * 10 / 9),
            }.Distinct()
            from tenths in (int[])[9, 10, 11]
            select Rescale(options with { BottomTime = minutes, TowSpeed = options.TowSpeed * tenths / 10 }),
        ];
        Unlimited = options.DeckLimit is null ? null : Rescale(options with { DeckLimit = null });
        EffortError = options.EffortRuns > 1 ? new(PerturbEffort()) : null;
    }

    public IReadOnlyList<Variant> Radius { get; }

    public IReadOnlyList<Variant> Rules { get; }

    public IReadOnlyList<Variant> BottomTime { get; }

    public IReadOnlyList<Variant> TowSpeed { get; }

    /// <summary>
    /// Bottom time a ninth either way and tow speed a tenth either way: 40 to 50 minutes and 4.5 to 5.5 knots as a
    /// rule.
    /// </summary>
    public IReadOnlyList<Variant> Both { get; }

    /// <summary>Without the deck limit, if there is one.</summary>
    public Variant? Unlimited { get; }

    /// <summary>The efficiencies of the Monte Carlo runs.</summary>
    public DescriptiveStatistics? EffortError { get; }

    /// <summary>Each rule looser and tighter by two steps.</summary>
    private static IEnumerable<(FormattableString Change, CellRules Rules)> RuleChanges(CellRules rules)
    {
        int[] steps = [-2, -1, 1, 2];
        return
        [
            .. steps
                .Select(step => rules with { MinEffort = rules.MinEffort * (1 + (step / 4.0)) })
                .Select(each => ((FormattableString)$"--min-effort {each.MinEffort}", each)),
            .. steps
                .Select(step =>
                    rules with
                    {
                        MinQuadrant = Nudge(rules.MinQuadrant, step * 0.025),
                        MaxQuadrant = Nudge(rules.MaxQuadrant, -step * 0.025),
                    }
                )
                .Select(each =>
                    ((FormattableString)$"--min-quadrant {each.MinQuadrant} --max-quadrant {each.MaxQuadrant}", each)
                ),
            .. steps
                .Select(step => rules with { MinTows = (int)Math.Round(rules.MinTows * (1 + (step / 4.0))) })
                .Select(each => ((FormattableString)$"--min-tows {each.MinTows}", each)),
            .. steps
                .Select(step => rules with { MinSpan = rules.MinSpan * (1 + (step / 4.0)) })
                .Select(each => ((FormattableString)$"--min-span {each.MinSpan}", each)),
            .. steps
                .Select(step => rules with { MinCoverage = Nudge(rules.MinCoverage, step * 0.1) })
                .Select(each => ((FormattableString)$"--min-coverage {each.MinCoverage}", each)),
        ];
    }

    private static double Nudge(double share, double by) => Math.Round(Math.Clamp(share + by, 0, 1), 6);

    private Variant Reselect(IEnumerable<Circle> circles, FleetOptions changed) =>
        Fit(circles.Where(circle => new Verdict(circle, changed.Rules, changed.BottomTime).Broken is null), changed);

    /// <summary>The cells stay the same, so that the change shows the assumption alone.</summary>
    private Variant Rescale(FleetOptions changed) => Fit(kept.Select(decline => decline.Circle), changed);

    private Variant Fit(IEnumerable<Circle> circles, FleetOptions changed)
    {
        options.Uncertainty.Cancellation.ThrowIfCancellationRequested();
        var declines = circles.Select(circle => new Decline(circle, tracks, changed)).ToList();
        return new(changed, declines.Count, Decline.Pool(declines, changed.CorrectArea).Q * changed.Factor);
    }

    /// <summary>
    /// Between one sampled tow and the next, the fleet's time on the bottom errs by the sum of its own tows' errors.
    /// </summary>
    private double[] PerturbEffort()
    {
        var errors = kept.Select(decline =>
                decline
                    .Circle.Before.Select(
                        (minutes, i) =>
                            Math.Sqrt(
                                (minutes - (i > 0 ? decline.Circle.Before[i - 1] : 0))
                                    / options.EventMinutes
                                    * options.EventVariance
                            )
                    )
                    .ToArray()
            )
            .ToArray();
        var (shares, efficiencies) = (
            kept.Select(decline => options.CorrectArea ? decline.FishedShare : 1).ToArray(),
            new double[options.EffortRuns]
        );
        Replicates.Run(efficiencies.Length, options.Uncertainty, () => (run, random) =>
            {
                var slope = default(PooledSlope);
                for (var cell = 0; cell < errors.Length; cell++)
                {
                    var (decline, line, drift) = (kept[cell], default(Moments), 0.0);
                    for (var i = 0; i < errors[cell].Length; i++)
                    {
                        drift += errors[cell][i] * random.NextNormal();
                        line.Add(decline.Efforts[i] + drift, decline.LogRates[i]);
                    }

                    slope.Add(line, shares[cell]);
                }

                efficiencies[run] = slope.Q * options.Factor;
            });
        return efficiencies;
    }
}
