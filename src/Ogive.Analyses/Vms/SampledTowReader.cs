using Ogive.Analyses.Declarations;
using Ogive.Analyses.Depletion;
using Ogive.Analyses.Trials;
using Ogive.Depletion;
using Ogive.Tables;
using Ogive.Tables.Streaming;
using Ogive.Tables.Times;

namespace Ogive.Analyses.Vms;

/// <summary>Reads the sampled tows of a fleet, by their rows.</summary>
internal static class SampledTowReader
{
    private static Role Trip { get; } =
        new(
            VmsLabels.Trip,
            VmsHelp.Trip,
            "tripid tripno cruise maree sortie voyage ftref",
            "vessel vesselid veref navire"
        );

    private static Role Catch { get; } =
        new(DepletionLabels.Catch, VmsHelp.Catch, "caught capture captures prise prises", "number nombre count n");

    private static Role Minutes { get; } =
        new(
            VmsLabels.Minutes,
            VmsHelp.Minutes,
            "min mins duration duree towminutes towduration durationmin bottomminutes"
        );

    private static Role Bushels { get; } =
        new(VmsLabels.Bushels, VmsHelp.Bushels, "bushel bu boisseaux baskets paniers");

    private static Role PerBushel { get; } =
        new(
            VmsLabels.PerBushel,
            VmsHelp.PerBushel,
            "numberperbushel countperbushel nperbushel parboisseau perbasket parpanier"
        );

    private static Role Failed { get; } = new(VmsLabels.Failed, VmsHelp.Failed, "fail invalid foul fouled echec");

    private static Role Valid { get; } =
        new(VmsLabels.Valid, VmsHelp.Valid, "valide ok success successful reussi", "status statut");

    private static Role Region { get; } = new(VmsLabels.Region, VmsHelp.Region, "");

    public static IEnumerable<Role> Roles =>
        [Trip, .. TrackRoles.OfTows.All, Catch, Minutes, Bushels, PerBushel, Failed, Valid, Region];

    public static Dictionary<int, SampledTow> Read(Dataset data, List<ValueFilter> filters)
    {
        var (trip, (date, clock, latitude, longitude), minutes) = (
            TrackRoles.Find(data, Trip),
            TrackRoles.OfTows.Find(data),
            TrackRoles.Require(data, Minutes)
        );
        var (failed, valid, region) = (
            TrackRoles.Find(data, Failed),
            TrackRoles.Find(data, Valid),
            TrackRoles.Find(data, Region)
        );
        var byFailure = Chosen(data, filters)
            .ToLookup(row =>
                (failed is not null && Mark(failed, row, meansFailed: true))
                || (valid is not null && Mark(valid, row, meansFailed: false))
            );
        data.Skip([.. byFailure[true]], VmsErrors.FailedTow);

        var (amount, perUnit) = Catches(data, [.. byFailure[false]], trip);
        var byGaps = byFailure[false]
            .ToLookup(row =>
                Array.Exists([date, clock, latitude, longitude, minutes, amount], column =>
                    column?.IsMissing(row) == true
                )
            );
        data.Skip([.. byGaps[true]], VmsErrors.IncompleteTow);

        int[] usable = [.. byGaps[false]];
        var order = data.Rows.Select(row => StampReader.Evidence(date[row]))
            .FirstOrDefault(proof => proof > DateOrder.Unknown)
            ?? data.Job.Get(FleetSettings.DateOrder);
        var stamps = new StampReader(
            data.Job.Get(FleetSettings.TowTimeZone) ?? data.Job.Require(FleetSettings.TimeZone),
            order
        )
        {
            ClockWidth = ClockWidth(clock, usable),
        };

        // Some programs write midnight as a bare date, but where most dates are bare the times are elsewhere.
        var bareIsMidnight =
            2 * usable.Count(row => stamps.Read(date[row], clock?[row], out _) == StampFault.NoClock) <= usable.Length;
        DateTimeOffset TimeOf(int row)
        {
            var fault = stamps.Read(date[row], clock?[row], out var time);
            return fault == StampFault.None || (fault == StampFault.NoClock && bareIsMidnight)
                ? DateTimeOffset.FromUnixTimeSeconds(time)
                : throw date.Error(row, stamps.Explain(fault, date[row], clock?[row]));
        }

        SampledTow TowOf(int row) =>
            new(
                trip?.IsMissing(row) == true ? throw trip.Error(row, VmsErrors.NoTrip) : trip?[row],
                TimeOf(row),
                Angle(latitude, row, -90, 90),
                Angle(longitude, row, -180, 360),
                amount.ReadAmount(row) * perUnit(row),
                Durations.Read(minutes, row, Durations.Minute) / Durations.Minute is var duration and >= 0.01
                    ? duration
                    : throw minutes.Error(row, VmsErrors.NoMinutes)
            )
            {
                Region = region?.IsMissing(row) == false ? region[row] : null,
            };

        var tows = usable.ToDictionary(row => row, TowOf);
        data.Ledger.AnimalsIn = row => amount.AmountOrZero(row) * perUnit(row);
        if (MixedCatches.Check(data, tows) is { } mixed)
        {
            data.Warn(mixed);
        }

        return tows;
    }

    private static int[] Chosen(Dataset data, List<ValueFilter> filters)
    {
        var rows = data.Rows;
        foreach (var filter in filters)
        {
            var column = data.Named(filter.Column, filter.Option);
            var byChoice = data.Rows.ToLookup(row => filter.Keeps(column[row]));
            filter.CheckFound(data.Table.Source, mayList: true);
            data.Roles.Use(column, AccountText.Filter);
            data.Ledger.LeaveOut(byChoice[false], AccountText.OtherValues(column.Name));
            rows = [.. rows.Intersect(byChoice[true])];
        }

        return rows;
    }

    private static int? ClockWidth(Column? clock, int[] rows)
    {
        var figures = new ClockFigures();
        Array.ForEach(rows, row => figures.Add(clock?[row]));
        return figures.Width;
    }

    private static double Angle(Column column, int row, double least, double most) =>
        (CellText.TryNumber(column[row], out var degrees) || CellText.TryAngle(column[row], out degrees))
        && degrees >= least
        && degrees <= most
            ? degrees
            : throw column.Error(row, VmsErrors.NotAnAngle);

    /// <summary>Whether a cell marks its tow as failed. Yes and no depend on what the column asks.</summary>
    private static bool Mark(Column column, int row, bool meansFailed) =>
        column.IsMissing(row)
            ? false
            : Header.Key(column[row]) switch
            {
                "1" or "true" or "t" or "yes" or "y" or "x" or "oui" or "o" or "vrai" => meansFailed,
                "0" or "false" or "f" or "no" or "n" or "non" or "faux" => !meansFailed,
                "failed" or "fail" or "invalid" or "bad" or "foul" or "echec" or "rate" => true,
                "ok" or "valid" or "valide" or "good" or "success" or "reussi" => false,
                _ => throw column.Error(row, VmsErrors.NotYesOrNo(column[row])),
            };

    /// <summary>
    /// The column of catches, and the animals in each of its units. Where a bushel was not counted, the trip's mean
    /// stands in.
    /// </summary>
    private static (Column Amount, Func<int, double> PerUnit) Catches(Dataset data, int[] rows, Column? trip)
    {
        data.Job.Exclude(Catch, Bushels);
        if (!data.Job.Has(Bushels) && TrackRoles.Find(data, Catch) is { } counted && !data.Job.Has(PerBushel))
        {
            return (counted, _ => 1);
        }

        var bushels = TrackRoles.Find(data, Bushels) ?? TrackRoles.Require(data, Catch);
        if (
            data.Job.Get(PerBushel) is { } given
            && data.Lookup(given) is null
            && NumberText.TryParse(given, decimalComma: true, out var each)
            && each is > 0 and < 1e9
        )
        {
            return (bushels, _ => each);
        }

        var perBushel = TrackRoles.Require(data, PerBushel);
        var known = rows.Where(row => !perBushel.IsMissing(row)).ToDictionary(row => row, perBushel.ReadAmount);
        var byTrip = known
            .GroupBy(pair => trip?[pair.Key] ?? "", pair => pair.Value)
            .ToDictionary(group => group.Key, group => group.Average());
        if (known.Count < rows.Length)
        {
            data.Warn(
                known.Count > 0
                    ? VmsNotices.BushelsFilled(rows.Length - known.Count)
                    : throw perBushel.Error(rows[0], TableText.MissingNumber)
            );
        }

        var overall = known.Values.DefaultIfEmpty().Average();
        return (bushels, row =>
            known.TryGetValue(row, out var own) ? own : byTrip.GetValueOrDefault(trip?[row] ?? "", overall)
        );
    }
}
