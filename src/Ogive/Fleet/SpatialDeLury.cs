using Ogive.Fleet;
using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>
/// Gear efficiency from the declines in catch rate within small cells that a fleet fished evenly (Gedamke, DuPaul and
/// Hoenig).
/// </summary>
public static class SpatialDeLury
{
    private const int Batch = 4096;

    /// <summary>Tows this long before or after all of the fleet's fishing suggest that pings are missing.</summary>
    private const long Margin = 2 * 86_400;

    /// <summary>Estimates efficiency from all of a fleet's pings and a sample of its tows.</summary>
    /// <param name="pings">The pings. They are streamed if each vessel's are in time order; otherwise they are read
    /// again and sorted in memory.</param>
    /// <param name="tows">The sampled tows, in any order.</param>
    /// <param name="options">The width of the gear, and any other settings.</param>
    /// <returns>The fit. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    public static FleetFit Fit(IEnumerable<Ping> pings, IEnumerable<SampledTow> tows, FleetOptions options)
    {
        var vessels = new VesselNumbers();
        var fixes = pings.Select(ping => new PackedPing(
            vessels.Of(ping.Vessel),
            ping.Time.ToUnixTimeSeconds(),
            ping.Latitude,
            ping.Longitude,
            (float)(ping.Speed ?? double.NaN),
            (float)(ping.Elapsed?.TotalSeconds ?? double.NaN)
        ));
        return Fit(
            FleetTracks.Read(
                new(tows, options),
                fixes.Chunk(Batch).Select(batch => new ReadOnlyMemory<PackedPing>(batch)),
                _ => [fixes.Order().ToArray()]
            )
        );
    }

    internal static FleetFit Fit(FleetTracks tracks)
    {
        var (season, options) = (tracks.Season, tracks.Season.Options);
        var findings = new Findings().Warn(season.Warnings);
        if (tracks.Map.IsTooLarge)
        {
            return new(
                findings.Warn(FleetWarnings.TooManyCells(EffortMap.MostCells, EffortMap.MostTowsInCells)),
                tracks
            );
        }

        var circles = Circles(tracks, GridNode.ChosenRing).ToList();
        var checks = circles.ConvertAll(circle => new CellCheck(circle, options.Rules, options.BottomTime));
        List<CellDecline> declines =
        [
            .. checks
                .Where(check => check.Broken is null)
                .Select(check => new CellDecline(check.Circle, tracks, options)),
        ];
        Count(findings, tracks);
        findings.Add(FleetTerms.CellsTried, checks.Count);
        findings.Add(FleetTerms.Cells, declines.Count);
        findings.Warn(new FleetAudit(tracks, declines).Warnings());
        if (Obstacle(tracks, checks, declines) is { } obstacle)
        {
            return new(findings.Warn(obstacle), tracks) { Checks = checks, Declines = declines };
        }

        var pooled = new PooledFit(declines, season, findings);
        var area = options.Area ?? tracks.Map.FishedArea;
        findings.Add(FleetTerms.WholeArea, area);
        findings.Add(
            FleetTerms.WholeAreaEfficiency,
            -LineSums.Of(FleetFit.EffortsOf(tracks), season.LogRates).Slope * area / options.Swept
        );
        return new FleetFit(findings, tracks)
        {
            Checks = checks,
            Declines = declines,
            Regions = pooled.Regions,
            Bootstrap = pooled.Bootstrap,
            Sensitivity = new(tracks, circles, declines, pooled.Regions),
        };
    }

    /// <summary>The cells that hold a sampled tow at some radius.</summary>
    internal static IEnumerable<FishedCircle> Circles(FleetTracks tracks, int ring) =>
        tracks.Map.Cells.Select(cell => cell.Within(ring)).Where(circle => circle.Tows.Length > 0);

    private static void Count(Findings findings, FleetTracks tracks)
    {
        var (fishing, unusable) = (
            tracks.Tally[(int)PingFate.Fishing],
            tracks.Tally[(int)PingFate.Incomplete]
                + tracks.Tally[(int)PingFate.BadPosition]
                + tracks.Tally[(int)PingFate.NoSpeed]
        );
        findings.Add(FleetTerms.Pings, tracks.Tally.Sum());
        findings.Add(FleetTerms.FishingPings, fishing);
        findings.Add(FleetTerms.Vessels, tracks.Vessels > 0 ? tracks.Vessels : double.NaN);
        findings.Add(FleetTerms.Effort, tracks.Map.Total * tracks.Season.Options.BottomTime / 60);
        findings.Add(FleetTerms.SpeedSeen, tracks.Speeds.Seen);
        findings.Add(FleetTerms.Tows, tracks.Season.Tows.Count);
        findings.Warn(unusable > 0 ? [FleetWarnings.UnusablePings(unusable)] : []);
        findings.Warn(
            tracks.DerivedSpeeds > 0
                ?
                [
                    FleetWarnings.DerivedSpeeds(
                        tracks.DerivedSpeeds,
                        (double)tracks.DerivedSpeeds / fishing,
                        (double)tracks.DerivedTooFast / (fishing + tracks.DerivedTooFast)
                    ),
                ]
                : []
        );
        var outside = tracks.Season.Times.Count(time =>
            time < tracks.Span.First - Margin || time > tracks.Span.Last + Margin
        );
        if (fishing > 0 && outside > 0)
        {
            findings.Warn(
                FleetWarnings.PingsMissing(
                    outside,
                    FleetNames.Date(tracks.Span.First),
                    FleetNames.Date(tracks.Span.Last)
                )
            );
        }
    }

    private static FitWarning? Obstacle(FleetTracks tracks, List<CellCheck> checks, List<CellDecline> declines)
    {
        if (declines.Count == 0)
        {
            return WhyNone(tracks, checks);
        }

        var deepestFall =
            CellDecline.Pool(declines, tracks.Season.Options.CorrectArea).Q * declines.Max(decline => decline.Total);
        return deepestFall > 1e-9 ? null : FleetWarnings.NoDecline;
    }

    private static FitWarning WhyNone(FleetTracks tracks, List<CellCheck> checks) =>
        tracks.Season.Tows.Count == 0 ? FleetWarnings.NoTows
        : tracks.Tally[(int)PingFate.Fishing] == 0 ? FleetWarnings.NoFishing
        : checks.TrueForAll(check => check.Effort == 0) ? FleetWarnings.NoOverlap
        : checks.TrueForAll(check => check is { Broken: CellRule.Effort, LeanerHalf: 0 })
            ? FleetWarnings.EmptyHalf(checks.Count, FleetNames.Date(tracks.Season.MidSeason))
        : FleetWarnings.NoCells(
            checks.Count,
            [
                .. checks
                    .CountBy(check => check.Broken ?? default)
                    .OrderBy(count => count.Key)
                    .Select(count => FleetNames.Removed(count.Value, count.Key)),
            ],
            CellCheck.Loosen(checks, tracks.Season.Options.Rules)
        );
}
