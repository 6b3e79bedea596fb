using MathNet.Numerics.Statistics;
using Ogive.Depletion;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Wording;

namespace Ogive.Fleet;

/// <summary>The analysis with something changed.</summary>
internal sealed record SensitivityRun(FleetOptions Options, int Cells, double Efficiency)
{
    /// <summary>For a change of rules, the settings that make it.</summary>
    public IReadOnlyList<Remedy> Changes { get; init; } = [];

    /// <summary>For a change of radius, the regions that then have cells.</summary>
    public IReadOnlyList<RegionRun> Regions { get; init; } = [];
}

/// <summary>One region's part in a run.</summary>
internal sealed record RegionRun(Text Name, int Cells, double Efficiency);

/// <summary>
/// How the efficiency moves with each assumption. All of it comes from the sums of one reading of the pings.
/// </summary>
internal sealed class FleetSensitivity
{
    private readonly FleetTracks tracks;
    private readonly FleetOptions options;
    private readonly IReadOnlyList<CellDecline> kept;

    public FleetSensitivity(
        FleetTracks tracks,
        IReadOnlyList<FishedCircle> circles,
        IReadOnlyList<CellDecline> kept,
        IReadOnlyList<CellRegion> regions
    )
    {
        var regionOf = CellRegions.Locator(regions, tracks.Season);
        (this.tracks, options, this.kept) = (tracks, tracks.Season.Options, kept);
        Radius =
        [
            .. Enumerable
                .Range(0, GridNode.Rings)
                .Select(ring =>
                    Reselect(
                        SpatialDeLury.Circles(tracks, ring),
                        options with
                        {
                            Radius = options.Radius * GridNode.Reach(ring),
                        },
                        regionOf
                    )
                ),
        ];
        Rules =
        [
            .. RuleChanges(options.Rules)
                .Select(each =>
                    Reselect(circles, options with { Rules = each.Rules }) with
                    {
                        Changes = each.Settings,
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

    public IReadOnlyList<SensitivityRun> Radius { get; }

    public IReadOnlyList<SensitivityRun> Rules { get; }

    public IReadOnlyList<SensitivityRun> BottomTime { get; }

    public IReadOnlyList<SensitivityRun> TowSpeed { get; }

    /// <summary>
    /// Bottom time a ninth either way and tow speed a tenth either way: 40 to 50 minutes and 4.5 to 5.5 knots as a
    /// rule.
    /// </summary>
    public IReadOnlyList<SensitivityRun> Both { get; }

    /// <summary>Without the deck limit, if there is one.</summary>
    public SensitivityRun? Unlimited { get; }

    /// <summary>The efficiencies of the Monte Carlo runs.</summary>
    public DescriptiveStatistics? EffortError { get; }

    /// <summary>Each rule looser and tighter by two steps.</summary>
    private static IEnumerable<RuleChange> RuleChanges(CellRules rules)
    {
        int[] steps = [-2, -1, 1, 2];
        static double Scale(double limit, int step) => limit * (1 + (step / 4.0));
        return
        [
            .. steps
                .Select(step => rules with { MinEffort = Scale(rules.MinEffort, step) })
                .Select(each => new RuleChange(each, Remedy.Of("min-effort", each.MinEffort))),
            .. steps
                .Select(step =>
                    rules with
                    {
                        MinQuadrant = Nudge(rules.MinQuadrant, step * 0.025),
                        MaxQuadrant = Nudge(rules.MaxQuadrant, -step * 0.025),
                    }
                )
                .Select(each => new RuleChange(
                    each,
                    Remedy.Of("min-quadrant", each.MinQuadrant),
                    Remedy.Of("max-quadrant", each.MaxQuadrant)
                )),
            .. steps
                .Select(step => rules with { MinTows = (int)Math.Round(Scale(rules.MinTows, step)) })
                .Select(each => new RuleChange(each, Remedy.Of("min-tows", each.MinTows))),
            .. steps
                .Select(step => rules with { MinSpan = Scale(rules.MinSpan, step) })
                .Select(each => new RuleChange(each, Remedy.Of("min-span", each.MinSpan))),
            .. steps
                .Select(step => rules with { MinCoverage = Nudge(rules.MinCoverage, step * 0.1) })
                .Select(each => new RuleChange(each, Remedy.Of("min-coverage", each.MinCoverage))),
        ];
    }

    private static double Nudge(double share, double by) => Math.Round(Math.Clamp(share + by, 0, 1), 6);

    private SensitivityRun Reselect(
        IEnumerable<FishedCircle> circles,
        FleetOptions changed,
        Func<CellDecline, Text>? regionOf = null
    ) =>
        Fit(
            circles.Where(circle => new CellCheck(circle, changed.Rules, changed.BottomTime).Broken is null),
            changed,
            regionOf
        );

    /// <summary>The cells stay the same, so that the change shows the assumption alone.</summary>
    private SensitivityRun Rescale(FleetOptions changed) => Fit(kept.Select(decline => decline.Circle), changed);

    private SensitivityRun Fit(
        IEnumerable<FishedCircle> circles,
        FleetOptions changed,
        Func<CellDecline, Text>? regionOf = null
    )
    {
        options.Uncertainty.Cancellation.ThrowIfCancellationRequested();
        var declines = circles.Select(circle => new CellDecline(circle, tracks, changed)).ToList();
        double EfficiencyOf(IEnumerable<CellDecline> cells) =>
            CellDecline.Pool(cells, changed.CorrectArea).Q * changed.Factor;
        return new(changed, declines.Count, EfficiencyOf(declines))
        {
            Regions = regionOf is null
                ? []
                :
                [
                    .. declines.GroupBy(
                        cell => regionOf(cell).ToString(),
                        (_, cells) => new RegionRun(regionOf(cells.First()), cells.Count(), EfficiencyOf(cells))
                    ),
                ],
        };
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
                    var (decline, line, drift) = (kept[cell], default(LineSums), 0.0);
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

    private sealed record RuleChange(CellRules Rules, params Remedy[] Settings);
}
