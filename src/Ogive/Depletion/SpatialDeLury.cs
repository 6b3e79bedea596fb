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
        var fixes = pings.Select(ping => new Fix(
            vessels.Of(ping.Vessel),
            ping.Time.ToUnixTimeSeconds(),
            ping.Latitude,
            ping.Longitude,
            (float)(ping.Speed ?? double.NaN),
            (float)(ping.Elapsed?.TotalSeconds ?? double.NaN)
        ));
        return Fit(
            Tracks.Read(new(tows, options), fixes.Chunk(Batch).Select(batch => new ReadOnlyMemory<Fix>(batch)), _ =>
                [fixes.Order().ToArray()]
            )
        );
    }

    internal static FleetFit Fit(Tracks tracks)
    {
        var (opening, options) = (tracks.Opening, tracks.Opening.Options);
        var findings = new Findings().Warn(opening.Warnings);
        if (tracks.Map.IsTooLarge)
        {
            return new(
                findings.Warn(FleetWarnings.TooManyCells(EffortMap.MostCells, EffortMap.MostTowsInCells)),
                tracks
            );
        }

        var circles = Circles(tracks, Cell.ChosenRing).ToList();
        var verdicts = circles.ConvertAll(circle => new Verdict(circle, options.Rules, options.BottomTime));
        List<Decline> declines =
        [
            .. verdicts
                .Where(verdict => verdict.Broken is null)
                .Select(verdict => new Decline(verdict.Circle, tracks, options)),
        ];
        Count(findings, tracks);
        findings.Add(FleetTerms.CellsTried, verdicts.Count);
        findings.Add(FleetTerms.Cells, declines.Count);
        if (
            (
                declines.Count == 0 ? WhyNone(tracks, verdicts)
                : Decline.Pool(declines, options.CorrectArea).Q * declines.Max(decline => decline.Total) > 1e-9 ? null
                : FleetWarnings.NoDecline
            ) is
            { } obstacle
        )
        {
            return new(findings.Warn(obstacle), tracks) { Verdicts = verdicts, Declines = declines };
        }

        var pooled = new PooledFit(declines, opening, findings);
        var area = options.Area ?? tracks.Map.FishedArea;
        findings.Add(FleetTerms.WholeArea, area);
        findings.Add(
            FleetTerms.WholeAreaEfficiency,
            -Moments.Of(FleetFit.EffortsOf(tracks), opening.LogRates).Slope * area / options.Swept
        );
        return new FleetFit(findings, tracks)
        {
            Verdicts = verdicts,
            Declines = declines,
            Regions = pooled.Regions,
            Bootstrap = pooled.Bootstrap,
            Sensitivity = new(tracks, circles, declines),
        };
    }

    /// <summary>The cells that hold a sampled tow at some radius.</summary>
    internal static IEnumerable<Circle> Circles(Tracks tracks, int ring) =>
        tracks.Map.Cells.Select(cell => cell.Within(ring)).Where(circle => circle.Tows.Length > 0);

    private static void Count(Findings findings, Tracks tracks)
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
        findings.Add(FleetTerms.Effort, tracks.Map.Total * tracks.Opening.Options.BottomTime / 60);
        findings.Add(FleetTerms.Tows, tracks.Opening.Tows.Count);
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
        if (
            fishing > 0
            && tracks.Opening.Times.Count(time => time < tracks.Span.First - Margin || time > tracks.Span.Last + Margin)
                is var outside
                    and > 0
        )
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

    private static FitWarning WhyNone(Tracks tracks, List<Verdict> verdicts) =>
        tracks.Opening.Tows.Count == 0 ? FleetWarnings.NoTows
        : tracks.Tally[(int)PingFate.Fishing] == 0 ? FleetWarnings.NoFishing
        : verdicts.TrueForAll(verdict => verdict.Effort == 0) ? FleetWarnings.NoOverlap
        : verdicts.TrueForAll(verdict => verdict is { Broken: CellRule.Effort, LeanerHalf: 0 })
            ? FleetWarnings.EmptyHalf(verdicts.Count, FleetNames.Date(tracks.Opening.MidSeason))
        : FleetWarnings.NoCells(
            verdicts.Count,
            [
                .. verdicts
                    .CountBy(verdict => verdict.Broken ?? default)
                    .OrderBy(count => count.Key)
                    .Select(count => FleetNames.Removed(count.Value, count.Key)),
            ],
            Verdict.Loosen(verdicts, tracks.Opening.Options.Rules)
        );
}
