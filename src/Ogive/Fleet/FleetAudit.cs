using Ogive.Depletion;
using Ogive.Numerics;

namespace Ogive.Fleet;

/// <summary>
/// Holds the assumptions that scale the efficiency against the pings: how fast the fleet tows, that its time is all
/// there and counted once, and that it fished one stock down once.
/// </summary>
/// <param name="tracks">The pings.</param>
/// <param name="declines">The cells that were kept, if any.</param>
internal sealed class FleetAudit(FleetTracks tracks, IReadOnlyList<CellDecline> declines)
{
    /// <summary>A share of the effort in doubt that is worth a word.</summary>
    private const double Notable = 0.04;

    /// <summary>A share in doubt that makes the result weak.</summary>
    private const double Grave = 0.1;

    /// <summary>Pings often give an hour's mean speed, a tenth or so under that of the tow.</summary>
    private const double SpeedTolerance = 1.15;

    private const double GraveSpeedRatio = 1.25;

    /// <summary>A pause of so many days parts two seasons if catch rates rose across it.</summary>
    private const int ShortestPause = 10;

    private readonly FleetOptions options = tracks.Season.Options;
    private readonly SpeedProfile speeds = tracks.Speeds;

    private double Efficiency { get; } = EfficiencyOf(declines, tracks.Season.Options);

    public IEnumerable<FitWarning> Warnings()
    {
        FitWarning?[] found =
            speeds.Total > 0
                ?
                [
                    TowSpeed(),
                    SlowTime(),
                    FastTime(),
                    CutSpeeds(),
                    LyingTo(),
                    Holes(),
                    SecondNames(),
                    SeemingTwins(),
                    SharedNames(),
                    Seasons(),
                ]
                : [];
        return found.OfType<FitWarning>();
    }

    private static double EfficiencyOf(IEnumerable<CellDecline> cells, FleetOptions options) =>
        CellDecline.Pool(cells, options.CorrectArea).Q * options.Factor;

    private static FitStatus StatusFor(double share) => share >= Grave ? FitStatus.Weak : FitStatus.Ok;

    private FitWarning? TowSpeed()
    {
        var isStated = double.IsFinite(speeds.Seen);
        var seen = isStated ? speeds.Seen : speeds.SeenFromPositions;
        var ratio = options.TowSpeed / seen;

        // Positions can show that a fleet is slower than assumed. What is faster among them is part steaming.
        var discord = isStated ? Math.Max(ratio, 1 / ratio) : ratio;
        return discord > (isStated ? SpeedTolerance : GraveSpeedRatio)
            ? AuditWarnings.TowSpeed(
                discord > GraveSpeedRatio ? FitStatus.Weak : FitStatus.Ok,
                options.TowSpeed,
                seen,
                isStated,
                Efficiency * ratio
            )
            : null;
    }

    private FitWarning? SlowTime()
    {
        var limit = double.IsFinite(speeds.Seen) ? Math.Round(speeds.Seen / 2, 1) : speeds.Idle;
        var share = speeds.ShareWhere(knots => knots < limit);
        return share >= Notable
            ? AuditWarnings.SlowTime(StatusFor(share), share, limit, Efficiency / (1 - share))
            : null;
    }

    private FitWarning? FastTime()
    {
        var limit = Math.Round(1.5 * speeds.Seen, 1);
        var share = speeds.ShareWhere(knots => knots > limit);
        return share >= Notable
            ? AuditWarnings.FastTime(StatusFor(share), share, limit, Efficiency / (1 - share))
            : null;
    }

    /// <summary>What lies just over the limit is towing only if the usual speed is close to it too.</summary>
    private FitWarning? CutSpeeds()
    {
        var share = speeds.JustTooFast / (speeds.JustTooFast + speeds.Total);
        var isClose = speeds.Seen * GraveSpeedRatio > options.MaxSpeed;
        return isClose && share >= Grave
            ? AuditWarnings.CutSpeeds(share, options.MaxSpeed, Math.Round(speeds.JustOver, 1), Efficiency * (1 - share))
            : null;
    }

    private FitWarning? LyingTo() =>
        tracks.IdleSeconds / (tracks.IdleSeconds + speeds.Total) is var share and >= Notable
            ? AuditWarnings.LyingTo(share, options.MaxIdle.TotalHours)
            : null;

    private FitWarning? Holes()
    {
        double ShareOf(List<PingHole> holes) =>
            holes.Sum(hole => hole.Seconds) / (holes.Sum(hole => hole.Seconds) + speeds.Total);
        var proven = tracks.Calendar.HolesWithTows().ToList();
        var isProven = ShareOf(proven) >= Notable / 2;
        var holes = isProven
            ? proven
            : tracks.Calendar.Outages().Where(outage => ShareOf([outage]) >= Notable / 2).ToList();
        if (holes.MaxBy(hole => hole.Seconds) is not { } worst)
        {
            return null;
        }

        var (from, to) = (FleetNames.Day(worst.When.Start), FleetNames.Day(worst.When.End));
        var warning = isProven
            ? AuditWarnings.HoleWithTows(from, to, worst.Witnesses, holes.Count, ShareOf(holes))
            : AuditWarnings.Outage(
                StatusFor(2 * ShareOf(holes)),
                from,
                to,
                worst.Witnesses,
                holes.Count,
                ShareOf(holes)
            );
        var hasMoreBefore =
            tracks.Calendar.TowsBefore(worst.When.Start)
            >= tracks.Season.Times.Length - tracks.Calendar.TowsBefore(worst.When.End);
        return warning.With([hasMoreBefore ? new("end", from) : new("start", to)]);
    }

    private FitWarning? SecondNames() => tracks.SecondNames > 0 ? AuditWarnings.SecondNames(tracks.SecondNames) : null;

    private FitWarning? SeemingTwins()
    {
        if (
            tracks.IfJoined is not { } joined
            || 1 - (joined.Speeds.Total / speeds.Total) is not (var doubled and >= Notable)
        )
        {
            return null;
        }

        var kept = declines.Select(decline => (decline.Circle.Node.X, decline.Circle.Node.Y)).ToHashSet();
        var sameCells = joined
            .Map.Cells.Where(node => kept.Contains((node.X, node.Y)))
            .Select(node => new CellDecline(node.Within(GridNode.ChosenRing), joined, options));
        return AuditWarnings.SeemingTwins(
            StatusFor(doubled),
            joined.SecondNames - tracks.SecondNames,
            doubled,
            EfficiencyOf(sameCells, options)
        );
    }

    private FitWarning? SharedNames()
    {
        var shared = tracks.Shared.Where(track => track.SecondsNearTows > 0).ToList();
        var inDoubt = shared.Sum(track => track.SecondsNearTows * track.JumpShare) / speeds.Total;
        return inDoubt >= Notable / 2
            ? AuditWarnings.SharedNames(shared.Count, shared.Average(track => track.JumpShare))
            : null;
    }

    private FitWarning? Seasons()
    {
        var (times, stands) = (tracks.Season.Times, Efficiency > 0);
        var few = times.Length / 20;
        bool PartsTows(DateSpan pause) =>
            tracks.Calendar.TowsBefore(pause.Start) is var before && before > few && times.Length - before > few;

        // Fishing in a season with no tows leaves the slopes alone, but can keep every cell from passing the rules.
        var pause = tracks
            .Calendar.Pauses()
            .Where(each => !stands || PartsTows(each))
            .DefaultIfEmpty()
            .MaxBy(each => each.Days);
        var within = pause.Days >= ShortestPause ? EfficiencyEitherSideOf(pause.Start) : double.NaN;
        var hasRecovered = within > 0 && within > 1.3 * Efficiency;
        if (pause.Days >= FishingCalendar.DaysBetweenSeasons || hasRecovered)
        {
            return AuditWarnings.TwoSeasons(FleetNames.Day(pause.Start), FleetNames.Day(pause.End), within);
        }

        var sampled = new DateSpan(times[few], times[^(few + 1)]);
        return sampled.Days > 366 ? AuditWarnings.OverAYear(FleetNames.Day(times[0]), FleetNames.Day(times[^1])) : null;
    }

    /// <summary>The efficiency when each cell's line may start afresh at some time.</summary>
    private double EfficiencyEitherSideOf(long time)
    {
        var (slope, firstAfter) = (default(PooledSlope), tracks.Calendar.TowsBefore(time));
        foreach (var cell in declines)
        {
            var (before, share) = (
                cell.Circle.Tows.Count(tow => tow < firstAfter),
                options.CorrectArea ? cell.FishedShare : 1
            );
            slope.Add(LineSums.Of(cell.Efforts.AsSpan(0, before), cell.LogRates.AsSpan(0, before)), share);
            slope.Add(LineSums.Of(cell.Efforts.AsSpan(before), cell.LogRates.AsSpan(before)), share);
        }

        return slope.Q * options.Factor;
    }
}
