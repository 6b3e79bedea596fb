using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>
/// The account of a fleet: what became of each sampled tow, and what scales the efficiency. The pings have a ledger of
/// their own in the table of their fates.
/// </summary>
internal static class FleetAccount
{
    /// <param name="fit">The fit.</param>
    /// <param name="data">The table of tows.</param>
    /// <param name="tows">Those that could be read, by their rows.</param>
    public static Account DrawUp(FleetFit fit, Dataset data, Dictionary<int, SampledTow> tows)
    {
        var season = fit.Tracks.Season;
        var usable = season.Tows.ToHashSet(ReferenceEqualityComparer.Instance);
        var fitted = fit
            .Declines.SelectMany(decline => decline.Circle.Tows)
            .Select(tow => season.Tows[tow])
            .ToHashSet(ReferenceEqualityComparer.Instance);
        Text ReasonFor(SampledTow tow) =>
            usable.Contains(tow) ? VmsText.InNoCell
            : !season.Options.IsInSeason(tow.Time.ToUnixTimeSeconds()) ? VmsText.Fate(PingFate.OutOfSeason)
            : tow.Catch == 0 ? AccountText.CaughtNothing
            : VmsText.OffTheGrid;
        foreach (
            var alike in tows.Where(each => !fitted.Contains(each.Value))
                .GroupBy(each => ReasonFor(each.Value).ToString())
        )
        {
            data.Ledger.LeaveOut(alike.Select(each => each.Key), ReasonFor(alike.First().Value));
        }

        // A row is a tow, though no column names it.
        static Tally AsTows(Tally tally) => tally with { Hauls = tally.Rows };
        var account = new Accountant(data, new(data.Rows)).DrawUp();
        var (inFile, used, raising, leftOut) = account.Balance;
        return account with
        {
            Balance = new(
                AsTows(inFile),
                AsTows(used),
                AsTows(raising),
                [.. leftOut.Select(each => each with { Tally = AsTows(each.Tally) })]
            ),
            Assumptions = [.. Assumptions(fit.Tracks)],
        };
    }

    private static IEnumerable<Text> Assumptions(FleetTracks tracks)
    {
        var options = tracks.Season.Options;
        yield return VmsText.PingsUsed(tracks.Tally[(int)PingFate.Fishing], tracks.Tally.Sum());
        yield return VmsText.TowSpeedAssumed(options.TowSpeed, Estimate.Defined(tracks.Speeds.Seen));
        yield return VmsText.GearAssumed(options.GearWidth, options.BottomTime);
    }
}
